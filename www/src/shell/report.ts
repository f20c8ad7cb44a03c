/** Everything that the element tells the page around it. */
import type { ModeId } from "../scene";

/** The detail of each event, by its name after `squarely-`. */
export interface Reports {
  step: { mode: ModeId; algorithm: string; step: number; steps: number };
}

export function report<Name extends keyof Reports>(
  element: HTMLElement,
  name: Name,
  detail: Reports[Name],
): void {
  element.dispatchEvent(new CustomEvent(`squarely-${name}`, { detail, bubbles: true, composed: true }));
}

/** Asks a course system (Canvas, Moodle) to give our frame this height. */
export function requestFrameHeight(height: number): void {
  if (parent !== window) parent.postMessage({ subject: "lti.frameResize", height }, "*");
}
