/** The page's one door to the Rust core. Call nothing of it before `loadCore` has resolved. */
import packed from "squarely:wasm";
import init, { catalogue, type AlgorithmDetail } from "../../pkg/squarely.js";

export * from "../../pkg/squarely.js";

let loading: Promise<void> | undefined;
let known: AlgorithmDetail[] | undefined;

/** Starts the wasm, once for all elements on the page. */
export function loadCore(): Promise<void> {
  return (loading ??= inflate().then(async (bytes) => void (await init({ module_or_path: bytes }))));
}

async function inflate(): Promise<ArrayBuffer> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const stream = new Response(bytes).body!.pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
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
