// What the lessons say, against what the core does.
import assert from "node:assert/strict";
import { test } from "node:test";
import { core } from "./core.js";
import { Experiment, findLesson, LESSONS, play, pageOf, stopsOf } from "./lesson-code.js";
import { CITED, FACTS, look } from "./lesson-facts.js";

const NUMBER = /1\/\(2√2\)|1\/√2|\d*√\d|\d+\/\d+|\d+\.\d+(?: %)?|\d+,\d{3}/g;

function valueOf(text) {
  if (text.endsWith("%")) return parseFloat(text) / 100;
  const [top, bottom = 1] = text
    .replace(",", "")
    .split("/")
    .map((part) => {
      const [factor, radicand = 1] = part.replace(/[()]/g, "").split("√");
      return Number(factor || 1) * Math.sqrt(radicand);
    });
  return top / bottom;
}

/** Half a unit of the last digit, for a figure that the text rounds. */
const leeway = (text) => (text.endsWith("%") ? 0.000_500_1 : /^\d\.\d$/.test(text) ? 0.05 : 1e-9);

const proseOf = ({ heading, ask, why, asides, settings, rows }) =>
  [
    heading,
    ...asides.map((aside) => aside.heading),
    ...[...ask, ...why, ...asides.flatMap((aside) => aside.paragraphs)].map(({ raw }) => raw),
    settings.live,
    settings.hint,
    settings.tap,
    ...rows("if").map((row) => row[1]),
    ...rows("spot").map((row) => row[3]),
  ].join(" ");

/** The last frame of a page, by its lesson's id and its number in links, with this value for `$`. */
function shown(id, step, input = "", read = undefined) {
  const { algorithm, sides } = pageOf(id, step).settings;
  return look(algorithm.replace("$", input), sides.replace("$", input), read);
}

/** What the page measures at the end of its run. */
const measured = (page, input, ...measures) =>
  Experiment.briefly(page, input, ({ recording: { timeline } }) =>
    measures.map((measure) => timeline.measure(timeline.length, measure).value.approx),
  );

const optionsOf = (id, step) =>
  pageOf(id, step)
    .rows("option")
    .map(([, value]) => value);
const sidesOf = (page) => stopsOf(page).map(({ side }) => side);
const notesOf = (page) =>
  page
    .rows("note")
    .map(([, , text]) => Number(text))
    .filter(Number.isFinite);
const everyFrame = (timeline) =>
  Array.from({ length: timeline.length }, (_, step) => timeline.frame(step + 1));

for (const { id, title, about, pages } of LESSONS) {
  test(`every number in lesson ${id} agrees with the core, or is cited`, () => {
    const { target, next } = pages.at(-1).settings;
    const facts = FACTS[id] ?? {};
    const written = new Set([title, about, ...pages.map(proseOf)].join(" ").match(NUMBER));
    for (const text of written) {
      const fact = facts[text];
      if (fact === CITED || (!fact && Math.abs(valueOf(target ?? next) - valueOf(text)) < 1e-9)) continue;
      assert.ok(fact, `${text} has no entry in lesson-facts.js`);
      for (const value of [fact].flat()) {
        const close = Math.abs(value - valueOf(text)) < leeway(text);
        assert.ok(close, `the text says ${text}, and the core ${value}`);
      }
    }
    assert.deepEqual(
      Object.keys(facts).filter((text) => !written.has(text)),
      [],
    );
  });
}

test("a prediction has one right spot, and every other says why not", () => {
  const predictions = LESSONS.map(({ pages }) => pages.at(-1)).filter(({ settings }) => settings.next);
  assert.ok(predictions.length > 0);
  for (const { settings, rows } of predictions) {
    const lands = ([, x, y]) =>
      look(settings.algorithm, [settings.sides, settings.next].filter(Boolean).join(", "), (run) =>
        run.landsAt(x, y),
      );
    assert.equal(rows("spot").filter(lands).length, 1);
    for (const spot of rows("spot")) assert.equal(lands(spot), spot[3] === undefined, spot[0]);
  }
});

