/** A handle that snaps from notch to notch. */
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { valueOf } from "../parts/part";
import type { Notch } from "./drawing";

export function handle(
  label: string,
  notches: Notch[],
  index: number,
  pull: (index: number) => void,
): TemplateResult {
  return html`<div class="pull">
    <div class="notches">${notches.map(({ kind = "" }) => html`<i class=${kind}></i>`)}</div>
    <input
      type="range"
      aria-label=${label}
      aria-valuetext=${notches[index]!.spoken}
      max=${notches.length - 1}
      .value=${live(String(index))}
      @input=${(event: Event) => pull(Number(valueOf(event)))}
    />
  </div>`;
}
