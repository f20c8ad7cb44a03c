/** The visitor is Dynamic Staircase for one move, and sees what the adversary makes of their corner. */
import { cornerChoice, type CornerChoice, type Stairs } from "../../core";
import type { Drawing } from "../../screen/drawing";
import { AGAIN, ON, reachOf, reading, say, shapes, share, stepsIn, triesIn, type Act } from "../view";

interface Round {
  /** Each side with the number of the corner that it went to. */
  opening: [side: string, corner: number][];
  side: string;
  /** Whether prices are shown. They then decide which corners are right. */
  priced?: boolean;
  words: Record<"task" | "placed" | "poor" | "good", string>;
}

function drawn({ squares, cells, container }: Stairs, room: number): Drawing {
  return {
    box: container,
    room: Math.max(room, reachOf(cells)),
    shapes: [
      ...shapes("reserved", cells).map((cell) => ({ ...cell, key: `${cell.bounds.x} ${cell.bounds.y}` })),
      ...shapes("square", squares),
    ],
  };
}

export function choosingCorner({ opening, side, priced, words }: Round): Act {
  let known: CornerChoice | undefined;
  return (moves) => {
    known ??= cornerChoice(
      opening.map(([each]) => each),
      Uint32Array.from(opening, ([, corner]) => corner),
      side,
    );
    const { before, bank, corners } = known;
    const room = reachOf(corners.flatMap(({ boards }) => boards[0]!.squares));
    const [choice, ...rest] = triesIn(moves).at(-1)!;
    if (choice === undefined) {
      const places = corners.map(({ boards, price }, index) => ({
        bounds: boards[0]!.squares.at(-1)!,
        move: String(index),
        label: priced ? String(price) : undefined,
      }));
      const board = { ...drawn(before, room), places };
      return {
        face: "stairs",
        line: say(words.task, { bank }),
        board,
        meter: reading(before.density),
        control: { kind: "piece" },
      };
    }
    const corner = corners[Number(choice)];
    if (!corner) throw new Error("There is no such corner.");
    const { boards, price, affordable, best } = corner;
    const step = stepsIn(rest, boards.length - 1);
    const now = boards[step]!;
    const shown = { board: drawn(now, room), meter: reading(now.density) };
    const values = { bank, price, first: share(boards[0]!.density), full: share(now.density) };
    if (step < boards.length - 1) return { ...shown, face: "imp", line: say(words.placed, values), auto: ON };
    if (priced ? affordable : best)
      return { ...shown, face: "imp", mood: "shocked", line: say(words.good, values), done: true };
    return {
      ...shown,
      face: "imp",
      mood: "smug",
      line: say(words.poor, values),
      actions: [{ label: "Try again", move: AGAIN }],
    };
  };
}
