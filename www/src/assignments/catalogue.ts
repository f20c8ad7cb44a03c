/** Every task that can be set. */
import { beats, findAlgorithm, judgeLevel, type Level } from "../core";
import { gameId, gameKey, Match, splitMoves, type Setup } from "../games/match";
import { GOALS } from "../gauntlet/goals";
import type { Section } from "../model/work";
import { allLevels, numberOf } from "../games/campaign";
import { wordsOf } from "../games/level-words";
import { showScore } from "../modes/adversary/scores";
import { allLessons } from "../modes/lesson/all-lessons";
import type { Lesson } from "../modes/lesson/content";
import { solves } from "../modes/lesson/experiment";
import { setupOf } from "../modes/packer/choices";
import { GAMES, resultOf } from "../modes/packer/words";
import { chosenPuzzles } from "../story/puzzles";
import { CHAPTERS } from "../story/script";
import { chapterTask, dealtTask, puzzleTask } from "./story-tasks";
import { goalTask } from "./goals";
import type { Task } from "./task";

export interface Group {
  title: string;
  /** What such tasks are, for a teacher who has not played them. */
  about: string;
  tasks: Task[];
}

const LEVEL_UNITS = { side: "side", density: "% full", ratio: "ratio", refusal: "% offered" };
const GAME_UNITS: Record<string, string> = { density: "squares", side: "ratio", stream: "% full" };

/** It leaves the lesson's pages unread until the task is shown or judged. */
function lessonTask(lesson: Lesson): Task {
  const { id, number, title, about } = lesson;
  const exercise = () => lesson.pages.at(-1)!;
  const scene = { mode: "lesson", lesson: id } as const;
  return {
    key: `lesson.${id}`,
    label: `Lesson ${number}`,
    title,
    get brief() {
      return `${about} ${lesson.pages.filter(({ settings }) => !settings.extra).length} short pages.`;
    },
    starred: false,
    section: "lessons",
    id,
    scene,
    replay: (moves) => ({ ...scene, step: exercise().step, moves }),
    judge: (answer) =>
      solves(exercise(), answer) ? { stars: 1, result: "Solved" } : { stars: 0, result: "Wrong answer" },
  };
}

function levelTask(level: Level): Task {
  const { id } = level;
  const { title, goal } = wordsOf(level);
  const scene = { mode: "adversary", level: id } as const;
  return {
    key: `level.${id}`,
    label: `Level ${numberOf(level)}`,
    title,
    brief: goal,
    starred: true,
    unit: LEVEL_UNITS[level.goal],
    section: "levels",
    id,
    scene,
    replay: (moves) => ({ ...scene, moves }),
    judge(moves) {
      const game = judgeLevel(id, moves);
      const score = showScore(level, game);
      const named = {
        side: `side ${score}`,
        density: score,
        ratio: `ratio ${score}`,
        refusal: `${score} offered`,
      }[level.goal];
      if (!game.score) return { stars: game.stars, result: "No score" };
      return {
        stars: game.stars,
        result: named,
        score: game.score.approx * (level.goal === "ratio" || level.goal === "side" ? 1 : 100),
      };
    },
    beats: (moves, others) => beats(id, moves, others),
  };
}

/** Throws if there is no such game, or no such rival. */
export function gameTask(setup: Setup): Task {
  const { level, seed, algorithm } = setup;
  const play = (moves: string) => new Match(setup, splitMoves(moves));
  const { title, goal } = GAMES[play("").setup.level]!;
  const scene = { mode: "packer", ...setup } as const;
  const rival = algorithm && findAlgorithm(algorithm).name;
  return {
    key: gameKey(setup),
    label: "Game",
    title: rival ? `${title} (${rival}, deal ${seed})` : title,
    brief: rival
      ? `Place squares by hand, and fill more of the container than the algorithm ${rival}. The deal’s number decides which squares you both get.`
      : goal,
    starred: true,
    unit: GAME_UNITS[level],
    section: "games",
    id: gameId(setup),
    scene,
    replay: (moves) => ({ ...scene, moves }),
    judge(moves) {
      const match = play(moves);
      if (!match.over) return { stars: 0, result: `Not played to its end: ${match.squares.length} squares` };
      const { stars, score } = match.view.ending!;
      const scores = { density: match.squares.length, side: score.approx };
      return {
        stars,
        result: resultOf(match),
        score: scores[level as keyof typeof scores] ?? 100 * score.approx,
      };
    },
    beats: (moves, others) => play(moves).beats(play(others)),
  };
}

let groups: Group[] | undefined;

/** Of the many deals and rivals in Beat a rival, it lists the first. */
export function allGroups(): Group[] {
  return (groups ??= [
    {
      title: "The story",
      about:
        "A first look that needs no mathematics. A chapter takes about three minutes, and is done when all its scenes are.",
      tasks: CHAPTERS.map(chapterTask),
    },
    {
      title: "Puzzles",
      about: "The student chooses the order of a few given squares.",
      tasks: chosenPuzzles().map(puzzleTask),
    },
    {
      title: "Lessons",
      about: "Questions beside a picture. A lesson is done when its last exercise is solved.",
      tasks: allLessons().map(lessonTask),
    },
    {
      title: "Levels",
      about: "The student chooses the sizes of squares that make an algorithm waste space.",
      tasks: allLevels().map(levelTask),
    },
    {
      title: "Games",
      about: "The student places the squares by hand, against the computer.",
      tasks: Object.keys(GAMES).map((level) => gameTask(setupOf({ level }))),
    },
    {
      title: "Goals for code",
      about: "The student writes a packer in JavaScript, and the computer looks for its worst case.",
      tasks: GOALS.map(goalTask),
    },
  ]);
}

const allTasks = () => allGroups().flatMap(({ tasks }) => tasks);

function streamTask(seed: string | undefined, algorithm?: string): Task | undefined {
  if (seed === undefined || String(Number(seed) >>> 0) !== seed) return undefined;
  try {
    return gameTask(setupOf({ level: "stream", seed: Number(seed), algorithm }));
  } catch {
    return undefined;
  }
}

export function findTask(key: string): Task | undefined {
  const [, seed, rival] = /^game\.stream\.(\d+)\.(.+)$/.exec(key) ?? [];
  return allTasks().find((task) => task.key === key) ?? streamTask(seed, rival) ?? dealtTask(key);
}

/** A task whose moves progress keeps in this place. */
export function taskAt(section: Section, id: string): Task | undefined {
  if (section === "wins") return findTask(id);
  const seed = section === "games" ? /^stream-(\d+)$/.exec(id)?.[1] : undefined;
  return (
    allTasks().find((task) => task.section === section && task.id === id) ?? streamTask(seed) ?? dealtTask(id)
  );
}
