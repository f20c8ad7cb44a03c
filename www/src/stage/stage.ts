import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Bounds, SquareDetail } from "../core";
import { allowedRatio } from "../model/canvas";
import { onShortcut, type KeyPress } from "../model/keys";
import { iconButton } from "../parts/buttons";
import { define, Part, windowOf } from "../parts/part";
import { queueHeight } from "./arrival";
import { Camera, viewOf } from "./camera";
import { listenForGestures, type Phase } from "./gestures";
import { holds } from "./features";
import { Inspector } from "./inspector";
import { legendButton, legendStrip } from "./legend";
import { marksOf, type LegendEntry } from "./marks";
import { paint, stepTime } from "./paint";
import { CALM_PALETTES, PALETTES } from "./palette";
import { Pen } from "./pen";
import { forgetRaster } from "./raster";
import {
  boundsAt,
  extent,
  refusalExtent,
  squareBounds,
  union,
  type Ghost,
  type Picture,
  type Point,
} from "../model/picture";
import css from "./stage.css";

/** The detail of a stage's `point` event: a world position, and world units per pixel. */
export interface Pointing extends Point {
  phase: Phase;
  unit: number;
  touch: boolean;
}

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
/** At a faster pace than this, the camera does not step back to show each refused square whole. */
const UNHURRIED = 800;
/** With more squares than this, the camera follows a growing container at once: each new scale costs a full redraw. */
const MOST_EASED = 100_000;
const PAN_KEYS: Record<string, [number, number]> = {
  ArrowLeft: [-60, 0],
  ArrowRight: [60, 0],
  ArrowUp: [0, 60],
  ArrowDown: [0, -60],
};

/** Draws a `Picture`, with zoom and pan. It draws a frame only when something has changed or is moving. */
export class Stage extends Part {
  @property({ attribute: false }) picture?: Picture;
  @property({ attribute: false }) ghost?: Ghost;
  /** Kept in view beside the picture, such as room for the container to grow. */
  @property({ attribute: false }) minimumView?: Bounds;
  /** Shown instead of the whole picture, where only a detail matters. */
  @property({ attribute: false }) closeUp?: Bounds;
  /** Draws over each frame. While a step is `arriving`, the ghost is not shown. */
  @property({ attribute: false }) overlay?: (pen: Pen, arriving: boolean) => void;
  /** Takes the place of `minimumView`, `overlay` and `ghost` in a printout, where those serve the player's next move. */
  @property({ attribute: false }) paper?: { view?: Bounds; overlay?: Stage["overlay"] };
  /** Gives the exact data for the card of a square. Without it, no part of the picture explains itself. */
  @property({ attribute: false }) inspect?: (index: number) => SquareDetail;
  /** The most milliseconds that a step's motion may take. */
  @property({ type: Number }) pace = Infinity;
  /** What a screen reader says for the canvas. */
  @property() label = "The packing";
  /** Who gets drags: the camera, or `point` listeners. With "sideways", a vertical swipe still scrolls the host. */
  @property() drags: "camera" | "sideways" | "all" = "camera";
  /** One of several: narrow margins, and zoom buttons only while it has the pointer or the focus. */
  @property({ type: Boolean }) compact = false;
  /** Keeps the camera where it is, while something that lies over the stage is dragged. */
  @property({ type: Boolean }) held = false;
  /** The picture alone: no legend, no zoom buttons and no cards. */
  @property({ type: Boolean }) bare = false;
  @property({ attribute: false }) legend = true;
  /** Entries of the legend for what `overlay` draws. */
  @property({ attribute: false }) marks: LegendEntry[] = [];
  /** Marks that the legend leaves out, where it would grow too long. */
  @property({ attribute: false }) unlisted: LegendEntry[] = [];
  @state() private zoomed = false;

