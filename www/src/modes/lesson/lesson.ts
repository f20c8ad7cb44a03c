/** Learn: turns the pages, and ties the reader's work on a page to the address, the storage and the host's events. */
import { html, nothing, type TemplateResult } from "lit";
import { query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Run } from "../../core";
import type { Caption } from "../../model/caption";
import type { KeyPress, Shortcut } from "../../model/keys";
import type { Picture } from "../../model/picture";
import { ownWork, updateWork } from "../../storage/owner";
import type { Scene } from "../../model/scene";
import { calmScreen, trayButton } from "../../screen/screen";
import { faceOf } from "../../screen/drawing";
import { meter } from "../../screen/meter";
import { define } from "../../parts/part";
import { TRANSPORT_SHORTCUTS, transportBar, type Seek, type Transport } from "../../parts/transport";
import type { Pointing, Stage } from "../../stage/stage";
import { wayBack } from "../game";
import { Mode } from "../mode";
import { allLessons, findLesson } from "./all-lessons";
import { markPlace, resumed } from "./bookmark";
import { captionOf } from "./caption";
import { findPage, isMarked, type Lesson, type Page } from "./content";
import { control, type Actions } from "./controls";
import { farewell, keepAnswer, solvedLessons } from "./course";
import { pictureFor, stageFor } from "./figure";
import { accepts, firstInput } from "./inputs";
import { Inquiry } from "./inquiry";
import css from "./lesson.css";
import type { Line } from "./lines";
import { headingOf, menuOf } from "./menu";
import { inline, paragraph } from "./prose";
import { readingOf } from "./readings";
import { scriptOf, speechOf } from "./speech";
import { spotAt } from "./spots";

const BORROWED =
  "This answer came with the link or page, so it is not added to your progress. Find one of your own.";

export class LessonMode extends Mode {
  override readonly shortcuts: Shortcut[] = [["N P", "Next or previous page"], ...TRANSPORT_SHORTCUTS];

  /** Made anew whenever the inquiry changes, which renders the page again. */
  @state() private shown?: Picture;
  @query("squarely-transport") private transport?: Transport;
  @query("squarely-stage") private stage?: Stage;

  private lesson = findLesson("1");
  private inquiry?: Inquiry;
  /** The reader's work on each page, so that looking back loses nothing. */
  private inquiries = new Map<Page, Inquiry>();
  /** The answer to an exercise that came with the scene, unless the reader gave it. */
  private borrowed?: string;
  private pace = Infinity;
  private wasPictureOnly = false;
  private hadFocus = false;

  open(scene: Scene): void {
    const { lesson = "1", step, moves, autoplay } = resumed(scene);
    try {
      const named = findLesson(lesson);
      const page = findPage(named, step);
      const input = moves !== undefined && accepts(page, moves) ? moves : firstInput(page);
      const isOwn = [this.host.notes(`lesson ${named.id}`).played, ownWork().lessons[named.id]].includes(
        moves,
      );
      this.borrowed = page.isExercise && input === moves && !isOwn ? moves : undefined;
      const earlier = this.inquiries.get(page);
      this.turnTo(named, earlier?.input === input ? earlier : new Inquiry(page, input));
      // A link that holds a try gets the reply to it.
      if (input !== firstInput(page)) {
        this.inquiry!.line = this.inquiry!.question;
        this.actions.settle();
      }
    } catch (error) {
      this.turnTo(this.lesson, this.inquiry ?? new Inquiry(this.lesson.pages[0]!));
      throw error;
    }
    if (autoplay) void this.updateComplete.then(() => this.transport?.play());
  }

  override close(): void {
    this.inquiry?.leave();
    this.inquiry = this.shown = undefined;
  }

  override get run(): Run | undefined {
    return this.inquiry?.played?.run ?? this.inquiry?.experiment.recording.timeline.run();
  }

  override get picture(): Picture | undefined {
    return this.shown;
  }

  override get caption(): Caption | undefined {
    return this.inquiry && captionOf(this.lesson, this.inquiry, this.pictureOnly);
  }

  override key(press: KeyPress): boolean {
    const direction = !press.command && { n: 1, p: -1 }[press.key];
    if (!direction) return this.transport?.key(press) ?? false;
    this.neighbour(direction)?.();
    return true;
  }

  override get heading(): unknown {
    return this.inquiry && headingOf(this.lesson, this.inquiry.page);
  }

  override get menu(): unknown {
    return this.inquiry && menuOf(this.lesson, this.inquiry, this.host);
  }

  /** Without controls nobody can answer, so the picture shows the whole run and its argument. */
  private get pictureOnly(): boolean {
    return this.host.scene.controls === "none";
  }

