/** The panel beside the picture, in free play and in a level: the goal and the control first, and detail folded. */
import { html, nothing, type TemplateResult } from "lit";
import { allAlgorithms, sideValue, type Mark } from "../../core";
import { algorithmPicker } from "../../parts/algorithm-picker";
import { button } from "../../parts/buttons";
import { fold } from "../../parts/fold";
import { explained } from "../../parts/term";
import { densityReadout, optimumReadout, runDetails, stepSentence } from "../../runs/readouts";
import { borrowedNote } from "../game";
import type { LevelActions } from "./actions";
import type { Attempt } from "./attempt";
import { briefing } from "./briefing";
import { allLevels } from "./campaign";
import { HINT_BUTTONS, hintList } from "./hints";
import { wordsOf } from "./level-words";
import { MOST_PREVIEWED, type Position } from "./position";
import { result } from "./result";
import { tally } from "./scores";
import { swings } from "./swings";
import type { Tries } from "./tries";

export const FREE_GOAL = "Send squares that leave the packer's container as empty as you can.";
const PLOT_TITLES = {
  side: "The container’s side, for each next side",
  density: "How full, for each next side",
  ratio: "The ratio, for each next side",
  refusal: "The area offered, for each next side (top: all fit)",
};

export interface PanelParts {
  position: Position;
  actions: LevelActions;
  control: TemplateResult;
  /** Plots what each next side would lead to. That costs many trial packings, so call it only to show it. */
  plot(title: string, marks: Mark[]): unknown;
}

export interface LevelState {
  attempt: Attempt;
  /** How many hints are shown. */
  hints: number;
  /** This level was the last one left to win. */
  completes: boolean;
  tries: Tries;
}

function details({ recording, frame, optimum }: Position): TemplateResult {
  const body = () =>
    html`${stepSentence(frame)} ${densityReadout(recording, frame)}
      ${optimum ? optimumReadout(frame, optimum) : nothing}
      <div>${runDetails(recording, frame)}</div>`;
  return fold("What the packer did", body);
}

export function freePlayPanel(
  { position, actions, control, plot }: PanelParts,
  earned: number[],
  changeOpponent: (algorithm: string) => void,
): TemplateResult {
  const { algorithm } = position.recording;
  const { step } = position.frame;
  const growing = allAlgorithms().filter(({ container }) => container === "growing");
  const unwon = earned.indexOf(0);
  const hint = () => plot(PLOT_TITLES.density, algorithm.marks);
  return html`
    <div class="row levels full-only">
      ${unwon < 0 ? nothing : button(`Play level ${unwon + 1} →`, () => actions.visit(allLevels()[unwon]), true, "invite")}
      ${button(`All levels ${tally(earned)}`, actions.list, true, "quiet")}
    </div>
    <div class="stack briefing full-only">
      <h2>Free play</h2>
      <p class="prose goal">${explained(FREE_GOAL)}</p>
    </div>
    ${control}
    <div class="full-only">${algorithmPicker("Opponent", algorithm.id, changeOpponent, growing)}</div>
    <div class="full-only">
      ${step && step <= MOST_PREVIEWED ? fold("Hint: try every side at once", hint) : nothing}
      ${details(position)}
    </div>
  `;
}

export function levelPanel(
  { position, actions, control, plot }: PanelParts,
  { attempt, hints, completes, tries }: LevelState,
): TemplateResult {
  const { level, game, settled, watching } = attempt;
  const target: Mark = { value: sideValue(level.stars[2]!), label: "three stars", kind: "cited" };
  const helps = !watching && game.stars < 3;
  return html`
    ${briefing(attempt, actions, helps ? button(HINT_BUTTONS[hints], actions.hint) : nothing)}
    ${settled ? result(attempt, position, completes, actions) : control}
    ${wordsOf(level).swings ? swings(position) : nothing}
    ${attempt.borrowed && !watching ? borrowedNote() : nothing}
    <div class="row wrap offers">
      ${!settled && game.sent > 1 && wordsOf(level).repeats ? button("Repeat to the end", actions.repeat) : nothing}
      ${!settled && game.stars ? button(`Stop here with ${"★".repeat(game.stars)}`, actions.stop) : nothing}
      ${!settled && game.sent ? button("Try again", actions.retry) : nothing}
    </div>
    ${helps ? html`<div class="row links full-only">${button("See how this packer works", actions.meet)}</div>` : nothing}
    ${hintList(level, helps ? hints : 0, () => (settled ? nothing : plot(PLOT_TITLES[level.goal], [target])))}
    ${tries.view(attempt, actions.putBack)}
    <div class="full-only">${details(position)}</div>
  `;
}
