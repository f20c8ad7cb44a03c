/**
 * Makes the Code tab's goals into tasks that a teacher can set. For such a task, the "moves" are the code and the
 * seed of the best run. Judging code takes seconds, and happens only on request. So a student's own list of
 * tasks trusts the stored record, and only marking runs the code again.
 */
import type { Goal } from "../gauntlet/types";
import { compareRuns, readGoalRun, type GoalRun } from "../storage/goals";
import type { Task } from "./task";

export function readCode(moves: string): GoalRun {
  const run = readGoalRun(moves);
  if (!run) throw new Error("The record of its code is damaged.");
  return run;
}

export function goalTask({ id, title, container, target }: Goal): Task {
  const scene = { mode: "code", level: id } as const;
  const demand = {
    fixed: `refuses no square until ${target} of a fixed container’s area is offered`,
    growing: `keeps a growing container at least ${target} full`,
  }[container];
  return {
    key: `goal.${id}`,
    label: `Code, ${container} container`,
    title,
    brief: `Write a packer that ${target === "0" ? "breaks no rule, whatever squares it is sent" : demand}.`,
    starred: false,
    unit: "% at worst",
    section: "goals",
    id,
    scene,
    replay: (moves) => ({ ...scene, code: readCode(moves).code, seed: readCode(moves).seed }),
    judge: (moves) =>
      readCode(moves).missed === undefined
        ? { stars: 1, result: "Reached" }
        : { stars: 0, result: "Not reached" },
    beats: (moves, others) => compareRuns(readCode(moves), readCode(others)) > 0,
  };
}
