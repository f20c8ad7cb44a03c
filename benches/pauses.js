/* oxlint-disable no-await-in-loop, unicorn/consistent-function-scoping -- timings take turns, and what runs in the page must be whole */
// Finds how long the page stops answering in each action on a million squares, now and in the last release.
import { chromium } from "@playwright/test";
import { chromiumFlags, chromiumPath } from "../scripts/lib/browsers.js";
import { ALGORITHMS, MILLION, ordinaryScene } from "./input.js";
import { median } from "./median.js";
import { ourPage, releasedPage } from "./pages.js";

/** @typedef {import("@playwright/test").Page} Page */

/** Runs in the page. A timer that should tick every few milliseconds notes the longest time between two ticks. */
function startClock() {
  let [last, longest] = [performance.now(), 0];
  setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }, 4);
  const takeLongest = () => [longest, (longest = 0)][0];
  Object.assign(window, { takeLongest });
}

/** Sets attributes, and waits for the scene. The sides are in the page already. @param {Page} page @param {object} settings */
function show(page, settings) {
  return page.evaluate((changes) => {
    const element = /** @type {any} */ (document.querySelector("squarely-playground"));
    for (const [name, value] of Object.entries({ .../** @type {any} */ (window).scene, ...changes }))
      element.setAttribute(name, value);
    return element.ready;
  }, settings);
}

/** Waits until the work is over and every picture is at rest. @param {Page} page */
async function settle(page) {
  for (let check = 0; check < 2; check++) {
    await page.waitForTimeout(120);
    await page.locator(".progress, squarely-stage:not([data-still])").first().waitFor({ state: "detached" });
  }
}

/** @param {Page} page @param {string | RegExp} name */
const press = (page, name) => page.getByRole("button", { name, exact: true }).first().click();

/** The release that is compared has these buttons in its header. @param {Page} page @param {string} name */
async function fromMenu(page, name) {
  if (await page.getByRole("button", { name: "Menu" }).count()) await press(page, "Menu");
  await press(page, name);
}
/** @param {Page} page @param {string} name */
const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();

/** Presses the dialog's Save button, closes the dialog, and gives the file's path. @param {Page} page */
async function save(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, /^Save /)]);
  const path = await download.path();
  await press(page, "Close");
  return path;
}

/** @param {Page} page @param {number} count */
async function expectSquares(page, count) {
  await page.waitForFunction((wanted) => {
    const stage = document.querySelector("squarely-playground")?.shadowRoot?.querySelector("squarely-stage");
    return /** @type {any} */ (stage)?.picture?.count === wanted;
  }, count);
}

/** What a visitor does, in order. @param {Page} page @param {string} algorithm */
function actionsOn(page, algorithm) {
  let saved = "";
  const rival = algorithm === "brick" ? "hybrid-shelf" : "brick";
  return {
    load: () => show(page, {}).then(() => expectSquares(page, MILLION)),
    async seek() {
      for (const step of [MILLION / 3, MILLION].map(Math.round)) {
        await page.getByRole("slider", { name: "Step" }).fill(String(step));
        await expectSquares(page, step);
        await settle(page);
      }
    },
    async zoom() {
      await press(page, "Zoom in");
      await settle(page);
      await press(page, "Show the whole picture");
    },
    share: () => fromMenu(page, "Share").then(() => save(page)),
    export: () => fromMenu(page, "Export").then(() => save(page)),
    async save() {
      await fromMenu(page, "Export");
      await choose(page, "JSON");
      saved = await save(page);
    },
    async open() {
      await show(page, { sides: "1" });
      await page.locator("input[type=file]").setInputFiles(saved);
      await expectSquares(page, MILLION);
    },
    async "switch to Compare"() {
      await show(page, { mode: "compare", algorithm: `${algorithm},${rival}` });
      await expectSquares(page, MILLION);
    },
    async "switch to Play adversary"() {
      // Free play is against a growing container only.
      await show(page, {
        mode: "adversary",
        algorithm: algorithm.startsWith("dynamic") ? algorithm : "dynamic-brick",
      });
      await expectSquares(page, MILLION);
    },
  };
}

/** @param {import("@playwright/test").Browser} browser @param {string} address @param {string} algorithm */
async function pausesOf(browser, address, algorithm) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.setDefaultTimeout(180_000);
  await page.goto(`${address}#v=1&mode=watch&sides=1`);
  await page.evaluate((scene) => void Object.assign(window, { scene }), ordinaryScene(algorithm));
  await settle(page);
  await page.evaluate(startClock);
  /** @type {Record<string, number>} */
  const pauses = {};
  for (const [name, action] of Object.entries(actionsOn(page, algorithm))) {
    await action();
    await settle(page);
    pauses[name] = Number(await page.evaluate("takeLongest()"));
  }
  await page.close();
  return pauses;
}

/** One stall of the machine can set a visit's longest pause, so each action gets the median of three visits.
 * @param {Parameters<typeof pausesOf>} visit */
async function usualPausesOf(...visit) {
  const visits = [await pausesOf(...visit), await pausesOf(...visit), await pausesOf(...visit)];
  /** @param {string} action */
  const usual = (action) => median(visits.map((pauses) => pauses[action]));
  return Object.fromEntries(Object.keys(visits[0]).map((action) => [action, usual(action)]));
}

/** The longest pause of each action, in milliseconds: for each algorithm, and for the first of them in the last release. */
export async function measurePauses({ algorithms = ALGORITHMS } = {}) {
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: chromiumFlags });
  try {
    /** @type {Record<string, Record<string, number>>} */
    const ours = {};
    for (const algorithm of algorithms) ours[algorithm] = await usualPausesOf(browser, ourPage(), algorithm);
    return { ours, released: await usualPausesOf(browser, releasedPage(), ALGORITHMS[0]) };
  } finally {
    await browser.close();
  }
}
