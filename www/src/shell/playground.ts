import { html, LitElement, nothing, type TemplateResult } from "lit";
import { Classroom } from "../classroom/classroom";
import { onCodeScript } from "../code-script";
import type { Run } from "../core";
import { acceptFiles } from "../files/accept";
import type { Host, Notice } from "../model/host";
import type { KeyPress } from "../model/keys";
import type { Mode } from "../modes/mode";
import { firstVisit, redirected, sceneOf, viewOf } from "./modes";
import { iconButton } from "../parts/buttons";
import { dialog } from "../parts/dialog";
import { addTypeface } from "../screen/type";
import { switchFullScreen } from "../parts/full-screen";
import { causeOf, message } from "../parts/message";
import { adoptStyles } from "../parts/part";
import type { Transport } from "../parts/transport";
import {
  assignmentAfter,
  DEFAULT_SCENE,
  isLook,
  readFragment,
  SETTINGS,
  withoutWork,
  type ModeId,
  type Scene,
} from "../model/scene";
import type { Stage } from "../stage/stage";
import { Address, isElsewhere, movesOn } from "./address";
import { Announcer } from "./announcer";
import { Attributes } from "./attributes";
import { modeChoices, type Destination } from "./destinations";
import { headerDialog, type DialogId } from "./dialogs";
import { header } from "./header";
import { HostTheme } from "./host-theme";
import { guardKeys } from "./keys";
import { Loading } from "./loading";
import { menu } from "./menu";
import { defineSettings, takeEarlySettings } from "./properties";
import { Ownership } from "./ownership";
import { Printing } from "./printing";
import { report } from "./report";
import { guardTranslation } from "./translation";
import { WholePage } from "./whole-page";

const NO_WASM =
  "Squarely needs WebAssembly, which is blocked or missing here. If this site has a content security policy, its script-src must allow 'wasm-unsafe-eval'.";
const OVERFLOW =
  "This scene is too large for a link, so the address does not hold it. Share saves it as a file.";

/** `<squarely-playground>`: holds the scene, and shows the mode that it names. */
export class Playground extends LitElement {
  #scene = DEFAULT_SCENE;
  /** Where each mode was left, so that a look at another one loses nothing. */
  #left = new Map<ModeId, Scene>();
  #mode?: Mode;
  #notice?: Notice;
  #dialog?: DialogId | Destination | "menu";
  #hadFocus = false;
  #stopListening?: () => void;
  #loading = new Loading();
  #attributes = new Attributes(this);
  #announcer = new Announcer(this);
  #address = new Address(this, () => this.#schedule(() => this.#readAll()));
  #hostTheme = new HostTheme(this);
  #printing = new Printing(this, () => this.#mode);
  #ownership = new Ownership(this, () => this.#changeHands());
  /** The mode is hidden behind the question who is working, so nothing in its scene is anyone's work yet. */
  #isAsking = false;
  #host = this.#makeHost();
  #classroom = new Classroom(this, this.#host);

  static {
    defineSettings(this.prototype, (element, name) =>
      element.#attributes.current(name, element.#host.wholeScene),
    );
  }

