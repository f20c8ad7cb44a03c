import { expect, fragmentOf, open, press, ready, SCRIPT, sidesOf, stepSlider, test } from "./playground.js";

const entries = (page) => page.evaluate(() => history.length);

test("Back and Forward walk through the modes, each as it was left", async ({ page }) => {
  await open(page, { mode: "watch", algorithm: "brick", sides: "1/8 x 5" });
  const before = await entries(page);
  await stepSlider(page).fill("3");
  await press(page, "Learn");
  await press(page, "Be the packer");
  await expect(page.locator("squarely-packer")).toBeVisible();
  expect(await entries(page)).toBe(before + 2);
  await page.goBack();
  await expect(page.locator("squarely-lesson")).toBeVisible();
  await page.goBack();
  await expect(stepSlider(page)).toHaveValue("3");
  expect(await sidesOf(page)).toEqual(Array(5).fill("1/8"));
  await page.goForward();
  await expect(page.locator("squarely-lesson")).toBeVisible();
});

test("Back returns to the level before, and to the story's scene before", async ({ page }) => {
  await open(page, { mode: "story", level: "fold", moves: "on on on" });
  await press(page, "Next");
  await expect(page).toHaveURL(/level=double/);
  await page.evaluate(() => (location.hash = "v=1&level=over-the-edge"));
  await expect(page.locator("squarely-adversary")).toBeVisible();
  await page.goBack();
  await expect(page.getByRole("button", { name: "Send another" })).toBeVisible();
  await page.goBack();
  await expect(page.getByText("That’s the square’s brick").first()).toBeVisible();
});

test("Back returns to the lesson before", async ({ page }) => {
  await open(page, { mode: "lesson", lesson: "shelves" });
  await page.getByRole("combobox", { name: "Lesson" }).selectOption({ index: 5 });
  await expect(page).toHaveURL(/lesson=bricks/);
  await page.goBack();
  await expect(page.getByRole("combobox", { name: "Lesson" }).locator(":checked")).toContainText("2");
});

test("neither an element nor a frame adds to its host's history", async ({ page, host }) => {
  const frame = `<iframe width="1000" height="600" src="/www/index.html${fragmentOf({ mode: "watch" })}"></iframe>`;
  await host(`${SCRIPT}<squarely-playground mode="watch"></squarely-playground>${frame}`);
  await ready(page);
  const before = await entries(page);
  for (const place of [page, page.frameLocator("iframe")]) {
    await press(place, "Learn");
    await expect(place.locator("squarely-lesson")).toBeVisible();
  }
  expect(await entries(page)).toBe(before);
});
