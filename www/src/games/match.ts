/** A game of Be the packer as plain data, which the core works out from the moves. */
import { Game, type Bounds, type Frame, type GameView, type Rival, type SquareDetail } from "../core";
import type { Work } from "../model/work";
import { Recording } from "../runs/recording";
import { boundsAt, pictureOf, type Picture, type Snapshot } from "../model/picture";
import { rounded } from "../text/numbers";

/** Which game is played. Only a stream has a rival and a seed. */
export interface Setup {
  level: string;
  algorithm?: string;
  seed?: number;
}

/** A packing shown beside the player's: the rival's, or the best possible. */
export interface Beside {
  name: string;
  picture: Picture;
  /** How the rival stands. The best packing has no such figures. */
  frame?: Frame;
}

/** A game after some moves, as plain data. The core judges it anew each time, so it holds nothing to free. */
export class Match {
  readonly view: GameView;
  readonly squares: SquareDetail[] = [];
  readonly picture: Picture;
  readonly beside?: Beside;

  /** Throws if the game does not exist or a move is illegal. */
  constructor(
    readonly setup: Setup,
    readonly moves: string[],
  ) {
    this.view = this.ask((game) => {
      for (let square; (square = game.square(this.squares.length));) this.squares.push(square);
      return game.view();
    });
    const { container, rival, ending } = this.view;
    const placed = this.squares.map(({ x, y, side }) => ({
      x: x?.approx ?? NaN,
      y: y?.approx ?? NaN,
      side: side.approx,
    }));
    this.picture = {
      ...pictureOf(placed, container.approx, !this.isStream),
      sideLabel: rounded(container.approx),
      // Orange means danger in these games, so the latest square goes unmarked.
      final: true,
      wholeRun: { name: "Your packing", length: moves.length, marks: [], at: (step) => this.after(step) },
    };
    if (rival) this.beside = rivalsPacking(rival);
    else if (ending?.cause.kind === "outguessed")
      this.beside = bestPacking(ending.cause.side, ending.cause.squares);
  }

  private after(count: number): Snapshot {
    const { picture, view } = new Match(this.setup, this.moves.slice(0, count));
    return { picture, density: view.density.approx };
  }

  get isStream(): boolean {
    return this.setup.level === "stream";
  }

  get over(): boolean {
    return !this.view.next;
  }

  ask<Answer>(question: (game: Game) => Answer): Answer {
    const { level, algorithm = "", seed = 0 } = this.setup;
    const game = new Game(level, algorithm, seed, this.moves.join(" "));
    try {
      return question(game);
    } finally {
      game.free();
    }
  }

  /** A finished game is better than any that is not. Of two that are not, the longer counts. */
  beats(other: Match): boolean {
    if (this.over && other.over) return this.compare(other) > 0;
    return !other.over && (this.over || this.moves.length > other.moves.length);
  }

  /** Above 0 if this finished game is better than the other, and 0 if they are level. */
  compare(other: Match): number {
    return this.ask((mine) => other.ask((theirs) => mine.compare(theirs)));
  }
}

function rivalsPacking(rival: Rival): Beside {
  const { algorithm, container, sides } = rival;
  const recording = new Recording(algorithm, container);
  if (sides.length) recording.timeline.queue(sides.join(" "));
  recording.timeline.advance(Infinity);
  recording.refresh();
  const frame = recording.timeline.frame(recording.length);
  const { squares, count, side, shelves } = recording.picture(frame);
  recording.free();
  // Made anew, so that equal squares have the player's colours.
  const placed = Array.from({ length: count }, (_, index) => cornerAndSide(boundsAt(squares, index)));
  const { name } = recording.algorithm;
  const at = (step: number): Snapshot => {
    const earlier = rivalsPacking({ ...rival, sides: sides.slice(0, step) });
    return { picture: earlier.picture, density: earlier.frame!.density.approx };
  };
  const wholeRun = { name, length: count, marks: [], at };
  return { name, frame, picture: { ...pictureOf(placed, side, false), final: true, shelves, wholeRun } };
}

function bestPacking(side: number, squares: Bounds[]): Beside {
  return {
    name: "With hindsight",
    picture: { ...pictureOf(squares.map(cornerAndSide), side, false), final: true },
  };
}

const cornerAndSide = ({ x, y, width }: Bounds) => ({ x, y, side: width });

export const splitMoves = (text = "") => text.match(/\S+/g) ?? [];

/** The rival has no bearing on the area that a player reaches, so a stream has one best for all rivals. */
export const gameId = ({ level, seed }: Setup) => (seed === undefined ? level : `${level}-${seed}`);

/** What an assignment calls the game. Unlike its id, this names the rival. */
export const gameKey = ({ level, seed, algorithm }: Setup) =>
  algorithm ? `game.${level}.${seed}.${algorithm}` : `game.${level}`;

/** The game that stored moves make, if they are legal. */
export function legal(setup: Setup, moves?: string): Match | undefined {
  try {
    return new Match(setup, splitMoves(moves));
  } catch {
    return undefined;
  }
}

/** The finished game that stored moves make, if they do. */
export function finished(setup: Setup, moves?: string): Match | undefined {
  const match = legal(setup, moves);
  return match?.over ? match : undefined;
}

/** Someone's best finished game. */
export const bestIn = (work: Work, setup: Setup) => finished(setup, work.games[gameId(setup)]);

/** Keeps the game if it is the best so far, even if it is unfinished, since a teacher should see that it was tried. */
export function keepGame(work: Work, match: Match): void {
  const { setup, moves, view } = match;
  const best = legal(setup, work.games[gameId(setup)]);
  if (moves.length && (!best || match.beats(best))) work.games[gameId(setup)] = moves.join(" ");
  if (match.isStream && view.ending?.won) work.wins[gameKey(setup)] ??= moves.join(" ");
}
