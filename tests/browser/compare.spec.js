import {
  expect,
  expectAccessible,
  MOTION,
  open,
  press,
  runOf,
  sidesOf,
  stepSlider,
  test,
  unfoldAll,
} from "./playground.js";

const compare = (page, algorithm, sides, more = {}) =>
  open(page, { mode: "compare", algorithm, sides, ...more });
const results = (page) => page.locator(".results .result");
const stages = (page) => page.locator("squarely-stage");
const counts = (page) => stages(page).evaluateAll((all) => all.map((stage) => stage.picture.count));
const scales = (page) =>
  stages(page).evaluateAll((all) =>
    all.map((stage) => Math.round(stage.toClient({ x: 1, y: 0 }).x - stage.toClient({ x: 0, y: 0 }).x)),
  );
const settled = (page) => expect(page.locator("squarely-stage:not([data-still])")).toHaveCount(0);

test("fixed containers: a result each, the offline reference, and one timeline", async ({ page }) => {
  await compare(page, "recursive-shelf,bottom-left", "1/8+eps x 22, 0.01");
  await expect(results(page)).toHaveText([
    /Refuses\s+square 22,[^]*34\.4.%\s+full\s+\(≈.0\.343756\)/,
    /Packs all 23/,
    /Packs all 23/,
  ]);
  await expect(page.getByText("known beforehand: Moon–Moser")).toBeVisible();
  await press(page, "square 22");
  await expect.poll(() => counts(page)).toEqual([22, 22, 22]);
  await expect(page.locator(".pane .title").first()).toContainText("1 refused");
  await stepSlider(page).fill("5");
  await press(page, "Step forward");
  await expect.poll(() => counts(page)).toEqual([6, 6, 6]);
  await expect(page).toHaveURL(/algorithm=recursive-shelf,bottom-left&step=6/);
});

test("growing containers share a scale, and give the ratio exactly or as a range", async ({ page }) => {
  await open(page, { mode: "compare" });
  await page.getByLabel("Preset").selectOption("duijvestijn");
  await expect(results(page)).toHaveText([
    /≈.1\.589\s+times/,
    /≈.1\.277\s+times/,
    /best possible\s+is\s+112\./,
  ]);
  await settled(page);
  const wide = await stages(page).evaluateAll((all) => all.map((stage) => stage.camera.view.unit));
  expect(Math.max(...wide) / Math.min(...wide)).toBeLessThan(1.01);

  // The optimum is at least √4.81 = 2.193…, and the greedy packing has side 2.9.
  await compare(page, "dynamic-greedy,dynamic-brick", "1 x 4, 0.9");
  await expect(results(page).first()).toHaveText(/lowest,\s+50\.0.%\s+full[^]*\s1–1\.33\s+times as wide/);
  await expect(results(page).last()).toHaveText(/lies in\s+2\.19–2\.9\./);
});

test("two to four algorithms of either kind are added, swapped and removed", async ({ page }) => {
  await compare(page, "brick", "0.1, 0.2");
  await expect(stages(page)).toHaveCount(3);
  await expect(page.getByRole("button", { name: "Remove Brick" })).toBeDisabled();
  await press(page, "Add a packer");
  await page.getByLabel("Packer 3").selectOption("dynamic-brick");
  await press(page, "Add a packer");
  await expect(stages(page)).toHaveCount(6);
  await expect(page.getByRole("button", { name: "Add a packer" })).toBeDisabled();
  await page.getByLabel("Packer 1").selectOption("dynamic-brick");
  await expect(page.getByLabel("Packer 3")).toHaveValue("brick");
  await press(page, "Remove Dynamic Brick");
  await expect(stages(page)).toHaveCount(4);
  await page.getByRole("img", { name: /^Brick:/ }).focus();
  expect((await runOf(page)).algorithm).toBe("brick");
});

test("the order of the squares changes the result", async ({ page }) => {
  await compare(page, "brick,hybrid-shelf", "1/4+eps, 1/2+eps, 1/16, 1/32, 1/64");
  await expect(results(page).first()).toContainText("square 2");
  const given = await sidesOf(page);
  await press(page, "Reverse");
  await expect.poll(() => sidesOf(page)).toEqual(given.toReversed());
  await press(page, "Sort down");
  await expect(results(page).first()).toContainText("square 2");
  const sorted = [given[1], given[0], ...given.slice(2)];
  await expect.poll(() => sidesOf(page)).toEqual(sorted);
  await press(page, "Sort up");
  await expect.poll(() => sidesOf(page)).toEqual(sorted.toReversed());
  await press(page, "Shuffle");
  await expect.poll(() => sidesOf(page)).not.toEqual(sorted.toReversed());
  expect((await sidesOf(page)).toSorted()).toEqual(given.toSorted());
});

