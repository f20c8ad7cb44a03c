// Runs in the page, to get the wasm back out of the script. LZMA makes the wasm a sixth smaller than the
// gzip that browsers can undo themselves. This reads only the build's own output, so it checks nothing.

/** @param {string} base64 */
export function fromBase64(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** A set of adaptive probabilities, in 2048ths, that a bit is 0. @param {number} count */
const model = (count) => new Uint16Array(count).fill(1024);

class RangeDecoder {
  #input;
  #position;
  #range = 2 ** 32 - 1;
  #code = 0;

  /** @param {Uint8Array} input @param {number} position */
  constructor(input, position) {
    this.#input = input;
    this.#position = position;
    for (let i = 0; i < 5; i++) this.#code = this.#code * 256 + input[this.#position++];
  }

  /** Reads 0 if the code is below `bound`, and narrows the range. @param {number} bound @param {number} rest */
  #split(bound, rest) {
    const bit = this.#code < bound ? 0 : 1;
    if (bit) this.#code -= bound;
    this.#range = bit ? rest : bound;
    if (this.#range < 2 ** 24) {
      this.#range *= 256;
      this.#code = this.#code * 256 + this.#input[this.#position++];
    }
    return bit;
  }

  /** @param {Uint16Array} odds @param {number} index */
  bit(odds, index) {
    const bound = (this.#range >>> 11) * odds[index];
    const bit = this.#split(bound, this.#range - bound);
    odds[index] += bit ? -(odds[index] >> 5) : (2048 - odds[index]) >> 5;
    return bit;
  }

  /** A number whose bits are as likely 0 as 1. @param {number} bits */
  plain(bits) {
    let value = 0;
    while (bits--) value = value * 2 + this.#split(this.#range >>> 1, this.#range >>> 1);
    return value;
  }

  /** A number, highest bit first. @param {Uint16Array} odds @param {number} start @param {number} bits */
  tree(odds, start, bits) {
    let node = 1;
    while (node < 1 << bits) node = node * 2 + this.bit(odds, start + node);
    return node - (1 << bits);
  }

  /** A number, lowest bit first. @param {Uint16Array} odds @param {number} start @param {number} bits */
  reversedTree(odds, start, bits) {
    const path = this.tree(odds, start, bits);
    let value = 0;
    for (let i = 0; i < bits; i++) value = value * 2 + ((path >> i) & 1);
    return value;
  }
}

/** Decodes an .lzma file that states its size and has the default lc = 3, lp = 0, pb = 2.
 * @param {Uint8Array} input */
export function fromLzma(input) {
  const out = new Uint8Array(new DataView(input.buffer, input.byteOffset).getUint32(5, true));
  const read = new RangeDecoder(input, 13);
  const [isMatch, isRepeat, isOlder, isThirdOrLast, isLast, isLong] = Array.from({ length: 6 }, () =>
    model(48),
  );
  const [matchLengths, repeatLengths, slots, nearBits, alignBits] = Array.from({ length: 5 }, () =>
    model(336),
  );
  const literals = model(8 * 768);
  // The last four distances, less one, newest first.
  const recent = [0, 0, 0, 0];
  // What the last few items were; below 7, the latest was a literal.
  let state = 0;
  let at = 0;

  function literal() {
    const start = ((out[at - 1] ?? 0) >> 5) * 768;
    let node = 1;
    // After a match, the byte that would have continued it guides the odds until they differ.
    for (let shift = 7, guided = state >= 7; shift >= 0; shift--) {
      const expected = guided ? (out[at - recent[0] - 1] >> shift) & 1 : -1;
      const bit = read.bit(literals, start + (expected + 1) * 256 + node);
      node = node * 2 + bit;
      guided = bit === expected;
    }
    return node - 256;
  }

  /** @param {Uint16Array} odds */
  function length(odds) {
    if (!read.bit(odds, 0)) return 2 + read.tree(odds, 8 + (at & 3) * 8, 3);
    if (!read.bit(odds, 1)) return 10 + read.tree(odds, 40 + (at & 3) * 8, 3);
    return 18 + read.tree(odds, 72, 8);
  }

  /** @param {number} count the length of the match */
  function distance(count) {
    const slot = read.tree(slots, Math.min(count - 2, 3) * 64, 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    const base = (2 + (slot & 1)) << bits;
    if (slot < 14) return base + read.reversedTree(nearBits, base - slot, bits);
    return base + read.plain(bits - 4) * 16 + read.reversedTree(alignBits, 0, 4);
  }

  while (at < out.length) {
    const context = state * 4 + (at & 3);
    if (!read.bit(isMatch, context)) {
      const byte = literal();
      out[at++] = byte;
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }
    let count = 1;
    if (read.bit(isRepeat, state)) {
      const age = !read.bit(isOlder, state)
        ? 0
        : !read.bit(isThirdOrLast, state)
          ? 1
          : 2 + read.bit(isLast, state);
      if (age > 0) recent.unshift(...recent.splice(age, 1));
      if (age > 0 || read.bit(isLong, context)) count = length(repeatLengths);
      state = state >= 7 ? 11 : count > 1 ? 8 : 9;
    } else {
      count = length(matchLengths);
      recent.unshift(distance(count));
      recent.pop();
      state = state >= 7 ? 10 : 7;
    }
    for (; count > 0; count--, at++) out[at] = out[at - recent[0] - 1];
  }
  return out;
}
