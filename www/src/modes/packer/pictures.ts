/** The stages: the player's container, and beside it the rival's or the best packing. */
import { html, nothing, type TemplateResult } from "lit";
import type { Aim } from "../../core";
import type { Beside, Match } from "../../games/match";
import { boundsAt, type Picture } from "../../model/picture";
import { legendStrip } from "../../stage/legend";
import { marksOf } from "../../stage/marks";
import type { Pen } from "../../stage/pen";
import "../../stage/stage";
import type { Pointing } from "../../stage/stage";
import { brief, percent, rounded } from "../../text/numbers";
import { drawCause, drawGrid } from "./causes";
import { drawGaps, drawPlay } from "./drawing";
import { viewFor } from "./framing";
import { marksFor } from "./marks";
import type { Hand } from "./hand";
import type { Tour } from "./tour";

interface Showing {
  /** Given while the visitor may place a square. */
  hand?: Hand;
  /** Whether the container grows with the aim. */
  previews: boolean;
  /** The position before the last move, whose view is held for a moment. */
  landing?: Match;
  /** Given while the picture is an example from the tour, and not the player's game. */
  tour?: Tour;
  /** Whether the legend and the zoom buttons are shown. */
  tools: boolean;
  point(event: CustomEvent<Pointing>): void;
}

export function pictures(
  match: Match,
  { hand, previews, landing, tour, tools, point }: Showing,
): TemplateResult {
  const { view } = match;
  const beside = match.over && !landing ? match.beside : undefined;
  const aim = previews ? hand?.aim : undefined;
  const overlay = (pen: Pen) => {
    if (landing) drawPlay(pen, landing);
    else if (tour?.tally) drawGrid(pen, match, tour.tally);
    else if (match.over) drawCause(pen, match);
    else if (tour) drawGaps(pen, match);
    else drawPlay(pen, match, hand);
  };
  const marks = marksFor(match, hand, tour);
  const room = tour && !match.over ? undefined : viewFor(landing ?? match);
  return html`<div class="pictures ${beside ? "pair" : ""}">
      <div class="one">
        ${beside ? caption(tour ? "Forced" : "You", match.picture, match.isStream ? view.density.approx : undefined) : nothing}
        <squarely-stage
          data-caption=${match.beside ? "You" : nothing}
          drags=${hand ? "all" : "camera"}
          .label=${`Your container: side ${brief(view.container)}, ${percent(view.density.approx)} full.`}
          .picture=${withAim(match.picture, aim)}
          .compact=${!!beside}
          .bare=${!tools}
          .legend=${!beside}
          .marks=${marks}
          .minimumView=${room}
          .inspect=${hand ? undefined : (index: number) => match.squares[index]}
          .overlay=${overlay}
          @point=${hand && !landing ? point : nothing}
        ></squarely-stage>
        ${beside && match.isStream ? leftOut(match.picture) : nothing}
      </div>
      ${
        beside
          ? html`<div class="one">
              ${caption(beside.name, beside.picture, beside.frame?.density.approx)}
              <squarely-stage
                compact
                bare
                .legend=${false}
                data-caption=${beside.name}
                .label=${labelOf(beside)}
                .picture=${beside.picture}
                .minimumView=${room}
              ></squarely-stage>
              ${match.isStream ? leftOut(beside.picture) : nothing}
            </div>`
          : nothing
      }
    </div>
    ${beside && tools ? legendStrip([...marksOf(beside.picture), ...marks]) : nothing}`;
}

/** The rival's container, small and in a corner, while a stream is played. At the end it moves beside the player's. */
export function rivalPicture(match: Match): unknown {
  const { beside, over } = match;
  if (!beside || over) return nothing;
  return html`<div class="beside">
    <squarely-stage
      bare
      compact
      data-caption=${beside.name}
      .picture=${beside.picture}
      .paper=${{ view: viewFor(match) }}
      .label=${labelOf(beside)}
    ></squarely-stage>
  </div>`;
}

/** The container itself grows with the aim, so there is only ever one, and it is the strongest line. */
function withAim(picture: Picture, aim?: Aim): Picture {
  if (!aim || aim.fault || aim.container === picture.side) return picture;
  return { ...picture, side: aim.container, sideLabel: rounded(aim.container) };
}

function labelOf({ name, frame }: Beside): string {
  return frame ? `${name}, with the same squares` : "The best packing of the same squares";
}

function caption(name: string, { side }: Picture, density?: number): TemplateResult {
  return html`<p class="name">
    ${name} <b>${density === undefined ? `side ${rounded(side)}` : `${percent(density)} full`}</b>
  </p>`;
}

/** The squares that a container did not get, small but to one scale. */
function leftOut({ squares, count }: Picture): TemplateResult {
  const all = Array.from({ length: count }, (_, index) => boundsAt(squares, index));
  const sides = all.filter(({ x }) => Number.isNaN(x)).map(({ width }) => width);
  return html`<div class="left-out" role="img" aria-label="Left out: sides ${sides.join(", ")}">
    <span class="hint">Left out</span>${sides.map((side) => html`<i .style=${`--side:${side}`}></i>`)}
  </div>`;
}
