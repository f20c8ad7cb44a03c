// `squarely mark`, as a teacher runs it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { zipSync } from "fflate";
import Papa from "papaparse";
import { pkg } from "./core.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
const cwd = mkdtempSync(join(tmpdir(), "squarely-mark-"));
after(() => rmSync(cwd, { recursive: true }));

const mark = (...given) =>
  spawnSync(process.execPath, [join(pkg, "command.js"), "mark", ...given], { cwd, encoding: "utf8" });
const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;
const write = (name, text) => writeFileSync(join(cwd, name), text);

test("a folder gives a table and a CSV, and a damaged file is named", () => {
  mkdirSync(join(cwd, "class", "inner"), { recursive: true });
  const text = fixture("hand-in-v1.json");
  write("class/inner/a.json", text);
  write("class/cut.json", text.slice(0, 99));
  write("class/.DS_Store", "litter");
  write(
    "other.json",
    JSON.stringify({ ...JSON.parse(text), name: "\x1b[2J=B", assignment: "1/Week 2/level.clones/end" }),
  );

  const { stdout, stderr, status } = mark("class", "other.json", "missing.json", "-o", "marks.csv");
  assert.equal(status, 2);
  assert.match(
    stderr,
    /^Not marked: class\/cut.json.*cut short.*\nNot marked: missing.json.*no such file.*\nThese marks follow the assignment that the hand-ins name.*\n$/,
  );
  assert.match(stdout, /^Student Ä +3\/5 +yes +yes \*\*\* +no \* +yes \*\*\* +- +class\/inner\/a.json$/m);
  assert.match(stdout, /other.json\): Made for another assignment/);
  assert.match(stdout, /moves can be copied/);
  assert.ok(!stdout.includes("\x1b"));
  const rows = rowsOf(readFileSync(join(cwd, "marks.csv"), "utf8"));
  assert.deepEqual(
    rows.map(({ Percent }) => Percent),
    ["60", "60", "", ""],
  );

  const chosen = mark("--csv", "class/inner", "other.json", "--assignment", "Week 2");
  assert.deepEqual([chosen.status, rowsOf(chosen.stdout).map(({ Percent }) => Percent)], [0, ["100", "100"]]);
  const linked = mark(
    "--csv",
    "other.json",
    "--assignment",
    `squarely.html${fixture("assignment-link-v1.txt").trim()}`,
  );
  assert.equal(rowsOf(linked.stdout)[0].Tasks, "5");

  assert.match(mark("-o", "other.json", "class").stderr, /must name a .csv file/);
  assert.equal(JSON.parse(readFileSync(join(cwd, "other.json"))).format, "squarely-hand-in");
});

test("a goal counts only if the code reaches it here", () => {
  const text = fixture("hand-in-code-v1.json");
  const forged = (name, moves) => write(`${name}.json`, JSON.stringify({ ...JSON.parse(text), name, moves }));
  write("honest.json", text);
  forged("loop", { "goal.fixed-legal": JSON.stringify({ code: "for (;;);", seed: 1 }) });
  forged("overlap", {
    "goal.fixed-legal": JSON.stringify({ code: "function packer() { return () => [0, 0]; }", seed: 1 }),
  });
  forged("record", { "goal.fixed-legal": "reached" });
  const rows = rowsOf(mark("--csv", "honest.json", "loop.json", "overlap.json", "record.json").stdout);
  assert.deepEqual(
    rows.map(({ Name, Done }) => [Name, Done]),
    [
      ["loop", "0"],
      ["overlap", "0"],
      ["record", "0"],
      ["Student 12", "1"],
    ],
  );
  assert.match(rows[1].Notes, /counts for nothing.*overlap/);
  assert.match(rows[2].Notes, /damaged/);
  assert.match(Object.values(rows[3]).join("|"), /\|1\|[\d.]+\|0\|[\d.]+\|/);
});

const reported = (name) => fileURLToPath(new URL(`../fixtures/reported/${name}`, import.meta.url));

for (const [name, right] of Object.entries(JSON.parse(fixture("reported/zips.json")))) {
  test(`${name}: ${right.right}`, () => {
    const { stdout, status } = mark(reported(name), ...right.command.split(" ").slice(3));
    const rows = rowsOf(stdout);
    const column = (heading) => rows.map((row) => row[heading]).toSorted();
    assert.deepEqual([status, rows.length], [0, right.marked]);
    if (right.submittedBy) assert.deepEqual(column("Submitted by"), right.submittedBy);
    if (right.idsOutsideFile) assert.deepEqual(column("Student number"), right.idsOutsideFile);
    if (right.everyRowHasNote)
      for (const { Notes } of rows) assert.match(Notes, /same student also uploaded/);
    if (right.headerMatches) assert.match(stdout.slice(1), new RegExp(right.headerMatches));
    if (right.percent)
      assert.deepEqual(
        rows.map((row) => Number(row["Sheet 2"])),
        right.percent,
      );
    else for (const { Percent } of rows) assert.match(Percent, /^(0|50)$/);
  });
}

const handIn = (name, changes) =>
  JSON.stringify({ ...JSON.parse(fixture("hand-in-v1.json")), name, ...changes });

test("one corrupt entry in a zip is named, and the others are marked", () => {
  const entries = Object.fromEntries(
    ["A", "B", "C"].map((name) => [`${name}.json`, Buffer.from(handIn(name))]),
  );
  for (const level of [0, 6]) {
    const zip = Buffer.from(zipSync(entries, { level }));
    zip[zip.indexOf("B.json") + 60] ^= 1;
    write("corrupt.zip", zip);
    const rows = rowsOf(mark("corrupt.zip", "--csv").stdout);
    assert.deepEqual(
      rows.map(({ Name }) => Name),
      ["A", "C", ""],
    );
    assert.match(rows[2].Notes, /damaged inside the zip/);
  }
});

