/** Marks a win on the board: small squares thrown up once, which reduced motion leaves out. */
import { html, type TemplateResult } from "lit";
import { addStyles } from "../../parts/part";
import { classColour, PALETTES } from "../../stage/palette";
import css from "./celebration.css";

addStyles(css);

/** Multiples of the golden ratio spread evenly and without a visible pattern. */
const scatter = (index: number) => (index * 0.618034) % 1;

/** It fills its positioned parent. */
export function celebration(pieces: number): TemplateResult {
  const piece = (index: number) => {
    const style = [
      `--across:${(index / (pieces - 1) - 0.5) * 2}`,
      `--up:${0.45 + 0.55 * scatter(index)}`,
      `--size:${6 + 9 * scatter(3 * index)}px`,
      `background:${classColour(PALETTES.light, 2 * index)}`,
    ];
    return html`<i .style=${style.join(";")}></i>`;
  };
  return html`<div class="celebration" aria-hidden="true">
    ${Array.from({ length: pieces }, (_, index) => piece(index))}
  </div>`;
}
