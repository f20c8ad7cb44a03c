/** What each level says and shows, by its id in src/campaign/levels.rs. */
import type { Level } from "../../core";
import type { Draft } from "./choice";
import type { Finding } from "./findings";

export interface Words {
  title: string;
  goal: string;
  /** One line under the picture, on what is new in this level. */
  news?: string;
  /** Said of a game without a star: what the packer got away with, and which way to think. It must fit any such game. */
  missed: string;
  /** A nudge, and nearly the answer. The preview is offered between the two, in the hardest levels with a `clue`. */
  nudge: string;
  clue?: string;
  answer: string;
  /** Why the idea works. */
  account: string;
  /** Said at once of a game with one star, where that game holds the level's surprise. */
  firstStar?: string;
  /** Said of a game with one or two stars: which way the next one lies. */
  closer?: string;
  /** Said of any win: what the game has to do with the world. */
  moral?: string;
  /** What the picture of a won game points at. */
  findings: Finding[];
  /** Drawn beside a finished game: the best packing, or what the packer with this id makes of the same squares. */
  beside?: "hindsight" | "dynamic-brick";
  /** What the control first holds, if not one square. With a factor, it takes a pattern. */
  draft?: Partial<Draft>;
  /** What shows without a hint before a square is sent: its place, or its score too. */
  sees?: "place" | "score";
  /** Charts how full the container was after each square. */
  swings?: boolean;
  /** Offers to send the moves so far again and again. */
  repeats?: boolean;
}

export const CHAPTERS = [
  { title: "Wasteful bricks", first: "over-the-edge" },
  { title: "A greedy packer", first: "four-thirds" },
  { title: "Bricks at their worst", first: "timing" },
  { title: "A container that cannot grow", first: "one-half" },
  { title: "Packers with a plan", first: "two-bricks" },
  { title: "The staircase", first: "pebble-again" },
];

export const wordsOf = ({ id }: Level): Words => WORDS[id]!;

