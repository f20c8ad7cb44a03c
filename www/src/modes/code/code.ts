import { html, nothing, type TemplateResult } from "lit";
import { query, state } from "lit/decorators.js";
import type { Run } from "../../core";
import { DEFAULT_SEED } from "../../gauntlet/challenge";
import { STARTERS } from "../../gauntlet/starters";
import type { ContainerKind, Goal, Progress, Report } from "../../gauntlet/types";
import { EVIDENCE } from "../../gauntlet/words";
import type { Caption } from "../../model/caption";
import type { KeyPress, Shortcut } from "../../model/keys";
import type { Picture } from "../../model/picture";
import { readSettings, type Scene } from "../../model/scene";
import { button } from "../../parts/buttons";
import { fold } from "../../parts/fold";
import { causeOf } from "../../parts/message";
import { define } from "../../parts/part";
import { progressBar } from "../../parts/progress-bar";
import { term } from "../../parts/term";
import { TRANSPORT_SHORTCUTS } from "../../parts/transport";
import { readContainer } from "../../storage/drafts";
import { keepRun } from "../../storage/goals";
import { ownWork, updateWork } from "../../storage/owner";
import { percent } from "../../text/numbers";
import { REPLAYED, wayBack } from "../game";
import { Mode } from "../mode";
import { Bench } from "./bench";
import css from "./code.css";
import { example } from "./example";
import { rules, seedAndFiles } from "./extras";
import { findGoal, goalsFor, isReached, ladder, nextGoal } from "./ladder";
import { loadEngine, runGauntlet } from "./launch";
import { LateStyles } from "../../parts/late-styles";
import type { Shown } from "./pictures";
import { ranking, trialTable } from "./ranking";
import "./replayer";
import type { Replayer } from "./replayer";
import { stepTable } from "./step-words";
import { faultVerdict, scoreVerdict, scoring, spoken } from "./verdict";

/** A worst case of at most this many squares plays by itself. A longer one would keep its end waiting. */
const MOST_PLAYED = 8;

interface Running {
  stop: AbortController;
  progress: Progress;
  shown?: Shown;
  /** The first picture of a run, which is of random squares. */
  ordinary?: Shown;
  /** The code has its verdict, and the built-in algorithms are taking the same trials. */
  isComparing?: boolean;
}

interface Outcome {
  source: string;
  report: Report;
  shown: Shown;
  ordinary?: Shown;
  /** The highest goal that this run reached for the first time. */
  won?: Goal;
}

/** The visitor writes a packer, and the gauntlet looks for what breaks it. Nothing runs before they press Run. */
export class CodeMode extends Mode {
  override readonly shortcuts: Shortcut[] = [
    ["Ctrl+Enter", "Run the code"],
    ["Esc Tab", "Leave the editor, where Tab alone indents"],
    ...TRANSPORT_SHORTCUTS,
  ];

  @state() private container: ContainerKind = STARTERS[0]!.container;
  /** The goal that the scene or the visitor has chosen. */
  @state() private chosen?: Goal;
  @state() private seed = DEFAULT_SEED;
  @state() private running?: Running;
  @state() private outcome?: Outcome;
  @query("squarely-replayer") private replayer?: Replayer;

  private bench = new Bench();

  constructor() {
    super();
    this.addController(new LateStyles(this, css));
    const { bench } = this;
    bench.addEventListener("edit", () => this.requestUpdate());
    bench.addEventListener("run", () => void this.start());
    bench.addEventListener("own", () => this.choose({ code: undefined }));
    bench.addEventListener("container", (event) => {
      const container = (event as CustomEvent<ContainerKind>).detail;
      updateWork((work) => (work.drafts.container = container));
      this.choose({ container, level: undefined });
    });
    this.addEventListener("drop", (event) => this.dropped(event), true);
    // Run reports a failure.
    loadEngine().catch(() => {});
  }

  open({ code, container, level, seed = DEFAULT_SEED }: Scene): void {
    const before = this.container;
    try {
      this.chosen = undefined;
      this.chosen = level === undefined ? undefined : findGoal(level);
      if (container !== undefined && container !== "fixed" && container !== "growing")
        throw new Error("In the code mode, the setting container must be fixed or growing.");
      this.container = this.chosen?.container ?? container ?? readContainer(ownWork()) ?? before;
    } finally {
      // The code is shown even if another setting is wrong.
      this.seed = seed;
      const text = this.bench.editor.text;
      this.bench.open({ given: code, task: this.host.task && this.chosen?.id }, this.container);
      this.bench.isStudents = !!this.host.notes(REPLAYED).author && this.host.notes(REPLAYED).played === code;
      if (this.container !== before || this.bench.editor.text !== text) this.forget();
    }
  }

