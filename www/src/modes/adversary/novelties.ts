/** What a level may bring that the player has not met, each with an example that gives no level away. */
import type { Level } from "../../core";
import { allLevels, numberOf } from "./campaign";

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
    text: "This packer gives every square a brick of its own. It halves a free brick until the square only just fits, and unfolds more bricks when no free one is large enough.",
    sides: "1, 0.65, 0.45, 0.9, 0.3, 1.3, 0.6",
  },
  {
    algorithm: "dynamic-greedy",
    title: "Dynamic Greedy",
    text: "This packer has no bricks and no plan. It pushes each square tight against the others, wherever the container has to grow least.",
    sides: "1, 0.6, 0.4, 0.9, 0.5, 0.3, 1.1, 0.7",
  },
  {
    score: "ratio",
    algorithm: "dynamic-greedy",
    title: "The ratio",
    text: "A packer cannot see what comes next. With hindsight, the same squares fit a smaller container. The ratio is the packer's side divided by that smaller side, and you want it high.",
    sides: "0.6, 0.6, 0.9, 0.5, 1.2, 1.2",
  },
  {
    algorithm: "bottom-left",
    title: "Bottom Left",
    text: "This packer has a fixed container, which cannot grow. It drops each square into the lowest free place, and as far left as it can.",
    sides: "0.4, 0.3, 0.22, 0.35, 0.2, 0.26",
  },
  {
    score: "refusal",
    algorithm: "bottom-left",
    title: "The first refusal",
    text: "When the packer finds no place for a square, it refuses it, and the game ends. Your score is the area offered: how much of the container all your squares would cover, the refused one included. You want it low.",
    sides: "0.4, 0.3, 0.22, 0.35, 0.2, 0.26, 0.48",
  },
  {
    algorithm: "next-fit-shelf",
    title: "Next Fit Shelf",
    text: "This packer lines squares up on a shelf, like books. The shelf is as high as its tallest square. When a square is too wide for what is left, the packer closes that shelf for good and starts a new one on top.",
    sides: "0.28, 0.24, 0.26, 0.25, 0.22, 0.2, 0.24, 0.2, 0.22",
  },
  {
    algorithm: "brick",
    title: "Brick",
    text: "Bricks are back, but they cannot double in a fixed container. This packer starts with one large brick and two small ones, and halves them as it needs.",
    sides: "0.24, 0.33, 0.16, 0.22, 0.12, 0.34, 0.17",
  },
  {
    algorithm: "recursive-shelf",
    title: "Recursive Shelf",
    text: "This packer marks out the container beforehand: large squares go to the top, smaller ones along four shelves, and tiny ones into narrow strips. It comes from the research paper behind this playground, and with two rules mended it refuses nothing until the area offered passes 11/32, or 34.4 %.",
    sides: "0.22, 0.3, 0.24, 0.11, 0.12, 0.2, 0.1, 0.06, 0.23",
  },
  {
    algorithm: "hybrid-shelf",
    title: "Hybrid Shelf",
    text: "This packer sends small squares along shelves from the left, and larger ones in from the right, so that the two meet as late as possible. Its promise is the best that we know: it refuses nothing until the area offered passes 40 %.",
    sides: "0.22, 0.3, 0.24, 0.11, 0.12, 0.2, 0.1, 0.28, 0.23",
  },
  {
    algorithm: "dynamic-staircase",
    title: "Dynamic Staircase",
    text: "The container grows again. This packer lays a grid over it, and rounds each square up to whole cells. The cells that it has used are shaded. Their edge is a staircase, and each new square goes in one of its corners.",
    sides: "1, 0.6, 0.8, 0.5",
  },
  {
    algorithm: "dynamic-staircase",
    from: "one-quarter",
    title: "Which corner?",
    text: "Each corner has a price, which a computer has worked out. It says how much area must be packed already, for the packer to go there and still stay 20 % full, whatever you send. A corner that stretches the container or wastes cells tends to cost more. The packer takes the lowest price.",
    sides: "1, 0.6, 0.8, 0.5, 0.9, 0.4, 1.2, 0.7",
    weighs: true,
  },
  {
    algorithm: "dynamic-staircase",
    from: "last-steps",
    title: "Cells merge",
    text: "The grid has only so many cells. When the squares outgrow it, the cells merge in pairs, and so the grid covers twice the area. From then on, each square is rounded up to these larger cells.",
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
