/** The puzzles: a dozen chosen hands, and one for every seed. */
import { bestPlay, dealPuzzle, puzzleIds, readProblem } from "../core";
import type { Scene } from "../model/scene";
import { winningTry } from "./acts/hands";

/** A win earns one star for this try, and one more for each try that it did not need. */
export const TRIES = 3;

export interface Puzzle {
  /** Its place among the levels of someone's work. That holds every try, so that none can be forgotten. */
  storedId: string;
  /** What the core takes as the problem. */
  problem: string;
  title: string;
  scene: Partial<Scene>;
}

export function chosenPuzzle(id: string): Puzzle {
  if (!puzzleIds().includes(id)) throw new Error(`There is no puzzle “${id.slice(0, 40)}”.`);
  return {
    storedId: `puzzle-${id}`,
    problem: id,
    title: readProblem(id).file.title,
    scene: { mode: "puzzle", level: id },
  };
}

export const chosenPuzzles = (): Puzzle[] => puzzleIds().map(chosenPuzzle);

export function dealtPuzzle(seed: number): Puzzle {
  return {
    storedId: `puzzle-${seed}`,
    problem: dealPuzzle(seed),
    title: `Puzzle ${seed}`,
    scene: { mode: "puzzle", seed },
  };
}

/** The seed of the puzzle of the day is the local date, as in 20270131. */
export const seedOfDay = (day = new Date()): number =>
  day.getFullYear() * 10_000 + (day.getMonth() + 1) * 100 + day.getDate();

export const starsOnTry = (won?: number): number => (won ? Math.max(0, TRIES + 1 - won) : 0);

/** On which try the stored moves win, if they are legal and do. */
export function solvedOn({ problem }: Puzzle, text = ""): number | undefined {
  try {
    return winningTry(problem, text.split(" "));
  } catch {
    return undefined;
  }
}

/** Such as "1 of 12 orders wins". */
export function gradeOf({ problem }: Puzzle): string {
  const { orders, winning } = bestPlay(problem);
  return `${winning} of ${orders} orders ${winning === 1 ? "wins" : "win"}`;
}
