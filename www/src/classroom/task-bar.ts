import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { countDone, type Assignment, type Standing } from "../assignments/assignment";
import type { Host } from "../model/host";
import { button, icon } from "../parts/buttons";
import { define, Part } from "../parts/part";
import { followWork } from "../parts/follow-work";
import { nextTask, openTask, pips, session, standingsIn, starCount } from "./own-work";
import css from "./task-bar.css";

function demand({ task, needs, done }: Standing): string {
  if (done) return "✓ This task is done.";
  if (task.starred) return `Your task: earn ${starCount(needs)}.`;
  return task.section === "lessons"
    ? "Work through the lesson; its last exercise counts."
    : `Your task: “${task.title}”.`;
}

/** Stands above every screen while an assignment is open: what to do here, and the way on. */
class TaskBar extends Part {
  host!: Host;
  @property({ attribute: false }) assignment!: Assignment;
  /** The place in the assignment of the task on show, or −1. */
  @property({ attribute: false }) index = -1;

  constructor() {
    super();
    followWork(this);
  }

  protected override render(): TemplateResult {
    const { host, assignment } = this;
    const standings = standingsIn(assignment);
    const current = standings[this.index];
    const next = nextTask(standings, current);
    const showList = () => void host.go({ mode: "assignment" });
    const onward = next
      ? button("Next task →", () => openTask(host, next), true, "primary")
      : button(session?.state === "working" ? "All done →" : "Hand in →", showList, true, "primary");
    return html`<nav aria-label="Assignment">
      <button class="quiet to-list" @click=${showList}>${icon("back")}Your tasks</button>
      <span class="count">${pips(standings)} ${countDone(standings)} of ${standings.length} done</span>
      <p role="status" class=${current?.done ? "done" : ""}>
        ${current ? demand(current) : "This is not one of your tasks."}
      </p>
      ${session && session.state !== "working" ? button("Score not sent", showList, true, "unsent") : nothing}
      ${current && !current.done ? nothing : onward}
    </nav>`;
  }
}

define("squarely-task-bar", TaskBar, css);
