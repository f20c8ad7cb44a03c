/** Everything that the element tells the page around it. */
import type { ModeId } from "../scene";

/** The detail of each event, by its name after `squarely-`. */
export interface Reports {
  step: { mode: ModeId; algorithm: string; step: number; steps: number };
  /** A level or game has ended. `score` is exact; only the campaign's levels give stars. */
  level: { mode: ModeId; level: string; won: boolean; score: string; stars?: number };
  /** An answer to a lesson's exercise has been checked. */
  exercise: { lesson: string; correct: boolean };
}

export function report<Name extends keyof Reports>(
  element: HTMLElement,
  name: Name,
  detail: Reports[Name],
): void {
  const type = `squarely-${name}`;
  element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  // Any page may frame us, and a report holds nothing private.
  if (parent !== window) parent.postMessage({ type, detail }, "*");
}

/** Asks a course system (Canvas, Moodle) to give our frame this height. */
export function requestFrameHeight(height: number): void {
  if (parent !== window) parent.postMessage({ subject: "lti.frameResize", height }, "*");
}