test("Moodle's worksheet is filled in by participant number, in any language, and is otherwise unchanged", () => {
  const zip = reported("moodle-participant-id.zip");
  const sheets = {
    english: [
      'Identifier,"Full name",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (grade)"',
      'Participant 12,"B, Pupil",Submitted,GRADE,10.00,Yes,-',
      "Participant 13,=C,No submission,3.00,10.00,Yes,-",
    ],
    german: [
      'ID,"Vollständiger Name",Status,Bewertung,Bestwertung,"Zuletzt geändert (Bewertung)"',
      'Teilnehmer/in12,B,Abgegeben,GRADE,"10,00",-',
    ],
  };
  for (const [language, lines] of Object.entries(sheets)) {
    const sheet = (grade) => `\ufeff${lines.join("\n").replace("GRADE", grade)}\n`;
    write("sheet.csv", sheet(""));
    const { stdout, stderr } = mark(zip, "--for", "moodle", "--worksheet", "sheet.csv");
    assert.deepEqual(rowsOf(stdout), rowsOf(sheet(language === "german" ? '"5,00"' : "5.00")));
    assert.match(stderr, /Pupil A is left out, since the worksheet has no participant 11/);
  }
  assert.deepEqual(rowsOf(mark(zip, "--for", "moodle", "--points", "3").stdout)[0], {
    Identifier: "Participant 11",
    Grade: "1.50",
    "Maximum Grade": "3.00",
    "Last modified (grade)": "-",
  });
  const twice = mark(reported("moodle-one-uploader-twice.zip"), "--for", "moodle");
  assert.deepEqual(
    rowsOf(twice.stdout).map(({ Grade }) => Grade),
    ["50.00"],
  );
  assert.match(twice.stderr, /more than one hand-in, and the best counts/);

  write("sheet.csv", "Name,Mark\nA,1\n");
  assert.match(
    mark(zip, "--for", "moodle", "--worksheet", "sheet.csv").stderr,
    /not Moodle’s grading worksheet/,
  );
  assert.match(mark(zip, "--for", "canvas").stderr, /No file’s name has a student’s number from Canvas/);
});

test("semicolons come with decimal commas", () => {
  write("a.json", handIn("A"));
  assert.match(mark("a.json", "--csv", "--semicolons").stdout, /\nA;;3;5;60;1;3;25,736;/);
  const canvas = mark(reported("canvas-gradebook.zip"), "--for", "canvas", "--points", "5", "--semicolons");
  assert.equal(canvas.stdout, "\ufeffStudent;ID;Section;Sheet 2\r\napupil;11;;2,5\r\nbpupil;12;;0\r\n");
});

test("a copy that was edited down is marked against the teacher's own file, also twice in one folder", () => {
  mkdirSync(join(cwd, "week"));
  const moves = { "level.clones": "1 x 10" };
  write("week/edited.json", handIn("A", { assignment: "1/A & B/level.clones/end", moves }));
  const page = '<squarely-playground link mode="assignment" assignment="1/A &amp; B/level.clones*3/end">';
  write("week/own.html", page);
  write(
    "package.zip",
    zipSync({ "imsmanifest.xml": Buffer.from("<manifest/>"), "index.html": Buffer.from(page) }),
  );
  for (const own of ["week/own.html", "week/own.html", "package.zip"]) {
    if (own === "package.zip") rmSync(join(cwd, "week/own.html"));
    const { status, stderr } = mark("week", "--assignment", own, "-o", "week/marks.csv");
    const rows = rowsOf(readFileSync(join(cwd, "week/marks.csv"), "utf8"));
    assert.deepEqual([status, stderr, rows.map(({ Percent }) => Percent)], [0, "", ["0"]]);
    assert.match(rows[0].Notes, /needs 1 star, not 3/);
  }
  const unchecked = mark("week", "--csv");
  assert.deepEqual([unchecked.status, rowsOf(unchecked.stdout).length], [0, 1]);
  assert.match(unchecked.stderr, /a student can edit that/);
  assert.match(mark("week", "--assignment", "corrupt.zip").stderr, /Could not read corrupt.zip/);
});

test("the same code is noted, whatever its comments and layout, but not a starter", () => {
  const starter = fixture("release/89f187f/packers/one-row.txt");
  const own = "function packer() { return () => [0, 0]; }";
  const codes = { A: own, B: `// Mine.\n${own.replaceAll(" ", "  ")}`, C: starter, D: `${starter}\n` };
  for (const [name, code] of Object.entries(codes)) {
    const moves = { "goal.fixed-quarter": JSON.stringify({ code, seed: 1, missed: 0.9 }) };
    write(`${name}.json`, handIn(name, { assignment: "1/T/goal.fixed-quarter/end", moves }));
  }
  const rows = rowsOf(mark("--csv", ...Object.keys(codes).map((name) => `${name}.json`)).stdout);
  assert.deepEqual(
    rows.map(({ Notes }) => /code is the same as by (\w)/.exec(Notes)?.[1]),
    ["B", "A", undefined, undefined],
  );
  // A run that fell short has its true score, whatever the hand-in says.
  assert.equal(rows[2]["Code, fixed container: Score 25% (% at worst)"], "0.3335");
});
