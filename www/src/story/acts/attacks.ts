/** The visitor sends squares to a packer: given ones, or ones whose side they choose with the handle. */
import { classEdges, findAlgorithm, sideValue } from "../../core";
import { faceOf, type Drawing, type Notch } from "../../screen/drawing";
import { decimal } from "../../text/numbers";
import { packed, withTimeline, type Packing } from "./packing";
import {
  AGAIN,
  ON,
  reachOf,
  reading,
  say,
  shapes,
  share,
  stepsIn,
  triesIn,
  type Act,
  type View,
} from "./view";

const BRICK = "dynamic-brick";
type Range = [smallest: number, largest: number];

/** For each class in the range: its edge, a hair above that, and some sides on the way to the next edge. */
function notchesIn([smallest, largest]: Range, between: number): Notch[] {
  return classEdges(BRICK, smallest, largest).flatMap(({ at, above }): Notch[] => {
    const plain = Array.from(
      { length: between },
      (_, step) => at.approx * Math.SQRT2 ** ((step + 1) / (between + 1)),
    );
    const edge = decimal(at.approx, 3);
    return [
      { text: at.exact!, spoken: `${edge}: just fits`, kind: "edge" },
      { text: above.exact!, spoken: `a hair over ${edge}`, kind: "hair" },
      ...plain
        .filter((side) => side < largest)
        .map((side) => ({ text: decimal(side, 3), spoken: decimal(side, 3) })),
    ];
  });
}

function offered(notches: Notch[], moves: string[]): void {
  const stray = moves.find((move) => !notches.some(({ text }) => text === move));
  if (stray) throw new Error(`The handle does not stop at ${stray.slice(0, 40)}.`);
}

/** The view is at least `room` wide. The squares with the indices `held` are the visitor's to resize. */
function drawn({ frame, squares, slots, free }: Packing, room: number, held: number[] = []): Drawing {
  const box = frame.container.approx;
  return {
    box,
    room: Math.max(room, box, reachOf([...slots, ...free])),
    shapes: [
      ...shapes("free", free).map((shape) => ({ ...shape, key: `free ${shape.bounds.x} ${shape.bounds.y}` })),
      ...shapes("reserved", slots),
      ...shapes("square", squares).map((shape, index) =>
        held.includes(index) ? { ...shape, kind: "held" as const } : shape,
      ),
    ],
  };
}

interface Tuning {
  /** Each `$` is the side that the handle holds. */
  sides: string[];
  range: Range;
  /** Plain notches in each class. */
  between: number;
  first: number;
  room: number;
  goal: string;
  words: Record<"task" | "won", string>;
}

/** The board follows the handle, until the box is as empty as the goal asks. */
export function tuning({ sides, range, between, first, room, goal, words }: Tuning): Act {
  return (moves, pulled) => {
    const notches = notchesIn(range, between);
    offered(notches, moves);
    const index = pulled ?? first;
    const side = moves[0] ?? notches[index]!.text;
    const text = sides.map((each) => (each === "$" ? side : each)).join();
    const packing = packed(BRICK, text);
    const won = withTimeline(BRICK, text, (it) =>
      it.meets(it.length, { measure: "full", relation: "<=", bound: goal }),
    );
    if (moves.length > 1 || (moves.length && !won)) throw new Error("That side does not reach the goal.");
    const [full, at] = [packing.frame.density.approx, sideValue(goal).approx];
    const held = sides.flatMap((each, place) => (each === "$" ? [place] : []));
    const view: View = {
      face: "brick",
      mood: won ? "shocked" : "calm",
      line: say(won ? words.won : words.task, { goal: share(at), full: share(full) }),
      board: drawn(packing, room, held),
      meter: reading(full, { at, text: `Get below ${share(at)}` }),
      run: packing.run,
    };
    if (moves.length) return { ...view, done: true };
    return {
      ...view,
      control: { kind: "handle", label: "Side", notches, index },
      actions: [{ label: won ? "Next" : notches[index]!.spoken, move: side, disabled: !won, leaves: true }],
    };
  };
}

/** The squares that the visitor sent in their last try at the floor. */
export const sentAtFloor = (moves: string[]): string[] =>
  triesIn(moves)
    .at(-1)!
    .filter((move) => move !== ON);

/** The visitor sends any squares to Dynamic Brick, until they give up on getting below its promise. */
export function floor(range: Range, most: number, words: Record<"task" | "going" | "ended", string>): Act {
  return (moves, pulled) => {
    const notches = notchesIn(range, 0);
    const sent = sentAtFloor(moves);
    offered(notches, sent);
    const ended = sent.length >= most || (sent.length > 1 && moves.at(-1) === ON);
    const index = pulled ?? notches.length >> 1;
    const made = packed(BRICK, sent.join());
    const packing = ended ? made : packed(BRICK, [...sent, notches[index]!.text].join());
    const promise = findAlgorithm(BRICK).guarantee!;
    const values = { promise, lowest: share(made.frame.lowestDensity?.approx ?? 1) };
    const view: View = {
      face: "brick",
      mood: sent.length > 1 ? "smug" : "calm",
      line: say(words[ended ? "ended" : sent.length > 1 ? "going" : "task"], values),
      board: drawn(packing, ended ? 0 : 2 * range[1], ended ? [] : [sent.length]),
      meter: reading(packing.frame.density.approx, {
        at: sideValue(promise).approx,
        text: `Get below ${share(sideValue(promise).approx)}`,
      }),
      run: made.run,
    };
    const again = { label: "Clear", move: AGAIN, quiet: true };
    if (ended) return { ...view, done: true, actions: [again] };
    const { kind, text } = notches[index]!;
    const size = decimal(sideValue(text).approx, 2);
    const send = { label: kind === "hair" ? `Send ${size} + hair` : `Send ${size}`, move: text };
    return {
      ...view,
      control: { kind: "handle", label: "Side", notches, index },
      actions: [
        { ...again, disabled: !sent.length },
        send,
        { label: "Give up", move: ON, quiet: true, disabled: sent.length < 2 },
      ],
    };
  };
}

/** The squares on the board, what is said of them, and the button that sends the next ones. */
type Sent = [sides: string, line: string, label?: string];

/** Each tap sends given squares. */
export function sending(algorithm: string, steps: Sent[]): Act {
  const after = (step: number) =>
    packed(
      algorithm,
      steps
        .slice(0, step + 1)
        .map(([sides]) => sides)
        .join(),
    );
  return (moves) => {
    const step = stepsIn(moves, steps.length - 1);
    const [packing, whole] = [after(step), after(steps.length - 1)];
    const [, line, label] = steps[step]!;
    const full = packing.frame.density.approx;
    const pictured = (each: Packing) => (algorithm === BRICK ? each : { ...each, slots: [], free: [] });
    const { room } = drawn(pictured(whole), 1.1 * whole.frame.container.approx);
    return {
      face: faceOf(algorithm),
      mood: label ? "calm" : "smug",
      line: say(line, { full: share(full) }),
      board: drawn(pictured(packing), room),
      meter: reading(full),
      actions: label ? [{ label, move: ON }] : [],
      run: packing.run,
      done: !label,
    };
  };
}
