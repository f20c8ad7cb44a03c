/** The calm screen: a character who says a line, a large board, one meter, and a tray for one control. */
import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { addStyles } from "../parts/part";
import { typeset } from "../text/typeset";
import type { FaceId, Mood } from "./drawing";
import { face } from "./faces";
import cast from "./faces.css";
import css from "./screen.css";
import tray from "./tray.css";

addStyles(css + cast + tray);

export interface ScreenParts {
  face: FaceId;
  mood?: Mood;
  /** Plain text is set as mathematics. */
  line: unknown;
  board: unknown;
  meter: unknown;
  tray: unknown;
}

export function calmScreen({ line, mood, ...parts }: ScreenParts): TemplateResult {
  return html`<div class="calm">
    <div class="speech">
      ${keyed(parts.face + mood, face(parts.face, mood))}
      <div class="bubble">${typeof line === "string" ? typeset(line) : line}</div>
    </div>
    <div class="arena">${parts.board}</div>
    <div class="readout">${parts.meter}</div>
    <div class="tray some-controls">${parts.tray}</div>
  </div>`;
}

/** A button of the tray. The second click of a double click does nothing, so that it cannot skip a result. */
export function trayButton(label: string, act: () => void, kind = "primary", enabled = true): TemplateResult {
  return html`<button
    class=${kind}
    aria-disabled=${!enabled}
    @click=${({ detail }: MouseEvent) => enabled && detail < 2 && act()}
    @keydown=${(event: KeyboardEvent) => event.repeat && event.key === "Enter" && event.preventDefault()}
  >
    ${label}
  </button>`;
}
