import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { countDone, plainLine, titleOf, type Assignment } from "../assignments/assignment";
import { LONGEST_NAME, writeHandIn } from "../assignments/hand-in";
import { fileName } from "../assignments/json-file";
import type { Host } from "../model/host";
import { button } from "../parts/buttons";
import { fold } from "../parts/fold";
import { handover } from "../parts/handover";
import { message } from "../parts/message";
import { define, Part, valueOf } from "../parts/part";
import type { Session } from "../scorm/session";
import { followWork } from "../parts/follow-work";
import { whereWorkIsKept } from "./keeping";
import { ownName, session, standingsIn } from "./own-work";
import { progressTools, workingAs } from "./progress-tools";

const CAUSES = {
  missing: "No learning system was found",
  offline: "You are offline",
  failing: "Your learning system does not answer",
};
const HANDING_ON = " If someone else uses this computer next, press Switch student.";

/** How the work gets to the teacher: through a learning system, or else as a file. */
class HandingIn extends Part {
  host!: Host;
  @property({ attribute: false }) assignment!: Assignment;
  /** The name for the hand-in, if it is not the one under which the student is working. */
  @state() private typed?: string;

  constructor() {
    super();
    followWork(this);
  }

  protected override render(): TemplateResult {
    if (session?.state === "working") return this.renderSent(session);
    return html`<h3>Hand in</h3>
      ${session ? this.renderTrouble(session) : nothing} ${this.renderFile()}
      <p class="hint">${whereWorkIsKept()}</p>
      ${workingAs()} ${fold("Going on with another device?", () => progressTools(this.host))}`;
  }

  private renderSent({ score, studentName, uncredited }: Session): TemplateResult {
    return html`<h3>Your score: ${score} of 100</h3>
      <p>
        This page passes your score and your work to your learning system as you
        play${studentName ? `, for ${studentName}` : ""}. There is nothing to hand in, and you can stop at any
        time.
      </p>
      ${uncredited ? message({ text: "The system opened this as a review, so it may not count new work.", note: true }) : nothing}
      ${fold("If your teacher asks for a hand-in", () => this.renderFile())}`;
  }

  private renderTrouble({ state: trouble, sendAgain }: Session): unknown {
    const cause = CAUSES[trouble as keyof typeof CAUSES];
    return message({
      text: `${cause}, so your latest score has not been sent. You can go on working. If this message stays, hand in a file.`,
      actions: [{ label: "Try again", action: sendAgain }],
    });
  }

  private renderFile(): TemplateResult {
    const { assignment } = this;
    const standings = standingsIn(assignment);
    const left = standings.length - countDone(standings);
    const text = this.typed ?? ownName() ?? "";
    const name = plainLine(text, LONGEST_NAME);
    const type = (event: Event) => (this.typed = valueOf(event));
    const offer = {
      name: `${fileName(name, titleOf(assignment))}.json`,
      label: "Save my hand-in",
      copyLabel: "Copy it as text",
      afterwards:
        "Your teacher does not have it yet: you must still give it to them." + (session ? "" : HANDING_ON),
      make: () => writeHandIn(name, assignment, standingsIn(assignment)),
    };
    return html`<p>
        Save a file with your name and your best moves, and give it to your teacher.
        ${left ? `${left === 1 ? "One task is" : `${left} tasks are`} not done yet; you can save again later.` : ""}
      </p>
      <label class="field">
        <span>Name on the hand-in</span>
        <input autocomplete="off" dir="auto" maxlength=${LONGEST_NAME} .value=${text} @input=${type} />
      </label>
      ${
        name
          ? handover(offer)
          : html`<div class="row">
              ${button(offer.label, () => {}, false, "primary")} <small>Type your name first.</small>
            </div>`
      }`;
  }
}

define("squarely-handing-in", HandingIn);
