// Where each number in a lesson's text comes from. Lengths and areas are read off the core's own runs.
import { readFileSync } from "node:fs";
import { core } from "./core.js";

/** Sides just above an edge are one part in 10^12 above it, so results agree with their limits to nine places. */
const above = (side) => String(side * (1 + 1e-12));

export function look(algorithm, sides, read = (timeline) => timeline.frame(timeline.length)) {
  const timeline = new core.Timeline(algorithm);
  if (sides) timeline.queue(sides);
  timeline.advance(Infinity);
  const seen = read(timeline);
  timeline.free();
  return seen;
}

const SHELF = "recursive-shelf";
const STAIRCASE = "dynamic-staircase";
const offered = (algorithm, sides) => look(algorithm, sides).firstRefusal.density.approx;
const density = (algorithm, sides) => look(algorithm, sides).density.approx;
const promise = (id) => core.sideValue(core.algorithms().find((it) => it.id === id).guarantee).approx;
const mark = (id, index) => core.catalogue().find((it) => it.id === id).marks[index].value.approx;
const edge = (k) => core.classEdges(SHELF, 1 / 100, 1).at(-1 - k).at.approx;
const region = (name, id = SHELF) =>
  look(id, "", (run) => run.regions().find((it) => it.name === name)?.bounds);
const counted = (i) => region(`M${i}`).width - (region(`E${i}`)?.width ?? 0);
const variable = (sides, symbol) =>
  look(SHELF, sides).variables.find((it) => it.symbol === symbol).value.approx;

const areaOf = ({ width, height }) => width * height;

/** The share of D1 that a square fills, if it takes all of it. */
function brickFill(side) {
  const { area, outlines } = look("brick", side);
  return outlines.length === 2 && area.approx / areaOf(region("D1", "brick"));
}

/** The share of B_max in occupied bricks at its lowest, and B_max's share of the square around it. */
function largestBrickShares() {
  const { outlines } = look("dynamic-brick", "1e-6, 1");
  const free = outlines.filter(({ kind }) => kind === "free").reduce((sum, it) => sum + areaOf(it.bounds), 0);
  const { width, height } = outlines.find(({ kind }) => kind === "bound").bounds;
  return [1 - free / (width * height), Math.min(width / height, height / width)];
}

/** The adversary's opening square and so many rounds of centre play. */
function rounds(count) {
  const each = Array.from({ length: count }, (_, round) => `, ${3 ** round} x 2, ${2 * 3 ** round}`);
  return `1${each.join("")}`;
}

function staircases() {
  const check = new core.ProofCheck();
  const count = check.advance(0).staircases;
  check.free();
  return count;
}

const PROOF = readFileSync(new URL("../../docs/staircase.md", import.meta.url), "utf8");

/** The staircases and the best fraction of a board. Solving it takes minutes, so they come from the proof's table. */
const board = (name) =>
  new RegExp(`${name}\\W+([\\d,]+) \\| ([\\d.]+)`)
    .exec(PROOF)
    .slice(1)
    .map((text) => Number(text.replace(",", "")));

/** A number that the text takes from a paper, and that no run of ours could confirm. */
export const CITED = Symbol("cited");

const half = offered("moon-moser", `${above(1 / 2)} x 2`);
const elevenThirtySeconds = offered(SHELF, `${above(1 / 8)} x 22`);
const threeEighths = offered(SHELF, `${above(1 / 4)} x 6`);
const fiveSixteenths = offered("brick", `${above(1 / 4)}, ${above(1 / 2)}`);
const [leastFill, mostFill] = [brickFill(above(Math.SQRT2 / 8)), brickFill("1/4")];
const [occupied, ofSquare] = largestBrickShares();
const eighth = leastFill * occupied * ofSquare;
const mainArea = [1, 2, 3, 4].reduce((sum, i) => sum + counted(i) * region(`M${i}`).height, 0);
const greedy = (sides) => density("dynamic-greedy", sides);
const side = (sides) => look("dynamic-greedy", sides).container.approx;