  override close(): void {
    this.forget();
    this.bench.editor.destroy();
  }

  override get unrecorded(): Partial<Scene> {
    return { code: this.bench.editor.text, container: this.container };
  }

  override get run(): Run | undefined {
    return this.outcome?.report.run;
  }

  override get caption(): Caption | undefined {
    const report = this.outcome?.report;
    return report && { text: html`<p class="prose">${spoken(report)} ${report.worst && EVIDENCE}</p>` };
  }

  override get picture(): Picture | undefined {
    return this.replayer?.picture;
  }

  override key(press: KeyPress): boolean {
    if (press.key !== "Enter" || !press.command) return this.replayer?.transport?.key(press) ?? false;
    void this.start();
    return true;
  }

  /** The run, for as long as the visitor's own code is in the trials. */
  private get testing(): Running | undefined {
    return this.running?.isComparing ? undefined : this.running;
  }

  private get aim(): Goal {
    return this.chosen ?? nextGoal(this.container) ?? goalsFor(this.container).at(-1)!;
  }

  private choose(settings: Partial<Scene>): void {
    this.host.say(undefined);
    const level = this.chosen?.id;
    this.host.change({ container: this.container, level, ...settings });
    this.open(this.host.scene);
  }

  private chooseSeed = (text: string) => {
    try {
      this.choose(readSettings((name) => (name === "seed" ? text.trim() : undefined)));
    } catch (error) {
      this.host.say({ text: causeOf(error) });
    }
  };

  /** A script goes into the editor. Any other file is left to the playground, and kept from the editor. */
  private dropped(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    if (!/\.(m?js|txt)$/i.test(file.name)) return;
    event.stopPropagation();
    this.closest(".app")?.removeAttribute("data-dropping");
    void this.bench.openFile(file);
  }

  private goToLine = (line: number) => {
    this.scrollTo(0, 0);
    this.bench.editor.goTo(line);
  };

  private forget(): void {
    this.running?.stop.abort();
    this.running = this.outcome = undefined;
  }

  private cancel = () => {
    this.running?.stop.abort();
    this.running = undefined;
    this.host.announce("The run is cancelled.");
    this.querySelector<HTMLElement>(".launch button")?.focus({ preventScroll: true });
  };

  private async start(): Promise<void> {
    const { container, seed, bench } = this;
    const source = bench.editor.text;
    // Code from a link, a page or a hand-in is someone else's, so its runs earn the visitor nothing.
    const counts = !bench.isBorrowed;
    const stop = new AbortController();
    const note = (news: Partial<Running>) => (this.running = { ...this.running!, ...news });
    this.running?.stop.abort();
    this.running = { stop, progress: { label: "Starting", done: 0 } };
    this.host.say(undefined);
    bench.editor.mark();
    void this.updateComplete.then(() => this.showOutcome());
    try {
      const report = await runGauntlet(
        { source, container, seed },
        {
          signal: stop.signal,
          onProgress: (progress) => note({ progress }),
          onPicture: (replay) => {
            const shown = { replay, container };
            note({ shown, ordinary: this.running?.ordinary ?? shown });
          },
          onScore: (early) => {
            void this.conclude(source, early, counts);
            note({ isComparing: true });
          },
        },
      );
      if (stop.signal.aborted) return;
      if (this.running?.isComparing) this.outcome = { ...this.outcome!, report };
      else void this.conclude(source, report, counts);
      this.running = undefined;
    } catch (error) {
      if (stop.signal.aborted) return;
      this.running = undefined;
      this.host.say({ text: `The code could not be run. ${causeOf(error)}` });
    }
  }

