import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { findTask, taskAt } from "../assignments/catalogue";
import { verdictOn, type Task } from "../assignments/task";
import { hasCodeScript } from "../code-script";
import type { Host } from "../model/host";
import { button } from "../parts/buttons";
import { message } from "../parts/message";
import { define, Part } from "../parts/part";
import { ownWork, resetWork, signOut } from "../storage/owner";
import { progressFile, whereWorkIsKept } from "./keeping";
import { loadWork } from "./loading";
import { offeredGroups, ownName, session } from "./own-work";
import { fileButton } from "./screen";

const earnsStar = (task: Task | undefined, moves?: string) =>
  !!task && !!moves && verdictOn(task, moves).stars > 0;

/** Beat a rival is won on any deal, and against any rival. */
function isWon(task: Task): boolean {
  const { games, wins } = ownWork();
  if (task.scene.level !== "stream") return earnsStar(task, ownWork()[task.section][task.id]);
  return (
    Object.entries(wins).some(([key, moves]) => earnsStar(findTask(key), moves)) ||
    Object.entries(games).some(
      ([id, moves]) => id.startsWith("stream-") && earnsStar(taskAt("games", id), moves),
    )
  );
}

/** Names the student who is working, with the way to hand the computer on. */
export function workingAs(): unknown {
  const name = ownName();
  if (!name || session) return nothing;
  return html`<div class="row wrap spread">
    <span
      >You are working as <b><bdi translate="no">${name}</bdi></b
      >.</span
    >
    ${button("Switch student", signOut)}
  </div>`;
}

/** Saves, loads and resets progress. */
class ProgressTools extends Part {
  host!: Host;
  @state() private confirming = false;

  private reset = async () => {
    const { host } = this;
    const isReset = resetWork();
    await host.restart({ mode: host.scene.assignment ? "assignment" : host.scene.mode });
    const text = isReset
      ? "Your progress was erased."
      : "A newer Squarely stored this progress, so it was left.";
    host.say({ text, note: isReset });
  };

  protected override render(): TemplateResult {
    // The learning system would only send the work back.
    const canReset = session?.state !== "working";
    return html`<p>To go on elsewhere, save your progress here and load it there.</p>
      ${progressFile()}
      <div class="row wrap">
        ${fileButton("Load a file", ([file]) => file && void loadWork(file, this.host))}
        <small
          >Loading your progress or your hand-in adds to the work here, and keeps the better result of each
          task.</small
        >
      </div>
      ${canReset ? this.renderReset() : nothing}`;
  }

  private renderReset(): TemplateResult {
    const ask = (confirming: boolean) => async () => {
      this.confirming = confirming;
      await this.updateComplete;
      // The focus also brings the answers into view.
      this.querySelector<HTMLElement>(".question button:last-of-type")?.focus();
    };
    const question = {
      text: `Erase every star, solved lesson and draft of code ${ownName() ? `of ${ownName()}` : "in this browser’s shared record"}? This cannot be undone.`,
      actions: [
        { label: "Yes, erase", action: () => void this.reset() },
        { label: "No, keep it", action: ask(false) },
      ],
    };
    return html`<div class="row wrap">
        ${button("Reset…", ask(true))} <small>Erase your work, and start afresh.</small>
      </div>
      ${this.confirming ? html`<div class="question">${message(question)}</div>` : nothing}`;
  }
}

define("squarely-progress-tools", ProgressTools);

export function progressTools(host: Host): TemplateResult {
  return html`<squarely-progress-tools class="stack" .host=${host}></squarely-progress-tools>`;
}

/** The body of the header's Progress dialog. */
export function progressDialog(host: Host): TemplateResult {
  const row = ({ title, tasks }: { title: string; tasks: Task[] }) =>
    html`<tr>
      <th scope="row">${title}</th>
      <td>
        <span class="pips" aria-hidden="true"
          >${tasks.map((task) => html`<i class=${isWon(task) ? "done" : ""}></i>`)}</span
        >
      </td>
      <td>${tasks.filter(isWon).length} of ${tasks.length}</td>
    </tr>`;
  return html`<div class="stack">
    ${workingAs()}
    <table>
      ${offeredGroups().map(row)}
    </table>
    <p class="hint">${whereWorkIsKept()}</p>
    ${progressTools(host)}
    ${host.scene.assignment || !hasCodeScript() ? nothing : html`<div>${button("Teachers: set work for a class", () => void host.go({ mode: "teach" }), true, "quiet")}</div>`}
  </div>`;
}
