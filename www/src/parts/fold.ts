import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { define, Part } from "./part";

class Fold extends Part {
  @property() heading = "";
  @property({ attribute: false }) body!: () => unknown;
  @property({ type: Boolean }) open = false;

  protected override render(): TemplateResult {
    return html`<details
      ?open=${this.open}
      @toggle=${(event: Event) => (this.open = (event.target as HTMLDetailsElement).open)}
    >
      <summary>${this.heading}</summary>
      <div class="stack">${this.open ? this.body() : nothing}</div>
    </details>`;
  }
}

define("squarely-fold", Fold);

/** Detail on request. While it is folded, `body` is not called and so costs nothing. */
export function fold(heading: string, body: () => unknown, open = false): TemplateResult {
  return html`<squarely-fold .heading=${heading} .body=${body} .open=${open}></squarely-fold>`;
}
