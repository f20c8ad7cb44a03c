import type { ReactiveControllerHost } from "lit";
import { workEvents } from "../storage/owner";

/** Draws an element again whenever the visitor's work changes, here or in another tab. */
export function followWork(element: ReactiveControllerHost): void {
  const redraw = () => element.requestUpdate();
  element.addController({
    hostConnected: () => workEvents.addEventListener("change", redraw),
    hostDisconnected: () => workEvents.removeEventListener("change", redraw),
  });
}
