// Tells whether pkg/ was built from the sources as they are. Its bytes cannot tell: they differ between compilers.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { root } from "./shell.js";

/** What each half of pkg/ is built from. */
const SOURCES = {
  wasm: [
    "Cargo.toml",
    "Cargo.lock",
    "src",
    "build.rs",
    "problems",
    "scripts/lib/wasm.js",
    "scripts/lib/freed.js",
    "scripts/lib/toolchain.js",
    "scripts/lib/notices.js",
    "scripts/rust-notices.txt",
  ],
  page: [
    "command",
    "scripts/lib/command.js",
    "www",
    "package-lock.json",
    "tsconfig.json",
    "scripts/lib/browser-support.js",
    "scripts/lib/page.js",
    "scripts/lib/lending.js",
    "scripts/lib/script-text.js",
    "scripts/lib/entries.js",
    "scripts/lib/notices.js",
    "LICENSE-MIT",
  ],
};

/** @typedef {keyof typeof SOURCES} Half */

/** @param {string} checkout @param {string} path @returns {string[]} */
function filesUnder(checkout, path) {
  const kind = statSync(join(checkout, path), { throwIfNoEntry: false });
  if (!kind?.isDirectory()) return kind ? [path] : [];
  return readdirSync(join(checkout, path))
    .filter((name) => !name.startsWith("."))
    .toSorted()
    .flatMap((name) => filesUnder(checkout, join(path, name)));
}

/** @param {Half} half @param {string} [checkout] */
export function hashSources(half, checkout = root) {
  const hash = createHash("sha256");
  for (const file of SOURCES[half].flatMap((path) => filesUnder(checkout, path))) {
    const bytes = readFileSync(join(checkout, file));
    hash.update(`${file.replaceAll(sep, "/")}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest("hex");
}

/** @param {string} out @returns {Partial<Record<Half, string>>} */
function recorded(out) {
  const file = join(out, "sources.json");
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
}

/** @param {string} out @param {Partial<Record<Half, string>>} hashes */
export function record(out, hashes) {
  writeFileSync(join(out, "sources.json"), `${JSON.stringify({ ...recorded(out), ...hashes }, null, 2)}\n`);
}

/** Stands in for the hash of a wasm that was not built for release, so that it never counts as up to date. */
export const DEV = "dev";

/** @param {string} out */
export function holdsDevWasm(out) {
  return recorded(out).wasm === DEV;
}

/** The halves of `out` that need building again. @param {string} out @param {string} [checkout] */
export function staleHalves(out, checkout = root) {
  const halves = /** @type {Half[]} */ (Object.keys(SOURCES));
  return halves.filter((half) => recorded(out)[half] !== hashSources(half, checkout));
}