  private async conclude(source: string, report: Report, counts: boolean): Promise<void> {
    const { container, aim, bench } = this;
    const { fault, worst, goals } = report;
    const won = counts ? goals.map(findGoal).findLast((goal) => !isReached(goal)) : undefined;
    const shown = { replay: (fault ?? worst)!, container, fault };
    this.outcome = { source, report, won, shown, ordinary: worst && this.running?.ordinary };
    if (fault?.line && bench.editor.text === source)
      bench.editor.mark({ line: fault.line, message: fault.message });
    this.host.announce(spoken(report));
    const tried = this.host.task && aim.id;
    if (counts) updateWork((work) => keepRun(work, report, source, tried));
    const score = { score: worst?.exact ?? "", approx: worst?.score };
    for (const level of new Set([...goals, aim.id]))
      this.host.report("level", { mode: "code", level, won: goals.includes(level), ...score });

    const plays = worst && worst.steps.length <= MOST_PLAYED;
    if (!plays || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    await this.updateComplete;
    await this.replayer?.updateComplete;
    await this.replayer?.transport?.updateComplete;
    this.replayer?.transport?.play();
  }

  /** Scrolls to the verdict where that lies out of sight. `scrollIntoView` would scroll the host page too. */
  private showOutcome(): void {
    const outcome = this.querySelector<HTMLElement>(".outcome");
    outcome?.scrollTo(0, 0);
    outcome?.querySelector(".panel")?.scrollTo(0, 0);
    this.scrollTo(0, outcome?.offsetTop ?? 0);
  }

  protected override render(): TemplateResult {
    const { running, testing, outcome } = this;
    return html`<div class="desk">
        <div class="brief full-only">
          <h2>Write your own ${term("packer", "packer")}</h2>
          <p class="prose">
            Squares arrive one at a time. Your code is told each one’s side, and answers where its lower left
            corner goes. Press Run to see what breaks it.
          </p>
        </div>
        ${this.bench}
        <div class="row launch">
          ${button("Run", () => void this.start(), true, "primary")}
          <small class="for-keys">Ctrl+Enter runs. Esc, then Tab, leaves the editor.</small>
        </div>
      </div>
      <div class="outcome">
        ${this.renderFigure()}
        <div class="panel scrolls">
          <section class="verdict stack" aria-label="Result" aria-busy=${!!running}>
            ${testing ? this.renderProgress(testing) : outcome ? this.renderVerdict(outcome) : scoring(this.container)}
          </section>
          ${ladder(this.aim, (goal) => this.choose({ level: goal.id }), wayBack(this.host))}
          ${testing ? nothing : this.renderRanking()}
          <div class="full-only">${this.renderFolds(testing ? undefined : outcome)}</div>
        </div>
      </div>`;
  }

  private renderFigure(): TemplateResult {
    const { testing, outcome } = this;
    const shown = testing?.shown ?? outcome?.shown;
    if (!shown?.replay.steps.length) return example(this.container, !!outcome && !testing);
    return html`<squarely-replayer
      class="figure"
      .host=${this.host}
      .main=${shown}
      .ordinary=${outcome?.ordinary}
      .passing=${testing?.shown && "This is one of the sequences that your code is packing."}
    ></squarely-replayer>`;
  }

  private renderProgress({ progress: { label, done, score } }: Running): TemplateResult {
    return html`<h3>${score === undefined ? "Running" : `Worst so far: ${percent(score)}`}</h3>
      ${progressBar(label, done, this.cancel)}`;
  }

  private renderRanking(): unknown {
    const { running, outcome } = this;
    if (running)
      return html`<div>${progressBar(running.progress.label, running.progress.done, this.cancel)}</div>`;
    return outcome && outcome.report.table.length > 1 ? ranking(outcome.report.table) : nothing;
  }

  private renderVerdict({ report, source, won }: Outcome): TemplateResult {
    const isStale = source !== this.bench.editor.text || report.seed !== this.seed;
    return html`${
      report.fault ? faultVerdict(report.fault, this.goToLine) : scoreVerdict(report, report.worst!, won)
    }
    ${isStale ? html`<p class="hint stale">This result is from before your last change. Run again.</p>` : nothing}`;
  }

  private renderFolds(outcome?: Outcome): TemplateResult {
    const { shown, report } = outcome ?? {};
    const { bench, seed, chooseSeed } = this;
    const seek = (step: number) => this.replayer?.goTo(step);
    const hasLogs = !!shown?.replay.logs.length;
    const [source, openFile] = [() => bench.editor.text, (file: File) => void bench.openFile(file)];
    return html`${
      shown && (hasLogs || shown.replay.steps.length)
        ? fold(
            hasLogs ? "Every step, and what it printed" : "Every step",
            () => stepTable(shown, seek),
            hasLogs,
          )
        : nothing
    }
    ${report?.worst ? fold("Scores in each trial", () => trialTable(report.table)) : nothing}
    ${fold("The rules for your code", rules)}
    ${fold("Seed, saving and opening", () => seedAndFiles({ seed, source, chooseSeed, openFile }))}`;
  }
}

define("squarely-code", CodeMode);
