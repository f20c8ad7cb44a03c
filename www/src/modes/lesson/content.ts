/** A lesson and its pages as data. docs/writing-lessons.md describes the files that they are read from. */
import type { Tokens } from "marked";

/** How a page asks its question. */
export type Kind = "find" | "stop" | "tap" | "pay" | "count" | "proof" | "predict" | "build";

/** A paragraph or a table. Raw HTML counts as a paragraph, and is shown as it was typed. */
export type Block = Tokens.Paragraph | Tokens.HTML | Tokens.Tag | Tokens.Table;

/** One line such as `- dot: 1/2 | 1/2 | the centre`. */
export interface Setting {
  name: string;
  value: string;
  /** The value, split at its bars. */
  parts: string[];
  line: number;
}

/** One question beside one picture. */
export interface Page {
  /** Its number in links, which never changes and need not be its position. */
  step: number;
  heading: string;
  /** The line of the heading in the file. */
  line: number;
  kind: Kind;
  /** Whether it is the last page of its lesson. */
  isExercise: boolean;
  /** Its settings, in the order of the file. */
  written: Setting[];
  /** The last value of each setting. */
  settings: Record<string, string | undefined>;
  /** The parts of every line of a setting. */
  rows(name: string): string[][];
  /** A setting's value, split at its commas. */
  list(name: string): string[];
  /** The paragraphs that come before the reader's try. The last is the question. */
  ask: Block[];
  /** Those that come after it. */
  why: Block[];
  /** Further sections, which wait in the menu. */
  asides: { heading: string; paragraphs: Block[] }[];
}

export interface Lesson {
  /** The file's name without its ending. It is in people's links, so it never changes. */
  id: string;
  /** Its place in the course, from 1. */
  number: number;
  title: string;
  /** A sentence for a teacher who has not taken the lesson. */
  about: string;
  /** The last page is the exercise. */
  pages: Page[];
}

/** Whether the page is of a kind that an exercise can be, whose answer is marked afresh at each Check. */
export const isMarked = ({ kind }: Page): boolean => kind === "predict" || kind === "build";

/** The parts of a run that the page leaves out, before or after it is explained. */
export const hiddenOn = ({ list }: Page, explained: boolean): Set<string> =>
  new Set([...list("hide"), ...(explained ? [] : list("withhold"))]);

/** The page that a link's `step` names. A number that no page has means the exercise, and 0 the first page. */
export function findPage({ pages }: Lesson, step = 0): Page {
  return pages.find((page) => page.step === step) ?? pages.at(step ? -1 : 0)!;
}
