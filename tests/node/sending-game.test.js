// The model of free play and the levels, with no page around it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { core } from "./core.js";
import { pageCode } from "./page-code.js";

const {
  allLevels,
  Attempt,
  isExtra,
  levelAfter,
  numberOf,
  Recording,
  ResultPause,
  SendingGame,
  withOpening,
} = await pageCode(
  "games/attempt",
  "games/campaign",
  "games/result-pause",
  "games/sending-game",
  "runs/recording",
);

/** A level, in which the moves of `sides` came with a link. */
function begin(id, sides = "") {
  const attempt = new Attempt(id, {});
  const { level } = attempt;
  attempt.resume({ sides });
  return new SendingGame(Recording.packed(level.algorithm, withOpening(level, sides)), attempt);
}

function play(game, move, ...given) {
  game[move](...given);
  game.recording.timeline.advance(Infinity);
  game.recording.refresh();
  return game.catchUp();
}

test("the move that a level starts with earns no star, nor does repeating it in level 18", () => {
  for (const { id } of allLevels()) {
    const game = begin(id);
    assert.ok(play(game, "send").sent, id);
    if (id === "last-steps") while (!game.isOver) play(game, "send");
    assert.equal(game.attempt.game.stars, 0, id);
  }
});

test("the handle's notches are enough for three stars in every level", () => {
  for (const { id, file } of allLevels()) {
    const { notches } = begin(id).scale;
    // Each side of the solution may go to the notch below it or to the one above.
    const around = (side) => {
      const { approx } = core.sideValue(side);
      return [
        notches.findLast((notch) => notch.approx <= approx),
        notches.find((notch) => notch.approx >= approx),
      ].filter(Boolean);
    };
    const games = file.solution.split(", ").reduce(
      (starts, move) => {
        const [side, count = 1] = move.split(" x ");
        return starts.flatMap((start) => around(side).map(({ text }) => `${start} ${text} x ${count}`));
      },
      [""],
    );
    const wins = (moves) => {
      try {
        return core.judgeLevel(id, moves).stars === 3;
      } catch {
        return false;
      }
    };
    assert.ok(games.some(wins), id);
  }
});

test("Undo brings back a game after Restart, move by move, and it earns nothing twice", () => {
  const game = begin("off-the-wall");
  play(game, "send", "0.9");
  assert.ok(play(game, "send", "2 x 2").earnedStar);
  const { moves } = game.attempt.game;
  play(game, "restart");
  assert.equal(game.attempt.game.moves, "");
  assert.deepEqual(play(game, "undo"), { count: 3, sent: false, earnedStar: false });
  assert.equal(game.attempt.game.moves, moves);
  play(game, "undo");
  assert.equal(game.attempt.game.sent, 1);
});

test("moves from a link do not come back after Restart, as if they were the player's own", () => {
  const game = begin("off-the-wall", "1");
  assert.ok(game.attempt.borrowed);
  play(game, "restart");
  assert.deepEqual([game.attempt.borrowed, game.canUndo, game.canRedo], [false, false, false]);
});

test("the way through the campaign leaves out the four extra levels", () => {
  assert.deepEqual(allLevels().filter(isExtra).map(numberOf), [2, 14, 17, 18]);
  const way = [];
  for (let level = allLevels()[0]; level; level = levelAfter(level)) way.push(numberOf(level));
  assert.deepEqual(way, [1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 16]);
});

test("a result is held for longer than a double click takes", ({ mock }) => {
  mock.timers.enable({ apis: ["setTimeout"] });
  const ended = mock.fn();
  const pause = new ResultPause(ended);
  pause.start();
  mock.timers.tick(500);
  assert.ok(pause.holds);
  mock.timers.tick(100);
  assert.deepEqual([pause.holds, ended.mock.callCount()], [false, 1]);
});
