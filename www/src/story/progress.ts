/** Finds scenes, and keeps the moves with which the visitor finished them. */
import { findAlgorithm } from "../core";
import type { Work } from "../model/work";
import type { Pin } from "../screen/drawing";
import { sentAtFloor } from "./acts/attacks";
import { boardForProof } from "./acts/bricks";
import { CHAPTERS, ENDING, FLOOR, type Chapter, type StoryScene } from "./script";

export const ALL_CHAPTERS = [...CHAPTERS, ENDING];
export const SCENES = ALL_CHAPTERS.flatMap(({ scenes }) => scenes);

export const chapterOf = (scene: StoryScene): Chapter =>
  ALL_CHAPTERS.find(({ scenes }) => scenes.includes(scene))!;

export function findAmong<Each extends { id: string }>(all: Each[], id: string, what: string): Each {
  const found = all.find((each) => each.id === id);
  if (found) return found;
  throw new Error(
    `The story has no ${what} “${id.slice(0, 40)}”. Choose from ${all.map((each) => each.id).join(", ")}.`,
  );
}

/** A chapter's place among the lessons of someone's work. Its text has a line for each scene: the id, and the moves. */
export const storedId = ({ id }: Chapter): string => `story-${id}`;

function movesByScene(text = ""): Map<string, string[]> {
  const lines = text.split(";").map((line) => line.split(" "));
  return new Map(lines.filter(([id]) => id).map(([id, ...moves]) => [id!, moves]));
}

/** The scenes that the text of a chapter finishes. Throws on an illegal move. */
export function finishedIn({ scenes }: Chapter, text?: string): StoryScene[] {
  const moves = movesByScene(text);
  return scenes.filter(({ id, act }) => moves.has(id) && act()(moves.get(id)!).done);
}

/** Unlike `finishedIn` it replays nothing, so it is quick. */
export const isKept = (work: Work, scene: StoryScene): boolean =>
  movesByScene(work.lessons[storedId(chapterOf(scene))]).has(scene.id);

export function keepScene(work: Work, scene: StoryScene, moves: string[]): void {
  const id = storedId(chapterOf(scene));
  const all = movesByScene(work.lessons[id]).set(scene.id, moves);
  work.lessons[id] = [...all].map((line) => line.flat().join(" ")).join(";");
}

/** The scene after the last one that is finished. */
export const resumePoint = (work: Work): StoryScene =>
  SCENES[SCENES.findLastIndex((scene) => isKept(work, scene)) + 1] ?? SCENES.at(-1)!;

/** The squares of the visitor's attack on the floor, if they suit the proof. */
export function ownBoard(work: Work): string | undefined {
  const text = work.lessons[storedId(chapterOf(findAmong(SCENES, FLOOR, "scene")))];
  try {
    return boardForProof(sentAtFloor(movesByScene(text).get(FLOOR) ?? []).join());
  } catch {
    return undefined;
  }
}

/** The bounds that have been shown before this scene, or in it once it is done. */
export function pinsAt(scene: StoryScene, done: boolean): Pin[] {
  const kinds = SCENES.slice(0, SCENES.indexOf(scene) + Number(done)).flatMap(({ pins }) => pins ?? []);
  return kinds.map((kind) => {
    const { value } = findAlgorithm("dynamic-staircase").marks.find((mark) => mark.kind === kind)!;
    return { at: value.approx, fraction: value.exact! };
  });
}
