import { html, nothing, type ReactiveControllerHost } from "lit";
import type { Timeline } from "../core";
import { button } from "../parts/buttons";
import { causeOf } from "../parts/message";
import { whole } from "../text/numbers";
import { Recording } from "./recording";

/** Milliseconds of packing between chances for the page to respond. */
const SLICE = 24;

export interface Loaded {
  recording: Recording;
  /** Why the run stops short: it was cancelled, or met a limit. What was packed until then is kept. */
  problem?: string;
}

interface Job {
  done: number;
  total: number;
  /** Ended by the user, who keeps the part done. */
  cancelled?: boolean;
  /** Ended by the program, which no longer wants the result. */
  dropped?: boolean;
}

/** Packs in time slices, with progress and Cancel. Render `view()` somewhere in the mode. */
export class Loader {
  private job?: Job;

  constructor(private component: ReactiveControllerHost) {}

  get busy(): boolean {
    return !!this.job;
  }

  /** Packs a new run, which the caller must free. Throws on bad input; undefined if dropped or overtaken. */
  async load(algorithm: string, sides: string, container?: string): Promise<Loaded | undefined> {
    const recording = new Recording(algorithm, container);
    let loaded: Loaded | undefined;
    try {
      if (sides.trim()) recording.timeline.queue(sides);
      return (loaded = await this.finish(recording));
    } finally {
      if (!loaded) recording.free();
    }
  }

  /** Packs the squares that wait in a recording's timeline. */
  async finish(recording: Recording): Promise<Loaded | undefined> {
    const { timeline } = recording;
    this.drop();
    const job = (this.job = { done: timeline.length, total: timeline.length + timeline.waiting });
    const problem = await this.work(timeline, job);
    if (this.job !== job) return undefined;
    this.drop();
    if (timeline.waiting) timeline.truncate(timeline.length);
    recording.refresh();
    return { recording, problem };
  }

  /** Abandons the work under way. Call it before freeing a recording given to `finish`. */
  drop(): void {
    if (this.job) this.job.dropped = true;
    this.job = undefined;
    this.component.requestUpdate();
  }

  private async work(timeline: Timeline, job: Job): Promise<string | undefined> {
    try {
      while (!timeline.advance(SLICE)) {
        job.done = timeline.length;
        this.component.requestUpdate();
        // oxlint-disable-next-line no-await-in-loop -- the pause between slices is the point
        await new Promise((resolve) => setTimeout(resolve));
        if (job.dropped) return undefined;
        if (job.cancelled) return `Cancelled after ${whole(job.done)} of ${whole(job.total)} squares.`;
      }
      return undefined;
    } catch (error) {
      return causeOf(error);
    }
  }

  view(): unknown {
    const { job } = this;
    if (!job) return nothing;
    return html`<div class="progress row">
      <small>${whole(job.done)} of ${whole(job.total)}</small>
      <progress class="grow" aria-label="Squares packed" max=${job.total} value=${job.done}></progress>
      ${button("Cancel", () => (job.cancelled = true))}
    </div>`;
  }
}