  constructor() {
    super();
    this.addController(new WholePage(this, this.#host, (press) => this.#shortcut(press)));
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...SETTINGS];
  }

  /** Resolves once the scene last asked for is shown. Rejects where WebAssembly cannot run. */
  get ready(): Promise<void> {
    return this.#loading.ready;
  }

  /** The whole run of the current scene, if it has one. */
  get run(): Run | undefined {
    return this.#mode?.run;
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    this.#attributes.noteChange(name as keyof Scene);
    if (this.isConnected && this.#loading.started) this.#schedule(() => this.#readChanged());
    super.attributeChangedCallback(name, old, text);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this.shadowRoot!);
    addTypeface(this.ownerDocument);
    takeEarlySettings(this);
    // The second script brings more modes.
    this.#stopListening = onCodeScript(this.#refresh);
    this.#schedule(() => (this.#loading.started ? this.#readChanged() : this.#readAll()));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.();
    // The scene is enough to rebuild the mode, so nothing stays in wasm memory while we are out of the page.
    const mode = this.#mode;
    if (mode) this.#loading.closeSoon(() => mode.close());
    this.#mode = this.#dialog = undefined;
    this.#refresh();
  }

  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow({ mode: "open" });
    guardTranslation(root);
    guardKeys(root, (press) => this.#shortcut(press));
    acceptFiles(root, this.#host, this.#classroom.claims);
    return root;
  }

  #makeHost(): Host {
    const scene = () => this.#scene;
    const mode = () => this.#mode;
    const task = () => this.#classroom.task();
    return {
      get scene() {
        return scene();
      },
      get wholeScene() {
        return { ...scene(), ...mode()?.unrecorded };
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
      get task() {
        return task();
      },
      change: (settings) => {
        const before = this.#scene;
        this.#scene = { ...before, ...settings };
        // A scene from outside leaves the address as it is.
        if (this.#loading.state.phase !== "opening")
          this.#address.write(this.#scene, movesOn(before, this.#scene));
        if ("theme" in settings || before.assignment) this.#refresh();
      },
      go: (settings) => {
        const { theme, controls } = this.#scene;
        this.#classroom.leaving(this.#scene);
        this.#followOwner();
        const assignment = assignmentAfter(this.#scene, settings);
        const scene = { ...DEFAULT_SCENE, ...settings, theme, controls, assignment };
        this.#notice = this.#dialog = undefined;
        this.#address.write(scene, isElsewhere(this.#scene, scene));
        return this.#loading.openByChoice(() => this.#open(scene));
      },
      restart: (settings) => {
        this.#dropModes();
        return this.#host.go(settings);
      },
      say: (notice) => {
        if (notice && !notice.note && this.#loading.state.phase === "opening") return this.#refuse(notice);
        this.#notice = notice;
        this.#refresh();
      },
      announce: this.#announcer.announce,
      notes: (game) => this.#address.notesOn(game),
      report: (name, detail) => this.#printing.posing || report(this, name, detail),
    };
  }

  #dropModes(): void {
    this.#mode?.close();
    this.#mode = undefined;
    this.#left.clear();
  }

  /** Forgets all that this visit remembers, if that belongs to someone else by now. Says whether it did. */
  #followOwner(): boolean {
    if (!this.#ownership.renew()) return false;
    this.#dropModes();
    this.#address.forgetNotes();
    return true;
  }

  #changeHands(): void {
    if (this.isConnected) void this.#host.go(this.#isAsking ? this.#scene : withoutWork(this.#scene));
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
        this.#refuse({ text: causeOf(error) });
      }
      if (!this.isConnected) return;
      if (scene || !this.#mode) this.#loading.openFromOutside(() => this.#open(scene ?? this.#scene));
      // A call that found nothing new must still wait for the one that did.
      await this.#loading.opened();
      await this.updateComplete;
    };
    this.#loading.afterCore(show).catch((error) => {
      if (this.#loading.state.phase !== "failed") return this.#refuse({ text: causeOf(error) });
      this.#refresh();
      report(this, "error", { message: NO_WASM });
    });
  }

  /** Tells the visitor and the host page why a scene from outside cannot be shown. */
  #refuse(notice: Notice): void {
    this.#notice = notice;
    this.#refresh();
    report(this, "error", { message: notice.text });
  }

