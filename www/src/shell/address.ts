/** Keeps the page's address and history in step with the scene, when the element is the whole page. */
import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Notes } from "../model/host";
import { writeFragment, type Scene } from "../model/scene";
import { currentRecord } from "../storage/owner";

/** Safari allows 100 changes of history in this many milliseconds, to a page and all its frames together. */
const QUOTA_TIME = 30_000;
/** Milliseconds between changes, so that playback leaves some for the visitor's moves, and a frame most for its host. */
const writeDelay = () => (parent === window ? 400 : 1500);

const PLACE = ["mode", "level", "lesson"] as const;

/** Whether two scenes differ in mode, level or lesson, so that Back should lead from one to the other. */
export function isElsewhere(before: Scene, after: Scene): boolean {
  return PLACE.some((name) => before[name] !== after[name]);
}

/** The same for a change that a mode records. Filling in a level or lesson that was not named is no move. */
export function movesOn(before: Scene, after: Scene): boolean {
  return PLACE.some((name) => before[name] !== undefined && before[name] !== after[name]);
}

/** Holds the scene in the address's fragment, for an element with the `link` attribute only. */
export class Address implements ReactiveController {
  /** The scene does not fit in a link, so the address holds none. */
  overflowed = false;
  private pending?: Scene;
  private addsEntry = false;
  /** When the browser began to refuse our changes, if it does. */
  private refusedSince?: number;
  private timer?: number;
  private notes?: Record<string, Notes>;
  /** That of the record whose owner made the pending scene. */
  private stamp?: string;

  constructor(
    private element: ReactiveControllerHost & HTMLElement,
    private navigated: () => void,
  ) {
    element.addController(this);
  }

  get owned(): boolean {
    return this.element.hasAttribute("link");
  }

  hostConnected(): void {
    addEventListener("hashchange", this.changed);
  }

  hostDisconnected(): void {
    removeEventListener("hashchange", this.changed);
    this.pending = undefined;
  }

  /** Whether this entry of the history was written for another student, or before a reset. */
  get isStale(): boolean {
    const stamp: unknown = this.owned ? history.state?.squarelyRecord : undefined;
    return stamp !== undefined && stamp !== currentRecord().stamp;
  }

  /** What is still waiting to be written goes too. */
  forgetNotes(): void {
    [this.notes, this.pending] = [{}, undefined];
  }

  /** Notes travel in the history entry, which a reload keeps and a copied link does not. */
  notesOn(game: string): Notes {
    const notes = (this.notes ??= (this.owned && structuredClone(history.state?.squarely1)) || {});
    return (notes[game] ??= {});
  }

  /** With `newEntry`, Back returns to the scene before. A frame shares its host's history, and so adds nothing to it. */
  write(scene: Scene, newEntry: boolean): void {
    if (!this.owned) return;
    this.stamp = currentRecord().stamp;
    if (newEntry && parent === window) {
      this.flush();
      this.pending = scene;
      this.addsEntry = true;
      this.flush();
    } else {
      this.pending = scene;
      if (this.timer === undefined) this.flush();
    }
  }

  private changed = () => {
    if (!this.owned) return;
    this.pending = this.notes = undefined;
    this.addsEntry = false;
    this.navigated();
  };

  private flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (!this.pending) return;
    const fragment = writeFragment(this.pending);
    this.overflowed = !fragment;
    this.element.requestUpdate();
    this.timer = window.setTimeout(() => this.flush(), writeDelay());
    try {
      const state = {
        ...history.state,
        squarelyRecord: this.stamp,
        ...(this.notes && { squarely1: this.notes }),
      };
      const method = this.addsEntry ? "pushState" : "replaceState";
      history[method](state, "", location.href.split("#")[0] + (fragment ?? ""));
    } catch {
      // Safari relents in time, so try again. Some sandboxed frames never do; Share still gives the link.
      this.refusedSince ??= Date.now();
      if (Date.now() - this.refusedSince <= QUOTA_TIME) return;
    }
    this.pending = this.refusedSince = undefined;
    this.addsEntry = false;
  }
}
