// The formats of assignments, hand-ins, progress files and suspend_data, and the marking of a class.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { zipSync } from "fflate";
import Papa from "papaparse";
import { pageCode } from "./page-code.js";

const page = await pageCode(
  ...["assignment", "catalogue", "hand-in", "json-file", "merge", "progress-file"].map(
    (name) => `assignments/${name}`,
  ),
  ...["marks", "marks-csv", "pile"].map((name) => `teacher/${name}`),
  "model/work",
  "storage/drafts",
  "model/scene",
  "scorm/suspend-data",
);

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const LINKED = page.readFragment(String(fixture("assignment-link-v1.txt")).trim()).assignment;
const HAND_IN = JSON.parse(fixture("hand-in-v1.json"));
const handIn = (changes) => Buffer.from(JSON.stringify({ ...HAND_IN, ...changes }));

async function mark(files) {
  const pile = new page.Pile();
  for (const [file, bytes] of Object.entries(files)) for await (const _ of pile.take({ file, bytes }));
  const { assignment } = pile.assignments()[0];
  const rows = page.markPapers(pile.papers, assignment);
  return { rows, setAside: pile.setAside, csv: page.marksCsv(assignment, rows, pile.setAside) };
}

test("an assignment of version 1 opens, and is written again as it was", () => {
  const assignment = page.readAssignment(LINKED);
  assert.equal(assignment.title, "Week 3: “shelves” & bricks, 1/2");
  assert.equal(assignment.note, "Due on 3/4; it counts 10 %.\nHand in by mail.");
  assert.deepEqual(
    assignment.tasks.map(({ task, needs }) => [task.scene, needs]),
    [
      [{ mode: "lesson", lesson: "online" }, 1],
      [{ mode: "adversary", level: "over-the-edge" }, 3],
      [{ mode: "adversary", level: "clones" }, 2],
      [{ mode: "packer", level: "side", algorithm: undefined, seed: undefined }, 3],
      [{ mode: "packer", level: "stream", algorithm: "hybrid-shelf", seed: 1 }, 1],
    ],
  );
  assert.equal(page.writeAssignment(assignment), LINKED);
});

test("an assignment that is cut short anywhere, newer or wrong is refused with the cause", () => {
  for (let length = 0; length < LINKED.length; length++)
    assert.throws(() => page.readAssignment(LINKED.slice(0, length)), /cut short/);
  for (const [text, cause] of [
    ["2/T/level.clones/end", /newer Squarely/],
    ["1/T/level.nowhere/end", /“level.nowhere”/],
    ["1/T/lesson.online*2/end", /“lesson.online\*2”/],
    ["1/T/level.clones*4/end", /“level.clones\*4”/],
    ["1/T/game.stream.1.dynamic-brick/end", /does not know/],
    ["1/T/game.stream.4294967296.brick/end", /does not know/],
    ["1/T/level.clones,level.clones*2/end", /twice/],
  ])
    assert.throws(() => page.readAssignment(text), cause);
});

test("every task that can be set is found again by its key, and has its words", () => {
  const tasks = page.allGroups().flatMap((group) => group.tasks);
  const text = page.writeAssignment({ title: "All", tasks: tasks.map((task) => ({ task, needs: 1 })) });
  assert.deepEqual(
    page.readAssignment(text).tasks.map(({ task }) => task),
    tasks,
  );
  for (const { key, brief } of tasks) assert.match(brief, /^\p{Lu}.{20}/u, key);
});

test("a hand-in of version 1 is marked from its moves, whatever score it claims and however it was saved again", async () => {
  const text = String(fixture("hand-in-v1.json"));
  const wide = Buffer.from(`\ufeff${text}`, "utf16le");
  const saved = [
    text,
    `Here it is:\n${text.replaceAll(" ", "\u00a0")}Thanks`,
    `\ufeff${text.replaceAll("\n", "\r\n")}`,
    wide,
    Buffer.from(wide).swap16(),
  ];
  for (const content of [...saved, handIn({ score: 100, stars: { "level.clones": 3 } })]) {
    const [{ name, standings, notes }] = (await mark({ "a.json": Buffer.from(content) })).rows;
    assert.equal(name, "Student Ä");
    assert.deepEqual(
      standings.map(({ stars }) => stars),
      [1, 3, 1, 3, 0],
    );
    assert.deepEqual(
      standings.map(({ done }) => done),
      [true, true, false, true, false],
    );
    assert.deepEqual(notes, []);
  }
});

