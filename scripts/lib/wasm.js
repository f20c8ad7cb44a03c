// Compiles the crate to squarely.js, squarely.d.ts and squarely_bg.wasm.
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { guardFreed } from "./freed.js";
import { ensureWasmTools } from "./install.js";
import { run, runPackaged } from "./shell.js";
import { wasmEnvironment } from "./toolchain.js";

const WASM_OPT = ["-O2", "--strip-debug", "--strip-producers"];

/** @param {string} out @param {"release" | "dev"} profile */
export function buildWasm(out, profile) {
  const env = wasmEnvironment();
  env.PATH = `${ensureWasmTools()}${delimiter}${env.PATH}`;
  // A failed build must leave the last good one in place.
  const draft = mkdtempSync(join(tmpdir(), "squarely-wasm-"));
  try {
    const options = ["--target", "web", "--mode", "no-install", "--no-pack", "--no-opt", "--out-dir", draft];
    run("wasm-pack", ["--log-level", "error", "build", `--${profile}`, ...options], { env });
    const wasm = join(draft, "squarely_bg.wasm");
    if (profile === "release") runPackaged("wasm-opt", [...WASM_OPT, wasm, "-o", wasm]);
    writeFileSync(join(out, "squarely.js"), guardFreed(readFileSync(join(draft, "squarely.js"), "utf8")));
    for (const name of ["squarely.d.ts", "squarely_bg.wasm"]) {
      copyFileSync(join(draft, name), join(out, name));
    }
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
