/** Introduces a new opponent or a new kind of score: one short text, while the picture plays an example. */
import { html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import type { Frame } from "../../core";
import { extent, union, type Picture } from "../../model/picture";
import { define, Part } from "../../parts/part";
import { faceOf } from "../../screen/drawing";
import { calmScreen, trayButton } from "../../screen/screen";
import { typeset } from "../../text/typeset";
import { describeFrame } from "../../runs/readouts";
import { Recording } from "../../runs/recording";
import type { Pen } from "../../stage/pen";
import "../../stage/stage";
import { percent, rounded } from "../../text/numbers";
import { besideView, drawBeside, withHindsight, type Beside } from "./beside";
import { ghostOf } from "./foresight";
import type { Novelty } from "./novelties";
import { forPlay, unlistedIn } from "./position";

/** Milliseconds from one square to the next. */
const PACE = 850;

/** The number of squares before the one that has the most places to choose from. A tie would not show the rule. */
function beforeWidestChoice({ timeline, length }: Recording): number {
  const places = Array.from({ length }, (_, index) => {
    const prices = timeline.frame(index + 1).reasoning?.candidates.map(({ label }) => label) ?? [];
    return new Set(prices).size === prices.length ? prices.length : 0;
  });
  return places.lastIndexOf(Math.max(...places));
}

/** Emits `done` when the player goes on. */
export class Meeting extends Part {
  @property({ attribute: false }) novelty!: Novelty;
  /** The words on its button. */
  @property() onward = "";
  @state() private shown?: { frame: Frame; picture: Picture; beside?: Beside; choice?: Frame };

  private recording?: Recording;
  private timer?: number;
  /** The step at which the example stops. */
  private last = 0;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stop();
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.recording?.free();
    this.recording = this.shown = undefined;
  }

  private show(recording: Recording, step: number): void {
    const frame = recording.timeline.frame(step);
    const isLast = step === this.last;
    const choice = isLast && this.novelty.weighs ? recording.timeline.frame(step + 1) : undefined;
    const beside = isLast && this.novelty.score === "ratio" ? withHindsight(recording, step) : undefined;
    this.shown = { frame, picture: forPlay(recording.picture(frame, step && 1)), beside, choice };
    if (!isLast) this.timer = window.setTimeout(() => this.show(recording, step + 1), PACE);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has("novelty")) return;
    this.stop();
    const recording = (this.recording = Recording.packed(this.novelty.algorithm, this.novelty.sides));
    this.last = this.novelty.weighs ? beforeWidestChoice(recording) : recording.length;
    this.show(recording, matchMedia("(prefers-reduced-motion: reduce)").matches ? this.last : 0);
  }

  protected override firstUpdated(): void {
    this.querySelector<HTMLElement>(".primary")?.focus({ preventScroll: true });
  }

  /** How the score of the finished example comes about. */
  private sum(recording: Recording, { step, container, firstRefusal }: Frame): string {
    const { score } = this.novelty;
    const places = this.shown?.choice?.reasoning?.candidates;
    if (places) {
      const prices = places.map(({ label }) => label).join(", ");
      return `The next square has ${places.length} corners to choose from, with prices ${prices}. The lowest wins.`;
    }
    if (!score || step < recording.length) return "";
    if (firstRefusal)
      return `Here square ${step} is refused. Together the squares would cover ${percent(firstRefusal.density.approx)} of the container.`;
    const { upper, ratioLow } = recording.timeline.optimum(step)!;
    return `Here it is ${rounded(container.approx)} ÷ ${rounded(upper.approx)}, or about ${ratioLow.toFixed(2)}.`;
  }

  protected override render(): unknown {
    const { recording, shown, novelty } = this;
    if (!recording || !shown) return nothing;
    const { frame, picture, beside, choice } = shown;
    const overlay = (pen: Pen, arriving: boolean) => beside && !arriving && drawBeside(pen, beside, picture);
    const board = html`<div class="figure">
        <squarely-stage
          bare
          .label=${describeFrame(recording, frame)}
          .picture=${picture}
          .ghost=${choice && ghostOf({ frame: choice })}
          .unlisted=${unlistedIn(picture)}
          .pace=${PACE - 50}
          .minimumView=${beside && union([extent(picture), besideView(beside, picture)])}
          .overlay=${overlay}
        ></squarely-stage>
      </div>
      <p class="aside sum">${this.sum(recording, frame)}</p>`;
    return calmScreen({
      face: faceOf(novelty.algorithm),
      line: html`<h2>${novelty.title}</h2>
        ${typeset(novelty.text)}`,
      board,
      meter: nothing,
      tray: trayButton(this.onward, () => this.emit("done")),
    });
  }
}

define("squarely-meeting", Meeting);
