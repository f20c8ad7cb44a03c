/** The story's chapters and the puzzles, as tasks. */
import { winningTry } from "../story/acts/hands";
import { finishedIn, storedId } from "../story/progress";
import { dealtPuzzle, starsOnTry, type Puzzle } from "../story/puzzles";
import type { Chapter } from "../story/script";
import { triesIn } from "../story/acts/view";
import type { Task } from "./task";

export function chapterTask(chapter: Chapter, index: number): Task {
  const { id, title, about, scenes } = chapter;
  const scene = { mode: "story", lesson: id } as const;
  const count = (text: string) => finishedIn(chapter, text).length;
  return {
    key: `story.${id}`,
    label: `Chapter ${index + 1}`,
    title,
    brief: about,
    starred: false,
    section: "lessons",
    id: storedId(chapter),
    scene,
    replay(text) {
      const [level, ...moves] = text.split(";").at(-1)!.split(" ");
      return { ...scene, level, moves: moves.join(" ") };
    },
    judge(text) {
      const finished = count(text);
      return finished === scenes.length
        ? { stars: 1, result: "Finished" }
        : { stars: 0, result: `${finished} of ${scenes.length} scenes` };
    },
    beats: (text, other) => count(text) > count(other),
  };
}

export function puzzleTask({ storedId: id, problem, title, scene }: Puzzle, index?: number): Task {
  const won = (moves: string) => winningTry(problem, moves.split(" "));
  return {
    key: id.replace("-", "."),
    label: index === undefined ? "Dealt" : `Puzzle ${index + 1}`,
    title,
    brief: "Send a few squares in an order that beats a packer. Fewer tries earn more stars.",
    starred: true,
    unit: "tries",
    section: "levels",
    id,
    scene,
    replay: (moves) => ({ ...scene, moves }),
    judge(moves) {
      const score = won(moves);
      if (score) return { stars: starsOnTry(score), result: `Solved on try ${score}`, score };
      return { stars: 0, result: `Unsolved on try ${triesIn(moves.split(" ")).length}` };
    },
    beats: (moves, others) => (won(moves) ?? Infinity) < (won(others) ?? Infinity),
  };
}

/** The task of a dealt puzzle, from its key or from its place in someone's work. */
export function dealtTask(name: string): Task | undefined {
  const seed = /^puzzle[-.](\d+)$/.exec(name)?.[1];
  return seed && String(Number(seed) >>> 0) === seed ? puzzleTask(dealtPuzzle(Number(seed))) : undefined;
}
