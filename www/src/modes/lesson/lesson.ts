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
import { button } from "../../parts/buttons";
import { fold } from "../../parts/fold";
import { define } from "../../parts/part";
import { explained } from "../../parts/term";
import { TRANSPORT_SHORTCUTS, transportBar, type Seek, type Transport } from "../../parts/transport";
import type { Pointing, Stage } from "../../stage/stage";
import { wayBack } from "../game";
import { Mode } from "../mode";
import { allLessons, findLesson } from "./all-lessons";
import { captionOf } from "./caption";
import { findPage, hiddenOn, type Lesson, type Page } from "./content";
import type { Actions } from "./controls";
import { keepAnswer, lessonList, pageMarks, solvedLessons, success } from "./course";
import { pictureFor, stageFor } from "./figure";
import { accepts, firstInput } from "./inputs";
import { Inquiry } from "./inquiry";
import css from "./lesson.css";
import { questionAndAnswer } from "./panel";
import { scrollToReply } from "./scroll";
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

  open({ lesson = "1", step, moves, autoplay }: Scene): void {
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
      if (page.kind === "find" && input !== firstInput(page)) this.actions.settle();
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

  private get solved(): Set<Lesson> {
    return solvedLessons();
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
    this.act(() => inquiry.resume(this.pictureOnly || this.host.scene.autoplay));
  }

  /** Turns the page at the reader's request. */
  private visit = (lesson: Lesson, page = lesson.pages[0]!): void => {
    // The old page's controls are about to go, and must not take the keyboard's focus with them.
    const hadFocus = this.querySelector(".page:focus-within");
    this.host.say(undefined);
    this.turnTo(lesson, this.inquiries.get(page) ?? new Inquiry(page));
    this.host.announce(`${lesson.title}, page ${lesson.pages.indexOf(page) + 1}: ${page.heading}`);
    if (hadFocus) void this.updateComplete.then(() => this.querySelector<HTMLElement>(".page")?.focus());
  };

  /** The way to the next (1) or previous (−1) page, if there is one. Without full controls it stays in the lesson. */
  private neighbour(direction: number): (() => void) | undefined {
    const { lesson, inquiry } = this;
    const page = lesson.pages[lesson.pages.indexOf(inquiry!.page) + direction];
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

  /** The same for a change that the page replies to. */
  private answer(change: (inquiry: Inquiry) => void): void {
    const hadFocus = this.querySelector(".page:focus-within");
    this.act(change);
    void this.updateComplete.then(() => {
      // The button that was pressed may have gone.
      if (hadFocus && !this.querySelector(".page:focus-within"))
        this.querySelector<HTMLElement>(".why")?.focus({ preventScroll: true });
      scrollToReply(this.querySelector(".page"));
    });
  }

  private actions: Actions = {
    enter: (input) => this.act((inquiry) => inquiry.enter(input)),
    settle: () => {
      const { page, explained: done } = this.inquiry!;
      if (page.kind === "find" && !done) this.answer((inquiry) => inquiry.check());
    },
    check: () => {
      const { canCheck, page } = this.inquiry!;
      if (!canCheck) return;
      this.answer((inquiry) => inquiry.check());
      if (page.isExercise) this.record(this.inquiry!);
    },
    choose: (guess) => this.answer((inquiry) => inquiry.choose(guess)),
    proved: () => this.answer((inquiry) => inquiry.check()),
    giveUp: () => this.answer((inquiry) => inquiry.giveUp()),
    startOver: () => {
      this.turnTo(this.lesson, new Inquiry(this.inquiry!.page));
      void this.updateComplete.then(() => this.querySelector<HTMLElement>(".try input")?.focus());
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
    const { predicting, page } = this.inquiry!;
    const spot =
      predicting && !this.pictureOnly && detail.phase === "down" && spotAt(page, detail, detail.unit);
    if (spot) this.actions.enter(spot);
  };

  /** The `controls` attribute can change without the scene being opened again. */
  protected override willUpdate(): void {
    if (this.inquiry && this.wasPictureOnly !== this.pictureOnly) this.turnTo(this.lesson, this.inquiry);
  }

  protected override render(): unknown {
    const { lesson, inquiry, shown: picture, pace, point } = this;
    if (!inquiry || !picture) return nothing;
    const { page, frame, length } = inquiry;
    const [back, after] = [this.neighbour(-1), this.neighbour(1)];
    const label =
      page.isExercise && after ? "Next lesson" : page === lesson.pages.at(-2) ? "Exercise" : "Next";
    const toTasks = page.isExercise && wayBack(this.host)?.[1];
    const [onwards, next] = toTasks ? ["Your tasks", toTasks] : [label, after];
    const isDone = (each: Page) =>
      each.isExercise ? this.solved.has(lesson) : !!this.inquiries.get(each)?.explained;
    return html`<div class="figure">
        ${stageFor(inquiry, { picture, explained: this.revealed, pace, point })}
        ${inquiry.played ? nothing : transportBar(length, frame.step, this.seek)}
      </div>
      <div class="panel some-controls">
        <div class="where">
          ${lessonList(lesson, this.solved, this.visit)}
          <p class="minimal-only">${lesson.title}</p>
        </div>
        ${keyed(page, this.renderPage(inquiry))}
        <div class="row spread turns">
          ${button("Back", () => back?.(), !!back)}
          ${pageMarks(lesson, page, isDone, (each) => this.visit(lesson, each))}
          ${button(onwards, () => next?.(), !!next, inquiry.explained && next ? "primary" : "")}
        </div>
      </div>`;
  }

  private renderPage(inquiry: Inquiry): TemplateResult {
    const { lesson, solved, host, visit } = this;
    const { page, reply } = inquiry;
    const full = host.scene.controls === "full";
    const listed = !inquiry.played && !hiddenOn(page, false).has("list");
    const won = page.isExercise && reply?.right && inquiry.input !== this.borrowed;
    return html`<div class="page scrolls stack" tabindex="0">
      <p class="unseen">${lesson.title} · page ${lesson.pages.indexOf(page) + 1} of ${lesson.pages.length}</p>
      ${questionAndAnswer(inquiry, this.actions, won ? success(lesson, solved, host, visit) : nothing, full ? visit : undefined)}
      ${listed ? html`<div class="full-only">${fold("List the squares", () => this.renderDetails(inquiry))}</div>` : nothing}
    </div>`;
  }

  /** The packer's own account of a step uses words that the lesson may not have reached, so it is folded away. */
  private renderDetails({ page, frame, experiment: { recording } }: Inquiry): TemplateResult {
    const watch = () =>
      void this.host.go({
        mode: "watch",
        algorithm: recording.algorithm.id,
        sides: recording.timeline.sides(),
        step: frame.step,
      });
    return html`<p class="prose">${explained(frame.sentence)}</p>
      ${page.isExercise ? nothing : html`<div>${button("Edit these squares in Watch", watch)}</div>`}
      <squarely-table .count=${frame.step} .inspect=${recording.inspect}></squarely-table>`;
  }
}

define("squarely-lesson", LessonMode, css);
