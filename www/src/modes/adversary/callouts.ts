/** Short notes that lie over a stage and point at parts of its picture. Each finds itself a free place nearby. */
import { html, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { Bounds } from "../../core";
import { clamp } from "../../model/clamp";
import type { Point } from "../../model/picture";
import { define, Part } from "../../parts/part";
import type { Pen } from "../../stage/pen";
import css from "./callouts.css";

export interface Callout {
  text: string;
  bounds: Bounds;
  /** Empty space is tinted. A square is only outlined. */
  kind: "space" | "square";
}

/** The pixels between a note and its target that are tried, each in so many directions. */
const DISTANCES = [10, 28, 55, 90, 140, 200];
const DIRECTIONS = 16;
/** Pixels that a note keeps from the stage's edges, and from a line. */
const EDGE = 6;

const centreOf = ({ x, y, width, height }: Bounds): Point => ({ x: x + width / 2, y: y + height / 2 });

function nearestIn({ x, y, width, height }: Bounds, point: Point): Point {
  return { x: clamp(point.x, x, x + width), y: clamp(point.y, y, y + height) };
}

/** The area that two boxes share, when one is given a small margin. */
function overlap(a: Bounds, b: Bounds, margin = 3): number {
  const across = Math.min(a.x + a.width + margin, b.x + b.width) - Math.max(a.x - margin, b.x);
  const down = Math.min(a.y + a.height + margin, b.y + b.height) - Math.max(a.y - margin, b.y);
  return Math.max(across, 0) * Math.max(down, 0);
}

/** The four edges of a box as thin strips, for a note to keep clear of. */
export function edgesOf({ x, y, width, height }: Bounds): Bounds[] {
  return [
    ...[y, y + height].map((at) => ({ x, y: at - EDGE, width, height: 2 * EDGE })),
    ...[x, x + width].map((at) => ({ x: at - EDGE, y, width: 2 * EDGE, height })),
  ];
}

/** The ends of the line from a note to its target. They meet if the note lies on the target. */
function leader(note: Bounds, target: Bounds): [Point, Point] {
  const end = nearestIn(target, centreOf(note));
  return [nearestIn(note, end), end];
}

/** The place within `room` that is nearest to the target, among those that cover least. All are in pixels. */
function findPlace(size: Bounds, target: Bounds, room: Bounds, covers: (place: Bounds) => number): Bounds {
  const { width, height } = size;
  const centre = centreOf(target);
  const around = DISTANCES.flatMap((distance) =>
    Array.from({ length: DIRECTIONS }, (_, turn) => {
      const angle = (2 * Math.PI * turn) / DIRECTIONS;
      const [across, down] = [Math.cos(angle), Math.sin(angle)].map((part) => clamp(1.5 * part, -1, 1));
      return {
        x: centre.x + across! * ((target.width + width) / 2 + distance),
        y: centre.y + down! * ((target.height + height) / 2 + distance),
      };
    }),
  );
  const inside = [0, 0.25, -0.25].flatMap((down) =>
    [0, 0.25, -0.25].map((across) => ({
      x: centre.x + across * target.width,
      y: centre.y + down * target.height,
    })),
  );
  const roomy = target.width > 0.7 * width && target.width * target.height > 2.5 * width * height;
  const places = [...(roomy ? inside : []), ...around].map(({ x, y }) => {
    const place = {
      x: clamp(x - width / 2, room.x, room.x + room.width - width),
      y: clamp(y - height / 2, room.y, room.y + room.height - height),
      width,
      height,
    };
    const [from, to] = leader(place, target);
    const hidesTarget = roomy ? 0 : overlap(place, target, 8) / 4;
    return { place, cost: covers(place) + hidesTarget + Math.hypot(from.x - to.x, from.y - to.y) };
  });
  return places.reduce((best, next) => (next.cost < best.cost ? next : best)).place;
}

/** Tints `bounds`, but for the squares in it, which are in pixels. */
function tintAround(pen: Pen, bounds: Bounds, squares: Bounds[]): void {
  const { context } = pen;
  context.save();
  context.beginPath();
  context.rect(0, 0, pen.width, pen.height);
  for (const { x, y, width, height } of squares) context.rect(x, y, width, height);
  context.clip("evenodd");
  pen.faded(0.16, () => pen.fill(bounds, pen.palette.accent));
  context.restore();
}

function markTarget(pen: Pen, { kind, bounds }: Callout, squares: Bounds[]): void {
  if (kind === "space") tintAround(pen, bounds, squares);
  pen.stroke(bounds, pen.palette.accent, kind === "space" ? 1.5 : 2.5);
}

export const noteLetter = (index: number) => String.fromCharCode(97 + index);

/** On paper each target gets a letter, and its note stands in the caption. */
export function letterTargets(pen: Pen, callouts: Callout[], squares: Bounds[]): void {
  const { accent, paper } = pen.palette;
  for (const callout of callouts) markTarget(pen, callout, squares);
  callouts.forEach(({ bounds }, index) => {
    const { x, y, width } = pen.box(bounds);
    pen.text(`(${noteLetter(index)})`, x + width - 13, y + 12, { colour: accent, halo: paper, size: 14 });
  });
}

/** Put it in the `.figure` that starts with the stage, and call `follow` from the stage's overlay. */
export class Callouts extends Part {
  @property({ attribute: false }) callouts: Callout[] = [];

  /** Draws the marks and places the notes, clear of the squares and of other things. Both are in pixels. */
  follow(pen: Pen, squares: Bounds[], others: Bounds[]): void {
    const { context } = pen;
    const room = { x: EDGE, y: EDGE, width: pen.width - 2 * EDGE, height: pen.height - 2 * EDGE };
    const targets = this.callouts.map(({ bounds }) => pen.box(bounds));
    const taken = [...squares, ...others, ...targets.flatMap(edgesOf)];
    const placed = this.controls();
    const total = (place: Bounds, boxes: Bounds[]) =>
      boxes.reduce((sum, box) => sum + overlap(place, box), 0);

    this.querySelectorAll("p").forEach((note, index) => {
      const [callout, target] = [this.callouts[index], targets[index]];
      if (!callout || !target) return;
      const rivals = targets.filter((other) => other !== target);
      const size = { x: 0, y: 0, width: note.offsetWidth, height: note.offsetHeight };
      const covers = (place: Bounds) =>
        20 * total(place, placed) + total(place, taken) + total(place, rivals) / 20;
      const place = findPlace(size, target, room, covers);
      placed.push(place);
      note.style.cssText = `left:${Math.round(place.x)}px;top:${Math.round(place.y)}px`;

      markTarget(pen, callout, squares);
      const [from, to] = leader(place, target);
      context.beginPath();
      context.moveTo(from.x, from.y);
      context.lineTo(to.x, to.y);
      context.lineWidth = 1.5;
      context.stroke();
    });
    this.classList.add("placed");
  }

  /** The pixels of the buttons and the legend that lie over the stage. */
  private controls(): Bounds[] {
    const parts = this.closest(".figure")!.querySelectorAll<HTMLElement>(".zoom, .moves, .legend");
    return [...parts].map((part) => ({
      x: part.offsetLeft,
      y: part.offsetTop,
      width: part.offsetWidth,
      height: part.offsetHeight,
    }));
  }

  /** Hides the notes until the next `follow`. */
  wait(): void {
    this.classList.remove("placed");
  }

  protected override render(): TemplateResult[] {
    return this.callouts.map(({ text }) => html`<p>${text}</p>`);
  }
}

define("squarely-callouts", Callouts, css);
