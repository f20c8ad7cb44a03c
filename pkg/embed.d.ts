/// <reference lib="esnext.disposable" />
import type { Run } from "./squarely.js";

export interface SquarelyPlayground extends HTMLElement {
  /** Settles when the wasm is running and the scene is loaded. */
  readonly ready: Promise<void>;
  /** The run on show, if there is one. */
  readonly run: Run | undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    "squarely-playground": SquarelyPlayground;
  }
}
