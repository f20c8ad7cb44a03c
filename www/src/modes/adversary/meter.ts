/** What the one meter reads. It is always to scale. */
import type { Level } from "../../core";
import type { Attempt } from "../../games/attempt";
import type { Preview } from "../../games/sending-game";
import type { Reading } from "../../screen/drawing";
import { percent } from "../../text/numbers";
import type { Position } from "./position";
import { showNumber, showScore, showTarget, starTargets } from "./scores";

const NAMES = { side: "Side", density: "Emptiest", ratio: "Ratio", refusal: "Area offered" };
/** A ratio has no upper limit, so its meter ends at this multiple of the third star's. */
const HEADROOM = 1.25;

/** What the score measures, for a game that has no score yet. */
function standing({ goal }: Level, { frame, optimum }: Position): number | undefined {
  if (goal === "refusal") return frame.density.approx;
  return goal === "ratio" ? optimum?.ratioLow : frame.lowestDensity?.approx;
}

/** The goal is the next star. `next` is given only where the score shows before the square is sent. */
export function levelReading(attempt: Attempt, position: Position, next?: Preview): Reading {
  const { level } = attempt;
  const game = next?.game ?? attempt.game;
  const targets = starTargets(level);
  const isShare = level.goal === "density" || level.goal === "refusal";
  const end = isShare ? 1 : HEADROOM * Math.max(...targets);
  const score = game.score?.approx ?? next?.frame.density.approx ?? standing(level, position);
  const number = game.score ? showScore(level, game) : score === undefined ? "–" : showNumber(level, score);
  const aim = Math.min(game.stars, 2);
  const bound = level.goal === "ratio" ? "more" : "less";
  return {
    full: (score ?? 0) / end,
    text: `${next ? "If sent" : NAMES[level.goal]}: ${number}`,
    goal: {
      at: targets[aim]! / end,
      text: `${"★".repeat(aim + 1)} ${showTarget(level, targets[aim]!)} or ${bound}`,
    },
  };
}

/** Free play has no stars, so its mark is the opponent's promise, if it makes one. */
export function freeReading({ frame, recording }: Position): Reading {
  const { step, density } = frame;
  const promise = recording.algorithm.marks.find((mark) => mark.kind === "promise")?.value.approx;
  return {
    full: density.approx,
    text: step ? `${percent(density.approx)} full` : "Nothing sent yet",
    goal: promise ? { at: promise, text: `never below ${percent(promise)}` } : undefined,
  };
}