test("the first picture is refused as it comes, and fits when sorted", () => {
  assert.deepEqual(
    optionsOf("online", 1).map((option) => shown("online", 1, option).refused),
    [1, 0],
  );
});

test("the charged piece reaches the last h/2 whenever square 5 closes the shelf", () => {
  const fourth = shown("shelves", 3, "1/4", (timeline) => timeline.square(3));
  const used = fourth.x.approx + fourth.side.approx;
  const closing = [0.13, 0.22, 0.220001, 0.25].filter((x) => shown("shelves", 3, x).square.region !== "M1");
  assert.deepEqual(closing, [0.220001, 0.25]);
  for (const x of closing) assert.ok(used + x - 1 / 8 > 7 / 8);
});

test("Ceiling Packing refuses the sixth square, and the strips' picture always ends in a refusal", () => {
  assert.equal(shown("ceiling", 2, "1/4+eps").firstRefusal.step, 6);
  for (const side of ["1/4+eps", "0.31", "0.34", "1/2"]) {
    assert.ok(shown("ceiling", 3, side).firstRefusal.density.approx > 3 / 8);
  }
});

test("the credit keeps up with the debt from the first column on, and the end buffers take part", () => {
  const frames = shown("buffers", 3, "", everyFrame);
  const sum = ({ variables }, name) =>
    variables
      .filter(({ symbol }) => symbol[0] === name)
      .reduce((total, { value }) => total + value.approx, 0);
  const first = frames.findIndex(({ square }) => square.sizeClass === 3 && square.region[0] === "M");
  const keepsUp = frames.map((frame) => sum(frame, "β") + sum(frame, "ε") >= sum(frame, "μ") + 3 / 16);
  assert.ok(first > 0 && !keepsUp[0] && keepsUp.slice(first).every(Boolean));
  assert.ok(frames.some(({ square }) => square.region.startsWith("E")));
});

test("a square pays when the one before it left the credit short of what is wanted, and else only in an end buffer", () => {
  for (const [sides, sooner] of [
    [pageOf("buffers", 3).settings.sides, ["16 in E1"]],
    ["0.08 x 8", []],
  ]) {
    look("recursive-shelf", sides, (timeline) => {
      const at = (step, measure) => timeline.measure(step, measure).value.approx;
      const steps = everyFrame(timeline).filter(({ step }) => at(step - 1, "wantedCredit") > 0);
      const short = steps.filter(({ step }) => at(step - 1, "credit") < at(step - 1, "wantedCredit"));
      assert.ok(short.length > 0);
      const paying = steps.filter(({ square }) => square.region[0] !== "M");
      assert.ok(short.every((frame) => paying.includes(frame)));
      const others = paying.filter((frame) => !short.includes(frame));
      assert.deepEqual(
        others.map(({ step, square }) => `${step} in ${square.region}`),
        sooner,
      );
      for (const { step } of steps) assert.ok(at(step, "debt") < at(step, "credit"));
    });
  }
});

test("each collision is of the kind that its label names, and comes after 11/32", () => {
  const kind = ({ sizeClass }) => ["large", "medium"][sizeClass] ?? "small";
  for (const [label, sides] of pageOf("collisions", 2).rows("option")) {
    look("recursive-shelf", sides, (timeline) => {
      const { square, blocker, firstRefusal } = timeline.frame(timeline.length);
      assert.equal(`${kind(square)}, ${kind(timeline.square(blocker))}`, label.toLowerCase());
      assert.ok(firstRefusal.step === timeline.length && firstRefusal.density.approx > 11 / 32);
    });
  }
});

test("the printed rule refuses the 81st square below 11/32, and the repaired one packs all", () => {
  const [printed, repaired] = optionsOf("collisions", 3).map((option) => shown("collisions", 3, option));
  assert.deepEqual([printed.firstRefusal.step, printed.step, repaired.placed], [81, 81, 81]);
  assert.ok(printed.firstRefusal.density.approx < 11 / 32);
});

