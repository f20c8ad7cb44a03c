import { html, LitElement, nothing, type TemplateResult } from "lit";
import { loadCore, type Run } from "../core";
import { acceptFiles } from "../files/accept";
import type { Host, Mode } from "../modes/mode";
import { MODES } from "../modes/registry";
import { causeOf, message, type Notice } from "../parts/message";
import { styleSheet } from "../parts/part";
import {
  DEFAULT_SCENE,
  readFragment,
  readSettings,
  SETTINGS,
  withDependents,
  type ModeId,
  type Scene,
} from "../scene";
import type { Stage } from "../stage/stage";
import { Address } from "./address";
import { Announcer } from "./announcer";
import { headerDialog, type DialogId } from "./dialogs";
import { header } from "./header";
import { guardKeys } from "./keys";
import { report } from "./report";
import { WholePage } from "./whole-page";

const OVERFLOW =
  "This scene is too large for a link, so the address does not hold it. Share saves it as a file.";

/** `<squarely-playground>`: holds the scene, and shows the mode that it names. */
export class Playground extends LitElement {
  #scene = DEFAULT_SCENE;
  /** Where each mode was left, so that a look at another one loses nothing. */
  #left = new Map<ModeId, Scene>();
  #mode?: Mode;
  #notice?: Notice;
  #failure?: string;
  #dialog?: DialogId;
  #announcer = new Announcer(this);
  #changed = new Set<string>(SETTINGS);
  #started = false;
  #hadFocus = false;
  #opening = 0;
  #shown?: Promise<void>;
  #connected!: (ready: Promise<void>) => void;
  #ready = new Promise<void>((resolve) => (this.#connected = resolve));
  #address = new Address(this, () => this.#schedule(() => this.#readAll()));
  #prefersDark = matchMedia("(prefers-color-scheme: dark)");
  #host = this.#makeHost();

