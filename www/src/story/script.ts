/**
 * The story's chapters and scenes, with their words. Links and stored progress use the ids, so those never change.
 * A line has at most about 24 words, and the core supplies each `{number}` in it.
 */
import type { MarkKind } from "../core";
import { floor, sending, tuning } from "./acts/attacks";
import { folding, proof } from "./acts/bricks";
import { building, choosingCorner, pricing, type Position } from "./acts/corners";
import { counting, everyBranch, hindsight } from "./acts/duels";
import { hand } from "./acts/hands";
import { solving } from "./acts/tables";
import type { Act } from "./acts/view";

export interface StoryScene {
  id: string;
  /** `board` is given to the proof, which works on the visitor's own squares. */
  act: (board?: string) => Act;
  /** The mark of Dynamic Staircase that is pinned to the meter once the scene is done. */
  pins?: MarkKind;
  /** The id of the puzzle that the scene plays, if it does. */
  puzzle?: string;
}

export interface Chapter {
  id: string;
  title: string;
  /** For a teacher. */
  about: string;
  scenes: StoryScene[];
}

const scene = (id: string, act: Act, pins?: MarkKind): StoryScene => ({ id, act: () => act, pins });

function handScene(id: string, puzzle: string, greeting: string): StoryScene {
  return { ...scene(id, hand(puzzle, greeting)), puzzle };
}

const PEBBLE = "1/16";
const HAIR = "1+eps";
export const FLOOR = "floor";
export const PROOF = "proof";

const ANSWERING = "Now it’s my turn. I get two squares, and they take the best corners.";

const TRAP: Position = {
  opening: [
    ["1.415", 0],
    ["1.001", 0],
    ["1.415", 1],
    ["1.415", 0],
  ],
  side: "1.415",
};
const PRICED: Position = {
  opening: [
    ["1.415", 0],
    ["1.001", 0],
    ["2.001", 1],
    ["1.001", 1],
    ["1.415", 1],
  ],
  side: "2.001",
};

