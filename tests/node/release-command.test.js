// The command and the gauntlet answer as each release did. tests/release/recorded.js says how that was recorded.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import Papa from "papaparse";
import { root } from "../../scripts/lib/shell.js";
import { digestOf, expectRecorded, recordingFrom, summary } from "../release/recorded.js";

if (recordingFrom) process.env.SQUARELY_PKG = join(recordingFrom, "pkg");
const { reportsOf, squarely } = await import("./command.js");
const { folderWith } = await import("./consumer.js");
const { pageCode } = await import("./page-code.js");

const fixture = (path) => readFileSync(join(root, "tests/fixtures", path));

test("the goals keep their ids and targets", async () => {
  const { GOALS } = await pageCode("gauntlet/goals");
  await expectRecorded("goals", (id) => {
    const { container, target } = GOALS.find((goal) => goal.id === id);
    return { container, target };
  });
});

/** A report without its sentences. Marks depend on all that is left. */
function verdictOf({
  format,
  version,
  container,
  seed,
  containerSide,
  worst,
  fault,
  table,
  goals,
  sequences,
}) {
  const { sides, steps } = worst ?? fault;
  return {
    head: [format, version, container, seed, containerSide].join(" ").trim(),
    worst: worst && { score: worst.score, exact: worst.exact, trial: worst.trial },
    fault: fault && { kind: fault.kind, line: fault.line, hit: fault.hit },
    steps: `${sides.length} sides, digest ${digestOf(JSON.stringify([sides, steps]))}`,
    trials: table?.flatMap(({ trials }) => trials.map(({ trial, score }) => `${trial} ${score}`)).join(", "),
    counts: table?.map(({ tested, counts }) => [tested, counts]),
    goals,
    sequences,
  };
}

test("the gauntlet gives the same verdict for a packer and a seed", () =>
  expectRecorded("verdicts", async ({ packers, container, seed }, release) => {
    const sources = packers.map((name) => [name, fixture(`release/${release}/packers/${name}.txt`)]);
    const reports = await reportsOf(Object.fromEntries(sources), container, "--seed", String(seed));
    return packers.map((name) => verdictOf(reports[name]));
  }));

/** What is promised of each kind of output. */
const ESSENCE = {
  nothing: () => undefined,
  run: (text) => summary(JSON.parse(text)),
  json: (text) => ({ ...JSON.parse(text), fault: undefined }),
  text: (text) => text,
  version: (text) => /^\d+\.\d+\.\d+\n$/.test(text),
  mentions: (text, words) => words.filter((word) => text.includes(word)),
  verdict: (text) => verdictOf(JSON.parse(text)),
  rivals: (text) => JSON.parse(text).table.map(({ algorithm = "yours", place }) => `${place} ${algorithm}`),
  marks: (text) =>
    Papa.parse(text, { header: true, skipEmptyLines: true }).data.map((row) => ({
      ...row,
      Notes: undefined,
    })),
};

test("the command takes the same flags, and gives the same results and exit codes", () =>
  expectRecorded("command", async ({ args, input, files = {}, written, reads, words }) => {
    const contents = Object.entries(files).map(([name, path]) => [name, fixture(path)]);
    const cwd = folderWith(Object.fromEntries(contents));
    const { status, stdout, stderr } = await squarely(args, { cwd, input });
    if (status === 2) assert.notEqual(stderr, "", "a failure must be explained");
    const output = written ? readFileSync(join(cwd, written), "utf8") : stdout;
    return { status, output: ESSENCE[reads](output, words) };
  }));
