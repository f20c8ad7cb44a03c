/**
 * What a learning system keeps for us between visits, in at most 4,096 characters: `squarely1:`, and then JSON,
 * deflated and in base64, since systems differ in what they do to quotes, line ends and other scripts.
 */
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { entriesOf, fieldsOf, filledSections, workIn, type Entry, type Work } from "../model/work";
import { isDraft } from "../storage/drafts";

const VERSION = 1;
/** One character is left for `nudged`. */
const LIMIT = 4095;

export interface Suspended {
  /** The stars of each task, by its key. They are always kept, so moves that do not fit cost no mark. */
  stars: Map<string, number>;
  work: Work;
  /** The scene that the student was at, as a link's fragment. */
  place?: string;
}

function encode({ stars, work, place }: Suspended): string {
  const bytes = deflateSync(
    strToU8(JSON.stringify({ stars: Object.fromEntries(stars), work: filledSections(work), place })),
    {
      level: 9,
    },
  );
  return `squarely${VERSION}:${btoa(strFromU8(bytes, true))}`;
}

/** Another text that is read in the same way. */
export const nudged = (text: string): string => `${text}:`;

/**
 * If not everything fits, it keeps the stars, then as many results as it can, then the place, then the drafts, and last
 * the lists of earlier drafts. `leftOut` has the results and drafts that found no room.
 */
export function writeSuspended(all: Suspended): { text: string; leftOut: Entry[] } {
  const whole = encode(all);
  if (whole.length <= LIMIT) return { text: whole, leftOut: [] };
  let kept: Suspended = { stars: all.stars, work: workIn() };
  const keepIfItFits = (more: Partial<Suspended>) => {
    const fits = encode({ ...kept, ...more }).length <= LIMIT;
    if (fits) kept = { ...kept, ...more };
    return fits;
  };
  const keep = ({ section, id, text }: Entry) => {
    const work = workIn(kept.work);
    work[section][id] = text;
    if (section === "drafts" && all.work.edited[id]) work.edited[id] = all.work.edited[id];
    return keepIfItFits({ work });
  };
  const entries = entriesOf(all.work).toSorted((a, b) => a.text.length - b.text.length);
  const results = entries.filter(({ section }) => section !== "drafts" && section !== "edited");
  const texts = entries.filter(({ section }) => section === "drafts");
  const leftOut = results.filter((entry) => !keep(entry));
  keepIfItFits({ place: all.place });
  leftOut.push(...texts.filter((entry) => isDraft(entry.id) && !keep(entry)));
  texts.filter(({ id }) => !isDraft(id)).forEach(keep);
  return { text: encode(kept), leftOut };
}

export const isNewer = (text: string): boolean => Number(/^squarely(\d+):/.exec(text)?.[1]) > VERSION;

function decode(text: string): Record<string, unknown> {
  const [start, base64 = ""] = text.split(":");
  if (start !== `squarely${VERSION}`) return {};
  try {
    // A system that stores form data as it comes turns each + into a space.
    return fieldsOf(JSON.parse(strFromU8(inflateSync(strToU8(atob(base64.replaceAll(" ", "+")), true)))));
  } catch {
    return {};
  }
}

/** Text that is damaged, or not ours, gives nothing. */
export function readSuspended(text: string): Suspended {
  const { stars, work, place } = decode(text);
  const counts = Object.entries(fieldsOf(stars)).filter(
    ([, count]) => count === 1 || count === 2 || count === 3,
  );
  return {
    stars: new Map(counts as [string, number][]),
    work: workIn(work),
    place: typeof place === "string" ? place : undefined,
  };
}
