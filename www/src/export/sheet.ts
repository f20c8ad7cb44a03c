import type { Bounds } from "../core";
import { clamp } from "../parts/part";
import type { Point } from "../stage/picture";
import type { Drawing, Label, Layer, Look, Shape } from "./drawing";

/**
 * Draws a part of the world into a drawing. Shapes are cut to that part, so the drawing's numbers stay small at any
 * scale or zoom. TeX needs that: its lengths end at 16,384 pt.
 */
export class Sheet {
  readonly width: number;
  readonly height: number;

  constructor(
    private drawing: Drawing,
    private view: Bounds,
    /** World units per pixel. */
    readonly unit: number,
    readonly corner: Point,
  ) {
    this.width = view.width / unit;
    this.height = view.height / unit;
  }

  /** The visible part of `bounds`. A refused square has none, since its position is NaN. */
  place({ x, y, width, height }: Bounds): Shape | undefined {
    const { view, unit, corner } = this;
    const left = (x - view.x) / unit;
    const bottom = this.height - (y - view.y) / unit;
    const right = left + width / unit;
    const top = bottom - height / unit;
    if (!(right >= 0 && bottom >= 0 && left <= this.width && top <= this.height)) return undefined;
    const across = (pixel: number) => corner.x + clamp(pixel, 0, this.width);
    const down = (pixel: number) => corner.y + clamp(pixel, 0, this.height);
    return [across(left), down(top), across(right), down(bottom)];
  }

  add(name: string, look: Look, shapes: (Shape | undefined)[]): void {
    const layer: Layer = { name, ...look, shapes: shapes.filter((shape) => !!shape) };
    if (layer.shapes.length) this.drawing.layers.push(layer);
  }

  write(text: string, x: number, y: number, colour: string, lettering?: Partial<Label>): void {
    const label: Label = { text: text.replace(/\*?sqrt/g, "√"), x, y, colour, size: 11, anchor: "middle" };
    this.drawing.labels.push({ ...label, ...lettering });
  }
}
