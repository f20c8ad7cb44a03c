/** What each level says, by its id in src/campaign/levels.rs. */

export interface Words {
  title: string;
  goal: string;
  /** A nudge, and then nearly the answer. The plot is offered between the two. */
  hints: [string, string];
  /** Why the idea works. */
  account: string;
}

export const WORDS: Record<string, Words> = {
  "over-the-edge": {
    title: "Over the edge",
    goal: "Send one square to lower the density: the share of the container that is filled.",
    hints: [
      "Every square gets a brick of its own, and bricks come in fixed sizes. Watch the ghost as you pass a tick.",
      "The arrows beside the slider stop at each tick and just above it. Go just above √2.",
    ],
    account:
      "A square just too large for one brick gets the next, which has twice the area, and fills only 35 % of it. An algorithm with size classes is weakest just above an edge.",
  },
  clones: {
    title: "Clones",
    goal: "Push the density down with equal squares.",
    hints: [
      "Every square can waste most of its brick. Raise the count to send many at once.",
      "Send six or more, just above a tick.",
    ],
    account:
      "Three wastes multiply. A square may fill only 1/(2√2) of its brick. After a doubling, half of the largest brick, B_max, is free. And that is 1/√2 of the square around it. Their product is the promise: 1/8.",
  },
  pebble: {
    title: "The pebble",
    goal: "Push the density down with just two squares.",
    hints: [
      "The first square takes the corner for good, however small it is.",
      "Send the smallest square, then a large one just above a tick.",
    ],
    account:
      "The pebble spoils a whole brick of the large square's size, so that one starts √2 times its side from the corner. The density nears 1/(1+√2)², or 17.16 %. Remember that number: you will beat it.",
  },
  "four-thirds": {
    title: "Hindsight",
    goal: "Raise the ratio: the packer's side over the side that would do with hindsight.",
    hints: [
      "This packer has no bricks, and its block of four is perfect. Which square makes it regret that block?",
      "Had it known of a square of side 2, it would have laid the four around it.",
    ],
    account:
      "The block forces side 4 where 3 would do. A packer that spreads the four out is no better off: you stop, and it has 3 where 2 would do. So no online packer can promise a ratio below 4/3.",
  },
  "narrow-gap": {
    title: "A narrow gap",
    goal: "Raise the ratio with four squares that are nearly equal.",
    hints: [
      "Four squares want a 2 by 2 grid. Can the first three leave a gap that is too narrow?",
      "Send a side just above 1, then 1 twice, then one a little larger than the first.",
    ],
    account:
      "The packer pushes each square tight against the others, so the last gap is only as wide as the first square. A hair more opens a third column: nearly 3 where 2 would do. Leaving slack, as bricks do, has its point.",
  },
  "off-the-wall": {
    title: "Off the wall",
    goal: "Push the density of the greedy packer down to 3/7.",
    hints: [
      "A large square that touches no wall leaves thin strips all around it. Build a step for it to stand on.",
      "Send a side a little below 1, then 2 twice.",
    ],
    account:
      "The step lures a large square to the centre, and its twin fits none of the strips around it. Choosing the corner only delays the end: an adversary can push any packer down towards 3/7. Be the packer lets you try to resist.",
  },
  timing: {
    title: "Timing",
    goal: "Raise the ratio with equal squares. It counts after your last one.",
    hints: [
      "More is not always worse. The container grows in jumps, and the best side grows in jumps of its own.",
      "Choose a side just above a tick, and stop at the 22nd square.",
    ],
    account:
      "The 22nd square reaches the far end of B_max, while up to 25 would still fit a 5 by 5 grid. The adversary also chooses when to stop, so a promise must hold after every square. Density 1/8 keeps the ratio within √8 = 2√2.",
  },
  downhill: {
    title: "Downhill",
    goal: "Push the density down, though no side may be larger than the one before.",
    hints: [
      "Small squares add little area, yet they can stretch the container if they land far out.",
      "Start just above 1, halve the side, halve it again, and send that last one twice.",
    ],
    account:
      "The first square owns all of B_max, so the second doubles it. Each smaller one takes the near part of what is free, and pushes the next towards the far end. The container follows them, and the area hardly grows.",
  },
  "one-sixth": {
    title: "One sixth",
    goal: "Beat the pebble's 17.16 %, and close in on 1/6.",
    hints: [
      "Why stop going downhill?",
      "Start just above √2 and keep halving, always just above a tick. Send the last side twice.",
    ],
    account:
      "For a first side of 1, the areas 1 + 1/4 + 1/16 + … add up to 4/3, while the container's side nears 2√2 and its area 8. That makes 1/6. The paper proves 1/8; Abrahamsen and Beretta report that 1/6 is the true bound.",
  },
  "one-half": {
    title: "One half",
    goal: "Now the container is fixed. Get a square refused, with as little area as you can.",
    hints: [
      "The refused square counts too. When can two squares not share the container?",
      "Two sides that add up to more than 1 have the least area when they are equal.",
    ],
    account:
      "Two squares just above 1/2 fit in no arrangement at all, so no algorithm can promise more than 1/2. With all squares known beforehand, 1/2 is always possible. The next levels show what not knowing costs.",
  },
  "tall-poppies": {
    title: "Tall poppies",
    goal: "Get a square refused by a packer that fills shelf after shelf.",
    hints: [
      "A shelf is as high as its tallest square, and a closed shelf is never used again.",
      "Send a side just above 1/4, fill its shelf with the smallest squares, and repeat.",
    ],
    account:
      "One tall square on each shelf wastes the space above all the small ones. With more shelves and tinier squares the area tends to 0, so this packer can promise nothing. That is why good ones sort squares into size classes.",
  },
  "centre-stage": {
    title: "Centre stage",
    goal: "This packer uses every gap. Get a square refused below half the area.",
    hints: [
      "A large square in the very middle leaves only narrow strips. Build it a pedestal.",
      "Send a side just above 1/4, then 1/4, then 1/2. What no longer fits?",
    ],
    account:
      "The pedestal is the lowest place, so the large square lands in the middle, with strips 1/4 wide all around. Using every gap is not enough: a packer must keep room for what may come.",
  },
  "two-bricks": {
    title: "Two bricks",
    goal: "Get a square refused by the brick packer, with only two.",
    hints: [
      "One square can claim all of the large brick B. Then only D1 and D2 are left.",
      "Send a side just above 1/2, then one just too large for D1.",
    ],
    account:
      "Just above 1/2 claims all of B, and just above 1/4 fits neither small brick: 1/4 + 1/16 = 5/16. Up to that area this packer is proved never to refuse, so you have found its very worst case.",
  },
  "eleven-32nds": {
    title: "Eleven thirty-seconds",
    goal: "Get a square refused by the paper's own packer, with equal squares.",
    hints: [
      "Raise the count to the top, and try each tick. A refusal ends the game at once.",
      "Squares just above 1/8 go on shelves 1/4 high, and none can stand on another.",
    ],
    account:
      "The four main shelves take 7, 3, 5 and 6 of them, and the rest is kept for other sizes, which never come. The 22nd is refused, just past 22/64 = 11/32. So the paper's promise is all that this packer can keep.",
  },
  champion: {
    title: "The champion",
    goal: "Get a square refused by the packer with the best promise we know.",
    hints: [
      "Which size would fit four times with hindsight, but only three times here?",
      "Send sides just above 1/3.",
    ],
    account:
      "Three large squares are placed and the fourth is refused, at 4/9, though a 2 by 2 grid would hold them. Brubach proves 2/5 for this packer, and none can pass 1/2. The best promise lies between, and we know of nobody who has found it.",
  },
};
