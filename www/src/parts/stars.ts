import { html, type TemplateResult } from "lit";

export function starRow(count: number): TemplateResult {
  return html`<span class="stars" role="img" aria-label="${count} of 3 stars"
    >${[1, 2, 3].map((star) => (star <= count ? html`<i>★</i>` : "☆"))}</span
  >`;
}
