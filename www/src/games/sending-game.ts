/** A game in which the player sends squares to a packer: free play, or a level. It has no DOM. */
import { sideValue, type Bounds, type Frame, type Judgement, type Level } from "../core";
import { boundsAt } from "../model/picture";
import { causeOf } from "../parts/message";
import type { Recording } from "../runs/recording";
import type { Attempt } from "./attempt";
import { readDraft, sequelOf, sidesOf, type Choice, type Draft } from "./choice";
import { wordsOf } from "./level-words";
import { SizeScale } from "./size-scale";
import { Turns } from "./turns";

/** A preview runs at every touch of the handle, so it is left out for more squares than this. */
const MOST_PREVIEWED = 200;

/** What a choice would lead to. */
export interface Preview {
  /** After its last square. */
  frame: Frame;
  game?: Judgement;
  /** The places of the squares before the last. */
  trail: Bounds[];
}

/** What a move changed. */
export interface Change {
  /** How many squares it added to the board. */
  count: number;
  /** The player sent them. Squares that were only put back earn nothing. */
  sent: boolean;
  earnedStar: boolean;
}

/** What the player first holds: a move within the level's limits that earns no star. */
function firstDraft(level?: Level): Draft {
  const side = level?.goal === "refusal" ? "0.3" : "1";
  return { side, count: "1", factor: undefined, ...(level && wordsOf(level).draft) };
}

/** A move only queues its squares, since there may be millions. Pack them, and then call `catchUp`. */
export class SendingGame {
  draft: Draft;
  /** The last draft that could be read. It stays in hand while a field holds nonsense. */
  choice: Choice = { side: "1", approx: 1, count: 1 };
  /** Why the draft cannot be sent. */
  objection = "";
  next?: Preview;
  scale: SizeScale;

  private turns: Turns;
  /** The first move of the last try, which the next try starts from. */
  private opener: Draft;
  /** The move that `catchUp` has yet to follow. */
  private pending?: { from: number; earns: boolean };

  /** There is no `attempt` in free play. The draft of an `earlier` game of the same level stays in hand. */
  constructor(
    readonly recording: Recording,
    readonly attempt?: Attempt,
    earlier?: SendingGame,
  ) {
    const same = earlier?.attempt?.level === attempt?.level ? earlier : undefined;
    this.turns = new Turns(recording, attempt ? recording.length - attempt.game.sent : 0);
    this.opener = same?.opener ?? firstDraft(attempt?.level);
    this.draft = same?.draft ?? this.opener;
    this.scale = this.makeScale();
    this.proposeSequel();
  }

  /** The number of squares that the level puts on the board. */
  get opening(): number {
    return this.turns.opening;
  }

  get isOver(): boolean {
    return !!this.attempt?.settled;
  }

  /** The most squares in one move. */
  get most(): number {
    return this.attempt?.game.left ?? Infinity;
  }

  /** In a level of equal squares, the first one settles the side. */
  get locked(): boolean {
    return this.attempt?.level.order === "equal" && this.attempt.game.sent > 0;
  }

  get canSend(): boolean {
    return !this.isOver && !this.objection;
  }

  /** Another's game is not the visitor's to take back. */
  get canUndo(): boolean {
    return this.turns.canUndo && !this.attempt?.watching;
  }

  get canRedo(): boolean {
    return this.turns.canRedo;
  }

  get hasBegun(): boolean {
    return this.recording.length > this.opening;
  }

  /** Changes the draft, and works out what it would lead to. */
  propose(change: Partial<Draft> = {}): void {
    this.draft = { ...this.draft, ...change };
    this.next = undefined;
    this.objection = "";
    if (this.isOver) return;
    try {
      this.choice = readDraft(this.draft, this.most);
      this.next = this.preview(this.choice);
    } catch (error) {
      this.objection = causeOf(error);
    }
  }

  /** Throws on a choice that the core or the level rejects. */
  preview(choice: Choice): Preview | undefined {
    const { attempt, recording } = this;
    const { timeline, length } = recording;
    const admitted = attempt?.admit(choice) ?? choice;
    const { count } = admitted;
    const sides = sidesOf(admitted);
    if (count > MOST_PREVIEWED || this.pending) return undefined;
    try {
      timeline.queue(sides);
      while (!timeline.advance(100));
      const squares = timeline.geometry(length, length + count - 1);
      const trail = Array.from({ length: count - 1 }, (_, index) => boundsAt(squares, index));
      return { frame: timeline.frame(length + count), game: attempt?.consider(sides), trail };
    } finally {
      timeline.truncate(length);
    }
  }

  /** Sends these sides, or else the draft. Throws, and changes nothing, if the core rejects them. */
  send(sides = sidesOf(this.attempt?.admit(this.choice) ?? this.choice)): void {
    if (!this.hasBegun) this.opener = this.draft;
    this.turns.send(sides);
    this.expect(true);
  }

  undo(): void {
    this.turns.undo();
    this.expect(false);
  }

  redo(): void {
    this.turns.redo();
    this.expect(true);
  }

  /** Clears the board, and puts the moves of an earlier game on it if they are given. */
  restart(moves?: string): void {
    this.turns.restart(this.attempt?.game.moves ?? this.recording.sides(), moves);
    this.expect(false);
  }

  /** Ends a game that has a star, although squares are left. */
  stop(): void {
    this.attempt!.stopped = true;
    this.propose();
  }

  /** Goes on with a game that was stopped, or has its three stars. */
  goOn(): void {
    const attempt = this.attempt!;
    attempt.stopped = false;
    attempt.goesOn = attempt.game.stars === 3;
    this.proposeSequel();
  }

  /** Judges the board once the last move is packed, and offers the next move. */
  catchUp(): Change {
    const { attempt, recording } = this;
    const { from, earns } = this.pending!;
    const stars = attempt?.game.stars ?? 0;
    this.pending = undefined;
    attempt?.follow(recording, this.opening);
    this.scale = this.makeScale();
    if (attempt && !this.hasBegun) this.draft = this.opener;
    this.proposeSequel();
    const count = recording.length - from;
    const sent = earns && count > 0;
    return { count, sent, earnedStar: sent && !!attempt && attempt.game.stars > stars };
  }

  private expect(earns: boolean): void {
    this.pending = { from: this.recording.length, earns };
    if (!this.attempt?.borrowed || this.hasBegun) return;
    this.attempt.borrowed = false;
    this.turns.forget();
  }

  private makeScale(): SizeScale {
    const { recording, attempt } = this;
    if (attempt) {
      const { smallest, largest } = attempt.level;
      return new SizeScale(sideValue(smallest).approx, sideValue(largest).approx, recording);
    }
    const reach = recording.timeline.frame(recording.length).container.approx || 2;
    return new SizeScale(Number((reach / 32).toPrecision(1)), Number((reach * 2).toPrecision(2)), recording);
  }

  /** Where a side depends on the one before, offers a legal one to go on with. */
  private proposeSequel(): void {
    const { attempt, recording, draft } = this;
    if (!attempt || !this.hasBegun || this.isOver) return this.propose();
    const { order } = attempt.level;
    const last = recording.inspect(recording.length - 1).side;
    this.propose({
      side: order === "any" ? draft.side : sequelOf(last, draft, this.scale),
      count: String(order === "equal" ? Math.min(Number(draft.count) || 1, this.most) : 1),
    });
  }
}
