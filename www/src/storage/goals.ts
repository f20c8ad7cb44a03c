/** The best run at each goal for code, in the section `goals` of someone's work. It is what a hand-in holds. */
import { DEFAULT_SEED } from "../gauntlet/challenge";
import type { Report } from "../gauntlet/types";
import { fieldsOf, parsed, type Work } from "../model/work";

export interface GoalRun {
  code: string;
  seed: number;
  /** Only if the run fell short: its score, or −1 after a fault. Marking runs the code again, and ignores this. */
  missed?: number;
}

export function readGoalRun(text: string | undefined): GoalRun | undefined {
  const { code, seed, missed } = fieldsOf(parsed(text));
  if (typeof code !== "string" || typeof seed !== "number" || seed !== seed >>> 0) return undefined;
  return typeof missed === "number" ? { code, seed, missed } : { code, seed };
}

export function isReached(work: Work, goal: string): boolean {
  const run = readGoalRun(work.goals[goal]);
  return !!run && run.missed === undefined;
}

/** Reaching the goal counts most, then having the usual seed, and then the score of a miss. */
export function compareRuns(one: GoalRun, other: GoalRun): number {
  const ranks = ({ missed, seed }: GoalRun) => [
    Number(missed === undefined),
    Number(seed === DEFAULT_SEED),
    missed ?? 0,
  ];
  const theirs = ranks(other);
  return (
    ranks(one)
      .map((rank, index) => rank - theirs[index]!)
      .find(Boolean) ?? 0
  );
}

/** Keeps a run for each goal that it reached, and for the goal `tried` in any case, unless an earlier one was better. */
export function keepRun(work: Work, { goals, seed, worst }: Report, code: string, tried?: string): void {
  for (const id of tried ? [...goals, tried] : goals) {
    const run = goals.includes(id) ? { code, seed } : { code, seed, missed: worst?.score ?? -1 };
    const earlier = readGoalRun(work.goals[id]);
    if (!earlier || compareRuns(run, earlier) >= 0) work.goals[id] = JSON.stringify(run);
  }
}
