/** The one menu: what the mode keeps out of sight, every mode, and the tools. */
import { html, nothing, type TemplateResult } from "lit";
import { hasCodeScript } from "../code-script";
import { isForTeachers, isPage, type ModeId, type Scene } from "../model/scene";
import type { Mode } from "../modes/mode";
import { button } from "../parts/buttons";
import { fullScreenButton } from "../parts/full-screen";
import { addStyles } from "../parts/part";
import { DESTINATIONS, modeChoices } from "./destinations";
import type { DialogId } from "./dialogs";
import css from "./header.css";

addStyles(css);

interface Actions {
  choose(mode: ModeId): void;
  show(dialog?: DialogId): void;
  switchTheme(): void;
}

export function menu(scene: Scene, mode: Mode, dark: boolean, actions: Actions): TemplateResult {
  const tool = (label: string, dialog: DialogId) => button(label, () => actions.show(dialog));
  const teaches = !scene.assignment && !isForTeachers(scene.mode) && hasCodeScript();
  const exports = !isPage(scene.mode) && scene.mode !== "story" && scene.mode !== "puzzle";
  const all = DESTINATIONS.flatMap(({ modes }) => modes);
  return html`<div class="stack menu">
    ${mode.menu}
    <h3 class="label full-only">Go to</h3>
    <div class="full-only">${modeChoices(all, scene.mode, actions.choose)}</div>
    <div class="row wrap full-only tools">
      ${isPage(scene.mode) ? nothing : tool("Share", "share")} ${exports ? tool("Export", "export") : nothing}
      ${tool("Your progress", "progress")}
      ${teaches ? button("Teach", () => actions.choose("teach")) : nothing}
      ${button(dark ? "Light theme" : "Dark theme", actions.switchTheme)}
      ${tool("Keyboard shortcuts", "keys")} ${tool("About", "about")}
      <span @click=${() => actions.show()}>${fullScreenButton()}</span>
    </div>
  </div>`;
}
