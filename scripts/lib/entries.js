// Writes the npm package's entry points. They name the public interface; the rest of squarely.js is the page's own.
import { writeFileSync } from "node:fs";
import { join } from "node:path";

const VALUES = ["algorithms", "pack", "readSides", "Packer", "Adversary"];
const TYPES = ["Algorithm", "Exact", "Options", "Run", "Square"];

const EMBED_TYPES = `import type { Run } from "./squarely.js";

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
`;

/** @param {string} out a folder that holds wasm-pack's output */
export function writeEntries(out) {
  const exports = `export { default, initSync, ${VALUES.join(", ")} } from "./squarely.js";\n`;
  const files = {
    "index.js": exports,
    // Once the wasm is running, init and initSync do nothing, so code written for browsers works too.
    "node.js": `import { readFileSync } from "node:fs";
import { initSync } from "./squarely.js";

initSync({ module: readFileSync(new URL("squarely_bg.wasm", import.meta.url)) });

export * from "./index.js";
export { default } from "./index.js";
`,
    "index.d.ts": `/// <reference lib="esnext.disposable" />
${exports}export type { ${TYPES.join(", ")} } from "./squarely.js";
`,
    "embed.d.ts": `/// <reference lib="esnext.disposable" />\n${EMBED_TYPES}`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(out, name), text);
}
