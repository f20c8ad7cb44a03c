/** Marks goals for code, by running each student's packer again. */
import { readCode } from "../assignments/goals";
import { verdictOn, type Task, type Verdict } from "../assignments/task";
import { DEFAULT_SEED } from "../gauntlet/challenge";
import { GOALS } from "../gauntlet/goals";
import type { Challenge, Report } from "../gauntlet/types";
import { percent } from "../text/numbers";
import type { Row } from "./marks";

function challengeOf({ id }: Task, moves: string): Challenge {
  const { code: source, seed } = readCode(moves);
  return { source, seed, container: GOALS.find((goal) => goal.id === id)!.container, rivals: false };
}

/** What marking needs of a report. */
export interface Outcome {
  fault?: string;
  score?: number;
  goals: string[];
  seed: number;
}

function verdictFrom({ fault, score = 0, goals, seed }: Outcome, { id }: Task): Verdict {
  if (fault !== undefined) return { stars: 0, result: fault, illegal: true };
  const stars = Number(goals.includes(id));
  const result = `${stars ? "Reached" : "Not reached"}: ${percent(score)}`;
  const remark = seed === DEFAULT_SEED ? undefined : `It was run with the student’s own seed, ${seed}.`;
  return { stars, result, score: 100 * score, remark };
}

/** The runs of a class's code. Code that serves several goals, or several students, runs once. */
export class CodeRuns {
  /** `outcomes` are by their challenges, as JSON. */
  constructor(readonly outcomes = new Map<string, Outcome>()) {}

  /** For marking: a goal has no verdict until its code has run here. */
  judge = (task: Task, moves: string): Verdict | undefined => {
    const verdict = verdictOn(task, moves);
    if (task.section !== "goals" || verdict.illegal) return verdict;
    const outcome = this.outcomes.get(JSON.stringify(challengeOf(task, moves)));
    return outcome && verdictFrom(outcome, task);
  };

  /** The runs that these marks still wait for. */
  waiting(rows: Row[]): Challenge[] {
    const unjudged = rows.flatMap(({ standings }) =>
      standings.filter(({ moves, verdict }) => moves && !verdict),
    );
    const challenges = unjudged.map(({ task, moves }) => challengeOf(task, moves!));
    return [...new Map(challenges.map((challenge) => [JSON.stringify(challenge), challenge])).values()];
  }

  record(challenge: Challenge, { fault, worst, goals, seed }: Report): void {
    this.outcomes.set(JSON.stringify(challenge), { fault: fault?.message, score: worst?.score, goals, seed });
  }
}
