/** What the screens without a picture share: one scrolling page, which a wide window sets in two columns. */
import { html, nothing, type TemplateResult } from "lit";
import { hasCodeScript } from "../code-script";
import type { Host } from "../model/host";
import { button } from "../parts/buttons";
import { addStyles } from "../parts/part";
import css from "./screen.css";

addStyles(css);

export function screen(name: string, content: unknown): TemplateResult {
  return html`<div class="classroom" role="region" aria-label=${name} tabindex="0">
    <div>${content}</div>
  </div>`;
}

export const leaveAssignment = (host: Host): void => void host.go({ mode: "adversary", assignment: "" });

export function waysOut(host: Host): TemplateResult {
  return html`<div class="row wrap full-only">
    ${button("Leave the assignment", () => leaveAssignment(host), true, "quiet")}
    ${hasCodeScript() ? button("Teachers: edit a copy", () => void host.go({ mode: "teach" }), true, "quiet") : nothing}
  </div>`;
}

/** A button that asks for files. They go to `take`, and not to the reader of sides. */
export function fileButton(
  label: string,
  take: (files: File[]) => void,
  many = false,
  kind = "",
): TemplateResult {
  const choose = () => {
    const input = Object.assign(document.createElement("input"), { type: "file", multiple: many });
    input.addEventListener("change", () => take([...input.files!]));
    // Safari drops the choice if the field is collected while its dialog is open.
    chooser = input;
    chooser.click();
  };
  return button(label, choose, true, kind);
}

let chooser: HTMLInputElement | undefined;
