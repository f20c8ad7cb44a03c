import { choose, expect, expectAccessible, open, press, stepSlider, test, unfoldAll } from "./playground.js";

const WATCH = { mode: "watch", algorithm: "recursive-shelf", sides: "1/8+eps x 22" };

for (const theme of ["light", "dark"]) {
  test(`axe finds nothing in the ${theme} theme`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 2400 });
    for (const scene of [
      { sides: "1, 1.5, 1/3" },
      WATCH,
      { ...WATCH, controls: "minimal" },
      { ...WATCH, sides: "oops" },
    ]) {
      await open(page, { ...scene, theme });
      await unfoldAll(page);
      await expectAccessible(page);
    }
    await page.keyboard.press("?");
    await expect(page.getByRole("dialog")).toBeVisible();
    await expectAccessible(page);
  });
}

for (const theme of ["light", "dark"]) {
  test(`axe finds nothing in any mode's opening, Share or Export in the ${theme} theme`, async ({ page }) => {
    for (const mode of ["adversary", "packer", "compare", "lesson", "watch"]) {
      await open(page, { mode, theme });
      await expectAccessible(page);
    }
    await page.setViewportSize({ width: 360, height: 640 });
    for (const [dialog, tabs] of [
      ["Share", ["Iframe", "File"]],
      ["Export", ["SVG", "CSV"]],
    ]) {
      await press(page, dialog);
      for (const tab of tabs) {
        await choose(page, tab);
        await expectAccessible(page);
        expect(await page.getByRole("dialog").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
      }
      await press(page, "Close");
    }
  });
}

test("a figure is exported by keyboard alone, and no key reaches the scene behind", async ({ page }) => {
  await open(page, { ...WATCH, step: 3 });
  const opener = page.getByRole("button", { name: "Menu" });
  await opener.press("Enter");
  await page.getByRole("button", { name: "Export" }).press("Enter");
  await expect(page.getByRole("button", { name: "Close" })).toBeFocused();
  for (const key of ["Tab", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await expect(page.getByRole("radio", { name: "TikZ" })).toHaveCSS("outline-style", "solid");
  for (const key of ["Tab", "Tab", "Space", "Tab", "Tab"]) await page.keyboard.press(key);
  await expect(page.getByLabel("Regions")).not.toBeChecked();
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  expect(download.suggestedFilename()).toBe("squarely-recursive-shelf.tex");
  await page.keyboard.press("Escape");
  await expect(opener).toBeFocused();
  await expect(stepSlider(page)).toHaveValue("3");
});

test("the focus stays inside when its control goes", async ({ page }) => {
  await open(page, "#v=9");
  await page.getByRole("button", { name: "Dismiss" }).press("Enter");
  await expect(page.locator(".app")).toBeFocused();
});

test("the list of shortcuts opens by keyboard and gives the focus back", async ({ page }) => {
  await open(page, WATCH);
  const opener = page.getByRole("button", { name: "Menu" });
  await opener.press("Enter");
  await page.getByRole("button", { name: "Keyboard shortcuts" }).press("Enter");
  await expect(page.getByRole("dialog")).toContainText("Play or pause");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(opener).toBeFocused();
});

test("the live region reads a single step, and only the last of a playback", async ({ page }) => {
  await open(page, { ...WATCH, sides: "0.2 x 4", step: 0 });
  const region = page.getByRole("status");
  await press(page, "Step forward");
  await expect(region).toContainText("Step 1 of 4");
  await region.evaluate((element) => {
    window.said = 0;
    new MutationObserver(() => window.said++).observe(element, {
      characterData: true,
      childList: true,
      subtree: true,
    });
  });
  await press(page, "Play");
  await expect(region).toContainText("Step 4 of 4");
  expect(await page.evaluate(() => window.said)).toBe(1);
});

test("the table gives every square, a page at a time", async ({ page }) => {
  await open(page, WATCH);
  await page.getByText("Table of squares").click();
  await expect(page.getByRole("row").last()).toContainText(/22\s*0\.125001\s*Refused/);
  await press(page, "First page");
  await expect(page.getByRole("row")).toHaveCount(11);
  await expect(page.getByRole("row").nth(2)).toContainText(/2\s*0\.125001\s*0\.125001\s*0\s*class 2\s*M1/);
});

for (const [reducedMotion, moves] of [
  ["no-preference", true],
  ["reduce", false],
]) {
  test(`with the motion setting ${reducedMotion}, a square ${moves ? "flies" : "appears at once"}`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await page.clock.install();
    await open(page, { ...WATCH, step: 0 });
    await page.clock.pauseAt(Date.now() + 600_000);
    await page.keyboard.press("ArrowRight");
    await expect(stepSlider(page)).toHaveValue("1");
    const after = async (milliseconds) => {
      await page.clock.runFor(milliseconds);
      return page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
    };
    expect((await after(100)) !== (await after(2000))).toBe(moves);
  });
}
