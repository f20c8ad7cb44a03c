/** Lets the playground fill the screen, for a lecture. A frame needs `allow="fullscreen"` for that. */
import { html, nothing, type TemplateResult } from "lit";
import { iconButton } from "./buttons";
import css from "./full-screen.css";
import { define, Part } from "./part";

/** Enters or leaves full screen, and says whether the page allows it. */
export function switchFullScreen(playground: Element): boolean {
  const page = playground.ownerDocument;
  if (!page.fullscreenEnabled) return false;
  const request = playground.matches(":fullscreen") ? page.exitFullscreen() : playground.requestFullscreen();
  // A browser that refuses leaves all as it was, and the button can be pressed again.
  request.catch(() => {});
  return true;
}

/** It shows nothing where full screen is not allowed. */
class FullScreenButton extends Part {
  private playground?: Element;
  private refresh = () => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    this.playground = (this.getRootNode() as ShadowRoot).host;
    this.playground.addEventListener("fullscreenchange", this.refresh);
    this.refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.playground?.removeEventListener("fullscreenchange", this.refresh);
  }

  protected override render(): unknown {
    const { playground } = this;
    if (!playground?.ownerDocument.fullscreenEnabled) return nothing;
    const full = playground.matches(":fullscreen");
    const label = full ? "Leave full screen" : "Full screen";
    return iconButton(full ? "shrink" : "expand", label, () => switchFullScreen(playground));
  }
}

define("squarely-full-screen", FullScreenButton, css);

/** The menu has one. Without the header, a mode's own row of buttons has one that is `minimal-only`. */
export function fullScreenButton(kind = ""): TemplateResult {
  return html`<squarely-full-screen class=${kind}></squarely-full-screen>`;
}
