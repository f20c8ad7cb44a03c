// Gathers the licence notices of other people's code that ends up in pkg/, from the packages' own files.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ask, Failure, root } from "./shell.js";
import { WASM_TARGET } from "./toolchain.js";

/** @typedef {{ name: string, version: string, license: string | null, authors?: string[], folder: string }} Package */

/** The notices of the wasm alone. They are a file of their own, so that bundling the page needs no Rust. */
const OF_WASM = "notices-wasm.txt";
const APACHE = /Apache License\s+Version 2\.0,? January 2004/;

/** @param {string} title @param {string} body */
const section = (title, body) => `${"=".repeat(40)}\n${title}\n${"=".repeat(40)}\n\n${body.trim()}\n\n`;

/** @param {...string} path */
const read = (...path) => readFileSync(join(...path), "utf8").replaceAll("\r\n", "\n");

/** A package's licence and notice files. The Apache License is left out, since it is given once for all.
 * @param {Package} described */
function textsOf({ name, license, authors = [], folder }) {
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|copyright|notice)/i.test(entry.name))
    .map((entry) => read(folder, entry.name).trim())
    .filter((text) => !APACHE.test(text.slice(0, 500)))
    .toSorted();
  if (!license) throw new Failure(`${name} does not state its licence.`);
  if (texts.length > 0) return texts.join("\n\n");

  // Some packages only name their licence. Its standard text then stands in.
  const choices = license.split(/ OR |\s*\/\s*/);
  const holders =
    authors.map((author) => author.replace(/ *<.*>/, "")).join(", ") || `the authors of ${name}`;
  if (choices.includes("Apache-2.0")) return `Copyright (c) ${holders}\n\nUsed under the Apache License 2.0.`;
  if (choices.includes("MIT"))
    return read(root, "LICENSE-MIT").replace(/^Copyright.*/m, () => `Copyright (c) ${holders}`);
  throw new Failure(`${name} is under ${license}, but its package holds no text of that licence.`);
}

/** One section for each distinct text, headed by the packages that share it. @param {Package[]} packages */
export function noticesOf(packages) {
  /** @type {Map<string, string[]>} */
  const titles = new Map();
  for (const described of packages.toSorted((a, b) => a.name.localeCompare(b.name, "en"))) {
    const { name, version, license } = described;
    const text = textsOf(described);
    titles.set(text, [...(titles.get(text) ?? []), `${name} ${version} (${license})`]);
  }
  return [...titles].map(([text, names]) => section(names.join("\n"), text)).join("");
}

/** The crates that are linked into the wasm. Procedural macros and build scripts only run in the compiler.
 * @returns {Package[]} */
function linkedCrates() {
  const linked = ["--target", WASM_TARGET, "--edges", "normal,no-proc-macro", "--prefix", "none"];
  const tree = ask("cargo", ["tree", ...linked])?.split("\n");
  const metadata = ask("cargo", ["metadata", "--format-version", "1", "--filter-platform", WASM_TARGET]);
  if (!tree || !metadata) throw new Failure("Cargo could not list the crates. Try: cargo tree");
  /** @type {(Package & { source: string | null, manifest_path: string })[]} */
  const crates = JSON.parse(metadata).packages;
  const names = new Set(tree.map((line) => line.split(" ", 2).join(" ")));
  return crates
    .filter(({ name, version, source }) => source && names.has(`${name} v${version}`))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

/** @param {string} out */
export function writeWasmNotices(out) {
  const rust = section("The Rust standard library", read(root, "scripts", "rust-notices.txt"));
  const apache = section("The Apache License 2.0, wherever it is named", read(root, "LICENSE-APACHE"));
  writeFileSync(join(out, OF_WASM), noticesOf(linkedCrates()) + rust + apache);
}

/** The npm packages that files came from. @param {string[]} files paths from the checkout @returns {Package[]} */
function npmPackages(files) {
  const folders = files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  return [...new Set(folders)].map((folder) => ({
    ...JSON.parse(read(root, folder, "package.json")),
    folder: join(root, folder),
  }));
}

/** @param {string} version */
const ownNotice = (version) => section(`Squarely ${version} (MIT OR Apache-2.0)`, read(root, "LICENSE-MIT"));

/** The notices of the first script.
 * @param {string} out @param {string} version @param {string[]} files all that were bundled */
export function allNotices(out, version, files) {
  const hasWasmNotices = existsSync(join(out, OF_WASM));
  if (!hasWasmNotices)
    console.warn(`${OF_WASM} is missing, so the notices lack the crates until a full build.`);
  return [ownNotice(version), noticesOf(npmPackages(files)), hasWasmNotices ? read(out, OF_WASM) : ""].join(
    "",
  );
}

/** The notices of the second script. @param {string} version @param {string[]} files all that were bundled */
export function codeNotices(version, files) {
  return ownNotice(version) + noticesOf(npmPackages(files));
}