test("each damaged file is named with its cause, and spoils no other", async () => {
  const damaged = {
    "empty.json": [Buffer.alloc(0), /empty/],
    "cut.json": [handIn().subarray(0, 200), /cut short/],
    "latin.json": [Buffer.from(String(handIn()), "latin1"), /UTF-8/],
    "essay.pdf": [Buffer.from("%PDF-1.7 \xff", "latin1"), /It is not a hand-in/],
    "null.json": [Buffer.from("null"), /It is not a hand-in/],
    "progress.json": [fixture("progress-file-v1.json"), /a progress file, not a hand-in.*Save my hand-in/],
    "run.json": [fixture("run-v1.json"), /a saved run, not a hand-in/],
    "newer.json": [handIn({ version: 2 }), /newer Squarely/],
    "nameless.json": [handIn({ name: " \u202e " }), /no name/],
    "moves.json": [handIn({ moves: { "level.clones": 3 } }), /moves cannot be read/],
    "tasks.json": [handIn({ assignment: "1/T/level.nowhere/end" }), /level.nowhere/],
    "huge.json": [Buffer.alloc(3 << 20, " "), /too large/],
    "broken.zip": [Buffer.from("PK"), /not a zip/],
  };
  const files = Object.fromEntries(Object.entries(damaged).map(([file, [bytes]]) => [file, bytes]));
  const { rows, setAside, csv } = await mark({ ...files, "good.json": handIn() });
  assert.deepEqual(
    rows.map(({ file }) => file),
    ["good.json"],
  );
  assert.deepEqual(
    setAside.map(({ file }) => file),
    Object.keys(damaged),
  );
  for (const { file, why } of setAside) {
    assert.match(why, damaged[file][1]);
    assert.ok(csv.includes(file));
  }
});

test("illegal moves, repeats, shared names, shared moves and other assignments are noticed, in a zip too", async () => {
  const moves = { "level.over-the-edge": "100", "level.clones": "1.00001 x 6", "game.side": "0,0" };
  const long = { ...HAND_IN.moves, "level.clones": "1.0000123456789012345 x 6" };
  const { rows, setAside } = await mark({
    "a.json": handIn({ name: "A", moves: long }),
    "class.zip": zipSync({
      "one/a.json": handIn({ name: "A", moves: long }),
      "two/b.json": handIn({ name: "B", moves: long }),
      "c.json": handIn({ name: "C", moves }),
      "c2.json": handIn({ name: "c", moves: {} }),
      "d.json": handIn({
        name: "D",
        moves: { "level.clones": "1.00001 x 6" },
        assignment: "1/Week 2/level.clones/end",
      }),
      "e.json": handIn({ name: "E", moves: {}, assignment: LINKED.replace("*3", "") }),
      "bomb.json": new Uint8Array(3 << 20),
      "__MACOSX/._a.json": Buffer.from("x"),
    }),
  });
  assert.deepEqual(
    setAside.map(({ file, why }) => `${file}: ${why}`),
    [
      "class.zip/one/a.json: It is the same as a.json, which is marked.",
      "class.zip/bomb.json: It is too large to be a hand-in.",
    ],
  );
  const { A, B, C, c, D, E } = Object.fromEntries(rows.map((row) => [row.name, row]));
  assert.deepEqual(
    [A.notes, B.notes],
    [["Every move is the same as by B."], ["Every move is the same as by A."]],
  );
  assert.match(C.notes.join(" "), /Level 1.*from 1\/2 to 3\/2.*same name is on class.zip\/c2.json/);
  assert.deepEqual(
    C.standings.map(({ stars }) => stars),
    [0, 0, 3, 0, 0],
  );
  assert.match(C.standings[3].verdict.result, /Not played to its end/);
  assert.match(c.notes[0], /same name/);
  assert.match(D.notes[0], /another assignment: “Week 2”/);
  assert.equal(page.countDone(D.standings), 1);
  assert.match(E.notes[0], /another version.*“Level 1: Over the edge” needs 1 star, not 3\./);
});

