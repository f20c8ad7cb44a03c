/** Turns a page and the reader's input into a run, and has the core mark it. */
import { classEdges, sideValue } from "../../core";
import { Recording } from "../../runs/recording";
import { friendly } from "../../text/numbers";
import type { Page } from "./content";

/** An answer is packed again at every key press, so it must be short. */
const MOST_TYPED = 200;

export interface Verdict {
  correct: boolean;
  text: string;
}

/** A slider's sides, above its lower end: round steps, and each class edge with a side just above it. */
export function sliderStops({ rows, settings }: Page): string[] {
  const [, from, to, first] = rows("slider")[0] ?? [];
  if (!from) return [];
  const size = (side: string) => sideValue(side).approx;
  const [low, high] = [size(from), size(to!)];
  const steps = Array.from({ length: 81 }, (_, i) => Number((low * (high / low) ** (i / 80)).toPrecision(3)));
  const edges = classEdges(settings.algorithm!, low, high).flatMap(({ at, above }) => [at, above]);
  const sides = [...steps.map(String), first!, ...edges.map(({ exact }) => friendly(exact!))];
  const bySize = new Map(sides.map((side) => [size(side), side]));
  return [...bySize.keys()]
    .filter((side) => side > low && side <= high)
    .toSorted((a, b) => a - b)
    .map((side) => bySize.get(side)!);
}

/** The input that a page opens with. */
export function firstInput({ rows, settings }: Page): string {
  return settings.start ?? rows("slider")[0]?.[3] ?? rows("option")[0]?.[1] ?? "";
}

/** Whether the page has a control that can show this input. */
export function accepts(page: Page, input: string): boolean {
  const choices = [...page.rows("option").map((row) => row[1]), ...page.rows("spot").map((row) => row[0])];
  return !!page.settings.target || [...choices, ...sliderStops(page)].includes(input);
}

/** A page's run, up to its first refusal. Throws on an unreadable answer. Free its recording when done. */
export class Experiment {
  readonly recording: Recording;
  /** How many squares come before the reader's answer. */
  private readonly given: number;

  constructor(
    readonly page: Page,
    readonly input: string,
  ) {
    const { algorithm = "", sides = "", target } = page.settings;
    const fill = (text: string) => text.replaceAll("$", input);
    const recording = (this.recording = new Recording(fill(algorithm)));
    const { timeline } = recording;
    const pack = (sequence: string) => {
      if (sequence) timeline.queue(sequence);
      if (timeline.waiting > MOST_TYPED) throw new Error(`An answer may have at most ${MOST_TYPED} squares.`);
      timeline.advance(Infinity);
    };
    try {
      pack(fill(sides));
      this.given = timeline.length;
      if (target) pack(input);
    } catch (error) {
      recording.free();
      throw error;
    }
    const { firstRefusal } = timeline.frame(timeline.length);
    if (firstRefusal && recording.algorithm.online) timeline.truncate(firstRefusal.step);
    recording.refresh();
  }

  /** A right prediction adds its square to the run; a wrong one gives nothing away. */
  mark(): Verdict {
    const { timeline } = this.recording;
    const { target, most, class: sizeClass, next = "", solved = "" } = this.page.settings;
    let fault: string | undefined;
    if (target) {
      fault = timeline.shortfall(this.given, Number(most), sizeClass ? Number(sizeClass) : undefined, target);
    } else {
      const [, x, y, why = ""] = this.page.rows("spot").find(([name]) => name === this.input)!;
      timeline.truncate(this.given);
      timeline.queue(next);
      timeline.advance(Infinity);
      if (!timeline.landsAt(x!, y!)) {
        fault = why;
        timeline.truncate(this.given);
      }
      this.recording.refresh();
    }
    return { correct: fault === undefined, text: fault ?? solved };
  }
}

/** Whether a stored answer is right. It is marked again, since storage can hold anything. */
export function isSolved(exercise: Page, answer: string | undefined): boolean {
  let experiment: Experiment | undefined;
  try {
    return !!answer && (experiment = new Experiment(exercise, answer)).mark().correct;
  } catch {
    return false;
  } finally {
    experiment?.recording.free();
  }
}
