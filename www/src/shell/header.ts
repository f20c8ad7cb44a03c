/** The header: the name, four destinations or the heading of what is being played, and the menu's button. */
import { html, nothing, type TemplateResult } from "lit";
import type { ModeId } from "../model/scene";
import { iconButton } from "../parts/buttons";
import { DESTINATIONS, type Destination } from "./destinations";

interface Actions {
  /** A destination with one mode opens it, and any other offers its modes. */
  visit(destination: Destination): void;
  showMenu(): void;
}

export function header(current: ModeId, heading: unknown, actions: Actions): TemplateResult {
  const tab = (destination: Destination) =>
    html`<button
      aria-current=${destination.modes.includes(current)}
      aria-label=${destination.modes.length > 1 ? `${destination.title} modes` : nothing}
      aria-haspopup=${destination.modes.length > 1 ? "dialog" : nothing}
      @click=${() => actions.visit(destination)}
    >
      ${destination.title}
    </button>`;
  return html`<div class="bar full-only">
    <span class="brand">
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <rect y="6" width="10" height="10" rx="1.5" />
        <rect x="11" y="11" width="5" height="5" rx="1" />
        <rect width="5" height="5" rx="1" />
      </svg>
      <span>Squarely</span>
    </span>
    ${
      heading
        ? html`<div class="heading">${heading}</div>`
        : html`<div class="modes" role="group" aria-label="Mode">${DESTINATIONS.map(tab)}</div>`
    }
    ${iconButton("menu", "Menu", actions.showMenu)}
  </div>`;
}
