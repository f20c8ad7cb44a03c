// Makes the still pictures of the docs again from pkg/. `node scripts/pictures.js level brick` makes only those whose
// names contain one of the words.
import { join } from "node:path";
import { choosePreset, exportPicture, openScene, withPage } from "./lib/docs-page.js";
import { root } from "./lib/shell.js";

const STAIRCASE = "mode=watch&algorithm=dynamic-staircase";

/** Each picture's path in docs/, and its scene. An SVG comes from the Export dialog, and a PNG is a screenshot. */
const PICTURES = {
  "pictures/online-offline.svg":
    "mode=compare&algorithm=next-fit-shelf,moon-moser&sides=0.4,0.15,0.2,0.15,0.35,0.2,0.15,0.2,0.3",
  "pictures/dynamic-brick.svg": "mode=watch&algorithm=dynamic-brick&sides=1,1,0.55,1.1",
  "pictures/recursive-shelf.svg": "mode=watch&algorithm=recursive-shelf&step=78",
  "pictures/eleven-32nds.svg": "mode=watch&algorithm=recursive-shelf&sides=1/8+eps x 22",
  "pictures/printed-gap.svg": "mode=watch&algorithm=recursive-shelf-printed",
  "pictures/first-repair-gap.svg": "mode=watch&algorithm=recursive-shelf-first-repair",
  "pictures/hybrid-shelf.svg": "mode=watch&algorithm=hybrid-shelf",
  "pictures/three-sevenths.svg":
    "mode=packer&level=density&moves=0,0+1,0+0,1+1,1+3,0+0,3+3,3+9,0+0,9+9,9+27,0",
  "staircase-corners.svg": STAIRCASE,
  "staircase-before.svg": `${STAIRCASE}&step=6`,
  "staircase-after.svg": `${STAIRCASE}&step=7`,
  "staircase-worst.svg": STAIRCASE,
  "pictures/level.png": "mode=adversary&level=over-the-edge",
  "pictures/stay-dense.png": "mode=packer&level=density&moves=0,0+1,0+0,1",
  "pictures/watch.png": "mode=watch&algorithm=dynamic-brick&step=9",
  "pictures/reading.png": "mode=watch&algorithm=recursive-shelf",
  "pictures/teach.png": "mode=teach&assignment=1/Week 3/lesson.online,lesson.shelves,level.clones*2/end",
};

/** A sequence that is too long to write here is chosen on the page, by its preset's id.
 * @type {Record<string, string>} */
const PRESETS = { "staircase-worst.svg": "tight-1-5" };

/** The file to open in a picture's scene. @type {Record<string, string>} */
const FILES = { "pictures/reading.png": "tests/fixtures/instances/packlib-profit.ins2D" };

const words = process.argv.slice(2);
const isWanted = (/** @type {string} */ name) => !words.length || words.some((word) => name.includes(word));

await withPage({ viewport: { width: 1060, height: 620 }, reducedMotion: "reduce" }, async (page) => {
  for (const [name, settings] of Object.entries(PICTURES).filter(([name]) => isWanted(name))) {
    await openScene(page, settings);
    if (PRESETS[name]) await choosePreset(page, PRESETS[name]);
    if (FILES[name]) {
      await page.locator("input[type=file]").setInputFiles(join(root, FILES[name]));
      await page.waitForURL(/container=/);
      await page.locator("squarely-stage[data-still]").waitFor();
    }
    if (name.endsWith(".svg")) await exportPicture(page, "SVG", name);
    else await page.screenshot({ path: join(root, "docs", name), animations: "disabled" });
  }
});
