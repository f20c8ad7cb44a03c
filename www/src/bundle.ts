/**
 * Reads the data that the built script carries beside its code, such as the wasm and the licences.
 * `scripts/lib/script-text.js` puts it there.
 */
import { gunzipSync, strFromU8 } from "fflate";
import { scriptText, type Contents } from "../../scripts/lib/script-text.js";

declare const squarelyContents: Contents;

export const carried = (): Contents => squarelyContents;

function decode(base64: string): Uint8Array<ArrayBuffer> {
  // The built-in decoder is much faster, but only recent browsers have it.
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function wasmBytes({ wasm } = carried()): Promise<ArrayBuffer> {
  const packed = new Response(decode(wasm)).body!;
  return new Response(packed.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** The code of a script as it was built. The browser's own gunzip is faster, but cannot answer at once. */
export const builtCode = ({ copy }: Contents): string => strFromU8(gunzipSync(decode(copy)));

/** The text of `embed.js` as it was built. It is ASCII, and safe inside a script element. */
export const wholeScript = (): string => scriptText(builtCode(carried()), carried());