test("short copies are noticed with a caution, and a hand-in that is removed can be given again", async () => {
  const pair = async (moves) =>
    (await mark({ a: handIn({ name: "A", moves }), b: handIn({ name: "B", moves }) })).rows[0].notes;
  assert.deepEqual(await pair({ "level.clones": "1.00001 x 6" }), []);
  assert.match(
    (await pair({ "level.clones": "1.00001 x 6", "game.side": "0,0 1,0 0,1 1,1 2,0" }))[0],
    /by B.*chance/,
  );

  const pile = new page.Pile();
  const paper = pile.add({ file: "a", bytes: handIn() });
  pile.add({ file: "again", bytes: handIn({ assignment: LINKED }) });
  assert.equal(pile.setAside.length, 1, "a note makes no other assignment");
  pile.remove(paper);
  assert.deepEqual([pile.papers, pile.setAside], [[], []]);
  assert.ok(pile.add({ file: "a", bytes: handIn() }));
});

test("the CSV has numbers for results, 0 for a task not tried, and the student whom Moodle names", async () => {
  const moves = { "level.over-the-edge": "1.41422", "game.side": "0,0 1,0 0,1 1,1 2,0" };
  const zip = zipSync({ "=Ann Lee_101_assignsubmission_file/a.json": handIn({ moves }) });
  const [, row] = Papa.parse((await mark({ "class.zip": zip })).csv).data;
  assert.deepEqual(row.slice(0, 5), ["Student Ä", "'=Ann Lee", "2", "5", "40"]);
  assert.deepEqual(row.slice(5, -3), ["0", "3", "25.736", "0", "", "3", "1.33333", "0", ""]);
});

test("a long file name is cut after a word", () => {
  assert.equal(
    page.fileName("Homework 3: Online packing & ratios", "marks"),
    "Homework-3-Online-packing-marks",
  );
  assert.equal(page.fileName("学".repeat(40)), "学".repeat(28));
});

test("names stay text in a spreadsheet", async () => {
  const risky = ["=1+1", "+49 30", "-2", "@SUM(A1)", "007", "3/4", "May 5", "TRUE", "＝1"];
  const plain = ['A "B", C', "学生", "May", "Student 12"];
  const { csv } = await mark(
    Object.fromEntries([...risky, ...plain].map((name, index) => [`=${index}`, handIn({ name })])),
  );
  const { data, errors } = Papa.parse(csv, { header: true, skipEmptyLines: true });
  assert.deepEqual(errors, []);
  assert.deepEqual(
    data.map(({ Name }) => Name).toSorted(),
    [...risky.map((name) => `'${name}`), ...plain].toSorted(),
  );
  for (const row of data) assert.deepEqual([row.Done, row.Percent, row.File[0]], ["3", "60", "'"]);
});

const plain = (value) => JSON.parse(JSON.stringify(value));

/** Merges a file into `work`, and gives what that brought. */
function load(work, bytes) {
  const other = page.readProgressFile(Buffer.from(bytes)).work;
  const counts = page.compareWork(work, other);
  page.mergeWork(work, other);
  return counts;
}

test("loading progress keeps the better of two games, and all of the released record", () => {
  const work = page.workIn();
  load(work, fixture("progress-v1.json"));
  const { levels } = JSON.parse(fixture("progress-v1.json"));
  assert.deepEqual(plain(work.levels), levels);

  work.games.side = "0,0 1,0 2,0 3,0";
  work.lessons.online = "0.5, 0.6";
  assert.deepEqual(load(work, fixture("progress-file-v1.json")), {
    better: 2,
    "no better": 2,
    illegal: 0,
    drafts: 0,
  });
  const file = JSON.parse(fixture("progress-file-v1.json"));
  assert.deepEqual(plain([work.levels, work.games, work.lessons]), [levels, file.games, file.lessons]);

  const other = {
    ...file,
    levels: { clones: "1.00001 x 6", pebble: "99" },
    games: { side: "0,0 1,0 2,0 3,0" },
  };
  assert.deepEqual(load(work, JSON.stringify(other)), { better: 1, "no better": 2, illegal: 1, drafts: 0 });
  assert.deepEqual(plain([work.levels, work.games]), [{ ...levels, clones: "1.00001 x 6" }, file.games]);
  assert.throws(() => load(work, fixture("run-v1.json")), /a saved run, not a progress file/);

  const fresh = page.workIn();
  assert.equal(load(fresh, handIn()).better, Object.keys(HAND_IN.moves).length);
  assert.equal(fresh.levels.clones, HAND_IN.moves["level.clones"]);
  assert.equal(page.readProgressFile(handIn()).name, "Student Ä");
});