/** By lesson, the value of each number as the text writes it. An exercise's own target and side need no entry. */
export const FACTS = {
  online: {
    "1/2": [half, promise("moon-moser")],
    "1/3": Math.sqrt(offered("next-fit-shelf", `${above(1 / 3)} x 5`) / 5),
  },
  shelves: {
    "1/4": [edge(2), region("M1").height],
    "1/8": edge(3),
    "11/32": elevenThirtySeconds,
  },
  ceiling: {
    "1/2": edge(1),
    "1/4": edge(2),
    "1/16": threeEighths / 6,
    "3/8": [threeEighths, core.ceilingStrips().reduce((sum, strip) => sum + areaOf(strip), 0)],
  },
  buffers: {
    "1/16": edge(4),
    // A side that just fails the opening test β + x < μ + 1/4 leaves the least credit.
    "3/16": [variable("1/8 x 2", "β"), variable(`${above(1 / 16)} x 3`, "β")],
  },
  collisions: {
    "1/2": edge(1),
    "1/4": edge(2),
    "11/32": [mainArea / 2, elevenThirtySeconds, 22 / 64],
    "6,511": core.describeSides(core.presets().find(({ id }) => id === "first-repair-gap").sides).count,
  },
  bricks: {
    "1/√2": mostFill,
    "70.7 %": mostFill,
    "1/(2√2)": leastFill,
    "35.4 %": leastFill,
    "√2": region("B", "brick").width / region("B", "brick").height,
    1.4: region("B", "brick").width / region("B", "brick").height,
    "31.3 %": fiveSixteenths,
    "1/2": region("B", "brick").width / 2,
    "1/4": region("D1", "brick").height,
    "1/16": region("D1", "brick").height ** 2,
    "5/16": [fiveSixteenths, promise("brick")],
    "11/32": promise(SHELF),
  },
  growing: {
    "1/(2√2)": leastFill,
    "1/2": occupied,
    "1/√2": ofSquare,
    "1/8": [eighth, promise("dynamic-brick")],
    "√8": eighth ** -0.5,
    2.8: eighth ** -0.5,
    "16.7 %": mark("dynamic-brick", 1),
    "2√2": eighth ** -0.5,
    "1/6": mark("dynamic-brick", 1),
  },
  adversary: {
    "7/9": greedy(rounds(1)),
    "61/81": greedy(rounds(2)),
    "3/4": greedy(rounds(10)),
    "3/7": [greedy(`${rounds(10)}, ${0.75 * 3 ** 10}`), mark("dynamic-brick", 2)],
    "7/3": greedy(rounds(1)) * side(rounds(1)),
    "4/3": side("1 x 4, 2") / side("2, 1 x 4"),
    "5/16": promise("brick"),
    "11/32": promise(SHELF),
    "2/5": promise("hybrid-shelf"),
    "1/2": half,
    "1/8": promise("dynamic-brick"),
    "2√2": promise("dynamic-brick") ** -0.5,
    "√6": mark("dynamic-brick", 1) ** -0.5,
    "43.75 %": greedy("1 x 3, 2, 7/3"),
    "42.9 %": mark("dynamic-brick", 2),
    "2/3": CITED,
    "1/3": CITED,
    "3/8": CITED,
    "1/5": promise(STAIRCASE),
    "√5": promise(STAIRCASE) ** -0.5,
  },
  staircase: {
    "1/8": promise("dynamic-brick"),
    "1/6": mark("dynamic-brick", 1),
    "1/5": promise(STAIRCASE),
    "3/7": mark("dynamic-brick", 2),
    "17.2 %": density("dynamic-brick", `1e-6, ${above(1)}`),
    "19,448": staircases(),
    24.2: look(STAIRCASE, "8, 3", (run) => run.measure(2, "fifthInCoins").value.approx),
    "21/100": Number(/`7x10 (\d+)\/100`.*finds no table/.exec(PROOF)[1]) / 100,
    "0.2000": board("\\*7 × 10")[1],
    "75,582": board("8 × 11")[0],
    0.2049: board("8 × 11")[1],
    "293,930": board("9 × 12")[0],
    0.2096: board("9 × 12")[1],
    "11/32": promise(SHELF),
    "1/2": half,
    "3/4": greedy(rounds(10)),
  },
};
