/** Drawings about shelves in a fixed container: size classes, half-full shelves, and tiles. */
import { ceilingStrips, type Bounds } from "../../core";
import { boundsAt, squareBounds, type Picture } from "../../model/picture";
import {
  around,
  arrow,
  box,
  centreOf,
  grid,
  label,
  placedSquares,
  shade,
  stripe,
  tint,
  type Drawing,
} from "./ink";

/** Half the height of a shelf for class 2, which is also the length of its uncounted end. */
const HALF = 1 / 8;

/** The square that closed the bottom shelf, if the last one did, and the place where that shelf's gap starts. */
function closing(picture: Picture): { square: Bounds; gap: number } | undefined {
  const [square, before] = placedSquares(picture).toReversed();
  return square?.y && before ? { square, gap: before.x + before.width } : undefined;
}

const spareTop = ({ x, y, width }: Bounds) => box(x, y + HALF, width, width - HALF);

export const SHELF_DRAWINGS: Record<string, Drawing> = {
  shelves: {
    draw(pen, picture) {
      const heights = new Map<number, number>();
      for (const { y, height } of placedSquares(picture))
        heights.set(y, Math.max(height, heights.get(y) ?? 0));
      shade(
        pen,
        picture,
        Array.from(heights, ([y, height]) => box(0, y, 1, height)),
      );
    },
  },
  classes: {
    draw(pen) {
      for (let k = 0, top = 1; k < 5; k++, top /= 2) {
        pen.stroke(squareBounds(0, 0, top), pen.palette.accent, 1, [5, 4]);
        if (k < 3) label(pen, `class ${k}`, { x: top * 0.97, y: top * 0.85 }, "right");
      }
    },
  },
  shelf: { draw: (pen) => pen.stroke(box(0, 0, 1, 2 * HALF), pen.palette.ink, 1.5) },
  band: {
    draw(pen) {
      pen.faded(0.55, () => pen.fill(box(0, HALF, 1, HALF), pen.palette.container));
      pen.stroke(box(0, HALF, 1, 0), pen.palette.accent, 1.5, [6, 4]);
    },
  },
  spareTop: {
    draw(pen, picture) {
      const { square } = closing(picture) ?? {};
      if (!square) return;
      pen.stroke(box(1 / 2, 2 * HALF, 1 / 2, 2 * HALF), pen.palette.ink, 1.5);
      stripe(pen, spareTop(square), pen.palette.data);
      label(pen, "spare top →", { x: square.x - 0.02, y: centreOf(spareTop(square)).y }, "right");
    },
  },
  charge: {
    draw(pen, picture) {
      const { square, gap = 0 } = closing(picture) ?? {};
      if (!square) return;
      const onEnd = box(gap, 0, square.width - HALF, square.width);
      stripe(pen, onEnd, pen.palette.data);
      pen.stroke(box(1 - HALF, 0, 0, 2 * HALF), pen.palette.ink, 1.5, [2, 3]);
      arrow(pen, { x: square.x + 0.01, y: centreOf(spareTop(square)).y }, centreOf(onEnd));
      label(pen, "end", { x: 1 - HALF / 2, y: HALF / 2 });
    },
  },
  strips: {
    draw(pen, picture) {
      for (const strip of ceilingStrips()) {
        around(pen, placedSquares(picture), () => pen.fill(strip, pen.hatch(pen.palette.accent)));
        pen.stroke(strip, pen.palette.ink, 2.5, [7, 4]);
      }
    },
  },
  outside: {
    draw: (pen, picture) =>
      around(pen, ceilingStrips(), () =>
        placedSquares(picture).forEach((it) => stripe(pen, it, pen.palette.data)),
      ),
  },
  chessboard: {
    draw(pen, { squares, count, attempt }) {
      // A refused square's tiles count too, so they must look covered.
      if (attempt && Number.isNaN(boundsAt(squares, count - 1).x)) tint(pen, attempt);
      grid(pen, 1, 8);
    },
  },
  halves: { draw: (pen) => pen.stroke(box(0, 1 / 2, 1, 0), pen.palette.accent, 2, [6, 4]) },
  missingTile: {
    draw(pen) {
      const tile = squareBounds(1 / 2, 1 / 2, 1 / 8);
      stripe(pen, tile);
      label(pen, "missing →", { x: tile.x - 0.01, y: centreOf(tile).y }, "right");
    },
  },
  counted: {
    draw(pen, picture, { regions }) {
      const shelves = regions.filter(({ kind }) => kind === "main");
      const withoutEnds = shelves.map(({ name, bounds, fills }) => {
        const end = name === "M4" ? 0 : HALF;
        return { ...bounds, x: bounds.x + (fills === "left" ? end : 0), width: bounds.width - end };
      });
      shade(pen, picture, withoutEnds);
    },
  },
};
