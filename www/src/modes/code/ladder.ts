/** The goals for one kind of container, which of them are reached, and the one to aim for. */
import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { GOALS } from "../../gauntlet/goals";
import type { ContainerKind, Goal } from "../../gauntlet/types";
import { isReached as isReachedIn } from "../../storage/goals";
import { ownWork } from "../../storage/owner";
import { button } from "../../parts/buttons";
import { fold } from "../../parts/fold";
import { explained } from "../../parts/term";
import type { Way } from "../game";

export const goalsFor = (container: ContainerKind): Goal[] =>
  GOALS.filter((goal) => goal.container === container);

export const isReached = ({ id }: Goal): boolean => isReachedIn(ownWork(), id);

/** The lowest goal that is not reached yet. */
export const nextGoal = (container: ContainerKind): Goal | undefined =>
  goalsFor(container).find((goal) => !isReached(goal));

export function findGoal(id: string): Goal {
  const found = GOALS.find((goal) => goal.id === id);
  if (found) return found;
  throw new Error(
    `There is no goal “${id.slice(0, 40)}”. Choose from ${GOALS.map((goal) => goal.id).join(", ")}.`,
  );
}

function demand({ target, container }: Goal): string {
  if (target === "0") return "No square may overlap another or stick out, and the code may not fail.";
  if (container === "growing") return `Keep the container at least ${target} full, whatever arrives.`;
  return `Refuse no square until the container would be ${target} full.`;
}

/** `back` leads to an assignment, if one is open. */
export function ladder(aim: Goal, choose: (goal: Goal) => void, back?: Way): TemplateResult {
  const goals = goalsFor(aim.container);
  const rung = (goal: Goal, index: number) => {
    const name = `Goal ${index + 1}: ${goal.title}${isReached(goal) ? ", reached" : ""}`;
    return html`<button
      class=${isReached(goal) ? "reached" : ""}
      title=${name}
      aria-label=${name}
      aria-current=${goal === aim}
      @click=${() => choose(goal)}
    >
      ${isReached(goal) ? "✓" : index + 1}
    </button>`;
  };
  const next = nextGoal(aim.container);
  const onward: Way | undefined = back ?? (next && ["Next goal", () => choose(next)]);
  return html`<section class="ladder stack" aria-label="Goals">
    <div class="row wrap spread">
      <h3 class="label">
        ${isReached(aim) ? "Goal reached" : aim === next ? "Your next goal" : "Your goal"}
      </h3>
      <div class="row rungs full-only">${goals.map(rung)}</div>
    </div>
    <p class="prose"><b>${explained(aim.title)}.</b> ${explained(demand(aim))}</p>
    ${
      onward && isReached(aim)
        ? html`<div class="row full-only">${button(onward[0], onward[1])}</div>`
        : keyed(
            aim.id,
            fold("A hint", () => html`<p>${explained(aim.hint)}</p>`),
          )
    }
  </section>`;
}
