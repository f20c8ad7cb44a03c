import { allAlgorithms, type Run } from "../core";
import { DEFAULT_SCENE, type ModeId, type Scene } from "../model/scene";

/**
 * The same squares in another mode, where that mode takes a sequence; otherwise that mode's opening scene.
 * `runOf` may give nothing where the scene itself has all the squares.
 */
export function recast(scene: Scene, mode: ModeId, runOf: () => Run | undefined): Scene {
  if (mode === scene.mode) return scene;
  const opening = { ...DEFAULT_SCENE, mode };
  if (mode !== "adversary" && mode !== "watch" && mode !== "compare") return opening;
  // A level or a lesson names its algorithm and some of its squares itself, so only its run has them all.
  const hasContainer = scene.mode === "watch" || scene.mode === "compare";
  const run = hasContainer ? undefined : runOf();
  const container = hasContainer ? scene.container : run?.container;
  const wanted = run?.algorithm ?? scene.algorithm?.split(",")[0];
  const known = allAlgorithms().find(({ id, online }) => id === wanted && (online || mode !== "adversary"));
  return {
    ...opening,
    algorithm: known?.id,
    container: known?.container === "fixed" ? container : undefined,
    sides: run?.squares.map(({ side }) => side).join(", ") ?? scene.sides,
  };
}
