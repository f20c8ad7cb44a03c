/** A task is one thing that a teacher can set: a lesson, a level, a game, or a goal for a student's own packer. */
import type { Section } from "../model/work";
import type { Scene } from "../model/scene";
import { causeOf } from "../parts/message";

export interface Verdict {
  /** From 0 to 3. A task without stars gives 1 when it is solved. */
  stars: number;
  /** The score in words, such as "21.8 % full", or why the moves count for nothing. */
  result: string;
  /** The score as a number, in the task's `unit`. */
  score?: number;
  /** What a teacher should know about how the score came about. */
  remark?: string;
  /** The moves break the rules. */
  illegal?: boolean;
}

export interface Task {
  /** Such as `level.clones`. Assignments hold it, so it never changes. */
  key: string;
  /** Such as "Level 2". */
  label: string;
  title: string;
  /** One sentence on what the student does. */
  brief: string;
  /** Whether it gives up to three stars, and is not simply solved or not. */
  starred: boolean;
  /** What its score measures, such as "% full". A lesson has no score. */
  unit?: string;
  /** Where progress keeps its moves. */
  section: Section;
  id: string;
  /** The scene in which it is played. */
  scene: Partial<Scene>;
  /** The scene that shows these moves. */
  replay(moves: string): Partial<Scene>;
  /** Replays the moves in the core. Throws on illegal ones. */
  judge(moves: string): Verdict;
  /** Whether one legal game is better than another. Without it, the stars decide. */
  beats?(moves: string, others: string): boolean;
}

export const fullName = ({ label, title }: Task): string => `${label}: ${title}`;

/** Whether a scene belongs to a task, whatever has been played in it. */
export function showsTask(scene: Scene, task: Task): boolean {
  return Object.entries(task.scene).every(([name, value]) => scene[name as keyof Scene] === value);
}

const verdicts = new Map<string, Verdict>();

/** Judges each game once, since a list is drawn often and a class repeats itself. Never throws. */
export function verdictOn(task: Task, moves: string): Verdict {
  const game = `${task.key} ${moves}`;
  if (!verdicts.has(game)) {
    try {
      verdicts.set(game, task.judge(moves));
    } catch (error) {
      verdicts.set(game, { stars: 0, result: causeOf(error), illegal: true });
    }
  }
  return verdicts.get(game)!;
}
