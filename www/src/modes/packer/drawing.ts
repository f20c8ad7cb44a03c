/** What a game in play adds to the picture: the losing line, the wasted gaps, the spots and the square in hand. */
import type { Aim, Bounds } from "../../core";
import type { Match } from "../../games/match";
import { boundsAt, classOfSide, squareBounds } from "../../model/picture";
import { classColour, SQUARE_INK } from "../../stage/palette";
import type { Lettering, Pen } from "../../stage/pen";
import { drawGhost } from "../../stage/scenery";
import { percent, rounded } from "../../text/numbers";
import { waitingPlace } from "./framing";
import type { Hand } from "./hand";

/** Pixels of hatching behind the line that loses. */
const WALL = 9;
/** Pixels to the side of a spot's mark. */
const SPOT = 10;
/** A letter's usual width, as a share of its size. */
const LETTER = 0.56;

export const letterSize = (pen: Pen) => (pen.width < 480 ? 12 : 15);

/** Writes lines in the middle of `bounds`: as many as fit, the first first. */
export function writeIn(pen: Pen, bounds: Bounds, lines: string[], lettering: Lettering): void {
  const box = pen.box(bounds);
  const size = lettering.size ?? letterSize(pen);
  const tooLong = lines.findIndex((line) => line.length * size * LETTER > box.width - 4);
  const fitting = tooLong < 0 ? lines : lines.slice(0, tooLong);
  fitting.forEach((line, index) => {
    const y = box.y + box.height / 2 + (index - (fitting.length - 1) / 2) * size * 1.35;
    pen.text(line, box.x + box.width / 2, y, { size, italic: index > 0, ...lettering });
  });
}

/** Lets `draw` paint only where no square lies. */
export function inEmptyRoom(pen: Pen, { picture }: Match, draw: () => void): void {
  const whole = squareBounds(0, 0, picture.side);
  const placed = Array.from({ length: picture.count }, (_, index) => boundsAt(picture.squares, index));
  const outline = new Path2D();
  for (const { x, y, width, height } of [whole, ...placed].map((bounds) => pen.box(bounds)))
    outline.rect(x, y, width, height);
  pen.context.save();
  pen.context.clip(outline, "evenodd");
  draw();
  pen.context.restore();
}

export function drawGaps(pen: Pen, match: Match): void {
  const { deadSide } = match.view;
  if (!deadSide) return;
  const hatch = () => pen.fill(squareBounds(0, 0, deadSide), pen.hatch(pen.palette.muted));
  inEmptyRoom(pen, match, () => pen.faded(0.5, hatch));
}

export function drawLine(pen: Pen, { view: { line } }: Match, words?: string): void {
  if (!line) return;
  const { side } = line;
  const { accent, paper } = pen.palette;
  const wall = WALL * pen.view.unit;
  pen.stroke({ x: 0, y: side, width: side, height: 0 }, accent);
  pen.stroke({ x: side, y: 0, width: 0, height: side }, accent);
  pen.faded(0.5, () => {
    const hatch = pen.hatch(accent);
    pen.fill({ x: 0, y: side, width: side + wall, height: wall }, hatch);
    pen.fill({ x: side, y: 0, width: wall, height: side }, hatch);
  });
  const lettering = { italic: true, size: letterSize(pen), colour: accent, halo: paper };
  if (!words) return;
  const left = Math.min(pen.x(0) + 8, pen.width - roomFor(pen, words));
  pen.text(words, left, pen.y(side) - WALL - 10, { ...lettering, align: "left" });
}

/** Pixels that are enough for a label, so that a narrow board does not cut it off. */
const roomFor = (pen: Pen, words: string) => 0.56 * letterSize(pen) * words.length + 4;

export function drawPlay(pen: Pen, match: Match, hand?: Hand): void {
  drawGaps(pen, match);
  drawLine(pen, match, "Cross this line and you lose");
  if (!hand) return;
  const { aim } = hand;
  if (hand.browsing) drawSpots(pen, match, aim);
  const waiting = waitingPlace(match);
  const side = waiting.width;
  const colour = classColour(pen.palette, classOfSide(side));
  if (aim || hand.carried) pen.stroke(waiting, pen.palette.faint, 1, [3, 3]);
  if (aim) return drawAimed(pen, match, aim, squareBounds(aim.x.approx, aim.y.approx, side), colour);

  const { carried } = hand;
  const bounds = carried ? squareBounds(carried.x - side / 2, carried.y - side / 2, side) : waiting;
  pen.fill(bounds, colour);
  pen.stroke(bounds, pen.palette.ink);
  writeIn(pen, bounds, [`side ${rounded(side)}`], { colour: SQUARE_INK });
  if (carried) return;
  const { x, y, width } = pen.box(bounds);
  const lettering = { italic: true, size: letterSize(pen), colour: pen.palette.ink };
  const words = match.moves.length ? "next" : "drag me in →";
  pen.text(words, Math.max(x + width, roomFor(pen, words)), y - 13, { ...lettering, align: "right" });
}

function drawAimed(pen: Pen, { view, setup }: Match, aim: Aim, bounds: Bounds, colour: string): void {
  if (aim.fault)
    return drawGhost(pen, { ...bounds, side: bounds.width, legal: false }, view.container.approx);
  pen.faded(0.8, () => pen.fill(bounds, colour));
  pen.stroke(bounds, aim.loses ? pen.palette.accent : pen.palette.ink, aim.loses ? 2 : 1, [5, 4]);
  const lines =
    setup.level === "density"
      ? [aim.loses ? "loses" : "safe", `${percent(aim.density)} full`]
      : [`side ${rounded(bounds.width)}`];
  writeIn(pen, bounds, lines, { colour: SQUARE_INK, italic: false });
}

/** A small box where the square's centre would be, or a cross if it loses there. */
function drawSpots(pen: Pen, { view }: Match, aim?: Aim): void {
  for (const { bounds, loses } of view.spots) {
    const isCovered =
      aim &&
      Math.max(Math.abs(bounds.x - aim.x.approx), Math.abs(bounds.y - aim.y.approx)) < bounds.width / 2;
    if (isCovered) continue;
    const [x, y] = [bounds.x + bounds.width / 2, bounds.y + bounds.height / 2];
    const size = SPOT * pen.view.unit;
    if (loses) pen.text("×", pen.x(x), pen.y(y), { size: 18, colour: pen.palette.accent });
    else pen.stroke(squareBounds(x - size / 2, y - size / 2, size), pen.palette.ink);
  }
}