  #readAll(): Scene {
    const given = this.#attributes.readAll();
    // Should the link be damaged, the attributes' scene is the one to fall back on.
    if (!this.#loading.started) this.#scene = { ...DEFAULT_SCENE, ...given };
    const linked = this.#address.owned ? readFragment(location.hash) : undefined;
    this.#classroom.connect();
    this.#followOwner();
    const scene = sceneOf(linked ?? given);
    if (!this.#address.isStale) return this.#classroom.opening(scene);
    this.#address.forgetNotes();
    this.#address.write(withoutWork(scene), false);
    return this.#classroom.opening(withoutWork(scene));
  }

  /** The scene to open after attributes have changed, or undefined if the one on show will do. */
  #readChanged(): Scene | undefined {
    if (this.#followOwner()) this.#scene = withoutWork(this.#scene);
    const { names, scene } = this.#attributes.readChanges(this.#scene);
    if (!names.every(isLook) || scene.mode !== this.#scene.mode) return scene;
    this.#scene = scene;
    this.#refresh();
    this.#mode?.requestUpdate();
    return undefined;
  }

  async #open(asked: Scene): Promise<void> {
    const scene = redirected(asked);
    const View = viewOf(scene);
    if (this.#mode && this.#mode.constructor !== View) {
      this.#left.set(this.#scene.mode, { ...this.#scene, autoplay: false });
      this.#mode.close();
      this.#mode = undefined;
    }
    this.#scene = scene;
    const mode = (this.#mode ??= this.#makeMode(View));
    this.#refresh();
    try {
      await mode.open(scene);
    } catch (error) {
      this.#host.say({ text: causeOf(error) });
    }
    await this.updateComplete;
    if (mode.isConnected) await mode.updateComplete;
  }

  #makeMode(View: new () => Mode): Mode {
    const mode = Object.assign(new View(), { host: this.#host });
    mode.classList.add("mode");
    // The heading and the menu show the mode's state.
    mode.addController({
      hostUpdated: () => void ((mode.heading || mode.menu) && this.#refresh()),
    });
    return mode;
  }

  #refresh = () => this.requestUpdate();

  #show = (id?: DialogId | Destination | "menu") => {
    this.#dialog = id;
    if (id === "export") this.renderRoot.querySelector<Transport>("squarely-transport")?.pause();
    this.#refresh();
  };

  #shortcut(press: KeyPress): boolean {
    if (this.#scene.controls === "none" || this.renderRoot.querySelector("dialog[open]")) return false;
    if (press.key === "f" && !press.command) return switchFullScreen(this);
    if (this.#isAsking) return false;
    if (press.key === "?") this.#show("keys");
    const stage = this.renderRoot.querySelector<Stage>("squarely-stage");
    return press.key === "?" || this.#mode?.key(press) || stage?.key(press) || false;
  }

  protected override render(): TemplateResult {
    const { mode, theme, controls } = this.#scene;
    const { state } = this.#loading;
    const dark = theme === "auto" ? this.#hostTheme.dark : theme === "dark";
    const question = this.#mode && this.#classroom.question();
    const showMenu = () => this.#show("menu");
    this.#isAsking = !!question;
    return html`<div
      class="app"
      lang="en"
      dir="ltr"
      tabindex="-1"
      data-theme=${dark ? "dark" : "light"}
      data-controls=${controls}
    >
      ${this.#mode && !question ? header(mode, this.#mode.heading, { visit: this.#visit, showMenu }) : nothing}
      ${controls === "minimal" && this.#mode?.menu && !question ? html`<div class="minimal-only">${iconButton("menu", "Menu", showMenu)}</div>` : nothing}
      ${state.phase === "failed" ? html`${message({ text: `${NO_WASM} (${state.cause})` })}<slot></slot>` : nothing}
      ${message(this.#notice, () => this.#host.say(undefined))}
      ${this.#address.overflowed ? html`<p class="footnote full-only">${OVERFLOW}</p>` : nothing}
      ${this.#mode && this.#classroom.bars()} ${question ?? this.#mode} ${this.#renderDialog(dark)}
      ${this.#announcer.view()}
    </div>`;
  }

  #choose = (id: ModeId) =>
    id === this.#scene.mode ? this.#show() : void this.#host.go(this.#left.get(id) ?? firstVisit(id));

  #visit = (destination: Destination) =>
    destination.modes.length > 1 ? this.#show(destination) : this.#choose(destination.modes[0]!);

  #renderDialog(dark: boolean): unknown {
    const [shown, mode, close] = [this.#dialog, this.#mode, () => this.#show()];
    if (!shown || !mode) return nothing;
    if (typeof shown === "object")
      return dialog(shown.title, modeChoices(shown.modes, this.#scene.mode, this.#choose), close);
    if (shown !== "menu")
      return headerDialog(
        shown,
        { host: this.#host, linked: this.#address.owned, shortcuts: mode.shortcuts },
        close,
      );
    const switchTheme = () => (this.#host.change({ theme: dark ? "light" : "dark" }), close());
    return dialog(
      "Menu",
      menu(this.#scene, mode, dark, { choose: this.#choose, show: this.#show, switchTheme }),
      close,
    );
  }

  protected override willUpdate(): void {
    this.#hadFocus = !!this.shadowRoot?.activeElement;
  }

  protected override updated(): void {
    // The focused control may have gone with its mode or message, which would send the keyboard to the host page.
    const find = (selector: string) => this.renderRoot.querySelector<HTMLElement>(selector);
    if (this.#hadFocus && !this.shadowRoot?.activeElement)
      (find("dialog[open] button") ?? find(".app"))?.focus({ preventScroll: true });
    for (const stage of this.renderRoot.querySelectorAll<Stage>("squarely-stage")) stage.followTheme();
  }
}
