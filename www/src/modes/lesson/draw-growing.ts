/** Drawings about bricks and the growing container. */
import type { Bounds } from "../../core";
import { slotBounds, SQUARE } from "../../model/geometry";
import { squareBounds, union, type Picture } from "../../model/picture";
import { SQUARE_INK } from "../../stage/palette";
import { decimal } from "../../text/numbers";
import { around, box, grid, label, placedSquares, shade, tint, type Drawing } from "./ink";

/** The bricks that hold the squares in view. */
function occupiedBricks({ squares, count }: Picture): Bounds[] {
  return Array.from({ length: count }, (_, index) => slotBounds(squares, index * SQUARE) ?? []).flat();
}

export const largestBrick = ({ outlines }: Picture): Bounds | undefined =>
  outlines?.find(({ kind }) => kind === "bound")?.bounds;

function squareAroundLargest(picture: Picture): Bounds | undefined {
  const largest = largestBrick(picture);
  return largest && squareBounds(0, 0, Math.max(largest.width, largest.height));
}

/** In the adversary's game, squares 4 and 6 are the ones that may go on the diagonal or along a wall. */
const CHOICES = [4, 6];

export const GROWING_DRAWINGS: Record<string, Drawing> = {
  bricks: {
    draw: (pen, picture) => shade(pen, picture, occupiedBricks(picture)),
  },
  largest: {
    draw(pen, picture) {
      const largest = largestBrick(picture);
      if (largest) pen.stroke(largest, pen.palette.accent, 2.5);
    },
  },
  around: {
    needs: squareAroundLargest,
    draw(pen, picture) {
      if (!picture.count) return;
      shade(pen, picture, [largestBrick(picture)!]);
      pen.stroke(squareAroundLargest(picture)!, pen.palette.accent, 2.5);
    },
  },
  gaps: {
    draw: (pen, picture) =>
      around(pen, placedSquares(picture), () => tint(pen, squareBounds(0, 0, picture.side), 0.3)),
  },
  sevenths: {
    draw(pen, { side, count, squares }) {
      if (count * SQUARE < squares.length) return;
      grid(pen, side, 7);
      pen.stroke(squareBounds(0, 0, (side * 4) / 7), pen.palette.accent, 2, [6, 4]);
    },
  },
  before: {
    draw(pen, picture) {
      const earlier = placedSquares(picture).slice(0, -1);
      if (!earlier.length) return;
      const { width, height } = union(earlier);
      const side = Math.max(width, height);
      pen.stroke(squareBounds(0, 0, side), pen.palette.accent, 2, [6, 4]);
      label(pen, `side ${decimal(side)} before`, { x: side / 2, y: side + 12 * pen.view.unit });
    },
  },
  level: {
    draw(pen, picture) {
      const earlier = placedSquares(picture).slice(0, -1);
      if (!earlier.length) return;
      const area = earlier.reduce((sum, { width }) => sum + width ** 2, 0);
      pen.stroke(box(0, area / union(earlier).width, picture.side, 0), pen.palette.data, 3);
    },
  },
  choices: {
    draw(pen, picture) {
      placedSquares(picture).forEach(({ x, y, width }, index) => {
        const name = CHOICES.includes(index + 1) ? (x === y ? "diagonal" : "wall") : index > 5 && "last blow";
        if (name) pen.text(name, pen.x(x + width / 2), pen.y(y + width / 6), { colour: SQUARE_INK });
      });
    },
  },
  oldGaps: {
    draw(pen, picture) {
      const newest = occupiedBricks(picture).at(-1);
      for (const { kind, bounds } of picture.outlines ?? [])
        if (kind === "free" && newest && bounds.width * bounds.height < 0.9 * newest.width * newest.height)
          pen.faded(0.35, () => pen.fill(bounds, pen.palette.data));
    },
  },
};
