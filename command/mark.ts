/** `squarely mark`: replays a class's hand-ins, and gives a table or a CSV. */
import { existsSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join, resolve } from "node:path";
import { countDone, titleOf, type Assignment, type Standing } from "../www/src/assignments/assignment";
import { fullName } from "../www/src/assignments/task";
import { challenge } from "../www/src/gauntlet/challenge";
import { isLitter } from "../www/src/teacher/archive";
import { CodeRuns } from "../www/src/teacher/code-runs";
import { forCanvas, forMoodle } from "../www/src/teacher/gradebooks";
import { CAN_BE_COPIED, markPapers, NOT_OWN, type Row } from "../www/src/teacher/marks";
import { isMarksFile, marksCsv } from "../www/src/teacher/marks-csv";
import { assignmentInFile, assignmentInLink } from "../www/src/teacher/own-assignment";
import { Pile } from "../www/src/teacher/pile";
import { fileError, nameOf, readBytes, readText, writeResult } from "./files";
import { launch } from "./launch";
import { EXIT, oneOf, readArguments, UsageError, type Subcommand } from "./subcommand";
import { clearProgress, print, remark, showProgress, table } from "./terminal";

const OPTIONS = {
  csv: { type: "boolean" },
  output: { type: "string", short: "o" },
  assignment: { type: "string" },
  for: { type: "string" },
  worksheet: { type: "string" },
  points: { type: "string" },
  semicolons: { type: "boolean" },
} as const;

export const markCommand: Subcommand = {
  name: "mark",
  summary: "replay a class's hand-ins, and give a table of marks",
  help: () => `Usage: squarely mark FILE... [--assignment FILE|LINK|TITLE] [--csv] [--for canvas|moodle] [--output MARKS.csv]

Each FILE is a hand-in that a student saved, or a folder or zip of them. Every game is played
again and scored here, and students' code runs in the sandbox. A damaged file is named, and
the others are marked. To set work, open the page and press Teach.

  --assignment WHICH    mark against your own assignment: its file, its SCORM package or its link.
                        A title picks one of those that the hand-ins name (default: the commonest)
  --csv                 print CSV for a spreadsheet, in place of the table
  --for SYSTEM          print the CSV that canvas or moodle imports; give the zip from that system
  --worksheet FILE      with --for moodle: the grading worksheet to fill in
  --points N            with --for and no worksheet: the points for all tasks (default 100)
  --semicolons          write semicolons and decimal commas
  -o, --output FILE     print the table, and write the CSV to this file

A hand-in holds no score, but its moves can be copied, and anyone can type any name.
The exit code is 2 if a file could not be marked.`,

  async run(given) {
    const { values, positionals: paths } = readArguments(given, OPTIONS);
    const { output, worksheet } = values;
    // In `--output *.json`, the shell would make a student's hand-in the output.
    if (output !== undefined && !/\.csv$/i.test(output))
      throw new UsageError(`--output must name a .csv file, not "${output}".`);
    if (!paths.length) throw new UsageError("Name the hand-ins, or a folder or zip that holds them.");
    const system = values.for === undefined ? undefined : oneOf("for", values.for, ["canvas", "moodle"]);
    if (worksheet !== undefined && system !== "moodle")
      throw new UsageError("--worksheet goes with --for moodle.");
    if (values.points !== undefined && (!system || worksheet !== undefined))
      throw new UsageError("--points goes with --for, and a worksheet has its own maximum grade.");
    if (values.semicolons && system === "moodle")
      throw new UsageError(
        "--semicolons does not go with --for moodle, which keeps the worksheet's own separator.",
      );
    const points = Number(values.points?.replace(",", ".") ?? 100);
    if (!(points > 0 && points < Infinity)) throw new UsageError("--points must be a number above 0.");
    const sheet = worksheet === undefined ? undefined : await readText(worksheet);

    const pile = await gather(paths, [output, worksheet, values.assignment]);
    for (const { file, why } of pile.setAside) remark(`Not marked: ${file}. ${why}`);
    if (!pile.papers.length) throw new Error("There is no hand-in to mark.");
    const own = await ownAssignment(pile, values.assignment);
    const assignment = own ?? namedAssignment(pile, values.assignment);
    const rows = await mark(pile, assignment);

    const separator = values.semicolons ? ";" : ",";
    const { csv, warnings } =
      system === "canvas"
        ? forCanvas(assignment, rows, points, separator)
        : system === "moodle"
          ? forMoodle(rows, points, sheet)
          : { csv: marksCsv(assignment, rows, pile.setAside, separator), warnings: [] };
    const printsCsv = values.csv || (system && !output);
    if (!printsCsv) print(marksText(assignment, rows));
    if (printsCsv || output) await writeResult(output, csv);
    // A gradebook has no room for the notes.
    if (system && printsCsv) notesOf(rows).forEach(remark);
    warnings.forEach(remark);
    if (!own) remark(`${NOT_OWN} To mark against your own, give its file or link with --assignment.`);
    return pile.setAside.every(({ repeat }) => repeat) ? EXIT.fine : EXIT.trouble;
  },
};

