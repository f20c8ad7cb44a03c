/** What a scene of the story shows after some moves, as plain data. */
import type { Bounds, Needs, Run } from "../../core";
import type { Drawing, Notch, Reading, Shape, ShapeKind, Speech } from "../../screen/drawing";

export interface View extends Speech {
  board: Drawing | Table | "gap";
  tree?: Tree;
  meter?: Reading;
  control?: Control;
  actions?: Action[];
  /** The scene's task is done. */
  done?: boolean;
  /** Its bound is shown to hold, although the visitor has yet to move on. */
  proves?: boolean;
  /** A move that makes itself after a moment. */
  auto?: string;
  /** Work that is due in so many milliseconds, after which the view must be made again. */
  work?: { step: () => void; after: number };
  run?: () => Run;
}

export type Control =
  | { kind: "piece" }
  | { kind: "hand"; cards: { side: string; approx: number; sent: boolean }[] }
  | { kind: "handle"; label: string; notches: Notch[]; index: number };

export interface Action {
  label: string;
  move: string;
  quiet?: boolean;
  disabled?: boolean;
  /** The result is already on show, so the next scene follows at once. */
  leaves?: boolean;
}

/** Staircases, each with the area that it needs. */
export interface Table {
  columns: number;
  rows: number;
  needs: Needs;
  entries: { heights: number[]; need: number }[];
}

/** The branches against the 3/7 adversary. One that has been played has its density. */
export interface Tree {
  branches: { choices: string; density?: number }[];
  choices: string;
  /** A choice is to be made now. */
  isDue: boolean;
}

/** Plays a scene. `pulled` is where the handle stands, once it has been moved. Throws on an illegal move. */
export type Act = (moves: string[], pulled?: number) => View;

/** The move that starts another try. */
export const AGAIN = "again";
/** The move that goes on, where nothing is to be chosen. */
export const ON = "on";

export function triesIn(moves: string[]): string[][] {
  const tries: string[][] = [[]];
  for (const move of moves)
    if (move === AGAIN) tries.push([]);
    else tries.at(-1)!.push(move);
  return tries;
}

/** How many steps a scene without choices has gone. Throws on any other move, or on too many. */
export function stepsIn(moves: string[], most: number): number {
  if (moves.length > most || moves.some((move) => move !== ON))
    throw new Error("The scene has no such move.");
  return moves.length;
}

export const share = (value: number): string => `${Number((100 * value).toFixed(1))}\u202f%`;

export const reading = (full: number, goal?: Reading["goal"]): Reading => ({
  full,
  text: `${share(full)} full`,
  goal,
});

export function shapes(kind: ShapeKind, all: Bounds[], name: string = kind): Shape[] {
  return all.map((bounds, index) => ({ key: `${name} ${index}`, kind, bounds }));
}

export const reachOf = (all: Bounds[]): number =>
  Math.max(0, ...all.flatMap(({ x, y, width, height }) => [x + width, y + height]));

/** Fills each `{name}` in a line. */
export function say(line: string, values: Record<string, string | number>): string {
  return line.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}
