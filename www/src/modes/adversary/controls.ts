/** Choosing the next move: the handle, its keys, and the fields for typing. */
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Draft } from "../../games/choice";
import type { SendingGame } from "../../games/sending-game";
import { sizeBeside, type Size } from "../../games/size-scale";
import type { KeyPress } from "../../model/keys";
import { button } from "../../parts/buttons";
import { valueOf } from "../../parts/part";
import { handle } from "../../screen/handle";
import { percent } from "../../text/numbers";
import { closeMenu } from "../game";
import { showScore } from "./scores";

const NUDGES: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };
const JUMPS: Record<string, number> = { "[": -1, "]": 1 };
const FIELDS = { side: "Next side", count: "Count", factor: "Factor" };
/** A level with more squares than this has the count on its screen. */
const ONE_BY_ONE = 10;

export interface Controls {
  game: SendingGame;
  edit(change: Partial<Draft>): void;
  send(): void;
}

/** Moves the handle if the key is one of its own, and says whether it was. */
export function handleKey({ game, edit }: Controls, { key, shift }: KeyPress): boolean {
  const { scale, choice, locked, isOver } = game;
  const direction = JUMPS[key] ?? (shift ? undefined : NUDGES[key]);
  if (!direction || locked || isOver) return false;
  const size = sizeBeside(key in JUMPS ? scale.stops : scale.notches, choice.approx, direction);
  if (size) edit({ side: size.text });
  return true;
}

function field({ game, edit, send }: Controls, part: keyof Draft): TemplateResult {
  const enter = (event: KeyboardEvent) => {
    if (event.key !== "Enter" || event.repeat || !game.canSend) return;
    // Otherwise the same press would reach the button that gets the focus back.
    event.preventDefault();
    closeMenu(event);
    send();
  };
  return html`<label class="field ${part}">
    <span>${FIELDS[part]}</span>
    <input
      type=${part === "count" ? "number" : "text"}
      min=${part === "count" ? 1 : nothing}
      autocomplete="off"
      spellcheck="false"
      .value=${live(game.draft[part] ?? "")}
      @input=${(event: Event) => edit({ [part]: valueOf(event) })}
      @keydown=${enter}
    />
  </label>`;
}

/** Whether the count is half of the puzzle, and so belongs on the screen. */
function counts({ attempt, draft }: SendingGame): boolean {
  return (
    !!attempt &&
    (attempt.level.order === "equal" || attempt.level.squares > ONE_BY_ONE || draft.factor !== undefined)
  );
}

/** The handle and Send. `others` are the buttons beside Send. */
export function tray(controls: Controls, others: unknown): TemplateResult {
  const { game, edit, send } = controls;
  const { scale, choice, draft, most } = game;
  const notch = ({ text, note = "", kind }: Size) => ({ text, kind, spoken: `${text} ${note}` });
  const pull = (index: number) => edit({ side: scale.notches[index]!.text });
  const several = counts(game) && most > 1;
  return html`${game.locked ? nothing : handle("Size", scale.notches.map(notch), scale.notchOf(choice.approx), pull)}
    <div class="tray-row">
      ${several && draft.factor !== undefined ? field(controls, "factor") : nothing}
      ${several ? field(controls, "count") : nothing} ${button("Send", send, game.canSend, "primary")}
      ${others}
    </div>`;
}

/** The menu's way to send any side exactly. */
export function typing(controls: Controls): unknown {
  const { game, send } = controls;
  if (game.isOver) return nothing;
  const sendTyped = (event: Event) => game.canSend && (closeMenu(event), send());
  return html`<div class="row typing">
      ${field(controls, "side")} ${game.most > 1 && !counts(game) ? field(controls, "count") : nothing}
      <button aria-disabled=${!game.canSend} @click=${sendTyped}>Send this</button>
    </div>
    ${game.objection ? html`<p class="hint problem" role="alert">${game.objection}</p>` : nothing}`;
}

/** The words under the board: what is in hand, and what is left. */
export function inHand({ attempt, choice, scale, objection, most, next }: SendingGame): TemplateResult {
  if (objection) return html`<span class="fault">${objection}</span>`;
  const { side, count, factor } = choice;
  const note = scale.stops.find(({ text }) => text === side)?.note;
  const rival = attempt?.rival && showScore(attempt.level, attempt.rival);
  return html`${count > 1 ? `${count} squares ${factor ? "from" : "of"} side` : "Side"}
    <b class="side">${side}</b>. ${note}<br />
    ${attempt ? `${most} ${most === 1 ? "square" : "squares"} left.` : nothing}
    ${rival ? html`<span class="rival">To beat: ${rival}.</span>` : nothing}
    ${!attempt && next ? html`<span class="next">If sent: ${percent(next.frame.density.approx)} full.</span>` : nothing}`;
}
