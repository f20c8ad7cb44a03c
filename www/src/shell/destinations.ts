/** Where a visitor can go: four destinations, of which two hold several modes. */
import { html, type TemplateResult } from "lit";
import { offeredModes } from "../code-script";
import type { ModeId } from "../model/scene";

export interface Destination {
  title: string;
  modes: ModeId[];
}

export const DESTINATIONS: Destination[] = [
  { title: "Story", modes: ["story"] },
  { title: "Play", modes: ["puzzle", "adversary", "packer"] },
  { title: "Learn", modes: ["lesson"] },
  { title: "Lab", modes: ["watch", "compare", "code"] },
];

const ABOUT: Partial<Record<ModeId, string>> = {
  story: "Go from the first square to an open problem.",
  puzzle: "Find the order that beats a packer.",
  adversary: "Choose the sizes, in levels or freely.",
  packer: "Place the squares yourself.",
  lesson: "Work through the proofs.",
  watch: "Follow one algorithm, step by step.",
  compare: "Give several the same squares.",
  code: "Write a packer of your own.",
};

/** A button for each of these modes that the page offers. */
export function modeChoices(
  modes: ModeId[],
  current: ModeId,
  choose: (mode: ModeId) => void,
): TemplateResult {
  const titles = offeredModes(current);
  const choice = (mode: ModeId) =>
    html`<div>
      <button aria-current=${mode === current} @click=${() => choose(mode)}>${titles[mode]}</button>
      <small>${ABOUT[mode]}</small>
    </div>`;
  return html`<div class="choices described">${modes.filter((mode) => mode in titles).map(choice)}</div>`;
}
