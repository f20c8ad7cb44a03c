// The lessons, and the page's code that asks and marks their questions.
import { readFileSync } from "node:fs";
import { pageCode } from "./page-code.js";

const MODULES = [
  "all-lessons",
  "check",
  "content",
  "experiment",
  "inputs",
  "inquiry",
  "lines",
  "played",
  "read",
];

export const {
  allLessons,
  readLesson,
  checkLesson,
  findLesson,
  findPage,
  Experiment,
  solves,
  accepts,
  firstInput,
  solution,
  stopsOf,
  Inquiry,
  linesOf,
  play,
} = await pageCode(...MODULES.map((name) => `modes/lesson/${name}`));

export const LESSONS = allLessons();

const FURTHER_ANSWERS = JSON.parse(readFileSync(new URL("../fixtures/lesson-answers.json", import.meta.url)));

/** A right and a wrong answer to an exercise, from its own settings. */
export function answersTo(page) {
  const wrongSpot = page.rows("spot").find(([, , , whyNot]) => whyNot);
  return { right: solution(page), wrong: wrongSpot?.[0] ?? firstInput(page) };
}

/** By each lesson's id. The fixture may give sharper answers, and words that the reply to the wrong one must have. */
export const ANSWERS = Object.fromEntries(
  LESSONS.map(({ id, pages }) => [id, { ...answersTo(pages.at(-1)), ...FURTHER_ANSWERS[id] }]),
);

/** A page by its lesson's id and its number in links. */
export const pageOf = (id, step) => findPage(findLesson(id), step);