  private get revealed(): boolean {
    return this.inquiry!.explained || this.pictureOnly;
  }

  private turnTo(lesson: Lesson, inquiry: Inquiry): void {
    this.inquiry?.leave();
    this.lesson = lesson;
    this.inquiry = inquiry;
    this.inquiries.set(inquiry.page, inquiry);
    this.wasPictureOnly = this.pictureOnly;
    this.stage?.showAll();
    markPlace(this.host.scene, lesson, inquiry.page);
    this.act(() => inquiry.resume(this.pictureOnly || this.host.scene.autoplay));
  }

  /** Turns the page at the reader's request. */
  private visit = (lesson: Lesson, page = lesson.pages[0]!): void => {
    this.host.say(undefined);
    this.turnTo(lesson, this.inquiries.get(page) ?? new Inquiry(page));
  };

  /** The way to the next (1) or previous (−1) page, if there is one. Without full controls it stays in the lesson. */
  private neighbour(direction: number): (() => void) | undefined {
    const { lesson, inquiry } = this;
    const path = lesson.pages.filter((each) => !each.settings.extra || each === inquiry!.page);
    const page = path[path.indexOf(inquiry!.page) + direction];
    if (page) return () => this.visit(lesson, page);
    const other =
      this.host.scene.controls === "full" && allLessons()[allLessons().indexOf(lesson) + direction];
    return other ? () => this.visit(other, other.pages.at(direction > 0 ? 0 : -1)) : undefined;
  }

  /** Changes the inquiry, and shows and records the result. */
  private act(change: (inquiry: Inquiry) => void): void {
    const inquiry = this.inquiry!;
    this.transport?.pause();
    this.pace = Infinity;
    change(inquiry);
    const { page, input, helped } = inquiry;
    // In the address, a shown answer would come back as the reader's own.
    const unchanged = input === firstInput(page) || (helped && page.isExercise);
    if (page.isExercise && input !== this.borrowed)
      this.host.notes(`lesson ${this.lesson.id}`).played = input;
    this.host.change({
      lesson: this.lesson.id,
      step: page.step,
      moves: unchanged ? undefined : input,
    });
    this.shown = pictureFor(inquiry, this.revealed);
  }

  private actions: Actions = {
    enter: (input) => this.act((inquiry) => inquiry.enter(input)),
    seek: (step) => this.transport?.seek(step),
    settle: () => {
      const { page, explained } = this.inquiry!;
      if (page.kind === "find" && !explained) this.act((inquiry) => inquiry.check());
    },
    check: () => {
      const { canCheck, page } = this.inquiry!;
      if (!canCheck) return;
      this.act((inquiry) => inquiry.check());
      if (page.isExercise) this.record(this.inquiry!);
    },
  };

  private record({ reply, input }: Inquiry): void {
    const correct = reply!.right;
    const { lesson } = this;
    // In an assignment, a wrong answer is kept too, so that the teacher sees it.
    if (input !== this.borrowed && (correct || this.host.task))
      updateWork((work) => keepAnswer(work, lesson, input));
    else if (correct) this.host.say({ text: BORROWED, note: true });
    this.host.report("exercise", { lesson: this.lesson.id, correct });
  }

  private seek({ detail: { step, playing, pace } }: CustomEvent<Seek>): void {
    const { inquiry } = this;
    if (!inquiry) return;
    this.pace = pace;
    if (step !== inquiry.frame.step) {
      inquiry.seek(step);
      this.shown = pictureFor(inquiry, this.revealed);
    }
    if (!playing) this.host.announce(inquiry.frame.sentence);
  }

  private point = ({ detail }: CustomEvent<Pointing>): void => {
    const { predicting, page, payments, explained } = this.inquiry!;
    const { phase, unit } = detail;
    if (this.pictureOnly || phase === "hover") return;
    const spot = predicting && phase === "down" && spotAt(page, detail, unit);
    if (spot) this.actions.enter(spot);
    if (!payments || explained) return;
    if (phase === "down") payments.pickUp(detail);
    else if (phase === "move") payments.carry(detail);
    else this.act((inquiry) => (payments.letGo(phase === "up" ? detail : undefined), inquiry.check()));
    this.stage?.redraw();
  };

  /** The `controls` attribute can change without the scene being opened again. */
  protected override willUpdate(): void {
    this.hadFocus = this.matches(":focus-within");
    if (this.inquiry && this.wasPictureOnly !== this.pictureOnly) this.turnTo(this.lesson, this.inquiry);
  }

