// `npm run lint`: every check, or those whose names contain one of the given words.
import { checks } from "./lib/checks.js";
import { ensureNodeModules } from "./lib/install.js";
import { Failure, main, runSteps } from "./lib/shell.js";

await main(() => {
  const words = process.argv.slice(2);
  const names = Object.keys(checks);
  const unknown = words.find((word) => !names.some((name) => name.includes(word)));
  if (unknown) throw new Failure(`No check matches "${unknown}". The checks are: ${names.join(", ")}.`);
  ensureNodeModules();
  const chosen = Object.entries(checks).filter(
    ([name]) => words.length === 0 || words.some((word) => name.includes(word)),
  );
  return runSteps(Object.fromEntries(chosen));
});
