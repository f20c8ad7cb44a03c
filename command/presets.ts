/** `squarely presets`: lists the sequences that the page offers, which `pack --preset` takes. */
import { describeSides, presets, type Preset } from "../www/src/core";
import { whole } from "../www/src/text/numbers";
import { EXIT, readArguments, UsageError, type Subcommand } from "./subcommand";
import { print, table } from "./terminal";

export const presetsCommand: Subcommand = {
  name: "presets",
  summary: "list the ready-made sequences of squares",
  help: () => `Usage: squarely presets [--json]

A preset is a sequence of squares that shows something about an algorithm. To pack one:

  squarely pack --preset printed-gap                   with its own algorithm
  squarely pack recursive-shelf --preset printed-gap   with another

  --json   print each preset whole, with its sides and a note on what it shows`,

  async run(given) {
    const { values, positionals } = readArguments(given, { json: { type: "boolean" } });
    if (positionals.length) throw new UsageError(`It takes no argument such as "${positionals[0]}".`);
    const all = presets().map(({ id, title, algorithm, container, sides, note }) => {
      return { id, title, algorithm, container, sides, note };
    });
    const rows = all.map(({ id, title, algorithm, sides }) => [
      id,
      algorithm,
      whole(describeSides(sides).count),
      title,
    ]);
    if (values.json) print(JSON.stringify(all));
    else print(table([["Preset", "Algorithm", "Squares", "Title"], ...rows], (column) => column !== 2));
    return EXIT.fine;
  },
};

export function findPreset(id: string): Preset {
  const found = presets().find((preset) => preset.id === id);
  if (found) return found;
  throw new UsageError(`There is no preset "${id}". To list them: squarely presets`);
}
