/** A class's marks on the page. Every name is the student's own text, and is shown as text. */
import { html, nothing, type TemplateResult } from "lit";
import { countDone, type Assignment, type SetTask, type Standing } from "../assignments/assignment";
import type { Row } from "./marks";
import { iconButton } from "../parts/buttons";
import { verdictOn } from "../assignments/task";
import { starRow } from "../parts/stars";
import { starCount } from "../classroom/own-work";

type Replay = (row: Row, standing: Standing) => void;

function heading({ task, needs }: SetTask): TemplateResult {
  return html`<th scope="col">
    <b>${task.label}</b> ${task.title}
    ${task.starred ? html`<small>needs ${starCount(needs)}</small>` : nothing}
  </th>`;
}

function resultIn({ task, moves, verdict }: Standing): string {
  if (!verdict) return moves ? "Not run yet" : "Not tried";
  return !verdict.illegal ? verdict.result : task.section === "goals" ? "Has a fault" : "Illegal moves";
}

function cell(row: Row, standing: Standing, replay: Replay): TemplateResult {
  const { task, moves, verdict, stars, done } = standing;
  const content = html`<span>${done ? "✓ " : ""}${task.starred && verdict ? starRow(stars) : nothing}</span>
    <small>${resultIn(standing)}</small>`;
  // Code with a fault can be shown, but moves that cannot be played cannot.
  const canReplay = moves && !verdictOn(task, moves).illegal;
  return html`<td class=${done ? "done" : ""}>
    ${canReplay ? html`<button title="Show these moves" @click=${() => replay(row, standing)}>${content}</button>` : content}
  </td>`;
}

export function marksTable(
  { tasks }: Assignment,
  rows: Row[],
  replay: Replay,
  remove: (row: Row) => void,
): TemplateResult {
  const hasUploaders = rows.some(({ paper }) => paper.uploader);
  const lead = hasUploaders ? 3 : 2;
  const line = (row: Row) =>
    html`<tr>
        <th scope="row">
          <b translate="no"><bdi>${row.name}</bdi></b>
          <small translate="no" title=${row.file}
            ><bdi>${row.paper.uploader ? row.file.split("/").at(-1) : row.file}</bdi></small
          >
        </th>
        ${hasUploaders ? html`<td translate="no"><bdi>${row.paper.uploader?.name}</bdi></td>` : nothing}
        <td><b>${countDone(row.standings)} of ${tasks.length}</b></td>
        ${row.standings.map((standing) => cell(row, standing, replay))}
        <td class="remove screen-only">${iconButton("close", `Remove ${row.file}`, () => remove(row))}</td>
      </tr>
      ${
        row.notes.length
          ? html`<tr class="remarks">
              <td colspan=${lead + tasks.length + 1}>${row.notes.map((note) => html`<p>${note}</p>`)}</td>
            </tr>`
          : nothing
      }`;
  const doneBy = (index: number) => rows.filter(({ standings }) => standings[index]!.done).length;
  return html`<div class="scrolls" role="region" aria-label="Marks" tabindex="0">
    <table>
      <thead>
        <tr>
          <th scope="col"><b>Student</b></th>
          ${hasUploaders ? html`<th scope="col"><b>Submitted by</b></th>` : nothing}
          <th scope="col"><b>Done</b></th>
          ${tasks.map(heading)}
          <td class="remove screen-only"></td>
        </tr>
      </thead>
      <tbody>
        ${rows.map(line)}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" colspan=${lead}>Done by</th>
          ${tasks.map((_, index) => html`<td>${doneBy(index)} of ${rows.length}</td>`)}
        </tr>
      </tfoot>
    </table>
  </div>`;
}
