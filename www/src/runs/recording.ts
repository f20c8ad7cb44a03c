import {
  findAlgorithm,
  Timeline,
  type AlgorithmDetail,
  type Frame,
  type Region,
  type SquareDetail,
} from "../core";
import { SQUARE, type Picture } from "../stage/picture";
import { rounded } from "../text/numbers";

/** More waiting squares than this do not fit in the queue's strip. */
const QUEUE_SHOWN = 40;

/** A timeline with what is needed to draw any of its steps. Call `refresh` after changing it and `free` when done. */
export class Recording {
  readonly algorithm: AlgorithmDetail;
  readonly timeline: Timeline;
  private regions: Region[] = [];
  private squares: Float64Array = new Float64Array();
  private shelves: Float64Array = new Float64Array();
  private freed = false;

  constructor(algorithm: string, container?: string) {
    this.algorithm = findAlgorithm(algorithm);
    this.timeline = new Timeline(algorithm, container);
  }

  get length(): number {
    return this.squares.length / SQUARE;
  }

  get growing(): boolean {
    return this.algorithm.container === "growing";
  }

  refresh(): void {
    this.regions = this.timeline.regions();
    this.squares = this.timeline.geometry(0, this.timeline.length);
    this.shelves = this.timeline.shelves();
  }

  inspect = (index: number): SquareDetail => this.timeline.square(index);

  /** The picture of a frame, in which the last `arrived` squares fly in. */
  picture(frame: Frame, arrived = 0): Picture {
    const { squares, shelves, regions, growing } = this;
    const { step, outlines, changes, attempt, blocker, container } = frame;
    return {
      squares,
      shelves,
      regions,
      growing,
      outlines,
      changes,
      attempt,
      blocker,
      arrived,
      count: step,
      side: container.approx,
      sideLabel: rounded(container.approx),
      waiting: squares.subarray(step * SQUARE, (step + QUEUE_SHOWN) * SQUARE),
    };
  }

  free(): void {
    if (!this.freed) this.timeline.free();
    this.freed = true;
  }
}