test("loading drops no code, and leaves the later draft in the editor", () => {
  const run = (code) => JSON.stringify({ code, seed: 1 });
  const many = (name) => Array.from({ length: 9 }, (_, index) => `${name} ${index}`);
  const side = (name, time) => ({
    drafts: {
      own: name,
      earlier: JSON.stringify(many(name)),
      changes: JSON.stringify([["given", `${name} changed`]]),
    },
    edited: { own: time },
    goals: { "fixed-legal": run(`${name} ran`) },
  });
  for (const [time, shown] of [
    ["1", "here"],
    ["3", "there"],
  ]) {
    const work = page.workIn(side("here", "2"));
    page.mergeWork(work, page.workIn(side("there", time)));
    assert.deepEqual([work.drafts.own, work.goals["fixed-legal"]], [shown, run("here ran")]);
    const all = ["here", "there"].flatMap((name) => [name, `${name} changed`, ...many(name)]);
    assert.deepEqual([...page.textsIn(work)].toSorted(), [...all, "there ran"].toSorted());
  }
});

test("a student's record and their progress file of version 1 open whole", () => {
  const { name, work } = page.readProgressFile(fixture("student-progress-v1.json"));
  assert.equal(page.writeProgressFile(work, name), String(fixture("student-progress-v1.json")));
  const merged = page.workIn();
  page.mergeWork(merged, work);
  assert.deepEqual(merged, work);
  const { tasks } = page.readAssignment("1/T/goal.fixed-legal,goal.fixed-quarter,level.clones*3/end");
  assert.deepEqual(
    page.standingsOf({ tasks }, work).map(({ done, verdict }) => [done, verdict.stars]),
    [
      [true, 1],
      [false, 0],
      [false, 1],
    ],
  );
});

test("every game of the first release survives a progress file, and fits in suspend_data", () => {
  const [work, loaded] = [page.workIn(), page.workIn()];
  const recorded = JSON.parse(fixture("release/083a7b3/progress.json"));
  for (const { given } of recorded) work[given.section][given.id] = given.text;
  assert.equal(load(loaded, page.writeProgressFile(work)).better, recorded.length);
  assert.deepEqual(loaded, work);
  const { text, leftOut } = page.writeSuspended({ stars: new Map(), work });
  assert.deepEqual(
    [page.readSuspended(text).work, page.readSuspended(page.nudged(text)).work, leftOut],
    [work, work, []],
  );
});

test("suspend_data of version 1 opens, and damaged data gives nothing", () => {
  const text = String(fixture("suspend-data-v1.txt")).trim();
  for (const stored of [text, text.replaceAll("+", " ")]) {
    const { stars, work, place } = page.readSuspended(stored);
    assert.equal(stars.get("game.side"), 3);
    assert.deepEqual(plain(work.levels), { "over-the-edge": "1.41422", clones: "1 x 10" });
    assert.equal(place, "#v=1&mode=adversary&level=clones&sides=1.2");
  }
  for (const stored of ["", "other data", text.slice(0, 100), text.replace("1", "2")])
    assert.equal(page.readSuspended(stored).stars.size, 0);
});

test("suspend_data keeps to 4,096 characters, and gives up long moves but never a star", () => {
  const noise = (seed) => createHash("shake256", { outputLength: 400 }).update(String(seed)).digest("hex");
  const keys = page.allGroups().flatMap(({ tasks }) => tasks.map(({ key }) => key));
  const stars = new Map(keys.map((key) => [key, 3]));
  const levels = { ...Object.fromEntries(keys.map((key) => [key, noise(key)])), short: "1.41422" };
  const work = page.workIn({ levels, drafts: { own: noise(1) } });
  const { text, leftOut } = page.writeSuspended({ stars, work, place: noise(2) });
  assert.match(text, /^[\w:+/=]{3500,4096}$/);
  const kept = page.readSuspended(text);
  assert.deepEqual(kept.stars, stars);
  assert.equal(kept.work.levels.short, "1.41422");
  assert.equal(leftOut.length + page.entriesOf(kept.work).length, page.entriesOf(work).length);
  assert.equal(leftOut.at(-1).id, "own");
  for (const [id, moves] of Object.entries(kept.work.levels)) assert.equal(moves, levels[id]);
});
