/** Notices when the work on show is no longer that of whoever is working: after a switch or a reset, in any tab. */
import type { ReactiveController, ReactiveControllerHost } from "lit";
import { currentRecord, followOtherTabs, workEvents } from "../storage/owner";

export class Ownership implements ReactiveController {
  /** The stamp of the record under which the scene was opened. */
  private stamp?: string;

  constructor(
    private element: ReactiveControllerHost,
    private changedHands: () => void,
  ) {
    element.addController(this);
  }

  hostConnected(): void {
    workEvents.addEventListener("change", this.check);
    // One function serves every element. A page that comes back from the browser's cache has missed what happened.
    for (const name of ["storage", "pageshow"]) addEventListener(name, followOtherTabs);
  }

  hostDisconnected(): void {
    workEvents.removeEventListener("change", this.check);
  }

  /** Call it as a scene opens. Says whether the one before it was opened for someone else. */
  renew(): boolean {
    const before = this.stamp;
    this.stamp = currentRecord().stamp;
    return before !== undefined && before !== this.stamp;
  }

  private check = () => {
    // The change may have come from the middle of a move, which must end before its mode is closed.
    queueMicrotask(() => {
      if (this.stamp !== undefined && this.stamp !== currentRecord().stamp) this.changedHands();
      this.element.requestUpdate();
    });
  };
}
