/** Drawings about Dynamic Staircase: the trick that it survives, its sizes of block, and its unit of area. */
import { boardOf, cellLines } from "../../model/grid";
import { boundsAt, squareBounds } from "../../model/picture";
import { box, centreOf, disc, label, type Drawing } from "./ink";

export const STAIRCASE_DRAWINGS: Record<string, Drawing> = {
  pebble: {
    // The pebble's name stands outside the wall, since the boulder may lie on any other side of it.
    needs: () => box(-0.6, 0, 0.6, 1),
    draw(pen, { squares, count }) {
      const pebble = boundsAt(squares, 0);
      const { unit } = pen.view;
      if (!count) return;
      pen.ringIfTiny(pebble);
      label(pen, "pebble", { x: -12 * unit, y: Math.max(pebble.height / 2, 6 * unit) }, "right");
    },
  },
  diagonal: {
    draw(pen, { reasoning }) {
      if (!reasoning) return;
      const { context, palette } = pen;
      const { width, height } = boardOf(reasoning.grid);
      const end = Math.max(width, height);
      Object.assign(context, { strokeStyle: palette.accent, lineWidth: 2 });
      context.beginPath();
      context.moveTo(pen.x(0), pen.y(0));
      context.lineTo(pen.x(end), pen.y(end));
      context.stroke();
      // The square hides the grid, whose lines are the point here.
      pen.faded(0.3, () => cellLines(reasoning.grid).forEach((line) => pen.stroke(line, palette.ink)));
    },
  },
  crossings: {
    draw(pen, { reasoning }) {
      if (!reasoning) return;
      const { cellWidth, cellHeight, columns, rows } = reasoning.grid;
      const { width, height } = boardOf(reasoning.grid);
      const gap = 11 * pen.view.unit;
      // The numbers run along the top of the board, and on down its right edge.
      for (let line = 1; line <= columns + rows; line++) {
        const upright = line <= columns;
        const at = upright ? line * cellWidth : (columns + rows + 1 - line) * cellHeight;
        disc(pen, { x: at, y: at }, 3.5);
        label(
          pen,
          String(line),
          upright ? { x: at, y: height + gap } : { x: width + 1.3 * gap, y: at - gap / 2 },
        );
      }
    },
  },
  coin: {
    // Its name stands over the board.
    needs: ({ reasoning }) => reasoning && squareBounds(0, 0, 1.1 * boardOf(reasoning.grid).height),
    draw(pen, { reasoning }) {
      if (!reasoning) return;
      const { cellWidth, cellHeight } = reasoning.grid;
      const { width, height } = boardOf(reasoning.grid);
      const coin = squareBounds(width - cellWidth, height - cellHeight, Math.max(cellWidth, cellHeight) / 2);
      pen.fill(coin, pen.palette.data);
      label(pen, "1 coin", { x: centreOf(coin).x, y: height + 10 * pen.view.unit });
    },
  },
};
