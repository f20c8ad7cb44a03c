/** What hand-ins and progress files have in common: each is JSON that starts with its format and version. */
import { fieldsOf } from "../model/work";

const VERSION = 1;
export const LARGEST_FILE = 2 << 20;

/** What each format is called in a message. */
const FORMATS = {
  "squarely-hand-in": "a hand-in",
  "squarely-progress": "a progress file",
  "squarely-run": "a saved run",
};

export type Format = keyof typeof FORMATS;

export function writeJsonFile(format: Format, fields: object): string {
  return `${JSON.stringify({ format, version: VERSION, ...fields }, undefined, 2)}\n`;
}

/** An editor may have saved the file again as UTF-16, which shows in its first two bytes. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

/** The format that the first bytes of a file name, even if the rest is damaged. */
export function formatOf(bytes: Uint8Array): Format | undefined {
  const start = new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, 1000));
  return Object.keys(FORMATS).find((format) => start.includes(`"${format}"`)) as Format | undefined;
}

function parse(bytes: Uint8Array, format: Format): Record<string, unknown> {
  let text: string | undefined;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    // Text that went through a mail or a forum may have gained words around it, and spaces that do not break.
    return fieldsOf(
      JSON.parse(text.slice(text.indexOf("{"), text.lastIndexOf("}") + 1).replaceAll("\u00a0", " ")),
    );
  } catch {
    if (formatOf(bytes) !== format) return {};
    const cause = text ? "was cut short or edited" : "is no longer UTF-8 text";
    throw new Error(`It is damaged: it ${cause}.`);
  }
}

/** The file's fields. Throws a sentence about "it" if the file is not of this format. */
export function readJsonFile(bytes: Uint8Array, format: Format): Record<string, unknown> {
  if (!bytes.length) throw new Error("It is empty.");
  if (bytes.length > LARGEST_FILE) throw new Error(`It is too large to be ${FORMATS[format]}.`);
  const fields = parse(bytes, format);
  // The record in local storage is a progress file that does not say so.
  const found = fields.format ?? (fields.version && fields.levels ? "squarely-progress" : formatOf(bytes));
  if (found !== format) {
    const other = Object.entries(FORMATS).find(([name]) => name === found)?.[1];
    throw new Error(`It is ${other ? `${other}, ` : ""}not ${FORMATS[format]}.`);
  }
  if (typeof fields.version === "number" && fields.version > VERSION)
    throw new Error(`It was made by a newer Squarely (version ${fields.version} of the format).`);
  if (fields.version !== VERSION) throw new Error("It is damaged: it lacks its version.");
  return fields;
}

/** File systems allow 255 bytes in a name, and a letter takes up to four. */
const LONGEST_PART = 28;

/** A file's name, without its ending, from titles and names in any script. Long ones are cut after a word. */
export function fileName(...parts: string[]): string {
  const cut = (part: string) => {
    const letters = Array.from(part.match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-") ?? "");
    const start = letters.slice(0, LONGEST_PART).join("");
    const endsInWord = (letters[LONGEST_PART] ?? "-") !== "-";
    return endsInWord ? start.replace(/-[^-]*$/, "") : start;
  };
  return parts.map(cut).filter(Boolean).join("-") || "squarely";
}
