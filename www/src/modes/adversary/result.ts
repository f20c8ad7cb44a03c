/** What the screen says when a level's game is over, and where the player can go from there. */
import { html, nothing, type TemplateResult } from "lit";
import { beats, bestPlay, judgeLevel } from "../../core";
import { button } from "../../parts/buttons";
import { fold } from "../../parts/fold";
import { explained } from "../../parts/term";
import { typeset } from "../../text/typeset";
import { sharedHeading, taskHeading, type Way } from "../game";
import type { LevelActions } from "./actions";
import type { Attempt } from "../../games/attempt";
import { levelAfter } from "../../games/campaign";
import { wordsOf } from "../../games/level-words";
import type { Position } from "./position";
import { starRow } from "../../parts/stars";
import { showNumber, showScore, showTarget, starTargets } from "./scores";

/** A score this near to the third star's, as a share of it, comes of the right idea. */
const NEAR = 0.01;
const NEARLY =
  "You have the idea, and miss the third star by a hair. Try the same again, with slightly different sides.";
const HEADINGS = ["Not yet", "Level won", "One star to go", "You found it"];

/** The way on from a level that is won. `completes` says that it was the last one left to win. */
function forward({ level }: Attempt, completes: boolean, actions: LevelActions): Way {
  const after = levelAfter(level);
  const back = actions.wayBack();
  if (back) return back;
  if (completes) return ["Finish the campaign", actions.list];
  return after ? ["Next level", () => actions.visit(after)] : ["All levels", actions.list];
}

const isEnough = ({ game }: Attempt, actions: LevelActions) => game.stars >= (actions.task()?.needs ?? 3);

/** What Enter and the result's main button do. */
export function onward(attempt: Attempt, completes: boolean, actions: LevelActions): Way {
  if (attempt.watching) return ["Beat it", actions.retry];
  return isEnough(attempt, actions) ? forward(attempt, completes, actions) : ["Try again", actions.retry];
}

function achieved({ level, game }: Attempt, { shown, frame, scoredAt }: Position): string {
  const score = showScore(level, game);
  if (!game.score) return "Every square fitted, and only a refusal scores.";
  if (level.goal === "ratio") return `The container is ${score} times as wide as it would be with hindsight.`;
  if (level.goal === "refusal")
    return `Square ${frame.step} was refused. Together the squares would cover ${score} of the container.`;
  if (!scoredAt || scoredAt === frame.step) return `The container is ${score}.`;
  const emptiest = `The container was at its emptiest after square ${scoredAt}`;
  return shown.count === scoredAt
    ? `${emptiest}, as the picture shows: ${score}.`
    : `${emptiest}: ${score}. It ended ${showNumber(level, frame.density.approx)}.`;
}

function nextAim({ level, game }: Attempt): string {
  const target = starTargets(level)[game.stars];
  if (target === undefined || !game.score) return "";
  const bound = level.goal === "ratio" ? "more" : "less";
  return `The ${game.stars ? "next" : "first"} star needs ${showTarget(level, target)} or ${bound}.`;
}

function againstRival({ level: { id }, game, rival }: Attempt): string {
  if (!rival) return "";
  if (beats(id, game.moves, rival.moves)) return "You beat the shared game.";
  return beats(id, rival.moves, game.moves)
    ? "The shared game is still ahead."
    : "You tie with the shared game.";
}

export function outcome(attempt: Attempt, position: Position): string {
  const dare = attempt.author ? "" : "Can you beat this game?";
  const rest = attempt.watching ? dare : `${nextAim(attempt)} ${againstRival(attempt)}`;
  return `${achieved(attempt, position)} ${rest}`.trim();
}

function isNear({ level, game }: Attempt): boolean {
  return game.stars === 2 && Math.abs(game.score!.approx / starTargets(level)[2]! - 1) < NEAR;
}

function account({ level, game }: Attempt, actions: LevelActions): TemplateResult {
  const found = level.file.par?.moves ?? bestPlay(level.id).moves;
  const par = showScore(level, judgeLevel(level.id, found));
  const isAhead = par !== showScore(level, game) && beats(level.id, game.moves, found);
  return html`<p class="prose account">${explained(wordsOf(level).account)}</p>
    ${isAhead ? html`<p class="prose"><b>You did better than our computer search.</b></p>` : nothing}
    <div class="row wrap full-only">
      ${button("Watch this game", () => actions.watch(game.moves))}
      ${button(`Watch what a computer search found: ${par}`, () => actions.watch(found))}
    </div>`;
}

/** The heading of a result, and what the try teaches. */
export function verdict(attempt: Attempt, actions: LevelActions): TemplateResult {
  const { level, game, watching } = attempt;
  const words = wordsOf(level);
  const [lesson] = words.account.split(/(?<=\.) /);
  const remark = isNear(attempt)
    ? NEARLY
    : [words.missed, words.firstStar ?? words.closer, words.closer, lesson][game.stars];
  const heading = watching
    ? sharedHeading(attempt.author)
    : (taskHeading(actions.task(), game.stars) ?? HEADINGS[game.stars]);
  return html`<h2>${starRow(game.stars)} ${heading}</h2>
    ${typeset(watching ? words.goal : (remark ?? "You can waste more of my room than that."))}`;
}

/** The buttons under a result, the main one first. */
export function waysOn(attempt: Attempt, completes: boolean, actions: LevelActions): Way[] {
  const { stars, left } = attempt.game;
  const ways = [onward(attempt, completes, actions)];
  if (attempt.watching || !stars) return ways;
  if (stars < 3)
    ways.push(
      isEnough(attempt, actions)
        ? ["Try for more stars", actions.retry]
        : forward(attempt, completes, actions),
    );
  if (left) ways.push(["Keep sending", actions.goOn]);
  return [...ways, ["Why?", actions.explain]];
}

/** The longer story of a game that has a star. It gives the trick away only to a player who has found it, or asks. */
export function explanation(attempt: Attempt, position: Position, actions: LevelActions): TemplateResult {
  const { stars } = attempt.game;
  const { moral, answer } = wordsOf(attempt.level);
  const [near, task] = [isNear(attempt), actions.task()];
  const secret = () =>
    html`<p class="prose">${explained(answer)}</p>
      ${near ? nothing : account(attempt, actions)}`;
  return html`<div class="stack explanation">
    <p class="prose">${outcome(attempt, position)}</p>
    ${stars === 3 || near ? account(attempt, actions) : nothing}
    ${moral ? html`<p class="prose moral">${explained(moral)}</p>` : nothing}
    ${stars < 3 && (!task || task.done) ? fold("Show how to earn three stars", secret) : nothing}
    <div class="row full-only">${button("Challenge a friend", actions.challenge)}</div>
  </div>`;
}
