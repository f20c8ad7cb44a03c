import { html, type ReactiveControllerHost, type TemplateResult } from "lit";

/** Announcements closer together than this many milliseconds replace each other. */
const DELAY = 250;

/** The live region that screen readers listen to. */
export class Announcer {
  private text = "";
  private timer?: number;

  constructor(private element: ReactiveControllerHost) {}

  announce = (text: string): void => {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.text = text;
      this.element.requestUpdate();
    }, DELAY);
  };

  view(): TemplateResult {
    return html`<div class="unseen" role="status">${this.text}</div>`;
  }
}
