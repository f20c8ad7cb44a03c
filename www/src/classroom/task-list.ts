import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import {
  countDone,
  readAssignment,
  titleOf,
  type Assignment,
  type Standing,
} from "../assignments/assignment";
import { fullName } from "../assignments/task";
import type { Scene } from "../model/scene";
import { starRow } from "../parts/stars";
import { Mode } from "../modes/mode";
import { button } from "../parts/buttons";
import { message } from "../parts/message";
import { define } from "../parts/part";
import "./handing-in";
import { nextTask, openTask, ownName, pips, session, standingsIn, starCount } from "./own-work";
import { leaveAssignment, screen, waysOut } from "./screen";
import css from "./task-list.css";

const ABOUT =
  "Squares arrive one at a time, and each must be placed in a square container before the next is seen.";

function progressIn({ task, needs, stars, done, verdict }: Standing): TemplateResult {
  const words = done ? "Done" : task.starred ? `Needs ${starCount(needs)}` : verdict ? "Tried" : "To do";
  return html`<span class="standing">
    ${task.starred ? starRow(stars) : nothing}
    <small>${words}${stars > (verdict?.stars ?? 0) ? ", on another device" : ""}</small>
  </span>`;
}

/** What a student sees of an assignment: its tasks, which of them are done, and how to hand them in. */
export class TaskList extends Mode {
  @state() private assignment?: Assignment;

  open({ assignment }: Scene): void {
    this.assignment = undefined;
    if (!assignment) throw new Error("No assignment is named here. Ask your teacher for its link.");
    this.assignment = readAssignment(assignment);
  }

  protected override render(): TemplateResult {
    const { assignment, host } = this;
    if (!assignment)
      return screen(
        "Assignment",
        html`<div>${button("Go to the playground", () => leaveAssignment(host))}</div>`,
      );
    const standings = standingsIn(assignment);
    return screen(
      "Assignment",
      html`${this.renderTop(assignment, standings)} ${this.renderUnclaimed()}
        ${
          assignment.note
            ? html`<div class="box from-teacher">
                <h3>From your teacher</h3>
                <p dir="auto">${assignment.note}</p>
              </div>`
            : nothing
        }
        <div class="columns">
          <ol class="tasks">
            ${standings.map((standing, index) => this.renderTask(standing, index))}
          </ol>
          <div class="stack screen-only">
            <squarely-handing-in
              class="box stack"
              .host=${host}
              .assignment=${assignment}
            ></squarely-handing-in>
            ${session ? nothing : waysOut(host)}
          </div>
        </div>`,
    );
  }

  private renderTop(assignment: Assignment, standings: Standing[]): TemplateResult {
    const { host } = this;
    const done = countDone(standings);
    const next = nextTask(standings);
    const introduce = () => void host.go({ mode: "story" });
    return html`<div class="top">
      <div class="stack">
        <div>
          <p class="label">
            Your assignment${ownName() ? html`, <bdi translate="no">${ownName()}</bdi>` : nothing}
          </p>
          <h2 translate="no">${titleOf(assignment)}</h2>
        </div>
        <p class="prose">${ABOUT}</p>
        <p class="row wrap tally">
          ${pips(standings)}
          <b>${done && !next ? "Every task is done!" : `${done} of ${standings.length} done`}</b>
        </p>
      </div>
      <div class="row wrap screen-only">
        ${next ? button(done ? "Continue →" : "Start →", () => openTask(host, next), true, "primary") : nothing}
        ${button("New here? Play the story", introduce, true, "quiet")}
      </div>
    </div>`;
  }

  private renderUnclaimed(): unknown {
    if (!session?.unclaimed) return nothing;
    return message({
      text: "Someone worked on this assignment in this browser while the learning system could not be reached. Was it you?",
      actions: [
        { label: "Yes, add it to my work", action: () => session!.claim(true) },
        { label: "No", action: () => session!.claim(false) },
      ],
    });
  }

  private renderTask(standing: Standing, index: number): TemplateResult {
    const { task, done } = standing;
    return html`<li>
      <button class=${done ? "done" : ""} @click=${() => openTask(this.host, standing)}>
        <span class="number" aria-hidden="true">${done ? "✓" : index + 1}</span>
        <span class="grow"><b>${fullName(task)}</b> <small>${task.brief}</small></span>
        ${progressIn(standing)}
      </button>
    </li>`;
  }
}

define("squarely-task-list", TaskList, css);
