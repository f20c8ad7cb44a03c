import type { Level } from "../../core";
import type { OwnTask } from "../../model/host";
import type { Way } from "../game";

/** What the buttons of the screen, of the menu and of the level list ask the mode to do. */
export interface LevelActions {
  /** Opens a level, or free play. */
  visit(level?: Level): void;
  list(): void;
  changeOpponent(algorithm: string): void;
  /** The way back to an open assignment. */
  wayBack(): Way | undefined;
  task(): OwnTask | undefined;
  /** Goes to Be the packer. */
  changeSides(): void;
  /** Plays the examples of the level's packer and score. */
  meet(): void;
  /** Opens the explanation of a result. */
  explain(): void;
  retry(): void;
  /** Puts an earlier try on the board. */
  putBack(moves: string): void;
  /** Sends the moves so far again and again, until the game ends. */
  repeat(): void;
  /** Ends a game that has a star, although squares are left. */
  stop(): void;
  /** Goes on with a game that was stopped, or has its three stars. */
  goOn(): void;
  watch(moves: string): void;
  challenge(): void;
}
