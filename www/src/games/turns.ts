import type { Recording } from "../runs/recording";

/** A move, and the number of squares that were on the board before it. */
interface Turn {
  sides: string;
  start: number;
}

/** The moves of a player who sends squares to an algorithm, with undo and redo. A move is one or more squares. */
export class Turns {
  /** The moves made here. Squares that came with the scene are not among them, and are undone one by one. */
  private made: Turn[] = [];
  private undone: string[] = [];
  /** The game that the last restart cleared, which Undo brings back. */
  private cleared?: { sides: string; made: Turn[] };

  /** The first `opening` squares are given, and cannot be undone. */
  constructor(
    readonly recording: Recording,
    readonly opening = 0,
  ) {}

  get canUndo(): boolean {
    return this.recording.length > this.opening || !!this.cleared;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  /** Queues a move, for a `Loader` to finish. Throws, and changes nothing, on one that the core rejects. */
  send(sides: string): void {
    this.queue(sides);
    this.undone = [];
  }

  /** Queues the move last undone. */
  redo(): void {
    const sides = this.undone.pop();
    if (sides) this.queue(sides);
  }

  undo(): void {
    const { recording } = this;
    if (recording.length === this.opening) return this.undoRestart();
    const last = recording.length - 1;
    const { sides, start } = this.made.pop() ?? { sides: recording.inspect(last).side.exact, start: last };
    if (sides) this.undone.push(sides);
    recording.timeline.truncate(start);
    recording.refresh();
  }

  /** Clears the sides `played` from the board, and queues the squares of an earlier game if there are any. */
  restart(played: string, sides = ""): void {
    if (played) this.cleared = { sides: played, made: this.made };
    this.made = [];
    this.undone = [];
    this.recording.timeline.truncate(this.opening);
    this.recording.refresh();
    if (sides) this.recording.timeline.queue(sides);
  }

  /** Makes Undo and Redo forget, when what they would bring back is someone else's. */
  forget(): void {
    this.undone = [];
    this.cleared = undefined;
  }

  private undoRestart(): void {
    if (!this.cleared) return;
    this.recording.timeline.queue(this.cleared.sides);
    this.made = this.cleared.made;
    this.forget();
  }

  private queue(sides: string): void {
    this.recording.timeline.queue(sides);
    this.made.push({ sides, start: this.recording.length });
  }
}
