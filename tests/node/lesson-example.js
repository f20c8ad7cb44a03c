// The whole lesson that docs/writing-lessons.md shows.
import { readFileSync } from "node:fs";

const guide = readFileSync(new URL("../../docs/writing-lessons.md", import.meta.url), "utf8");

export const EXAMPLE = /```md\n([^]*?)```/.exec(guide)[1];
