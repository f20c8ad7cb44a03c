import type { Run } from "../core";
import type { Caption } from "../model/caption";
import type { Host, Recipe } from "../model/host";
import type { KeyPress, Shortcut } from "../model/keys";
import type { Picture } from "../model/picture";
import type { Scene } from "../model/scene";
import { followWork } from "../parts/follow-work";
import { Part } from "../parts/part";

/** One of the playground's screens. It usually renders a `.figure` and a `.panel`. */
export abstract class Mode extends Part {
  host!: Host;
  readonly shortcuts: Shortcut[] = [];

  constructor() {
    super();
    followWork(this);
  }

  /** Shows a scene from outside: at the start, and when an attribute or link changes. What it throws is shown. */
  abstract open(scene: Scene): void | Promise<void>;

  /** Frees timelines and stops work. The mode is not used again. */
  close(): void {}

  /** Handles a key that no control took, and says whether it did. */
  key(_press: KeyPress): boolean {
    return false;
  }

  /** Settings that are on show and are shared, but that the mode keeps out of the scene and so of the address. */
  get unrecorded(): Partial<Scene> {
    return {};
  }

  get run(): Run | undefined {
    return undefined;
  }

  /** Given by a mode whose run is simply the scene's sides, packed, so that a worker can make it again. */
  get recipe(): Recipe | undefined {
    return undefined;
  }

  /** What stands under the pictures on paper. Without it, they are described by their run. */
  get caption(): Caption | undefined {
    return undefined;
  }

  /** What the header shows in place of the destinations, which then wait in the menu. */
  get heading(): unknown {
    return undefined;
  }

  /** The mode's own part of the menu. */
  get menu(): unknown {
    return undefined;
  }

  get picture(): Picture | undefined {
    return undefined;
  }
}
