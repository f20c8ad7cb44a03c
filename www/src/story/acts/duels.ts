/** The visitor packs, against the 4/3 adversary and against the 3/7 adversary. */
import { ceilingBranches, type Branch, type Spot } from "../../core";
import { Match } from "../../games/match";
import { boundsAt, squareBounds } from "../../model/picture";
import type { Drawing, Place } from "../../screen/drawing";
import { decimal } from "../../text/numbers";
import { AGAIN, ON, reachOf, reading, say, shapes, share, stepsIn, type Act, type View } from "./view";

const BACK = "back";

const squaresOf = ({ squares, picture }: Match) =>
  squares.map((_, index) => boundsAt(picture.squares, index));

function drawn(match: Match, spots: Spot[] = match.view.spots): Drawing {
  const { container, room, next } = match.view;
  const places: Place[] = spots.map(({ bounds, position }) => ({ bounds, move: position }));
  const reach = Math.max(container.approx, reachOf(spots.map(({ bounds }) => bounds)));
  return {
    box: container.approx,
    room: next ? Math.max(3, reach, Math.min(room, 1.5 * container.approx)) : container.approx,
    shapes: shapes("square", squaresOf(match)),
    places,
  };
}

function playing(match: Match): Pick<View, "face" | "meter" | "run"> {
  return {
    face: "imp",
    meter: reading(match.view.density.approx),
    run: () => match.ask((game) => game.run()),
  };
}

type Both = Record<"tight" | "spread", string>;

/** The first square is in its corner already, so that the first touch is a decision. */
export function hindsight(words: { small: string[]; big: string; lost: Both; shown: Both }): Act {
  return (moves) => {
    const shown = moves.at(-1) === ON;
    const match = new Match({ level: "side" }, ["0,0", ...(shown ? moves.slice(0, -1) : moves)]);
    const { container, ending } = match.view;
    const board = drawn(match);
    if (ending?.cause.kind !== "outguessed") {
      stepsIn(
        moves.filter((move) => move === ON),
        0,
      );
      const line = words.small[moves.length] ?? words.big;
      return {
        ...playing(match),
        mood: line === words.big ? "smug" : "calm",
        line,
        board,
        control: { kind: "piece" },
      };
    }
    const { side, squares, centre } = ending.cause;
    const values = { box: decimal(container.approx), best: side };
    const line = say(
      (shown ? words.shown : words.lost)[squares.length > 4 || centre ? "tight" : "spread"],
      values,
    );
    if (!shown)
      return { ...playing(match), mood: "smug", line, board, actions: [{ label: "Show me", move: ON }] };
    const area = squares.reduce((sum, { width }) => sum + width ** 2, 0);
    const best = { ...board, box: side, shapes: shapes("square", squares) };
    return { ...playing(match), line, board: best, meter: reading(area / side ** 2), done: true };
  };
}

let known: Branch[] | undefined;
const allBranches = () => (known ??= ceilingBranches());
const dense = (moves: string[]) => new Match({ level: "density" }, moves);

/** The branch that a finished game has followed to its end, unless it slipped on the way. */
function branchOf({ view, moves }: Match): Branch | undefined {
  const branch = allBranches().find(({ choices }) => choices === view.choices);
  return !view.next && branch?.moves.length === moves.length ? branch : undefined;
}

/** Replays the tries. Each further try goes back to the last fork that leads to a branch which is still open. */
function explored(moves: string[]): { match: Match; ended: Set<Branch>; isOpen(choices: string): boolean } {
  const ended = new Set<Branch>();
  const isOpen = (choices: string) =>
    allBranches().some((it) => !ended.has(it) && it.choices.startsWith(choices));
  let game = ["0,0"];
  for (const move of moves) {
    if (move === AGAIN) {
      const branch = branchOf(dense(game));
      if (!branch) throw new Error("A try was left unfinished.");
      ended.add(branch);
      const forks = game.map((_, count) => dense(game.slice(0, count)));
      game = forks.findLast(({ view }) => view.fork && isOpen(view.choices))?.moves ?? game;
    } else game = move === BACK ? game.slice(0, -1) : [...game, move];
  }
  return { match: dense(game), ended, isOpen };
}

