// The wasm under test, ready to call: pkg/, or the build in the folder that SQUARELY_PKG names.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/lib/shell.js";

export const pkg = resolve(root, process.env.SQUARELY_PKG || "pkg");

/** Every export of squarely.js, the page's internal ones included. */
export const core = await import(pathToFileURL(join(pkg, "squarely.js")).href);

export const { memory } = core.initSync({ module: readFileSync(join(pkg, "squarely_bg.wasm")) });
