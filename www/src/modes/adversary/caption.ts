/** A game on paper: its goal, how it ended, the notes on its picture, and its meter. */
import { html } from "lit";
import type { Caption } from "../../model/caption";
import { typeset } from "../../text/typeset";
import type { Attempt } from "../../games/attempt";
import { noteLetter } from "./callouts";
import { numberOf } from "../../games/campaign";
import { wordsOf } from "../../games/level-words";
import { meter } from "../../screen/meter";
import { levelReading } from "./meter";
import { FREE_GOAL } from "./hints";
import type { Position } from "./position";
import { outcome } from "./result";

const paragraphs = (texts: string[]) => texts.map((text) => html`<p class="prose">${typeset(text)}</p>`);

export function captionOf(position: Position, attempt?: Attempt): Caption {
  const { name } = position.recording.algorithm;
  const notes = position.callouts.map(({ text }, index) => `(${noteLetter(index)}) ${text}`);
  if (!attempt) return { title: `Free play against ${name}`, text: paragraphs([FREE_GOAL, ...notes]) };
  const { title, goal } = wordsOf(attempt.level);
  return {
    title: `Level ${numberOf(attempt.level)}, against ${name}: ${title}`,
    text: paragraphs([goal, ...(attempt.settled ? [outcome(attempt, position)] : []), ...notes]),
    gauge: meter(levelReading(attempt, position)),
  };
}
