// One measurement, in a process of its own so that its memory is as fresh as a page's: `job.js JOB WHO`.
import { readFileSync } from "node:fs";
import ShelfPack from "@mapbox/shelf-pack";
import { initSync, pack, Packer } from "../pkg/squarely.js";

const [job = "", who = ""] = process.argv.slice(2);
const { memory } = initSync({ module: readFileSync(new URL("../pkg/squarely_bg.wasm", import.meta.url)) });

/** Sides log-uniform from 8 to 256, and a container that they fill to 0.3. @param {number} count */
function ordinary(count) {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  /** @param {number} side */
  const round = (side) => (job === "decimals" ? Number(side.toPrecision(6)) : Math.round(side));
  const sides = Float64Array.from({ length: count }, () => round(8 * 32 ** random()));
  const container = Math.ceil(Math.sqrt(sides.reduce((area, side) => area + side * side, 0) / 0.3));
  return { sides, container };
}

/** Prepares the input. The result packs it, and says how many squares were placed. @param {number} count */
function prepare(count) {
  if (job === "harmonic") {
    const sides = Array.from({ length: count }, (_, n) => `1/${n + 4}`).join();
    return () => pack(who, sides).squares.filter((square) => "x" in square).length;
  }
  const { sides, container } = ordinary(count);
  if (who === "shelf-pack") {
    return () => {
      const sprite = new ShelfPack(container, container);
      return sides.reduce((placed, side) => placed + (sprite.packOne(side, side) ? 1 : 0), 0);
    };
  }
  return () => {
    const packer = new Packer(who, { container: String(container) });
    const placed = packer.pushAll(sides);
    packer.free();
    return placed;
  };
}

const count = { tenth: 100_000, harmonic: 9997 }[job] ?? 1_000_000;
const [warmUp, work] = [prepare(2000), prepare(count)];
const before = memory.buffer.byteLength;
// Both sides get their code compiled first, on an input too small to prepare their memory.
for (let round = 0; round < (job === "harmonic" ? 3 : 50); round++) warmUp();

const start = performance.now();
const placed = work();
const time = performance.now() - start;
if (placed !== count) throw new Error(`${who} placed only ${placed} of ${count} squares.`);
console.log(JSON.stringify({ time, bytes: memory.buffer.byteLength - before }));
