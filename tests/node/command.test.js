// The `squarely` command, as a user runs it. package.test.js runs it from a tarball and from a git URL.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import Papa from "papaparse";
import { root } from "../../scripts/lib/shell.js";
import { COMMAND, PILE, squarely } from "./command.js";
import { folderWith } from "./consumer.js";
import { core } from "./core.js";

const starter = async (name) => (await squarely(["challenge", "--starter", name])).stdout;

test("--help lists the commands, and the manual has every option of each", async () => {
  const manual = readFileSync(join(root, "docs", "command.md"), "utf8");
  const { stdout, status } = await squarely(["--help"]);
  assert.equal(status, 0);
  const names = [...stdout.matchAll(/^ {2}(\w+) {2,}/gm)].map(([, name]) => name);
  assert.deepEqual(names, ["challenge", "check", "mark", "pack", "presets", "prove"]);
  for (const name of names) {
    const help = await squarely([name, "--help"]);
    assert.deepEqual([help.status, help.stdout.split(" ", 3)], [0, ["Usage:", "squarely", name]]);
    const section = manual
      .split(/^## /m)
      .find((text) => text.includes(`\`squarely ${name}`) && text.includes("| option"));
    for (const option of help.stdout.match(/--[a-z-]+/g))
      assert.ok(section.includes(option), `${name} ${option}`);
  }
  assert.match((await squarely(["--version"])).stdout, /^\d+\.\d+\.\d+\n$/);
});

test("a bad argument or file gives exit code 2, its cause, and no output", async () => {
  for (const [line, cause, input] of [
    ["", /Usage/],
    ["paint", /no command "paint"/],
    ["challenge", /Name a file/],
    ["challenge missing.js", /missing\.js.*no such file/],
    ["challenge .", /It is a folder/],
    ["challenge - --container round", /must be fixed or growing/],
    ["challenge - --seed 4294967296", /whole number from 0 to 4294967295/],
    ["challenge - --quick", /Unknown option '--quick'/],
    ["pack tetris", /tetris.*brick/s],
    ["pack brick --format gif", /must be json, csv, svg or tikz/],
    ["pack dynamic-brick --container 2", /takes no --container/],
    ["pack brick", /Could not read standard input/, "1/2, 1/0"],
    ["pack brick -o missing/run.json", /Could not write missing\/run\.json/, "1/2"],
    ["prove --spoil x", /number of an entry/],
  ]) {
    const { status, stdout, stderr } = await squarely(line.split(" ").filter(Boolean), { input });
    assert.deepEqual([status, stdout], [2, ""], line);
    assert.match(stderr, cause, line);
  }
});

test("challenge gives the recorded report for a seed, on every machine", async () => {
  const args = ["challenge", "-", "--seed", "7", "--json", "--no-rivals"];
  const { stdout, stderr, status } = await squarely(args, { input: await starter("one-row") });
  assert.deepEqual([status, stderr], [0, ""]);
  const report = JSON.parse(stdout);
  const { sides, score, exact, steps } = report.worst;
  const area = sides.reduce((sum, side) => sum + side ** 2, 0);
  assert.equal(score, area / report.containerSide ** 2);
  assert.equal(
    steps.findIndex(({ at }) => !at),
    sides.length - 1,
  );
  // Recorded with this command. A change to the search changes them, and with them the marks that teachers gave.
  assert.deepEqual([exact, report.sequences], ["144352129/43286443200", 7467]);
});

test("several files give one table, with the built-in algorithms, and a fault gives exit code 1", async () => {
  const files = {
    "shelves.js": await starter("shelves"),
    "idle.js": "const packer = () => () => {};",
    "pile.js": PILE,
  };
  const { stdout, status } = await squarely(["challenge", ...Object.keys(files)], { cwd: folderWith(files) });
  assert.equal(status, 1);
  const rows = [...stdout.matchAll(/^(\d)\. +(.*?) +([\d.]+)%/gm)].map(([, ...cells]) => cells);
  const rowOf = (name) => rows.find((row) => row[1] === name);
  assert.equal(rows.length, 7);
  assert.deepEqual(rows.at(-1), ["7", "idle.js", "0.00"]);
  assert.deepEqual(
    rowOf("shelves.js").with(1, "Next Fit Shelf"),
    rowOf("Next Fit Shelf"),
    "one rule, one score",
  );
  assert.match(stdout, /evidence, and no proof/);
  assert.match(stdout, /^pile\.js has a fault.*overlaps square 1/m);
});

test("a missing file does not stop the others, and a script may be saved as UTF-16", async () => {
  const cwd = folderWith({ "wide.js": Buffer.from(`\ufeff${PILE}`, "utf16le") });
  const { stdout, status } = await squarely(["challenge", "missing.js", "wide.js", "--json"], { cwd });
  const [missing, wide] = JSON.parse(stdout);
  assert.equal(status, 2);
  assert.match(missing.error, /no such file/);
  assert.equal(wide.fault.kind, "overlap");
});

test("on a terminal it shows progress, and wipes it before the result", () => {
  // Node cannot open a terminal, so its error stream is made to say that it is one.
  const cwd = folderWith({ "terminal.cjs": "process.stderr.isTTY = true;" });
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ["--require", "./terminal.cjs", COMMAND, "challenge", "-", "--no-rivals"],
    {
      cwd,
      input: "const packer = () => () => {};",
      encoding: "utf8",
      env: { ...process.env, TERM: "xterm" },
    },
  );
  assert.equal(status, 0);
  assert.match(stderr, /\[#+\.*\] +\d+% Searching for a worst case/);
  assert.ok(stderr.endsWith("\r\x1b[K"));
  assert.match(stdout, /^Score: 0\.00%[^]*^Goals reached: 1 of 5\. Next: Score 10%/m);
});

test("pack reads a file or standard input, and writes each format", async () => {
  const input = "1/2, 1/4 x 2, 0.9";
  const cwd = folderWith({ "sides.txt": input });
  const written = async (...args) => {
    const { status, stdout } = await squarely(["pack", "brick", ...args], { cwd, input });
    assert.equal(status, 0);
    return stdout;
  };
  const run = core.pack("brick", input);
  assert.ok("refused" in run.squares[3]);
  assert.deepEqual(JSON.parse(await written()), run);
  assert.deepEqual(
    JSON.parse(await written("sides.txt", "--container", "3")),
    core.pack("brick", input, { container: "3" }),
  );
  const { data } = Papa.parse(await written("--format", "csv"), { header: true, skipEmptyLines: true });
  assert.deepEqual(
    data.map(({ side, y }) => [side, y]),
    run.squares.map(({ side, y = "" }) => [side, y]),
  );
  assert.match(await written("-f", "tikz"), /\\begin{tikzpicture}[^]*rectangle[^]*\\end{tikzpicture}/);
  assert.equal(await written("-o", "run.svg"), "");
  assert.match(readFileSync(join(cwd, "run.svg"), "utf8"), /<svg [^]*<rect [^]*<\/svg>/);
});

test("prove checks the table, and fails on a spoilt copy", async () => {
  const [sound, spoilt] = [await squarely(["prove"]), await squarely(["prove", "--spoil", "1", "--json"])];
  assert.deepEqual([sound.status, spoilt.status], [0, 1]);
  assert.match(sound.stdout, /^The table holds: all [\d,]+ staircases/);
  assert.equal(JSON.parse(spoilt.stdout).holds, false);
});

test("it lists the presets, and packs one with its own algorithm or another", async () => {
  const listed = JSON.parse((await squarely(["presets", "--json"])).stdout);
  const gap = listed.find(({ id }) => id === "first-repair-gap");
  assert.equal(gap.algorithm, "recursive-shelf-first-repair");
  const { stdout } = await squarely(["presets"]);
  assert.equal(stdout.trim().split("\n").length, listed.length + 1);
  assert.match(stdout, /^first-repair-gap +recursive-shelf-first-repair +6,511 /m);

  const runOf = async (...args) => JSON.parse((await squarely(["pack", ...args])).stdout);
  const refusals = ({ squares }) => squares.filter((square) => square.refused).length;
  assert.equal(refusals(await runOf("--preset", gap.id)), 1);
  assert.equal(refusals(await runOf("recursive-shelf", "--preset", gap.id)), 0);
  assert.equal((await runOf("--preset", "duijvestijn-fixed")).container, "112");
  for (const [args, cause] of [
    [["--preset", "nope"], /no preset "nope"/],
    [["brick", "sides.csv", "--preset", gap.id], /a preset or a file/],
  ]) {
    const { status, stderr } = await squarely(["pack", ...args]);
    assert.equal(status, 2);
    assert.match(stderr, cause);
  }
});

test("it exports the staircase's table", async () => {
  const [head, ...lines] = (await squarely(["prove", "--table", "-"])).stdout.trim().split("\r\n");
  assert.equal(head, "s0,s1,s2,s3,s4,s5,s6,need,huge");
  const rows = lines.map((line) => line.split(",").map(Number));
  const sum = (column) => rows.reduce((total, row) => total + row[column], 0);
  assert.deepEqual(
    [new Set(rows.map((row) => `${row.slice(0, 7)}`)).size, sum(7), sum(8)],
    [19448, 558105, 10292],
  );
  assert.equal(rows.find((row) => `${row.slice(0, 7)}` === "8,8,5,5,2,0,0")[7], 22);
  assert.equal((await squarely(["prove", "--table", "-", "--spoil", "5"])).status, 2);
});

test("packing a run that the first repair saved says which packer gives its positions", async () => {
  const input = readFileSync(new URL("../fixtures/run-v1-first-repair.json", import.meta.url));
  assert.match(
    (await squarely(["pack", "recursive-shelf"], { input })).stderr,
    /recursive-shelf-first-repair/,
  );
  const { stdout, stderr } = await squarely(["pack", "recursive-shelf-first-repair"], { input });
  assert.deepEqual([JSON.parse(stdout).squares, stderr], [JSON.parse(input).squares, ""]);
});
