/** All that waits in the menu, in free play and in a level. */
import { html, nothing, type TemplateResult } from "lit";
import { allAlgorithms } from "../../core";
import type { Attempt } from "../../games/attempt";
import { levelAfter, starsEarned } from "../../games/campaign";
import { wordsOf } from "../../games/level-words";
import { algorithmPicker } from "../../parts/algorithm-picker";
import { fold } from "../../parts/fold";
import { explained } from "../../parts/term";
import { densityReadout, optimumReadout, runDetails, stepSentence } from "../../runs/readouts";
import { percent } from "../../text/numbers";
import { closeMenu, menuButton } from "../game";
import type { LevelActions } from "./actions";
import { typing, type Controls } from "./controls";
import type { Position } from "./position";
import { tally } from "./scores";
import { swings } from "./swings";
import type { Tries } from "./tries";

function details({ recording, frame, optimum }: Position): TemplateResult {
  const body = () =>
    html`${stepSentence(frame)} ${densityReadout(recording, frame)}
      ${optimum ? optimumReadout(frame, optimum) : nothing}
      <div>${runDetails(recording, frame)}</div>`;
  return fold("What the packer did", body);
}

function freePlay({ recording, frame }: Position, actions: LevelActions): TemplateResult {
  const growing = allAlgorithms().filter(({ container }) => container === "growing");
  const lowest = frame.lowestDensity?.approx;
  return html`${lowest ? html`<p class="hint lowest">Emptiest so far: ${percent(lowest)} full.</p>` : nothing}
    <div class="full-only">
      ${algorithmPicker("Opponent", recording.algorithm.id, actions.changeOpponent, growing)}
    </div>`;
}

function aboutLevel({ level }: Attempt, position: Position): TemplateResult {
  const { goal, news = "", swings: hasSwings } = wordsOf(level);
  return html`<p class="goal">
      ${explained(`${goal} Sides go from ${level.smallest} to ${level.largest}. ${news}`)}
    </p>
    ${hasSwings ? swings(position) : nothing}`;
}

/** `tools` is the button for the legend and zoom. */
export function gameMenu(
  controls: Controls,
  position: Position,
  tries: Tries,
  actions: LevelActions,
  tools: unknown,
): TemplateResult {
  const { attempt } = controls.game;
  const after = attempt && levelAfter(attempt.level);
  return html`<div class="stack game-menu">
    ${typing(controls)} ${attempt ? aboutLevel(attempt, position) : freePlay(position, actions)}
    <div class="choices">
      ${menuButton(`All levels ${tally(starsEarned())}`, actions.list, "full-only")}
      ${after ? menuButton("Skip to the next level", () => actions.visit(after), "full-only") : nothing}
      ${attempt ? menuButton("Free play", () => actions.visit(), "full-only") : nothing}
      ${attempt ? menuButton("See how this packer works", actions.meet, "full-only") : nothing} ${tools}
    </div>
    ${attempt ? tries.view(attempt, (moves, event) => (closeMenu(event), actions.putBack(moves))) : nothing}
    <div class="full-only">${details(position)}</div>
  </div>`;
}
