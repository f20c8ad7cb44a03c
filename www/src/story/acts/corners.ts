/** The visitor is Dynamic Staircase for one move, and sees what the adversary makes of their corner. */
import { cornerChoice, findAlgorithm, sideValue, type CornerChoice, type Stairs } from "../../core";
import type { Drawing, Place } from "../../screen/drawing";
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

export interface Position {
  /** Each side with the number of the corner that it went to. */
  opening: [side: string, corner: number][];
  side: string;
}

const known = new WeakMap<Position, CornerChoice>();

function choiceAt(position: Position): CornerChoice {
  const { opening, side } = position;
  const [sides, numbers] = [opening.map(([each]) => each), Uint32Array.from(opening, ([, corner]) => corner)];
  if (!known.has(position)) known.set(position, cornerChoice(sides, numbers, side));
  return known.get(position)!;
}

function drawn({ squares, cells, container }: Stairs, room: number): Drawing {
  const spent = shapes("reserved", cells).map((cell) => ({
    ...cell,
    key: `${cell.bounds.x} ${cell.bounds.y}`,
  }));
  return {
    box: container,
    room: Math.max(room, reachOf(cells)),
    shapes: [...spent, ...shapes("square", squares)],
  };
}

function placesOf(corners: CornerChoice["corners"], priced: boolean): Place[] {
  return corners.map(({ boards, price }, index) => ({
    bounds: boards[0]!.squares.at(-1)!,
    move: String(index),
    label: priced ? String(price) : undefined,
  }));
}

/** The visitor gives each side after the first a corner, and sees the staircase and the bank grow. */
export function building(sides: string[], lines: string[]): Act {
  return (moves) => {
    if (moves.length >= sides.length || moves.some((move) => !/^\d$/.test(move)))
      throw new Error("There is no such corner.");
    const opening: Position["opening"] = [0, ...moves].map((corner, at) => [sides[at]!, Number(corner)]);
    const next = sides[opening.length];
    const { before, bank, corners } = choiceAt({ opening, side: next ?? sides[0]! });
    const places = next ? placesOf(corners, false) : [];
    return {
      face: "stairs",
      line: say(lines[moves.length]!, { bank }),
      board: {
        ...drawn(before, Math.max(before.container, reachOf(places.map(({ bounds }) => bounds)))),
        places,
      },
      meter: { ...reading(before.density), text: `${share(before.density)} full, ${bank} coins` },
      control: next ? { kind: "piece" } : undefined,
      done: !next,
    };
  };
}

/** With prices on show, any corner that the bank affords is right. Without them, only the one that holds out best is. */
export function choosingCorner(
  position: Position,
  priced: boolean,
  words: Record<"task" | "placed" | "poor" | "good", string>,
): Act {
  return (moves) => {
    const { before, bank, corners } = choiceAt(position);
    const room = reachOf(corners.flatMap(({ boards }) => boards[0]!.squares));
    const promise = sideValue(findAlgorithm("dynamic-staircase").guarantee!).approx;
    const at = priced
      ? promise
      : Math.floor(100 * corners.find(({ best }) => best)!.boards.at(-1)!.density) / 100;
    const meter = ({ density }: Stairs, earned = 0) =>
      reading(density, { at, text: priced ? `${bank + earned} coins` : `End above ${share(at)}` });
    const [choice, ...rest] = triesIn(moves).at(-1)!;
    if (choice === undefined) {
      const places = placesOf(corners, priced);
      const line = say(words.task, { bank, goal: share(at) });
      return {
        face: "stairs",
        line,
        board: { ...drawn(before, room), places },
        meter: meter(before),
        control: { kind: "piece" },
      };
    }
    const corner = corners[Number(choice)];
    if (!corner) throw new Error("There is no such corner.");
    const { boards, price, gain, affordable, best } = corner;
    const step = stepsIn(rest, boards.length - 1);
    const now = boards[step]!;
    const view = (line: string): View => ({
      face: "imp",
      line: say(line, { bank, price, goal: share(at), full: share(now.density) }),
      board: drawn(now, room),
      meter: meter(now, affordable ? gain : 0),
    });
    if (step < boards.length - 1) return { ...view(words.placed), auto: ON };
    if (priced ? affordable : best) return { ...view(words.good), mood: "shocked", done: true };
    return { ...view(words.poor), mood: "smug", actions: [{ label: "Try again", move: AGAIN }] };
  };
}

/** Works out one price in the picture: the move, the need of the staircase that results, and the merging of cells. */
export function pricing(position: Position, corner: number, steps: [line: string, label?: string][]): Act {
  return (moves) => {
    const step = stepsIn(moves, 3);
    const { before, corners } = choiceAt(position);
    const { price, need, gain, boards } = corners[corner]!;
    const after = boards[0]!;
    const room = reachOf(after.merged);
    const bounds = after.squares.at(-1)!;
    const placed = drawn(after, room);
    const adding = { ...placed.shapes.at(-1)!, kind: "held", label: `+${gain}` } as const;
    const pictures: Drawing[] = [
      { ...drawn(before, room), places: [{ bounds, move: ON, label: String(price) }] },
      { ...placed, shapes: placed.shapes.with(-1, adding) },
      {
        ...placed,
        box: undefined,
        shapes: placed.shapes.filter(({ kind }) => kind === "reserved"),
        grab: ON,
      },
      { room, shapes: drawn({ ...after, cells: after.merged, squares: [] }, room).shapes },
    ];
    const [line, label] = steps[step]!;
    return {
      face: "stairs",
      line: say(line, { price, need, gain }),
      board: pictures[step]!,
      meter: reading((step ? after : before).density),
      control: step ? undefined : { kind: "piece" },
      actions: label ? [{ label, move: ON }] : [],
      done: step === 3,
    };
  };
}
