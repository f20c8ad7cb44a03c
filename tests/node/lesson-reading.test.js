// A faulty lesson is refused with its line and cause, and a lesson's text never becomes markup.
import assert from "node:assert/strict";
import { test } from "node:test";
import { checkLesson, readLesson } from "./lesson-code.js";
import { EXAMPLE } from "./lesson-example.js";
import { pageCode } from "./page-code.js";

const { paragraph } = await pageCode("modes/lesson/prose");

/** Puts `faulty` in the place of `sound`, and expects an error on the line that `^` marks in it. */
function expectFault(read, [sound, faulty, cause]) {
  const marked = EXAMPLE.replace(sound, faulty);
  assert.notEqual(marked, EXAMPLE);
  const line = marked.split("^")[0].split("\n").length;
  const text = marked.replace("^", "");
  for (const saved of [text, `\uFEFF${text.replaceAll("\n", "\r\n")}`])
    assert.throws(
      () => read("pair", saved),
      ({ message }) => message.startsWith(`pair.md, line ${line}: `) && message.includes(cause),
    );
}

const SHOW = "- show: 0.26\n";
const added = (lines, cause) => [SHOW, `${SHOW}${lines}\n`, cause];
const predicting = (spots, cause) => [/- start[^]*0\.65\n/, `- sides: 0.2\n- next: 0.2\n${spots}\n`, cause];
const without = (pattern, cause) => [new RegExp(`(## A small[^]*?)${pattern}`), "^$1", cause];

const UNREADABLE = [
  [/[^]*/, "^", "The file is empty"],
  ["# Two squares", "^Two squares", "has one title"],
  ["## Your", "^# Your", "has one title"],
  ["## A small", "^### A small", "“##” for a page"],
  [/(# Two[^]*?)- about.*\n/, "^$1", "no “about”"],
  [/(# Two[^]*?)## [^]*/, "^$1", "has no page"],
  ["## A small", "^Welcome.\n\n## A small", "between its title and its first page"],
  added("^- colour: red", "no setting “colour”"),
  added("\n\n^- constructor: red", "no setting “constructor”"),
  added("^- hint: one\n  two", "A setting is one line"),
  added("^- hint:", "“hint” takes the form “text”"),
  added("^- step: 3", "“step” is set already, on line 8"),
  without("- step: 1\n", "no “step”"),
  without("- goal.*\n", "needs “goal”"),
  without("Make the packer.*\n", "no question"),
  without("### Why\n", "“### Why” must follow"),
  ["### Why", "^### Because", "“### Why” must follow"],
  [/### Why\n\nSquare 1.*/, "^### Why", "“Why” has no text"],
  ["- step: 2", "^- step: 1", "line 6 has step 1 already"],
  ["- step: 2", "^- step: two", "“two” is not a whole number"],
  ["- step: 1", "^- step: 101", "first page must have step 1"],
  [/- slider.*/, "^- slider: Side | 0.1", "“label | above | up to | first value”"],
  added("^- bar: a | sent | 1 | 2", "“label | measure [| value of a full bar]”"),
  added("^- draw: bricks, dragons", "no drawing “dragons”"),
  added("^- withhold: live, all", "no part to hide “all”"),
  added("^- if: refused == 0 | No.", "“refused == 0” is not a condition"),
  added("^- if: refused = 0 and sent | No.", "“sent” is not a condition"),
  added("^- option: Tiny | 0.1", "a slider or options"),
  [/(- sides.*\n)- slider.*\n/, "^$1", "this page has neither"],
  added("- tap: Go\n^- proof: yes", "“proof” cannot go with “tap”"),
  predicting("- spot: A | 0 | 0\n^- spot: B | 0 | 0", "Exactly one choice"),
  predicting("^- spot: A | 0 | 0 | No.", "Exactly one choice"),
  predicting(`${"- spot: A | 0 | 0 | No.\n".repeat(6)}^- spot: B | 0 | 0`, "at most 6 choices"),
  ["Square 1 takes", "<div>\n</div>\n\n| a |\n| - |\n| b |\n\n\n^- Square 1 takes", "as “list”"],
  [/(## A small[^]*)## Your[^]*/, "^$1", "must be predict or build, not find"],
];

const REFUSED_BY_THE_CORE = [
  ["- algorithm: brick", "^- algorithm: bricks", "no algorithm “bricks”"],
  [/- sides.*/, "^- sides: $, big", "big"],
  ["- start: 0.2, 0.6", "^- start: 0.2, big", "big"],
  ["- target: 1/2", "^- target: half", "half"],
  [/- slider.*/, "^- slider: Side | 0.1 | 0.35 | 0.4", "above 0.1 and up to 0.35"],
  [/- slider.*/, "- option: Small | 0.2\n^- option: Large | big", "big"],
  [/- live.*/, "^- live: It is {empty}.", "no measure “empty”. Choose from squares, refused,"],
  added("^- bar: Waste | waste", "waste"),
  added("^- mark: Waste | waste", "no measure “waste”"),
  added("^- if: waste > 0 | No.", "waste"),
  added("^- if: sent > much | No.", "much"),
  added("^- dot: left | 0 | here", "left"),
  added("^- regions: B, Q", "begins with “Q”"),
  added("^- from: 3", "only 2 squares"),
  [SHOW, "^- show: 0.5\n", "cannot choose “0.5”"],
  [SHOW, "^- show: 0.11\n", "not a right answer"],
  ["- show: 0.26, 0.65", "^- show: 0.1, 0.1", "not a right answer"],
  predicting("^- spot: Centre | 0.41 | 0.41", "does not land here"),
];

for (const fault of UNREADABLE)
  test(`readLesson says where: ${fault[2]}`, () => expectFault(readLesson, fault));
for (const fault of REFUSED_BY_THE_CORE)
  test(`checkLesson says where: ${fault[2]}`, () => expectFault(checkLesson, fault));

/** The markup of Lit's templates, and apart from it the text that they are given. */
function takenApart(value, found = { markup: "", text: "" }) {
  if (typeof value === "string") found.text += value;
  found.markup += value?.strings?.join("") ?? "";
  for (const part of Array.isArray(value) ? value : (value?.strings && value.values) || [])
    takenApart(part, found);
  return found;
}

function shown(markdown) {
  const [{ ask }] = checkLesson("pair", EXAMPLE.replace("Make the packer refuse square 2.", markdown)).pages;
  return takenApart(ask.map((block) => paragraph(block)));
}

test("raw HTML, quotations, links and entities are shown as they were typed", () => {
  for (const typed of [
    "> A quotation",
    "<script>alert(1)</script>",
    '<img src="a" onerror="alert(1)">',
    "One <i>word</i> &amp; [a link](javascript:alert(1)) & `code`",
  ]) {
    const { markup, text } = shown(typed);
    assert.deepEqual([markup.match(/<\w+/g), text], [["<p"], typed]);
  }
});

test("bold survives between two products, and an escaped star is a star", () => {
  const { markup, text } = shown("3*sqrt2 is **less** than 4*sqrt2, \\*\\*really\\*\\*");
  assert.deepEqual([markup.match(/<b>/g).length, text], [1, "32 is less than 42, **really**"]);
});
