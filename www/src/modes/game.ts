/** What both kinds of game show alike. */
import { html, nothing, type TemplateResult } from "lit";
import type { Host, OwnTask } from "../model/host";
import { iconButton } from "../parts/buttons";
import { dialog } from "../parts/dialog";
import { fullScreenButton } from "../parts/full-screen";
import { addStyles } from "../parts/part";
import { calmScreen, trayButton, type ScreenParts } from "../screen/screen";
import css from "./game.css";
import type { Mode } from "./mode";

addStyles(css);

type Move = [make: () => unknown, possible: boolean];

export function moveButtons(undo: Move, redo: Move, restart: Move): TemplateResult {
  return html`<div class="moves some-controls">
    ${iconButton("undo", "Undo", ...undo)} ${iconButton("redo", "Redo", ...redo)}
    ${iconButton("restart", "Restart", ...restart)} ${fullScreenButton("minimal-only")}
  </div>`;
}

/** The calm screen of a game. Once the game is over, all of it is the result. */
export function gameScreen(parts: ScreenParts, isOver: boolean): TemplateResult {
  return html`<div
    class="game"
    role=${isOver ? "region" : nothing}
    aria-label=${isOver ? "Result" : nothing}
    tabindex="-1"
  >
    ${calmScreen(parts)}
  </div>`;
}

/** The buttons that lead on from a result, the main one first. While it is `held` they do nothing. */
export function wayButtons(ways: Way[], held: boolean): TemplateResult {
  const each = ([label, go, kind]: Way, index: number) =>
    trayButton(label, go, `${index ? "quiet" : "primary"} resting ${kind ?? ""}`, !held);
  const [main, ...others] = ways.map(each);
  // The main button stands where the game's own did, under the thumb.
  return html`<div class="tray-row">${others}</div>
    <div class="tray-row">${main}</div>`;
}

/** Closes the menu in which an event happened, so that the visitor sees the board. */
export const closeMenu = ({ target }: Event): void => (target as Element).closest("dialog")?.close();

/** A button of the menu whose effect is on the screen behind it. */
export function menuButton(label: string, act: () => void, kind = ""): TemplateResult {
  return html`<button class=${kind} @click=${(event: Event) => (closeMenu(event), act())}>${label}</button>`;
}

export const toolsButton = (shown: boolean, show: (shown: boolean) => void): TemplateResult =>
  menuButton(`${shown ? "Hide" : "Show"} legend and zoom`, () => show(!shown));

/** Shown under a game that went on from moves which came with the scene. */
export const borrowedNote = (): TemplateResult =>
  html`<span class="borrowed full-only"
    >This game began in a link, so it is not added to your progress. Restart to play your own.</span
  >`;

/** A way to go on. An embed with fewer controls hides those of the kind "full-only". */
export type Way = [label: string, go: () => void, kind?: "full-only"];

/** While an assignment is open, a finished game leads back to its list, and not on to the next game. */
export function wayBack(host: Host): Way | undefined {
  return host.scene.assignment
    ? ["Back to your tasks", () => void host.go({ mode: "assignment" })]
    : undefined;
}

/** Heads the result of a game that is a task. A poor game after a good one keeps its ordinary heading. */
export function taskHeading(task: OwnTask | undefined, stars: number): string | undefined {
  if (task && stars >= task.needs) return "Your task is done";
  return task && !task.done
    ? `Your task needs ${task.needs} ${task.needs > 1 ? "stars" : "star"}`
    : undefined;
}

/** The name of the notes on the game that a teacher is replaying. */
export const REPLAYED = "hand-in";

/** The student who made these moves, if they come from a hand-in. */
export function authorOf(host: Host, moves?: string): string | undefined {
  const { author, played } = host.notes(REPLAYED);
  return author && played === moves ? String(author) : undefined;
}

export const sharedHeading = (author?: string): string => (author ? `${author}’s game` : "A shared game");

/** Shares what `host.wholeScene` holds. `about` says what the friend gets. */
export function challengeDialog(
  mode: Mode,
  host: Host,
  close: () => void,
  about = "This replays your game and invites the reader to beat it.",
): TemplateResult {
  const linked = (mode.getRootNode() as ShadowRoot).host.hasAttribute("link");
  const body = html`<p>${about}</p>
    <squarely-share .host=${host} .linked=${linked}></squarely-share>`;
  return dialog("Challenge a friend", body, close);
}
