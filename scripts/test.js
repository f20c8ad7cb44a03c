// `npm test`: installs what is missing, then runs every check and every test. It changes no tracked file.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { checks } from "./lib/checks.js";
import { ensureNodeModules, ensureTestPrograms, ensureWasmTools } from "./lib/install.js";
import { Failure, main, root, run, runPackaged, runSteps } from "./lib/shell.js";
import { staleHalves } from "./lib/sources.js";
import { wasmEnvironment } from "./lib/toolchain.js";

const committed = join(root, "pkg");
const fresh = join(root, "target", "fresh-pkg");

/** @param {string} pkg */
function nodeTests(pkg) {
  const files = readdirSync(join(root, "tests", "node"))
    .filter((name) => name.endsWith(".test.js"))
    .map((name) => `tests/node/${name}`);
  run(process.execPath, ["--test", "--test-reporter=spec", ...files], { env: { SQUARELY_PKG: pkg } });
}

await main(() => {
  ensureNodeModules();
  ensureTestPrograms();
  wasmEnvironment();
  ensureWasmTools();
  rmSync(fresh, { recursive: true, force: true });

  return runSteps({
    "pkg/ is up to date": () => {
      const stale = staleHalves(committed);
      if (stale.length > 0) throw new Failure(`pkg/ is stale (${stale.join(", ")}). Run: npm run build`);
    },
    ...checks,
    "Rust tests": () => run("cargo", ["test", "--locked", "--no-fail-fast"]),
    "build from source": () => run(process.execPath, ["scripts/build.js", "--out", fresh]),
    "Node tests of the fresh build": () => nodeTests(fresh),
    "Node tests of pkg/": () => nodeTests(committed),
    "browser tests": () => runPackaged("playwright", ["test"]),
  });
});
