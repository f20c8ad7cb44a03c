import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { icon } from "./buttons";

function showOnceAttached(element?: Element): void {
  queueMicrotask(() => {
    if (element instanceof HTMLDialogElement && element.isConnected && !element.open) element.showModal();
  });
}

function close(event: Event): void {
  (event.target as Element).closest("dialog")?.close();
}

/** A modal dialog, open for as long as it is rendered. `closed` should stop rendering it. */
export function dialog(title: string, body: unknown, closed: () => void): TemplateResult {
  return html`<dialog aria-label=${title} closedby="any" ${ref(showOnceAttached)} @close=${closed}>
    <div class="row spread">
      <h2>${title}</h2>
      <button class="quiet square" aria-label="Close" @click=${close}>${icon("close")}</button>
    </div>
    ${body}
  </dialog>`;
}
