// `squarely check`, as a user runs it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/lib/shell.js";
import { squarely } from "./command.js";
import { folderWith } from "./consumer.js";

const FOUR = {
  format: "squarely-problem",
  version: 1,
  title: "Four squares",
  algorithm: "dynamic-greedy",
  hand: "2, 3, 3, 4",
  score: "side",
  stars: ["9"],
};

function check(name, text, ...options) {
  return squarely(["check", join(folderWith({ [name]: text }), name), ...options]);
}

test("it scores a play, and finds the best one", async () => {
  const json = async (...options) =>
    JSON.parse((await check("four.json", JSON.stringify(FOUR), "--json", ...options)).stdout);
  assert.deepEqual(await json("--moves", "4 3 3 2"), { score: "7", stars: 0, moves: "4, 3 x 2, 2" });
  assert.deepEqual(await json(), { score: "9", stars: 1, moves: "3, 2, 3, 4", orders: 12, winning: 1 });
});

test("a faulty file or play gives exit code 2, and its cause", async () => {
  for (const [change, cause, ...options] of [
    [{ stars: [] }, /field "stars"/],
    [{ algorithm: "tetris" }, /field "algorithm"/],
    [{ version: 2 }, /newer Squarely/],
    [{}, /sent whole/, "--moves", "3 2"],
  ]) {
    const { status, stdout, stderr } = await check(
      "four.json",
      JSON.stringify({ ...FOUR, ...change }),
      ...options,
    );
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, cause);
  }
});

test("a lesson is checked too, and a fault has its line", async () => {
  const text = readFileSync(join(root, "www/lessons/growing.md"), "utf8");
  assert.match((await check("growing.md", text)).stdout, /pages have no fault/);
  const line = text.split("\n").indexOf("- algorithm: dynamic-brick") + 1;
  const { status, stderr } = await check(
    "growing.md",
    text.replace("algorithm: dynamic-brick", "algorithm: tetris"),
  );
  assert.equal(status, 2);
  assert.match(stderr, new RegExp(`growing.md, line ${line}: .*tetris`));
});
