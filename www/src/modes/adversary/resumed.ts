import type { Host } from "../../model/host";
import type { Scene } from "../../model/scene";
import { Attempt } from "../../games/attempt";

/** A level's scene, with the game that the visitor left unfinished there. */
export function resumed(host: Host, scene: Partial<Scene>): Partial<Scene> {
  return { ...scene, sides: new Attempt(scene.level!, host.notes(`level ${scene.level}`)).unfinished };
}
