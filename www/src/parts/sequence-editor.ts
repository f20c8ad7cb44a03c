import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { describeSides, randomSides, reorderSides } from "../core";
import { whole } from "../text/numbers";
import { button } from "./buttons";
import { causeOf, message } from "./message";
import { define, Part, valueOf } from "./part";

/** A text area with more characters than this makes the page slow. */
const EDITABLE = 50_000;
const ORDERS = {
  shuffle: "Shuffle",
  increasing: "Sort up",
  decreasing: "Sort down",
  reverse: "Reverse",
} as const;
const RANDOM_FIELDS = { count: "Squares", smallest: "From", largest: "To", seed: "Seed" };

/** Edits a sequence of sides: typed, reordered, or seeded random. Sends readable text as `sides`. */
export class SequenceEditor extends Part {
  @property() sides = "";
  @state() private draft = "";
  @state() private problem?: string;

  private random = { count: "60", smallest: "0.02", largest: "0.2", seed: "1" };
  private shuffles = 0;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has("sides")) return;
    this.draft = this.sides;
    this.problem = undefined;
  }

  /** Sends what `make` gives. If that fails, the cause is shown and the draft stays. */
  private offer(make: () => string): void {
    try {
      const sides = make();
      if (sides.trim()) describeSides(sides);
      this.draft = sides;
      this.problem = undefined;
      this.emit("sides", sides);
    } catch (error) {
      this.problem = causeOf(error);
    }
  }

  private generate(): string {
    const { count, smallest, largest, seed } = this.random;
    if (!/^\d{1,9}$/.test(count.trim()))
      throw new Error("The number of squares must be a whole number of at most nine digits.");
    if (!/^\d{1,9}$/.test(seed.trim()))
      throw new Error("The seed must be a whole number of at most nine digits.");
    return randomSides(Number(seed), Number(count), smallest, largest);
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key !== "Enter" || event.shiftKey) return;
    event.preventDefault();
    this.offer(() => this.draft);
  }

  protected override render(): TemplateResult {
    const long = this.draft.length > EDITABLE;
    return html`<div class="stack">
      <label class="field">
        <span>Sides</span>
        <textarea
          rows="3"
          spellcheck="false"
          aria-invalid=${!!this.problem}
          placeholder=${long ? `${whole(this.draft.length)} characters: too long to show. Type to replace them.` : "0.3, 1/4, 1/8+eps x 22"}
          .value=${live(long ? "" : this.draft)}
          @input=${(event: Event) => (this.draft = valueOf(event))}
          @keydown=${this.onKey}
        ></textarea>
      </label>
      ${this.problem ? message({ text: this.problem }) : nothing}
      <div class="row wrap">
        ${button("Pack", () => this.offer(() => this.draft), true, "primary")}
        ${Object.entries(ORDERS).map(([order, label]) =>
          button(
            label,
            () => this.offer(() => reorderSides(this.draft, order as keyof typeof ORDERS, ++this.shuffles)),
            true,
            "quiet",
          ),
        )}
      </div>
      <div class="row random">
        ${(Object.keys(RANDOM_FIELDS) as (keyof typeof RANDOM_FIELDS)[]).map(
          (name) =>
            html`<label class="field">
              <span>${RANDOM_FIELDS[name]}</span>
              <input
                .value=${this.random[name]}
                @input=${(event: Event) => (this.random[name] = valueOf(event))}
              />
            </label>`,
        )}
        ${button("Random", () => this.offer(() => this.generate()))}
      </div>
    </div>`;
  }
}

define(
  "squarely-sequence",
  SequenceEditor,
  "squarely-sequence{.random{align-items:end}.wrap{gap:2px}.quiet{padding:0 7px;font-size:13px}.random input{padding:0 6px}}",
);
