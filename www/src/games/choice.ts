/** The next move: as the player has written it, and as it is sent. */
import { shrinkingSides, sideValue, type Value } from "../core";
import { oneNumber } from "../parts/part";
import { friendly } from "../text/numbers";
import type { SizeScale } from "./size-scale";

/** The texts in the fields. */
export interface Draft {
  side: string;
  count: string;
  /** In a level that takes a pattern: each side is this times the one before. */
  factor?: string;
}

export interface Choice {
  /** The first side, and its size. */
  side: string;
  approx: number;
  count: number;
  factor?: string;
}

/** Throws, naming the fault, unless the draft is a move of at most `most` squares. */
export function readDraft(draft: Draft, most: number): Choice {
  const side = oneNumber(draft.side);
  const { approx } = sideValue(side);
  const count = most > 1 ? Number(draft.count) : 1;
  if (!Number.isSafeInteger(count) || count < 1 || count > most)
    throw new Error(`The count must be a whole number from 1${most < Infinity ? ` to ${most}` : ""}.`);
  const factor = count > 1 && draft.factor !== undefined ? oneNumber(draft.factor) : undefined;
  return { side, approx, count, factor };
}

/** The sides of a choice, as the core reads them. Throws on a bad factor. */
export function sidesOf({ side, count, factor }: Choice): string {
  if (factor === undefined) return count > 1 ? `${side} x ${count}` : side;
  return shrinkingSides(side, factor, count)
    .map(({ exact }) => exact)
    .join(", ");
}

/** The side to offer after `last`: the next of the draft's pattern while that is in range, and else the same again. */
export function sequelOf(last: Value, { factor = "1" }: Draft, scale: SizeScale): string {
  const same = friendly(last.exact!);
  try {
    const wanted = last.approx * sideValue(oneNumber(factor)).approx;
    // A short decimal reads better than the exact product, but a hair above a tick must stay there.
    const next = scale.near(wanted, 1e-4);
    return wanted >= scale.smallest && Math.max(wanted, next.approx) < last.approx ? next.text : same;
  } catch {
    return same;
  }
}
