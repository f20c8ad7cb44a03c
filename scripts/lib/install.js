// Installs what a fresh machine lacks. Each function does nothing when its tool is already there.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromiumPath, firefoxPath } from "./browsers.js";
import { ask, cache, Failure, root, run, which } from "./shell.js";

export function ensureNodeModules() {
  const stamp = join(root, "node_modules", ".squarely-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"]);
  writeFileSync(stamp, lock);
}

/** Installs Debian packages, or says how to.
 * @param {string} what @param {string[]} packages @param {string} otherwise advice for other systems */
export function aptInstall(what, packages, otherwise) {
  const install = ["install", "-y", "--no-install-recommends", ...packages];
  if (!which("apt-get")) throw new Failure(`${what} is missing. ${otherwise}`);
  const asRoot = process.getuid?.() === 0;
  if (!asRoot && ask("sudo", ["-n", "true"]) === undefined) {
    throw new Failure(
      `${what} is missing, and installing it needs root. On Debian, run:\n\n` +
        `  sudo apt-get update && sudo apt-get ${install.join(" ")}\n\nElsewhere: ${otherwise}`,
    );
  }
  console.log(`Installing ${what}`);
  for (const args of [["update"], install]) {
    const command = ["DEBIAN_FRONTEND=noninteractive", "apt-get", ...args];
    if (asRoot) run("env", command);
    else run("sudo", ["-n", "env", ...command]);
  }
}

export function ensureTestPrograms() {
  if (!chromiumPath()) {
    aptInstall("Chromium", ["chromium"], "Install Chromium or Chrome, or set SQUARELY_CHROMIUM to its path.");
  }
  if (!firefoxPath()) {
    aptInstall("Firefox", ["firefox-esr"], "Install Firefox, or set SQUARELY_FIREFOX to its path.");
  }
  if (!which("pdflatex") || !ask("kpsewhich", ["tikz.sty"])) {
    const packages = ["texlive-latex-base", "texlive-latex-recommended", "texlive-pictures"];
    aptInstall("LaTeX with TikZ", packages, "Install TeX Live or MacTeX, and put pdflatex on PATH.");
  }
}

/** Installs wasm-pack and the wasm-bindgen that matches Cargo.lock. Returns the folder to put first on PATH. */
export function ensureWasmTools() {
  const tools = join(cache, "tools");
  const bin = join(tools, "bin");
  const env = { PATH: `${bin}${delimiter}${process.env.PATH}` };
  /** These tools run for seconds, so compiling them quickly matters more than their speed.
   * @param {string[]} args */
  const install = (args) =>
    run("cargo", ["install", "--root", tools, ...args], {
      env: { ...env, CARGO_PROFILE_RELEASE_OPT_LEVEL: "1" },
    });

  if (!ask("wasm-pack", ["--version"], { env })) install(["--locked", "wasm-pack"]);
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const version = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(lock)?.[1];
  if (!version) throw new Failure("Cargo.lock does not name a version of wasm-bindgen.");
  if (ask("wasm-bindgen", ["--version"], { env })?.split(" ")[1] !== version) {
    // Not --locked: that release's own lock file does not always resolve.
    install(["wasm-bindgen-cli", "--version", version, "--bin", "wasm-bindgen"]);
  }
  return bin;
}
