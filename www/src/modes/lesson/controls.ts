/** The controls by which the reader changes a page's picture and answers its question. */
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { approxAmount } from "../../core";
import { button } from "../../parts/buttons";
import { valueOf } from "../../parts/part";
import "../../parts/proof-check";
import type { ProofChecked } from "../../parts/proof-check";
import { rounded } from "../../text/numbers";
import { typeset } from "../../text/typeset";
import { isMarked } from "./content";
import { stopsOf } from "./inputs";
import type { Inquiry } from "./inquiry";
import { plot } from "./readings";
import { letter } from "./spots";

export interface Actions {
  enter(input: string): void;
  /** The reader has let go of the slider, or chosen an option. */
  settle(): void;
  check(): void;
  choose(guess: string): void;
  /** The table has passed its check. */
  proved(): void;
  giveUp(): void;
  /** Clears the page, after Show me. */
  startOver(): void;
}

const ONE_SIDE = "You can type a fraction too, such as 5/4.";
const SEVERAL_SIDES =
  "Put commas between the sides. Fractions work, and 0.2\u00a0x\u00a03 means three of side 0.2.";

const onEnter = (action: () => void) => (event: KeyboardEvent) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  action();
};

function slider(inquiry: Inquiry, { enter, settle }: Actions): TemplateResult {
  const { page, input } = inquiry;
  const [name = ""] = page.rows("slider")[0]!;
  const stops = stopsOf(page);
  const side = approxAmount(input);
  const shown = input.includes("eps") ? rounded(side) : input;
  return html`<div class="row spread">
      <span class="label">${name}</span><span class="value">${typeset(shown)}</span>
    </div>
    <input
      type="range"
      aria-label=${name}
      aria-valuetext=${shown}
      max=${stops.length - 1}
      .value=${live(
        String(
          Math.max(
            stops.findLastIndex(({ approx }) => approx <= side),
            0,
          ),
        ),
      )}
      @input=${(event: Event) => enter(stops[Number(valueOf(event))]!.side)}
      @change=${settle}
    />
    ${plot(inquiry)}`;
}

function field({ page, input }: Inquiry, { enter, check }: Actions): TemplateResult {
  const { count, most } = page.settings;
  const several = !count && most !== "1";
  return html`<label class="field">
      <span>${count ?? (several ? "Your sides" : "Your side")}</span>
      <input
        autocomplete="off"
        spellcheck="false"
        maxlength="400"
        inputmode=${count ? "numeric" : "text"}
        .value=${live(input)}
        @input=${(event: Event) => enter(valueOf(event))}
        @keydown=${onEnter(check)}
      />
    </label>
    ${count ? nothing : html`<p class="hint">${several ? SEVERAL_SIDES : ONE_SIDE}</p>`}`;
}

function choices({ page, input }: Inquiry, { enter, settle, check }: Actions): TemplateResult {
  const spots = page.rows("spot").map(([name], index) => [`(${letter(index)}) ${name}`, name]);
  return html`<div class="choices" role="radiogroup" aria-label=${page.heading}>
    ${[...spots, ...page.rows("option")].map(
      ([name, value]) =>
        html`<label>
          <input
            type="radio"
            name="choice"
            .checked=${live(value === input)}
            @change=${() => (enter(value!), settle())}
            @keydown=${spots.length ? onEnter(check) : undefined}
          />${name}
        </label>`,
    )}
  </div>`;
}

/** What changes the picture or takes a typed answer, if the page has such a thing. */
export function control(inquiry: Inquiry, actions: Actions): unknown {
  const { kind, settings } = inquiry.page;
  if (kind === "build" || kind === "count") return field(inquiry, actions);
  if (kind === "proof") {
    const checked = ({ detail }: CustomEvent<ProofChecked>) => detail.holds && actions.proved();
    return html`<squarely-proof-check @proof-checked=${checked}></squarely-proof-check>`;
  }
  if (settings.slider) return slider(inquiry, actions);
  return settings.option || settings.spot ? choices(inquiry, actions) : nothing;
}

export function guesses({ page, guess, explained }: Inquiry, { choose }: Actions): unknown {
  if (page.kind !== "guess") return nothing;
  return html`<div class="guesses" role="group" aria-label="Your answer">
    ${page.rows("guess").map(
      ([answer = ""]) =>
        html`<button
          class=${answer !== guess ? "" : explained ? "right" : "wrong"}
          aria-pressed=${answer === guess}
          aria-disabled=${explained && answer !== guess}
          @click=${() => explained || choose(answer)}
        >
          <span>${typeset(answer)}</span>
        </button>`,
    )}
  </div>`;
}

/** Check, where a try needs confirming, and the way out. An exercise offers that only after a try. */
export function buttons(inquiry: Inquiry, { check, giveUp, startOver }: Actions): unknown {
  const { page, explained, missed, helped, canCheck } = inquiry;
  if (helped && isMarked(page))
    return html`<div class="row answer">
      ${button("Try it myself", startOver)}
      ${page.isExercise ? html`<small>A shown answer earns no tick.</small>` : nothing}
    </div>`;
  const checks = isMarked(page) || (!explained && (page.kind === "count" || page.kind === "stop"));
  const helps = !explained && (missed || !page.isExercise);
  if (!checks && !helps) return nothing;
  return html`<div class="row answer">
    ${checks ? button(page.kind === "stop" ? "This is the step" : "Check", check, canCheck, "primary") : nothing}
    ${helps ? button("Show me", giveUp, true, "quiet") : nothing}
  </div>`;
}