  /** The controls change from line to line, and the keyboard must stay with them. */
  protected override updated(): void {
    if (!this.hadFocus || this.matches(":focus-within")) return;
    const first = (selector: string) => this.querySelector<HTMLElement>(selector);
    const asked = this.inquiry?.line === this.inquiry?.question && first(".try :is(input, button)");
    (asked || first(".tray .primary") || first(".tray button"))?.focus({ preventScroll: true });
  }

  protected override render(): unknown {
    const { lesson, inquiry, shown: picture, pace, point, host } = this;
    if (!inquiry || !picture) return nothing;
    const { page, frame, length, problem, line, question } = inquiry;
    const won = page.isExercise && inquiry.reply?.right && inquiry.input !== this.borrowed;
    const script = scriptOf(inquiry, won ? farewell(lesson, host.scene) : undefined);
    const { text, tables, mood } = speechOf(inquiry, script);
    const visit = host.scene.controls === "full" ? this.visit : undefined;
    const reading = readingOf(inquiry);
    const place = `page ${lesson.pages.indexOf(page) + 1} of ${lesson.pages.length}`;
    return html`<div class="unseen some-controls">
        <p>${lesson.title} · ${place}${solvedLessons().has(lesson) ? " · done" : ""}</p>
        <h2>${page.isExercise ? "Exercise: " : ""}${page.heading}</h2>
      </div>
      ${calmScreen({
        face: faceOf(inquiry.experiment.recording.algorithm.id),
        mood,
        line: html`<span role="status">${(line === question && problem) || inline(text)}</span>`,
        board: html`${stageFor(inquiry, { picture, explained: this.revealed, pace, point })}
        ${inquiry.played ? nothing : transportBar(length, frame.step, this.seek)}
        ${tables ? html`<div class="tables" tabindex="0">${tables.map((table) => paragraph(table, visit))}</div>` : nothing}`,
        meter: reading && meter(reading),
        tray: html`${keyed(page, html`<div class="try">${line < question ? nothing : control(inquiry, this.actions)}</div>`)}
          <div class="tray-row">${this.renderButtons(inquiry, script)}</div>`,
      })}`;
  }

  private turnLine(direction: number): () => void {
    return () =>
      this.act((inquiry) => Object.assign(inquiry, { line: inquiry.line + direction, hinting: false }));
  }

  private renderButtons(inquiry: Inquiry, script: Line[]): TemplateResult {
    const { page, line, question, explained, missed, helped, hinting } = inquiry;
    const quiet = (label: string, act: () => void) => trayButton(label, act, "quiet");
    const back = line ? this.turnLine(-1) : this.neighbour(-1);
    const isAsking = line === question && !explained;
    // An exercise gives its answer away only after a try.
    const helps = isAsking && !["tap", "pay"].includes(page.kind) && (missed || !page.isExercise);
    const hint = () => this.act(() => (inquiry.hinting = !hinting));
    const again = () => this.turnTo(this.lesson, Object.assign(new Inquiry(page), { line: question }));
    const [label, onwards, enabled] = this.mainButton(inquiry, script) ?? [];
    return html`${trayButton("Back", () => back?.(), "quiet", !!back)}
    ${isAsking && page.settings.hint ? quiet(hinting ? "Task" : "Hint", hint) : nothing}
    ${helps ? quiet("Show me", () => this.act(() => inquiry.giveUp())) : nothing}
    ${helped && isMarked(page) ? quiet("Try it myself", again) : nothing}
    ${label && onwards ? trayButton(label, onwards, page.kind === "pay" && isAsking ? "quiet" : "primary", enabled) : nothing}`;
  }

  /** It answers the question where a button does that, and otherwise leads on. */
  private mainButton(inquiry: Inquiry, script: Line[]): [string, () => void, boolean?] | undefined {
    const { page, line, question, explained, helped, canCheck, payments } = inquiry;
    const { check } = this.actions;
    if (line === question && (!explained || (isMarked(page) && !helped))) {
      if (page.kind === "find" || page.kind === "proof") return undefined;
      if (payments) return ["Pay one for me", () => (payments.payOne(), check())];
      return [page.settings.tap ?? (page.kind === "stop" ? "This is the step" : "Check"), check, canCheck];
    }
    if (line < script.length - 1) return ["Next", this.turnLine(1)];
    const next = this.neighbour(1);
    if (!page.isExercise) return next && ["Next page", next];
    const toTasks = wayBack(this.host)?.[1];
    if (toTasks) return ["Your tasks", toTasks];
    if (next) return ["Next lesson", next];
    const play = () => void this.host.go({ mode: "adversary" });
    return this.host.scene.controls === "full" ? ["Play the levels", play] : undefined;
  }
}

define("squarely-lesson", LessonMode, css);
