/** The page at which the reader stopped. An embed with fewer controls, or an assignment, neither keeps nor uses it. */
import type { Scene } from "../../model/scene";
import { keepBookmark, ownBookmark } from "../../storage/owner";
import { allLessons } from "./all-lessons";
import type { Lesson, Page } from "./content";

const roams = ({ controls, assignment }: Scene) => controls === "full" && !assignment;

export function markPlace(scene: Scene, { id }: Lesson, { step }: Page): void {
  if (roams(scene)) keepBookmark(`${id} ${step}`);
}

/** The scene, at the bookmark if it names no place of its own. */
export function resumed(scene: Scene): Scene {
  if (!roams(scene) || (scene.lesson ?? scene.step ?? scene.moves) !== undefined) return scene;
  const [lesson, step] = ownBookmark()?.split(" ") ?? [];
  return allLessons().some(({ id }) => id === lesson) ? { ...scene, lesson, step: Number(step) || 1 } : scene;
}
