import { html, type TemplateResult } from "lit";
import type { Host } from "../modes/mode";
import { define, Part } from "../parts/part";

/** The body of the header's Share dialog. */
class Share extends Part {
  host!: Host;

  protected override render(): TemplateResult {
    return html`<p>This dialog is not built yet.</p>`;
  }
}

define("squarely-share", Share);
