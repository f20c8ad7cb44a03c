/**
 * What one person has played and written, as plain data; docs/assignment-formats.md has the format. It holds moves and
 * never scores, so that the core can judge them again.
 */

export const SECTIONS = ["levels", "games", "wins", "lessons", "goals", "drafts", "edited"] as const;

export type Section = (typeof SECTIONS)[number];

/** Texts by section and id. A text may be damaged or forged, so check it before use. */
export type Work = Record<Section, Record<string, string>>;

export type Fields = Record<string, unknown>;

export function fieldsOf(value: unknown): Fields {
  return value && typeof value === "object" && !Array.isArray(value) ? (value as Fields) : {};
}

/** The value in a text of JSON, or undefined if the text is damaged. */
export function parsed(text: string | null | undefined): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}

/** It has no prototype, so that an id such as "constructor" finds nothing. */
function textsOf(value: unknown): Record<string, string> {
  const entries = Object.entries(fieldsOf(value)).filter(([, text]) => typeof text === "string");
  return Object.assign(Object.create(null), Object.fromEntries(entries));
}

/** A copy of the sections of a record, or of a file that is laid out like one. Anything else in it is left out. */
export function workIn(record?: unknown): Work {
  return Object.fromEntries(SECTIONS.map((section) => [section, textsOf(fieldsOf(record)[section])])) as Work;
}

/** The sections that hold anything, for writing. */
export function filledSections(work: Work): Partial<Work> {
  return Object.fromEntries(Object.entries(work).filter(([, texts]) => Object.keys(texts).length));
}

export const isEmpty = (work: Work): boolean => !Object.keys(filledSections(work)).length;

export interface Entry {
  section: Section;
  id: string;
  text: string;
}

export function entriesOf(work: Work): Entry[] {
  return SECTIONS.flatMap((section) =>
    Object.entries(work[section]).map(([id, text]) => ({ section, id, text })),
  );
}
