import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Notes } from "../modes/mode";
import { writeFragment, type Scene } from "../scene";

/** Browsers refuse a flood of history changes, as playback would make. */
const WRITE_DELAY = 300;

/** Holds the scene in the address's fragment, for an element with the `link` attribute only. */
export class Address implements ReactiveController {
  /** The scene does not fit in a link, so the address holds none. */
  overflowed = false;
  private pending?: Scene;
  private timer?: number;
  private notes?: Record<string, Notes>;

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

  /** Notes travel in the history entry, which a reload keeps and a copied link does not. */
  notesOn(game: string): Notes {
    const notes = (this.notes ??= (this.owned && structuredClone(history.state?.squarely1)) || {});
    return (notes[game] ??= {});
  }

  write(scene: Scene): void {
    if (!this.owned) return;
    this.pending = scene;
    if (this.timer === undefined) this.flush();
  }

  private changed = () => {
    if (!this.owned) return;
    this.pending = this.notes = undefined;
    this.navigated();
  };

  private flush(): void {
    this.timer = undefined;
    if (!this.pending) return;
    const fragment = writeFragment(this.pending);
    this.pending = undefined;
    this.overflowed = !fragment;
    this.element.requestUpdate();
    this.timer = window.setTimeout(() => this.flush(), WRITE_DELAY);
    try {
      const state = this.notes ? { ...history.state, squarely1: this.notes } : history.state;
      history.replaceState(state, "", location.href.split("#")[0] + (fragment ?? ""));
    } catch {
      // A sandboxed frame may not change its address; Share still gives the link.
    }
  }
}
