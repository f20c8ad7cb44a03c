/** The reader at work on one page: it asks, replies to each try, and explains once a try is right or help is wanted. */
import type { Frame } from "../../core";
import { causeOf } from "../../parts/message";
import { isMarked, type Page } from "./content";
import { Experiment, type Reply } from "./experiment";
import { firstInput, solution } from "./inputs";
import { linesOf } from "./lines";
import { Payments } from "./payments";
import { play, type Played } from "./played";

export class Inquiry {
  /** Why the input cannot be read; the run then stays as it was. */
  problem = "";
  /** Which line of the page's text is being said. Those after `question` explain. */
  line = 0;
  readonly question: number;
  /** The hint is said in place of the question. */
  hinting = false;
  /** On a page where credit is dragged into debts. */
  payments?: Payments;
  reply?: Reply;
  explained = false;
  /** Whether the answer came from Show me. Such an answer cannot be checked, and so earns nothing. */
  helped = false;
  /** On a page that shows a game against the adversary, in place of a packer's run. */
  played?: Played;
  /** Whether any try was wrong. */
  missed = false;

  /** These three exist between `resume` and `leave`. */
  experiment!: Experiment;
  frame!: Frame;
  /** How many of the frame's last squares are new. */
  arrived = 0;

  constructor(
    readonly page: Page,
    public input = firstInput(page),
  ) {
    this.question = linesOf(page.ask).length - 1;
  }

  /** Packs the page's run. Unless `whole`, a page that has not been explained stops where its question starts. */
  resume(whole: boolean): void {
    const { page, input, reply, line } = this;
    this.experiment = new Experiment(page, firstInput(page));
    this.goTo(this.length);
    this.enter(input);
    [this.reply, this.line] = [reply, line];
    if (page.kind === "pay")
      this.payments ??= new Payments(this.experiment.recording.timeline.ledger(this.length));
    if (page.kind === "predict" && this.explained && input) this.experiment.mark();
    this.goTo(whole || this.explained ? this.length : Number(page.settings.from ?? this.length));
  }

  leave(): void {
    this.experiment.recording.free();
  }

  get length(): number {
    return this.experiment.recording.length;
  }

  /** Whether a prediction's square has yet to land. */
  get predicting(): boolean {
    return this.page.kind === "predict" && !this.landed;
  }

  private get landed(): boolean {
    return this.explained && this.input === solution(this.page);
  }

  get canCheck(): boolean {
    if (this.problem || this.helped) return false;
    return !["count", "predict"].includes(this.page.kind) || !!this.input.trim();
  }

  /** Shows another step of the run. A reply about the step that was in view no longer applies. */
  seek(step: number): void {
    if (this.page.kind === "stop" && !this.explained) this.reply = undefined;
    this.goTo(step, step === this.frame.step + 1 ? 1 : 0);
  }

  private goTo(step: number, arrived = 0): void {
    this.frame = this.experiment.recording.timeline.frame(step);
    this.arrived = arrived;
  }

  enter(input: string): void {
    this.input = input;
    this.problem = "";
    this.hinting = false;
    if (isMarked(this.page) || !this.explained) [this.reply, this.line] = [undefined, this.question];
    try {
      const experiment = new Experiment(this.page, input);
      this.leave();
      this.experiment = experiment;
      if (this.page.settings.game) this.played = play(`${this.page.settings.game} ${input}`);
      this.goTo(this.length);
    } catch (error) {
      this.problem = causeOf(error);
    }
  }

  /** Replies to the input, or to the step in view. */
  check(): void {
    const { experiment, page } = this;
    if (page.kind === "tap") this.showAnswer();
    if (page.kind === "pay" && this.payments!.debts.length) return;
    if (["tap", "pay", "proof"].includes(page.kind)) return this.receive({ right: true, text: "" });
    if (!isMarked(page)) {
      try {
        this.receive(experiment.judge(page.kind === "stop" ? this.frame.step : undefined));
      } catch {
        this.problem = "The count must be one number, such as 12.";
      }
      return;
    }
    const before = this.length;
    this.receive(experiment.mark());
    this.goTo(this.length, Math.max(this.length - before, 0));
  }

  /** Gives the answer, which earns nothing. */
  giveUp(): void {
    this.showAnswer();
    this.reply = undefined;
    this.explained = this.helped = true;
    this.line = this.question + 1;
  }

  private showAnswer(): void {
    const { page } = this;
    const input = solution(page);
    if (input !== undefined) this.enter(input);
    if (page.kind === "predict") this.experiment.mark();
    if (page.kind === "stop") this.goTo(Number(page.settings.show));
    else this.goTo(this.length, this.length - this.frame.step);
  }

  private receive(reply: Reply): void {
    this.reply = reply;
    this.hinting = false;
    this.line = this.question + Number(reply.right);
    this.explained ||= reply.right;
    this.missed ||= !reply.right;
  }
}
