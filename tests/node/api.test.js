// The public functions as a JavaScript caller meets them.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { core, memory } from "./core.js";

const { Adversary, algorithms, pack, Packer } = core;

/** A trap is a WebAssembly.RuntimeError, which is an Error too, so the class is compared exactly. */
const plainError = (pattern) => (error) => error.constructor === Error && pattern.test(error.message);

test("algorithms() gives the ids, containers and guarantees", () => {
  const rows = algorithms().map((it) => `${it.id} ${it.container} ${it.online} ${it.guarantee}`);
  assert.deepEqual(rows.toSorted(), [
    "bottom-left fixed true undefined",
    "brick fixed true 5/16",
    "dynamic-brick growing true 1/8",
    "dynamic-greedy growing true undefined",
    "dynamic-staircase growing true 1/5",
    "hybrid-shelf fixed true 2/5",
    "moon-moser fixed false 1/2",
    "next-fit-shelf fixed true undefined",
    "recursive-shelf fixed true 11/32",
    "recursive-shelf-first-repair fixed true undefined",
    "recursive-shelf-printed fixed true undefined",
  ]);
});

test("a run is plain JSON, and goes on after a refusal", () => {
  assert.deepEqual(pack("brick", "1/2 x 2, 3, 0.2", { container: "2" }), {
    format: "squarely-run",
    version: 1,
    algorithm: "brick",
    container: "2",
    area: "27/50",
    squares: [
      { side: "1/2", x: "0", y: "3/2", region: "D1" },
      { side: "1/2", x: "1/2*sqrt2", y: "3/2", region: "D2" },
      { side: "3", refused: "It is larger than the container." },
      { side: "1/5", x: "0", y: "0", region: "B" },
    ],
  });
});

test("push, pushAll and pack agree, and a number means its shortest decimal", () => {
  const sides = Array.from({ length: 9000 }, (_, n) => (1 + ((n * 7919) % 997)) / 1e5 + (n % 5) * 1e-19);
  const [one, all] = [new Packer("hybrid-shelf"), new Packer("hybrid-shelf", {})];
  const squares = sides.map((side) => one.push(side));
  assert.equal(all.pushAll(Float64Array.from(sides)), squares.filter((it) => !it.refused).length);
  assert.deepEqual(all.run().squares, squares);
  assert.deepEqual(one.run(), pack("hybrid-shelf", sides.join()));
  assert.equal(one.push(0.1).side, "1/10");
  assert.equal(one.push(0.1 + 0.2).side, "7500000000000001/25000000000000000");
});

test("positions() has x and y of every square offered, in an array that is the caller's own", () => {
  const packer = new Packer("next-fit-shelf");
  assert.deepEqual(packer.positions(), new Float64Array());
  packer.pushAll(Float64Array.of(0.1, 2, 0.2, 0.5));
  packer.push("1/3");
  const positions = packer.positions();
  packer.pushAll(new Float64Array(50_000).fill(1e-6));
  assert.deepEqual(positions, Float64Array.of(0, 0, NaN, NaN, 0.1, 0, 0.3, 0, 0, 0.5));
  assert.equal(packer.positions().at(-2).toFixed(9), (1 / 3 + 0.049999).toFixed(9));
});

test("use after free() says so, and freeing twice does nothing", () => {
  const [packer, adversary] = [new Packer("brick"), new Adversary("side")];
  for (const [freed, methods] of [
    [packer, ["push", "pushAll", "positions", "run"]],
    [adversary, ["next", "place", "run"]],
  ]) {
    freed.free();
    freed.free();
    for (const name of methods)
      assert.throws(() => freed[name](), plainError(new RegExp(`^${name}\\(\\) was called after free`)));
  }
  assert.equal(new Packer("brick").push("1/4").region, "D1");
});

test("pushAll takes an array from another realm, and a view into a larger one", () => {
  const packer = new Packer("dynamic-brick");
  assert.equal(packer.pushAll(runInNewContext("new Float64Array([9, 1, 2, 9]).subarray(1, 3)")), 2);
  assert.equal(packer.run().area, "5");
});

test("a bad side is named with its position, and nothing changes", () => {
  const packer = new Packer("recursive-shelf");
  packer.push("1/3");
  const before = packer.run();
  for (const bad of [0, -0, -1, NaN, Infinity, 5e-324, Number.MAX_VALUE, "", "abc", "1/0", "\ud800"])
    assert.throws(() => packer.push(bad), plainError(/^Side 2, /));
  assert.throws(() => packer.pushAll(Float64Array.of(0.1, 0.1, NaN)), plainError(/^Side 3, .*not a number/));
  assert.deepEqual(packer.run(), before);
});

test("no type of argument traps the wasm", () => {
  const packer = new Packer("brick");
  const detached = new Float64Array(4);
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  for (const odd of [undefined, null, true, 1n, Symbol("x"), {}, [], [0.1], () => 1, new Uint8Array(2)]) {
    assert.throws(() => pack(odd, "1"), plainError(/algorithm must be a string/));
    assert.throws(() => pack("brick", odd), plainError(/sides must be a string/));
    assert.throws(() => new Packer(odd), plainError(/algorithm must be a string/));
    assert.throws(() => packer.push(odd), plainError(/must be a string/));
    assert.throws(() => packer.pushAll(odd), plainError(/must be a Float64Array/));
  }
  assert.throws(() => pack("brick", "1", "2"), plainError(/options must be an object/));
  assert.throws(() => pack("brick", "1", { container: [] }), plainError(/container's side must be/));
  assert.throws(() => pack("brick", "1", { container: NaN }), plainError(/container's side.*not a number/));
  assert.equal(packer.pushAll(detached), 0);
  assert.equal(packer.push("1/4").region, "D1");
});

test("input past a limit is refused under a cap on memory and time", () => {
  const script = `
    const { core, memory } = await import(${JSON.stringify(import.meta.resolve("./core.js"))});
    const before = memory.buffer.byteLength;
    for (const sides of ["0.1 x 99999999999999", "1e999999999", "1e-999999999", "0.1 x 2000001"])
      try { core.pack("recursive-shelf", sides) } catch (error) { console.log(error.message) }
    try { new core.Packer("brick").pushAll(new Float64Array(2000001)) } catch (error) { console.log(error.message) }
    console.log(memory.buffer.byteLength - before < 2 ** 20);`;
  const caps = ["--wasm-max-mem-pages=64", "--max-old-space-size=64"];
  const child = spawnSync(process.execPath, [...caps, "--input-type=module", "-e", script], {
    encoding: "utf8",
    timeout: 60_000,
  });
  const causes = [/2,000,000/, /exponent/, /exponent/, /2,000,000/, /2,000,000/, /^true$/];
  const lines = child.stdout.trim().split("\n");
  assert.equal(lines.length, causes.length, child.stderr);
  causes.forEach((cause, line) => assert.match(lines[line], cause));
});

test("a million squares take at most 100 bytes each, and freeing gives them back for reuse", () => {
  const sides = Float64Array.from({ length: 1e6 }, (_, n) => 8 + ((n * 7919) % 249));
  const before = memory.buffer.byteLength;
  for (const id of ["recursive-shelf", "brick", "hybrid-shelf", "dynamic-brick", "dynamic-staircase"]) {
    const packer = new Packer(id, { container: "300000" });
    assert.equal(packer.pushAll(sides), 1e6);
    packer.free();
    assert.ok(memory.buffer.byteLength - before <= 100e6, id);
  }
});
