import { html, type TemplateResult } from "lit";

/** Strokes on a 20 by 20 grid. */
const ICONS = {
  first: "M5 5v10M15 5l-6 5 6 5",
  back: "M13 5l-6 5 6 5",
  forward: "M7 5l6 5-6 5",
  last: "M15 5v10M5 5l6 5-6 5",
  up: "M5 13l5-6 5 6",
  star: "M10 3l2.1 4.6 5 .6-3.7 3.4 1 4.9L10 14l-4.4 2.5 1-4.9-3.7-3.4 5-.6z",
  play: "M7 4.5v11l9-5.5z",
  pause: "M6 5h2v10H6zM12 5h2v10h-2z",
  plus: "M5 10h10M10 5v10",
  minus: "M5 10h10",
  fit: "M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4",
  expand: "M12 4h4v4M16 4l-4.5 4.5M8 16H4v-4M4 16l4.5-4.5",
  shrink: "M12 4v4h4M12 8l4.5-4.5M8 16v-4H4M8 12l-4.5 4.5",
  target: "M7 7h6v6H7zM10 2v3M10 15v3M2 10h3M15 10h3",
  undo: "M7 4L3 8l4 4M3 8h9a4 4 0 010 8H9",
  redo: "M13 4l4 4-4 4M17 8H8a4 4 0 000 8h3",
  restart: "M4 3v4h4M4.5 7a6.3 6.3 0 11-.5 4.5",
  close: "M5 5l10 10M15 5L5 15",
  menu: "M3 5h14M3 10h14M3 15h14",
  legend: "M3 4h4v4H3zM3 12h4v4H3zM10.5 6H17M10.5 14H17",
  keys: "M2 5h16v10H2zM6 12h8M5.5 8.5h0M8.5 8.5h0M11.5 8.5h0M14.5 8.5h0",
  about: "M10 3a7 7 0 000 14 7 7 0 000-14M10 9.5v4M10 6.7h0",
  theme: "M10 3a7 7 0 000 14 7 7 0 000-14v14M10 7h6M10 10h7M10 13h6",
};

export type Icon = keyof typeof ICONS;

export function icon(name: Icon): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;
}

/** Buttons here are `aria-disabled`, since a `disabled` one drops the keyboard's focus. */
export function button(label: unknown, action: () => void, enabled = true, kind = ""): TemplateResult {
  return html`<button class=${kind} aria-disabled=${!enabled} @click=${() => enabled && action()}>
    ${label}
  </button>`;
}

export function iconButton(name: Icon, label: string, action: () => void, enabled = true): TemplateResult {
  return html`<button
    class="quiet square ${name}"
    title=${label}
    aria-label=${label}
    aria-disabled=${!enabled}
    @click=${() => enabled && action()}
  >
    ${icon(name)}
  </button>`;
}
