/** Asks for the student's name before an assignment opens, so that each student's work goes into their own record. */
import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { plainLine, titleOf, type Assignment } from "../assignments/assignment";
import { LONGEST_NAME } from "../assignments/hand-in";
import { claimSharedWork, unclaimedWork } from "../assignments/shared-work";
import type { Host } from "../model/host";
import { button } from "../parts/buttons";
import { followWork } from "../parts/follow-work";
import { define, Part, valueOf } from "../parts/part";
import { knownStudents, signIn } from "../storage/owner";
import { contentsInWords } from "./loading";
import { screen, waysOut } from "./screen";

class WhoIsWorking extends Part {
  host!: Host;
  @property({ attribute: false }) assignment!: Assignment;
  @state() private typed = "";
  /** The student who has yet to say whether the browser's earlier work is theirs. */
  @state() private asked?: string;

  constructor() {
    super();
    followWork(this);
  }

  private choose(name: string): void {
    if (!name) return;
    if (!unclaimedWork(name)) return signIn(name);
    this.asked = name;
    void this.updateComplete.then(() => this.querySelector("button")?.focus({ preventScroll: true }));
  }

  protected override render(): TemplateResult {
    return screen(
      "Who is working?",
      html`<div class="who stack">
        <div>
          <p class="label">Your assignment</p>
          <h2 translate="no">${titleOf(this.assignment)}</h2>
        </div>
        <div class="box stack">${this.asked ? this.renderEarlierWork(this.asked) : this.renderNames()}</div>
        ${waysOut(this.host)}
      </div>`,
    );
  }

  private renderNames(): TemplateResult {
    const known = knownStudents();
    const name = plainLine(this.typed, LONGEST_NAME);
    const pick = (each: string) =>
      html`<button translate="no" @click=${() => this.choose(each)}><bdi>${each}</bdi></button>`;
    return html`<h3>Who is working?</h3>
      <p>
        Each student on this computer has a record of their own. Your name also goes on the work that you hand
        in.
      </p>
      ${known.length ? html`<div class="row wrap" role="group" aria-label="Go on as">${known.map(pick)}</div>` : nothing}
      <div class="row wrap naming">
        <label class="field grow">
          <span>${known.length ? "Someone else: your name" : "Your name"}</span>
          <input
            autocomplete="off"
            dir="auto"
            maxlength=${LONGEST_NAME}
            @input=${(event: Event) => (this.typed = valueOf(event))}
            @keydown=${(event: KeyboardEvent) => event.key === "Enter" && !event.isComposing && this.choose(name)}
          />
        </label>
        ${button("Open the assignment", () => this.choose(name), !!name, "primary")}
      </div>`;
  }

  private renderEarlierWork(name: string): TemplateResult {
    const claim = () => {
      claimSharedWork(name);
      signIn(name);
    };
    const counts = unclaimedWork(name);
    return html`<h3>Is this your work, <bdi translate="no">${name}</bdi>?</h3>
      <p>
        Someone has played in this browser without giving a name. They left
        ${counts && contentsInWords(counts)}.
      </p>
      <div class="row wrap">
        ${button("No, it is not mine", () => signIn(name))} ${button("Yes, add it to my work", claim)}
      </div>`;
  }
}

define("squarely-who-is-working", WhoIsWorking);
