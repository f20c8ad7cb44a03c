/** Drawings about Recursive Shelf's columns and buffers. Debt and credit are true areas, which the core finds. */
import { boundsAt, union } from "../../model/picture";
import { around, arrow, box, centreOf, label, placedSquares, shade, stripe, type Drawing } from "./ink";

/** How many of the least squares of class 3 go to the buffer before the first column opens. */
const HEAD_START = 3;
const FIRST_COLUMN = box(0, 0, 1 / 8, 1 / 4);

export const COLUMN_DRAWINGS: Record<string, Drawing> = {
  main: {
    draw: (pen, picture) =>
      shade(
        pen,
        picture,
        picture.regions!.map(({ bounds }) => bounds),
      ),
  },
  firstColumn: {
    draw(pen) {
      const { view, width, height, palette } = pen;
      const everything = box(view.x, view.y, width * view.unit, height * view.unit);
      around(pen, [FIRST_COLUMN], () => pen.fill(everything, palette.paper));
      pen.stroke(FIRST_COLUMN, palette.ink, 1.5);
      pen.stroke({ ...FIRST_COLUMN, x: FIRST_COLUMN.width / 2, width: 0 }, palette.accent, 1.5, [6, 4]);
    },
  },
  debt: {
    draw(pen, _, { ledger }) {
      for (const piece of ledger.missing) {
        stripe(pen, piece);
        const { width, height } = pen.box(piece);
        if (width < 44 || height < 24) continue;
        const [{ x, y }, { unit }] = [centreOf(piece), pen.view];
        pen.fill(box(x - 20 * unit, y - 10 * unit, 40 * unit, 20 * unit), pen.palette.container);
        label(pen, "debt", { x, y });
      }
    },
  },
  credit: {
    draw(pen, _, { ledger }) {
      for (const square of ledger.paying) {
        pen.fill(square, pen.palette.data);
        pen.stroke(square, pen.palette.container);
      }
      // The word goes over the first payment, which leaves the squares before it to the head start's label.
      const named = ledger.paying[HEAD_START];
      if (named?.y === FIRST_COLUMN.height && pen.box(named).width > 24) {
        const [x, y] = [pen.x(named.x) + 4, pen.y(named.y + named.height) - 12];
        pen.text("credit", x, y, {
          colour: pen.palette.data,
          halo: pen.palette.container,
          align: "left",
          size: 14,
        });
      }
    },
  },
  headStart: {
    draw(pen, { squares }, { ledger: { missing, paying } }) {
      const [newest, first] = [missing.at(-1), paying.slice(0, HEAD_START)];
      // Larger squares make do with a shorter head start, and smaller classes have theirs in A.
      if (!newest || boundsAt(squares, HEAD_START - 1).y !== FIRST_COLUMN.height) return;
      const row = union(first);
      pen.stroke(row, pen.palette.ink, 2.5);
      label(pen, "head start", { x: centreOf(row).x, y: row.y + row.height + 12 * pen.view.unit });
      arrow(
        pen,
        { x: row.x + row.width - row.height / 2, y: row.y },
        { x: newest.x, y: centreOf(newest).y + newest.height / 4 },
      );
    },
  },
  lastBuffer: {
    draw: (pen, picture, { regions }) =>
      shade(pen, picture, [regions.find(({ name }) => name === "B4")!.bounds]),
  },
  firstEnd: {
    draw(pen, picture, { regions }) {
      const { bounds } = regions.find(({ name }) => name === "E1")!;
      // The shelf's last square reaches into the region. Only the strip beyond that square is the buffer.
      const onShelf = placedSquares(picture).filter(({ x, y }) => x < bounds.x && y < bounds.height);
      const left = Math.max(bounds.x, ...onShelf.map(({ x, width }) => x + width));
      const strip = box(left, 0, 1 - left, bounds.height);
      shade(pen, picture, [strip]);
      pen.stroke(strip, pen.palette.accent, 2.5);
    },
  },
};
