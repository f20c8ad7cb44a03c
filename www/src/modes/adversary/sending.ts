import { query, state } from "lit/decorators.js";
import type { Run } from "../../core";
import type { Attempt } from "../../games/attempt";
import { SendingGame, type Change } from "../../games/sending-game";
import type { Picture } from "../../model/picture";
import { causeOf } from "../../parts/message";
import { Loader } from "../../runs/loader";
import { Mode } from "../mode";
import "./board";
import type { GameBoard } from "./board";
import { Position, type Arrival } from "./position";

/** A replay shows a game in at most this many steps, so many milliseconds apart. */
const REPLAY_STEPS = 10;
const REPLAY_PACE = 800;

/** Runs a `SendingGame` in the page: packs its moves in slices of time, and keeps the scene and the board up with it. */
export abstract class SendingMode extends Mode {
  @state() protected position?: Position;
  @query("squarely-board") private board?: GameBoard;

  protected game?: SendingGame;
  protected loader = new Loader(this, true);
  private replayTimer?: number;

  /** Called after each move, undo and restart. */
  protected abstract moved(change: Change): void;

  override close(): void {
    clearTimeout(this.replayTimer);
    this.loader.drop();
    this.game?.recording.free();
    this.position = this.game = undefined;
  }

  override get run(): Run | undefined {
    return this.game?.recording.timeline.run();
  }

  override get recipe(): Mode["recipe"] {
    return this.attempt ? undefined : { algorithm: this.game?.recording.algorithm.id };
  }

  override get picture(): Picture | undefined {
    return this.position?.picture;
  }

  /** Undefined in free play. */
  protected get attempt(): Attempt | undefined {
    return this.game?.attempt;
  }

  /** Sets up a board with these squares, unless a later call overtakes it. */
  protected async start(algorithm: string, sides: string, attempt?: Attempt): Promise<void> {
    const loaded = await this.loader.load(algorithm, sides);
    if (!loaded) return;
    const { recording, problem } = loaded;
    this.game?.recording.free();
    this.game = new SendingGame(recording, attempt, this.game);
    const replays = attempt?.watching && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.show(replays ? this.game.opening : recording.length, { count: 0 });
    if (problem) this.host.say({ text: problem });
  }

  /** Makes a move, packs any squares that it queued, and shows the result. */
  protected async play(move: (game: SendingGame) => void): Promise<void> {
    const { game } = this;
    if (!game || this.loader.busy) return;
    const { recording } = game;
    const launch = this.board?.waiting;
    try {
      move(game);
    } catch (error) {
      return this.host.say({ text: causeOf(error) });
    }
    this.host.say(undefined);
    // After an undo nothing waits, and the old frame must not be rendered again.
    const loaded = recording.timeline.waiting ? await this.loader.finish(recording) : { problem: undefined };
    if (!loaded) return;
    const change = game.catchUp();
    this.show(recording.length, { count: change.count, launch: change.sent ? launch : undefined });
    if (loaded.problem) this.host.say({ text: loaded.problem });
    this.moved(change);
  }

  /** Shows a step; before the end of the game, the rest follows by itself. */
  private show(step: number, arrival: Arrival): void {
    const { length, algorithm } = this.game!.recording;
    clearTimeout(this.replayTimer);
    if (step < length) {
      const count = Math.min(Math.ceil(length / REPLAY_STEPS), length - step);
      this.replayTimer = window.setTimeout(() => this.show(step + count, { count }), REPLAY_PACE);
    }
    this.position = new Position(this.game!, step, arrival);
    this.record();
    this.host.report("step", { mode: "adversary", algorithm: algorithm.id, step, steps: length });
  }

  protected record(): void {
    const { attempt, recording } = this.game!;
    const sides = attempt ? !attempt.watching && attempt.game.moves : recording.sides();
    this.host.change({
      level: attempt?.level.id,
      algorithm: attempt ? undefined : recording.algorithm.id,
      sides: sides || undefined,
      moves: attempt?.rival?.moves,
      step: undefined,
    });
  }
}
