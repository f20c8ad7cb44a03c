/** The characters. Every packer is violet, like the room that it reserves, and the adversary is dark. */
import { html, svg, type SVGTemplateResult, type TemplateResult } from "lit";
import type { FaceId, Mood } from "./drawing";

interface Character {
  name: string;
  body: SVGTemplateResult;
  /** Where the middle of the face is, on a grid of 64 by 64. */
  at: [number, number];
}

const CAST: Record<FaceId, Character> = {
  imp: {
    name: "The Imp",
    body: svg`<path class="body" d="M13 22 9 3l16 13h14L55 3l-4 19 2 32q0 7-7 7H18q-7 0-7-7z" />`,
    at: [32, 38],
  },
  greedy: {
    name: "Greedy",
    body: svg`<path class="body" d="M32 11c17 0 28 16 28 33 0 13-10 17-28 17S4 57 4 44c0-17 11-33 28-33z" />
      <path class="mark" d="M32 11q-1-6 5-8M32 11q-3-4-8-4" />
      <path class="shade" d="M8 43a4 3 0 1 0 8 0 4 3 0 1 0-8 0M48 43a4 3 0 1 0 8 0 4 3 0 1 0-8 0" />`,
    at: [32, 37],
  },
  brick: {
    name: "Brick",
    body: svg`<rect class="body" x="3" y="20" width="58" height="41" rx="5" />
      <path class="shade" d="M17 18a15 13 0 0 1 30 0h5v5H12v-5z" />`,
    at: [32, 40],
  },
  stairs: {
    name: "Stairs",
    body: svg`<path class="body" d="M4 61V5h19v12h20v21h17v23z" /><path class="mark" d="M4 33h4M40 33h3" />`,
    at: [24, 37],
  },
  shelf: {
    name: "Shelf",
    body: svg`<path class="shade" d="M9 8h14v15H9zM25 13h10v10H25zM37 16h7v7h-7z" />
      <path class="body" d="M2 23h60v32h-6v6h-7v-6H15v6H8v-6H2z" />`,
    at: [32, 38],
  },
  lefty: {
    name: "Lefty",
    body: svg`<path class="body" d="M5 61V6c30 2 53 24 55 55z" />`,
    at: [26, 40],
  },
};

const MOUTHS: Record<Mood, SVGTemplateResult> = {
  calm: svg`<path class="mouth" d="M-5 8q5 4 10 0" />`,
  smug: svg`<path class="mouth teeth" d="M-9 6q9 3 18-2-1 10-9 10t-9-8z" /><path class="mouth" d="m-14-13 10 4m18-4L4-9" />`,
  shocked: svg`<ellipse class="pupil gasp" cy="11" rx="3.5" ry="4.5" /><path class="mouth" d="m-13-12 8-3m18 3-8-3" />`,
};

export function face(id: FaceId, mood: Mood = "calm"): TemplateResult {
  const { name, body, at } = CAST[id];
  const eye = (x: number) => svg`<circle class="eye" cx=${x} cy="-4" r=${mood === "shocked" ? 6.5 : 5.5} />
    <circle class="pupil" cx=${x + 1} cy="-3" r=${mood === "shocked" ? 1.8 : 2.7} />`;
  return html`<svg class="face ${id} looks-${mood}" viewBox="0 0 64 64" role="img" aria-label=${name}>
    ${body}
    <g transform="translate(${at[0]} ${at[1]})">
      <g class="eyes">${eye(-8)}${eye(8)}</g>
      ${MOUTHS[mood]}
    </g>
  </svg>`;
}
