import { describeSides, limits, reorderSides, sideValue } from "../core";
import { inPieces, PIECE, type Sliced } from "./pieces";

export const ORDERS = {
  shuffle: "Shuffle",
  increasing: "Sort up",
  decreasing: "Sort down",
  reverse: "Reverse",
} as const;

export type Order = keyof typeof ORDERS;

/** The core puts this many squares in order within a frame or two. */
const FEW = 20_000;
/** Piles of a shuffle, and of a sort for each doubling of the side. */
const PILES = 256;

/** `reorderSides` for `Loader.run`. A long sequence is dealt into piles, which the core orders one at a time. */
export function* reorder(sides: string, order: Order, seed: number): Sliced<string> {
  if (sides.length <= PIECE && describeSides(sides).count <= FEW) return reorderSides(sides, order, seed);
  const pieces: string[] = [];
  for (const share of inPieces(sides, (piece) => pieces.push(reorderSides(piece, "reverse", 0))))
    yield share / 3;
  if (order === "reverse") return pieces.toReversed().join(", ");

  const piles = new Map<number, string[]>();
  const deal = (pile: number, item: string) => piles.get(pile)?.push(item) ?? piles.set(pile, [item]);
  const most = limits().squares;
  let random = seed;
  let dealt = 0;
  for (const [index, piece] of pieces.entries()) {
    for (const item of piece ? piece.split(", ") : []) {
      const [side = "", repeats = 1] = item.split(" x ");
      const count = Number(repeats);
      // Past the limit this throws, with the core's own words.
      if ((dealt += count) > most) describeSides(sides);
      if (order !== "shuffle")
        deal(Math.floor(PILES * Math.log2(Number(side) || sideValue(side).approx)), item);
      else for (let i = 0; i < count; i++) deal((random = next(random)) >>> 24, side);
    }
    yield (1 + index / pieces.length) / 3;
  }

  const ordered: string[] = [];
  for (const [pile, items] of [...piles].toSorted(([a], [b]) => (order === "decreasing" ? b - a : a - b))) {
    ordered.push(reorderSides(items.join(), order, seed * PILES + pile));
    yield (2 + ordered.length / piles.size) / 3;
  }
  return ordered.join(", ");
}

/** A linear congruential generator, whose top bits are the good ones. */
function next(random: number): number {
  return (Math.imul(random, 1664525) + 1013904223) | 0;
}
