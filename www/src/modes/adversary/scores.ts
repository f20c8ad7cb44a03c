/** How scores and stars are written. */
import { sideValue, type Judgement, type Level } from "../../core";

export const starTargets = ({ stars }: Level) => stars.map((target) => sideValue(target).approx);

function written({ goal }: Level, score: number, moreDigits = 0): string {
  return goal === "ratio" || goal === "side"
    ? score.toFixed(2 + moreDigits)
    : `${(100 * score).toFixed(1 + moreDigits)}\u202f%`;
}

/** A number on a level's scale: "21.8 % full", "34.4 %" or "1.33". */
export function showNumber(level: Level, number: number, moreDigits = 0): string {
  return written(level, number, moreDigits) + (level.goal === "density" ? " full" : "");
}

/** A star's mark on the meter, as short as it can be. */
export function showTarget(level: Level, target: number): string {
  return written(level, target).replace(/\.0(?!\d)/, "");
}

/** A game's score. One that misses a star by a hair gets more digits, so that it does not read as a hit. */
export function showScore(level: Level, { score, stars }: Judgement): string {
  if (!score) return level.goal === "refusal" ? "All fit" : "–";
  const missed = starTargets(level)[stars];
  const differs = (more: number) =>
    missed === undefined || written(level, score.approx, more) !== written(level, missed, more);
  return showNumber(level, score.approx, [0, 1, 2, 3].find(differs) ?? 4);
}

export function tally(earned: number[]): string {
  return `★ ${earned.reduce((sum, count) => sum + count)}/${3 * earned.length}`;
}
