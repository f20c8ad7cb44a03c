/** `squarely prove`: runs the verifier of Dynamic Staircase's table. */
import { ProofCheck, staircaseTable } from "../www/src/core";
import { whole } from "../www/src/text/numbers";
import { writeResult } from "./files";
import { EXIT, readArguments, UsageError, type Subcommand } from "./subcommand";
import { clearProgress, print, showProgress } from "./terminal";

/** Milliseconds between two updates of the progress. */
const SLICE = 100;

export const proveCommand: Subcommand = {
  name: "prove",
  summary: "check the table behind the proof that Dynamic Staircase stays 1/5 full",
  help: () => `Usage: squarely prove [--spoil N] [--json] [--table FILE]

Dynamic Staircase packs by a table, and the proof that it keeps a growing container
1/5 full rests on that table. This checks every entry, in exact arithmetic.

  --spoil N      lower entry N in a copy of the table, to see that the check can fail
  --json         print the result as JSON
  --table FILE   write the table as CSV, for a check of your own, and check nothing;
                 a FILE of - is standard output`,

  async run(given) {
    const { values, positionals } = readArguments(given, {
      spoil: { type: "string" },
      json: { type: "boolean" },
      table: { type: "string" },
    });
    if (positionals.length) throw new UsageError(`It takes no argument such as "${positionals[0]}".`);
    if (values.table !== undefined) {
      if (values.json || values.spoil !== undefined)
        throw new UsageError("--table checks nothing, so it goes with neither --json nor --spoil.");
      await writeResult(values.table, staircaseTable());
      return EXIT.fine;
    }
    if (!/^\d{1,9}$/.test(values.spoil ?? "0"))
      throw new UsageError("--spoil must be the number of an entry.");
    const check = new ProofCheck(values.spoil === undefined ? undefined : Number(values.spoil));
    let progress;
    do {
      progress = check.advance(SLICE);
      showProgress("Checking staircases", progress.checked / progress.staircases);
    } while (!progress.fault && progress.checked < progress.staircases);
    clearProgress();

    const { fault, staircases, classes } = progress;
    if (values.json) print(JSON.stringify({ holds: !fault, ...progress }));
    else if (fault) print(`The table does not hold. ${fault}`);
    else {
      print(
        `The table holds: all ${whole(staircases)} staircases were checked against all ${classes} sizes of square.`,
      );
      print("Each time, some corner keeps the container 1/5 full.");
    }
    return fault ? EXIT.fault : EXIT.fine;
  },
};
