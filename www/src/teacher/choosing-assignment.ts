/** Says which assignment the hand-ins are marked against, and takes the teacher's own. */
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { identityOf, readAssignment, titleOf, type Assignment } from "../assignments/assignment";
import { fileButton } from "../classroom/screen";
import { valueOf } from "../parts/part";
import type { Desk } from "./desk";
import { differences, NOT_OWN } from "./marks";
import { assignmentInFile, assignmentInLink } from "./own-assignment";

export interface Candidate {
  assignment: Assignment;
  text: string;
  count: number;
}

export const handIns = (count: number): string => `${count} ${count === 1 ? "hand-in" : "hand-ins"}`;

/** The teacher's own assignment first, and then those that the hand-ins name, the commonest first. */
export function candidatesOn({ pile, own }: Desk): Candidate[] {
  const named = pile.assignments();
  if (!own || !named.length) return named;
  const first = named.find(({ text }) => text === own) ?? {
    assignment: readAssignment(own),
    text: own,
    count: 0,
  };
  return [first, ...named.filter((other) => other !== first)];
}

interface Actions {
  choose(text: string): void;
  /** Takes the teacher's own assignment, or shows why it could not be read. */
  takeOwn(read: () => Promise<string>): void;
}

export function assignmentChoice(
  desk: Desk,
  marked: Candidate,
  { choose, takeOwn }: Actions,
): TemplateResult {
  const fromFile = ([file]: File[]) =>
    file &&
    takeOwn(async () =>
      identityOf(
        await assignmentInFile({ file: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }),
      ),
    );
  const fromLink = (link: string) =>
    takeOwn(async () => {
      const assignment = assignmentInLink(link);
      if (!assignment) throw new Error("That is not the link of an assignment.");
      return identityOf(assignment);
    });
  const option = ({ assignment, text, count }: Candidate) =>
    html`<label class="row tick">
      <input
        type="radio"
        name="assignment"
        .checked=${live(text === marked.text)}
        @change=${() => choose(text)}
      />
      <span>
        <bdi translate="no">${titleOf(assignment)}</bdi>
        (${text === desk.own ? "your own, " : ""}${handIns(count)})
        ${text !== marked.text && assignment.title === marked.assignment.title ? html`<small>In this version, ${differences(assignment, marked.assignment)}.</small>` : nothing}
      </span>
    </label>`;
  const candidates = candidatesOn(desk);
  return html`${
    marked.text === desk.own
      ? html`<p class="hint">These marks follow your own assignment.</p>`
      : html`<div class="message note screen-only">
          <p>${NOT_OWN} Give your own, as you gave it out.</p>
          ${fileButton("Choose its file", fromFile)}
          <input
            aria-label="Your assignment’s link"
            placeholder="Or paste its link"
            @change=${(event: Event) => fromLink(valueOf(event))}
          />
        </div>`
  }
  ${
    candidates.length > 1
      ? html`<div role="radiogroup" aria-label="Assignment to mark">
          <p>These hand-ins were not all made for one assignment. Which one are you marking?</p>
          ${candidates.map(option)}
        </div>`
      : nothing
  }`;
}
