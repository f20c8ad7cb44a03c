/** A short run of a packer, as the story draws it. */
import { pack, Timeline, type Bounds, type Frame, type Run } from "../../core";
import { SQUARE, slotBounds } from "../../model/geometry";
import { boundsAt } from "../../model/picture";

export interface Packing {
  frame: Frame;
  /** Without a refused square. */
  squares: Bounds[];
  /** The room that the packer has reserved for each, where it does. */
  slots: Bounds[];
  /** The bricks that it keeps for later. */
  free: Bounds[];
  run: () => Run;
}

export function withTimeline<Answer>(
  algorithm: string,
  sides: string,
  ask: (timeline: Timeline) => Answer,
  container?: string,
): Answer {
  const timeline = new Timeline(algorithm, container);
  try {
    if (sides) timeline.queue(sides);
    timeline.advance(Infinity);
    return ask(timeline);
  } finally {
    timeline.free();
  }
}

export function packed(algorithm: string, sides: string, container?: string): Packing {
  const draw = (timeline: Timeline): Packing => {
    const { length } = timeline;
    const geometry = timeline.geometry(0, length);
    const placed = Array.from({ length }, (_, index) => index).filter(
      (index) => boundsAt(geometry, index).x >= 0,
    );
    const frame = timeline.frame(length);
    return {
      frame,
      free: frame.outlines.filter(({ kind }) => kind === "free").map(({ bounds }) => bounds),
      squares: placed.map((index) => boundsAt(geometry, index)),
      slots: placed.flatMap((index) => slotBounds(geometry, index * SQUARE) ?? []),
      run: () => pack(algorithm, sides, { container }),
    };
  };
  return withTimeline(algorithm, sides, draw, container);
}
