import { judgeLevel, type Level, type Judgement } from "../core";
import type { Notes } from "../model/host";
import type { Recording } from "../runs/recording";
import type { Scene } from "../model/scene";
import { bestMoves, findLevel } from "./campaign";
import { sidesOf, type Choice } from "./choice";

/** A visit to one level: the game on the board, and perhaps another to beat. */
export class Attempt {
  readonly level: Level;
  /** The game on the board. */
  game: Judgement;
  /** A game that came with the scene. */
  rival?: Judgement;
  /** Who played it, if it comes from a hand-in. */
  author?: string;
  /** The board shows the rival's game, which earns the visitor nothing. */
  watching = false;
  /** The game began with moves that came with the scene, so it is not the player's own until they start afresh. */
  borrowed = false;
  /** The player has three stars, and sends more squares all the same. */
  goesOn = false;
  /** The player has ended a game that could go on. */
  stopped = false;

  constructor(
    id: string,
    private notes: Notes,
  ) {
    this.level = findLevel(id);
    this.game = judgeLevel(id, "");
  }

  /** Takes a scene's games: `sides` is on the board, and `moves` is to be beaten. Throws on an illegal one. */
  resume({ sides = "", moves = "" }: Scene): void {
    const [played, given] = [judgeLevel(this.level.id, sides), judgeLevel(this.level.id, moves)];
    const isOwn = played.moves === this.notes.played || played.moves === bestMoves(this.level);
    // An address copied after a win is as good as a challenge.
    const isChallenge = !isOwn && (played.stars > 0 || !played.left);
    this.rival = isChallenge ? played : given.sent ? given : undefined;
    this.watching = isChallenge || (!played.sent && !!this.rival);
    this.game = this.watching ? this.rival! : played;
    this.borrowed = this.watching || (!isOwn && played.sent > 0);
  }

  /** The game has ended, or there is nothing left to earn, so the result takes the place of the control. */
  get settled(): boolean {
    return this.watching || this.stopped || !this.game.left || (this.game.stars === 3 && !this.goesOn);
  }

  /** The game as it would stand after these further sides. Throws if they break a limit. */
  consider(sides: string): Judgement {
    return judgeLevel(this.level.id, `${this.game.moves} ${sides}`);
  }

  /** The part of a choice that counts, since a refusal ends the game. */
  admit(choice: Choice): Choice {
    return { ...choice, count: this.consider(sidesOf(choice)).sent - this.game.sent };
  }

  /** The moves of the game that the player left unfinished in this level, during this visit. */
  get unfinished(): string | undefined {
    try {
      const { moves, sent, left, stars } = judgeLevel(this.level.id, this.notes.played ?? "");
      return sent && left && stars < 3 ? moves : undefined;
    } catch {
      return undefined;
    }
  }

  /** Catches up with the board, whose first `opening` squares were given. */
  follow(recording: Recording, opening: number): void {
    const sides = Array.from(
      { length: recording.length - opening },
      (_, index) => recording.inspect(opening + index).side.exact,
    );
    this.game = judgeLevel(this.level.id, sides.join());
    this.watching = this.stopped = false;
    this.goesOn &&= this.game.stars === 3;
    if (!this.borrowed) this.notes.played = this.game.moves;
  }
}
