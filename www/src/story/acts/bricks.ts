/** What a brick is, and the proof that Dynamic Brick keeps 1/8. */
import { brickProof, sheetFolds, sideValue, type Measure } from "../../core";
import { squareBounds } from "../../model/picture";
import type { Shape } from "../../screen/drawing";
import { packed, withTimeline } from "../packing";
import { ON, reachOf, say, shapes, share, stepsIn, type Act } from "../view";

const BRICK = "dynamic-brick";

export function folding(side: string, words: Record<"task" | "again" | "done", string>): Act {
  return (moves) => {
    const folds = sheetFolds(side);
    const made = folds.slice(0, stepsIn(moves, folds.length));
    const done = made.length === folds.length;
    const sheet = made.at(-1)?.[0] ?? { x: 0, y: 0, width: 1, height: Math.SQRT2 };
    const { approx } = sideValue(side);
    const full = approx ** 2 / (sheet.width * sheet.height);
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
      line: words[done ? "done" : made.length ? "again" : "task"],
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

/** Three drags, each with a line before it and a line after. */
export function proof(sides: string, lines: string[], labels: string[]): Act {
  return (moves) => {
    const step = stepsIn(moves, 5);
    const found = proofOn(sides);
    if (!found) throw new Error("The proof needs at least two squares.");
    const { opener, brick, half, gaps, largest } = found;
    const { squares, slots, run } = packed(BRICK, sides);
    const least = (measure: Measure) =>
      withTimeline(BRICK, sides, (it) => it.measure(it.length, measure).provedLeast!);
    const factors = LOSSES.map((measure) => least(measure).approx);
    const room = reachOf([largest]);
    const around = squareBounds(0, 0, room);
    const square = squares[opener]!;
    const others = shapes("square", squares).filter((_, index) => index !== opener);
    const own = shapes("square", squares)[opener]!;
    const farHalf = {
      ...half,
      x: brick.x + brick.width - half.width,
      y: brick.y + brick.height - half.height,
    };
    const aside = { ...largest, x: room - largest.width, y: room - largest.height };
    const bricks = shapes("reserved", slots);
    const steps: Shape[][] = [
      [...shapes("reserved", [brick]), ...shapes("goal", [farHalf]), ...others, { ...own, kind: "held" }],
      [
        ...shapes("reserved", [brick]),
        ...shapes("goal", [farHalf]),
        ...others,
        { ...own, kind: "refused", label: "too big", bounds: { ...square, x: farHalf.x, y: farHalf.y } },
      ],
      [
        ...bricks,
        ...others,
        own,
        ...shapes("goal", [brick]),
        ...shapes(
          "held",
          gaps.map(([gap]) => gap),
        ),
      ],
      [
        ...bricks,
        ...others,
        own,
        ...shapes("goal", [brick]),
        ...shapes(
          "free",
          gaps.map(([gap]) => gap),
        ),
        ...shapes(
          "held",
          gaps.map(([, place]) => place),
        ),
      ],
      [
        ...shapes("goal", [around]),
        ...shapes("held", [aside], "largest").map((sheet) => ({ ...sheet, label: "my sheet" })),
      ],
      [...bricks, ...others, own, ...shapes("goal", [around]), ...shapes("free", [largest], "largest")],
    ];
    const proved = factors.slice(0, Math.ceil(step / 2));
    const full = proved.reduce((product, factor) => product * factor, 1);
    const text = proved.length > 1 ? `${proved.map(share).join(" × ")} = ${share(full)}` : share(full);
    const [first, second, third] = factors.map(share) as [string, string, string];
    const shown = steps[step]!;
    return {
      face: "brick",
      mood: step === 5 ? "smug" : "calm",
      line: say(lines[step]!, { first, second, third, promise: least("product").exact! }),
      board: {
        room: reachOf([around, ...shown.map(({ bounds }) => bounds)]),
        shapes: shown,
        grab: step % 2 ? undefined : ON,
      },
      meter: { full, text: proved.length ? `At least ${text}` : "Nothing lost yet" },
      actions: step < 5 ? [{ label: labels[step]!, move: ON, quiet: step % 2 === 0 }] : [],
      done: step === 5,
      run,
    };
  };
}
