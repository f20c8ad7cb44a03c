// `npm test`: installs what is missing, then runs every check and every test. It changes no tracked file.
// `npm test -- Rust browser` runs only the steps whose names contain those words, with the tools that are there.
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { checks } from "./lib/checks.js";
import { ensureNodeModules } from "./lib/install.js";
import { Failure, main, root, run, runPackaged } from "./lib/shell.js";
import { staleHalves } from "./lib/sources.js";
import { chooseSteps, conclude, runInLanes, runInTurn, secondsSince } from "./lib/steps.js";
import { installMissing, SKIPPED, TOOLS } from "./lib/tools.js";

const committed = join(root, "pkg");
const fresh = join(root, "target", "fresh-pkg");

/** The tests on public instances are marked as ignored, so that without those they show as skipped. */
function rustTests() {
  const command = ["test", "--locked", "--no-fail-fast"];
  run("cargo", command);
  if (process.env.SQUARELY_INSTANCES) run("cargo", [...command, "--tests", "--", "--ignored", "instances::"]);
}

/** @param {string} pkg */
function nodeTests(pkg) {
  const files = readdirSync(join(root, "tests", "node"))
    .filter((name) => name.endsWith(".test.js"))
    .map((name) => `tests/node/${name}`);
  run(process.execPath, ["--test", "--test-reporter=spec", ...files], { env: { SQUARELY_PKG: pkg } });
}

function freshIsCommitted() {
  const names = readdirSync(committed).toSorted();
  return (
    existsSync(fresh) &&
    readdirSync(fresh).toSorted().join() === names.join() &&
    names.every((name) => readFileSync(join(fresh, name)).equals(readFileSync(join(committed, name))))
  );
}

/** Steps in one lane share a compiler's folder, or need each other's results. */
const LANES = [
  {
    "pkg/ is up to date": () => {
      const stale = staleHalves(committed);
      if (stale.length > 0) throw new Failure(`pkg/ is stale (${stale.join(", ")}). Run: npm run build`);
    },
    ...checks,
    "Rust tests": rustTests,
    "Node tests of pkg/": () => nodeTests(committed),
  },
  {
    "fresh build, and its Node tests": () => {
      rmSync(fresh, { recursive: true, force: true });
      run(process.execPath, ["scripts/build.js", "--out", fresh]);
      if (freshIsCommitted()) console.log("It is pkg/ byte for byte, so the tests of pkg/ cover it.");
      else nodeTests(fresh);
    },
  },
  { "browser tests": () => runPackaged("playwright", ["test", "--workers=2"]) },
];

await main(async () => {
  const words = process.argv.slice(2);
  if (words.length > 0) {
    const chosen = chooseSteps(Object.assign({}, ...LANES), words);
    ensureNodeModules();
    return conclude(await runInTurn(chosen));
  }

  installMissing(TOOLS);
  console.log(
    "The tests take about twelve minutes on two cores. Each step prints its output when it ends.\n",
  );
  const start = performance.now();
  const outcomes = await runInLanes(fileURLToPath(import.meta.url), LANES.map(Object.keys));
  const lines = outcomes.flatMap(({ output = "" }) => output.split("\n"));
  for (const line of lines.filter((text) => text.startsWith(SKIPPED))) console.log(line);
  console.log(
    `\nThe tests took ${secondsSince(start)} s. Steps ran side by side, so their times add up to more.`,
  );
  conclude(outcomes);
  console.log("\nAll passed.");
});
