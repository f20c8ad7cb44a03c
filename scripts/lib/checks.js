// The formatters, linters and type checks, shared by `npm run lint`, `npm run format` and `npm test`.
import { checkLayers } from "./layers.js";
import { run, runPackaged } from "./shell.js";
import { WASM_TARGET, wasmEnvironment } from "./toolchain.js";

/** The folders are named, because prettier would walk through all of target/ before ignoring it. */
export const PRETTIER_FILES = ["*.js", "{benches,command,examples,scripts,tests,www}/**/*.{js,mjs,ts,css}"];

const DENY_WARNINGS = ["--", "-D", "warnings"];

export const checks = {
  prettier: () => runPackaged("prettier", ["--check", ...PRETTIER_FILES]),
  oxlint: () => runPackaged("oxlint", ["--deny-warnings"]),
  layers: checkLayers,
  "types of the page": () => runPackaged("tsc", ["-p", "."]),
  "types of the command": () => runPackaged("tsc", ["-p", "command"]),
  "types of the scripts": () => runPackaged("tsc", ["-p", "scripts"]),
  rustfmt: () => run("cargo", ["fmt", "--check"]),
  clippy: () => run("cargo", ["clippy", "--locked", "--all-targets", ...DENY_WARNINGS]),
  "clippy without the reader": () =>
    run("cargo", ["clippy", "--locked", "--all-targets", "--no-default-features", ...DENY_WARNINGS]),
  // `cargo clippy` may prefer rustup's clippy to the one that matches the compiler on PATH.
  // With --release it shares the compiled macros of the build.
  "clippy for wasm": () =>
    run("cargo-clippy", ["clippy", "--locked", "--release", "--target", WASM_TARGET, ...DENY_WARNINGS], {
      env: wasmEnvironment(),
    }),
};
