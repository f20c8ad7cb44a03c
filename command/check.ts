/** `squarely check`: checks a problem file, and scores a play of it or finds the best one. */
import { basename } from "node:path";
import { bestPlay, judgeLevel, readProblem, type Judgement, type Level } from "../www/src/core";
import { checkLesson } from "../www/src/modes/lesson/check";
import { decimal, whole } from "../www/src/text/numbers";
import { fileError, readText } from "./files";
import { EXIT, readArguments, UsageError, type Subcommand } from "./subcommand";
import { print } from "./terminal";

export const checkCommand: Subcommand = {
  name: "check",
  summary: "check a problem file, and score a play of it or find the best one",
  help: () => `Usage: squarely check FILE [--moves SIDES] [--json]

A problem is a task for the adversary, such as a level or a hand of squares, as one JSON file.
This says which field is wrong, if any is, and then finds the best play that it can. For a
hand of up to eight squares it tries every order, so no play is better.
A file that ends in .md is checked as a lesson instead, and a fault is named with its line.

  --moves SIDES   score this play instead, such as "3, 2, 3, 4"
  --json          print the result as JSON

The exit code is 2 if the file is faulty or the moves are not allowed.`,

  async run(given) {
    const { values, positionals } = readArguments(given, {
      moves: { type: "string" },
      json: { type: "boolean" },
    });
    const [path, extra] = positionals;
    if (path === undefined) throw new UsageError("Name a problem file.");
    if (extra !== undefined) throw new UsageError(`It checks one file, so "${extra}" is one too many.`);
    if (path.endsWith(".md")) {
      if (values.moves !== undefined || values.json)
        throw new UsageError("A lesson is checked without options.");
      const { title, pages } = checkLesson(basename(path, ".md"), await readText(path));
      print(`${title}\nIts ${pages.length} pages have no fault.`);
      return EXIT.fine;
    }
    const problem = problemIn(path, await readText(path));

    const { game, moves, orders, winning } =
      values.moves === undefined
        ? bestPlay(problem.id)
        : { ...played(problem, values.moves), orders: undefined, winning: undefined };
    if (values.json)
      print(JSON.stringify({ score: game.score?.exact, stars: game.stars, moves, orders, winning }));
    else {
      const how =
        values.moves === undefined ? (orders ? "The best play" : "The best play found") : "The play";
      print(`${problem.file.title}\n${how}: ${moves || "none"}\n${scoreInWords(problem, game)}`);
      if (orders) print(`Every star is earned by ${whole(winning!)} of the hand's ${whole(orders)} orders.`);
    }
    return EXIT.fine;
  },
};

function problemIn(path: string, text: string): Level {
  try {
    // Without a brace, the core would take the text for the id of a level.
    if (!text.includes("{")) throw new Error("A problem must be JSON, and this is not.");
    return readProblem(text);
  } catch (error) {
    throw fileError("read", path, error);
  }
}

function played({ id, hand }: Level, moves: string): { game: Judgement; moves: string } {
  const game = judgeLevel(id, moves);
  if (hand.length && game.left)
    throw new Error(
      `A hand must be sent whole, and these moves leave out ${game.left} of its ${hand.length} squares.`,
    );
  return { game, moves: game.moves };
}

function scoreInWords({ goal, stars: targets }: Level, { score, stars }: Judgement): string {
  const earned = `${stars} of ${targets.length} ${targets.length === 1 ? "star" : "stars"}`;
  if (!score) return `It has no score, and earns ${earned}.`;
  const about = /^\d+$/.test(score.exact!) ? "" : `, about ${decimal(score.approx, 6)}`;
  return `Its score (${goal}) is ${score.exact}${about}, and it earns ${earned}.`;
}
