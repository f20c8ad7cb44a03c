/** The one meter under the picture. Its bar is the score, and its marks are what to aim for. */
import { html, nothing, type TemplateResult } from "lit";
import type { Level } from "../../core";
import { clamp } from "../../model/clamp";
import { addStyles } from "../../parts/part";
import { term, type TermId } from "../../parts/term";
import { percent } from "../../text/numbers";
import type { Attempt } from "./attempt";
import { wordsOf } from "./level-words";
import css from "./meter.css";
import type { Position, Preview } from "./position";
import { SCORE_NAMES, showNumber, showScore, showTarget, starTargets } from "./scores";

addStyles(css);

const SCORE_TERMS = { side: "side", density: "full", ratio: "ratio", refusal: "offered" } satisfies Record<
  string,
  TermId
>;

const along = (share: number) => `${100 * clamp(share, 0, 1)}%`;

function reading(name: unknown, text: string, kind: string): TemplateResult {
  return html`<div class=${kind}>
    <dt class="label">${name}</dt>
    <dd>${text}</dd>
  </div>`;
}

/** Where a score lies along a level's bar. Stars may be a thousandth apart, so the bar is stretched between them. */
function placeOn(level: Level, score: number): string {
  const targets = starTargets(level).toSorted((a, b) => a - b);
  const knots = level.goal === "ratio" ? [1, ...targets, targets[2]! * 1.1] : [0, ...targets, 1];
  const part = clamp(
    knots.findLastIndex((knot) => knot <= score),
    0,
    3,
  );
  return along((part + (score - knots[part]!) / (knots[part + 1]! - knots[part]!)) / 4);
}

/** What the score measures, for a game that has no score yet. */
function standing({ goal }: Level, { frame, optimum }: Position): number | undefined {
  if (goal === "refusal") return frame.density.approx;
  return goal === "ratio" ? optimum?.ratioLow : frame.lowestDensity?.approx;
}

/** What a move would lead to. For how full it is, that is the moment after it, which may not be the emptiest. */
function forecast({ level, game }: Attempt, next: Preview): TemplateResult {
  const count = next.game!.sent - game.sent;
  if (level.goal !== "density") return reading("If sent", showScore(level, next.game!), "next");
  return reading(
    count > 1 ? `After all ${count}` : "If sent",
    showNumber(level, next.frame.density.approx),
    "next",
  );
}

/** Says which way is better, and where the bar starts and ends. Two slashes show that it is not to scale. */
function bearings({ goal }: Level): TemplateResult {
  return html`<div class="bearings ${goal === "ratio" ? "rising" : ""}" aria-hidden="true">
    <small class="better">${goal === "ratio" ? "better →" : "← better"}</small>
    <small class="start">${goal === "ratio" ? 1 : 0}</small>
    ${goal === "ratio" ? nothing : html`<small class="end">100 %</small>`}
  </div>`;
}

/** `next` is given only where the score shows before the square is sent. */
export function levelMeter(attempt: Attempt, position: Position, next?: Preview): TemplateResult {
  const { level, game, rival, watching } = attempt;
  const now = game.score?.approx ?? standing(level, position);
  const text = game.score ? showScore(level, game) : now === undefined ? "–" : showNumber(level, now);
  const star = (target: number, index: number) => {
    const earned = index < game.stars;
    // The area offered only grows, so a mark that it has passed is out of reach.
    const lost = !earned && level.goal === "refusal" && now! > target;
    return html`<li
      class=${earned ? "earned" : lost ? "lost" : ""}
      .style=${`left:${placeOn(level, target)}`}
    >
      <b role="img" aria-label="Star ${index + 1}${earned ? ", earned" : ""}"
        >${(earned ? "★" : "☆").repeat(index + 1)}</b
      >
      <span>${showTarget(level, target)}</span>
    </li>`;
  };
  const name = level.goal === "density" && attempt.settled ? "At its emptiest" : SCORE_NAMES[level.goal];
  // Where the score is live, the one number and the bar follow the square in hand.
  const live = wordsOf(level).sees === "score" ? next?.game?.score?.approx : undefined;
  const length = live ?? now;
  // An opening may have been emptier than it is when the player first sees it.
  const current = position.frame.density.approx;
  const showsNow =
    level.goal === "density" && !attempt.settled && !next && now !== undefined && current > now;
  return html`<div class="score-meter">
    <dl>
      ${showsNow ? reading("Now", showNumber(level, current), "now") : nothing}
      ${live ? nothing : reading(term(SCORE_TERMS[level.goal], name), text, "score")}
      ${next ? forecast(attempt, next) : nothing}
      ${rival && !watching ? reading("To beat", showScore(level, rival), "rival") : nothing}
    </dl>
    <div class="scale">
      <div
        class="filled ${live ? "live" : ""}"
        .style=${`width:${length === undefined ? 0 : placeOn(level, length)}`}
      ></div>
      ${bearings(level)}
      <ol>
        ${starTargets(level).map(star)}
      </ol>
    </div>
  </div>`;
}

/** Free play has no stars. Its bar is to scale, and marks the opponent's promise if it makes one. */
export function freeMeter({ frame, recording }: Position, next?: Preview): TemplateResult {
  const { step, density, lowestDensity } = frame;
  const full = (share: number) => (step ? `${percent(share)} full` : "–");
  const promise = recording.algorithm.marks.find((mark) => mark.kind === "promise")?.value.approx;
  return html`<div class="score-meter">
    <dl>
      ${reading(term("full", "Now"), full(density.approx), "density")}
      ${step > 1 && lowestDensity ? reading(SCORE_NAMES.density, full(lowestDensity.approx), "lowest") : nothing}
      ${step && next ? reading("If sent", full(next.frame.density.approx), "next unseen") : nothing}
    </dl>
    <div class="scale">
      <div class="filled" .style=${`width:${along(density.approx)}`}></div>
      <small class="better" aria-hidden="true">← better</small>
      ${
        step && promise
          ? html`<p class="promise" .style=${`left:${along(promise)}`}>
              <span>${term("promise", `never below ${percent(promise)}`)}</span>
            </p>`
          : nothing
      }
    </div>
  </div>`;
}