export const CHAPTERS: Chapter[] = [
  {
    id: "pack",
    title: "You pack",
    about: "Why packing is hard when you cannot see what comes next.",
    scenes: [
      scene(
        "four-squares",
        hindsight({
          small: [
            "I’m the Imp. I send parcels, and you pay for the square box around them. Keep it small! Drag this one in.",
            "The box stretches to hold them, and a packed square never moves. Here’s another.",
            "One more. I won’t tell you what comes after it.",
          ],
          big: "What a neat little block. Now fit this big one in!",
          lost: {
            tight: "Your box is {box} wide. The same five squares fit in a smaller one.",
            spread:
              "You left room for a big one, so I won’t send it. Your box is {box} wide, for four little squares.",
          },
          shown: {
            tight:
              "They fit in {best}. But you could not have known! Had you left room, the big one would never have come.",
            spread:
              "They fit in {best}. But you could not have known! Had you packed tightly, a big one would have come.",
          },
        }),
      ),
    ],
  },
  {
    id: "cruel",
    title: "Now you be cruel",
    about: "The student chooses the order of some squares, to make a greedy packer waste room.",
    scenes: [
      handScene("first-hand", "four-and-one", "Your turn to be cruel! I’m Greedy: I take the tightest spot."),
      handScene("second-hand", "the-step", "Sorting them won’t beat me this time."),
      scene(
        "no-promise",
        sending("dynamic-greedy", [
          [
            "3, 2, 3, 4",
            "So you found a weak moment. Send me some more, and watch me fill those gaps.",
            "Send more",
          ],
          [
            "2, 1, 3, 2, 1, 2, 1, 1, 2",
            "No search has pushed me below 30\u202f% full. But that is a test, and no promise. How full could any packer promise to stay?",
          ],
        ]),
      ),
    ],
  },
  {
    id: "ceiling",
    title: "Can anyone be safe?",
    about: "Why no packer can keep a growing container more than 3/7 full.",
    scenes: [
      scene(
        "every-branch",
        everyBranch({
          start: "You pack again, as well as anyone could. Keep the box above {goal} full, whatever I send.",
          next: "Still above {goal}. Pushing a square into a corner never hurts, so only these spots matter.",
          fork: "Now a real choice: in the middle, or along a wall? The little tree below keeps track of your choices.",
          other: "Here is a choice that you haven’t tried yet.",
          gaps: "See those gaps? From now on, my squares are too big for them.",
          forced: "These squares have only one sensible spot, so watch.",
          slip: "Only {full} full! A tighter spot would have kept you alive.",
          ended: "Down to {full}, and that branch is dead. Would another choice have saved you?",
          all: "Every branch ends below {goal}. You have tried every real choice, so no packer can do better than you did.",
        }),
      ),
      scene(
        "count",
        counting([
          "Here’s my trick. First I make you leave gaps in a corner. Tap the gold squares, to count what they cover.",
          "Only {old} of the corner’s {corner} cells. My last square is too big for the gaps, so it stands outside. Count it too.",
          "{old} and {added} make {sum} of {all} cells, which is 3/7. No packer can ever promise more. Let’s pin that.",
        ]),
        "ceiling",
      ),
    ],
  },
  {
    id: "bricks",
    title: "A packer that promises",
    about: "The student attacks Dynamic Brick, and then proves that it keeps its container 1/8 full.",
    scenes: [
      scene(
        "fold",
        folding("0.3", {
          task: "I’m Brick, and I can make a promise. I give each square a sheet, folded until it only just fits. Fold this one.",
          again:
            "Half the size, and the same shape: {shape} as wide as it is long. The square still fits in half, so fold again.",
          done: "That’s the square’s brick, and no other square may use it. The outlined halves are free bricks, for later.",
        }),
      ),
      scene(
        "double",
        sending("dynamic-brick", [
          ["1", "This square has taken my whole sheet. Now send me another.", "Send another"],
          [
            "1",
            "No brick was free, so I unfolded: my sheet doubled. It may reach outside the box, which only has to hold the squares.",
            "Send a small one",
          ],
          [
            "0.3",
            "I doubled again, and folded the new half down to size. That leaves at most one free brick of each size.",
            "Send one more",
          ],
          [
            "0.6",
            "That one took a free brick. I only fold when I lack the right size, so no two free bricks are alike.",
          ],
        ]),
      ),
      scene(
        "hair",
        tuning({
          sides: ["$", "$"],
          range: [0.7, 1.3],
          between: 5,
          first: 4,
          room: 3,
          goal: "0.345",
          words: {
            task: "Attack me with two equal squares. Each tall tick is a size that just fits its brick. Which size wastes most?",
            won: "A hair too large for one brick! So each gets a brick twice as big, and fills only a third of it.",
          },
        }),
      ),
      scene(
        "pebble",
        tuning({
          sides: ["$", HAIR],
          range: [0.06, 1],
          between: 0,
          first: 16,
          room: 3,
          goal: "0.174",
          words: {
            task: "Keep the blue one a hair too large. Which square should come before it, to make my box emptiest?",
            won: "A pebble! It adds almost nothing, yet no brick beside it is big enough, so I had to double. Only {full} full!",
          },
        }),
      ),
      scene(
        FLOOR,
        floor([0.12, 1.5], 8, {
          task: "And yet I promise to stay at least {promise} full, always. Send any squares you like, and try to break that promise.",
          going:
            "Your best so far is {lowest}. My promise of {promise} still holds. Keep sending, or give up.",
          ended:
            "At your best I was {lowest} full, but nobody gets me below {promise}. I lose room in only three ways. Come and see.",
        }),
      ),
      {
        id: PROOF,
        pins: "rival",
        act: (board = `${PEBBLE}, ${HAIR}`) =>
          proof(
            board,
            [
              "First, a square wastes part of its brick. Could it manage with half? Drag it into the green half.",
              "It sticks out, if only by a hair. So it’s over half as long as its brick, and {third} as wide: it fills {first}.",
              "Second, free bricks. When I last doubled, these gold ones in my old half were too small. Drag them into the brick I used instead.",
              "No two are alike, so they fit. That one brick makes up for every gap in my old half. So {second} is used.",
              "Third, my box is square, and my sheet is not. Lay the whole sheet on the green square, which is just as long.",
              "It covers {third}, and my box is never larger than that square. All three losses together still leave {promise}. Pin it!",
            ],
            ["Move it for me", "Next loss", "Move them for me", "Last loss", "Move it for me"],
          ),
      },
    ],
  },
  {
    id: "staircase",
    title: "The staircase",
    about: "How a table that a computer has solved keeps a growing container 1/5 full.",
    scenes: [
      scene(
        "same-pebble",
        sending("dynamic-staircase", [
          [
            PEBBLE,
            "I’m Stairs, and I promise more than Brick. Your pebble is in my corner. Go on, try the same trick.",
            "Send the big one",
          ],
          [
            HAIR,
            "Still {full} full! I never double. I keep my packing in the shape of a staircase. Now you be me.",
          ],
        ]),
      ),
      scene(
        "build",
        building(
          ["1.415", "2.001", "1.001", "1.415"],
          [
            "I pack on a grid. A square uses up every cell that it enters, even by a hair. Give this one a corner.",
            "I also give up any cells below a square, or to its left. That keeps the violet shape a simple staircase.",
            "Packed area earns coins, so a bigger square earns more. You have {bank} so far. Place one more.",
            "A staircase and {bank} coins: that’s all I need to remember. Now let’s see you do it against the Imp.",
          ],
        ),
      ),
      scene(
        "corner",
        choosingCorner(TRAP, false, {
          task: "Here is a harder staircase. Choose a corner, and then the Imp sends his two worst squares. Which corner leaves him least?",
          placed: ANSWERING,
          poor: "From that corner, you end up only {full} full. Another one would have kept you above {goal}.",
          good: "Bah, I pass! No two squares get you below {full}. The snug corner in the middle was my trap.",
        }),
      ),
      scene(
        "prices",
        choosingCorner(PRICED, true, {
          task: "I never guess. Each corner has a price. With that many coins, you can stay {goal} full for ever. You have {bank}.",
          placed: ANSWERING,
          poor: "That corner needed {price} coins, and you had {bank}. You’re down to {full}, and no longer sure to be safe.",
          good: "Bah! You needed {price} and had {bank}. Coins are never spent, so you only get richer. But where did that {price} come from?",
        }),
      ),
      scene(
        "one-price",
        pricing(PRICED, 0, [
          ["I look one move ahead. Put the square there again."],
          [
            "My table says that this new staircase needs {need} coins. The square itself brings {gain}. So beforehand, {price} are enough.",
            "Forget the squares",
          ],
          [
            "Only the staircase matters. But the box grows for ever, and my table is finite. So I merge cells in pairs.",
            "Merge",
          ],
          [
            "Now it’s a small staircase again, with coins twice as large. One table serves every size! But each entry rests on another…",
          ],
        ]),
      ),
      scene(
        "toy-table",
        solving({
          columns: 2,
          rows: 3,
          aims: [2, 12],
          first: 10,
          highest: 6,
          words: {
            task: "So I start all {count} staircases of this toy grid at 0 coins, and raise any that a square can beat. Find the highest aim that settles.",
            runningAway:
              "At {aim}, each entry pushes another one up, for ever. No number of coins is enough. Aim lower.",
            settled: "At {aim}, the entries settle. That’s safe, but you can aim higher.",
            won: "Settled! Every square now has a corner that leaves enough coins for the next staircase. So even this toy keeps {aim} for ever.",
          },
        }),
      ),
      scene(
        "real-table",
        solving({
          columns: 7,
          rows: 10,
          aims: [18, 22],
          first: 21,
          highest: 20,
          words: {
            task: "A finer grid wastes less. Mine has {count} staircases, and your browser is solving them all now. What can I promise?",
            runningAway: "{aim} runs away. Aim lower.",
            settled: "{aim} settles. Aim higher!",
            won: "{aim} settles, so I promise 1/5. That’s a new result: a computer has checked it, but no person has yet.",
          },
        }),
        "promise",
      ),
    ],
  },
];

export const ENDING: Chapter = {
  id: "end",
  title: "The open problem",
  about: "",
  scenes: [
    scene("gap", () => ({
      face: "imp",
      line: "Stairs promises 1/5, and I stop everyone at 3/7. The best promise lies between them, and nobody knows where. Your move.",
      board: "gap",
    })),
  ],
};
