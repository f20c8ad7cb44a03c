// What the lessons say, against what the core does.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { root } from "../../scripts/lib/shell.js";
import { core } from "./core.js";
import { CITED, FACTS, look } from "./lesson-facts.js";

const { outputFiles } = buildSync({
  entryPoints: [join(root, "www/src/modes/lesson/content.ts")],
  bundle: true,
  format: "esm",
  loader: { ".md": "text" },
  write: false,
});
const { LESSONS, findLesson } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);
const ANSWERS = JSON.parse(readFileSync(join(root, "tests/fixtures/lesson-answers.json"), "utf8"));

const NUMBER = /1\/\(2√2\)|1\/√2|\d*√\d|\d+\/\d+|\d+\.\d+|\d+%/g;

function valueOf(text) {
  if (text.endsWith("%")) return parseInt(text) / 100;
  const [top, bottom = 1] = text.split("/").map((part) => {
    const [factor, radicand = 1] = part.replace(/[()]/g, "").split("√");
    return Number(factor || 1) * Math.sqrt(radicand);
  });
  return top / bottom;
}

const proseOf = ({ heading, paragraphs, settings, rows }) =>
  [
    heading,
    ...paragraphs,
    settings.live,
    settings.hint,
    settings.solved,
    ...rows("spot").map((row) => row[3]),
  ].join(" ");

/** The last frame of a page, by its lesson's id and its number, with this value for `$`. */
function shown(id, number, input = "", read = undefined) {
  const { algorithm, sides } = findLesson(id).pages[number - 1].settings;
  return look(algorithm.replace("$", input), sides.replace("$", input), read);
}

const optionsOf = (id, number) =>
  findLesson(id)
    .pages[number - 1].rows("option")
    .map(([, value]) => value);
const everyFrame = (timeline) =>
  Array.from({ length: timeline.length }, (_, step) => timeline.frame(step + 1));

test("every lesson file is listed, and has its answers", () => {
  const ids = LESSONS.map(({ id }) => id);
  assert.deepEqual(readdirSync(join(root, "www/lessons")).toSorted(), ids.map((id) => `${id}.md`).toSorted());
  assert.deepEqual(Object.keys(ANSWERS), ids);
});

for (const { id, title, pages } of LESSONS) {
  test(`every number in lesson ${id} agrees with the core, or is cited`, () => {
    const { target, next } = pages.at(-1).settings;
    const written = new Set([title, ...pages.map(proseOf)].join(" ").match(NUMBER));
    for (const text of written) {
      const fact = FACTS[id][text];
      if (fact === CITED || (!fact && valueOf(target ?? next) === valueOf(text))) continue;
      assert.ok(fact, `${text} has no entry in lesson-facts.js`);
      for (const value of [fact].flat()) {
        const close = Math.abs(value - valueOf(text)) < (text.endsWith("%") ? 0.005 : 1e-9);
        assert.ok(close, `the text says ${text}, and the core ${value}`);
      }
    }
    assert.deepEqual(
      Object.keys(FACTS[id]).filter((text) => !written.has(text)),
      [],
    );
  });
}

test("a prediction has one right spot, and every other says why not", () => {
  const predictions = LESSONS.map(({ pages }) => pages.at(-1)).filter(({ settings }) => settings.next);
  assert.ok(predictions.length > 0);
  for (const { settings, rows } of predictions) {
    const lands = ([, x, y]) =>
      look(settings.algorithm, `${settings.sides}, ${settings.next}`, (run) => run.landsAt(x, y));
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

test("each collision is of the kind that its label names, and comes after 11/32", () => {
  const kind = ({ sizeClass }) => ["large", "medium"][sizeClass] ?? "small";
  for (const [label, sides] of findLesson("collisions").pages[1].rows("option")) {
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
