/** What the picture shows of a move before it is sent. */
import type { Bounds } from "../../core";
import type { Ghost } from "../../model/picture";
import type { Pen } from "../../stage/pen";
import { rounded } from "../../text/numbers";
import type { Preview } from "../../games/sending-game";

export const GOLD = "#ffbe2e";

/** Where the last square of a move would land. */
export function ghostOf({ frame }: Pick<Preview, "frame">): Ghost | undefined {
  const { square, attempt, container } = frame;
  if (!square) return undefined;
  const side = square.side.approx;
  if (!square.x || !square.y) {
    // A square for which no place was even tried stays outside.
    const { x, y } = attempt ?? { x: container.approx * 1.04, y: 0 };
    return { x, y, side, legal: false };
  }
  const place = { x: square.x.approx, y: square.y.approx, side, container: container.approx };
  const candidates = frame.reasoning?.candidates.map((it) =>
    it.chosen ? { ...it, label: `price ${it.label}` } : it,
  );
  return { ...place, legal: true, candidates };
}

/** The places of the squares that come before the last. */
export function drawTrail(pen: Pen, { trail }: Preview): void {
  for (const place of trail) {
    pen.faded(0.12, () => pen.fill(place, pen.palette.accent));
    pen.stroke(place, pen.palette.accent, 1, [3, 2]);
  }
}

/** The brick that a square of this side would get. The square lies on its floor, so the name goes at the top. */
export function drawBrick(pen: Pen, brick: Bounds, side: number): void {
  const { accent, paper } = pen.palette;
  pen.faded(0.35, () => pen.fill(brick, pen.hatch(accent)));
  pen.stroke(brick, accent, 1);
  const box = pen.box(brick);
  if ((brick.height - side) / pen.view.unit > 24 && box.width > 64)
    pen.text("its brick", box.x + box.width / 2, box.y + 13, { colour: accent, italic: true, halo: paper });
}

/** The square that the player holds, in the calm screen's gold. */
export function drawHeld(pen: Pen, square: Bounds): void {
  pen.fill(square, GOLD);
  const { x, y, width } = pen.box(square);
  const words = rounded(square.width, 3);
  if (width > 12 + 10 * words.length)
    pen.text(words, x + width / 2, y + width / 2, { colour: "#2b2410", size: 15 });
}
