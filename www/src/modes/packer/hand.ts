import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Aim, Game } from "../../core";
import { button } from "../../parts/buttons";
import { causeOf } from "../../parts/message";
import { oneNumber, valueOf } from "../../parts/part";
import type { Pointing } from "../../stage/stage";
import { brief, friendly, percent } from "../../text/numbers";
import type { Point } from "../../model/picture";
import { isInTray, reachable, waitingPlace } from "./framing";
import { closeMenu } from "../game";
import type { Match } from "../../games/match";

/** Pixels within which an edge attracts the square. */
const SNAP = 12;
/** Pixels by which a dragged square's centre is kept above the finger that would hide it. */
const LIFT = 44;

/** The square in hand: where it is aimed, by pointer, keys or typing. */
export class Hand {
  aim?: Aim;
  /** Why it cannot be placed as aimed or typed. A pointer that only passes over a square is not told. */
  fault?: string;
  /** Whether the aim follows a pointer. */
  pointed = false;
  /** The square's centre while it is dragged over the tray, where it is aimed at nothing yet. */
  carried?: Point;
  /** Whether the player has asked for a spot, and so is shown them all. */
  browsing = false;
  private typed = { x: "", y: "" };
  private spot = 0;
  private grabbed = false;

  constructor(
    private component: ReactiveControllerHost,
    readonly match: Match,
    private play: (move: string, byPointer?: boolean) => void,
  ) {}

  place = (): void => {
    if (!this.aim) return;
    const [x, y, { pointed }] = [this.aim.x.exact!, this.aim.y.exact!, this];
    // A snapped position can be a sum of long ones, and so pass the limit on digits.
    this.aimWith((game) => game.aimAt(x, y), this.typed);
    if (this.fault) this.pointed = pointed;
    else this.play(`${x},${y}`, pointed);
  };

  skip = (): void => this.play("skip");

  nextSpot = (): void => {
    this.browsing = true;
    this.aimWith((game) => game.aimSpot(this.spot++));
  };

  step(vertical: boolean, forwards: boolean): void {
    const { aim } = this;
    if (!aim || aim.fault) this.nextSpot();
    else this.aimWith((game) => game.aimAlong(aim.x.exact!, aim.y.exact!, vertical, forwards));
  }

  /** `inside` says whether the pointer is still on the picture; letting go elsewhere puts the square back. */
  point({ x, y, phase, unit, touch }: Pointing, inside: boolean): void {
    const { width: side } = waitingPlace(this.match);
    const inTray = isInTray(this.match, x);
    if (phase === "down") this.grabbed = inTray;
    if ((phase === "leave" || (phase === "hover" && inTray)) && !this.pointed) return;
    const lift = touch && this.grabbed ? Math.max(0, LIFT * unit - side / 2) : 0;
    if (phase === "leave" || phase === "cancel" || !inside || inTray) {
      this.aimWith(() => undefined);
      if (inside && phase === "move") this.carried = { x, y: y + lift };
      return;
    }
    const corner = (centre: number) => Math.min(centre - side / 2, reachable(this.match) - side);
    this.aimWith((game) => game.aimNear(corner(x), corner(y + lift), SNAP * unit));
    this.pointed = true;
    if (phase === "up") this.place();
    else this.fault = undefined;
  }

  describe(): string {
    const { aim, fault } = this;
    if (!aim || fault) return fault ?? "";
    return `x ${brief(aim.x)}, y ${brief(aim.y)}. ${percent(aim.density)} full${aim.loses ? ", which loses" : ""}.`;
  }

  private aimWith(choose: (game: Game) => Aim | undefined, typed?: Hand["typed"]): void {
    this.aim = this.carried = undefined;
    try {
      this.aim = this.match.ask(choose);
      this.fault = this.aim?.fault;
    } catch (error) {
      this.fault = causeOf(error);
    }
    this.typed = typed ?? { x: friendly(this.aim?.x.exact ?? ""), y: friendly(this.aim?.y.exact ?? "") };
    this.pointed = false;
    this.component.requestUpdate();
  }

  private field(name: "x" | "y"): TemplateResult {
    const type = (event: Event) => {
      const typed = { ...this.typed, [name]: valueOf(event) };
      const [x, y] = [oneNumber(typed.x), oneNumber(typed.y)];
      this.aimWith((game) => (x && y ? game.aimAt(x, y) : undefined), typed);
    };
    const enter = (event: KeyboardEvent) => {
      if (event.key !== "Enter" || !this.canPlace) return;
      // Otherwise the same press would reach the button that gets the focus back.
      event.preventDefault();
      closeMenu(event);
      this.place();
    };
    return html`<label class="row" title="Of the square's lower left corner"
      ><i>${name}</i
      ><input
        autocomplete="off"
        spellcheck="false"
        .value=${live(this.typed[name])}
        @input=${type}
        @keydown=${enter}
    /></label>`;
  }

  private get canPlace(): boolean {
    return !!this.aim && !this.aim.fault && !this.fault;
  }

  buttons(): TemplateResult {
    return html`<div class="tray-row">
      ${button("Next spot", this.nextSpot, true, "quiet")}
      ${button("Place", this.place, this.canPlace, "primary")}
      ${this.match.isStream ? button("Skip", this.skip, true, "quiet") : nothing}
    </div>`;
  }

  /** The words under the board. */
  advice(): TemplateResult {
    if (this.fault) return html`<span class="fault">${this.fault}</span>`;
    const { squares, view, isStream } = this.match;
    const count = `Square ${squares.length + 1}${view.line || isStream ? ` of ${view.length}` : ""}.`;
    const verb = matchMedia("(pointer: coarse)").matches ? "tap" : "click";
    return html`<span class="how"><b>${count}</b> Drag it in, or ${verb} where it should go.</span>`;
  }

  /** The menu's way to give a place exactly. */
  typing(): TemplateResult {
    const place = (event: Event) => this.canPlace && (closeMenu(event), this.place());
    return html`<div class="row hint typed">
        Type a place: ${this.field("x")} ${this.field("y")}
        <button aria-disabled=${!this.canPlace} @click=${place}>Place it there</button>
      </div>
      ${this.fault ? html`<p class="hint problem" role="alert">${this.fault}</p>` : nothing}`;
  }
}
