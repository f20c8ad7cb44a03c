import { packerThat, run } from "./code.js";
import { illegibleText, recordCanvasText } from "./legibility.js";
import { expect, open, playground, ready, SCRIPT, stillStage, test } from "./playground.js";

const WINDOWS = [
  [1280, 800],
  [900, 600],
  [844, 390],
  [683, 384],
  [390, 844],
  [320, 640],
];
/** Widths of a host's text column, in which the element takes its own height. */
const COLUMNS = [660, 830];

const SCENES = {
  "the story": { mode: "story", level: "floor" },
  "a puzzle": { mode: "puzzle", level: "two-floors" },
  "free play": { mode: "adversary", sides: "1, 0.3, 0.6, 1.42" },
  "a level": { level: "clones" },
  "a level scored by ratio": { level: "narrow-gap" },
  "a finished level": { level: "pebble", sides: "1/8, 2.829" },
  "a level with a refusal": { level: "two-bricks", sides: "1/4+eps, 1/2+eps" },
  "Stay dense": { mode: "packer", level: "density" },
  "Stay small": { mode: "packer", level: "side" },
  "Beat a rival": { mode: "packer", level: "stream", seed: 1 },
  Watch: { mode: "watch" },
  "Watch with a growing container": { mode: "watch", algorithm: "dynamic-brick" },
  Compare: { mode: "compare" },
  "the first lesson": { mode: "lesson" },
  "a lesson with bars": { mode: "lesson", lesson: "growing", step: 3 },
  Code: { mode: "code" },
  "a fault in code": { mode: "code", code: packerThat("console.log(side); return [0, 0];") },
  "a verdict on code": {
    mode: "code",
    container: "growing",
    code: packerThat("return [(count += side), 0];"),
  },
};

/** Resizes by `resize`, and gives the faults once the page has settled. */
async function faultsAt(page, size, resize) {
  await resize();
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  if (await page.locator("squarely-stage").count()) await stillStage(page);
  const faults = await illegibleText(page);
  if (await page.locator(".bar").evaluate((bar) => bar.scrollWidth > bar.clientWidth + 1))
    faults.push("A part of the header is out of view.");
  return faults.map((fault) => `${size}: ${fault}`);
}

for (const [name, scene] of Object.entries(SCENES)) {
  test(`no text of ${name} is cut off or covered, in any window or column`, async ({ page }) => {
    await recordCanvasText(page);
    await open(page, scene);
    if (scene.code) await run(page);
    const faults = [];
    for (const [width, height] of WINDOWS)
      faults.push(
        ...(await faultsAt(page, `${width} × ${height}`, () => page.setViewportSize({ width, height }))),
      );
    await page.setViewportSize({ width: 900, height: 800 });
    for (const width of COLUMNS) {
      const narrow = (element, pixels) => (element.style.cssText = `width:${pixels}px;height:auto`);
      faults.push(
        ...(await faultsAt(page, `column of ${width}`, () => playground(page).evaluate(narrow, width))),
      );
    }
    expect(faults).toEqual([]);
  });
}

test("the search for such text finds each kind of fault", async ({ page, host }) => {
  await host(`${SCRIPT}<squarely-playground mode="watch" sides="1/2"></squarely-playground>`);
  await ready(page);
  await page.locator(".app").evaluate((app) => {
    const at = (top, more = "") =>
      `position:absolute;z-index:9;left:20px;top:${top}px;white-space:nowrap;${more}`;
    app.insertAdjacentHTML(
      "beforeend",
      `<p style="${at(200, "width:20px;overflow:hidden")}">too long</p>
      <p style="${at(240)}">under</p><p style="${at(243)}">over</p>
      <p style="${at(280)}">hidden</p><b style="${at(275, "padding:20px;background:red")}"></b>`,
    );
  });
  expect(await illegibleText(page)).toEqual(
    expect.arrayContaining([
      "“too long” is cut off.",
      "“over” overlaps “under”.",
      "“hidden” is covered by b..",
    ]),
  );
});
