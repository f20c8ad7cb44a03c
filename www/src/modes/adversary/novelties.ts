/** What a level may bring that the player has not met, each with an example that gives no level away. */
import type { Level } from "../../core";
import { allLevels, numberOf } from "../../games/campaign";

export interface Novelty {
  /** The kind of score that it introduces. Without one, it introduces the algorithm. */
  score?: Level["goal"];
  /** It is one more thing about an algorithm, and is kept back until the level with this id. */
  from?: string;
  title: string;
  text: string;
  algorithm: string;
  sides: string;
  /** The example stops at a square that has several places to choose from, and shows their prices. */
  weighs?: boolean;
}

const NOVELTIES: Novelty[] = [
  {
    algorithm: "dynamic-brick",
    title: "Dynamic Brick",
    text: "I give every square a brick of its own. I halve a free brick until the square only just fits, and unfold more when I run out.",
    sides: "1, 0.65, 0.45, 0.9, 0.3, 1.3, 0.6",
  },
  {
    algorithm: "dynamic-greedy",
    title: "Dynamic Greedy",
    text: "I have no bricks and no plan. I push each square tight against the others, wherever the container has to grow least.",
    sides: "1, 0.6, 0.4, 0.9, 0.5, 0.3, 1.1, 0.7",
  },
  {
    score: "ratio",
    algorithm: "dynamic-greedy",
    title: "The ratio",
    text: "With hindsight, the same squares fit a smaller container. The ratio is my side divided by that smaller side, and you want it high.",
    sides: "0.6, 0.6, 0.9, 0.5, 1.2, 1.2",
  },
  {
    algorithm: "bottom-left",
    title: "Bottom Left",
    text: "My container cannot grow. I drop each square into the lowest free place, as far left as I can.",
    sides: "0.4, 0.3, 0.22, 0.35, 0.2, 0.26",
  },
  {
    score: "refusal",
    algorithm: "bottom-left",
    title: "The first refusal",
    text: "If I find no place for a square, I refuse it and the game ends. Keep the area offered low: that of all your squares, the refused one included.",
    sides: "0.4, 0.3, 0.22, 0.35, 0.2, 0.26, 0.48",
  },
  {
    algorithm: "next-fit-shelf",
    title: "Next Fit Shelf",
    text: "I line squares up on a shelf, like books. When one is too wide for what is left, I close that shelf for good and start another on top.",
    sides: "0.28, 0.24, 0.26, 0.25, 0.22, 0.2, 0.24, 0.2, 0.22",
  },
  {
    algorithm: "brick",
    title: "Brick",
    text: "Bricks are back, but they cannot double in a fixed container. I start with one large brick and two small ones, and halve them as I need.",
    sides: "0.24, 0.33, 0.16, 0.22, 0.12, 0.34, 0.17",
  },
  {
    algorithm: "recursive-shelf",
    title: "Recursive Shelf",
    text: "I put large squares at the top, smaller ones along four shelves, and tiny ones in narrow strips. I refuse nothing until the area offered passes 11/32.",
    sides: "0.22, 0.3, 0.24, 0.11, 0.12, 0.2, 0.1, 0.06, 0.23",
  },
  {
    algorithm: "hybrid-shelf",
    title: "Hybrid Shelf",
    text: "I send small squares along shelves from the left, and larger ones in from the right. I refuse nothing until the area offered passes 40 %.",
    sides: "0.22, 0.3, 0.24, 0.11, 0.12, 0.2, 0.1, 0.28, 0.23",
  },
  {
    algorithm: "dynamic-staircase",
    title: "Dynamic Staircase",
    text: "My container grows, and I round each square up to whole cells of a grid. The used cells form a staircase, and each new square takes one of its corners.",
    sides: "1, 0.6, 0.8, 0.5",
  },
  {
    algorithm: "dynamic-staircase",
    from: "one-quarter",
    title: "Which corner?",
    text: "Each corner has a price: the area that I must have packed already, to go there and still stay 20 % full. I take the lowest price.",
    sides: "1, 0.6, 0.8, 0.5, 0.9, 0.4, 1.2, 0.7",
    weighs: true,
  },
  {
    algorithm: "dynamic-staircase",
    from: "last-steps",
    title: "Cells merge",
    text: "When the squares outgrow my grid, its cells merge in pairs. From then on, I round each square up to these larger cells.",
    sides: "1, 0.9, 0.8, 0.7, 1.1",
  },
];

function isUsedIn({ score, algorithm, from }: Novelty, level: Level): boolean {
  if (score) return score === level.goal;
  return algorithm === level.algorithm && numberOf(level) > allLevels().findIndex(({ id }) => id === from);
}

/** A level's opponent, and then its kind of score unless that is how full the container is. */
export function noveltiesOf(level: Level): Novelty[] {
  const used = NOVELTIES.filter((novelty) => isUsedIn(novelty, level));
  return [...used.filter(({ score }) => !score), ...used.filter(({ score }) => score)];
}

/** Whether the player has won a level that uses it. What the first level uses is known from the story. */
export function isFamiliar(novelty: Novelty, earned: number[]): boolean {
  return allLevels().some((level, index) => (index === 0 || earned[index]) && isUsedIn(novelty, level));
}
