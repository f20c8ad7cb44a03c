import { readFileSync } from "node:fs";
import { initSync } from "./squarely.js";

initSync({ module: readFileSync(new URL("squarely_bg.wasm", import.meta.url)) });

export * from "./index.js";
export { default } from "./index.js";
