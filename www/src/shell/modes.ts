/** Chooses the screen for a scene, and the scene that a new visitor or a tab opens on. */
import { TaskList } from "../classroom/task-list";
import { isEmpty } from "../model/work";
import { ownWork } from "../storage/owner";
import { DEFAULT_SCENE, INTRODUCTION, isLook, type ModeId, type Scene } from "../model/scene";
import { AdversaryMode } from "../modes/adversary/adversary";
import { CompareMode } from "../modes/compare/compare";
import { IntroductionMode } from "../modes/introduction/introduction";
import { LessonMode } from "../modes/lesson/lesson";
import type { Mode } from "../modes/mode";
import { PackerMode } from "../modes/packer/packer";
import { firstWatch, WatchMode } from "../modes/watch/watch";
import { codeView, isInCodeScript, type CodeScriptMode } from "./code-view";

const VIEWS: Record<Exclude<ModeId, CodeScriptMode>, new () => Mode> = {
  adversary: AdversaryMode,
  packer: PackerMode,
  watch: WatchMode,
  compare: CompareMode,
  lesson: LessonMode,
  assignment: TaskList,
};

/** The screen that shows a scene. */
export function viewOf(scene: Scene): new () => Mode {
  if (isInCodeScript(scene.mode)) return codeView(scene.mode);
  return scene.mode === "adversary" && scene.level === INTRODUCTION ? IntroductionMode : VIEWS[scene.mode];
}

/** Where a mode's tab leads, the first time. */
export function firstVisit(mode: ModeId): Partial<Scene> {
  return mode === "watch" ? firstWatch() : { mode };
}

/** The scene that settings ask for. If they name none, a visitor with no progress gets the introduction. */
export function sceneOf(settings: Partial<Scene>): Scene {
  const scene = { ...DEFAULT_SCENE, ...settings };
  const namesNone = Object.keys(settings).every(isLook);
  return namesNone && scene.controls === "full" && isEmpty(ownWork())
    ? { ...scene, level: INTRODUCTION }
    : scene;
}
