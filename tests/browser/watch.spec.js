import {
  canvasWords,
  expect,
  hover,
  listenFor,
  MOTION,
  open,
  playground,
  press,
  runOf,
  screenPoint,
  setAttributes,
  sidesOf,
  stepSlider,
  stillStage,
  test,
} from "./playground.js";

const TIGHT = { mode: "watch", algorithm: "recursive-shelf", sides: "1/8+eps x 22" };

test("a run can be scrubbed and stepped, and each step explains itself", async ({ page }) => {
  await open(page, TIGHT);
  await expect(page.getByText("First refusal at square 22")).toBeVisible();
  await playground(page).evaluate((element) => {
    window.steps = [];
    element.addEventListener("squarely-step", ({ detail }) => window.steps.push(detail.step));
  });
  await page.getByText("The rules").click();
  await stepSlider(page).fill("8");
  await expect(page.locator(".sentence")).toContainText("M2");
  await expect(page.locator(".rules [aria-current=step]")).toHaveCount(1);
  await expect(page.locator(".current-rule")).toContainText(
    await page.locator(".rules [aria-current=step]").textContent(),
  );
  await expect(page.getByText("First refusal")).toBeHidden();
  await press(page, "Step back");
  await expect(page.locator(".sentence")).toContainText("M1");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Home");
  expect(await page.evaluate(() => window.steps)).toEqual([8, 7, 8, 0]);
});

test("playback reaches the end and stops", async ({ page }) => {
  await page.emulateMedia(MOTION);
  await open(page, { ...TIGHT, step: 0 });
  await page.getByLabel("Speed").selectOption("60");
  await press(page, "Play");
  await expect(stepSlider(page)).toHaveValue("22");
  await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();
});

test("entered from its tab, Watch plays from the start, waits at a term, and keeps its place", async ({
  page,
}) => {
  await open(page, { mode: "compare" });
  await press(page, "Watch");
  await expect(stepSlider(page)).toHaveValue("0");
  await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();

  await page.emulateMedia(MOTION);
  await open(page, { mode: "compare" });
  const steps = await listenFor(page, "squarely-step");
  await press(page, "Watch");
  await expect.poll(async () => (await steps()).slice(0, 2).map(({ step }) => step)).toEqual([0, 1]);
  await page.locator(".sentence .term").first().focus();
  await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();
  await stepSlider(page).fill("7");
  await press(page, "Compare");
  await press(page, "Watch");
  await expect(page.locator("squarely-watch").getByRole("slider", { name: "Step" })).toHaveValue("7");
  await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();
});

test("only the mended rules promise 11/32, and the page says who has checked that", async ({ page }) => {
  await open(page, { ...TIGHT, sides: "0.1" });
  await expect(page.locator(".choices .hint")).toContainText(
    /proved here for the mended rules.*not peer reviewed.*not confirmed by the paper's authors/,
  );
  await expect(page.locator(".gauge .mark.promise")).toContainText("(11/32) promised");
  for (const algorithm of ["recursive-shelf-printed", "recursive-shelf-first-repair"]) {
    await setAttributes(page, { algorithm });
    await expect(page.locator(".choices .hint")).toContainText("No promise");
    await expect(page.locator(".gauge .mark.promise")).toHaveCount(0);
  }
});

test("every preset opens", async ({ page }) => {
  await open(page, { mode: "watch" });
  const picker = page.getByLabel("Preset");
  const ids = await picker
    .locator("option[value]")
    .evaluateAll((options) => options.map(({ value }) => value));
  expect(ids.length).toBeGreaterThan(10);
  for (const id of ids) {
    await picker.selectOption(id);
    await expect(page.getByRole("progressbar")).toBeHidden();
    await expect(stepSlider(page)).not.toHaveValue("0");
    await expect(page.getByRole("alert")).toBeHidden();
  }
});

