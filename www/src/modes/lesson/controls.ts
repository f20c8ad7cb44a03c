/** The one control by which the reader changes a page's picture. */
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { approxAmount } from "../../core";
import { clamp } from "../../model/clamp";
import { valueOf } from "../../parts/part";
import "../../parts/proof-check";
import type { ProofChecked } from "../../parts/proof-check";
import type { Notch } from "../../screen/drawing";
import { handle } from "../../screen/handle";
import { rounded } from "../../text/numbers";
import { MOST_COUNTED, stopsOf } from "./inputs";
import type { Inquiry } from "./inquiry";

export interface Actions {
  enter(input: string): void;
  seek(step: number): void;
  /** The reader has let go of the slider, or chosen an option. */
  settle(): void;
  check(): void;
}

const notches = (texts: string[], kind?: Notch["kind"]): Notch[] =>
  texts.map((text) => ({ text, spoken: text, kind }));
const upTo = (most: number) => notches(Array.from({ length: most + 1 }, (_, index) => String(index)));

const onEnter = (action: () => void) => (event: KeyboardEvent) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  if (!event.repeat) action();
};

const named = (name: string, value: string, control: TemplateResult) =>
  html`<div class="named" aria-hidden="true">${name} <b>${value}</b></div>
    ${control}`;

function slider({ page, input }: Inquiry, { enter, settle }: Actions): TemplateResult {
  const [name = ""] = page.rows("slider")[0]!;
  const stops = stopsOf(page);
  const side = approxAmount(input);
  const shown = input.includes("eps") ? `a hair above ${input.replace("+eps", "")}` : input;
  const index = Math.max(
    stops.findLastIndex(({ approx }) => approx <= side),
    0,
  );
  // A link may hold a side between two stops.
  const all = notches(stops.map((stop, at) => (at === index ? shown : rounded(stop.approx))));
  const pull = handle(name, all, index, (at) => enter(stops[at]!.side));
  return named(name, shown, html`<div @change=${settle}>${pull}</div>`);
}

function field({ page, input }: Inquiry, { enter, check }: Actions): TemplateResult {
  const several = page.settings.most !== "1";
  return html`<label>
    <span class="named">${several ? "Your sides, such as 1/4, 0.2 x 3" : "Your side, such as 5/4"}</span>
    <input
      autocomplete="off"
      spellcheck="false"
      maxlength="400"
      .value=${live(input)}
      @input=${(event: Event) => enter(valueOf(event))}
      @keydown=${onEnter(check)}
    />
  </label>`;
}

function options({ page, input }: Inquiry, { enter, settle }: Actions): TemplateResult {
  return html`<div class="switch" role="radiogroup" aria-label=${page.heading}>
    ${page
      .rows("option")
      .map(
        ([name, value]) =>
          html`<label>
            <input
              type="radio"
              name="choice"
              .checked=${live(value === input)}
              @change=${() => (enter(value!), settle())}
            />${name}
          </label>`,
      )}
  </div>`;
}

/** The handle carries the next square from place to place, as a tap on the picture does. */
function places({ page, input }: Inquiry, { enter }: Actions): TemplateResult {
  const inputs = ["", ...page.rows("spot").map(([name]) => name!)];
  const all = notches(
    inputs.map((name) => name || "In your hand"),
    "edge",
  );
  const index = inputs.indexOf(input);
  return named(
    "Place",
    all[index]!.text,
    handle("Place", all, index, (at) => enter(inputs[at]!)),
  );
}

export function control(inquiry: Inquiry, actions: Actions): unknown {
  const { page, input, frame, length } = inquiry;
  const { kind, settings } = page;
  if (kind === "build") return field(inquiry, actions);
  if (kind === "predict") return places(inquiry, actions);
  if (settings.slider) return slider(inquiry, actions);
  if (settings.option) return options(inquiry, actions);
  if (settings.count) {
    const count = clamp(Math.round(Number(input)) || 0, 0, MOST_COUNTED);
    return handle(settings.count, upTo(MOST_COUNTED), count, (at) => actions.enter(String(at)));
  }
  if (kind === "proof") {
    const checked = ({ detail }: CustomEvent<ProofChecked>) => detail.holds && actions.check();
    return html`<squarely-proof-check @proof-checked=${checked}></squarely-proof-check>`;
  }
  if (kind === "pay") return nothing;
  return named(
    "Square",
    `${frame.step} of ${length}`,
    handle("Step", upTo(length), frame.step, actions.seek),
  );
}
