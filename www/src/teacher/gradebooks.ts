/** A class's marks in the forms that Canvas and Moodle import. docs/teaching.md says what each importer expects. */
import Papa from "papaparse";
import { countDone, titleOf, type Assignment } from "../assignments/assignment";
import { csvFile, type Separator } from "../text/csv";
import type { Row } from "./marks";
import type { Uploader } from "./uploader";

export interface Gradebook {
  csv: string;
  /** What the teacher must see to themselves. */
  warnings: string[];
}

/** The points that a hand-in earns, to two decimals. */
const pointsOf = ({ standings }: Row, most: number) =>
  Math.round((100 * most * countDone(standings)) / (standings.length || 1)) / 100;

/** Each student's best hand-in, by their id. Throws if no file's name has one. */
function bestById(rows: Row[], system: Uploader["system"]): { best: Map<string, Row>; warnings: string[] } {
  const name = system === "moodle" ? "Moodle" : "Canvas";
  const [best, warnings] = [new Map<string, Row>(), [] as string[]];
  for (const row of rows) {
    const { uploader } = row.paper;
    if (uploader?.system !== system) {
      warnings.push(
        `${row.name} (${row.file}) is left out, since that file’s name does not come from ${name}.`,
      );
      continue;
    }
    const other = best.get(uploader.id);
    if (other) warnings.push(`${uploader.name} uploaded more than one hand-in, and the best counts.`);
    if (!other || countDone(row.standings) > countDone(other.standings)) best.set(uploader.id, row);
  }
  if (!best.size)
    throw new Error(
      `No file’s name has a student’s number from ${name}. Give the zip that ${name} makes when you download all submissions.`,
    );
  return { best, warnings: [...new Set(warnings)] };
}

/** Canvas finds each student by the ID, and its assignment by the last heading. */
export function forCanvas(
  assignment: Assignment,
  rows: Row[],
  points: number,
  separator?: Separator,
): Gradebook {
  const { best, warnings } = bestById(rows, "canvas");
  const lines = [...best].map(([id, row]) => [row.paper.uploader!.name, id, "", pointsOf(row, points)]);
  return { csv: csvFile([["Student", "ID", "Section", titleOf(assignment)], ...lines], separator), warnings };
}

/** The least that an English Moodle imports. */
function blankWorksheet(best: Map<string, Row>, points: number): string {
  const lines = [...best.keys()].map((id) => [`Participant ${id}`, "", points.toFixed(2), "-"]);
  return Papa.unparse([["Identifier", "Grade", "Maximum Grade", "Last modified (grade)"], ...lines]);
}

/**
 * The headings are in the teacher's language, so the columns are found by their contents. The first ends in the
 * participant number. The grade stands just before the maximum grade, which is the same decimal in every row.
 */
function readWorksheet(text: string) {
  const { data, meta } = Papa.parse<string[]>(text, {
    skipEmptyLines: true,
    delimitersToGuess: [",", ";", "\t"],
  });
  const [head = [], ...lines] = data;
  const ids = lines.map(([first = ""]) => /^\D+(\d+)$/.exec(first)?.[1]);
  if (!lines.length || ids.includes(undefined))
    throw new Error(
      "This is not Moodle’s grading worksheet, whose first column has entries such as “Participant 11”.",
    );
  const isMaximum = (_: string, column: number) =>
    column > 1 &&
    lines.every((line) => /^\d+[.,]\d+$/.test(line[column] ?? "") && line[column] === lines[0]![column]);
  const maximum = head.findLastIndex(isMaximum);
  if (maximum < 0)
    throw new Error("The worksheet has no maximum grade. In Moodle, the grade’s type must be Point.");
  return { head, lines, ids, maximum, delimiter: meta.delimiter };
}

/** Fills in the grades of Moodle's grading worksheet, and leaves every other cell as it is. */
export function forMoodle(rows: Row[], points: number, worksheet?: string): Gradebook {
  const { best, warnings } = bestById(rows, "moodle");
  const { head, lines, ids, maximum, delimiter } = readWorksheet(worksheet ?? blankWorksheet(best, points));
  const most = lines[0]![maximum]!;
  const filled = lines.map((line, index) => {
    const row = best.get(ids[index]!);
    const grade = row && pointsOf(row, Number(most.replace(",", "."))).toFixed(2);
    return grade ? line.with(maximum - 1, most.includes(",") ? grade.replace(".", ",") : grade) : line;
  });
  const missing = [...best].filter(([id]) => !ids.includes(id));
  if (missing.length === best.size)
    throw new Error(
      "The worksheet has none of these students’ participant numbers. Is it that of another assignment?",
    );
  for (const [id, row] of missing)
    warnings.push(`${row.name} is left out, since the worksheet has no participant ${id}.`);
  return { csv: `\ufeff${Papa.unparse([head, ...filled], { delimiter })}\r\n`, warnings };
}
