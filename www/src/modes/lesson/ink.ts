/** The few marks from which lessons make their drawings. Positions are in the world, and sizes of text in pixels. */
import type { Bounds, LedgerView, Region } from "../../core";
import { boundsAt, type Picture, type Point } from "../../model/picture";
import { PALETTES, SQUARE_INK } from "../../stage/palette";
import type { Pen } from "../../stage/pen";

/** What a drawing may use of the run, beyond its picture. */
export interface Unseen {
  /** All regions, also those that the page hides. */
  regions: Region[];
  ledger: LedgerView;
}

/** An argument, drawn over a picture. */
export interface Drawing {
  draw(pen: Pen, picture: Picture, run: Unseen): void;
  /** What must be in view besides the picture. */
  needs?(picture: Picture): Bounds | undefined;
}

export const box = (x: number, y: number, width: number, height: number): Bounds => ({ x, y, width, height });

export const centreOf = ({ x, y, width, height }: Bounds): Point => ({ x: x + width / 2, y: y + height / 2 });

/** The squares in view, without the refused one. */
export function placedSquares({ squares, count }: Picture): Bounds[] {
  const all = Array.from({ length: count }, (_, index) => boundsAt(squares, index));
  return all.filter(({ x }) => !Number.isNaN(x));
}

/** Draws everywhere but in `holes`, which must not overlap. */
export function around(pen: Pen, holes: Bounds[], draw: () => void): void {
  const outside = new Path2D();
  outside.rect(0, 0, pen.width, pen.height);
  for (const { x, y, width, height } of holes.map((hole) => pen.box(hole))) outside.rect(x, y, width, height);
  pen.context.save();
  pen.context.clip(outside, "evenodd");
  draw();
  pen.context.restore();
}

export function tint(pen: Pen, bounds: Bounds, strength = 0.17): void {
  pen.faded(strength, () => pen.fill(bounds, pen.palette.accent));
}

/** Tints areas as if behind the squares, whose colours tell their class. */
export function shade(pen: Pen, picture: Picture, areas: Bounds[]): void {
  around(pen, placedSquares(picture), () => areas.forEach((area) => tint(pen, area)));
  for (const area of areas) pen.stroke(area, pen.palette.accent);
}

/** Marks an area that is missing. In the colour of credit, it marks one that is counted somewhere else. */
export function stripe(pen: Pen, bounds: Bounds, colour = pen.palette.accent): void {
  pen.faded(0.7, () => pen.fill(bounds, pen.palette.container));
  pen.fill(bounds, pen.hatch(colour));
  pen.stroke(bounds, colour, 1.5);
}

/** Numbers each square below and left of its middle, which drawings cross. `within` leaves out those beyond it. */
export function numberAside(pen: Pen, picture: Picture, within?: Bounds): void {
  const lettering = { colour: SQUARE_INK, halo: PALETTES.light.container, size: 15, italic: true };
  placedSquares(picture).forEach(({ x, y, width }, index) => {
    if (within && (x >= within.x + within.width || y >= within.y + within.height)) return;
    pen.text(`#${index + 1}`, pen.x(x + 0.25 * width), pen.y(y + 0.35 * width), lettering);
  });
}

export function label(pen: Pen, text: string, { x, y }: Point, align?: CanvasTextAlign): void {
  const { accent: colour, container: halo } = pen.palette;
  pen.text(text, pen.x(x), pen.y(y), {
    colour,
    halo,
    align,
    size: Math.min(pen.width, pen.height) < 380 ? 12 : 15,
  });
}

export function disc(pen: Pen, { x, y }: Point, radius: number): void {
  const { context } = pen;
  context.fillStyle = pen.palette.accent;
  context.beginPath();
  context.arc(pen.x(x), pen.y(y), radius, 0, 2 * Math.PI);
  context.fill();
}

/** A letter or number on a disc. */
export function badge(pen: Pen, text: string, at: Point, radius = 13): void {
  disc(pen, at, radius);
  pen.text(text, pen.x(at.x), pen.y(at.y) + 1, { colour: pen.palette.container, size: 15 });
}

export function arrow(pen: Pen, from: Point, to: Point): void {
  const { context } = pen;
  const [x, y] = [pen.x(to.x), pen.y(to.y)];
  const angle = Math.atan2(y - pen.y(from.y), x - pen.x(from.x));
  Object.assign(context, { strokeStyle: pen.palette.ink, lineWidth: 2 });
  context.beginPath();
  context.moveTo(pen.x(from.x), pen.y(from.y));
  context.lineTo(x, y);
  for (const turn of [-0.45, 0.45]) {
    context.moveTo(x - 10 * Math.cos(angle + turn), y - 10 * Math.sin(angle + turn));
    context.lineTo(x, y);
  }
  context.stroke();
}

/** Divides a square at the origin into `count` by `count` cells. */
export function grid(pen: Pen, side: number, count: number): void {
  pen.faded(0.3, () => {
    for (let line = 1; line < count; line++) {
      pen.stroke(box((line * side) / count, 0, 0, side), pen.palette.ink);
      pen.stroke(box(0, (line * side) / count, side, 0), pen.palette.ink);
    }
  });
}
