import { sideValue, type AlgorithmDetail, type Value } from "../core";
import { clamp } from "../model/clamp";
import type { Recording } from "../runs/recording";
import { friendly } from "../text/numbers";

/** A side that can be sent: its exact text, its size, and a note if it is at or just above a class edge. */
export interface Size {
  text: string;
  approx: number;
  note?: string;
  kind?: "edge" | "hair";
}

/** About how many notches the handle has, unless the class edges alone need more. */
const NOTCHES = 30;

/** Whether a packer gives each square a brick that depends on its size alone. */
export const givesBricks = (algorithm: string) => ["dynamic-brick", "brick"].includes(algorithm);

/** What to say at a class edge, and just above it. */
function notesFor(algorithm: AlgorithmDetail, edge: string): { at: string; above: string } {
  if (givesBricks(algorithm.id))
    return { at: "Just fits its brick.", above: "A hair too large: its brick doubles." };
  // The simplest packers have no size classes, and their edges only change a square's colour.
  return algorithm.guarantee
    ? { at: "The largest side of its size class.", above: "A hair too large: it joins the next size class." }
    : { at: `Exactly ${edge}.`, above: `A hair above ${edge}.` };
}

/** The float is read back from the text, so that a stop equals itself once it is in the field. */
function stopAt({ exact }: Value, note: string, kind: Size["kind"]): Size {
  const text = friendly(exact!).replace(/^1\*/, "");
  return { text, approx: sideValue(text).approx, note, kind };
}

/** The sides on offer: a logarithmic range, with a stop at and just above each class edge. */
export class SizeScale {
  /** Increasing. A side just above the last edge may be out of range. */
  readonly edges: { at: Size; above?: Size }[];
  /** The sides of all edges, in one increasing list. */
  readonly stops: Size[];
  /** Where the handle snaps, in increasing order: the stops, both ends, and round sides between them. */
  readonly notches: Size[];

  constructor(
    readonly smallest: number,
    readonly largest: number,
    { timeline, algorithm }: Recording,
  ) {
    this.edges = timeline.nextEdges(smallest, largest).map((edge) => {
      const notes = notesFor(algorithm, edge.at.exact!);
      const [at, above] = [stopAt(edge.at, notes.at, "edge"), stopAt(edge.above, notes.above, "hair")];
      return { at, above: above.approx <= largest ? above : undefined };
    });
    this.stops = this.edges.flatMap(({ at, above }) => (above ? [at, above] : [at]));
    this.notches = [...this.stops, ...this.roundSides()].toSorted((a, b) => a.approx - b.approx);
  }

  private roundSides(): Size[] {
    const steps = Math.max(10, NOTCHES - this.stops.length);
    const between = Array.from({ length: steps - 1 }, (_, index) =>
      Number(this.sideAt((index + 1) / steps).toPrecision(2)),
    );
    return [...new Set([this.smallest, ...between, this.largest])]
      .filter((side) => side >= this.smallest && side <= this.largest)
      .filter((side) => this.stops.every((stop) => Math.abs(stop.approx / side - 1) > 0.01))
      .map((approx) => ({ text: String(approx), approx }));
  }

  /** The index of the notch that is nearest to a side. */
  notchOf(side: number): number {
    const distances = this.notches.map(({ approx }) => Math.abs(approx - side));
    return distances.indexOf(Math.min(...distances));
  }

  /** From 0 to 1 along the range. */
  private position(side: number): number {
    return clamp(Math.log(side / this.smallest) / Math.log(this.largest / this.smallest) || 0, 0, 1);
  }

  private sideAt(position: number): number {
    return this.smallest * (this.largest / this.smallest) ** position;
  }

  /** A short decimal near `side`; or, within `reach` of an edge along the range, the stop on that side of it. */
  near(side: number, reach: number): Size {
    const inside = clamp(side, this.smallest, this.largest);
    const distance = (stop: Size) => Math.abs(this.position(stop.approx) - this.position(inside));
    const edge = this.edges.toSorted((a, b) => distance(a.at) - distance(b.at))[0];
    if (edge && distance(edge.at) < reach)
      return inside <= edge.at.approx ? edge.at : (edge.above ?? edge.at);
    const approx = clamp(Number(inside.toPrecision(3)), this.smallest, this.largest);
    return { text: String(approx), approx };
  }
}

/** The next of some increasing sizes above (1) or below (−1) a side. */
export function sizeBeside(sizes: Size[], side: number, direction: number): Size | undefined {
  return direction > 0
    ? sizes.find(({ approx }) => approx > side)
    : sizes.findLast(({ approx }) => approx < side);
}
