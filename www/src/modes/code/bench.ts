/** Where the code is written: the editor, the starters, and the draft that is kept of it. */
import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { GOALS } from "../../gauntlet/goals";
import { STARTERS } from "../../gauntlet/starters";
import type { ContainerKind } from "../../gauntlet/types";
import type { Notice } from "../../model/host";
import { button } from "../../parts/buttons";
import { followWork } from "../../parts/follow-work";
import { segments } from "../../parts/fields";
import { causeOf, message } from "../../parts/message";
import { define, Part, valueOf } from "../../parts/part";
import {
  draftOfGoal,
  earlierDrafts,
  holdsWork,
  isDraft,
  OWN_DRAFT,
  readContainer,
  readDraft,
  setAside,
  starterWith,
  writeDraft,
  type Slot,
} from "../../storage/drafts";
import { readGoalRun } from "../../storage/goals";
import { ownWork, updateWork } from "../../storage/owner";
import { Editor } from "./editor";
import { readSource } from "./source-file";

const KINDS = { "Fixed container": "fixed", "Growing container": "growing" } as const;

/** What is to be edited. */
interface Subject {
  /** The code that came with the scene. */
  given?: string;
  /** The id of the goal, if it is a task of an open assignment. */
  task?: string;
}

interface Choice {
  name: string;
  source: string;
  container?: ContainerKind;
}

const firstStarter = (container: ContainerKind) =>
  STARTERS.find((starter) => starter.container === container)!.source;

/**
 * Its events: `edit` when the text has changed, `run`, `container` with the kind that the visitor chose, and `own`
 * when they leave the code of the scene for their own draft.
 */
export class Bench extends Part {
  @property() container: ContainerKind = "fixed";
  @state() private notice?: Notice;
  /** The code from the scene is a student's, at which their teacher is looking. */
  @property({ attribute: false }) isStudents = false;

  readonly editor = new Editor({ edited: (text) => this.edited(text), run: () => this.emit("run") });
  private given?: string;
  private task?: string;
  /** What storage held when this editor last looked. If it holds something else, another editor has written there. */
  private stored?: string;
  private isOpen = false;

  constructor() {
    super();
    followWork(this);
  }

  get isBorrowed(): boolean {
    return this.given !== undefined;
  }

  private get draft(): Slot {
    return { id: this.task ? draftOfGoal(this.task) : OWN_DRAFT };
  }

  private get place(): Slot {
    return this.given === undefined ? this.draft : { given: this.given };
  }

  /** The run whose code a hand-in would hold for this task. */
  private get handedIn(): ReturnType<typeof readGoalRun> {
    return this.task ? readGoalRun(ownWork().goals[this.task]) : undefined;
  }

  /** Shows the code of a scene, or else the visitor's draft. */
  open({ given, task }: Subject, container: ContainerKind): void {
    this.container = container;
    if (this.isOpen && given === this.given && task === this.task) {
      if (this.holdsOtherStarter(container)) this.editor.replace(firstStarter(container));
      return;
    }
    [this.given, this.task, this.isOpen, this.notice] = [given, task, true, undefined];
    this.stored = readDraft(ownWork(), this.place);
    this.editor.open(this.stored ?? given ?? this.firstText());
    if (this.holdsOtherStarter(container)) this.editor.open(firstStarter(container));
    this.requestUpdate();
    this.emit("edit");
  }

  /** A task without a draft starts from the code that was handed in, or from the draft outside the assignment. */
  private firstText(): string {
    const work = ownWork();
    const suits = (readContainer(work) ?? "fixed") === this.container;
    return (
      this.handedIn?.code ?? (suits ? work.drafts[OWN_DRAFT] : undefined) ?? firstStarter(this.container)
    );
  }

  /** Follows what another tab types into the same draft. Everything typed here has been stored, so nothing is lost. */
  protected override willUpdate(): void {
    const found = this.isOpen ? readDraft(ownWork(), this.place) : undefined;
    if (found === undefined || found === this.stored) return;
    this.editor.open((this.stored = found));
    this.emit("edit");
  }

  async openFile(file: File): Promise<void> {
    try {
      this.replace({ name: file.name, source: await readSource(file) });
    } catch (error) {
      this.notice = { text: `Could not open ${file.name}. ${causeOf(error)}` };
    }
  }

  /** An untouched starter gives way to one that suits the container. */
  private holdsOtherStarter(container: ContainerKind): boolean {
    const starter = this.given === undefined && starterWith(this.editor.text);
    return !!starter && starter.container !== container;
  }

  private edited(text: string): void {
    const [slot, base, time] = [this.place, this.stored, Date.now()];
    this.stored = text;
    updateWork((work) => writeDraft(work, slot, text, base, time));
    this.notice = undefined;
    this.requestUpdate();
    this.emit("edit");
  }

