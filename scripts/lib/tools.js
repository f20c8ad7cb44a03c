// All that `npm test` needs besides Node and Rust, and what happens when some of it cannot be had.
import { chromiumPath, firefoxPath } from "./browsers.js";
import {
  aptInstall,
  ensureNodeModules,
  ensureWasmTools,
  hasNodeModules,
  hasWasmBindgen,
  hasWasmPack,
} from "./install.js";
import { ask, Failure, which } from "./shell.js";
import { canCompileToWasm, wasmEnvironment } from "./toolchain.js";

/**
 * @typedef {object} Tool
 * @property {string} name
 * @property {number} minutes about how long it takes to install, on two idle cores
 * @property {() => unknown} isThere
 * @property {() => unknown} install
 * @property {boolean} [optional] whether its tests may be skipped instead
 */

/** @type {Tool} */
export const FIREFOX = {
  name: "Firefox",
  minutes: 1,
  optional: true,
  isThere: firefoxPath,
  install: () =>
    aptInstall("Firefox", ["firefox-esr"], "Install Firefox, or set SQUARELY_FIREFOX to its path."),
};

/** @type {Tool} */
export const WEBKIT = {
  name: "WebKit",
  minutes: 1,
  optional: true,
  isThere: () => which("WebKitWebDriver") && which("xvfb-run"),
  install: () =>
    aptInstall(
      "WebKit",
      ["webkit2gtk-driver", "xvfb", "xauth", "dbus-x11"],
      "Its test runs only on Linux, with WebKitWebDriver and xvfb-run on PATH.",
    ),
};

/** @type {Tool} */
export const LATEX = {
  name: "LaTeX with TikZ",
  minutes: 2,
  optional: true,
  isThere: () => which("pdflatex") && ["tikz.sty", "beamer.cls"].every((file) => ask("kpsewhich", [file])),
  install: () =>
    aptInstall(
      "LaTeX with TikZ",
      ["texlive-latex-base", "texlive-latex-recommended", "texlive-pictures"],
      "Install TeX Live or MacTeX, and put pdflatex on PATH.",
    ),
};

/** @type {Tool} */
export const PYTHON = {
  name: "Python",
  minutes: 1,
  optional: true,
  isThere: () => which("python3"),
  install: () => aptInstall("Python", ["python3"], "Install Python 3, and put python3 on PATH."),
};

/** @type {Tool[]} */
export const TOOLS = [
  { name: "the npm packages", minutes: 1, isThere: hasNodeModules, install: ensureNodeModules },
  {
    name: "Chromium",
    minutes: 1,
    isThere: chromiumPath,
    install: () =>
      aptInstall(
        "Chromium",
        ["chromium-headless-shell"],
        "Install Chromium or Chrome, or set SQUARELY_CHROMIUM to its path.",
      ),
  },
  FIREFOX,
  WEBKIT,
  LATEX,
  PYTHON,
  { name: "Rust's wasm target", minutes: 2, isThere: canCompileToWasm, install: wasmEnvironment },
  {
    name: "wasm-pack and wasm-bindgen",
    minutes: 7,
    isThere: () => hasWasmPack() && hasWasmBindgen(),
    install: ensureWasmTools,
  },
];

/** How a line begins that names a skipped test. `npm test` repeats these lines at its end. */
export const SKIPPED = "Skipped for lack of";

/** Continuous integration must run every test. */
export const maySkip = () => ["", "0", "false"].includes(process.env.CI ?? "");

/** Says what is missing, and then installs it. @param {Tool[]} tools */
export function installMissing(tools) {
  const missing = tools.filter(({ isThere }) => !isThere());
  if (missing.length === 0) return console.log("Every tool is installed already.");
  const total = missing.reduce((sum, { minutes }) => sum + minutes, 0);
  console.log(`First this installs what is missing, in about ${total} min, or longer on a busy machine:`);
  for (const { name, minutes } of missing) console.log(`  ${name}, about ${minutes} min`);
  for (const { name, install, optional } of missing) {
    try {
      install();
    } catch (error) {
      if (!(error instanceof Failure && optional && maySkip())) throw error;
      console.log(`${error.message}\nThe tests that need ${name} will be skipped.`);
    }
  }
}
