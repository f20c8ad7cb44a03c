/** `squarely pack`: packs a file of sides, and writes the run or its picture as the page's Export does. */
import { extname } from "node:path";
import { allAlgorithms, findAlgorithm, openFile, type Opened, type ReadOptions } from "../www/src/core";
import { drawFigure, type Choices } from "../www/src/export/figure";
import { MOST_SHAPES, toSvg } from "../www/src/export/svg";
import { MOST_TIKZ_SHAPES, toTikz } from "../www/src/export/tikz";
import { Recording } from "../www/src/runs/recording";
import { runFile } from "../www/src/text/run-file";
import { fileError, readBytes, STANDARD_INPUT, writeResult } from "./files";
import { findPreset } from "./presets";
import { EXIT, oneOf, readArguments, UsageError, type Subcommand } from "./subcommand";
import { remark, table } from "./terminal";

const FORMATS = ["json", "csv", "svg", "tikz"] as const;
const BY_EXTENSION: Record<string, string> = {
  ".csv": "csv",
  ".svg": "svg",
  ".tex": "tikz",
  ".tikz": "tikz",
};

const OPTIONS = {
  format: { type: "string", short: "f" },
  output: { type: "string", short: "o" },
  container: { type: "string" },
  preset: { type: "string" },
  "read-as": { type: "string" },
  sheet: { type: "string" },
  instance: { type: "string" },
  column: { type: "string" },
  counts: { type: "string" },
  dark: { type: "boolean" },
  "no-regions": { type: "boolean" },
  "no-labels": { type: "boolean" },
} as const;

export const packCommand: Subcommand = {
  name: "pack",
  summary: "pack a list of sides with a built-in algorithm, and write JSON, CSV, SVG or TikZ",
  help: () => `Usage: squarely pack ALGORITHM [FILE] [--format json|csv|svg|tikz] [--output FILE] [--container SIDE]

Reads the squares' sides from FILE, or from standard input. They may be a list such as
"0.25, 1/3, 1/8+eps x 22", a CSV, JSON, xlsx or ods file, a packing instance, or a saved run.
A refused square is part of the result, and no error. Notes on what was skipped or
assumed go to standard error.

  -f, --format FORMAT   json unless the output's name ends in .csv, .svg or .tex
  -o, --output FILE     write there, and not to standard output
  --container SIDE      the side of a fixed container: 1 unless the file gives one
  --preset ID           pack a ready-made sequence in place of a file; "squarely presets" lists
                        them. ALGORITHM may then be left out, for the preset's own
  --dark, --no-regions, --no-labels   change the picture

For a file that can be read in more than one way. WHICH is a name, or a number from 1:

  --read-as FORMAT      list, column, table, transposed, counted, tiling, instance-rows,
                        named or brackets
  --column WHICH        the column of sides
  --counts WHICH        the column that says how often each square comes; 0 for none
  --instance WHICH      one instance of several
  --sheet WHICH         one sheet of a workbook

The algorithms, and their containers:
${table(
  allAlgorithms().map(({ id, container, online }) => ["", id, online ? container : `${container}, offline`]),
  () => true,
)}`,

  async run(given) {
    const { values, positionals } = readArguments(given, OPTIONS);
    const preset = values.preset === undefined ? undefined : findPreset(values.preset);
    const [id = preset?.algorithm, path, extra] = positionals;
    if (id === undefined) throw new UsageError("Name an algorithm.");
    if (extra !== undefined) throw new UsageError(`It reads one file, so "${extra}" is one too many.`);
    if (preset && path !== undefined)
      throw new UsageError(`It packs a preset or a file, so "${path}" is one too many.`);
    const algorithm = findAlgorithm(id);
    const implied = BY_EXTENSION[extname(values.output ?? "").toLowerCase()];
    const format = oneOf("format", values.format ?? implied ?? "json", FORMATS);
    if (algorithm.container === "growing" && values.container !== undefined)
      throw new UsageError(`${algorithm.name} has a growing container, so it takes no --container.`);
    if (!preset && path === undefined && process.stdin.isTTY) remark("Type the sides, and end with Ctrl-D.");

    const opened: Omit<Opened, "count"> = preset
      ? { ...preset, notes: [] }
      : await open(path ?? STANDARD_INPUT, {
          format: values["read-as"] as ReadOptions["format"],
          sheet: nameOrNumber(values.sheet),
          instance: nameOrNumber(values.instance),
          column: nameOrNumber(values.column),
          counts: nameOrNumber(values.counts),
        });
    const { sides, notes, run } = opened;
    notes.forEach(remark);
    if (run?.renamed && run.algorithm !== id) remark(run.renamed);
    const stated = run ? run.container : opened.container;
    if (stated && algorithm.container === "growing")
      remark(
        `${algorithm.name} has a growing container, so the ${preset ? "preset" : "file"}'s is not used.`,
      );
    const container = values.container ?? stated;
    if (format === "json" || format === "csv") {
      const file = runFile(format, id, sides, container);
      await writeResult(values.output, new Uint8Array(await file.arrayBuffer()));
    } else {
      const choices = { regions: !values["no-regions"], labels: !values["no-labels"], dark: !!values.dark };
      const text = figure(new Recording(id, container), sides, format, choices);
      await writeResult(values.output, text.endsWith("\n") ? text : `${text}\n`);
    }
    return EXIT.fine;
  },
};

const nameOrNumber = (value?: string) => (value && /^\d+$/.test(value) ? Number(value) : value);

async function open(path: string, options: ReadOptions): Promise<Opened> {
  const bytes = await readBytes(path);
  try {
    return openFile(bytes, options);
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/** The picture after the last square. */
function figure(recording: Recording, sides: string, format: "svg" | "tikz", choices: Choices): string {
  const { timeline } = recording;
  timeline.queue(sides);
  while (timeline.waiting) timeline.advance(Infinity);
  recording.refresh();
  const panels = [{ picture: recording.picture(timeline.frame(recording.length)) }];
  return format === "svg"
    ? toSvg(drawFigure(panels, choices, MOST_SHAPES))
    : toTikz(drawFigure(panels, choices, MOST_TIKZ_SHAPES));
}
