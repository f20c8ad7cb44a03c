/** The values that tell a learning system how a student stands. */
import { countDone, type Standing } from "../assignments/assignment";
import { nudged } from "./suspend-data";

export type Values = Record<string, string>;

/** Neither the score nor the status is ever lowered. */
export function totalOf(standings: Standing[], score: number, earlierStatus: string): Values {
  const status = countDone(standings) === standings.length ? "completed" : "incomplete";
  return {
    "cmi.core.score.min": "0",
    "cmi.core.score.max": "100",
    "cmi.core.score.raw": String(score),
    "cmi.core.lesson_status": ["passed", "completed"].includes(earlierStatus) ? earlierStatus : status,
    // Without this, a system may start the next visit afresh.
    "cmi.core.exit": "suspend",
  };
}

/** An objective for each task, whose score is its stars. */
export function objectivesOf(standings: Standing[]): Values {
  const entries = standings.flatMap(({ task, stars, done, moves }, index) =>
    Object.entries({
      id: task.key,
      "score.min": "0",
      "score.max": task.starred ? "3" : "1",
      "score.raw": String(stars),
      status: done ? "passed" : moves || stars ? "incomplete" : "not attempted",
    }).map(([name, value]) => [`cmi.objectives.${index}.${name}`, value]),
  );
  return Object.fromEntries(entries);
}

function standIn(name: string, value: string): string {
  if (name === "cmi.suspend_data") return nudged(value);
  if (name.endsWith(".id")) return `${value}-`;
  if (name.endsWith("status")) return value === "completed" || value === "passed" ? "incomplete" : value;
  if (name.endsWith("score.raw")) return Number(value) ? (Number(value) - 0.01).toFixed(2) : value;
  return name === "cmi.core.exit" ? "" : value;
}

/**
 * Values that differ from these as little as they can, and never promise more.
 *
 * Moodle commits only what has changed since its last commit, even if that one never arrived, and it may answer "true"
 * without sending anything. So the only way to send a value again is to commit another one first.
 */
export function standInsFor(values: Values): Values {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, standIn(name, value)]));
}
