/**
 * The code that someone is writing, in the sections `drafts` and `edited` of their work. docs/code.md has the format.
 *
 * They have a draft for each task of an assignment, and one for everything else. Their changes to code that came with a
 * scene are kept apart, under that code, so that a link never replaces a draft.
 */
import { STARTERS } from "../gauntlet/starters";
import type { ContainerKind } from "../gauntlet/types";
import { parsed, type Work } from "../model/work";

/** How many replaced drafts are kept, and how many changed copies of code from outside. Loading a file may add more. */
const MOST_KEPT = 10;

/** Where a text is kept: under the id of a draft, or under the code from outside that it was made from. */
export type Slot = { id: string } | { given: string };

export const OWN_DRAFT = "own";
export const draftOfGoal = (goal: string): string => `goal.${goal}`;
export const isDraft = (id: string): boolean => id === OWN_DRAFT || id.startsWith(draftOfGoal(""));

type Copy = [given: string, changed: string];

const isText = (value: unknown) => typeof value === "string";
const isCopy = (value: unknown): value is Copy =>
  Array.isArray(value) && isText(value[0]) && isText(value[1]);

function listIn(work: Work, id: string): unknown[] {
  const list = parsed(work.drafts[id]);
  return Array.isArray(list) ? list : [];
}

/** A list that has grown past the limit by loading stays that long. */
function putList(
  work: Work,
  id: string,
  list: unknown[],
  most = Math.max(MOST_KEPT, listIn(work, id).length),
): void {
  if (list.length) work.drafts[id] = JSON.stringify(list.slice(0, most));
}

const copiesIn = (work: Work) => listIn(work, "changes").filter(isCopy);

/** Drafts that something else has replaced, the latest first. */
export const earlierDrafts = (work: Work): string[] => listIn(work, "earlier").filter(isText);

export const starterWith = (text: string) => STARTERS.find(({ source }) => source === text);

export const holdsWork = (text: string | undefined): text is string => !!text?.trim() && !starterWith(text);

export function readDraft(work: Work, slot: Slot): string | undefined {
  return "id" in slot ? work.drafts[slot.id] : copiesIn(work).find(([given]) => given === slot.given)?.[1];
}

/** `base` is what the editor last found in the slot. Anything else there comes from another tab, and is set aside. */
export function writeDraft(
  work: Work,
  slot: Slot,
  text: string,
  base: string | undefined,
  time: number,
): void {
  const found = readDraft(work, slot);
  if (found !== base && found !== text) setAside(work, found);
  if ("id" in slot) [work.drafts[slot.id], work.edited[slot.id]] = [text, String(time)];
  else
    putList(work, "changes", [
      [slot.given, text],
      ...copiesIn(work).filter(([given]) => given !== slot.given),
    ]);
}

/** Call it before a text is replaced. */
export function setAside(work: Work, text: string | undefined): void {
  if (holdsWork(text)) putList(work, "earlier", [...new Set([text, ...earlierDrafts(work)])]);
}

/** Every text that someone has written. */
export function textsIn(work: Work): Set<string> {
  const drafts = Object.entries(work.drafts).flatMap(([id, text]) => (isDraft(id) ? [text] : []));
  return new Set(
    [...drafts, ...earlierDrafts(work), ...copiesIn(work).map(([, text]) => text)].filter(holdsWork),
  );
}

/**
 * Adds the drafts of `other`, and further texts that would be lost. Of two for one task, the one that was edited later
 * stays in the editor. No text is dropped: the rest join the earlier drafts.
 */
export function mergeDrafts(work: Work, other: Work, more: string[]): void {
  const all = [...textsIn(work), ...textsIn(other), ...more];
  for (const [id, text] of Object.entries(other.drafts)) {
    const isLater = isDraft(id) && Number(other.edited[id] ?? 0) >= Number(work.edited[id] ?? 0);
    if (id === "earlier" || id === "changes" || (id in work.drafts && !isLater)) continue;
    work.drafts[id] = text;
    if (other.edited[id]) work.edited[id] = other.edited[id];
  }
  const own = copiesIn(work);
  const added = copiesIn(other).filter(([given]) => !own.some(([known]) => known === given));
  putList(work, "changes", [...own, ...added], Infinity);
  const placed = textsIn(work);
  putList(
    work,
    "earlier",
    [...new Set([...all.filter((text) => !placed.has(text)), ...earlierDrafts(work)])],
    Infinity,
  );
}

/** The kind of container that was last chosen. */
export function readContainer({ drafts: { container } }: Work): ContainerKind | undefined {
  return container === "fixed" || container === "growing" ? container : undefined;
}
