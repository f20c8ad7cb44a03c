/** The guided first game: one square, one sentence and one meter at a time. `script.ts` has its moments. */
import { html, nothing, type TemplateResult } from "lit";
import { query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import {
  introductionGame,
  levelAt,
  sideValue,
  winsIntroduction,
  type Bounds,
  type Change,
  type Frame,
  type Run,
} from "../../core";
import "../../games/square-in-hand";
import { viewWithHand, type SquareInHand } from "../../games/square-in-hand";
import type { Caption } from "../../model/caption";
import { clamp } from "../../model/clamp";
import type { KeyPress, Shortcut } from "../../model/keys";
import { boundsAt, pictureOf, squareBounds, union, type Ghost, type Picture } from "../../model/picture";
import { updateWork } from "../../storage/owner";
import { INTRODUCTION, type Scene } from "../../model/scene";
import { button } from "../../parts/buttons";
import { define } from "../../parts/part";
import { explained } from "../../parts/term";
import { describeFrame } from "../../runs/readouts";
import { Recording } from "../../runs/recording";
import type { Pen } from "../../stage/pen";
import { tintFreeBricks } from "../../stage/scenery";
import "../../stage/stage";
import type { Stage } from "../../stage/stage";
import { percent } from "../../text/numbers";
import { wayBack } from "../game";
import { Mode } from "../mode";
import { addedHalf, drawFolding } from "./folding";
import css from "./introduction.css";
import { nameBrick, nameContainer, nameNextContainer, showEmptySpace } from "./labels";
import { meter } from "./meter";
import { PATH, SCRIPT, type MomentId } from "./script";

/** Milliseconds for one doubling or halving. */
const FOLD_TIME = 1200;
/** The challenge starts with a square that would lose, and an arrow key changes its side by this much. */
const FIRST_TRY = 0.8;
const NUDGE = 0.05;
/** The side of the part of the world in view, before and after the sheet doubles. Each holds every outcome. */
const NEAR_VIEW = 2.2;
const WIDE_VIEW = 3.4;

export class IntroductionMode extends Mode {
  override readonly shortcuts: Shortcut[] = [
    ["Enter", "Send the square, or go on"],
    ["← →", "Make your square smaller or larger"],
  ];

  @state() private moment: MomentId = "send";
  @state() private shown?: { frame: Frame; picture: Picture };
  @state() private side = FIRST_TRY;
  /** While the sheet is unfolded or creased: what happens to it, and the time from 0 to 1. */
  @state() private folding?: { changes: Change[]; time: number };
  @query("squarely-hand") private hand?: SquareInHand;

  private game = introductionGame();
  private recording = new Recording(this.game.algorithm);
  private range: [number, number] = [
    sideValue(this.game.smallest).approx,
    sideValue(this.game.largest).approx,
  ];

  open(): void {
    this.side = FIRST_TRY;
    this.enter("send");
  }

  override close(): void {
    this.folding = this.shown = undefined;
    this.recording.free();
  }

  override get run(): Run {
    return this.recording.timeline.run();
  }

  override get picture(): Picture | undefined {
    return this.shown?.picture;
  }

  override get caption(): Caption {
    return { title: "The introduction", text: html`<p class="prose">${SCRIPT[this.moment].sentence}</p>` };
  }

  override key({ key, shift, command, repeat }: KeyPress): boolean {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (shift || command) return false;
    if (direction && this.moment === "challenge") this.resize(this.side + direction * NUDGE);
    else if (key !== "Enter") return false;
    else if (!repeat) this.act();
    return true;
  }

  /** Does what the one button says. */
  private act = (): void => {
    const { next } = SCRIPT[this.moment];
    if (next) return this.enter(next);
    if (this.moment === "won") return this.leaveFor({ mode: "adversary", level: levelAt(0)!.id });
    const side = String(this.side);
    const won = winsIntroduction(side);
    if (won) updateWork((work) => (work.levels[INTRODUCTION] = side));
    this.enter(won ? "won" : "missed", side);
  };

  private skip = (): void => {
    updateWork((work) => (work.levels[INTRODUCTION] ??= ""));
    this.leaveFor({ mode: "adversary" });
  };

  /** A student who came from an assignment goes back to it. */
  private leaveFor(scene: Partial<Scene>): void {
    void this.host.go(this.host.scene.assignment ? { mode: "assignment" } : scene);
  }

  private resize(side: number): void {
    this.side = clamp(Number(side.toFixed(2)), ...this.range);
  }

  /** Packs the squares of a moment, with the newcomer's own at the end, and shows the new one arriving. */
  private enter(moment: MomentId, own?: string): void {
    const { recording } = this;
    const { timeline } = recording;
    const sides = [...this.game.given.slice(0, SCRIPT[moment].given), ...(own ? [own] : [])];
    const arrives = sides.length > recording.length;
    const launch = this.hand?.bounds;
    timeline.truncate(0);
    if (sides.length) timeline.queue(sides.join(", "));
    timeline.advance(Infinity);
    recording.refresh();
    const frame = timeline.frame(sides.length);
    this.moment = moment;
    this.folding = undefined;
    const changes = this.folds(frame);
    const spare = moment === "doubling" ? changes.map(addedHalf) : [];
    const show = () => this.show(frame, spare, arrives ? launch : undefined);
    if (changes.length && !matchMedia("(prefers-reduced-motion: reduce)").matches) this.fold(changes, show);
    else show();
    const { step, density } = frame;
    this.host.report("step", { mode: "adversary", algorithm: this.game.algorithm, step, steps: step });
    if (step)
      this.host.announce(`${SCRIPT[moment].sentence} The container is ${percent(density.approx)} full.`);
  }

  /** The doublings or halvings that this moment shows. The doublings come before their square is placed. */
  private folds(frame: Frame): Change[] {
    const { folds, given } = SCRIPT[this.moment];
    const { changes } =
      folds === "doubled" ? this.recording.timeline.preview(this.game.given[given]!) : frame;
    return changes.filter(({ kind }) => kind === folds);
  }

  private fold(changes: Change[], done: () => void): void {
    const start = performance.now();
    const tick = () => {
      if (this.folding?.changes !== changes) return;
      const time = (performance.now() - start) / (FOLD_TIME * changes.length);
      this.folding = time < 1 ? { changes, time } : undefined;
      if (time < 1) requestAnimationFrame(tick);
      else done();
    };
    this.folding = { changes, time: 0 };
    tick();
  }

  /**
   * Shows a frame, less all that has not been introduced yet, and with `spare` as further free bricks.
   * With `launch`, its last square flies in from there.
   */
  private show(frame: Frame, spare: Bounds[], launch?: Bounds): void {
    const { showsBricks } = SCRIPT[this.moment];
    const free = [
      ...frame.outlines.filter(({ kind }) => kind === "free"),
      ...spare.map((bounds) => ({ bounds, kind: "free" as const, label: "" })),
    ];
    const picture = this.recording.picture(frame, launch ? 1 : 0);
    this.shown = {
      frame,
      picture: {
        ...picture,
        launch,
        squares: showsBricks ? picture.squares : withoutBricks(picture),
        outlines: showsBricks && this.moment !== "won" ? free : [],
        changes: [],
        waiting: undefined,
        final: this.moment !== "challenge",
      },
    };
  }

  /** The side of the square in hand, if there is one. */
  private get held(): number | undefined {
    if (this.moment === "challenge") return this.side;
    const { given, next } = SCRIPT[this.folding ? "doubling" : this.moment];
    const sends = next && (SCRIPT[next].given > given || SCRIPT[next].folds);
    return sends ? sideValue(this.game.given[given]!).approx : undefined;
  }

  private overlay(picture: Picture, preview?: Frame): (pen: Pen, arriving: boolean) => void {
    const { moment, folding } = this;
    const brickOf = (step: number) => this.recording.timeline.frame(step).slot!;
    const bricks = moment === "bricks" ? [brickOf(1), brickOf(2)] : [];
    return (pen, arriving) => {
      this.hand?.follow(pen);
      if (arriving) return;
      if (SCRIPT[moment].showsEmptySpace) showEmptySpace(pen, picture);
      if (moment === "container" || moment === "score") nameContainer(pen, picture.side);
      for (const brick of bricks) nameBrick(pen, brick);
      tintFreeBricks(pen, picture, 0.32);
      if (folding) drawFolding(pen, folding.changes, folding.time);
      if (preview)
        nameNextContainer(
          pen,
          preview.container.approx,
          union(picture.outlines!.map(({ bounds }) => bounds)),
        );
      if (preview?.slot) pen.stroke(preview.slot, pen.palette.accent, 1, [2, 3]);
    };
  }

  protected override render(): unknown {
    if (!this.shown) return nothing;
    const { moment, held, recording } = this;
    const { frame, picture } = this.shown;
    const { sentence, action, given, folds, showsGoal, showsEmptySpace } = SCRIPT[moment];
    const isWide = given >= 3 || !!folds;
    const preview = moment === "challenge" ? recording.timeline.preview(String(this.side)) : undefined;
    const view = squareBounds(0, 0, isWide ? WIDE_VIEW : NEAR_VIEW);
    return html`
      <div class="telling">
        ${moment === "won" ? html`<h2>You win!</h2>` : nothing}
        ${keyed(moment, html`<p class="line">${explained(sentence)}</p>`)}
      </div>
      <div class="figure">
        <squarely-stage
          bare
          .paper=${paperWith(view, held)}
          .label=${describeFrame(recording, frame)}
          .picture=${picture}
          .ghost=${preview && ghostOf(preview)}
          .minimumView=${viewWithHand(view, isWide ? 1.25 : 0.8)}
          .overlay=${this.overlay(picture, preview)}
        ></squarely-stage>
        ${held === undefined ? nothing : this.renderHand(held)}
      </div>
      <div class="doing">
        ${meter({
          full: frame.step ? (preview ?? frame).density.approx : undefined,
          condition: preview && "If you send it:",
          goal: showsGoal ? sideValue(this.game.goal).approx : undefined,
          showsEmptySpace: showsEmptySpace || showsGoal,
        })}
        ${button((moment === "won" && wayBack(this.host)?.[0]) || action, this.act, true, "primary some-controls")}
      </div>
      <div class="row spread way">
        ${this.renderDots()}
        ${button(moment === "won" ? "Free play" : "Skip the introduction", this.skip, true, "quiet full-only")}
      </div>
    `;
  }

  private renderHand(side: number): TemplateResult {
    const sizing = this.moment === "challenge";
    const isUntouched = sizing && this.side === FIRST_TRY;
    return html`<squarely-hand
      class="some-controls"
      ?inert=${!!this.folding}
      .side=${side}
      .label=${"your square"}
      .range=${sizing ? this.range : undefined}
      .invites=${isUntouched ? "handle" : this.moment === "send" ? "body" : undefined}
      @resize=${({ detail }: CustomEvent<number>) => this.resize(detail)}
      @nudge=${({ detail }: CustomEvent<number>) => this.resize(this.side + detail * NUDGE)}
      @send=${this.act}
    ></squarely-hand>`;
  }

  private renderDots(): TemplateResult {
    const reached = PATH.indexOf(this.moment === "missed" ? "challenge" : this.moment);
    return html`<div class="dots" role="img" aria-label="Step ${reached + 1} of ${PATH.length}">
      ${PATH.map((_, index) => html`<i class=${index <= reached ? "reached" : ""}></i>`)}
    </div>`;
  }
}

/** On paper the square in hand stands left of the walls. */
function paperWith(view: Bounds, held = 0): Stage["paper"] {
  const square = squareBounds(-1.15 * held, 0, held);
  const overlay = (pen: Pen) => {
    const { x, y, width } = pen.box(square);
    pen.fill(square, pen.palette.accent);
    pen.text("your square", x + width / 2, y - 12, { italic: true });
  };
  return { view: union([view, square]), overlay: held ? overlay : undefined };
}

function withoutBricks({ squares, count, side }: Picture): Float64Array {
  const placed = Array.from({ length: count }, (_, index) => boundsAt(squares, index));
  return pictureOf(
    placed.map(({ x, y, width }) => ({ x, y, side: width })),
    side,
    true,
  ).squares;
}

function ghostOf({ square, container }: Frame): Ghost {
  const { x, y, side } = square!;
  return { x: x!.approx, y: y!.approx, side: side.approx, legal: true, container: container.approx };
}

define("squarely-introduction", IntroductionMode, css);
