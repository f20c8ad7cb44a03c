/** What the calm screen shows, as plain data. */
import type { Bounds } from "../core";

export type FaceId = "imp" | "greedy" | "brick" | "stairs" | "shelf" | "lefty";
export type Mood = "calm" | "smug" | "shocked";

export interface Speech {
  face: FaceId;
  mood?: Mood;
  line: string;
}

/**
 * Each kind has one colour. Blue is a packed `square`, and gold is what the visitor has `held`. Violet is room that a
 * packer has `reserved` or keeps `free`. Green is a `goal`, and red is a square that is `refused` or does not fit.
 */
export type ShapeKind = "square" | "held" | "reserved" | "free" | "goal" | "refused" | "line";

export interface Shape {
  /** A shape that keeps its key glides to its new place. */
  key: string;
  kind: ShapeKind;
  bounds: Bounds;
  label?: string;
}

/** A place for the square in hand. */
export interface Place {
  bounds: Bounds;
  move: string;
  label?: string;
}

export interface Drawing {
  /** The side of the container, if one is drawn. */
  box?: number;
  /** The side of the part of the plane that is in view. */
  room: number;
  shapes: Shape[];
  places?: Place[];
  /** The move that dragging or tapping the held shapes makes. */
  grab?: string;
}

/** Shares from 0 to 1, with their words. */
export interface Reading {
  full: number;
  text: string;
  goal?: { at: number; text: string };
}

export interface Pin {
  at: number;
  fraction: string;
}

/** A value that the handle snaps to. An `edge` is the largest side of a class, and a `hair` is just above one. */
export interface Notch {
  text: string;
  spoken: string;
  kind?: "edge" | "hair";
}

/** The character who plays a packer. */
export function faceOf(algorithm: string): FaceId {
  if (algorithm.includes("brick")) return "brick";
  if (algorithm.includes("staircase")) return "stairs";
  if (algorithm.includes("greedy")) return "greedy";
  return algorithm === "bottom-left" ? "lefty" : "shelf";
}
