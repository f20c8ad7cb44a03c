/** The one meter, from empty to full and to scale. It is also the number line on which bounds are pinned. */
import { html, nothing, type TemplateResult } from "lit";
import { typeset } from "../text/typeset";
import type { Pin, Reading } from "./drawing";

const at = (share: number) => `--at:${100 * Math.min(share, 1)}%`;

export function meter({ full, text, goal }: Reading, pins: Pin[] = []): TemplateResult {
  const spoken = [text, goal?.text, ...pins.map(({ fraction }) => `a pin at ${fraction}`)];
  return html`<div
    class="fullness"
    role="meter"
    aria-label="Score"
    aria-valuenow=${Math.min(100, 100 * full).toFixed(1)}
    aria-valuetext=${spoken.filter(Boolean).join("; ")}
  >
    <div class="row spread"><b>${text}</b> <span class="aim">${goal?.text}</span></div>
    <div class="tube">
      <i class="fill" .style=${at(full)}></i>
      ${goal ? html`<i class="flag" .style=${at(goal.at)}></i>` : nothing}
      ${pins.map((pin) => html`<span class="pin" .style=${at(pin.at)}>${typeset(pin.fraction)}</span>`)}
    </div>
  </div>`;
}
