/** The page's one door to the Rust core. Call nothing of it before `loadCore` has resolved. */
import wasmBytes from "squarely:wasm-bytes";
import init, {
  catalogue,
  openFile,
  pack,
  randomSides,
  scaleSides,
  type AlgorithmDetail,
} from "../../pkg/squarely.js";
import { toCsv, toJson } from "./export/run";

export * from "../../pkg/squarely.js";

let loading: Promise<void> | undefined;
let known: AlgorithmDetail[] | undefined;

/** Starts the wasm, once for all elements on the page. */
export function loadCore(): Promise<void> {
  return (loading ??= start());
}

async function start(): Promise<void> {
  await init({ module_or_path: wasmBytes() });
}

export function allAlgorithms(): AlgorithmDetail[] {
  return (known ??= catalogue());
}

export function findAlgorithm(id: string): AlgorithmDetail {
  const found = allAlgorithms().find((algorithm) => algorithm.id === id);
  if (found) return found;
  const ids = allAlgorithms().map((algorithm) => algorithm.id);
  throw new Error(`There is no algorithm “${id.slice(0, 40)}”. Choose from ${ids.join(", ")}.`);
}

/** The calls that can take seconds, which `files/worker.ts` makes off the page's thread. */
export const LONG_CALLS = {
  openFile,
  randomSides,
  scaleSides,
  runFile: (isJson: boolean, ...run: Parameters<typeof pack>) => (isJson ? toJson : toCsv)(pack(...run)),
};
export type LongCall = keyof typeof LONG_CALLS;

// The worker runs this same script, so that the page holds the core only once.
if (typeof document === "undefined") {
  addEventListener("message", async ({ data: [name, given] }: MessageEvent<[LongCall, unknown[]]>) => {
    // An empty answer hands the call back to the page.
    if (await loadCore().catch(() => true)) return postMessage({});
    try {
      postMessage({ result: Reflect.apply(LONG_CALLS[name], undefined, given) });
    } catch (error) {
      postMessage({ cause: (error as Error).message });
    }
  });
  throw new Error("The rest of the script needs a document.", { cause: "worker" });
}
