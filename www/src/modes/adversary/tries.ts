/** The games that the player has given up or finished in each level, kept in view so that they can be compared. */
import { html, nothing, type TemplateResult } from "lit";
import { judgeLevel, type Judgement, type Level } from "../../core";
import type { Attempt } from "../../games/attempt";
import { bestMoves } from "../../games/campaign";
import { starRow } from "../../parts/stars";
import { showScore } from "./scores";
import { thumbnail } from "./thumbnail";

const MOST_KEPT = 6;

interface Try {
  game: Judgement;
  drawing: TemplateResult;
}

const tryOf = (level: Level, game: Judgement): Try => ({ game, drawing: thumbnail(level, game.moves) });

/** "3 squares of side 1", or "sides 1, 2 (3 times)". */
function inWords({ moves, sent }: Judgement): string {
  if (moves.includes(",")) return `sides ${moves.replace(/ x (\d+)/g, " ($1\u00a0times)")}`;
  return `${sent > 1 ? `${sent} squares of ` : ""}side ${moves.split(" x ")[0]}`;
}

export class Tries {
  private byLevel = new Map<Level, Try[]>();

  /** Newest first. A level's list starts with the best game that was stored. */
  private of(level: Level): Try[] {
    if (!this.byLevel.has(level)) {
      const best = judgeLevel(level.id, bestMoves(level));
      this.byLevel.set(level, best.sent ? [tryOf(level, best)] : []);
    }
    return this.byLevel.get(level)!;
  }

  /** Keeps the game on the board, if it is the player's own and has begun. */
  keep({ level, game, borrowed }: Attempt): void {
    const kept = this.of(level);
    if (borrowed || !game.sent || kept.some((other) => other.game.moves === game.moves)) return;
    this.byLevel.set(level, [tryOf(level, game), ...kept].slice(0, MOST_KEPT));
  }

  /** All but the game on the board. `show` puts one back there. */
  view({ level, game: current }: Attempt, show: (moves: string, click: Event) => void): unknown {
    const earlier = this.of(level).filter(({ game }) => game.moves !== current.moves);
    if (!earlier.length) return nothing;
    const row = ({ game, drawing }: Try) =>
      html`<button @click=${(click: Event) => show(game.moves, click)}>
        ${drawing}
        <span class="grow">
          <b>${showScore(level, game)}</b>
          <small>${inWords(game)}</small>
        </span>
        ${starRow(game.stars)}
      </button>`;
    return html`<section class="tries" aria-label="Your earlier tries">
      <h3 class="label">Your earlier tries</h3>
      ${earlier.map(row)}
    </section>`;
  }
}
