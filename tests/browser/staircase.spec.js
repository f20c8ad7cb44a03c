// Dynamic Staircase on the page: what it draws, how cells merge, the check of its proof, and its figures.
import {
  MOTION,
  canvasWords,
  choose,
  expect,
  expectAccessible,
  hover,
  open,
  press,
  save,
  setAttributes,
  typeSide,
  stillStage,
  test,
} from "./playground.js";

const ALGORITHM = "dynamic-staircase";
/** The third square has three corners to choose from, and then the cells merge from 1 by √2 to 2 by √2. */
const THREE = { mode: "watch", algorithm: ALGORITHM, sides: "9, 0.5, 3" };

const reasoningOf = (stage) => stage.evaluate(({ picture }) => picture.reasoning);

test("Watch draws the prices and the bank, explains each mark, and shows all four bounds", async ({
  page,
}) => {
  const words = await canvasWords(page);
  await open(page, THREE);
  const stage = await stillStage(page);
  const { candidates } = await reasoningOf(stage);
  expect(candidates.filter(({ chosen }) => chosen).map(({ label }) => label)).toEqual(["48"]);
  expect(await words()).toEqual(expect.arrayContaining(candidates.map(({ label }) => label)));
  expect((await words()).join("|")).toMatch(/bank 90\.\d ≥ need \d+/);

  const legend = page.getByRole("list", { name: "Legend" });
  for (const name of ["cell", "spent", "staircase", "block and price", "bank"])
    await expect(legend.getByText(name, { exact: true })).toBeVisible();
  for (const [x, y, title] of [
    [9.5, 8, "Spent cell"],
    [13, 13, "Cell"],
    [1, 11, "Block tried"],
  ]) {
    await hover(page, x, y);
    await expect(page.locator(".tip:visible")).toContainText(title);
  }
  for (const share of ["12.5", "16.7", "20.0", "42.9"])
    await expect(page.locator(".gauge")).toContainText(share);
});

test("the line between two cells shrinks away as they merge, and is gone at once with reduced motion", async ({
  page,
}) => {
  await open(page, { ...THREE, step: 2 });
  const stage = await stillStage(page);
  // Notes how much of each frame's divider between the two lowest, leftmost cells is drawn.
  await stage.evaluate((element) => {
    window.dividers = [];
    element.overlay = (pen) => {
      const { prototype } = pen.constructor;
      const { stroke } = prototype;
      prototype.stroke = function (line, ...look) {
        if (!line.width && Math.abs(line.x - 1) < 1e-9 && line.height > 0 && line.y + line.height < 1.5)
          window.dividers.push(line.height / Math.SQRT2);
        stroke.call(this, line, ...look);
      };
      element.overlay = undefined;
    };
    element.draw();
  });
  const dividers = async () => {
    await press(page, "Step forward");
    await expect.poll(async () => (await reasoningOf(stage)).grid.cellWidth).toBeCloseTo(2);
    await stillStage(page);
    return page.evaluate(() => window.dividers.splice(0));
  };
  expect(await dividers()).toEqual([]);

  await press(page, "Step back");
  await page.emulateMedia(MOTION);
  // The test sets the clock, so that a busy machine cannot skip the frames in question.
  await stage.evaluate((element) => {
    let now = performance.now();
    performance.now = () => now;
    const { draw } = element;
    element.draw = () => ((now += 80), draw.call(element));
  });
  const lengths = await dividers();
  expect(lengths[0]).toBeCloseTo(1);
  expect(lengths.at(-1)).toBeLessThan(0.2);
  expect(lengths).toEqual(lengths.toSorted((a, b) => b - a));
});

test("Compare and free play draw the reasoning too, and a preview has its own prices", async ({ page }) => {
  const words = await canvasWords(page);
  await open(page, { ...THREE, mode: "compare", algorithm: `${ALGORITHM},dynamic-brick` });
  await stillStage(page);
  expect(await words()).toContain("48");

  await page.evaluate(() => window.words.clear());
  await setAttributes(page, { mode: "adversary", algorithm: ALGORITHM, sides: "9, 0.5" });
  await typeSide(page, "3");
  await expect.poll(words).toContain("price 48");
});

test("the proof can be checked and cancelled, and a spoilt table is caught", async ({ page }) => {
  await open(page, THREE);
  const check = page.locator("squarely-proof-check");
  const outcome = check.getByRole("status");
  // Both clicks come before the next frame, so the check cannot have ended.
  const progress = await check.evaluate(async (element) => {
    window.heard = [];
    element.parentElement.addEventListener("proof-checked", ({ detail }) => window.heard.push(detail));
    const button = element.querySelector("button");
    button.click();
    await element.updateComplete;
    const shown = element.textContent;
    button.click();
    return shown;
  });
  expect(progress).toMatch(/Cancel\s+1 of 19,448/);
  await expect(outcome).toHaveText("Cancelled after 1 of 19,448 staircases.");

  await press(page, "Check the proof");
  await expect(outcome).toContainText(/The table holds.*19,448\s+staircases against all 17/s, {
    timeout: 60_000,
  });
  await press(page, "Spoil one entry");
  await expect(outcome).toContainText(/Caught.*not\s+always\s+enough/s, { timeout: 60_000 });
  expect(await page.evaluate(() => window.heard)).toEqual([{ holds: true }]);
  await expectAccessible(page);

  await setAttributes(page, { algorithm: "dynamic-brick" });
  await expect(check).toHaveCount(0);
});

test("exported figures have the grid, the staircase, the prices and the bank", async ({ page }) => {
  await open(page, THREE);
  await press(page, "Export");
  const exported = async (format) => (await choose(page, format), String((await save(page)).bytes));
  const [svg, tikz] = [await exported("SVG"), await exported("TikZ")];
  for (const layer of [
    "grid",
    "spent cells",
    "staircase",
    "blocks not taken",
    "block taken",
    "price",
    "bank",
    "need",
  ]) {
    expect(svg).toContain(`data-name="${layer}"`);
    expect(tikz).toContain(`% ${layer}\n`);
  }
  expect(svg).toContain(">48</text>");
  expect(tikz).toMatch(/\{bank 90\.\d \$\\ge\$ need \d+\}/);

  await page.getByLabel("Regions").uncheck();
  expect(await exported("SVG")).not.toContain('staircase"');
});