test("the worst last side is the density times the container's side", () => {
  const after = (side) => shown("adversary", 2, side).density;
  assert.equal(after("61/9").exact, "61/142");
  for (const side of ["4.4", "6.7", "6.8", "12"]) assert.ok(after(side).approx > 61 / 142);
});

test("each record holder refuses one of the squares, and only after its promise", () => {
  for (const option of optionsOf("adversary", 4)) {
    const { guarantee } = core.algorithms().find(({ id }) => id === option);
    assert.ok(shown("adversary", 4, option).firstRefusal.density.approx > valueOf(guarantee));
  }
});

test("no side of a slider takes a measure below its proved limit, or the debt above the credit", () => {
  const pages = ["shelves", "ceiling", "buffers", "growing"]
    .flatMap((id) => findLesson(id).pages)
    .filter(({ settings }) => settings.slider && settings.bar && !settings.bar.includes("columnFull"));
  for (const page of pages) {
    const [[, bar], [, mark] = []] = [...page.rows("bar"), ...page.rows("mark")];
    const factors = bar === "product" ? ["squaresInBricks", "bricksInLargest", "largestInSquare"] : [];
    for (const side of sidesOf(page)) {
      Experiment.briefly(page, side, ({ recording: { timeline } }) => {
        const read = (measure) => timeline.measure(timeline.length, measure);
        for (const { value, provedLeast } of [bar, ...factors].map(read)) {
          // A mark is what pays for the bar.
          const [low, high] = mark ? [value, read(mark).value] : [provedLeast, value];
          assert.ok(low.approx <= high.approx, `${page.heading}, ${side}`);
        }
      });
    }
  }
  assert.equal(pages.length, 6);
});

test("the last buffer fills as late as the text says, and the medium square reaches it where the goal says", () => {
  const frames = shown("collisions", 106, "", everyFrame);
  const inLast = frames.filter(({ square }) => square.region === "B4");
  assert.equal(pageOf("collisions", 106).settings.goal, `squares >= ${inLast[0].step}`);
  const topOf = ({ square }) => square.y.approx + square.side.approx;
  for (const frame of inLast) assert.ok(64 * frame.area.approx > 15 + 2 * 8 * (topOf(frame) - 1 / 2));

  const page = pageOf("collisions", 107);
  const before = shown("collisions", 107, "0.27", everyFrame).at(-2);
  assert.equal(before.square.region, "B4");
  assert.equal(page.settings.goal, `last > ${(1 - topOf(before)).toFixed(4)}`);
  for (const side of sidesOf(page)) assert.ok(measured(page, side, "tileArea")[0] > 22, side);
});

test("a finished column owes at most one least square, and the newest owes three", () => {
  const inSquares = (area) => Math.round(area * 256 * 100) / 100;
  const ledger = shown("buffers", 2, "1/16+eps", (timeline) => timeline.ledger(12));
  assert.deepEqual(
    ledger.missing.map(({ width, height }) => inSquares(width * height)),
    [1, 1, 3],
  );
  assert.equal(ledger.paying.length, 5);
  const page = pageOf("buffers", 101);
  for (const side of sidesOf(page)) assert.ok(measured(page, side, "columnFull")[0] > 3 / 8, side);
});

test("the tiles and cells that the pictures count are the core's", () => {
  const tiles = (step, input = "") =>
    measured(pageOf("collisions", step), input, "tiles", "bottomTiles", "upperTiles");
  const notes = (step) => notesOf(pageOf("collisions", step));
  const regions = shown("collisions", 1, "1/8+eps", (timeline) =>
    timeline.run().squares.map((it) => it.region ?? "M4"),
  );
  assert.deepEqual(
    notes(1),
    [1, 2, 3, 4].map((shelf) => regions.filter((name) => name === `M${shelf}`).length),
  );
  assert.deepEqual([tiles(1, "1/8+eps")[0], tiles(101)[0], notes(101)], [22, 24, [4, 4, 16]]);
  assert.deepEqual(notes(102), [tiles(102)[1], tiles(102)[2]]);
  assert.deepEqual(notes(103), [tiles(103)[2], tiles(103)[0] - tiles(103)[2]]);
  assert.deepEqual([tiles(104)[0], tiles(104)[2]], [23, 13]);
  for (const step of [101, 102, 103, 104]) assert.ok(shown("collisions", step).blocker >= 0);

  const [cells, side, last] = measured(pageOf("adversary", 101), "", "cells", "side", "last");
  const ofLast = ((7 * last) / side) ** 2;
  assert.deepEqual(notesOf(pageOf("adversary", 101)), [cells - ofLast, ofLast]);
});

