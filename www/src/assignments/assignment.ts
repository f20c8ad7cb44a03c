/**
 * An assignment is a title and a list of tasks, written as one line that a link can carry:
 *
 *     1/Week 3/lesson.online,level.clones*2,game.side/end
 *
 * The 1 is the version, `*2` asks for two stars, and `end` shows that nothing was cut off. A note to the students
 * may follow the tasks, after a semicolon.
 */
import type { Work } from "../model/work";
import { findTask } from "./catalogue";
import { verdictOn, type Task, type Verdict } from "./task";

const VERSION = 1;
export const LONGEST_TITLE = 100;
export const LONGEST_NOTE = 500;
/** Their stars must always fit in the data that a learning system keeps. */
const MOST_TASKS = 60;

export interface SetTask {
  task: Task;
  /** The stars with which the task is done. */
  needs: number;
}

export interface Assignment {
  /** It may be empty; `titleOf` never is. */
  title: string;
  tasks: SetTask[];
  /** The teacher's words to the students, which may have several lines. */
  note?: string;
}

export const titleOf = ({ title }: Assignment): string => plainLine(title, LONGEST_TITLE) || "Square packing";

/** A title or a name on one line, without the characters that XML forbids or that reorder the text around them. */
export function plainLine(text: string, longest: number): string {
  const line = text.normalize().replace(/[\s\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]+/gu, " ");
  return Array.from(line.trim()).slice(0, longest).join("").trim();
}

function plainNote(text: string): string {
  const lines = text.split("\n").map((line) => plainLine(line, LONGEST_NOTE));
  return Array.from(lines.filter(Boolean).join("\n")).slice(0, LONGEST_NOTE).join("").trim();
}

export function writeAssignment({ title, tasks, note = "" }: Assignment): string {
  const keys = tasks.map(({ task, needs }) => (needs > 1 ? `${task.key}*${needs}` : task.key));
  const escaped = plainNote(note).replace(/[%/\n]/g, encodeURIComponent);
  return `${VERSION}/${plainLine(title, LONGEST_TITLE)}/${keys.join()}${escaped && `;${escaped}`}/end`;
}

/** An assignment's text without its note. A new due date must not make it another assignment. */
export const withoutNote = (text: string): string => text.replace(/;[^/]*\/end$/, "/end");

export const identityOf = (assignment: Assignment): string => withoutNote(writeAssignment(assignment));

/** Throws, naming the cause, if the text is no assignment. */
export function readAssignment(text: string): Assignment {
  const version = /^(\d{1,9})\//.exec(text)?.[1];
  if (Number(version) > VERSION)
    throw new Error(`This assignment was made by a newer Squarely (assignment version ${version}).`);
  const [, title, list, escaped = ""] = /^1\/(.*)\/([^/;]*)(?:;([^/]*))?\/end$/s.exec(text) ?? [];
  if (list === undefined) throw new Error("This assignment is damaged. It may have been cut short.");
  const entries = list ? list.split(",") : [];
  if (entries.length > MOST_TASKS) throw new Error(`An assignment may have at most ${MOST_TASKS} tasks.`);
  const tasks = entries.map(readTask);
  if (new Set(tasks.map(({ task }) => task.key)).size < tasks.length)
    throw new Error("This assignment is damaged. It has a task twice.");
  const note = plainNote(escaped.replace(/%(25|2F|0A)/g, decodeURIComponent));
  return { title: plainLine(title!, LONGEST_TITLE), tasks, note };
}

function readTask(entry: string): SetTask {
  const [, key = "", stars = "1"] = /^(.*?)(?:\*([123]))?$/s.exec(entry)!;
  const task = findTask(key);
  if (task && (task.starred || stars === "1")) return { task, needs: Number(stars) };
  throw new Error(`This assignment has a task “${entry.slice(0, 40)}” that this Squarely does not know.`);
}

/** How a student stands in one task. */
export interface Standing extends SetTask {
  /** Their best game, and the core's verdict on it. */
  moves?: string;
  verdict?: Verdict;
  stars: number;
  done: boolean;
}

export function standingIn(set: SetTask, moves?: string, verdict?: Verdict, credited = 0): Standing {
  const stars = Math.max(verdict?.stars ?? 0, credited);
  return { ...set, moves, verdict, stars, done: stars >= set.needs };
}

/** How someone stands. `credit` has the stars, by task, that a learning system remembers without the moves. */
export function standingsOf({ tasks }: Assignment, work: Work, credit?: Map<string, number>): Standing[] {
  return tasks.map((set) => {
    const { section, id, key } = set.task;
    const moves = work[section][id];
    return standingIn(set, moves, moves ? verdictOn(set.task, moves) : undefined, credit?.get(key));
  });
}

export const countDone = (standings: Standing[]): number => standings.filter(({ done }) => done).length;

/** The share of the tasks that are done, as a whole number from 0 to 100. */
export function percentDone(standings: Standing[]): number {
  return Math.round((100 * countDone(standings)) / (standings.length || 1));
}
