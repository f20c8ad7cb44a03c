/** The settings that a lesson's file may have, and the checks of their form. None of these needs the core. */
import type { Setting } from "./content";
import { DRAWINGS } from "./drawings";
import { fail } from "./faults";

/** The parts of each setting, by its name. A last part that ends in `?` may be left out. */
type Forms = Record<string, string[]>;

export const HEAD_FORMS: Forms = { number: ["whole number"], about: ["text"] };

export const PAGE_FORMS: Forms = {
  step: ["whole number"],
  extra: ["yes"],
  algorithm: ["algorithm"],
  sides: ["sides"],
  slider: ["label", "above", "up to", "first value"],
  option: ["label", "value"],
  game: ["corners"],
  from: ["count"],
  regions: ["regions"],
  hide: ["hidden parts"],
  withhold: ["hidden parts"],
  view: ["x", "y", "width", "height"],
  room: ["side"],
  draw: ["drawings"],
  reveal: ["drawings"],
  dot: ["x", "y", "text"],
  note: ["x", "y", "text"],
  live: ["sentence"],
  bar: ["label", "measure", "value of a full bar?"],
  mark: ["label", "measure or number"],
  goal: ["condition"],
  if: ["condition", "reply"],
  show: ["value"],
  right: ["text"],
  count: ["label"],
  tap: ["label"],
  pay: ["yes"],
  proof: ["yes"],
  next: ["side"],
  spot: ["label", "x", "y", "why it is wrong?"],
  target: ["side"],
  most: ["whole number"],
  class: ["integer"],
  start: ["value"],
  hint: ["text"],
};

const REPEATABLE = ["option", "dot", "note", "if", "spot"];
// prettier-ignore
const HIDDEN_PARTS = [
  "live", "refusal", "outlines", "grid", "prices", "list", "places", "bank", "need", "labels",
];
const COMPARISON = /^\w+ (<|<=|=|>=|>) \S+$/;

export const splitAt = (separator: string, text: string): string[] =>
  text.split(separator).map((part) => part.trim());

function unknown(what: string, names: string[], known: string[]): string | undefined {
  const name = names.find((each) => !known.includes(each));
  return name === undefined ? undefined : `There is no ${what} “${name}”. Choose from ${known.join(", ")}.`;
}

const unless = (pattern: RegExp, what: string) => (text: string) =>
  pattern.test(text) ? undefined : `“${text}” is not ${what}.`;

/** What is wrong with a part, if anything, by the part's name in the forms. */
const PART_FAULTS: Record<string, (text: string) => string | undefined> = {
  "whole number": unless(/^[1-9]\d{0,8}$/, "a whole number from 1 up"),
  count: unless(/^\d{1,9}$/, "a number of squares"),
  integer: unless(/^-?\d{1,9}$/, "a whole number"),
  yes: unless(/^yes$/, "“yes”, which is the only value of this setting"),
  condition: (text) =>
    text
      .split(" and ")
      .map(unless(COMPARISON, "a condition, such as “full <= 3/7”. Compare with <, <=, =, >= or >"))
      .find(Boolean),
  drawings: (text) => unknown("drawing", splitAt(",", text), Object.keys(DRAWINGS)),
  "hidden parts": (text) => unknown("part to hide", splitAt(",", text), HIDDEN_PARTS),
};

function readSetting(text: string, line: number, forms: Forms): Setting {
  const [, name, value = ""] = /^(\w+):[ \t]*(.*)$/.exec(text) ?? [];
  if (!name) fail(line, "A setting is one line, such as “- step: 1”. A blank line ends the list.");
  const stranger = unknown("setting", [name], Object.keys(forms));
  if (stranger) fail(line, stranger);
  const form = forms[name]!;
  const parts = form.length > 1 ? splitAt("|", value) : [value];
  const least = form.filter((part) => !part.endsWith("?")).length;
  if (parts.length < least || parts.length > form.length || parts.includes(""))
    fail(line, `“${name}” takes the form “${form.join(" | ").replace(/(\| [^|]*)\?$/, "[$1]")}”.`);
  const fault = parts.map((part, index) => PART_FAULTS[form[index]!]?.(part)).find(Boolean);
  if (fault) fail(line, fault);
  return { name, value, parts, line };
}

/** Reads the items of a Markdown list. */
export function readSettings(items: { text: string; line: number }[], forms: Forms): Setting[] {
  const settings = items.map(({ text, line }) => readSetting(text.trim(), line, forms));
  for (const { name, line } of settings) {
    const first = settings.find((other) => other.name === name)!;
    if (first.line < line && !REPEATABLE.includes(name))
      fail(line, `“${name}” is set already, on line ${first.line}.`);
  }
  return settings;
}
