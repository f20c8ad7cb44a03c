/** Chooses the screen for a scene, and the scene that a new visitor or a tab opens on. */
import { TaskList } from "../classroom/task-list";
import { entriesOf } from "../model/work";
import { ownWork } from "../storage/owner";
import { DEFAULT_SCENE, INTRODUCTION, isLook, type ModeId, type Scene } from "../model/scene";
import { AdversaryMode } from "../modes/adversary/adversary";
import { CompareMode } from "../modes/compare/compare";
import { LessonMode } from "../modes/lesson/lesson";
import type { Mode } from "../modes/mode";
import { PackerMode } from "../modes/packer/packer";
import { PuzzleMode } from "../modes/story/puzzle";
import { StoryMode } from "../modes/story/story";
import { firstWatch, WatchMode } from "../modes/watch/watch";
import { codeView, isInCodeScript, type CodeScriptMode } from "./code-view";

const VIEWS: Record<Exclude<ModeId, CodeScriptMode>, new () => Mode> = {
  story: StoryMode,
  puzzle: PuzzleMode,
  adversary: AdversaryMode,
  packer: PackerMode,
  watch: WatchMode,
  compare: CompareMode,
  lesson: LessonMode,
  assignment: TaskList,
};

/** The screen that shows a scene. */
export function viewOf(scene: Scene): new () => Mode {
  return isInCodeScript(scene.mode) ? codeView(scene.mode) : VIEWS[scene.mode];
}

/** The scene, or the story if the scene asks for the introduction. */
export function redirected(scene: Scene): Scene {
  const { mode, level, theme, controls, assignment } = scene;
  if (mode !== "adversary" || level !== INTRODUCTION) return scene;
  return { ...DEFAULT_SCENE, mode: "story", theme, controls, assignment };
}

/** Where a mode's button leads, the first time. */
export function firstVisit(mode: ModeId): Partial<Scene> {
  return mode === "watch" ? firstWatch() : { mode };
}

/** The scene that settings ask for. If they name none, a visitor who knows only the story and puzzles gets the story. */
export function sceneOf(settings: Partial<Scene>): Scene {
  const scene = { ...DEFAULT_SCENE, ...settings };
  const namesNone = Object.keys(settings).every(isLook);
  const isNew = () => entriesOf(ownWork()).every(({ id }) => /^(story|puzzle)-/.test(id));
  return namesNone && scene.controls === "full" && isNew() ? { ...scene, mode: "story" } : scene;
}
