/** Says truthfully where the visitor's work is kept, and offers it as a file. */
import { html, nothing, type TemplateResult } from "lit";
import { fileName } from "../assignments/json-file";
import { writeProgressFile } from "../assignments/progress-file";
import { handover, type Offer } from "../parts/handover";
import { isStoreOfThisFile } from "../storage/browser";
import { currentRecord, ownWork } from "../storage/owner";
import { ownName, session } from "./own-work";

const CAUSES = {
  full: "This browser’s storage is full",
  blocked: "This browser allows no storage here",
  newer: "A newer Squarely has stored its progress in this browser",
};

/** One object for each name, since a new offer would clear the button's status. */
let offer: Offer | undefined;

export function progressFile(): TemplateResult {
  const name = `${fileName(ownName() ?? "", "squarely progress")}.json`;
  const make = () => writeProgressFile(ownWork(), ownName());
  if (offer?.name !== name)
    offer = { name, label: "Save my progress", copyLabel: "Copy it as text", secondary: true, make };
  return handover(offer);
}

/** What is not safe, if anything. */
function danger(): string | undefined {
  const { trouble } = currentRecord();
  const leftOut = session?.state === "working" ? session.leftOut : undefined;
  if (trouble && leftOut?.length !== 0)
    return `${CAUSES[trouble]}, so your latest work is not saved. It is lost when this page closes, unless you save it as a file.`;
  if (!leftOut?.length) return undefined;
  const what = leftOut.some(({ section }) => section === "drafts" || section === "goals")
    ? "Your code is"
    : "Some of your moves are";
  return `${what} too long for the learning system, which keeps only your score for it. To go on in another browser, save a file.`;
}

/** It stays above every screen for as long as it is true. */
export function keepingWarning(): unknown {
  const text = danger();
  if (!text) return nothing;
  return html`<div class="message problem unsaved some-controls screen-only">
    <p role="status">${text}</p>
    ${progressFile()}
  </div>`;
}

/** Empty while the warning is on show. */
export function whereWorkIsKept(): string {
  if (currentRecord().trouble) return "";
  return isStoreOfThisFile()
    ? "Firefox keeps your work with this copy of the file. If you move or rename the file, or download it again, the work will not be there. So open this same copy next time, or save your progress."
    : "Your work is kept in this browser, so you can stop and come back.";
}
