/** The story's pictures that are not packings: the tree of choices, a table of needs, and the open gap. */
import { html, nothing, svg, type TemplateResult } from "lit";
import type { FaceId, Pin } from "../../screen/drawing";
import { face } from "../../screen/faces";
import { share, type Table, type Tree } from "../../story/acts/view";
import { typeset } from "../../text/typeset";

/** The trunk runs to the right through the middle, and each wall is a twig that hangs from it. */
export function tree({ branches, choices, isDue }: Tree): TemplateResult {
  const branch = ({ choices: way, density }: Tree["branches"][number]) => {
    const isWall = way.endsWith("w");
    const fork = 12 + 82 * (way.length - 1);
    const [x, y] = isWall ? [fork + 46, 40] : [fork + 106, 14];
    return svg`<g class=${density === undefined ? "" : "dead"}>
      <path d=${isWall ? `M${fork} 14q0 26 24 26` : `M12 14H${x}`} />
      <rect x=${x - 28} y=${y - 11} width="56" height="22" rx="11" />
      <text x=${x} y=${y + 4.5}>${density === undefined ? (isWall ? "wall" : "middle") : share(density)}</text>
    </g>`;
  };
  const dead = branches.filter(({ density }) => density !== undefined).length;
  const isOnTrunk = choices.length < branches.length - 1 && !choices.endsWith("w");
  return html`<svg
    class="branches ${dead || choices || isDue ? "" : "unreached"}"
    viewBox="0 0 314 54"
    role="img"
    aria-label="${dead} of ${branches.length} branches tried"
  >
    ${branches.map(branch)}
    ${isOnTrunk ? svg`<circle cx=${12 + 82 * choices.length} cy="14" r="7" />` : nothing}
  </svg>`;
}

const STATES = { rising: "Rising…", settled: "Settled", runningAway: "Running away" };

export function table({ columns, rows, needs, entries }: Table): TemplateResult {
  const [width, height] = [columns * Math.SQRT2, rows];
  const entry = ({ heights, need }: Table["entries"][number]) =>
    html`<div>
      <svg viewBox="0 0 ${width} ${height}">
        <rect class="grid" width=${width} height=${height} />
        <path d="M0 ${height}${heights.map((top) => `V${height - top}h${Math.SQRT2}`).join("")}V${height}z" />
      </svg>
      <b>${need > 999 ? "∞" : need}</b>
    </div>`;
  const most = Math.max(...entries.map(({ need }) => need));
  return html`<div
    class="needs ${needs}"
    role="img"
    aria-label="${STATES[needs]}. The largest need shown is ${most}."
  >
    <div
      class="entries"
      .style=${`--across:${entries.length > 12 ? 7 : 4};--down:${entries.length > 12 ? 5 : 3}`}
    >
      ${entries.map(entry)}
    </div>
    <strong>${STATES[needs]}</strong>
  </div>`;
}

/** The pins come in the story's order: the ceiling, and then the two promises. */
export function gap([ceiling, bricks, stairs]: Pin[]): TemplateResult {
  const at = (pin: Pin) => `${(100 * pin.at) / 0.5}%`;
  const stand = (id: FaceId, pin: Pin, why: string) =>
    html`<div class="stand" .style=${`left:${at(pin)}`}>
      ${face(id, id === "imp" ? "smug" : "calm")}<b>${typeset(pin.fraction)}</b><span>${why}</span>
    </div>`;
  return html`<div class="open-gap" .style=${`--from:${at(stairs!)};--to:${at(ceiling!)}`}>
    <div class="line">
      <span class="unknown" aria-hidden="true">?</span>
      ${stand("brick", bricks!, "three losses")} ${stand("stairs", stairs!, "a solved table")}
      ${stand("imp", ceiling!, "21 of 49 cells")}
    </div>
  </div>`;
}

export const confetti = html`<div class="confetti" aria-hidden="true">
  ${Array.from({ length: 22 }, (_, index) => html`<i .style=${`--turn:${index * 137}deg;--far:${24 + ((index * 7) % 30)}cqmin`}></i>`)}
</div>`;
