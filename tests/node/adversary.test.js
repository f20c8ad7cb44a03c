import assert from "node:assert/strict";
import { test } from "node:test";
import { core } from "./core.js";

const { Adversary, Packer, algorithms } = core;

/** Plays a game with an algorithm in the packer's seat. */
function play(goal, algorithm) {
  const adversary = new Adversary(goal);
  const packer = new Packer(algorithm);
  for (let side; (side = adversary.next()) !== undefined;) {
    const { x, y } = packer.push(side);
    adversary.place(x, y);
  }
  return adversary.run();
}

function approximate(exact) {
  const terms = exact.match(/[+-]?[^+-]+/g).map((term) => {
    const [top, bottom = 1] = term.replace("*sqrt2", "").split("/");
    return (top / bottom) * (term.endsWith("sqrt2") ? Math.SQRT2 : 1);
  });
  return terms.reduce((sum, term) => sum + term);
}

test("every growing algorithm loses to both adversaries", () => {
  for (const { id } of algorithms().filter(({ container }) => container === "growing")) {
    const { area, container } = play("density", id);
    assert.ok(approximate(area) / approximate(container) ** 2 <= 3 / 7 + 1 / 1000, id);
    const run = play("side", id);
    assert.ok(approximate(run.container) >= (run.squares.length === 4 ? 3 : 4), id);
  }
});

test("the games in docs/adversaries.md end as it says", () => {
  const ending = ({ area, container, squares }) => [area, container, squares.length];
  assert.deepEqual(ending(play("density", "dynamic-brick")), ["27", "8", 6]);
  assert.deepEqual(ending(play("density", "dynamic-greedy")), ["15313/16", "189/4", 11]);
});

test("a game's run has the saved format", () => {
  const adversary = new Adversary("density");
  adversary.place("0.5", "1/2*sqrt2");
  assert.equal(adversary.next(), undefined);
  assert.deepEqual(adversary.run(), {
    format: "squarely-run",
    version: 1,
    algorithm: "adversary-density",
    container: "1+1/2*sqrt2",
    area: "1",
    squares: [{ side: "1", x: "1/2", y: "1/2*sqrt2" }],
  });
  assert.throws(() => adversary.place("5", "5"), { name: "Error", message: "The game is over." });
});

test("any value gets an Error with its cause, and changes nothing", () => {
  const adversary = new Adversary("side");
  adversary.place("0", "0");
  const before = adversary.run();
  const others = [undefined, null, 2, NaN, 2n, true, {}, ["2"], Symbol("2"), () => "2", adversary];
  const cases = [
    ...others.map((value) => [value, /must be a string/]),
    ["0.999", /overlap square 1/],
    ["-2", /negative/],
    ["\ud800", /not a number/],
    ["1e999999999", /exponent/],
    ["9".repeat(1e6), /too long/],
  ];
  for (const [value, message] of cases) {
    assert.throws(() => adversary.place(value, "0"), { name: "Error", message });
    assert.throws(() => adversary.place("0", value), { name: "Error", message });
    assert.throws(() => new Adversary(value), { name: "Error", message: /goal/ });
  }
  assert.deepEqual(adversary.run(), before);
  assert.equal(adversary.next(), "1");
});

test("the class has the public methods and no others", () => {
  const names = Object.getOwnPropertyNames(Adversary.prototype).filter((name) => !name.startsWith("__"));
  assert.deepEqual(names.toSorted(), ["constructor", "free", "next", "place", "run"]);
});
