/** Puts what the core found in a finished game into words. Each note is true of any game that has its finding. */
import type { Bounds, Level, Review } from "../../core";
import { boundsAt, overlap, type Picture } from "../../model/picture";
import { decimal } from "../../text/numbers";
import type { Callout } from "./callouts";
import { wordsOf } from "../../games/level-words";

const space = (bounds: Bounds | undefined, text: string): Callout | undefined =>
  bounds && { bounds, text, kind: "space" };

function square(picture: Picture, index: number | undefined, text: string): Callout | undefined {
  return index === undefined ? undefined : { bounds: boundsAt(picture.squares, index), text, kind: "square" };
}

/** A gap may be too narrow by less than a pixel, so the numbers get as many digits as it takes to tell them apart. */
function tooNarrow(gap: number, side: number, step: number): string {
  const digits = [3, 4, 5, 6].find((count) => decimal(gap, count) !== decimal(side, count)) ?? 7;
  return `No gap takes a side above ${decimal(gap, digits)}, and square ${step} has side ${decimal(side, digits)}.`;
}

const FINDINGS = {
  brick: ({ slot }) => space(slot?.bounds, "The rest of this brick is wasted."),
  // Beside a pebble the block is not the point.
  block: ({ slot, pebble }) =>
    slot && pebble === undefined ? space(slot.bounds, "The rest of these cells is wasted.") : undefined,
  shelf: ({ shelf }) => space(shelf?.bounds, "The rest of this shelf is wasted."),
  spoilt: ({ spoilt }) => space(spoilt, "The first square spoils this whole brick."),
  pebble: ({ pebble }, picture) => square(picture, pebble, "Your pebble"),
  margin: ({ margin }) => space(margin, "The container is square, so this counts too."),
  freeBrick: ({ freeBrick }) => space(freeBrick, "The largest free brick is too narrow."),
  farthest: ({ farthest }, picture) =>
    square(picture, farthest, `Square ${farthest! + 1} stretches the container to here.`),
  gap({ gap, step }, { growing, squares }) {
    // A gap that the container widened for the square was no obstacle.
    if (gap && overlap(gap.bounds, boundsAt(squares, step - 1))) return undefined;
    if (!gap) return undefined;
    if (!gap.wideEnough)
      return space(gap.bounds, tooNarrow(gap.bounds.width, boundsAt(squares, step - 1).width, step));
    return growing
      ? undefined
      : space(gap.bounds, `Square ${step} would fit here, but this room is kept for other sizes.`);
  },
} satisfies Record<string, (review: Review, picture: Picture) => Callout | undefined>;

export type Finding = keyof typeof FINDINGS;

/** The only note on a game without a star, whose `picture` shows its end. */
export function emptiestMoment({ step }: Review, picture: Picture): Callout[] {
  return step < picture.count ? [square(picture, step - 1, `It was emptiest after square ${step}.`)!] : [];
}

/** The notes on a won game. `picture` shows the moment of the review. */
export function calloutsFor(level: Level, review: Review, picture: Picture): Callout[] {
  return wordsOf(level).findings.flatMap((finding) => FINDINGS[finding](review, picture) ?? []);
}
