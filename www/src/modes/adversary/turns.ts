import type { Recording } from "../../runs/recording";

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

  /** The first `opening` squares are given, and cannot be undone. */
  constructor(
    readonly recording: Recording,
    readonly opening = 0,
  ) {}

  get canUndo(): boolean {
    return this.recording.length > this.opening;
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
    if (!this.canUndo) return;
    const last = recording.length - 1;
    const { sides, start } = this.made.pop() ?? { sides: recording.inspect(last).side.exact, start: last };
    if (sides) this.undone.push(sides);
    recording.timeline.truncate(start);
    recording.refresh();
  }

  /** Goes back to the opening, and queues the squares of an earlier game if there are any. */
  restart(sides = ""): void {
    this.made = [];
    this.undone = [];
    this.recording.timeline.truncate(this.opening);
    this.recording.refresh();
    if (sides) this.recording.timeline.queue(sides);
  }

  /** Makes Redo forget, when what it would bring back is someone else's. */
  forgetUndone(): void {
    this.undone = [];
  }

  private queue(sides: string): void {
    this.recording.timeline.queue(sides);
    this.made.push({ sides, start: this.recording.length });
  }
}
