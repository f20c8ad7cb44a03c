import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { judgeLevel } from "../../core";
import type { Scene } from "../../model/scene";
import { button } from "../../parts/buttons";
import { define } from "../../parts/part";
import { ownWork, updateWork } from "../../storage/owner";
import { hand, winningTry } from "../../story/acts/hands";
import {
  chosenPuzzle,
  chosenPuzzles,
  dealtPuzzle,
  gradeOf,
  seedOfDay,
  solvedOn,
  starsOnTry,
  TRIES,
  type Puzzle,
} from "../../story/puzzles";
import { triesIn, type View } from "../../story/acts/view";
import { isKept, SCENES } from "../../story/progress";
import { challengeDialog, wayBack } from "../game";
import { PlayingMode } from "./playing";

const storedFor = ({ storedId }: Puzzle): string | undefined => ownWork().levels[storedId];
const isSolved = (puzzle: Puzzle) => !!solvedOn(puzzle, storedFor(puzzle));
const isKnownFromStory = ({ problem }: Puzzle) =>
  SCENES.some((scene) => scene.puzzle === problem && isKept(ownWork(), scene));
const anySeed = () => 1 + Math.floor(Math.random() * 999_999);

function starRow(count: number, label: string): unknown {
  return html`<span class="won" role="img" aria-label=${label}
    >${"★".repeat(count)}${"☆".repeat(TRIES - count)}</span
  >`;
}

/** One puzzle: `level` names a chosen one, and `seed` deals one. Every try is stored, until the first win. */
export class PuzzleMode extends PlayingMode {
  @state() private sharing = false;
  private puzzle!: Puzzle;
  private grade = "";
  /** Whether the moves on show go on from the visitor's stored ones, and so count. */
  private counts = false;

  open({ level, seed, moves }: Scene): void {
    try {
      if (level) this.puzzle = chosenPuzzle(level);
      else if (seed !== undefined) this.puzzle = dealtPuzzle(seed);
      else this.puzzle = this.due;
    } finally {
      const puzzle = (this.puzzle ??= this.due);
      const own = isSolved(puzzle) ? undefined : (storedFor(puzzle) ?? "");
      this.counts = own !== undefined && (!moves || moves === own);
      this.grade = gradeOf(puzzle);
      this.begin(hand(puzzle.problem), moves ?? own);
      this.record();
    }
  }

  /** The first chosen puzzle after this one that is new to the visitor, and then a new deal. */
  private get due(): Puzzle {
    const all = chosenPuzzles();
    const from = all.findIndex(({ storedId }) => storedId === this.puzzle?.storedId) + 1;
    return (
      all.slice(from).find((puzzle) => !isSolved(puzzle) && !isKnownFromStory(puzzle)) ??
      dealtPuzzle(anySeed())
    );
  }

  private record(): void {
    this.host.change({ ...this.puzzle.scene, moves: this.moves.join(" ") || undefined });
  }

  protected moved({ done }: View): void {
    const { puzzle, moves } = this;
    this.record();
    if (this.counts) updateWork((work) => (work.levels[puzzle.storedId] = moves.join(" ")));
    if (!done) return;
    const { score } = judgeLevel(puzzle.problem, triesIn(moves).at(-1)!.join());
    const level = String(puzzle.scene.level ?? puzzle.scene.seed);
    this.host.report("level", {
      mode: "puzzle",
      level,
      won: true,
      score: score!.exact!,
      approx: score!.approx,
      stars: this.stars,
    });
  }

  /** Those that were won, or that this try can still win. */
  private get stars(): number {
    return starsOnTry(winningTry(this.puzzle.problem, this.moves) ?? triesIn(this.moves).length);
  }

  protected goOn(): void {
    void this.host.go((this.puzzle.scene.level ? this.due : dealtPuzzle(anySeed())).scene);
  }

  protected ways({ done }: View): unknown {
    if (!done) return nothing;
    const share = this.button("Challenge a friend", () => (this.sharing = true), "quiet full-only");
    const back = this.host.task && wayBack(this.host);
    return html`${share} ${this.button(...(back || ["Next puzzle", () => this.goOn()]))}`;
  }

  override get heading(): unknown {
    if (!this.puzzle) return nothing;
    const title = this.puzzle.scene.seed === seedOfDay() ? "Puzzle of the day" : this.puzzle.title;
    const { stars, grade } = this;
    if (this.view?.done)
      return html`<span>${title} ${starRow(stars, `${stars} of ${TRIES} stars`)}</span
        ><small>${grade}</small>`;
    return html`<span>${title}</span
      ><small>${grade} · ${stars ? `try ${TRIES + 1 - stars} of ${TRIES}` : "no stars left"}</small>`;
  }

  override get menu(): unknown {
    const go = (scene: Partial<Scene>) => () => void this.host.go({ mode: "puzzle", ...scene });
    const entry = (puzzle: Puzzle) => {
      const won = solvedOn(puzzle, storedFor(puzzle));
      return html`<button aria-current=${puzzle.storedId === this.puzzle.storedId} @click=${go(puzzle.scene)}>
        ${puzzle.title}
        ${won ? starRow(starsOnTry(won), `solved, ${starsOnTry(won)} of ${TRIES} stars`) : nothing}
      </button>`;
    };
    return html`<h3 class="label">Puzzles, from easy to hard</h3>
      <div class="choices">
        ${chosenPuzzles().map(entry)} ${button("Puzzle of the day", go({ seed: seedOfDay() }))}
        ${button("A new random puzzle", go({ seed: anySeed() }))}
      </div>`;
  }

  protected override render(): unknown {
    return html`${super.render()}${this.sharing ? this.renderChallenge() : nothing}`;
  }

  private renderChallenge(): unknown {
    const scene = { ...this.host.scene, moves: undefined };
    const host = { ...this.host, scene, wholeScene: scene };
    const about = "Your friend gets the same hand, and none of your moves.";
    return challengeDialog(this, host, () => (this.sharing = false), about);
  }
}

define("squarely-puzzle", PuzzleMode);
