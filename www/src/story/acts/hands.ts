/** The visitor holds a hand of squares, and chooses their order. */
import { judgeLevel, readProblem, sideValue, type Level } from "../../core";
import { squareBounds } from "../../model/picture";
import { faceOf, type Drawing, type FaceId, type Reading } from "../../screen/drawing";
import { decimal } from "../../text/numbers";
import { packed } from "./packing";
import { AGAIN, reachOf, reading, shapes, triesIn, type Act, type View } from "./view";

const HABITS: Partial<Record<FaceId, string>> = {
  greedy: "I’m Greedy. I always take the tightest spot.",
  shelf: "I’m Shelf. I fill one row at a time, and never go back.",
  lefty: "I’m Lefty. I take the lowest spot, as far left as possible.",
  brick: "I’m Brick. When I run out of bricks, I double them.",
  stairs: "I’m Stairs. I build a staircase, and never look under it.",
};

/** On which try, from 1, these moves win. Throws if one is illegal. */
export function winningTry(problem: string, moves: string[]): number | undefined {
  const games = triesIn(moves).map((sides) => judgeLevel(problem, sides.join()));
  if (games.slice(0, -1).some(({ left }) => left)) throw new Error("A try was left unfinished.");
  return games.findIndex(({ stars }) => stars) + 1 || undefined;
}

/** The side that the box must reach, if it grows. */
const targetOf = ({ goal, stars }: Level) => (goal === "side" ? sideValue(stars[0]!).approx : undefined);

function scene(level: Level, sides: string[]): Pick<View, "board" | "meter" | "run"> & { box: number } {
  const { frame, squares, slots, run } = packed(level.algorithm, sides.join(), level.file.container);
  const [box, target] = [frame.container.approx, targetOf(level)];
  const refused = frame.refused ? [frame.attempt ?? squareBounds(0, box, frame.square!.side.approx)] : [];
  const goal = target ? shapes("goal", [squareBounds(0, 0, target)]) : [];
  const board: Drawing = {
    box,
    room: Math.max(box, target ?? 0, reachOf(refused)),
    shapes: [
      ...(faceOf(level.algorithm) === "shelf" ? [] : shapes("reserved", slots)),
      ...goal.map((shape) => ({ ...shape, label: decimal(target!, 3) })),
      ...[...shapes("square", squares), ...shapes("refused", refused)].map((shape, index) => ({
        ...shape,
        label: sides[index],
      })),
    ],
  };
  const area = level.hand.reduce((sum, { approx }) => sum + approx ** 2, 0);
  const aim: Reading["goal"] = target
    ? { at: area / target ** 2, text: `Goal: box ${decimal(target, 3)}` }
    : undefined;
  return { board, box, run, meter: reading(frame.density.approx, aim) };
}

/** `start` replaces the packer's own greeting. A further try opens with a hint, and the fourth with the answer. */
export function hand(problem: string, start?: string): Act {
  return (moves) => {
    const level = readProblem(problem);
    const { hints, words } = level.file;
    const tries = triesIn(moves);
    const sides = tries.at(-1)!;
    const won = winningTry(problem, moves) === tries.length;
    const { box, ...shown } = scene(level, sides);
    const [face, target] = [faceOf(level.algorithm), targetOf(level)];
    if (won) {
      const cry = target ? `Ouch, ${decimal(box, 3)} wide!` : "It doesn’t fit!";
      return { ...shown, face, mood: "shocked", line: `${cry} ${words?.account ?? ""}`, done: true };
    }
    if (!judgeLevel(problem, sides.join()).left) {
      const line = target
        ? `Ha! I got away with a box of ${decimal(box, 3)}, and you needed ${decimal(target, 3)}.`
        : "Ha! In that order, every square fits.";
      return { ...shown, face, mood: "smug", line, actions: [{ label: "Try again", move: AGAIN }] };
    }
    const task = target
      ? `Tap these squares in an order that stretches my box to ${decimal(target, 3)}.`
      : "Order these squares so that one doesn’t fit.";
    const hint = tries.length > 3 ? hints?.answer : tries.length > 1 ? hints?.nudge : undefined;
    const unsent = [...sides];
    const cards = level.hand.map(({ exact, approx }) => {
      const at = unsent.indexOf(exact!);
      return { side: exact!, approx, sent: at >= 0 && unsent.splice(at, 1).length > 0 };
    });
    return {
      ...shown,
      face,
      line: hint ?? `${start ?? HABITS[face]} ${task}`,
      control: { kind: "hand", cards },
    };
  };
}
