// Times the wasm beside @mapbox/shelf-pack, and measures its memory.
import { readFileSync } from "node:fs";
import ShelfPack from "@mapbox/shelf-pack";

export const ALGORITHMS = ["recursive-shelf", "brick", "hybrid-shelf", "dynamic-brick"];
const ROUNDS = 5;
const PKG = new URL("../pkg/", import.meta.url);
const module = new WebAssembly.Module(readFileSync(new URL("squarely_bg.wasm", PKG)));
const HARMONIC = Array.from({ length: 9997 }, (_, n) => `1/${n + 4}`);

let instances = 0;

/** A wasm instance whose memory has never been used, as a page has. */
async function freshCore() {
  /** @type {typeof import("../pkg/squarely.js")} */
  const core = await import(new URL(`squarely.js?${instances++}`, PKG).href);
  return { core, memory: core.initSync({ module }).memory };
}

/** Integer sides, log-uniform from 8 to 256, and a container that they fill to 0.3.
 * @param {number} count */
function integers(count) {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const sides = Float64Array.from({ length: count }, () => Math.round(8 * 32 ** random()));
  return withContainer(sides);
}

/** @param {Float64Array} sides */
function withContainer(sides) {
  return {
    sides,
    container: Math.ceil(Math.sqrt(sides.reduce((area, side) => area + side * side, 0) / 0.3)),
  };
}

/** @typedef {ReturnType<typeof withContainer>} Input */
/** @typedef {(core: typeof import("../pkg/squarely.js"), id: string) => number} Job Says how many it placed. */

/** @param {Input} input @returns {Job} */
function pushAll({ sides, container }) {
  return (core, id) => new core.Packer(id, { container: String(container) }).pushAll(sides);
}

/** @param {Input} input */
function shelfPack({ sides, container }) {
  const sprite = new ShelfPack(container, container);
  return sides.reduce((placed, side) => placed + (sprite.packOne(side, side) ? 1 : 0), 0);
}

/** @param {() => number} work @param {number} count */
function milliseconds(work, count) {
  const start = performance.now();
  const placed = work();
  if (placed !== count) throw new Error(`Only ${placed} of ${count} squares were placed.`);
  return performance.now() - start;
}

/** The best of several rounds for each job, in which all take turns. */
export async function measureWasm() {
  const [million, tenth] = [integers(1e6), integers(1e5)];
  // The same sizes, with six significant digits each.
  const decimals = withContainer(
    million.sides.map((side, n) => Number((side + ((n * 0.618034) % 1) - 0.5).toPrecision(6))),
  );
  /** @type {Record<string, [Job, number]>} */
  const jobs = {
    million: [pushAll(million), 1e6],
    tenth: [pushAll(tenth), 1e5],
    decimals: [pushAll(decimals), 1e6],
    harmonic: [
      (core, id) => core.pack(id, HARMONIC.join()).squares.filter((it) => "x" in it).length,
      HARMONIC.length,
    ],
  };

  let peer = Infinity;
  /** @type {Map<string, { time: number, bytes: number }>} */
  const best = new Map();
  for (let round = 0; round < ROUNDS; round++) {
    peer = Math.min(
      peer,
      milliseconds(() => shelfPack(million), 1e6),
    );
    for (const id of ALGORITHMS) {
      for (const [name, [job, count]] of Object.entries(jobs)) {
        // oxlint-disable-next-line no-await-in-loop -- timings take turns
        const { core, memory } = await freshCore();
        const before = memory.buffer.byteLength;
        const time = Math.min(
          milliseconds(() => job(core, id), count),
          best.get(id + name)?.time ?? Infinity,
        );
        best.set(id + name, { time, bytes: memory.buffer.byteLength - before });
      }
    }
  }
  /** @param {string} id @param {string} job */
  const of = (id, job) => best.get(id + job) ?? { time: NaN, bytes: NaN };
  return { peer, of };
}
