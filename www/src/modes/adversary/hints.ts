/** What the packer says during play: the goal, and then on request a nudge, a preview, and nearly the answer. */
import type { Level } from "../../core";
import { wordsOf } from "../../games/level-words";

export const FREE_GOAL = "Send squares that leave the packer's container as empty as you can.";
/** What the button offers after this many hints. */
export const HINT_BUTTONS = ["Hint", "Next hint", "Last hint", "Hide hints"];
/** From this many hints on, the place and the score of a move show before it is sent. */
export const PREVIEW_HINT = 2;

export function lineAfter(hints: number, level: Level): string {
  const { goal, nudge, clue, answer } = wordsOf(level);
  return [goal, nudge, clue ?? "You now see the place and the score before you send.", answer][hints]!;
}
