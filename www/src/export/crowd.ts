/** Squares too many to draw one by one become shading: a grid of cells, each as dark as it is full. */
import type { Shape } from "./drawing";
import type { Sheet } from "./sheet";

const TONES = 4;

export interface Tile {
  shape: Shape;
  sizeClass: number;
  opacity: number;
}

/** Calls its argument for each square to shade. */
type Crowd = (visit: (shape: Shape, sizeClass: number) => void) => void;

/** At most `most` rectangles, on the finest grid that allows it. */
export function shade(sheet: Sheet, crowd: Crowd, most: number): Tile[] {
  // A fuller budget is worth a finer start; each miss costs one more pass over the squares.
  for (let cell = most > 10_000 ? 1 : 2; ; cell *= 2) {
    const tiles = shadeOnGrid(sheet, crowd, cell);
    if (tiles.length <= most) return tiles;
  }
}

function shadeOnGrid({ corner, width, height }: Sheet, crowd: Crowd, cell: number): Tile[] {
  const columns = Math.ceil(width / cell) + 1;
  const covered = new Float32Array(columns * (Math.ceil(height / cell) + 1));
  const classes = new Int16Array(covered.length);
  crowd(([x1, y1, x2, y2], sizeClass) => {
    const [left, right] = [(x1 - corner.x) / cell, (x2 - corner.x) / cell];
    const [top, bottom] = [(y1 - corner.y) / cell, (y2 - corner.y) / cell];
    for (let row = Math.floor(top); row < bottom; row++) {
      for (let column = Math.floor(left); column < right; column++) {
        const at = row * columns + column;
        covered[at]! += overlap(column, left, right) * overlap(row, top, bottom);
        classes[at] = sizeClass;
      }
    }
  });

  const tiles: Tile[] = [];
  let run: Tile | undefined;
  covered.forEach((share, at) => {
    const opacity = Math.round(Math.min(share, 1) * TONES) / TONES;
    const x = corner.x + (at % columns) * cell;
    const y = corner.y + Math.floor(at / columns) * cell;
    const right = Math.min(x + cell, corner.x + width);
    const bottom = Math.min(y + cell, corner.y + height);
    // The spare last column is empty, so no run goes on into the next row.
    if (!opacity) run = undefined;
    else if (run?.opacity === opacity && run.sizeClass === classes[at]) run.shape[2] = right;
    else tiles.push((run = { shape: [x, y, right, bottom], sizeClass: classes[at]!, opacity }));
  });
  return tiles;
}

const overlap = (cell: number, from: number, to: number) => Math.min(cell + 1, to) - Math.max(cell, from);
