/** Milliseconds in which a key or click is taken for one more move, and so does not leave a result. */
const PAUSE = 600;

/** Holds a new result on the screen for a moment, so that a double click or a second Enter cannot skip it. */
export class ResultPause {
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private ended: () => void) {}

  get holds(): boolean {
    return this.timer !== undefined;
  }

  start(): void {
    this.cancel();
    this.timer = setTimeout(() => (this.cancel(), this.ended()), PAUSE);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
