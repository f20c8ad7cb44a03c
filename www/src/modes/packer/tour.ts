/** Why nobody escapes an adversary: a few example games, which the core plays, each with a sentence. */
import { html, type ReactiveControllerHost, type TemplateResult } from "lit";
import { Match, splitMoves, type Setup } from "../../games/match";
import { button } from "../../parts/buttons";
import { trayButton } from "../../screen/screen";
import { typeset } from "../../text/typeset";
import { percent } from "../../text/numbers";
import { GAMES } from "./words";

interface Stop {
  moves: string;
  /** Written on a grid of 7 by 7 over the container. */
  tally?: string;
  /** `full` is how full the container is after the moves. */
  say(full: string): string;
}

const ONE_ROUND = "0,0 1,0 0,1 1,1";
const TWO_ROUNDS = `${ONE_ROUND} 3,0 0,3 3,3`;
const CORNER = "0,0 1,0 0,1 2,0 0,2";

const TALLY = "12 + 9 = 21 cells of 49";

const STOPS: Record<string, Stop[]> = {
  density: [
    {
      moves: ONE_ROUND,
      say: (full) =>
        `The adversary plays in rounds: two squares as wide as your container, then one twice as wide. Even with that one in the centre, two gaps are left, and every later square is too big for them. It is ${full} full.`,
    },
    {
      moves: TWO_ROUNDS,
      say: (full) =>
        `The next round plays the same trick, three times as large, and adds two more gaps: ${full} full. Always choosing the centre, you sink towards 3/4 full.`,
    },
    {
      moves: `${TWO_ROUNDS} 9,0 0,9 9,9 27,0`,
      tally: TALLY,
      say: () =>
        "Then comes a square that fits no gap, and must stick out. Count the cells: in the dashed part about 12 of 16 are covered, and the new square covers 9. That makes 21 cells of 49, or 3/7.",
    },
    {
      moves: `${CORNER} 4,0`,
      say: (full) =>
        `Corners are no escape. Always choosing a corner, you would sink towards 2/3, but you never get that far: the second corner already leaves the container ${full} full, which is below 3/7.`,
    },
    {
      moves: `${CORNER} 2,2 6,0`,
      tally: TALLY,
      say: () =>
        "One corner and then the centre leaves exactly 3/4, so the last square comes at once: 21 cells of 49 again. That is why no packer, person or program, can promise to stay more than 3/7 full.",
    },
  ],
  side: [
    {
      moves: `${ONE_ROUND} 2,0`,
      say: () =>
        "Keep the four small squares in less than side 3, and one of them must take the centre. Then the big square comes, and needs side 4 where 3 would do.",
    },
    {
      moves: "0,0 1,0 0,1 2,0",
      say: () =>
        "Save room for the big square, and it never comes: side 3 where 2 would do, which is worse. The adversary chooses after you do, so no packer can promise less than 4/3 of the best side.",
    },
  ],
};

export class Tour {
  match!: Match;
  private index = 0;
  private readonly stops: Stop[];

  constructor(
    private component: ReactiveControllerHost,
    private setup: Setup,
    private leave: () => void,
  ) {
    this.stops = STOPS[setup.level]!;
    this.visit(0);
  }

  get tally(): string | undefined {
    return this.stops[this.index]!.tally;
  }

  key(key: string): boolean {
    if (key === "arrowright") this.visit(this.index + 1);
    else if (key === "arrowleft") this.visit(this.index - 1);
    else return false;
    return true;
  }

  /** Past either end lies the player's own game. */
  private visit(index: number): void {
    const stop = this.stops[index];
    if (!stop) return this.leave();
    this.index = index;
    this.match = new Match(this.setup, splitMoves(stop.moves));
    this.component.requestUpdate();
  }

  get progress(): string {
    return `${GAMES[this.setup.level]!.question} Example ${this.index + 1} of ${this.stops.length}.`;
  }

  line(): TemplateResult {
    const text = this.stops[this.index]!.say(percent(this.match.view.density.approx));
    return html`<p class="tour" aria-live="polite">${typeset(text)}</p>`;
  }

  buttons(): TemplateResult {
    const { index, stops } = this;
    return html`<div class="tray-row">
      ${button("Back", () => this.visit(index - 1), true, "quiet")}
      ${trayButton(index + 1 < stops.length ? "Next" : "Done", () => this.visit(index + 1))}
    </div>`;
  }
}
