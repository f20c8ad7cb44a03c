/** What a level says and shows, gathered from its problem file. */
import type { Level } from "../../core";

export function wordsOf({ file }: Level) {
  const { nudge = "", clue, answer = "" } = file.hints;
  const { missed = "", account = "" } = file.words;
  return { ...file.shows, ...file.words, title: file.title, goal: file.text, nudge, clue, answer, missed, account };
}