test("every preset with rivals opens", async ({ page }) => {
  await open(page, { mode: "compare" });
  const picker = page.getByLabel("Preset");
  const ids = await picker.locator("option[value]").evaluateAll((all) => all.map(({ value }) => value));
  expect(ids).toEqual(expect.arrayContaining(["duijvestijn", "one-to-24", "printed-gap"]));
  for (const id of ids) {
    await picker.selectOption(id);
    await expect(page.locator(".panel > .stack > .hint").first()).toContainText(/same order\. \S/);
    await expect(picker).toHaveValue(id);
    await expect(stages(page)).toHaveCount(await results(page).count());
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("an algorithm past its limit leaves the others running", async ({ page }) => {
  await compare(page, "bottom-left,brick,dynamic-greedy", "0.001 x 6000");
  await expect(results(page)).toHaveText([
    /limit for Bottom Left/,
    /Packs all 6,000/,
    /limit for Dynamic Greedy/,
    /Packs all 6,000/,
  ]);
  await stepSlider(page).fill("5500");
  await expect.poll(() => counts(page)).toEqual([5500, 5500]);
  expect((await runOf(page)).algorithm).toBe("brick");
});

test("bad settings are named, and the comparison stays", async ({ page }) => {
  await compare(page, "brick,hybrid-shelf", "0.1, 0.2");
  for (const [settings, cause] of [
    ["algorithm=brick,nothing", /no algorithm “nothing”/],
    ["algorithm=brick,hybrid-shelf,bottom-left,dynamic-brick,next-fit-shelf", /at most 4/],
    ["sides=0.1,-3", /-3/],
  ]) {
    await page.evaluate((hash) => (location.hash = hash), `v=1&mode=compare&${settings}`);
    await expect(page.getByRole("alert")).toHaveText(cause);
    expect(await sidesOf(page)).toEqual(["1/10", "1/5"]);
  }
});

test("zoom shortcuts reach every picture", async ({ page }) => {
  await page.emulateMedia(MOTION);
  await compare(page, "brick,hybrid-shelf", "0.1, 0.2");
  await settled(page);
  const whole = await scales(page);
  await page.keyboard.press("+");
  await expect
    .poll(async () => (await scales(page)).map((scale, index) => (scale / whole[index]).toFixed(1)))
    .toEqual(["2.0", "2.0", "2.0"]);
  await page.keyboard.press("0");
  await expect.poll(() => scales(page)).toEqual(whole);
});

for (const [theme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  test(`Compare is accessible, and fits: ${theme}, ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await compare(page, "next-fit-shelf,brick,dynamic-brick,bottom-left", "0.3, 0.6, 0.5", { theme });
    await unfoldAll(page);
    await page.getByLabel("Packing to list").selectOption("Brick");
    await expect(page.getByRole("table", { name: "Squares" })).toContainText("Refused");
    await expectAccessible(page);
    for (const part of await page.locator(".panel, .panes").all())
      expect(await part.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  });
}

test("a square has one colour, and an area one rounding, under every algorithm", async ({ page }) => {
  await compare(page, "brick,hybrid-shelf,dynamic-brick", "1/3, 1/7, 1/50");
  await expect(stages(page)).toHaveCount(5);
  const classes = await stages(page).evaluateAll((all) =>
    all.map(({ picture }) =>
      picture.squares
        .filter((_, at) => at % 6 === 5)
        .toSorted()
        .join(),
    ),
  );
  expect(classes).toEqual(Array(5).fill("1,2,5"));
  await open(page, { mode: "compare" });
  await expect(results(page)).toHaveText(Array(4).fill(/26\.2.%/));
});

test("each counterexample shows the three rules of Recursive Shelf side by side", async ({ page }) => {
  await open(page, { mode: "compare" });
  for (const [preset, squares] of [
    ["printed-gap", "81"],
    ["first-repair-gap", "6,511"],
  ]) {
    await page.getByLabel("Preset").selectOption(preset);
    const results = page.locator(".result");
    await expect(results.nth(2)).toContainText(`Packs all ${squares}`);
    await expect(results.nth(1)).toContainText(`Packs all ${squares}`);
    await expect(results.first()).toContainText(/refus/i);
    expect(page.url()).toMatch(/algorithm=(recursive-shelf-[\w-]+,){2}recursive-shelf&/);
  }
});
