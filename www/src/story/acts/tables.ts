/** A staircase's table is solved in view, for the aim that the handle sets. */
import { TableSolver } from "../../core";
import { whole } from "../../text/numbers";
import { say, type Act, type Table } from "./view";

/** A larger table is shown by this many of its entries, evenly spread. */
const SHOWN = 35;
/** Needs that run away are followed until one is this large. */
const RUNAWAY = 999;

/** The table for one aim, as far as it has been solved. It frees the core's part once it is finished. */
class Solving {
  table: Table;
  readonly count: number;
  private solver?: TableSolver;

  constructor(columns: number, rows: number, percent: number) {
    const solver = (this.solver = new TableSolver(columns, rows, percent));
    this.count = solver.needs().length;
    this.table = { columns, rows, needs: "rising", entries: this.entries(solver) };
  }

  get finished(): boolean {
    return !this.solver;
  }

  private entries(solver: TableSolver): Table["entries"] {
    const [needs, length] = [solver.needs(), Math.min(SHOWN, this.count)];
    return Array.from({ length }, (_, place) => {
      const index = Math.round((place * (this.count - 1)) / (length - 1));
      return { heights: [...solver.heights(index)], need: needs[index]! };
    });
  }

  pass = (): void => {
    const { solver } = this;
    if (!solver) return;
    const needs = solver.pass();
    const entries = this.entries(solver);
    const isOver = needs === "settled" || entries.some(({ need }) => need > RUNAWAY);
    // The core knows sooner that the needs will run away, but the visitor should see them do it.
    this.table = { ...this.table, needs: isOver ? needs : "rising", entries };
    if (isOver) this.stop();
  };

  stop(): void {
    this.solver?.free();
    this.solver = undefined;
  }
}

interface Board {
  columns: number;
  rows: number;
  /** The aims on offer, the one to start from, and the highest that settles. All are whole percentages. */
  aims: [number, number];
  first: number;
  highest: number;
  words: Record<"task" | "settled" | "runningAway" | "won", string>;
}

/** The tests check each `highest` against the core, so that a stored answer is judged without solving a table. */
export function solving({ columns, rows, aims, first, highest, words }: Board): Act {
  let current: { aim: number; solving: Solving } | undefined;
  const notches = Array.from({ length: aims[1] - aims[0] + 1 }, (_, step) => {
    const text = String(aims[0] + step);
    return { text, spoken: `${text} %`, kind: "edge" as const };
  });
  return (moves, pulled) => {
    const done = moves.length > 0;
    if (done && moves.join() !== String(highest))
      throw new Error("That is not the highest aim that settles.");
    const index = pulled ?? first - aims[0];
    const aim = done ? highest : aims[0] + index;
    if (current?.aim !== aim) {
      current?.solving.stop();
      current = { aim, solving: new Solving(columns, rows, aim) };
    }
    const { table, count, finished, pass } = current.solving;
    const won = done || (aim === highest && table.needs === "settled");
    const line = won ? "won" : pulled === undefined || table.needs === "rising" ? "task" : table.needs;
    return {
      face: "stairs",
      mood: won ? "smug" : table.needs === "runningAway" ? "shocked" : "calm",
      line: say(words[line], { aim: `${aim}\u202f%`, count: whole(count) }),
      board: table,
      meter: { full: aim / 100, text: `Aim: ${aim}\u202f% full` },
      control: done ? undefined : { kind: "handle", label: "Aim", notches, index },
      actions: done ? [] : [{ label: "Next", move: String(aim), disabled: !won, leaves: true }],
      work: finished ? undefined : { step: pass, after: count > SHOWN ? 30 : 330 },
      done,
      proves: won,
    };
  };
}
