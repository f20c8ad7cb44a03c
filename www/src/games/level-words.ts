/** What a level says and shows, gathered from its problem file. */
import type { Level } from "../core";

export function wordsOf({ file }: Level) {
  const { title, text = "", hints, words, shows } = file;
  return {
    ...shows,
    ...words,
    title,
    goal: text,
    nudge: hints?.nudge ?? "",
    clue: hints?.clue,
    answer: hints?.answer ?? "",
    missed: words?.missed ?? "",
    account: words?.account ?? "",
    findings: shows?.findings ?? [],
  };
}
