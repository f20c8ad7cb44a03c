/**
 * The story's chapters and scenes, with their words. Links and stored progress use the ids, so those never change.
 * A line has at most about 24 words, and the core supplies each `{number}` in it.
 */
import type { MarkKind } from "../core";
import { floor, sending, tuning } from "./acts/attacks";
import { folding, proof } from "./acts/bricks";
import { choosingCorner } from "./acts/corners";
import { counting, everyBranch, hindsight } from "./acts/duels";
import { hand } from "./acts/hands";
import { solving } from "./acts/tables";
import type { Act } from "./view";

export interface StoryScene {
  id: string;
  /** `board` is given to the proof, which works on the visitor's own squares. */
  act: (board?: string) => Act;
  /** The mark of Dynamic Staircase that is pinned to the meter once the scene is done. */
  pins?: MarkKind;
}

export interface Chapter {
  id: string;
  title: string;
  /** For a teacher. */
  about: string;
  scenes: StoryScene[];
}

const scene = (id: string, act: Act, pins?: MarkKind): StoryScene => ({ id, act: () => act, pins });

const PEBBLE = "1/16";
const HAIR = "1+eps";
export const FLOOR = "floor";
export const PROOF = "proof";

const ANSWERING = "Now it’s my turn. I get two squares, and they take the best corners.";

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
            "I’m the Imp. I send squares, and you pack them. Keep the box small! Drag this one in.",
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
      scene(
        "first-hand",
        hand("four-and-one", "Your turn to be cruel! I’m Greedy: I take the tightest spot."),
      ),
      scene("second-hand", hand("the-step", "Sorting them won’t beat me this time.")),
      scene(
        "no-promise",
        sending("dynamic-greedy", "3, 2, 3, 4", "2, 1, 3, 2, 1, 2, 1, 1, 2", "Send more", [
          "So you found a weak moment. Send me some more, and watch me fill those gaps.",
          "No search has pushed me below 30\u202f% full. But that is a test, and no promise. How full could any packer promise to stay?",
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
          next: "You’re still above {goal}. Here comes the next one.",
          fork: "Now a real choice. Does this big one go in the middle, or along a wall?",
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
          again: "Half the size, and the same shape! The square would still fit in half, so fold again.",
          done: "That’s the square’s brick. The other halves are free bricks, for later. When none is large enough, I double my whole sheet.",
        }),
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
            task: "Attack me with two equal squares. Pull the handle, and find a size that wastes most of its brick.",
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
            won: "A pebble! It adds almost nothing, yet it spoils my whole corner. I’m only {full} full.",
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
            "You got me to {lowest}, but nobody gets me below {promise}. I lose room in only three ways. Come and see.",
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
              "It sticks out, or I would have folded again. So even at worst, a square fills {first} of its brick.",
              "Second, some bricks stay free. These gold ones were too small, so I doubled. Drag them into the green brick that I used instead.",
              "They fit, since each is at most half the last. That one used brick outweighs them all, so at least {second} of my sheet is used.",
              "Third, my box is square, and my sheet is not. Drag the whole sheet into the green square’s corner.",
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
        sending("dynamic-staircase", PEBBLE, HAIR, "Send the big one", [
          "I’m Stairs, and I promise more than Brick. Your pebble is in my corner. Go on, try the same trick.",
          "Still {full} full! I don’t double. I pack on a fine grid, in the shape of a staircase. Now you be me.",
        ]),
      ),
      scene(
        "corner",
        choosingCorner({
          opening: [
            ["1.415", 0],
            ["1.001", 0],
            ["1.415", 1],
            ["1.415", 0],
          ],
          side: "1.415",
          words: {
            task: "The violet cells are spent, and form a staircase. Give this square a corner. Then the Imp strikes back, so think ahead!",
            placed: ANSWERING,
            poor: "From that corner, you end up only {full} full. Another corner would have stopped me.",
            good: "Bah! I have no two squares that get you below {full}. The snug corner in the middle was my trap.",
          },
        }),
      ),
      scene(
        "prices",
        choosingCorner({
          opening: [
            ["1.415", 0],
            ["1.001", 0],
            ["2.001", 1],
            ["1.001", 1],
            ["1.415", 1],
          ],
          side: "2.001",
          priced: true,
          words: {
            task: "I never guess. Packed area earns coins, and you have {bank}. Each corner shows how many coins make it safe. Choose one.",
            placed: ANSWERING,
            poor: "That corner needed {price} coins, and you had {bank}. You’re down to {full}, and no longer sure to be safe.",
            good: "Bah! You had {bank} coins and needed {price}. Whatever I send next, some corner will be safe again. Who sets these prices?",
          },
        }),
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
            task: "A table does. This toy grid has {count} staircases. Each needs enough coins to survive the Imp’s worst square. Find the highest aim that settles.",
            runningAway:
              "At {aim}, each need pushes another one up, for ever. No number of coins is enough. Aim lower.",
            settled: "At {aim}, the needs settle. That’s safe, but you can aim higher.",
            won: "Settled! From every staircase, every square has a corner that leaves enough coins for the next staircase. So {aim} holds for ever.",
          },
        }),
      ),
      scene(
        "larger-table",
        solving({
          columns: 3,
          rows: 4,
          aims: [6, 16],
          first: 6,
          highest: 12,
          words: {
            task: "A finer grid wastes less. This one has {count} staircases. How high can you aim now?",
            runningAway: "At {aim}, the needs run away again. Aim lower.",
            settled: "{aim} settles. Aim higher!",
            won: "{aim} settles, and any more runs away. This little table is almost as good as Brick.",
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
            task: "My real grid has {count} staircases, and here are some. Your browser is solving all of them now. What can I promise?",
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
