/** A small drawing of a game, at the moment that sets its score. */
import { html, svg, type TemplateResult } from "lit";
import { reviewLevel, type Level } from "../../core";
import { boundsAt } from "../../model/picture";
import { Recording } from "../../runs/recording";
import { classColour, PALETTES } from "../../stage/palette";
import { withOpening } from "../../games/campaign";

export function thumbnail(level: Level, moves: string): TemplateResult {
  const recording = Recording.packed(level.algorithm, withOpening(level, moves));
  const step = reviewLevel(level.id, moves)?.step ?? recording.length;
  const { squares, side } = recording.picture(recording.timeline.frame(step));
  const shapes = Array.from({ length: step }, (_, index) => {
    const { x, y, width } = boundsAt(squares, index);
    const colour = classColour(PALETTES.light, recording.inspect(index).sizeClass);
    return Number.isNaN(x)
      ? []
      : svg`<rect x=${x} y=${side - y - width} width=${width} height=${width} fill=${colour} />`;
  });
  recording.free();
  return html`<svg class="thumbnail" viewBox="0 0 ${side} ${side}" aria-hidden="true">${shapes}</svg>`;
}
