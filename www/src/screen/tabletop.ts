/** The board of a game with few squares. Each shape is an element, so that style sheets move it. */
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import type { Bounds } from "../core";
import type { Point } from "../model/picture";
import { define, Part, windowOf } from "../parts/part";
import { decimal } from "../text/numbers";
import type { Drawing, Place, Shape } from "./drawing";
import css from "./tabletop.css";

const spoken = ({ x, y, width }: Bounds) =>
  `side ${decimal(width, 3)}, ${decimal(x, 3)} across and ${decimal(y, 3)} up`;

/** Fires `move` with the move of a place, or of the held shapes. */
export class Tabletop extends Part {
  @property({ attribute: false }) drawing!: Drawing;
  @state() private aimed?: Place;
  /** Where the held shapes were picked up, and where the pointer is now. */
  @state() private drag?: { from: Point; to: Point };

  /** Aims at the place nearest a point of the screen, unless that is well off the board. */
  aimAt({ clientX, clientY }: MouseEvent): void {
    const { left, bottom, width } = this.querySelector(".plane")!.getBoundingClientRect();
    const { room, places = [] } = this.drawing;
    const [x, y] = [((clientX - left) / width) * room, ((bottom - clientY) / width) * room];
    const distance = ({ bounds }: Place) =>
      Math.hypot(bounds.x + bounds.width / 2 - x, bounds.y + bounds.height / 2 - y);
    this.aimed = y > -room / 12 ? places.toSorted((a, b) => distance(a) - distance(b))[0] : undefined;
  }

  /** Aims at the next place or the one before, and describes it. */
  aimBeside(direction: number): string {
    const { places = [] } = this.drawing;
    const index = this.aimed ? (places.indexOf(this.aimed) + direction) % places.length : 0;
    this.aimed = places.at(index);
    return this.aimed
      ? `${spoken(this.aimed.bounds)}${this.aimed.label ? `, price ${this.aimed.label}` : ""}`
      : "";
  }

  /** Makes the move that is aimed at, and says whether there was one. */
  drop(): boolean {
    const { aimed } = this;
    this.aimed = undefined;
    if (aimed) this.emit("move", aimed.move);
    return !!aimed;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("drawing")) this.aimed = this.drag = undefined;
  }

  private press(event: PointerEvent): void {
    const point = { x: event.clientX, y: event.clientY };
    if (event.button) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    if (this.drawing.grab) this.drag = { from: point, to: point };
    this.aimAt(event);
  }

  private follow(event: PointerEvent): void {
    if (this.drag) this.drag = { ...this.drag, to: { x: event.clientX, y: event.clientY } };
    this.aimAt(event);
  }

  private release(): void {
    if (this.drag) this.emit("move", this.drawing.grab);
    else this.drop();
    this.drag = undefined;
  }

  private place({ x, y, width, height }: Bounds): string {
    const share = (length: number) => `${(100 * length) / this.drawing.room}%`;
    return `left:${share(x)};bottom:${share(y)};width:${share(width)};height:${share(height)}`;
  }

  protected override render(): TemplateResult {
    const { drawing, aimed, drag } = this;
    const { box, shapes, places = [], grab } = drawing;
    // With reduced motion a shape that moves is made anew, and so fades in.
    const fades = windowOf(this).matchMedia("(prefers-reduced-motion: reduce)").matches;
    const keyOf = ({ key, bounds }: Shape) => (fades ? `${key} ${bounds.x} ${bounds.y}` : key);
    const pulled = drag ? `;translate:${drag.to.x - drag.from.x}px ${drag.to.y - drag.from.y}px` : "";
    const shape = ({ kind, bounds, label }: Shape) =>
      html`<i class="shape is-${kind}" .style=${this.place(bounds) + (kind === "held" ? pulled : "")}
        >${label && html`<b>${label}</b>`}</i
      >`;
    const place = (each: Place) =>
      html`<i class="shape is-place ${each === aimed ? "aimed" : ""}" .style=${this.place(each.bounds)}
        ><b>${each.label ?? "+"}</b></i
      >`;
    const squares = shapes.filter(({ kind }) => kind === "square" || kind === "held");
    return html`<div
      class="plane ${grab ? "grabs" : ""} ${places.length ? "aims" : ""} ${drag ? "drags" : ""}"
      role="img"
      aria-label="${box ? `A box of side ${decimal(box, 3)}` : "The board"} holds: ${squares
        .map(({ bounds }) => spoken(bounds))
        .join("; ")}."
      @pointerdown=${this.press}
      @pointermove=${this.follow}
      @pointerup=${this.release}
      @pointercancel=${() => (this.drag = this.aimed = undefined)}
      @pointerleave=${() => (this.aimed = undefined)}
    >
      ${box ? html`<i class="shape is-box" .style=${this.place({ x: 0, y: 0, width: box, height: box })}></i>` : nothing}
      ${repeat(shapes, keyOf, shape)} ${repeat(places, ({ move }) => move, place)}
    </div>`;
  }
}

define("squarely-tabletop", Tabletop, css);
