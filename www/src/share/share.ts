import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { offeredModes } from "../code-script";
import type { Host } from "../model/host";
import { define, Part } from "../parts/part";
import { writeFragment, type ModeId, type Scene } from "../model/scene";
import { checkbox, segments, select } from "../parts/fields";
import { handover } from "../parts/handover";
import { isOnTheWeb, linkTarget, PAGE, publishedPage, publishingAdvice, SCRIPT } from "./publishing";
import { recast } from "./recast";
import { elementSnippet, frameSnippet, standalonePage } from "./snippets";
import { publishedScript } from "./whereabouts";
import css from "./share.css";

const USES = {
  Link: "Opens this scene. It is all in the link, so nothing is stored anywhere.",
  Iframe: "For Moodle, Canvas and any page that strips scripts.",
  Element: "For slides and pages of your own. One script serves any number of scenes.",
  File: "The whole playground in one file that opens on this scene. It works offline, with no server.",
};
type Way = keyof typeof USES;

const CONTROLS = { full: "Full", minimal: "Minimal", none: "None" };
const THEMES = { auto: "The reader’s", light: "Light", dark: "Dark" };

/** The body of the Share dialog. */
class Share extends Part {
  host!: Host;
  /** Whether the page's address holds the scene. */
  linked = false;
  @state() private way: Way = "Link";
  @state() private scene!: Scene;
  /** The scene as the dialog found it, since playback may go on behind. */
  private found!: Scene;

  override connectedCallback(): void {
    super.connectedCallback();
    this.scene = this.found = { ...this.host.wholeScene, assignment: undefined };
  }

  private set(settings: Partial<Scene>): void {
    this.scene = { ...this.scene, ...settings };
  }

  private setMode = (mode: ModeId) => {
    const { theme, controls, autoplay } = this.scene;
    this.scene = {
      ...recast(this.found, mode, () => (this.host.recipe ? undefined : this.host.run)),
      theme,
      controls,
      autoplay,
    };
  };

  protected override render(): TemplateResult {
    const { mode, controls, theme, step } = this.scene;
    const plays = mode === "watch" || mode === "compare" || mode === "lesson";
    const autoplay = plays && this.scene.autoplay;
    return html`<div class="stack">
      ${segments("Share as", Object.keys(USES) as Way[], this.way, (way) => (this.way = way))}
      <div class="row wrap">
        ${select("Mode", offeredModes(this.found.mode) as Record<ModeId, string>, mode, this.setMode)}
        ${select("Controls", CONTROLS, controls, (id) => this.set({ controls: id }))}
        ${select("Theme", THEMES, theme, (id) => this.set({ theme: id }))}
        ${plays ? checkbox("Autoplay", autoplay, (on) => this.set({ autoplay: on })) : nothing}
      </div>
      ${this.renderOffer({ ...this.scene, autoplay, step: autoplay && mode !== "lesson" ? undefined : step })}
    </div>`;
  }

  private renderOffer(scene: Scene): TemplateResult {
    const { way } = this;
    const fragment = writeFragment(scene);
    if (way === "File" || !fragment) {
      const why =
        way === "File" ? "" : "This scene is too large for a link or snippet, so share it as a file. ";
      return html`<p>${why}${USES.File}</p>
        ${handover({ name: `squarely-${scene.mode}.html`, make: () => standalonePage(scene) })}`;
    }
    const script = publishedScript();
    const { linked } = this;
    const text = {
      Link: linkTarget(linked) + fragment,
      Iframe: frameSnippet((publishedPage(linked) ?? PAGE) + fragment, scene),
      Element: elementSnippet(script ?? SCRIPT, scene),
    }[way];
    const needsCopy = way === "Element" ? !script : !isOnTheWeb(linked);
    return html`<p>${USES[way]}</p>
      ${handover({ name: way, text })}
      ${needsCopy ? publishingAdvice(way, () => this.requestUpdate(), scene.mode === "code") : nothing}`;
  }
}

define("squarely-share", Share, css);
