/** The levels, and the visitor's best game of each. */
import { beats, judgeLevel, levelAt, type Level } from "../core";
import type { Work } from "../model/work";
import { ownWork } from "../storage/owner";

let known: Level[] | undefined;

export function allLevels(): Level[] {
  if (!known) {
    known = [];
    for (let level; (level = levelAt(known.length));) known.push(level);
  }
  return known;
}

export function findLevel(id: string): Level {
  const found = allLevels().find((level) => level.id === id);
  if (found) return found;
  throw new Error(`There is no level “${id.slice(0, 40)}”.`);
}

/** The level's place in the campaign, from 1. */
export const numberOf = (level: Level) => allLevels().indexOf(level) + 1;

/** An extra level is listed last, and the way through the campaign leaves it out. */
export const isExtra = ({ file }: Level) => file.chapter === "Extra";

export const levelAfter = (level: Level) =>
  allLevels()
    .slice(numberOf(level))
    .find((later) => !isExtra(later));

/** The first level without a star, the extra ones aside. If there is none, the campaign is won. */
export const firstUnwon = () => allLevels().find((level, index) => !isExtra(level) && !starsEarned()[index]);

/** The stored moves, or none if they are not a legal game. */
export function bestMoves({ id }: Level, work = ownWork()): string {
  try {
    return judgeLevel(id, work.levels[id] ?? "").moves;
  } catch {
    return "";
  }
}

let judged: { levels: string; stars: number[] } | undefined;

/** The stars of each level, in order. They are judged again only when the stored games have changed. */
export function starsEarned(): number[] {
  const levels = JSON.stringify(ownWork().levels);
  if (judged?.levels !== levels)
    judged = { levels, stars: allLevels().map((level) => judgeLevel(level.id, bestMoves(level)).stars) };
  return judged.stars;
}

/** Keeps the moves if they are the best so far. The first try is kept even if it has no score. */
export function keepIfBest(work: Work, level: Level, moves: string): void {
  const best = bestMoves(level, work);
  if (moves && (!best || beats(level.id, moves, best))) work.levels[level.id] = moves;
}

/** The whole sequence of a game. */
export function withOpening({ opening }: Level, moves: string): string {
  return [opening, moves].filter(Boolean).join(", ");
}
