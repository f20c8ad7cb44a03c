import { describeSides } from "../core";

/** Work that pauses now and then, giving the share of it that is done. */
export type Sliced<Result> = Generator<number, Result>;

/** About as many characters as the core reads in a few milliseconds. */
export const PIECE = 50_000;

/** Gives a long sequence to `take` in pieces, cut only where one side plainly ends and the next begins. */
export function* inPieces(sides: string, take: (piece: string) => void): Sliced<void> {
  const gap = /(?<=[\ds])[,;\s]+(?=[1-9]|0\.)/g;
  for (let from = 0; from < sides.length;) {
    gap.lastIndex = from + PIECE;
    const to = gap.exec(sides)?.index ?? sides.length;
    const piece = sides.slice(from, to);
    try {
      take(piece);
    } catch (error) {
      // Only the whole text gives a bad side its true position.
      if (!isReadable(piece)) describeSides(sides);
      throw error;
    }
    yield (from = to) / sides.length;
  }
}

function isReadable(sides: string): boolean {
  try {
    return !!describeSides(sides);
  } catch {
    return false;
  }
}
