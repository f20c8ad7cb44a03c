/** Marks a class: replays every game of every hand-in, and notes what a teacher should look at. */
import {
  identityOf,
  plainLine,
  standingIn,
  titleOf,
  type Assignment,
  type SetTask,
  type Standing,
} from "../assignments/assignment";
import { STARTERS } from "../gauntlet/starters";
import { readGoalRun } from "../storage/goals";
import type { Paper } from "./pile";
import { fullName, verdictOn, type Task, type Verdict } from "../assignments/task";

export const CAN_BE_COPIED =
  "A hand-in holds moves and no score, so a mark cannot be made up. But moves can be copied, from a classmate or a hint, and anyone can type any name.";

export const NOT_OWN =
  "These marks follow the assignment that the hand-ins name, and a student can edit that in their copy.";

/** Characters of moves from which two students' agreement gets a note, and from which it can hardly be chance. */
const NOTABLE = 30;
const TELLING = 80;

export interface Row {
  paper: Paper;
  name: string;
  file: string;
  standings: Standing[];
  notes: string[];
}

/** Gives no verdict on moves that have yet to be judged. */
export type Judge = (task: Task, moves: string) => Verdict | undefined;

/** How an assignment differs from the one that is marked, such as "Level 3: The pebble needs 1 star, not 2". */
export function differences(own: Assignment, marked: Assignment): string {
  const inOther = (other: Assignment, { task }: SetTask) =>
    other.tasks.find((set) => set.task.key === task.key);
  const changed = own.tasks.flatMap((set) => {
    const [name, needs] = [fullName(set.task), inOther(marked, set)?.needs];
    if (needs === set.needs) return [];
    return needs
      ? `“${name}” needs ${set.needs} ${set.needs > 1 ? "stars" : "star"}, not ${needs}`
      : `“${name}” is added`;
  });
  const missing = marked.tasks
    .filter((set) => !inOther(own, set))
    .map(({ task }) => `“${fullName(task)}” is missing`);
  return someOf([...changed, ...missing], "; ") || "the tasks are in another order";
}

function otherAssignment(own: Assignment, marked: Assignment): string[] {
  if (identityOf(own) === identityOf(marked)) return [];
  return [
    own.title === marked.title
      ? `Made for another version of this assignment, in which ${differences(own, marked)}. It is marked like the others.`
      : `Made for another assignment: “${titleOf(own)}”. Only the tasks of “${titleOf(marked)}” are counted.`,
  ];
}

function remarkOn({ task, verdict }: Standing): string[] {
  if (verdict?.illegal) return [plainLine(`${fullName(task)} counts for nothing. ${verdict.result}`, 400)];
  return verdict?.remark ? [`${fullName(task)}. ${verdict.remark}`] : [];
}

function rowOf(paper: Paper, assignment: Assignment, judge: Judge): Row {
  const { name, file, moves, assignment: own } = paper;
  const standings = assignment.tasks.map((set) => {
    const played = moves.get(set.task.key);
    return standingIn(set, played, played ? judge(set.task, played) : undefined);
  });
  return {
    paper,
    name,
    file,
    standings,
    notes: [...otherAssignment(own, assignment), ...standings.flatMap(remarkOn)],
  };
}

/** Adds a note to each row that shares one of its `traits` with others. The note names at most the first few. */
function noteAlike(
  rows: Row[],
  traits: (row: Row) => string[],
  name: (row: Row) => string,
  note: (others: string, row: Row) => string,
): void {
  const groups = new Map<string, Row[]>();
  for (const row of rows)
    for (const trait of new Set(traits(row)))
      groups
        .set(trait, groups.get(trait) ?? [])
        .get(trait)!
        .push(row);
  for (const group of groups.values()) {
    for (const row of group.length > 1 ? group : []) {
      const others = group.slice(0, 4).filter((other) => other !== row);
      const text = note(someOf(others.map(name), ", ", group.length - 1), row);
      if (!row.notes.includes(text)) row.notes.push(text);
    }
  }
}

function someOf(names: string[], joint: string, count = names.length): string {
  return count > 3 ? `${names.slice(0, 2).join(joint)}${joint}and ${count - 2} more` : names.join(joint);
}

/** Code as it runs, without its comments and its layout. A starter is everyone's. */
const bare = (code: string) => code.replace(/\/\/.*|\/\*[^]*?(\*\/|$)|\s+/g, "");
const STARTER_CODE = new Set(STARTERS.map(({ source }) => bare(source)));

function ownCodeOf({ standings }: Row): string[] {
  const runs = standings.flatMap(({ task, moves }) => (task.section === "goals" && readGoalRun(moves)) || []);
  return runs.map(({ code }) => bare(code)).filter((code) => code && !STARTER_CODE.has(code));
}

const movesOf = ({ standings }: Row) => standings.map(({ moves }) => moves ?? "");
const lengthOf = (row: Row) => movesOf(row).join("").length;

/** One row for each hand-in, in the order of the names. */
export function markPapers(papers: Paper[], assignment: Assignment, judge: Judge = verdictOn): Row[] {
  const rows = papers.map((paper) => rowOf(paper, assignment, judge));
  const [byName, byFile] = [({ name }: Row) => name, ({ file }: Row) => file];
  noteAlike(
    rows,
    ({ name }) => [name.toLowerCase()],
    byFile,
    (others) => `The same name is on ${others}.`,
  );
  noteAlike(
    rows,
    ({ paper: { uploader } }) => (uploader ? [`${uploader.system} ${uploader.id}`] : []),
    byFile,
    (others) => `The same student also uploaded ${others}.`,
  );
  noteAlike(
    rows,
    (row) => (lengthOf(row) < NOTABLE ? [] : [JSON.stringify(movesOf(row))]),
    byName,
    (others, row) =>
      `Every move is the same as by ${others}.${lengthOf(row) < TELLING ? " With so few moves, that may be chance." : ""}`,
  );
  noteAlike(
    rows,
    ownCodeOf,
    byName,
    (others) => `Apart from comments and spaces, the code is the same as by ${others}.`,
  );
  return rows.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}
