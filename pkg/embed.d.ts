/// <reference lib="esnext.disposable" />
import type { Exact, Run } from "./squarely.js";

export type SquarelyMode =
  | "story"
  | "puzzle"
  | "adversary"
  | "packer"
  | "watch"
  | "compare"
  | "lesson"
  | "code"
  | "assignment"
  | "teach"
  | "mark";

/** Each is an attribute and a property. Reading a property gives what is on show, which the visitor may have changed. */
export interface SquarelySettings {
  mode: SquarelyMode;
  /** An algorithm's id; in `compare`, several with commas between. */
  algorithm?: string;
  /** The side of a fixed container; in `code`, `fixed` or `growing`. */
  container?: string;
  level?: string;
  lesson?: string;
  seed?: number;
  /** How many squares are shown; in `lesson`, the page. */
  step?: number;
  theme: "auto" | "light" | "dark";
  controls: "full" | "minimal" | "none";
  autoplay: boolean;
  /** A sequence, such as `0.25, 1/3, 1/8+eps x 22`. */
  sides?: string;
  moves?: string;
  /** The source of a packer, for the mode `code`. It runs only when the visitor presses Run. */
  code?: string;
  /** A list of tasks; take it from a link that Teach gives. */
  assignment?: string;
}

/** The element's events. All of them bubble. */
export interface SquarelyEventMap {
  /** A step is shown. */
  "squarely-step": CustomEvent<{ mode: SquarelyMode; algorithm: string; step: number; steps: number }>;
  /** A move ends a game or earns a star. Without a score, `score` is empty and `approx` is left out. */
  "squarely-level": CustomEvent<{
    mode: SquarelyMode;
    level: string;
    won: boolean;
    score: Exact;
    approx?: number;
    stars?: number;
  }>;
  /** An answer to a lesson's exercise is checked. */
  "squarely-exercise": CustomEvent<{ lesson: string; correct: boolean }>;
  /** The scene that was asked for cannot be shown. */
  "squarely-error": CustomEvent<{ message: string }>;
}

export interface SquarelyPlayground extends HTMLElement, SquarelySettings {
  /** Resolves when the scene last asked for is on show, or has been refused. Rejects where Squarely cannot run. */
  readonly ready: Promise<void>;
  /** The run on show, if there is one. */
  readonly run: Run | undefined;
}

type Attributes = { [Name in keyof SquarelySettings]?: SquarelySettings[Name] | `${SquarelySettings[Name]}` };
type Listeners = {
  [Type in keyof SquarelyEventMap as `on${Type}`]?: (event: SquarelyEventMap[Type]) => void;
};
type Ref = { current: SquarelyPlayground | null } | ((element: SquarelyPlayground | null) => void) | null;

/** What the tag takes in JSX: its own attributes, and those that a library's table of `Tags` gives a `<div>`. */
export type SquarelyProps<Tags = object> = (Tags extends { div: infer Div } ? Omit<Div, "ref"> : unknown) &
  Attributes &
  Listeners & { link?: boolean | ""; scorm?: boolean | ""; ref?: Ref };

declare global {
  interface HTMLElementTagNameMap {
    "squarely-playground": SquarelyPlayground;
  }
  interface GlobalEventHandlersEventMap extends SquarelyEventMap {}
}

// These take effect only where the library is installed.
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "squarely-playground": SquarelyProps<IntrinsicElements>;
    }
  }
}
declare module "preact" {
  namespace JSX {
    interface IntrinsicElements {
      "squarely-playground": SquarelyProps<IntrinsicElements>;
    }
  }
}
