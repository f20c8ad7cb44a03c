// Times the one-file page's first picture beside that of the last release, in one browser.
import { chromium } from "@playwright/test";
import { chromiumFlags, chromiumPath } from "../scripts/lib/browsers.js";
import { median } from "./median.js";
import { ourPage, releasedPage } from "./pages.js";

const SCENES = {
  "the bare page": "",
  "a link to Watch": "#v=1&mode=watch&algorithm=recursive-shelf&sides=1/8%2Beps%20x%2022",
};

/** Runs before the page. The first picture is on its way to the screen when the frame after its drawing begins. */
function awaitFirstPicture() {
  const { fillRect } = CanvasRenderingContext2D.prototype;
  const firstPicture = new Promise((resolve) => {
    CanvasRenderingContext2D.prototype.fillRect = function (...box) {
      fillRect.apply(this, box);
      if (!this.canvas.isConnected) return;
      CanvasRenderingContext2D.prototype.fillRect = fillRect;
      requestAnimationFrame(() => resolve(performance.now()));
    };
    // The story's board is made of elements.
    const { insertBefore } = Node.prototype;
    /** @type {typeof insertBefore} */
    Node.prototype.insertBefore = function (node, child) {
      insertBefore.call(this, node, child);
      if (this instanceof Element && this.localName === "squarely-tabletop" && this.firstElementChild) {
        Node.prototype.insertBefore = insertBefore;
        requestAnimationFrame(() => resolve(performance.now()));
      }
      return node;
    };
  });
  Object.assign(window, { firstPicture });
}

/** One visit with nothing cached. `processor` counts the page's whole process, which a busy machine disturbs less.
 * @param {import("@playwright/test").Browser} browser @param {string} address */
async function visit(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.addInitScript(awaitFirstPicture);
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const processorTime = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "ProcessTime")?.value ?? NaN);
  };
  const before = await processorTime();
  await page.goto(address, { waitUntil: "commit" });
  const clock = Number(await page.evaluate("firstPicture"));
  const processor = (await processorTime()) - before;
  if (await page.getByRole("alert").count()) throw new Error(`${address} shows an error.`);
  await page.close();
  return { clock, processor };
}

/** @param {{ clock: number, processor: number }[]} visits */
function medians(visits) {
  return {
    clock: median(visits.map(({ clock }) => clock)),
    processor: median(visits.map(({ processor }) => processor)),
  };
}

/** For each scene, the median milliseconds of `ours` and of `released`, which take turns. */
export async function measureStart({ rounds = 11 } = {}) {
  const [ours, released] = [ourPage(), releasedPage()];
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: chromiumFlags });
  try {
    // The browser's own start would otherwise count against whichever page came first.
    await visit(browser, released);
    const figures = [];
    for (const [scene, fragment] of Object.entries(SCENES)) {
      const ourVisits = [];
      const releasedVisits = [];
      for (let round = 0; round < rounds; round++) {
        ourVisits.push(await visit(browser, ours + fragment));
        releasedVisits.push(await visit(browser, released + fragment));
      }
      figures.push({ scene, ours: medians(ourVisits), released: medians(releasedVisits) });
    }
    return figures;
  } finally {
    await browser.close();
  }
}
