/** The lessons in www/lessons/, which scripts/lib/lesson-files.js finds. */
import files from "squarely:lessons";
import type { Lesson, Page } from "./content";
import { readHead, readLesson } from "./read";

/** The pages are read when they are first needed, so that no picture waits for a lesson that it does not show. */
function readLazily(id: string, text: string): Lesson {
  let pages: Page[] | undefined;
  return {
    ...readHead(id, text),
    get pages() {
      return (pages ??= readLesson(id, text).pages);
    },
  };
}

let lessons: Lesson[] | undefined;

/** In teaching order. */
export function allLessons(): Lesson[] {
  return (lessons ??= Object.entries(files)
    .map(([id, text]) => readLazily(id, text))
    .toSorted((a, b) => a.number - b.number));
}

/** By its id or its number. */
export function findLesson(name: string): Lesson {
  const all = allLessons();
  const found = all.find(({ id, number }) => name === id || name === String(number));
  if (found) return found;
  const ids = all.map(({ id }) => id).join(", ");
  throw new Error(`There is no lesson “${name.slice(0, 40)}”. Choose from 1 to ${all.length}, or ${ids}.`);
}
