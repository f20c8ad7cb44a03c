// `npm run bench`: every speed target, measured beside its peer in one run. `npm run bench -- wasm frames` picks parts.
// It prints the tables of docs/performance.md.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Failure, main, root } from "../scripts/lib/shell.js";
import { measureCode } from "./code.js";
import { measureFrames } from "./frames.js";
import { ALGORITHMS } from "./input.js";
import { markingSeconds } from "./marking.js";
import { RELEASE } from "./pages.js";
import { measurePauses } from "./pauses.js";
import { measureReader } from "./reader.js";
import { measureStart } from "./start.js";
import { measurePlacing, measureRun } from "./wasm.js";

/** @param {number} value */
const short = (value) => Number(value.toPrecision(3)).toLocaleString("en");

/** @param {(string | number)[]} cells */
function line(...cells) {
  console.log(`| ${cells.map((cell) => (typeof cell === "number" ? short(cell) : cell)).join(" | ")} |`);
}

/** @param {string[]} titles */
function heading(...titles) {
  line(...titles);
  console.log(`${"|---".repeat(titles.length)}|`);
}

const headingForAlgorithms = () => heading("what", "target", ...ALGORITHMS.map((id) => `\`${id}\``));

/** @param {string} what @param {string} target @param {(id: string) => number} figure */
const row = (what, target, figure) => line(what, target, ...ALGORITHMS.map(figure));

function wasm() {
  const { peer, of } = measurePlacing();
  /** @param {string} job @param {string} base @param {"time" | "bytes"} [measure] */
  const ratio =
    (job, base, measure = "time") =>
    (/** @type {string} */ id) =>
      of(id, job)[measure] / of(id, base)[measure];
  headingForAlgorithms();
  row("1,000,000 squares placed and read back, ms", "", (id) => of(id, "million").time);
  row(`times as fast as shelf-pack (${short(peer)} ms)`, "≥ 6.5", (id) => peer / of(id, "million").time);
  row("six-digit decimals, times the time of integers", "≤ 2", ratio("decimals", "million"));
  row("1,000,000 against 100,000 squares, time", "≤ 12", ratio("million", "tenth"));
  row("1,000,000 against 100,000 squares, memory", "≤ 12", ratio("million", "tenth", "bytes"));
  row("bytes a square", "≤ 100", (id) => of(id, "million").bytes / 1e6);
  row("`pack` of 1/4, 1/5, …, 1/10000, times the time of the first row", "≤ 3", ratio("harmonic", "million"));
}

function run() {
  const results = measureRun();
  headingForAlgorithms();
  row("`run()` of 1,000,000 squares, ms", "", (id) => results[id].time);
  row("times the time of `JSON.parse`", "≤ 2", (id) => results[id].time / results[id].peer);
}

function native() {
  /** @type {{ name: string, nanoseconds: number }[]} */
  const results = JSON.parse(
    execFileSync("cargo", ["bench", "-q", "--bench", "native"], { cwd: root, encoding: "utf8" }),
  );
  /** @param {string} name */
  const time = (name) => results.find((result) => result.name === name)?.nanoseconds ?? NaN;
  headingForAlgorithms();
  row("60,000 squares placed and read back, ns a square", "", time);
  row(`times as fast as etagere (${short(time("etagere"))} ns)`, "≥ 1.7", (id) => time("etagere") / time(id));
}

function reader() {
  const results = measureReader();
  heading("CSV of 1,000,000 rows", "`readSides`, ms", "Papa Parse, ms", "ratio (target ≤ 2)");
  for (const { file, ours, papa } of results) line(file, ours, papa, ours / papa);
}

async function frames() {
  const results = await measureFrames();
  headingForAlgorithms();
  for (const [motion, doing, target] of /** @type {const} */ ([
    ["pan", "panning", "≥ 10"],
    ["scrub", "scrubbing", "≥ 10"],
    ["zoom", "zooming", "≥ 30"],
  ])) {
    row(`a frame while ${doing}, ms`, "", (id) => results[id][motion].ours);
    row("times as fast as a loop of `fillRect`", target, (id) => results[id][motion].ratio);
  }
  row("all the frames that a sharp image takes, ms", "", (id) => results[id].sharp);
}

async function pauses() {
  const { ours, released } = await measurePauses();
  const [ourLongest, releasedLongest] = [
    ALGORITHMS.map((id) => Math.max(...Object.values(ours[id]))),
    Math.max(...Object.values(released)),
  ];
  heading("longest pause, ms", `release ${RELEASE}`, ...ALGORITHMS.map((id) => `\`${id}\``));
  for (const action of Object.keys(released))
    line(action, released[action], ...ALGORITHMS.map((id) => ours[id][action]));
  line("any action", releasedLongest, ...ourLongest);
  line(
    `share of release ${RELEASE}'s (target ≤ 1)`,
    "",
    ...ourLongest.map((pause) => pause / releasedLongest),
  );
}

async function start() {
  const results = await measureStart();
  heading("first picture", `release ${RELEASE}, ms`, "now, ms", "ratio (target ≤ 1, aim 0.7)");
  for (const { scene, ours, released } of results) {
    for (const measure of /** @type {const} */ (["clock", "processor"]))
      line(`${scene}, ${measure} time`, released[measure], ours[measure], ours[measure] / released[measure]);
  }
}

async function marking() {
  const { page, command } = await markingSeconds();
  heading("marking 300 hand-ins", "the page, s", "the command, s", "ratio (target ≤ 2)");
  line("processor time", page, command, page / command);
}

function size() {
  heading("file", "bytes, gzipped");
  for (const name of ["pkg/embed.js", "pkg/squarely.html"])
    line(`\`${name}\``, gzipSync(readFileSync(join(root, name))).length.toLocaleString("en"));
}

/** @type {Record<string, () => unknown>} */
const PARTS = { wasm, run, native, reader, frames, pauses, start, marking, size, code: measureCode };

await main(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown)
    throw new Failure(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(", ")}.`);
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
  for (const name of names) {
    console.log(`\n${name}\n`);
    // oxlint-disable-next-line no-await-in-loop -- two parts at once would slow each other
    await PARTS[name]();
  }
});
