// The wasm and the native build must give the same runs, to the last digit and word.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { root } from "../../scripts/lib/shell.js";
import { core } from "./core.js";

const options = { cwd: root, encoding: "utf8", maxBuffer: 2 ** 28 };
const built = execFileSync("cargo", ["build", "-q", "--example", "pack", "--message-format=json"], options);
const { executable } = built
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .find((message) => message.executable);

const SEQUENCES = [
  ...core.presets().filter(({ sides }) => core.describeSides(sides).count <= 1000),
  { sides: core.randomSides(1, 1500, "0.001", "0.12") },
  { sides: core.randomSides(2, 300, "1e-40", "1e3"), container: "1000/7" },
  { sides: Array.from({ length: 400 }, (_, n) => `1/${n + 2}`).join() },
  { sides: "sqrt2/4, sqrt2/8+eps x 9, 1-sqrt2/2, 1e-100, 1e100" },
];

for (const { id } of core.algorithms()) {
  test(`${id} gives the same runs in wasm and natively`, () => {
    for (const { sides, container = "1" } of SEQUENCES) {
      const native = JSON.parse(execFileSync(executable, [id, sides, container], options));
      assert.deepEqual(core.pack(id, sides, { container }), native);
    }
  });
}
