/** What both kinds of game show alike. */
import { html, type TemplateResult } from "lit";
import type { Host, OwnTask } from "../model/host";
import { iconButton } from "../parts/buttons";
import { dialog } from "../parts/dialog";
import { fullScreenButton } from "../parts/full-screen";
import type { Mode } from "./mode";

type Move = [make: () => unknown, possible: boolean];

export function moveButtons(undo: Move, redo: Move, restart: Move): TemplateResult {
  return html`<div class="moves some-controls">
    ${iconButton("undo", "Undo", ...undo)} ${iconButton("redo", "Redo", ...redo)}
    ${iconButton("restart", "Restart", ...restart)} ${fullScreenButton("minimal-only")}
  </div>`;
}

/** Shown beside a game that went on from moves which came with the scene. */
export const borrowedNote = (): TemplateResult =>
  html`<p class="hint borrowed full-only">
    The first moves came with this link or page, so this game is not added to your progress. Restart to play
    your own.
  </p>`;

export type Way = [label: string, go: () => void];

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

/** Shares the finished game that `host.wholeScene` holds. */
export function challengeDialog(mode: Mode, host: Host, close: () => void): TemplateResult {
  const linked = (mode.getRootNode() as ShadowRoot).host.hasAttribute("link");
  const body = html`<p>This replays your game and invites the reader to beat it.</p>
    <squarely-share .host=${host} .linked=${linked}></squarely-share>`;
  return dialog("Challenge a friend", body, close);
}
