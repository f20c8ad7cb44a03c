/** The values that a page's control can take. The one that the reader has chosen is a link's `moves`. */
import { sliderHolds, sliderStops, type SliderStop } from "../../core";
import type { Page } from "./content";
import { solves } from "./experiment";

/** The end of the handle on a page that asks for a count. */
export const MOST_COUNTED = 40;

const knownStops = new Map<Page, SliderStop[]>();

export function stopsOf(page: Page): SliderStop[] {
  const [, above = "", upTo = "", first = ""] = page.rows("slider")[0]!;
  if (!knownStops.has(page)) knownStops.set(page, sliderStops(page.settings.algorithm!, above, upTo, first));
  return knownStops.get(page)!;
}

/** The input that a page opens with. */
export function firstInput({ rows, settings }: Page): string {
  return settings.start ?? rows("slider")[0]?.[3] ?? rows("option")[0]?.[1] ?? "";
}

/** Whether the page has a control that can show this input. */
export function accepts({ kind, rows }: Page, input: string): boolean {
  if (kind === "build" || kind === "count") return true;
  const [, above, upTo] = rows("slider")[0] ?? [];
  if (above) return sliderHolds(above, upTo!, input);
  return rows("option").some((row) => row[1] === input) || rows("spot").some((row) => row[0] === input);
}

/** The input that answers the page's question, where an input does. */
export function solution(page: Page): string | undefined {
  if (page.kind === "stop") return undefined;
  const spots = page.rows("spot").map(([name]) => name);
  return page.settings.show ?? spots.find((name) => solves(page, name));
}