type CeilingLine = "start" | "next" | "fork" | "other" | "gaps" | "forced" | "slip" | "ended" | "all";

/** After the first try, every move but the choices makes itself. */
export function everyBranch(words: Record<CeilingLine, string>): Act {
  return (moves) => {
    const { match, ended, isOpen } = explored(moves);
    const { next, density, spots, fork, choices, deadSide, line: limit } = match.view;
    const [retries, branch] = [ended.size > 0, branchOf(match)];
    if (branch) ended.add(branch);
    const goal = `${Math.ceil(100 * limit!.density)}\u202f%`;
    const view = (line: CeilingLine, rest: Partial<View>): View => ({
      ...playing(match),
      line: say(words[line], { goal, full: share(density.approx) }),
      board: drawn(match),
      meter: reading(density.approx, { at: limit!.density, text: `Stay above ${goal}` }),
      tree: {
        isDue: fork,
        choices,
        branches: allBranches().map((it) => ({
          choices: it.choices,
          density: ended.has(it) ? it.density : undefined,
        })),
      },
      ...rest,
    });
    if (!isOpen("")) return view("all", { mood: "smug", done: true });
    if (branch) return view("ended", { mood: "smug", actions: [{ label: "Go back", move: AGAIN }] });
    if (!next) return view("slip", { mood: "smug", actions: [{ label: "Take it back", move: BACK }] });

    const control = { kind: "piece" } as const;
    if (fork) {
      const open = spots.filter(({ position }) => isOpen(dense([...match.moves, position]).view.choices));
      return view(retries ? "other" : "fork", { control, board: drawn(match, open) });
    }
    if (retries) {
      const fullest = spots.toSorted((a, b) => b.density - a.density)[0]!;
      return view("forced", { auto: fullest.position, board: { ...drawn(match), places: [] } });
    }
    const leftGaps = choices !== "" && deadSide !== dense(match.moves.slice(0, -1)).view.deadSide;
    return view(leftGaps ? "gaps" : moves.length ? "next" : "start", { control });
  };
}

const CELLS = 7;

/** Pours the last board of the shortest branch into a grid: first the earlier squares, and then the last. */
export function counting(lines: string[]): Act {
  return (moves) => {
    const step = stepsIn(moves, 2);
    const match = dense(allBranches()[0]!.moves);
    const box = match.view.container.approx;
    const cell = box / CELLS;
    const squares = squaresOf(match);
    const [earlier, last] = [squares.slice(0, -1), squares.slice(-1)];
    const [old, added] = [earlier, last].map((all) =>
      Math.round(all.reduce((sum, { width }) => sum + (width / cell) ** 2, 0)),
    ) as [number, number];
    const rows = (old + added) / CELLS;
    const cells = (count: number, height: number) =>
      Array.from({ length: count }, (_, at) =>
        squareBounds(cell * Math.floor(at / height), cell * (at % height), cell),
      );
    const poured = shapes("square", cells([0, old, old + added][step]!, rows), "cell");
    const corner = reachOf(earlier);
    const board: Drawing = {
      box,
      room: box,
      grab: step < 2 ? ON : undefined,
      shapes: [
        ...shapes("line", cells(CELLS ** 2, CELLS)),
        ...(step < 2 ? shapes("goal", [squareBounds(0, 0, corner)]) : []),
        ...(step < 1 ? shapes("held", earlier) : []),
        ...poured.map((shape, index) => ({
          ...shape,
          label: index === poured.length - 1 ? `${index + 1}` : undefined,
        })),
        ...(step < 2 ? shapes(step ? "held" : "square", last, "last") : []),
      ],
    };
    const values = {
      old,
      added,
      corner: Math.round((corner / cell) ** 2),
      sum: old + added,
      all: CELLS ** 2,
    };
    const actions = step < 2 ? [{ label: "Count", move: ON }] : [];
    return { ...playing(match), line: say(lines[step]!, values), board, actions, done: step === 2 };
  };
}