  private camera = new Camera();
  private inspector = new Inspector(this, this.camera);
  private canvas?: HTMLCanvasElement;
  private palette = PALETTES.light;
  private motion?: { before: Picture; start: number; duration: number };
  private request = 0;
  private lastFrame?: number;
  private size = "";
  private dragging = false;
  private resizes?: ResizeObserver;
  private density?: MediaQueryList;

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes = new (windowOf(this).ResizeObserver)(() => this.draw());
    this.resizes.observe(this);
    this.followTheme();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.inspector.clear();
    this.resizes?.disconnect();
    this.density?.removeEventListener("change", this.redraw);
    this.size = "";
    if (this.canvas) forgetRaster(this.canvas.getContext("2d")!);
  }

  followTheme(): void {
    const { dark, light } = this.closest(".calm") ? CALM_PALETTES : PALETTES;
    const palette = this.closest("[data-theme=dark]") ? dark : light;
    if (palette !== this.palette) this.redraw();
    this.palette = palette;
  }

  redraw = (): void => {
    this.removeAttribute("data-still");
    this.request ||= windowOf(this).requestAnimationFrame(() => this.draw());
  };

  /** A browser that is short of memory, or has lost its graphics process, hands the canvas back empty. */
  private restore = (): void => {
    forgetRaster(this.canvas!.getContext("2d")!);
    this.redraw();
  };

  /** Where a world point is now, in the coordinates of mouse events. */
  toClient({ x, y }: Point): Point {
    const box = this.getBoundingClientRect();
    const { view } = this.camera;
    const scale = box.width / this.clientWidth / view.unit;
    return { x: box.left + (x - view.x) * scale, y: box.bottom - (y - view.y) * scale };
  }

  /** The part of the world that the user has zoomed or panned to, if they have. */
  get chosenView(): Bounds | undefined {
    const { chosen } = this.camera;
    if (!chosen || !this.clientWidth) return undefined;
    const { x, y, unit } = chosen;
    return { x, y, width: this.clientWidth * unit, height: this.clientHeight * unit };
  }

  showAll = (): void => this.steer(() => (this.camera.chosen = undefined));

  showCurrent = (): void => {
    const { picture } = this;
    if (!picture?.count) return;
    const { x, y, width } = picture.attempt ?? boundsAt(picture.squares, picture.count - 1);
    if (Number.isNaN(x)) return;
    this.steer(
      () => (this.camera.chosen = viewOf(squareBounds(x - 2 * width, y - 2 * width, 5 * width), this.room())),
    );
  };

  /** Handles the keys of `STAGE_SHORTCUTS`, and says whether it did. */
  key({ key, shift, command }: KeyPress): boolean {
    const direction = shift && PAN_KEYS[key];
    if (command || this.bare) return false;
    if (direction) this.steer(() => this.camera.pan(...direction));
    else if (key === "+" || key === "=") this.zoom(2);
    else if (key === "-") this.zoom(1 / 2);
    else if (key === "0") this.showAll();
    else if (key === "c") this.showCurrent();
    else if (key === "i" && this.explains) this.inspector.step(shift ? -1 : 1);
    else return false;
    return true;
  }

  pan(right: number, up: number): void {
    this.steer(() => this.camera.pan(right, up), true);
  }

  zoom(factor: number, atOnce = false): void {
    this.steer(() => this.camera.zoom(factor, { x: this.clientWidth / 2, y: this.clientHeight / 2 }), atOnce);
  }

  private steer(move: () => unknown, atOnce = false): void {
    move();
    if (atOnce) this.camera.jump();
    this.zoomed = !!this.camera.chosen;
    this.inspector.clear();
    this.redraw();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has("picture")) return;
    const { picture } = this;
    const before = changed.get("picture");
    this.inspector.clear();
    this.motion = undefined;
    if (!picture?.arrived || !before || reducedMotion.matches) return;
    const duration = Math.min(this.pace, stepTime(picture));
    if (duration > 60) this.motion = { before, start: performance.now(), duration };
  }

  private get explains(): boolean {
    return !!this.inspect && !this.bare;
  }

  /** Someone who tabs to a picture learns that it has parts. In a game the card would hide the board. */
  private greet = (): void => {
    if (this.explains && this.drags === "camera") this.inspector.step(0);
  };

  protected override render(): TemplateResult {
    const { picture, bare } = this;
    const entries =
      this.legend &&
      !bare &&
      picture &&
      [...marksOf(picture, this.ghost), ...this.marks].filter((mark) => !this.unlisted.includes(mark));
    return html`
      <canvas
        role="img"
        tabindex="0"
        aria-label=${this.label}
        data-drags=${this.zoomed ? "all" : this.drags}
        @contextrestored=${this.restore}
        @keydown=${onShortcut((press) => this.key(press))}
        @keyup=${({ key }: KeyboardEvent) => key === "Tab" && this.greet()}
      ></canvas>
      ${this.inspector.view()} ${bare ? nothing : this.renderTools(entries ? legendButton(entries) : nothing)}
      ${entries ? legendStrip(entries) : nothing}
    `;
  }

  private renderTools(legend: unknown): TemplateResult {
    return html`<div class="zoom some-controls">
      ${legend} ${iconButton("minus", "Zoom out", () => this.zoom(1 / 2))}
      ${iconButton("plus", "Zoom in", () => this.zoom(2))}
      ${iconButton("target", "Zoom to the current square", this.showCurrent, !!this.picture?.count)}
      ${iconButton("fit", "Show the whole picture", this.showAll, this.zoomed)}
    </div>`;
  }

  protected override firstUpdated(): void {
    this.canvas = this.querySelector("canvas")!;
    listenForGestures(this.canvas, {
      pans: (event) => event.shiftKey || event.button === 1 || (this.zoomed && this.drags !== "all"),
      pan: (right, up) => this.pan(right, up),
      zoom: (factor, about) => this.steer(() => this.camera.zoom(factor, about), true),
      point: (phase, pixel, event) => this.point(phase, pixel, event),
    });
  }

  protected override updated(changed: PropertyValues): void {
    // The inspector asks for updates without changing a property, and needs no new frame.
    if (changed.size) this.redraw();
  }

  private point(phase: Phase, pixel: Point, event: PointerEvent): void {
    const { x, y, unit } = this.camera.view;
    const world = { x: x + pixel.x * unit, y: y + pixel.y * unit };
    const touch = event.pointerType === "touch";
    // In a game, a pointer on the preview is about to play it.
    const { ghost } = this;
    const playing =
      this.drags !== "camera" && ghost && holds(squareBounds(ghost.x, ghost.y, ghost.side), world);
    if (this.explains && !playing && (phase === "hover" || phase === "down"))
      this.inspector.point(world, touch);
    else if (phase !== "up") this.inspector.clear();
    if (phase === "up" || phase === "cancel") this.redraw();
    this.dragging = this.drags !== "camera" && (phase === "down" || phase === "move");
    this.emit<Pointing>("point", { ...world, phase, unit, touch });
  }

  /** The pixels that the whole picture may fill, leaving margins for its labels and the queue. */
  private room(): Bounds {
    const { compact, picture } = this;
    const tools = this.querySelector<HTMLElement>(".zoom");
    const legend = this.querySelector<HTMLElement>(".legend")?.offsetHeight ?? 0;
    // On a phone the style sheet stands the buttons beside the picture, where they cost it no height.
    const beside = !!tools && tools.offsetHeight > tools.offsetWidth;
    const margin = compact ? 8 : this.clientWidth < 480 && !beside ? 14 : 34;
    const queue = picture?.waiting && queueHeight(this.clientWidth) + (picture.growing ? 16 : beside ? 2 : 5);
    const top = compact ? 4 : queue || (beside && !picture?.growing ? 10 : beside ? 20 : 40);
    const bottom = legend + (compact && this.clientHeight < 170 ? 5 : compact || beside || legend ? 26 : 32);
    return {
      x: margin,
      y: bottom,
      width: Math.max(this.clientWidth - 2 * margin, 1),
      height: Math.max(this.clientHeight - bottom - top, 1),
    };
  }

  private wanted(picture: Picture): Bounds {
    const { ghost, minimumView } = this;
    const parts = [this.closeUp ?? extent(picture), minimumView];
    if (picture.attempt && !this.closeUp && this.pace >= UNHURRIED) parts.push(refusalExtent(picture));
    if (ghost)
      parts.push(squareBounds(ghost.x, ghost.y, ghost.side), squareBounds(0, 0, ghost.container ?? 0));
    const all = union(parts.filter((part) => !!part));
    return all.width > 0 && Number.isFinite(all.width + all.height) ? all : squareBounds(0, 0, 1);
  }

  /** Gives the canvas one pixel for each of the device's, and says whether its size changed. */
  private resize(canvas: HTMLCanvasElement): boolean {
    const scale = Math.min(Math.max(this.getBoundingClientRect().width / this.offsetWidth, 1), 3);
    const { devicePixelRatio } = windowOf(this);
    const wanted = devicePixelRatio * (scale < 1.01 ? 1 : scale);
    const ratio = allowedRatio(this.clientWidth, this.clientHeight, wanted);
    const size = `${this.clientWidth} ${this.clientHeight} ${ratio}`;
    if (size === this.size) return false;
    this.size = size;
    canvas.width = Math.round(this.clientWidth * ratio);
    canvas.height = Math.round(this.clientHeight * ratio);
    this.density?.removeEventListener("change", this.redraw);
    this.density = windowOf(this).matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    this.density.addEventListener("change", this.redraw);
    return true;
  }

  /** Draws a frame now. */
  draw(): void {
    windowOf(this).cancelAnimationFrame(this.request);
    this.request = 0;
    const { canvas, picture, camera, clientWidth: width, clientHeight: height } = this;
    if (!canvas || !picture || !width || !height) return;
    const now = performance.now();
    // The world must hold still under a drag.
    if (this.held) camera.whole = camera.view;
    else if (!this.dragging) camera.whole = viewOf(this.wanted(picture), this.room());
    const costly = !camera.chosen && picture.count > MOST_EASED;
    if (this.resize(canvas) || reducedMotion.matches || costly) camera.jump();
    const easing = camera.ease(now - (this.lastFrame ?? now - 16));
    if (this.motion && now >= this.motion.start + this.motion.duration) this.motion = undefined;
    const motion = this.motion && {
      before: this.motion.before,
      time: (now - this.motion.start) / this.motion.duration,
    };

    const context = canvas.getContext("2d")!;
    const ratio = canvas.width / width;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    const pen = new Pen(context, camera.view, width, height, ratio, this.palette);
    pen.mayPostpone = true;
    paint(pen, picture, this.ghost, motion);
    this.overlay?.(pen, !!motion);

    const moving = easing || !!motion || pen.unfinished;
    this.toggleAttribute("data-still", !moving);
    this.lastFrame = moving ? now : undefined;
    if (moving) this.redraw();
  }
}

define("squarely-stage", Stage, css);
