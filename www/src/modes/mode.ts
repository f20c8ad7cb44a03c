import type { Run } from "../core";
import type { Notice } from "../parts/message";
import { Part } from "../parts/part";
import type { Scene } from "../scene";
import type { Reports } from "../shell/report";
import type { Picture } from "../stage/picture";

/** Keys, separated by spaces, and what they do. */
export type Shortcut = [keys: string, meaning: string];

/** What a link cannot say about a game, as lists of moves. Like a link, it may hold anything. */
export interface Notes {
  /** The game that this visitor last played here, which is no challenge when its scene comes back. */
  played?: string;
  /** A shared game that they are trying to beat. */
  toBeat?: string;
}

/** What the playground offers to modes and dialogs. */
export interface Host {
  readonly scene: Scene;
  readonly run: Run | undefined;
  readonly recipe: Recipe | undefined;
  readonly picture: Picture | undefined;
  /** Records what the mode now shows. The scene must be enough to rebuild it. Does not call `open`. */
  change(settings: Partial<Scene>): void;
  /** Opens another scene, in any mode. The theme and controls stay. */
  go(settings: Partial<Scene>): Promise<void>;
  /** Shows a message above the mode, or clears it. */
  say(notice: Notice | undefined): void;
  /** Tells screen readers. Of several in quick succession only the last is read. */
  announce(text: string): void;
  /** The notes on one game, to read or to change before `change`. They outlast the mode and a reload, but not the visit. */
  notes(game: string): Notes;
  report<Name extends keyof Reports>(name: Name, detail: Reports[Name]): void;
}

/** One of the playground's screens. It usually renders a `.figure` and a `.panel`. */
export abstract class Mode extends Part {
  host!: Host;
  readonly shortcuts: Shortcut[] = [];

  /** Shows a scene from outside: at the start, and when an attribute or link changes. What it throws is shown. */
  abstract open(scene: Scene): void | Promise<void>;

  /** Frees timelines and stops work. The mode is not used again. */
  close(): void {}

  /** Handles a key that no control took, and says whether it did. */
  key(_event: KeyboardEvent): boolean {
    return false;
  }

  get run(): Run | undefined {
    return undefined;
  }

  /** Given by a mode whose run is simply the scene's sides, packed, so that a worker can make it again. */
  get recipe(): Recipe | undefined {
    return undefined;
  }

  get picture(): Picture | undefined {
    return undefined;
  }
}

export type Recipe = Pick<Scene, "algorithm" | "container">;
