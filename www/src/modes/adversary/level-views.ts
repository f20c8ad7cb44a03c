/** What the page says about a level: its goal, the score, the result, and the list of all levels. */
import { html, nothing, type TemplateResult } from "lit";
import { beats, findAlgorithm, judgeLevel, sideValue, type Level, type Verdict } from "../../core";
import { button, iconButton } from "../../parts/buttons";
import { figure } from "../../parts/figure";
import { fold } from "../../parts/fold";
import { decimal } from "../../text/numbers";
import { typeset } from "../../text/typeset";
import type { Attempt } from "./attempt";
import { allLevels, showScore } from "./campaign";
import { WORDS } from "./level-words";

export const SCORE_NAMES = { density: "Lowest density", ratio: "Ratio", refusal: "Area at refusal" };
const ORDERS = { any: "", equal: ", all equal", "non-increasing": ", never growing" };

export interface LevelActions {
  /** Opens a level, or free play. */
  visit(level?: Level): void;
  list(): void;
  retry(): void;
  watch(moves: string): void;
  challenge(): void;
}

export const levelAfter = (level: Level, steps = 1) => allLevels()[allLevels().indexOf(level) + steps];

function stars(count: number): TemplateResult {
  return html`<span class="stars" role="img" aria-label="${count} of 3 stars"
    >${"★".repeat(count).padEnd(3, "☆")}</span
  >`;
}

export function tally(earned: number[]): string {
  return `★ ${earned.reduce((sum, count) => sum + count)}/${3 * earned.length}`;
}

export function briefing({ level, verdict }: Attempt, actions: LevelActions): TemplateResult {
  const { title, goal } = WORDS[level.id]!;
  const { smallest, largest, order } = level;
  const { left } = verdict;
  const [before, after] = [levelAfter(level, -1), levelAfter(level)];
  return html`<div class="row levels full-only">
      ${iconButton("back", "Previous level", () => actions.visit(before), !!before)}
      ${button(`Level ${allLevels().indexOf(level) + 1} of ${allLevels().length} ▾`, actions.list)}
      ${iconButton("forward", "Skip to the next level", () => actions.visit(after), !!after)}
      ${button("Free play", () => actions.visit(), true, "quiet")}
    </div>
    <div class="stack">
      <h2>${title}</h2>
      <p class="prose">${typeset(goal)}</p>
      <p class="hint limits">
        <b>${left} ${left === 1 ? "square" : "squares"} left</b> · sides ${smallest} to
        ${largest}${ORDERS[order]} · ${findAlgorithm(level.algorithm).name}
      </p>
    </div>`;
}

/** The score now and after the chosen move, and what each star asks for. */
export function scoreboard({ level, verdict, rival, watching }: Attempt, next?: Verdict): TemplateResult {
  const target = (text: string, index: number) => {
    const { approx } = sideValue(text);
    const earned = index < verdict.stars;
    return html`<li class=${earned ? "earned" : index < (next?.stars ?? 0) ? "near" : ""}>
      <span class="stars" role="img" aria-label="Star ${index + 1}${earned ? ", earned" : ""}"
        >${earned ? "★" : "☆"}</span
      >
      ${level.goal === "ratio" ? `≥ ${text}` : `≤ ${decimal(100 * approx)}\u202f%`}
    </li>`;
  };
  return html`<div class="scoreboard">
    <dl class="figures">
      ${figure(SCORE_NAMES[level.goal], showScore(level, verdict.score), "score")}
      ${next ? figure("If sent", next.score ? showScore(level, next.score) : "fits", "next") : nothing}
      ${rival && !watching ? figure("To beat", showScore(level, rival.score), "rival") : nothing}
    </dl>
    <ol>
      ${level.stars.map(target)}
    </ol>
  </div>`;
}

/** What Enter and the result's main button do. */
export function onward({ level, verdict, watching }: Attempt, actions: LevelActions): [string, () => void] {
  const after = levelAfter(level);
  if (watching) return ["Beat it", actions.retry];
  if (verdict.stars < 3) return ["Try again", actions.retry];
  return after ? ["Next level", () => actions.visit(after)] : ["All levels", actions.list];
}

function standing({ level: { id }, verdict, rival }: Attempt): string {
  if (!rival) return "";
  if (beats(id, verdict.moves, rival.moves)) return "You beat the shared game.";
  return beats(id, rival.moves, verdict.moves)
    ? "The shared game is still ahead."
    : "You tie with the shared game.";
}

export function outcome(attempt: Attempt): string {
  const { level, verdict, watching } = attempt;
  const score = verdict.score
    ? `${SCORE_NAMES[level.goal]} ${showScore(level, verdict.score)}.`
    : "Every square fitted.";
  if (watching) return `${score} Can you beat this game?`;
  const par = verdict.stars ? `Par is ${showScore(level, judgeLevel(level.id, level.par).score)}.` : "";
  return `${score} ${par} ${standing(attempt)}`;
}

export function result(attempt: Attempt, actions: LevelActions): TemplateResult {
  const { level, verdict, watching } = attempt;
  const won = !watching && verdict.stars > 0;
  const after = levelAfter(level);
  const heading = watching
    ? "A shared game"
    : ["Not yet", "Level won", "One star to go", "You found it"][verdict.stars];
  const account = () =>
    html`<p class="prose account">${typeset(WORDS[level.id]!.account)}</p>
      <div class="row wrap links full-only">
        ${button("Watch this game", () => actions.watch(verdict.moves))}
        ${button("Watch the par", () => actions.watch(level.par))}
      </div>`;
  return html`<section class="result stack" aria-label="Result" tabindex="-1">
    <h3>${stars(verdict.stars)} ${heading}</h3>
    <p>${outcome(attempt)}</p>
    ${won && verdict.stars === 3 ? account() : nothing}
    <div class="row wrap">
      ${button(...onward(attempt, actions), true, "primary")}
      ${won && after && verdict.stars < 3 ? button("Next level", () => actions.visit(after)) : nothing}
      ${won ? button("Challenge a friend", actions.challenge, true, "full-only") : nothing}
    </div>
    ${won && verdict.stars < 3 ? fold("Why it works (gives away the third star)", account) : nothing}
  </section>`;
}

export function levelList(
  earned: number[],
  current: Level | undefined,
  actions: LevelActions,
): TemplateResult[] {
  const tile = (level: Level, index: number) =>
    html`<button aria-current=${level === current} @click=${() => actions.visit(level)}>
      <span>${index + 1}. ${WORDS[level.id]!.title}</span>${stars(earned[index]!)}
    </button>`;
  return ["A growing container", "A fixed container"].map(
    (heading, fixed) =>
      html`<h3 class="label">${heading}</h3>
        <div class="level-list">
          ${allLevels().map((level, index) => ((level.goal === "refusal") === !!fixed ? tile(level, index) : nothing))}
        </div>`,
  );
}
