/** The lessons in www/lessons/, which scripts/lib/lesson-files.js finds. */
import files from "squarely:lessons";
import type { Lesson } from "./content";
import { readLesson } from "./read";

let lessons: Lesson[] | undefined;

/** In teaching order. They are read when first asked for, so that other screens do not wait for them. */
export function allLessons(): Lesson[] {
  return (lessons ??= Object.entries(files)
    .map(([id, text]) => readLesson(id, text))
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
