/** The `squarely` command. `scripts/lib/command.js` bundles it into `pkg/command.js`. */
import { readFileSync } from "node:fs";
import { version } from "../package.json";
import { initSync } from "../www/src/core";
import { challengeCommand } from "./challenge";
import { checkCommand } from "./check";
import { markCommand } from "./mark";
import { packCommand } from "./pack";
import { presetsCommand } from "./presets";
import { proveCommand } from "./prove";
import { EXIT, UsageError, type Exit, type Subcommand } from "./subcommand";
import { print, remark, table } from "./terminal";

const SUBCOMMANDS: Subcommand[] = [
  challengeCommand,
  checkCommand,
  markCommand,
  packCommand,
  presetsCommand,
  proveCommand,
];

const HELP = `Usage: squarely COMMAND [ARGUMENTS]

Online square packing in exact arithmetic.

${table(
  SUBCOMMANDS.map(({ name, summary }) => ["", name, summary]),
  () => true,
)}

  squarely COMMAND --help   says more about one command
  squarely --version        prints the version

The exit code is 0 if all is well, 1 if a packer has a fault or the proof fails,
and 2 for a bad argument or a file that cannot be read.`;

const asksForHelp = (argument: string) => argument === "--help" || argument === "-h";

async function main([name, ...given]: string[]): Promise<Exit> {
  if (name === undefined) return (remark(HELP), EXIT.trouble);
  if (name === "help" && given[0]) return main([given[0], "--help"]);
  if (name === "help" || asksForHelp(name)) return (print(HELP), EXIT.fine);
  if (name === "--version" || name === "-v") return (print(version), EXIT.fine);
  const subcommand = SUBCOMMANDS.find((known) => known.name === name);
  if (!subcommand) return (remark(`squarely: There is no command "${name}".\n\n${HELP}`), EXIT.trouble);

  try {
    initSync({ module: readFileSync(new URL("squarely_bg.wasm", import.meta.url)) });
    if (given.some(asksForHelp)) return (print(subcommand.help()), EXIT.fine);
    return await subcommand.run(given);
  } catch (error) {
    remark(`squarely ${name}: ${(error as Error).message}`);
    if (error instanceof UsageError)
      remark(`${subcommand.help().split("\n")[0]}\nFor more: squarely ${name} --help`);
    return EXIT.trouble;
  }
}

// A reader such as `head` may leave before the output ends, which is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") remark(`squarely: Could not write the output. ${error.message}`);
  process.exit(error.code === "EPIPE" ? undefined : EXIT.trouble);
});
process.exitCode = await main(process.argv.slice(2));