  private replace({ name, source, container }: Choice): void {
    const before = { name: "your code", source: this.editor.text, container: this.container };
    const hadWork = source !== before.source && before.source !== this.given && holdsWork(before.source);
    if (hadWork) updateWork((work) => setAside(work, before.source));
    this.editor.replace(source);
    if (container && container !== this.container) this.emit("container", container);
    if (!hadWork) return;
    const undo = () => {
      this.replace(before);
      this.editor.goTo(1);
      this.notice = undefined;
    };
    const text = `“${name}” has replaced your code, which stays in the list above.`;
    this.notice = { text, note: true, actions: [{ label: "Undo", action: undo }] };
  }

  private keepAsDraft = () => {
    const [slot, text, time] = [this.draft, this.editor.text, Date.now()];
    updateWork((work) => writeDraft(work, slot, text, undefined, time));
    this.emit("own");
  };

  private choices(): Record<string, Choice[]> {
    const earlier = (source: string, index: number) => {
      const lines = source.trimEnd().split("\n").length;
      return { name: `Earlier draft ${index + 1} (${lines} ${lines === 1 ? "line" : "lines"})`, source };
    };
    const work = ownWork();
    const others = Object.entries(work.drafts)
      .filter(([id, source]) => isDraft(id) && holdsWork(source) && source !== this.editor.text)
      .map(([id, source]) => {
        const goal = GOALS.find((each) => draftOfGoal(each.id) === id);
        return {
          name: goal ? `Your draft for “${goal.title}”, ${goal.container} container` : "Your draft",
          source,
        };
      });
    return {
      "For a fixed container": STARTERS.filter(({ container }) => container === "fixed"),
      "For a growing container": STARTERS.filter(({ container }) => container === "growing"),
      "From this page or link":
        this.given === undefined ? [] : [{ name: "The original", source: this.given }],
      "Your own": [...others, ...earlierDrafts(work).map(earlier)],
    };
  }

  private renderStarters(): TemplateResult {
    const groups = Object.entries(this.choices()).filter(([, choices]) => choices.length);
    const all = groups.flatMap(([, choices]) => choices);
    const shown = starterWith(this.editor.text);
    const option = (choice: Choice) =>
      html`<option value=${all.indexOf(choice)} .selected=${live(choice === shown)}>
        ${choice.container ? "Starter: " : ""}${choice.name}
      </option>`;
    const choose = (event: Event) => this.replace(all[Number(valueOf(event))]!);
    return html`<select aria-label="Start from" @change=${choose}>
      <option disabled .selected=${live(!shown)}>Start from…</option>
      ${groups.map(([label, choices]) => html`<optgroup label=${label}>${choices.map(option)}</optgroup>`)}
    </select>`;
  }

  private renderOrigin(): unknown {
    if (this.given === undefined) return nothing;
    const isChanged = this.stored !== undefined && this.stored !== this.given;
    return html`<div class="message note origin">
      <p>
        This code came with the page or link${isChanged ? ", and you have changed it" : ""}. It runs only when
        you press Run, and its runs do not count towards your goals.
      </p>
      <div class="row wrap some-controls">
        ${this.isStudents ? nothing : button("Keep as my draft", this.keepAsDraft)}
        ${readDraft(ownWork(), this.draft) === undefined ? nothing : button("Back to my draft", () => this.emit("own"))}
      </div>
    </div>`;
  }

  private renderHandedIn(): unknown {
    const run = this.handedIn;
    if (!run || this.isBorrowed) return nothing;
    const which = run.missed === undefined ? "that reached this goal" : "of your best run, which fell short";
    const show = () => this.replace({ name: "The code in your hand-in", source: run.code });
    return html`<div class="message note origin handed-in">
      <p>
        Your hand-in holds the code ${which}.
        ${run.code === this.editor.text ? "That is the code below." : "The code below differs, and counts only once it has run."}
      </p>
      ${run.code === this.editor.text ? nothing : button("Open that code", show)}
    </div>`;
  }

  protected override render(): TemplateResult {
    const names = Object.keys(KINDS) as (keyof typeof KINDS)[];
    const current = names.find((name) => KINDS[name] === this.container)!;
    return html`<div class="row wrap choices full-only">
        ${segments("Container", names, current, (name) => this.emit("container", KINDS[name]))}
        ${this.renderStarters()}
      </div>
      ${this.renderOrigin()} ${this.renderHandedIn()} ${message(this.notice, () => (this.notice = undefined))}
      ${this.editor.element}`;
  }

  protected override updated(): void {
    this.editor.mount();
  }
}

define("squarely-bench", Bench);
