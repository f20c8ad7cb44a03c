/** Which lessons the reader has done. */
import type { Scene } from "../../model/scene";
import type { Work } from "../../model/work";
import { ownWork } from "../../storage/owner";
import { allLessons } from "./all-lessons";
import type { Lesson } from "./content";
import { solves } from "./experiment";

let judged: { answers: string; solved: Set<Lesson> } | undefined;

/** They are judged again only when the stored answers have changed. */
export function solvedLessons(): Set<Lesson> {
  const { lessons } = ownWork();
  const answers = JSON.stringify(lessons);
  if (judged?.answers !== answers)
    judged = {
      answers,
      solved: new Set(
        allLessons().filter(
          (lesson) => lessons[lesson.id] && solves(lesson.pages.at(-1)!, lessons[lesson.id]),
        ),
      ),
    };
  return judged.solved;
}

/** Keeps an answer to a lesson's exercise. A wrong one never replaces a right one. */
export function keepAnswer(work: Work, { id, pages }: Lesson, answer: string): void {
  const exercise = pages.at(-1)!;
  if (solves(exercise, answer) || !solves(exercise, work.lessons[id])) work.lessons[id] = answer;
}

/** Said after a solved exercise. An embed that keeps to one lesson, or an assignment, says nothing of the others. */
export function farewell({ number }: Lesson, { controls, assignment }: Scene): string {
  const [done, all] = [solvedLessons().size, allLessons().length];
  if (controls !== "full" || assignment) return `**Lesson ${number} is done!**`;
  return done < all
    ? `**Lesson ${number} is done!** You have done ${done} of ${all} lessons.`
    : "**You have finished the course!** Nobody knows the best promise yet. Now try to beat these packers yourself.";
}