/** The files under a folder, or else the path itself. */
async function filesAt(path: string): Promise<string[]> {
  const entries = await readdir(path, { withFileTypes: true }).catch(() => undefined);
  if (!entries) return [path];
  const inner = entries.map((entry) =>
    entry.isDirectory() ? filesAt(join(path, entry.name)) : [join(path, entry.name)],
  );
  return (await Promise.all(inner))
    .flat()
    .filter((file) => !isLitter(file))
    .toSorted();
}

/** The teacher's own files, and marks from an earlier run, may lie in the same folder as the hand-ins. */
async function gather(paths: string[], teachers: (string | undefined)[]): Promise<Pile> {
  const pile = new Pile();
  const skipped = new Set(teachers.flatMap((path) => (path === undefined ? [] : [resolve(path)])));
  for (const path of (await Promise.all(paths.map(filesAt))).flat()) {
    if (skipped.has(resolve(path))) continue;
    const file = nameOf(path);
    try {
      const bytes = await readBytes(path);
      if (isMarksFile(bytes)) continue;
      for await (const _ of pile.take({ file, bytes }))
        showProgress(`Read ${pile.papers.length} hand-ins`, 0);
    } catch (error) {
      pile.reject(file, (error as Error).message);
    }
  }
  return pile;
}

async function ownAssignment(pile: Pile, wanted: string | undefined): Promise<Assignment | undefined> {
  if (wanted === undefined) return undefined;
  const isTitle = pile.assignments().some(({ assignment }) => titleOf(assignment) === wanted);
  if (isTitle && !/\.(html?|zip|txt)$/i.test(wanted)) return undefined;
  if (!existsSync(wanted)) return assignmentInLink(wanted);
  const bytes = await readBytes(wanted);
  return assignmentInFile({ file: wanted, bytes }).catch((error) =>
    Promise.reject(fileError("read", wanted, error)),
  );
}

function namedAssignment(pile: Pile, title: string | undefined): Assignment {
  const found = pile.assignments().map(({ assignment }) => assignment);
  const chosen = found.find((assignment) => title === undefined || titleOf(assignment) === title);
  if (chosen) return chosen;
  const titles = found.map((assignment) => `"${titleOf(assignment)}"`).join(", ");
  throw new UsageError(`--assignment must be an assignment's file or link, or one of the titles ${titles}.`);
}

async function mark({ papers }: Pile, assignment: Assignment): Promise<Row[]> {
  const runs = new CodeRuns();
  const waiting = runs.waiting(markPapers(papers, assignment, runs.judge));
  for (const [index, request] of waiting.entries()) {
    const label = `Running packer ${index + 1} of ${waiting.length}`;
    const onProgress = ({ done }: { done: number }) => showProgress(label, (index + done) / waiting.length);
    runs.record(request, await challenge(launch, request, { onProgress }));
  }
  clearProgress();
  return markPapers(papers, assignment, runs.judge);
}

function cellOf({ task, verdict, stars, done }: Standing): string {
  if (!verdict) return "-";
  if (verdict.illegal) return "!";
  if (!task.starred) return done ? "yes" : "no";
  return `${done ? "yes" : "no"} ${"*".repeat(stars)}`.trim();
}

const notesOf = (rows: Row[]) =>
  rows.flatMap((row) => row.notes.map((note) => `${row.name} (${row.file}): ${note}`));

function marksText(assignment: Assignment, rows: Row[]): string {
  const { tasks } = assignment;
  const key = tasks.map(({ task, needs }, index) => [
    `T${index + 1}`,
    fullName(task),
    task.starred ? `needs ${"*".repeat(needs)}` : "",
  ]);
  const lines = rows.map(({ name, standings, file }) => [
    name,
    `${countDone(standings)}/${tasks.length}`,
    ...standings.map(cellOf),
    file,
  ]);
  return [
    titleOf(assignment),
    table([["Name", "Done", ...key.map(([short]) => short!), "File"], ...lines], () => true),
    table(key, () => true),
    "yes: done, *: a star, -: not tried, !: against the rules",
    notesOf(rows).join("\n"),
    CAN_BE_COPIED,
  ]
    .filter(Boolean)
    .join("\n\n");
}
