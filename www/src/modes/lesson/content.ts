/** Reads the lessons in www/lessons/. docs/lessons.md describes their format. */
import adversary from "../../../lessons/adversary.md";
import bricks from "../../../lessons/bricks.md";
import buffers from "../../../lessons/buffers.md";
import ceiling from "../../../lessons/ceiling.md";
import collisions from "../../../lessons/collisions.md";
import growing from "../../../lessons/growing.md";
import online from "../../../lessons/online.md";
import shelves from "../../../lessons/shelves.md";

/** One idea beside one picture. */
export interface Page {
  heading: string;
  /** The last value of each setting. */
  settings: Record<string, string | undefined>;
  /** Every line of a setting, split at its bars. */
  rows(name: string): string[][];
  paragraphs: string[];
}

export interface Lesson {
  id: string;
  title: string;
  /** The last page is the exercise. */
  pages: Page[];
}

export const cells = (line: string): string[] => line.split("|").map((cell) => cell.trim());

function readPage(text: string): Page {
  const [heading = "", list = "", ...paragraphs] = text.trim().split(/\n\n+/);
  const entries = [...list.matchAll(/^- (\w+): (.*)/gm)].map(([, name, value]) => [name!, value!] as const);
  return {
    heading,
    paragraphs,
    settings: Object.fromEntries(entries),
    rows: (name) => entries.filter(([key]) => key === name).map(([, value]) => cells(value)),
  };
}

/** In teaching order. The ids are in people's links, so they never change. */
const FILES = { online, shelves, ceiling, buffers, collisions, bricks, growing, adversary };

export const LESSONS: Lesson[] = Object.entries(FILES).map(([id, text]) => {
  const [title = "", ...pages] = text.replaceAll("\r", "").split(/^## /m);
  return { id, title: title.slice(2).trim(), pages: pages.map(readPage) };
});

/** By its id or its number. */
export function findLesson(name: string): Lesson {
  const found = LESSONS.find(({ id }, index) => name === id || name === String(index + 1));
  if (found) return found;
  const ids = LESSONS.map(({ id }) => id).join(", ");
  throw new Error(
    `There is no lesson “${name.slice(0, 40)}”. Choose from 1 to ${LESSONS.length}, or ${ids}.`,
  );
}
