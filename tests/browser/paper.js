// Reads a PDF as a viewer does, and finds the shapes in a picture by their colours.
import { PDFiumLibrary } from "@hyzyla/pdfium";

/** The colours of squares in the light theme, and those of a gauge's bar and track. */
export const SQUARE_COLOURS = [
  0x6f9fcb, 0xb4d9e6, 0x5fb0a5, 0xcfe3ac, 0xe0b455, 0xf5e3bb, 0xa692c6, 0xd9d3ec,
];
export const BAR = 0x3a6f9f;
export const TRACK = 0xe0dcd1;

let library;

/** A PDF stores glyphs and their places. Which gaps read back as spaces, and which letters are joined, depends on the
 * browser and on the fonts that it found. So text is compared in this form, which has neither. */
export const lettersOf = (text) => text.normalize("NFKC").replace(/\s+/g, "");

/** Each page's text as `lettersOf` gives it, and its picture at 108 dots to the inch. */
export async function pagesOf(pdf) {
  const document = await (await (library ??= PDFiumLibrary.init())).loadDocument(new Uint8Array(pdf));
  const pages = [];
  for (const page of document.pages()) {
    const text = lettersOf(page.getText());
    pages.push({ text, ...pictureOf(await page.render({ scale: 1.5, render: "bitmap" })) });
  }
  document.destroy();
  return pages;
}

/** Turns four bytes a pixel into one number a pixel, 0xRRGGBB. */
export function pictureOf({ width, height, data }) {
  const pixels = new Uint32Array(width * height);
  for (let at = 0; at < pixels.length; at++)
    pixels[at] = (data[4 * at] << 16) | (data[4 * at + 1] << 8) | data[4 * at + 2];
  return { width, height, pixels };
}

/** The bounding boxes of the connected patches of these colours, the largest patch first. */
export function patchesOf({ width, pixels }, colours) {
  const left = pixels.slice();
  const patches = [];
  left.forEach((colour, start) => {
    if (!colours.includes(colour)) return;
    let [x1, y1, x2, y2, area] = [Infinity, Infinity, 0, 0, 0];
    for (const waiting = [start]; waiting.length;) {
      const at = waiting.pop();
      if (left[at] !== colour) continue;
      left[at] = -1;
      area++;
      const [x, y] = [at % width, Math.floor(at / width)];
      [x1, y1, x2, y2] = [Math.min(x1, x), Math.min(y1, y), Math.max(x2, x), Math.max(y2, y)];
      waiting.push(at - 1, at + 1, at - width, at + width);
    }
    patches.push({ x: x1, y: y1, width: x2 - x1 + 1, height: y2 - y1 + 1, area });
  });
  return patches.sort((one, other) => other.area - one.area);
}

/** The patches that are large enough to be squares of a packing, and not swatches of its legend. */
export const squaresIn = (picture) => patchesOf(picture, SQUARE_COLOURS).filter(({ area }) => area > 600);
