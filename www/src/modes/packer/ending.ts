/** The words and buttons of a finished game: how well it went, why it ended, and what to do next. */
import { html, nothing, type TemplateResult } from "lit";
import { findAlgorithm } from "../../core";
import type { Match, Setup } from "../../games/match";
import type { OwnTask } from "../../model/host";
import { typeset } from "../../text/typeset";
import { starRow } from "../../parts/stars";
import { sharedHeading, taskHeading, type Way } from "../game";
import { onward } from "./choices";
import { GAMES, headlineOf, resultOf, sentenceOf } from "./words";

export interface EndingActions {
  wayBack?: Way;
  task?: OwnTask;
  /** Who played the shared game, if it comes from a hand-in. */
  author?: string;
  undo(): void;
  restart(): void;
  start(setup: Setup): void;
  explain(): void;
  replay(): void;
  share(): void;
}

export function verdict(match: Match, shared: boolean, { task, author }: EndingActions): TemplateResult {
  const { stars } = match.view.ending!;
  return html`<h2>
      ${starRow(stars)} ${shared ? sharedHeading(author) : (taskHeading(task, stars) ?? headlineOf(match))}
    </h2>
    ${typeset(sentenceOf(match))}`;
}

/** The buttons under a result, the main one first. */
export function waysOn(match: Match, shared: boolean, actions: EndingActions): Way[] {
  const { task } = actions;
  // The answer shows the best play, so a task must be done first.
  const question = (!task || task.done) && GAMES[match.setup.level]!.question;
  return [...nextSteps(match, shared, actions), ...(question ? [[question, actions.explain] as Way] : [])];
}

/** The most fitting first: on to something new after a success, and back to the mistake after a slip. */
function nextSteps({ setup, view }: Match, shared: boolean, actions: EndingActions): Way[] {
  const { stars, won, cause } = view.ending!;
  const [label, following] = onward(setup);
  const next: Way = actions.wayBack ?? [label, () => actions.start(following), "full-only"];
  const share: Way = ["Challenge a friend", actions.share, "full-only"];
  const again = (words: string): Way => [words, actions.restart];
  if (shared)
    return [
      again(stars === 3 && !won ? "Try to match it" : "Try to beat it"),
      ["Replay", actions.replay],
      next,
    ];
  if (won && !actions.wayBack && cause.kind === "exhausted" && cause.unbeaten) {
    const face = () => actions.start({ ...setup, algorithm: cause.unbeaten });
    return [
      [`Next: face ${findAlgorithm(cause.unbeaten).name}`, face, "full-only"],
      again("Play again"),
      share,
      next,
    ];
  }
  if (stars >= (actions.task?.needs ?? 3)) return [next, again("Play again"), share];
  if (cause.kind === "slipped") return [["Take it back", actions.undo], again("Try again"), share];
  return [again("Try again"), share, next];
}

/** How the game stands against a shared one, and against the visitor's own best. */
export function recordsView(match: Match, challenge?: Match, best?: Match): unknown {
  const lines: string[] = [];
  if (challenge === match) lines.push("It was judged again from its moves.");
  else if (challenge) {
    const standings = ["Still ahead of you", "You tie with the shared game", "You beat the shared game"];
    lines.push(
      `${match.over ? standings[match.compare(challenge) + 1] : "To beat"}: ${resultOf(challenge)}.`,
    );
  }
  if (best) {
    const isBest = match !== challenge && `${best.moves}` === `${match.moves}`;
    lines.push(isBest ? "Your best so far." : `Your best: ${resultOf(best)}.`);
  }
  return lines.length ? html`<span class="records">${typeset(lines.join(" "))}</span>` : nothing;
}
