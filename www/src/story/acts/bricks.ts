/** What a brick is, and the proof that Dynamic Brick keeps 1/8. */
import { brickProof, sheetFolds, sideValue, type BrickProof, type Measure } from "../../core";
import { squareBounds } from "../../model/picture";
import type { Shape } from "../../screen/drawing";
import { packed, withTimeline, type Packing } from "./packing";
import { ON, reachOf, say, shapes, share, stepsIn, type Act } from "./view";

const BRICK = "dynamic-brick";

export function folding(side: string, words: Record<"task" | "again" | "done", string>): Act {
  return (moves) => {
    const folds = sheetFolds(side);
    const made = folds.slice(0, stepsIn(moves, folds.length));
    const done = made.length === folds.length;
    const sheet = made.at(-1)?.[0] ?? { x: 0, y: 0, width: 1, height: Math.SQRT2 };
    const { approx } = sideValue(side);
    const full = approx ** 2 / (sheet.width * sheet.height);
    const shape = share(Math.min(sheet.width, sheet.height) / Math.max(sheet.width, sheet.height));
    const drawn: Shape[] = [
      ...shapes(
        "free",
        made.map(([, far]) => far),
      ),
      ...shapes("reserved", [sheet]),
      ...shapes("square", [squareBounds(0, 0, approx)]),
    ];
    return {
      face: "brick",
      line: say(words[done ? "done" : made.length ? "again" : "task"], { shape }),
      board: { room: Math.SQRT2, shapes: drawn, grab: done ? undefined : ON },
      meter: { full, text: `The sheet is ${share(full)} full` },
      actions: done ? [] : [{ label: "Fold", move: ON }],
      done,
    };
  };
}

const proofOn = (sides: string) => withTimeline(BRICK, sides, brickProof);

/** The visitor's own squares, if they left free bricks to drag. */
export const boardForProof = (own: string): string | undefined =>
  own && proofOn(own)?.gaps.length ? own : undefined;

const LOSSES: Measure[] = ["squaresInBricks", "bricksInLargest", "largestInSquare"];

/** The shapes of one step of the proof, before or after its drag. */
type Step = (proof: BrickProof, packing: Packing, dragged: boolean) => Shape[];

/** An overhang is drawn at least this share of the square's side, since a hair would not show. */
const LEAST_OVERHANG = 0.06;

/** The brick alone, at the origin, so that it fills the view. */
const inHalf: Step = ({ opener, brick, half }, { squares }, dragged) => {
  const far = { ...half, x: brick.width - half.width, y: brick.height - half.height };
  const side = squares[opener]!.width;
  const own = squareBounds(dragged ? far.x : 0, dragged ? far.y : 0, side);
  const over = Math.max(side - Math.min(half.width, half.height), LEAST_OVERHANG * side);
  const overhang = far.x
    ? { ...own, x: brick.width, width: over }
    : { ...own, y: brick.height, height: over };
  return [
    { key: `reserved ${opener}`, kind: "reserved", bounds: { ...brick, x: 0, y: 0 } },
    ...shapes("goal", [far], "half"),
    { key: `square ${opener}`, kind: "held", bounds: own },
    ...shapes("refused", dragged ? [overhang] : []),
  ];
};

const whole = ({ slots, squares }: Packing) => [...shapes("reserved", slots), ...shapes("square", squares)];

const inBrick: Step = ({ brick, gaps, largest }, packing, dragged) => [
  { key: "sheet", kind: "free", bounds: largest },
  ...whole(packing),
  ...shapes(
    "free",
    gaps.map(([gap]) => gap),
  ),
  ...shapes("goal", [brick]),
  ...shapes(
    "held",
    gaps.map((both) => both[Number(dragged)]!),
  ),
];

const inSquare: Step = ({ largest }, packing, dragged) => {
  const side = reachOf([largest]);
  const beside = largest.width < largest.height ? { x: 1.08 * side } : { y: 1.08 * side };
  const sheet: Shape = dragged
    ? { key: "sheet", kind: "free", bounds: largest }
    : { key: "sheet", kind: "held", label: "my sheet", bounds: { ...largest, ...beside } };
  return [...(dragged ? whole(packing) : []), ...shapes("goal", [squareBounds(0, 0, side)]), sheet];
};

/** Three drags, each with a line before it and a line after. */
export function proof(sides: string, lines: string[], labels: string[]): Act {
  return (moves) => {
    const step = stepsIn(moves, 5);
    const found = proofOn(sides);
    if (!found) throw new Error("The proof needs at least two squares.");
    const packing = packed(BRICK, sides);
    const least = (measure: Measure) =>
      withTimeline(BRICK, sides, (it) => it.measure(it.length, measure).provedLeast!);
    const factors = LOSSES.map((measure) => least(measure).approx);
    const shown = [inHalf, inBrick, inSquare][step >> 1]!(found, packing, step % 2 === 1);
    const proved = factors.slice(0, Math.ceil(step / 2));
    const full = proved.reduce((product, factor) => product * factor, 1);
    const text = proved.length > 1 ? `${proved.map(share).join(" × ")} = ${share(full)}` : share(full);
    const [first, second, third] = factors.map(share) as [string, string, string];
    return {
      face: "brick",
      mood: step === 5 ? "smug" : "calm",
      line: say(lines[step]!, { first, second, third, promise: least("product").exact! }),
      board: {
        room: reachOf(shown.map(({ bounds }) => bounds)),
        shapes: shown,
        grab: step % 2 ? undefined : ON,
      },
      meter: { full, text: proved.length ? `At least ${text}` : "Nothing lost yet" },
      actions: step < 5 ? [{ label: labels[step]!, move: ON, quiet: step % 2 === 0 }] : [],
      done: step === 5,
      run: packing.run,
    };
  };
}
