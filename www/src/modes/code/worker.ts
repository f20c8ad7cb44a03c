/** The worker that runs the visitor's code. It answers one challenge at a time, each in a new instance of the engine. */
import init from "../../../../pkg/squarely.js";
import type { Challenge, Message } from "../../gauntlet/types";
import { work } from "../../sandbox/work";

export interface Request {
  core: WebAssembly.Module;
  /** QuickJS's wasm. */
  engine: Uint8Array;
  challenge: Challenge;
}

/** "unable" means that no worker can run here, so the page must do the work. */
export type Reply = Message | { type: "unable" };

const reply = (message: Reply) => postMessage(message);

/** Every request brings a copy. The engine is compiled once for each, so the first is kept. */
let engine: Uint8Array | undefined;

addEventListener("message", ({ data: { core, challenge, ...given } }: MessageEvent<Request>) => {
  init({ module_or_path: core }).then(
    () => work((engine ??= given.engine), challenge, reply),
    () => reply({ type: "unable" }),
  );
});
// A browser may refuse to pass compiled code to a worker.
addEventListener("messageerror", () => reply({ type: "unable" }));
