/** A class's marks for a spreadsheet. */
import { csvFile, type Separator } from "../text/csv";
import {
  countDone,
  percentDone,
  type Assignment,
  type SetTask,
  type Standing,
} from "../assignments/assignment";
import type { Row } from "./marks";
import type { Pile } from "./pile";
import { uploaderOf } from "./uploader";
import { fullName } from "../assignments/task";

/** What a spreadsheet would turn into a number, a date or a truth value, as it does with 007, 3/4 and May 5. */
const NOT_TEXT =
  /^[^\p{L}]|^(true|false)$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\s\d,./-]*\d$/iu;

const asText = (text: string) => (NOT_TEXT.test(text) ? `'${text}` : text);

function headingsOf({ task, needs }: SetTask): string[] {
  const kinds = [task.starred ? `stars, ${needs} needed` : "1 if done", ...(task.unit ? [task.unit] : [])];
  return kinds.map((kind) => `${fullName(task)} (${kind})`);
}

const isWaiting = ({ moves, verdict }: Standing) => !!moves && !verdict;

function cellsOf(standing: Standing): (string | number)[] {
  const { task, stars, verdict } = standing;
  const score = verdict?.score === undefined ? "" : Number(verdict.score.toPrecision(6));
  return [isWaiting(standing) ? "" : stars, ...(task.unit ? [score] : [])];
}

/** A row for each hand-in, and then one without marks for each file that was set aside. */
export function marksCsv(
  assignment: Assignment,
  rows: Row[],
  setAside: Pile["setAside"],
  separator?: Separator,
): string {
  const headings = ["Done", "Tasks", "Percent", ...assignment.tasks.flatMap(headingsOf)];
  const hasIds = [...rows, ...setAside].some(({ file }) => uploaderOf(file));
  const line = (name: string, file: string, marks: (string | number)[], notes: string[]) => [
    asText(name),
    asText(uploaderOf(file)?.name ?? ""),
    ...marks,
    asText(file),
    notes.join(" | "),
    ...(hasIds ? [uploaderOf(file)?.id ?? ""] : []),
  ];
  const marked = rows.map(({ name, file, standings, notes }) => {
    const marks = [
      countDone(standings),
      standings.length,
      percentDone(standings),
      ...standings.flatMap(cellsOf),
    ];
    return line(
      name,
      file,
      marks,
      standings.some(isWaiting) ? [...notes, "Its code has not been run yet."] : notes,
    );
  });
  const blanks = headings.map(() => "");
  const unmarked = setAside.map(({ file, why }) => line("", file, blanks, [`Not marked. ${why}`]));
  const head = ["Name", "Submitted by", ...headings, "File", "Notes", ...(hasIds ? ["Student number"] : [])];
  return csvFile([head, ...marked, ...unmarked], separator);
}

/** Whether a file is one that marking wrote, which may lie among the hand-ins when they are marked again. */
export const isMarksFile = (bytes: Uint8Array): boolean =>
  /^(Name[,;]Submitted by|Student[,;]ID[,;]Section|Identifier)[,;]/.test(
    new TextDecoder().decode(bytes.subarray(0, 40)),
  );
