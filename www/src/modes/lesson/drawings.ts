/** The arguments that lessons draw over a picture, by the names in a page's `draw` and `reveal` settings. */
import { COLUMN_DRAWINGS } from "./draw-columns";
import { GROWING_DRAWINGS } from "./draw-growing";
import { SHELF_DRAWINGS } from "./draw-shelves";
import { STAIRCASE_DRAWINGS } from "./draw-staircase";
import type { Drawing } from "./ink";
import type { Page } from "./content";

export const DRAWINGS: Record<string, Drawing> = {
  ...SHELF_DRAWINGS,
  ...COLUMN_DRAWINGS,
  ...GROWING_DRAWINGS,
  ...STAIRCASE_DRAWINGS,
};

export function drawingsOf({ list }: Page, explained: boolean): Drawing[] {
  return [...list("draw"), ...(explained ? list("reveal") : [])].map((name) => DRAWINGS[name]!);
}