test("the corner's two games end at 3/7 and at 27/64", () => {
  const { settings } = pageOf("adversary", 102);
  const ends = optionsOf("adversary", 102).map((moves) => play(`${settings.game} ${moves}`).run);
  assert.deepEqual(
    ends.map(({ area, container }) => [area, container]),
    [
      ["11", "4"],
      ["189/4", "21/2"],
      ["27", "8"],
    ],
  );
});

test("the coins, needs and prices in the text are the core's", () => {
  const meterOf = (step, input) => shown("staircase", step, input).reasoning.meter;
  const bold = (text) => Array.from(text.matchAll(/\*\*(\d+)\*\*/g), (match) => Number(match[1]));
  const [small, large] = optionsOf("staircase", 104).map((sides) => meterOf(104, sides).limit);
  assert.match(pageOf("staircase", 104).why[0].text, new RegExp(`needs ${large} coins.*only ${small}`));

  const [before, after] = shown("staircase", 105, "", everyFrame)
    .slice(-2)
    .map(({ reasoning }) => reasoning);
  const { ask, why } = pageOf("staircase", 105);
  assert.deepEqual(bold(ask[0].text + why[0].text), [
    after.meter.limit,
    Math.floor(after.meter.value - before.meter.value),
    Number(after.candidates.find(({ chosen }) => chosen).label),
  ]);

  const cheapest = sidesOf(pageOf("staircase", 107)).map((side) =>
    Number(shown("staircase", 107, side).reasoning.candidates.find(({ chosen }) => chosen)?.label ?? 0),
  );
  assert.equal(Math.max(...cheapest), before.meter.limit);
  assert.match(pageOf("staircase", 107).why[0].text, new RegExp(`that is ${before.meter.limit}\\.`));

  assert.equal(Math.round(meterOf(106, "8").value), 128);
  for (const side of sidesOf(pageOf("staircase", 106))) {
    const { value, limit } = meterOf(106, side);
    assert.ok(value >= 98 && limit <= 59, side);
  }
  assert.equal(shown("staircase", 102, "0.65 x 3").reasoning.candidates.length, 0);
});

test("the staircase's pages show what their text says", () => {
  const gridOf = (step, input) => shown("staircase", step, input).reasoning.grid;
  assert.deepEqual(gridOf(3, "4"), gridOf(3, "3.1"));
  assert.notDeepEqual(gridOf(3, "4+eps"), gridOf(3, "3.1"));

  const cells = shown("staircase", 4, "", everyFrame).map(({ reasoning }) => reasoning.grid.cellHeight);
  assert.equal(cells.findIndex((height, index) => index > 2 && height > cells[2]) + 1, 6);

  const [roomy, snug] = optionsOf("staircase", 5).map((sides) => shown("staircase", 5, sides).reasoning);
  assert.deepEqual(roomy.grid, snug.grid);
  assert.ok(snug.meter.value > roomy.meter.value);

  const { settings, rows, why } = pageOf("staircase", 6);
  const { candidates } = look(settings.algorithm, `${settings.sides}, ${settings.next}`).reasoning;
  const told = rows("spot").map(([, , , whyNot = why[0].text]) => /(?:price is|costs) (\d+)/.exec(whyNot)[1]);
  assert.deepEqual(
    told,
    candidates.map(({ label }) => label),
  );
  const bank = shown("staircase", 6).reasoning.meter.value;
  assert.deepEqual(
    told.map((price) => price <= bank),
    [true, true, true, false],
  );
});
