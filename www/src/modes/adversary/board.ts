/** The picture of a game: the packing, the square in hand, what is foreseen of it, and the notes on a result. */
import { html, nothing, type TemplateResult } from "lit";
import { property, query } from "lit/decorators.js";
import type { Bounds } from "../../core";
import type { Preview } from "../../games/sending-game";
import { boundsAt, extent, squareBounds, union, type Picture } from "../../model/picture";
import { define, Part } from "../../parts/part";
import { describeFrame } from "../../runs/readouts";
import { tintFreeBricks } from "../../stage/scenery";
import type { Pen } from "../../stage/pen";
import "../../stage/stage";
import type { Stage } from "../../stage/stage";
import { besideView, drawBeside } from "./beside";
import { edgesOf, letterTargets, type Callouts } from "./callouts";
import type { Choice } from "../../games/choice";
import { drawBrick, drawHeld, drawTrail, ghostOf, GOLD } from "./foresight";
import { coveredBy, unlistedIn, type Position } from "./position";
import { givesBricks } from "../../games/size-scale";

/** The side of the part of the world in view while a growing container is empty. */
const EMPTY_VIEW = 2.2;
/** Left of the container, the view keeps room for a square of this share of its side, so that it mostly holds still. */
const HAND_ROOM = 0.5;

export class GameBoard extends Part {
  @property({ attribute: false }) position!: Position;
  /** What is in hand. Nothing is, once the game is over. */
  @property({ attribute: false }) choice?: Choice;
  @property({ attribute: false }) next?: Preview;
  /** Whether the square in hand is drawn where it would land. Otherwise it waits left of the container. */
  @property({ type: Boolean }) foresees = false;
  /** Whether the legend and the zoom buttons are shown. */
  @property({ type: Boolean }) tools = false;
  @query("squarely-callouts") private notes?: Callouts;

  /** The move whose place is shown. */
  private get placed(): Preview | undefined {
    return this.choice && this.foresees ? this.next : undefined;
  }

  /** Where the square in hand waits, if it does. A square that is sent flies in from here. */
  get waiting(): Bounds | undefined {
    const { choice, placed, position } = this;
    if (!choice || placed) return undefined;
    return squareBounds(-0.06 * (position.shown.side || EMPTY_VIEW) - choice.approx, 0, choice.approx);
  }

  /** The brick of a shrinking pattern's last square is not that of the square in hand. */
  private get brickInHand(): Bounds | undefined {
    return this.hasBricks && !this.choice?.factor ? this.next?.frame.slot : undefined;
  }

  private get hasBricks(): boolean {
    return givesBricks(this.position.recording.algorithm.id);
  }

  private view(): Bounds {
    const { choice, placed, position } = this;
    const { shown, beside, recording, callouts } = position;
    const ahead = recording.growing && choice && !beside ? shown.side || EMPTY_VIEW : shown.side;
    const parts = [extent(shown), squareBounds(0, 0, ahead), ...callouts.map(({ bounds }) => bounds)];
    if (beside) parts.push(besideView(beside, shown));
    if (!choice) return union(parts);
    // If the view stepped back for a larger square, that square would seem to shrink.
    const { steady } = position;
    if (placed) return union([...parts, ...coveredBy(placed), ...(steady ? position.reach(choice) : [])]);
    const room = Math.max(choice.approx, this.brickInHand?.width ?? 0, HAND_ROOM * ahead);
    const { x, width } = this.waiting!;
    return union([...parts, squareBounds(x + width - room, 0, room)]);
  }

  private draw(pen: Pen, arriving: boolean): void {
    const { notes, placed } = this;
    const { shown, beside, triumphant } = this.position;
    if (arriving) return notes?.wait();
    const container = squareBounds(0, 0, shown.side);
    if (!triumphant) tintFreeBricks(pen, shown, 0.16);
    if (triumphant) drawGlory(pen, shown.side);
    const covered = beside && !placed ? [drawBeside(pen, beside, shown)] : [];
    const tried = shown.attempt ? [pen.box(shown.attempt)] : [];
    notes?.follow(
      pen,
      placedSquares(shown).map((square) => pen.box(square)),
      [...covered, ...tried, dimensionLine(pen, shown), ...edgesOf(pen.box(container))],
    );
    if (placed) drawTrail(pen, placed);
    this.drawChoice(pen);
  }

  private drawChoice(pen: Pen): void {
    const { placed, waiting } = this;
    const brick = placed && this.hasBricks ? placed.frame.slot : this.brickInHand;
    const ghost = placed && ghostOf(placed);
    if (ghost?.legal) {
      if (brick) drawBrick(pen, brick, ghost.side);
      // The staircase writes the place's price there.
      if (!ghost.candidates?.length) drawHeld(pen, squareBounds(ghost.x, ghost.y, ghost.side));
    } else if (waiting) {
      if (brick)
        drawBrick(pen, { ...brick, x: waiting.x + waiting.width - brick.width, y: 0 }, waiting.width);
      drawHeld(pen, waiting);
    }
  }

  /** The position alone, without the square in hand. */
  private onPaper(): Stage["paper"] {
    const { shown, beside, callouts } = this.position;
    const parts = [
      extent(shown),
      ...callouts.map(({ bounds }) => bounds),
      ...(beside ? [besideView(beside, shown)] : []),
    ];
    const overlay = (pen: Pen) => {
      if (beside) drawBeside(pen, beside, shown);
      if (callouts.length)
        letterTargets(
          pen,
          callouts,
          placedSquares(shown).map((square) => pen.box(square)),
        );
    };
    return { view: union(parts), overlay };
  }

  protected override render(): TemplateResult {
    const { placed } = this;
    const { recording, frame, shown, callouts, beside } = this.position;
    return html`<squarely-stage
        .label=${[describeFrame(recording, frame), ...(beside?.caption ?? [])].join(" ")}
        .picture=${shown}
        .ghost=${placed && ghostOf(placed)}
        .bare=${!this.tools}
        .minimumView=${this.view()}
        .paper=${this.onPaper()}
        .unlisted=${unlistedIn(shown)}
        .inspect=${recording.inspect}
        .overlay=${(pen: Pen, arriving: boolean) => this.draw(pen, arriving)}
      ></squarely-stage>
      ${callouts.length ? html`<squarely-callouts .callouts=${callouts}></squarely-callouts>` : nothing}`;
  }
}

/** A golden frame just outside the container. */
function drawGlory(pen: Pen, side: number): void {
  const outset = 5.5 * pen.view.unit;
  pen.stroke(squareBounds(-outset, -outset, side + 2 * outset), GOLD, 5);
}

/** The pixels under the container, where its side is written. */
function dimensionLine(pen: Pen, { side }: Picture): Bounds {
  return { x: pen.x(0), y: pen.y(0), width: side / pen.view.unit, height: 24 };
}

function placedSquares({ squares, count }: Picture): Bounds[] {
  return Array.from({ length: count }, (_, index) => boundsAt(squares, index)).filter(
    ({ x }) => !Number.isNaN(x),
  );
}

define("squarely-board", GameBoard);