  constructor() {
    super();
    this.addController(new WholePage(this, this.#host, (event) => this.#shortcut(event)));
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...SETTINGS];
  }

  /** Resolves once the scene last asked for is shown. Rejects where WebAssembly cannot run. */
  get ready(): Promise<void> {
    return this.#ready;
  }

  /** The whole run of the current scene, if it has one. */
  get run(): Run | undefined {
    return this.#mode?.run;
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    this.#changed.add(name);
    if (this.isConnected && this.#started) this.#schedule(() => this.#readChanged());
    super.attributeChangedCallback(name, old, text);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A failure is shown in the page, so it is no error if nobody waits for `ready`.
    this.#ready.catch(() => {});
    this.#prefersDark.addEventListener("change", this.#refresh);
    this.#schedule(() => (this.#started ? this.#readChanged() : this.#readAll()));
    this.#connected(this.#ready);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#prefersDark.removeEventListener("change", this.#refresh);
    // The scene is enough to rebuild the mode, so nothing stays in wasm memory while we are out of the page.
    this.#dropMode();
    this.#dialog = undefined;
  }

  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [styleSheet()];
    guardKeys(root, (event) => this.#shortcut(event));
    acceptFiles(root, this.#host);
    return root;
  }

  #makeHost(): Host {
    const scene = () => this.#scene;
    const mode = () => this.#mode;
    return {
      get scene() {
        return scene();
      },
      get recipe() {
        return mode()?.recipe;
      },
      get run() {
        return mode()?.run;
      },
      get picture() {
        return mode()?.picture;
      },
      change: (settings) => {
        this.#scene = { ...this.#scene, ...settings };
        if (!this.#opening) this.#address.write(this.#scene);
        if ("theme" in settings) this.#refresh();
      },
      go: (settings) => {
        const { theme, controls } = this.#scene;
        this.#notice = this.#dialog = undefined;
        this.#ready = this.#open({ ...DEFAULT_SCENE, ...settings, theme, controls });
        this.#address.write(this.#scene);
        return this.#ready;
      },
      say: (notice) => {
        this.#notice = notice;
        this.#refresh();
      },
      announce: this.#announcer.announce,
      notes: (game) => this.#address.notesOn(game),
      report: (name, detail) => report(this, name, detail),
    };
  }

  /** Once the core runs, opens the scene that `read` gives. Bad settings leave the current scene. */
  #schedule(read: () => Scene | undefined): void {
    const show = async () => {
      if (!this.isConnected) return;
      let scene: Scene | undefined;
      try {
        scene = read();
        if (scene) this.#notice = undefined;
      } catch (error) {
        this.#host.say({ text: causeOf(error) });
      }
      this.#started = true;
      // A call that found nothing new must still wait for the one that did.
      if (scene || !this.#mode) this.#shown = this.#openQuietly(scene ?? this.#scene);
      await this.#shown;
      await this.updateComplete;
    };
    const fail = (error: unknown) => {
      this.#failure = `Squarely needs WebAssembly, which is blocked or missing here. If this site has a content security policy, its script-src must allow 'wasm-unsafe-eval'. (${causeOf(error)})`;
      this.#refresh();
      throw error;
    };
    const ready = loadCore().then(show, fail);
    ready.catch((error) => this.#failure ?? this.#host.say({ text: causeOf(error) }));
    this.#ready = ready;
  }

  #readAll(): Scene {
    this.#changed.clear();
    const fromAttributes = { ...DEFAULT_SCENE, ...readSettings((name) => this.getAttribute(name)) };
    if (!this.#started) this.#scene = fromAttributes;
    const linked = this.#address.owned ? readFragment(location.hash) : undefined;
    return linked ? { ...DEFAULT_SCENE, ...linked } : fromAttributes;
  }

  #readChanged(): Scene | undefined {
    const names = [...this.#changed] as (keyof Scene)[];
    this.#changed.clear();
    if (!names.length) return undefined;
    const given = { ...DEFAULT_SCENE, ...readSettings((name) => this.getAttribute(name)) };
    if (names.includes("mode")) return given;
    const settings = Object.fromEntries(names.flatMap(withDependents).map((name) => [name, given[name]]));
    if (this.#mode && names.every((name) => name === "theme" || name === "controls")) {
      this.#scene = { ...this.#scene, ...settings };
      this.#refresh();
      return undefined;
    }
    return { ...this.#scene, ...settings };
  }

  /** Opens a scene that came from outside, which must leave the address as it is. */
  async #openQuietly(scene: Scene): Promise<void> {
    this.#opening++;
    await this.#open(scene).finally(() => this.#opening--);
  }

  async #open(scene: Scene): Promise<void> {
    if (scene.mode !== this.#scene.mode && this.#mode) {
      this.#left.set(this.#scene.mode, { ...this.#scene, autoplay: false });
      this.#dropMode();
    }
    this.#scene = scene;
    const mode = (this.#mode ??= Object.assign(new MODES[scene.mode].view(), { host: this.#host }));
    mode.classList.add("mode");
    this.#refresh();
    try {
      await mode.open(scene);
    } catch (error) {
      this.#host.say({ text: causeOf(error) });
    }
    await this.updateComplete;
    if (mode.isConnected) await mode.updateComplete;
  }

  #dropMode(): void {
    this.#mode?.close();
    this.#mode = undefined;
    this.#refresh();
  }

  #refresh = () => this.requestUpdate();

  #show = (id?: DialogId) => {
    this.#dialog = id;
    this.#refresh();
  };

  #shortcut(event: KeyboardEvent): boolean {
    if (this.#scene.controls === "none") return false;
    if (event.key === "?") this.#show("keys");
    const stage = this.renderRoot.querySelector<Stage>("squarely-stage");
    return event.key === "?" || this.#mode?.key(event) || stage?.key(event) || false;
  }

  protected override render(): TemplateResult {
    const { mode, theme, controls } = this.#scene;
    const dark = theme === "auto" ? this.#prefersDark.matches : theme === "dark";
    return html`<div
      class="app"
      lang="en"
      tabindex="-1"
      data-theme=${dark ? "dark" : "light"}
      data-controls=${controls}
    >
      ${
        this.#mode
          ? header(mode, dark, {
              choose: (id) => id !== mode && void this.#host.go(this.#left.get(id) ?? { mode: id }),
              show: this.#show,
              switchTheme: () => this.#host.change({ theme: dark ? "light" : "dark" }),
            })
          : nothing
      }
      ${message(this.#failure ? { text: this.#failure } : undefined)}
      ${message(this.#notice, () => this.#host.say(undefined))}
      ${this.#address.overflowed ? html`<p class="footnote full-only">${OVERFLOW}</p>` : nothing}
      ${this.#mode} ${this.#renderDialog()} ${this.#announcer.view()}
    </div>`;
  }

  #renderDialog(): unknown {
    const context = { host: this.#host, linked: this.#address.owned, shortcuts: this.#mode?.shortcuts ?? [] };
    return this.#dialog ? headerDialog(this.#dialog, context, () => this.#show()) : nothing;
  }

  protected override willUpdate(): void {
    this.#hadFocus = !!this.shadowRoot?.activeElement;
  }

  protected override updated(): void {
    // The focused control may have gone with its mode or message, which would send the keyboard to the host page.
    if (this.#hadFocus && !this.shadowRoot?.activeElement)
      this.renderRoot.querySelector<HTMLElement>(".app")?.focus({ preventScroll: true });
    for (const stage of this.renderRoot.querySelectorAll<Stage>("squarely-stage")) stage.followTheme();
  }
}
