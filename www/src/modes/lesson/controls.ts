/** The one control by which the reader changes a page's picture, or answers its exercise. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { valueOf } from "../../parts/part";
import { typeset } from "../../text/typeset";
import type { Page } from "./content";
import { letter } from "./drawings";
import { sliderStops } from "./experiment";

export function control(
  page: Page,
  input: string,
  enter: (input: string) => void,
  check: () => void,
): unknown {
  const { slider, target, spot } = page.settings;
  const checkOnEnter = (event: KeyboardEvent) => event.key === "Enter" && (event.preventDefault(), check());
  if (slider) {
    const stops = sliderStops(page);
    const name = page.rows("slider")[0]![0];
    return html`<div class="row spread">
        <span class="label">${name}</span><span class="value">${typeset(input)}</span>
      </div>
      <input
        type="range"
        aria-label=${name!}
        aria-valuetext=${input}
        max=${stops.length - 1}
        .value=${live(String(stops.indexOf(input)))}
        @input=${(event: Event) => enter(stops[Number(valueOf(event))]!)}
      />`;
  }
  if (target) {
    return html`<label class="field">
        <span>Your sides</span>
        <input
          autocomplete="off"
          spellcheck="false"
          maxlength="400"
          .value=${live(input)}
          @input=${(event: Event) => enter(valueOf(event))}
          @keydown=${checkOnEnter}
        />
      </label>
      <p class="hint">
        Separate with commas. Fractions work, and 0.2&nbsp;x&nbsp;3 means three of side 0.2.
      </p>`;
  }
  const choices = spot
    ? page.rows("spot").map(([name], index) => [`(${letter(index)}) ${name}`, name])
    : page.rows("option");
  if (!choices.length) return nothing;
  return html`<div class="choices" role="radiogroup" aria-label=${page.heading}>
    ${choices.map(
      ([name, value]) =>
        html`<label>
          <input
            type="radio"
            name="choice"
            .checked=${live(value === input)}
            @change=${() => enter(value!)}
            @keydown=${spot && checkOnEnter}
          />${name}
        </label>`,
    )}
  </div>`;
}
