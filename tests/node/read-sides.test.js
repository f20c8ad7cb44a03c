import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { core, memory, pkg } from "./core.js";

const { readSides, pack, limits } = core;
const read = (text) => readSides(Buffer.from(text));

test("readSides gives exact sides and notes", () => {
  assert.deepEqual(read("0.1, 1/8+eps x 2"), {
    sides: ["1/10", "125001/1000000", "125001/1000000"],
    notes: [],
  });
  assert.deepEqual(read("# a\n0.5").notes, ['Line 1: "# a" was skipped as a comment.']);
  assert.throws(() => read("0.5\nabc"), { name: "Error", message: /^Line 2: "abc"/ });
  assert.deepEqual(read(JSON.stringify(pack("brick", "sqrt2/4, 2"))).sides, ["1/4*sqrt2", "2"]);
});

test("readSides reads xlsx and ods workbooks as they are shown", () => {
  const reported = (name) =>
    readSides(readFileSync(new URL(`../fixtures/reported/${name}`, import.meta.url)));
  assert.deepEqual(reported("calc.ods").sides, ["5", "5", "3"]);
  assert.deepEqual(reported("seventeen-digits.xlsx").sides, ["7/10", "3/10"]);
  assert.throws(() => reported("uncomputed-formula.xlsx"), /formula that was never computed/);
});

test("readSides gives a stated container, and follows its options", () => {
  assert.equal(read("3 30\n13 11 8").container, "30");
  const pairs = Buffer.from("a,b\n5,2\n6,1");
  assert.throws(() => readSides(pairs), /no header says which/);
  assert.deepEqual(readSides(pairs, { column: "A", counts: 2 }).sides, ["5", "5", "6"]);
  assert.throws(() => readSides(pairs, { column: 1.5 }), /option column/);
  assert.throws(() => readSides(pairs, "table"), /must be an object/);
  assert.deepEqual([Buffer.from("1"), Buffer.from("2")].map(readSides)[1].sides, ["2"]);
});

test("squarely pack uses a file's container, and takes the same options", () => {
  const packed = (input, ...flags) => {
    const given = [join(pkg, "command.js"), "pack", "brick", ...flags];
    const { container, squares } = JSON.parse(
      execFileSync(process.execPath, given, { input, stdio: "pipe" }),
    );
    return [container, squares.map(({ side }) => side).join()];
  };
  assert.deepEqual(packed("3 30\n13 11 8"), ["30", "13,11,8"]);
  assert.deepEqual(packed("3 30\n13 11 8", "--container", "40"), ["40", "13,11,8"]);
  assert.deepEqual(packed("3 30\n13 11 8", "--read-as", "list"), ["1", "3,30,13,11,8"]);
  assert.deepEqual(packed("a,b\n5,2\n6,1", "--column", "a", "--counts", "2"), ["1", "5,5,6"]);
});

test("floats that other programs wrote are read as their shortest decimals", () => {
  assert.deepEqual(read("1.000000000000000056e-01\n2.999999999999999889e-01").sides, ["1/10", "3/10"]);
});

test("readSides writes out short and long repeats in order", () => {
  const sides = ["1", ...Array(3).fill("2"), ...Array(20).fill("3"), "4"];
  assert.deepEqual(read("1, 2 x 3, 3 x 20, 4").sides, sides);
});

test("readSides takes bytes from any realm, and any other value gets an Error", () => {
  assert.deepEqual(readSides(runInNewContext("new Uint8Array([57, 55, 57]).subarray(1, 2)")).sides, ["7"]);
  const detached = new Uint8Array(8);
  structuredClone(detached, { transfer: [detached.buffer] });
  assert.throws(() => readSides(detached), { name: "Error", message: /no sides/ });
  const impostor = { [Symbol.toStringTag]: "Uint8Array", length: 1 };
  const others = [new ArrayBuffer(1), new Uint16Array(1), new Proxy(new Uint8Array(1), {}), impostor];
  for (const value of [undefined, null, 1, 1n, "0.5", Symbol(), [49], () => {}, ...others]) {
    assert.throws(() => readSides(value), { name: "Error", message: /must be a Uint8Array/ });
  }
});

test("a file or a count past the limit is refused before memory grows", () => {
  const before = memory.buffer.byteLength;
  assert.throws(() => readSides(new Uint8Array(limits().fileBytes + 1)), /too large/);
  assert.throws(() => read("side,count\n0.1,1999999\n0.2,99999999999999"), /Line 3: .*too many/);
  assert.equal(read("0.1 x 2000000").sides.length, 2_000_000);
  assert.ok(memory.buffer.byteLength - before < 1 << 20);
});
