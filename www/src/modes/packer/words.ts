/** What the page says about each game. The adversaries' answers to moves come from the core. */
import { findAlgorithm, type Value } from "../../core";
import type { Match } from "../../games/match";
import { percent, rounded } from "../../text/numbers";

interface Words {
  title: string;
  /** The heading during play. */
  aim: string;
  /** The one sentence that a newcomer reads first. */
  goal: string;
  rules: string[];
  /** What the tour answers, in a game that has one. */
  question?: string;
}

const WALLS =
  "The container is the smallest square that holds everything and has its corner where the floor meets the wall, so it grows only up and to the right. The adversary needs that: otherwise you could tuck its last square into a notch on the far side.";

export const GAMES: Record<string, Words> = {
  density: {
    title: "Stay dense",
    aim: "How long can you last?",
    goal: "Keep my squares inside the red line, or the container gets too empty and you lose. Nobody gets past square 11.",
    rules: [
      "A placed square never moves. The adversary sees where you put it, and then chooses the size of the next.",
      "You lose when the container is at most 3/7 full, with a thousandth added, since the best play only comes ever closer to 3/7. Everyone loses in the end. Reaching square 5, 7 and 11 earns a star each, and of two equally long games the fuller one is better.",
      WALLS,
    ],
    question: "Why does everyone lose?",
  },
  side: {
    title: "Stay small",
    aim: "How small can you keep it?",
    goal: "Drag in four small squares, and perhaps one big one, so that the container around them stays as small as you can.",
    rules: [
      "A placed square never moves. After four squares of side 1, the adversary decides whether to send one of side 2.",
      "Your score is the container's side divided by the smallest that could hold the same squares. Lower is better, and the lowest that anyone can reach earns three stars.",
      WALLS,
    ],
    question: "Why can nobody do better?",
  },
  stream: {
    title: "Beat a rival",
    aim: "Can you pack more than a program?",
    goal: "We both get the same squares, one at a time. Can you fill more of your container than I do?",
    rules: [
      "The deal's number decides the squares, and there are more than the container can hold. One that fits nowhere is left out, and you may also skip one.",
      "A rival with a promise keeps to rules that guard against the worst sequence. Most deals are ordinary, and you may use any gap.",
      "A draw earns one star and a win two. For three, place more than every rival would.",
    ],
  },
};

/** A simple fraction as it is, and anything else as a decimal. */
const simple = ({ exact = "", approx }: Value) => (/^\d{1,2}(\/\d)?$/.test(exact) ? exact : rounded(approx));

export function resultOf({ squares, view }: Match): string {
  const { score, cause } = view.ending!;
  if (cause.kind === "exhausted") return `${percent(score.approx)} full`;
  if (cause.kind === "outguessed")
    return `${simple(score)} ${simple(score).includes("/") ? "of" : "times"} the best side`;
  return `${squares.length} of ${view.length} squares, ending ${percent(score.approx)} full`;
}

export function headlineOf({ view }: Match): string {
  const { stars, cause } = view.ending!;
  if (cause.kind === "exhausted")
    return ["Your rival wins", "A draw", "You win!", "You beat every rival!"][stars]!;
  if (cause.kind === "outguessed") return stars === 3 ? "Perfect play!" : "You can do better";
  if (stars === 3) return "Nobody lasts longer!";
  return cause.kind === "slipped" ? "Over the line" : "Trapped";
}

/** The goal, the answer to the last move, or why the game ended. */
export function sentenceOf({ view, setup, squares }: Match): string {
  if (!view.ending) return view.remark ?? GAMES[setup.level]!.goal;
  const { cause, stars, won } = view.ending;
  const last = `Square ${squares.length}`;
  switch (cause.kind) {
    case "slipped":
      return `${last} crossed the red line, so the container grew too large for what it holds. The dashed place was safe.`;
    case "trapped":
      return stars === 3
        ? `Nobody survives ${last.toLowerCase()}, which is sized so that even its best place crosses the red line, if only by a hair.`
        : `${last} fitted no gap inside the red line. It had to stick out, so pack more tightly earlier.`;
    case "outguessed":
      return `${view.remark} ${stars === 3 ? "But nobody can know, and nobody does better than you did." : ""}`;
    case "exhausted": {
      const tougher =
        won && cause.unbeaten ? `You have not beaten ${findAlgorithm(cause.unbeaten).name} yet.` : "";
      const all = stars === 3 ? "Every other rival would have placed less than you, too." : "";
      return [view.remark, all, tougher].join(" ");
    }
  }
}
