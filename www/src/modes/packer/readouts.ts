/** What the meter reads, and the detail in the menu. */
import { html, nothing, type TemplateResult } from "lit";
import type { Aim } from "../../core";
import type { Match } from "../../games/match";
import { fold } from "../../parts/fold";
import "../../parts/square-table";
import { explained } from "../../parts/term";
import type { Reading } from "../../screen/drawing";
import { percent, rounded } from "../../text/numbers";
import { typeset } from "../../text/typeset";
import { GAMES } from "./words";

/** How full the container is. It follows the aim, as the container in the picture does. */
export function readingOf({ view, beside, isStream }: Match, aimed?: Aim): Reading {
  const aim = aimed?.fault || isStream ? undefined : aimed;
  const full = aim?.density ?? view.density.approx;
  const side = aim?.container ?? view.container.approx;
  const rival = beside?.frame?.density.approx;
  if (rival !== undefined)
    return {
      full,
      text: `You: ${percent(full)} full`,
      goal: { at: rival, text: `${beside!.name}: ${percent(rival)}` },
    };
  const { line } = view;
  const text = `${line ? "" : `Side ${rounded(side)}, `}${percent(full)} full${aim ? " there" : ""}`;
  return {
    full,
    text: side ? text : "Nothing placed yet",
    goal: line && { at: line.density, text: `stay above ${percent(line.density)}` },
  };
}

export function details({ setup, squares, view, over }: Match): TemplateResult {
  const rules = () => GAMES[setup.level]!.rules.map((text) => html`<p class="prose">${explained(text)}</p>`);
  const table = () =>
    html`<squarely-table
      .count=${squares.length}
      .inspect=${(index: number) => squares[index]}
    ></squarely-table>`;
  return html`<div class="full-only">
    ${fold("The rules", rules)}
    ${over && view.working.length ? fold("This game in exact numbers", () => working(view.working)) : nothing}
    ${fold("Table of squares", table)}
  </div>`;
}

function working(lines: string[]): TemplateResult {
  return html`<div class="working">
    <p class="hint">
      Take the square that you have used up so far as the unit. Each line adds the new squares' area to how
      full it was, and divides by the area that it has grown to.
    </p>
    ${lines.map((line) => html`<p>${typeset(line)}</p>`)}
  </div>`;
}
