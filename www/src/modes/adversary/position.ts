import { reviewLevel, type Bounds, type Frame, type Optimum } from "../../core";
import type { Preview, SendingGame } from "../../games/sending-game";
import { squareBounds, type Picture } from "../../model/picture";
import type { Recording } from "../../runs/recording";
import { MARKS, type LegendEntry } from "../../stage/marks";
import { otherPacker, withHindsight, type Beside } from "./beside";
import type { Callout } from "./callouts";
import type { Choice } from "../../games/choice";
import { calloutsFor, emptiestMoment } from "./findings";
import { wordsOf } from "../../games/level-words";
import type { Size } from "../../games/size-scale";

/** A level whose largest side is at most this many times its smallest keeps one scale while a side is chosen. */
const NARROW_RANGE = 8;

/** How the last squares came: their number, and from where they fly in. */
export interface Arrival {
  count: number;
  launch?: Bounds;
}

/** What the board shows of a game after some of its squares. */
export class Position {
  readonly frame: Frame;
  readonly picture: Picture;
  /** What the stage shows. For a won game that is the moment which sets the score, with `callouts`. */
  readonly shown: Picture;
  readonly callouts: Callout[] = [];
  readonly beside?: Beside;
  readonly optimum?: Optimum;
  readonly recording: Recording;
  /** Of a finished game: the number of squares at the moment that sets its score. */
  readonly scoredAt?: number;
  /** The player has just earned all three stars with this board. */
  readonly triumphant: boolean = false;
  private reached?: { count: number; parts: Bounds[] };

  constructor(
    private game: SendingGame,
    step: number,
    arrival: Arrival,
  ) {
    const { recording, attempt } = game;
    this.recording = recording;
    const { timeline, growing } = recording;
    const level = attempt?.level;
    this.frame = timeline.frame(step);
    this.picture = { ...recording.picture(this.frame), waiting: undefined };
    this.shown = { ...forPlay(this.picture), arrived: arrival.count, launch: arrival.launch };
    if (step && growing) this.optimum = timeline.optimum(step);
    if (!level) return;

    const review = attempt.settled && step === recording.length && reviewLevel(level.id, attempt.game.moves);
    const { beside } = wordsOf(level);
    if (level.goal === "ratio" || (review && beside === "hindsight"))
      this.beside = withHindsight(recording, step);
    else if (review && beside) this.beside = otherPacker(beside, timeline.sides());
    if (!review) return;
    this.scoredAt = review.step;
    this.triumphant = attempt.game.stars === 3 && !attempt.watching;
    if (!attempt.game.stars) {
      // The player must see where a failed experiment landed, and no note may suggest that it worked.
      this.shown = { ...this.shown, final: growing };
      this.callouts = emptiestMoment(review, this.shown);
      return;
    }
    const then = recording.picture(
      timeline.frame(review.step),
      Math.max(0, arrival.count - step + review.step),
    );
    this.shown = { ...plain(then), launch: arrival.launch };
    this.callouts = calloutsFor(level, review, then);
  }

  /** Whether the view should have room for every side on offer, so that it holds still. */
  get steady(): boolean {
    const { attempt, scale, locked } = this.game;
    return !!attempt && !locked && scale.largest <= NARROW_RANGE * scale.smallest;
  }

  /** What the previews of this many squares cover, at the handle's notches. */
  reach(choice: Choice): Bounds[] {
    const { scale } = this.game;
    const covered = ({ text: side }: Size) => {
      try {
        return coveredBy(this.game.preview({ ...choice, side }));
      } catch {
        // The level's order of sides forbids this one.
        return [];
      }
    };
    if (this.reached?.count !== choice.count)
      this.reached = {
        count: choice.count,
        parts: scale.notches.flatMap(covered),
      };
    return this.reached.parts;
  }
}

/** The container and the brick that a preview draws. */
export function coveredBy(preview?: Preview): Bounds[] {
  if (!preview) return [];
  const { container, slot } = preview.frame;
  return [squareBounds(0, 0, container.approx), ...(slot ? [slot] : [])];
}

/** The marks that a game's legend leaves out, since no level turns on them. The staircase brings so many that more give way. */
export function unlistedIn({ reasoning }: Picture): LegendEntry[] {
  return reasoning
    ? [MARKS.walls, MARKS.squares, MARKS.current, MARKS.cell, MARKS.waiting]
    : [MARKS.walls, MARKS.squares];
}

/** A picture with few words in it: no meter beside the score, and no prices but those of a preview. */
export function forPlay(picture: Picture): Picture {
  const reasoning = picture.reasoning && { ...picture.reasoning, meter: undefined, candidates: [] };
  return { ...picture, reasoning, terse: true, plainNames: true };
}

/** A picture without the packer's own lines and names, which would compete with the callouts. */
function plain(picture: Picture): Picture {
  const regions = picture.regions?.map((region) => ({ ...region, name: "", fills: undefined }));
  return { ...forPlay(picture), regions, outlines: [], waiting: undefined, final: picture.growing };
}
