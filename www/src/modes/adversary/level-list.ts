/** All levels by chapter, each with the player's best game. Once all but the extra ones are won, it is the campaign's finale. */
import { html, nothing, type TemplateResult } from "lit";
import type { Level } from "../../core";
import { button } from "../../parts/buttons";
import type { LevelActions } from "./actions";
import { allLevels, bestMoves, firstUnwon, isExtra, numberOf } from "../../games/campaign";
import { celebration } from "./celebration";
import { wordsOf } from "../../games/level-words";
import { starRow } from "../../parts/stars";
import { thumbnail } from "./thumbnail";

function finale(earned: number[], actions: LevelActions): TemplateResult {
  const missing = earned.filter((stars) => stars < 3).length;
  const rest = missing
    ? `${missing === 1 ? "One level still holds" : `${missing} levels still hold`} more stars.`
    : "Every star is yours.";
  return html`<section class="finale stack" aria-label="The end of the campaign">
    ${celebration(40)}
    <h3>You have won the campaign</h3>
    <p class="prose">
      ${rest} You have found the weak spots that researchers look for. This is where the question stands.
    </p>
    <p class="prose">
      <b>A growing container:</b> Dynamic Brick can be pushed to 16.7 % full. Dynamic Staircase always keeps
      20 %. No packer can promise more than 42.9 %.
    </p>
    <p class="prose">
      <b>A fixed container:</b> Brick takes anything up to 31.25 %, and Hybrid Shelf up to 40 %. No packer can
      promise more than 50 %.
    </p>
    <p class="prose">As far as we know, nobody has closed either gap.</p>
    <div class="row wrap">${button("Now be the packer", actions.changeSides, true, "primary")}</div>
  </section>`;
}

export function levelList(
  earned: number[],
  current: Level | undefined,
  actions: LevelActions,
): TemplateResult {
  const tile = (level: Level) => {
    const stars = earned[numberOf(level) - 1]!;
    return html`<button aria-current=${level === current} @click=${() => actions.visit(level)}>
      <span class="grow"><span>${numberOf(level)}. ${wordsOf(level).title}</span>${starRow(stars)}</span>
      ${stars ? thumbnail(level, bestMoves(level)) : nothing}
    </button>`;
  };
  const extraLast = allLevels().toSorted((a, b) => Number(isExtra(a)) - Number(isExtra(b)));
  const chapters = [...new Set(extraLast.map(({ file }) => file.chapter))];
  return html`${firstUnwon() ? nothing : finale(earned, actions)}
  ${chapters.map(
    (chapter) =>
      html`<h3 class="label">${chapter}</h3>
        <div class="level-list">
          ${allLevels()
            .filter(({ file }) => file.chapter === chapter)
            .map(tile)}
        </div>`,
  )}`;
}
