/** Someone's work as a file. */
import { filledSections, workIn, type Work } from "../model/work";
import type { Contents } from "../storage/record";
import { plainLine } from "./assignment";
import { LONGEST_NAME, readHandIn } from "./hand-in";
import { formatOf, readJsonFile, writeJsonFile } from "./json-file";

export const writeProgressFile = (work: Work, name?: string): string =>
  writeJsonFile("squarely-progress", { name, ...filledSections(work) });

/** The work in a progress file, or in a hand-in. Throws a sentence that names the cause. */
export function readProgressFile(bytes: Uint8Array): Contents {
  if (formatOf(bytes) !== "squarely-hand-in") {
    const fields = readJsonFile(bytes, "squarely-progress");
    const name = typeof fields.name === "string" ? plainLine(fields.name, LONGEST_NAME) : "";
    return { work: workIn(fields), name: name || undefined };
  }
  const { name, assignment, moves } = readHandIn(bytes);
  const work = workIn();
  for (const { task } of assignment.tasks) {
    const played = moves.get(task.key);
    if (played) work[task.section][task.id] = played;
  }
  return { work, name };
}