test("typed, reordered and seeded sequences; bad text keeps both the draft and the run", async ({ page }) => {
  await open(page, TIGHT);
  await page.getByText("Edit the sequence").click();
  const sides = page.getByRole("textbox", { name: "Sides" });
  await sides.fill("0.1, 1/3");
  await press(page, "Reverse");
  await expect.poll(() => sidesOf(page)).toEqual(["1/3", "1/10"]);
  await sides.fill("0.2, oops");
  await press(page, "Pack");
  await expect(page.getByRole("alert")).toContainText("oops");
  await expect(sides).toHaveValue("0.2, oops");
  expect(await sidesOf(page)).toEqual(["1/3", "1/10"]);

  await press(page, "Random");
  await expect.poll(() => sidesOf(page)).toHaveLength(60);
  const first = await sidesOf(page);
  await page.getByLabel("Seed").fill("2");
  await press(page, "Random");
  await expect.poll(() => sidesOf(page)).not.toEqual(first);
});

test("hovering gives a square's exact place, also for class 20", async ({ page }) => {
  await page.emulateMedia(MOTION);
  await open(page, { ...TIGHT, sides: "2/3, 1/1048576" });
  await hover(page, 0.7, 0.7);
  await expect(page.getByRole("tooltip")).toContainText(/side 2\/3\s*x 1\/3,\sy 1\/3/);
  await press(page, "Zoom to the current square");
  await hover(page, 2 ** -21, 3 / 8 + 2 ** -21);
  await expect(page.getByRole("tooltip")).toContainText("side 1/1048576");
  await expect(page.getByRole("tooltip")).toContainText("class 20");
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 640 } });

  test("a tap inspects a square, and nothing overflows a phone's width", async ({ page }) => {
    await open(page, { ...TIGHT, sides: "0.9" });
    await (await stillStage(page)).tap();
    await expect(page.getByRole("tooltip")).toContainText("side 0.9");
    for (const part of await page.locator(".bar, .modes, .panel, squarely-transport").all()) {
      expect(await part.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
    }
  });
});

test("a long run shows progress, and Cancel keeps what was packed", async ({ page }) => {
  await open(page, { ...TIGHT, sides: "" });
  // The click comes from inside the page, so that it cannot lose a race with the packer.
  await playground(page).evaluate((element) => {
    const root = element.shadowRoot;
    new MutationObserver(() => root.querySelector(".progress button")?.click()).observe(root, {
      childList: true,
      subtree: true,
    });
    element.setAttribute("sides", "0.0001 x 2000000");
  });
  await expect(page.getByRole("alert")).toContainText(/Cancelled after [\d,]+ of 2,000,000/);
  expect(Number(await stepSlider(page).inputValue())).toBeLessThan(2_000_000);
});

test("an idle page asks for no frames", async ({ page }) => {
  await page.emulateMedia(MOTION);
  await open(page, TIGHT);
  await press(page, "Step back");
  await stillStage(page);
  const asked = await page.evaluate(async () => {
    const request = window.requestAnimationFrame.bind(window);
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    for (let frame = 0; frame < 20; frame++) await new Promise(request);
    return count;
  });
  expect(asked).toBe(0);
  expect((await runOf(page)).squares).toHaveLength(22);
});

test("fractions and roots in the core's sentences are typeset", async ({ page }) => {
  await open(page, { mode: "watch", algorithm: "dynamic-brick", sides: "1/3" });
  await expect(page.locator(".sentence .fraction").first()).toHaveText("1/3");
  await expect(page.locator(".sentence .root").first()).toHaveText("√2");
  await expect(page.locator(".sentence")).toContainText("across (about 0.354)");
  await expect(page.locator(".sentence")).not.toContainText(/sqrt|_/);
});

test("a region that is full of squares is named in the margin", async ({ page }) => {
  const written = await canvasWords(page);
  await open(page, { mode: "watch" });
  await stillStage(page);
  expect(await written()).toEqual(expect.arrayContaining(["A", "← M4"]));
  expect(await written()).not.toContain("A ↑");
});

test("on a phone the container takes three quarters of the width", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, { mode: "watch" });
  const [left, right] = [await screenPoint(page, 0, 0), await screenPoint(page, 1, 0)];
  expect(right.x - left.x).toBeGreaterThan(270);
});
