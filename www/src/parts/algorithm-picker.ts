import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { allAlgorithms, type AlgorithmDetail } from "../core";
import { valueOf } from "./part";

function groupOf({ advanced, container }: AlgorithmDetail): string {
  return advanced ? "For study" : container === "fixed" ? "Fixed container" : "Growing container";
}

export function algorithmPicker(
  label: string,
  chosen: string,
  choose: (id: string) => void,
  algorithms = allAlgorithms(),
): TemplateResult {
  const groups = ["Fixed container", "Growing container", "For study"].map((group) => {
    const options = algorithms
      .filter((algorithm) => groupOf(algorithm) === group)
      .map(({ id, name }) => html`<option value=${id} .selected=${live(id === chosen)}>${name}</option>`);
    return options.length ? html`<optgroup label=${group}>${options}</optgroup>` : nothing;
  });
  return html`<label class="field"
    ><span>${label}</span
    ><select aria-label=${label} @change=${(event: Event) => choose(valueOf(event))}>
      ${groups}
    </select></label
  >`;
}