const WORDS: Record<string, Words> = {
  "over-the-edge": {
    title: "Over the edge",
    goal: "Send one square that leaves the container as empty as you can.",
    news: "Your opponent, Dynamic Brick, gives each square a brick. Each tick on the slider is a brick size.",
    missed:
      "The packer found a small brick close by, so the container hardly grew. Which squares need a larger brick than they deserve?",
    nudge:
      "Bricks come in fixed sizes. Grow your square slowly, and watch for the moment when its brick jumps.",
    answer:
      "The arrows beside the slider stop at each tick, and a hair above it. Stop a hair above the last tick.",
    account:
      "A square that is a hair too large for one brick gets the next size, which has twice the area. It fills barely a third of that brick, and nothing else may use the rest.",
    closer: "A square wastes most when it is only just too large for the brick one size smaller.",
    moral:
      "This packer works online: it must place each square without seeing what comes next. A video game does the same when it packs small pictures into one large picture as they load.",
    findings: ["brick"],
    sees: "score",
  },
  clones: {
    title: "Clones",
    goal: "Send squares of one size. The moment when the container is emptiest is your score.",
    news: "From here on, the score is hidden until you send.",
    missed:
      "The container never got far ahead of your squares. It empties when it jumps, and fills up again afterwards, so try another size or a longer run.",
    nudge:
      "If one square can waste most of its brick, so can all of its clones. Which size wastes most? And after how many squares has the container just jumped?",
    answer: "Choose a side a hair above a tick, and send at least six squares.",
    account:
      "Three kinds of waste add up. Each square fills barely a third of its brick. The packer has just doubled its bricks, and much of the new room is unused. And the container must be square, although the bricks do not form a square.",
    findings: ["brick", "margin"],
    moral:
      "Why use so wasteful a packer? Its bricks buy a promise: whatever you send, the container stays at least 1/8 full.",
    draft: { count: "3" },
    swings: true,
    sees: "place",
  },
  pebble: {
    title: "The pebble",
    goal: "Make the container as empty as you can with only two squares.",
    missed:
      "Your two squares cover too much of what they were given. Can one of them take up room while adding almost no area?",
    nudge: "The first square takes the corner for good, however small it is.",
    answer: "Send the smallest square you can. Then send a large one, a hair above a tick.",
    account:
      "Your large square needs a whole empty brick, and the one in the corner has your pebble in it. So the packer leaves that brick almost empty and starts another. However tiny the pebble, this trick ends at about 17.2 % full. Remember that number: you will beat it.",
    findings: ["spoilt", "pebble", "brick"],
    sees: "place",
  },
  "four-thirds": {
    title: "Hindsight",
    goal: "Send one square that makes the packer regret its neat block of four. The higher the ratio, the better.",
    news: "From here on, the place where a square will land is hidden too.",
    missed:
      "The packer did almost as well as it could have with hindsight. Look for a square that makes it wish that it had put the four elsewhere.",
    nudge: "With hindsight, the four small squares could lie around your square instead of in a block.",
    answer: "Send a square that is exactly as wide as the block.",
    account:
      "The block forces a container of side 4, where 3 would do. Spreading the four squares out would not have helped: then you would stop at once, with side 3 where 2 would do. So you can push every packer to a ratio of 4/3 or more.",
    findings: ["margin"],
  },
  "narrow-gap": {
    title: "A narrow gap",
    goal: "Send four squares of nearly one size. They are easy to pack. Can you still push the ratio up?",
    missed:
      "The packer did about as well as it could have with hindsight. The order matters: make the first three squares leave a gap that is just too small for the fourth.",
    nudge:
      "Four such squares belong in a 2 by 2 grid. Can the first three leave a gap that is too narrow for the last?",
    clue: "Make the first square a little taller than the second. The third then takes the lower step, and the gap above the first has a wall on both sides.",
    answer:
      "Send a side a hair above 1, then side 1 twice, and then one that is a little larger than the first.",
    account:
      "The packer pushes each square tight against the others, so the last gap has no room to spare. A square that is slightly too large has to start a third row, and the side is about 3 where 2 would do. Leaving some slack, as bricks do, has its point.",
    findings: ["gap"],
  },
  "off-the-wall": {
    title: "Off the wall",
    goal: "Make the greedy packer's container as empty as you can, with three squares.",
    missed:
      "The packer kept your squares close together, with little room between them. Try to make it put a large one away from both walls.",
    nudge:
      "A large square that touches no wall leaves only thin strips around it. Build a step for it to stand on.",
    clue: "Your first square makes the step, if it is a little lower than the one in place. Watch a large second square climb onto it. Which third square fits none of the strips?",
    answer: "Send a side a little below 1, and then side 2 twice.",
    account:
      "Your step lures the large square away from the walls, and its twin fits in none of the strips around it. A longer form of this trick drives every packer down to about 42.9 % full. In Be the packer you can try to resist it.",
    moral:
      "So why not always be greedy? Even our computer search has not pushed this packer below 30 % full. But a search can miss things, and we know of no proof that this packer is always safe. Bricks waste more, yet their promise holds for every sequence.",
    findings: ["gap", "margin"],
  },
  timing: {
    title: "Timing",
    goal: "Push the ratio up with squares of one size. Knowing when to stop is half of the puzzle.",
    news: "The ratio is taken after your last square. If you go too far, undo.",
    missed:
      "When you stopped, the packer's container was not much wider than the best one. Try a size that wastes more of its brick, and stop just after a jump.",
    nudge:
      "The packer's container grows in jumps, and so does the best one: it must grow after 4, 9, 16 and 25 squares. Look for a moment when only the packer's has jumped.",
    answer: "Choose a side a hair above a tick, and stop at the 22nd square.",
    account:
      "The 22nd square lands at the far end of the packer's space, while a 5 by 5 grid would still hold them all. You choose when to stop, so a packer has to be ready after every single square.",
    findings: ["farthest"],
    draft: { count: "5" },
  },
  downhill: {
    title: "Downhill",
    goal: "Make the container as empty as you can, though no square may be larger than the one before.",
    missed:
      "The packer kept your squares close to the corner. Waste the first brick, and then ask how small a square can be and still land far out.",
    nudge: "A small square adds little area, yet it stretches the container if it lands far out.",
    answer: "Start a hair above 1. Go down to a hair above 1/2, and then send a hair above 1/4 twice.",
    account:
      "The first square has a brick to itself, so the packer doubles its space for the second. Each smaller square takes the near part of what is free, and pushes the next one farther out. The container follows them, while the area hardly grows.",
    findings: ["brick", "farthest"],
  },
  "one-sixth": {
    title: "One sixth",
    goal: "Waste room with a pattern: each side is the one before, times your factor. For two stars, get below the pebble's 17.2 % full.",
    missed:
      "Some of your squares sat comfortably in their bricks, or near the corner. Look at the ticks: which pattern treats every square as badly as the first?",
    nudge: "Carry on downhill. Which factor keeps every square a hair too large for a brick?",
    answer:
      "Start a hair above the last tick, with the factor 1/2 and a count of 7. Then send the last side once more.",
    account:
      "Each square has a quarter of the area of the one before, so together they never add more than a third to the first. Yet they stretch the container until it could hold that first square's area eight times. That makes it 1/6 full. The researchers Abrahamsen and Beretta have shown that nothing drives this packer lower.",
    findings: ["farthest", "margin"],
    closer:
      "Each square should be a hair too large for a brick. When the pattern can shrink no further, send its last side once more.",
    moral:
      "That is all that can be done to Dynamic Brick. It promises 1/8 full, and you can push it to about 1/6. No packer can promise more than 3/7.",
    draft: { factor: "0.8", count: "4" },
  },
  "one-half": {
    title: "One half",
    goal: "This container cannot grow. Get a square refused, with as little area offered as you can.",
    missed:
      "The packer took a lot of area before it had to refuse, if it refused at all. Look for the smallest two squares that cannot share the container.",
    nudge: "The refused square counts too. When can two squares not stand side by side?",
    answer: "Their sides must add up to more than 1. The area is least when both are a hair above 1/2.",
    account:
      "Two squares a hair above 1/2 do not fit in any arrangement, so no packer can promise to take more than half of the area. Someone who sees all the squares beforehand can always pack that half. The next levels show what it costs not to see them.",
    findings: ["gap"],
  },
  "tall-poppies": {
    title: "Tall poppies",
    goal: "Get a square refused by the shelf packer, with as little area offered as you can.",
    missed:
      "The packer used its shelves well. What makes a shelf tall, and what fills its length with little area?",
    nudge: "A shelf is as high as its tallest square, and a closed shelf is never used again.",
    answer: "Send a side a hair above 1/4, and then 11 of the smallest squares. Repeat that to the end.",
    account:
      "One tall square on a shelf wastes the room above all the small ones. With more shelves and tinier squares, you could get a refusal from an almost empty container. That is why better packers sort their squares into size classes.",
    findings: ["shelf"],
    repeats: true,
  },
  "centre-stage": {
    title: "Centre stage",
    goal: "This packer uses every gap. Get a square refused, with as little area offered as you can.",
    missed:
      "The packer kept its free room in one useful piece for too long. Can you make it put a square where it splits that room?",
    nudge: "A large square in the very middle leaves only narrow strips around it. Build it a pedestal.",
    answer:
      "Send a side a hair above 1/4, then exactly 1/4, and then 1/2. What is the smallest square that no longer fits?",
    account:
      "This packer takes the lowest place, even if that is on top of a small square in the middle. A square that lands there leaves only narrow strips around it. Using every gap is not enough: a good packer keeps room for what may come.",
    findings: ["gap"],
    beside: "hindsight",
  },
  "two-bricks": {
    title: "Three bricks",
    goal: "Get a square refused by the brick packer, with only two squares and as little area as you can.",
    missed:
      "The packer's bricks held out too long. Find the smallest square that takes the large brick, and then the smallest that has nowhere to go.",
    nudge: "One square can take all of the large brick. Then only the two small bricks are left.",
    answer: "Send a side a hair above 1/2, and then one a hair above 1/4.",
    account:
      "A side a hair above 1/4 fits neither small brick, and one a hair above 1/2 needs all of the large one. So the two cannot both be placed, in either order. Their areas add up to 5/16 of the container. It is proved that this packer refuses nothing below that, so this is its very worst case.",
    findings: ["brick", "freeBrick"],
    beside: "hindsight",
  },
  "eleven-32nds": {
    title: "Eleven thirty-seconds",
    goal: "Choose one size, and send it until a square is refused. Offer as little area as you can.",
    news: "The lines mark four shelves, and narrow strips that are kept for tiny squares.",
    missed:
      "The packer found room for plenty of area at this size. Try a size that leaves much of each shelf empty.",
    nudge: "The four main shelves are 1/4 high. Which squares waste the most of that height?",
    answer: "Squares a hair above 1/8 are just too tall to stand on each other. Send as many as you may.",
    account:
      "Each square uses only half of its shelf's height, and the rest of the container is kept for other sizes, which never come. The 22nd is refused, with a hair over 11/32 of the area offered. This packer promises to take anything up to 11/32, and you have shown that it can promise no more.",
    findings: ["gap"],
    draft: { count: "100" },
  },
  champion: {
    title: "The champion",
    goal: "Get a square refused by the best packer that we know, with as little area offered as you can.",
    missed:
      "The packer found room for plenty of area. Try equal squares that are slightly too large to stand in a neat row.",
    nudge: "Which size would fit four times with hindsight, but only three times here?",
    answer: "Send four squares with a side a hair above 1/3.",
    account:
      "Three squares a little above 1/3 are placed and the fourth is refused, although a 2 by 2 grid would hold them all. This packer is proved safe up to 40 %, and no packer can be safe beyond 50 %. The best possible promise lies between the two, and as far as we know nobody has found it.",
    moral:
      "Why is this the champion, when Bottom Left did about as well against you? This packer has a proof that it is safe up to 40 %, whatever comes. We know of none for Bottom Left.",
    findings: ["gap"],
    beside: "hindsight",
  },
  "pebble-again": {
    title: "The pebble again",
    goal: "Leave the container as empty as you can with two squares. First try what ruined Dynamic Brick: a pebble, and then a boulder.",
    missed:
      "The packer put your squares snugly together. Try the smallest square first, and then a large one.",
    nudge:
      "Once you have tried the pebble, try two squares of nearly one size. Can you make the packer leave a gap between them?",
    answer: "Send a side a hair above the tick near 1.06, and then one a hair above the tick at 1.25.",
    firstStar:
      "The trick fails here, so this star is only for trying it. A small square spoils just its own corner of the grid, and the large one goes close by. For more stars you need another idea.",
    account:
      "A pebble costs this packer one small cell, where it cost Dynamic Brick a huge brick. What it does lose is the rounding: each square is given whole cells, and so a gap opens between two that only just need them.",
    findings: ["pebble", "block"],
    beside: "dynamic-brick",
  },
  "one-quarter": {
    title: "One quarter",
    goal: "Seven squares are in place. Add two that leave the container as empty as you can. Can you reach 25 %?",
    news: "You see again where your square would land. The sides are larger here, but only their proportions matter.",
    missed:
      "The packer had a good corner for each square, so the area kept up with the container. Can your first square take that corner from the second?",
    nudge:
      "The packer takes the corner with the lowest price. Can you use that corner up, while adding almost no area?",
    clue: "Even a tiny square spends a whole cell, so let the first one be tiny. Then grow the second slowly, and watch for the container to jump.",
    answer: "Send the smallest square, and then a side a hair above the tick near 22.6.",
    account:
      "The pebble adds almost no area, yet it spends a whole cell in the corner that the next square needed. That square has to stand on top of the cell, and the container grows with it. So a pebble does work here, but only at the right moment.",
    findings: ["pebble", "farthest"],
    draft: { side: "14" },
    sees: "place",
  },
  "last-steps": {
    title: "The last steps",
    goal: "Eleven squares are in place. Add three that leave the container as empty as you can. Can you reach 23 %?",
    news: "Your score is the emptiest moment of the whole game, the first eleven squares included.",
    missed:
      "The area kept up with the container. Rounding up to whole cells wastes more when the cells are larger. Can you make them merge?",
    nudge:
      "When a square sticks out of the grid, the cells merge in pairs. Make that happen first, and then waste the larger cells.",
    clue: "Let the first square be just large enough to make the cells merge. Then do as in the last level: spend a cell with a small square, so that the third is pushed far out.",
    answer: "Send a side a hair above 24, then one a hair above 4, and then one a hair above 16.",
    account:
      "Once the cells have merged, each square is rounded up to cells that are twice as large. Even a small square can then spend a whole one, and the next is pushed far out while it adds little area.",
    moral:
      "Much longer games creep towards 20 % full, but none gets below it. Dynamic Brick could be pushed to 16.7 %. The 20 % is Squarely’s own result, proved with a table checked by computer, though not peer reviewed. Lesson 9 under Learn shows how.",
    findings: ["pebble", "farthest"],
    draft: { side: "14" },
    sees: "place",
  },
};
