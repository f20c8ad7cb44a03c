// Keyboards other than an English one, and ways to write a number other than with a point.
import { expect, open, press, runOf, sideField, sideShown, sidesOf, test } from "./playground.js";

/** Playwright's own keyboard is English, so these presses are described as the browser would report them. */
const strike = (target, key) =>
  target.dispatchEvent("keydown", { bubbles: true, composed: true, cancelable: true, ...key });

test("shortcuts work on a Cyrillic layout", async ({ page }) => {
  await open(page, { mode: "adversary", sides: "1, 2" });
  await strike(page.locator("canvas"), { key: "я", code: "KeyZ" });
  await expect.poll(() => sidesOf(page)).toEqual(["1"]);
  await strike(page.locator("canvas"), { key: "н", code: "KeyY" });
  await expect.poll(() => sidesOf(page)).toEqual(["1", "2"]);
  const before = await sideShown(page).textContent();
  await strike(page.locator("canvas"), { key: "ъ", code: "BracketRight" });
  await expect(sideShown(page)).not.toHaveText(before);
});

test("a sign typed with AltGr or Option is a shortcut, and Alt with a letter or an arrow is not", async ({
  page,
}) => {
  await open(page, { mode: "adversary", sides: "1, 2" });
  for (const held of [{ ctrlKey: true, altKey: true }, { modifierAltGraph: true }, { altKey: true }]) {
    const before = await sideShown(page).textContent();
    await strike(page.locator("canvas"), { key: "]", code: "Digit9", ...held });
    await expect(sideShown(page)).not.toHaveText(before);
  }
  const before = await sideShown(page).textContent();
  await strike(page.locator("canvas"), { key: "ArrowLeft", code: "ArrowLeft", altKey: true });
  await strike(page.locator("canvas"), { key: "z", code: "KeyZ", altKey: true });
  expect(await sidesOf(page)).toEqual(["1", "2"]);
  await expect(sideShown(page)).toHaveText(before);
});

test("the Enter that ends an IME composition sends nothing, and 0,5 is a half", async ({ page }) => {
  await open(page, { mode: "adversary" });
  await press(page, "Menu");
  await sideField(page).fill("0,5");
  await strike(sideField(page), { key: "Enter", isComposing: true });
  await strike(sideField(page), { key: "Enter", keyCode: 229 });
  expect(await sidesOf(page)).toEqual([]);
  await sideField(page).press("Enter");
  await expect.poll(() => sidesOf(page)).toEqual(["1/2"]);
});

test("the container, the random sides and the search take a decimal comma", async ({ page }) => {
  await open(page, { mode: "watch", algorithm: "brick", sides: "0.1" });
  await page.getByText("Edit the sequence").click();
  await page.getByLabel("Container side").fill("2,5");
  await page.getByLabel("Container side").press("Enter");
  await expect.poll(async () => (await runOf(page)).container).toBe("5/2");
  for (const [name, text] of Object.entries({ Squares: "2", From: "0,25", To: "0,25" }))
    await page.getByRole("textbox", { name, exact: true }).fill(text);
  await press(page, "Random");
  await expect.poll(() => sidesOf(page)).toEqual(["1/4", "1/4"]);
  await press(page, "Find a worst case");
  await page.getByLabel("Least side").fill("0,6");
  await page.getByLabel("Largest side").fill("0,5");
  await page.getByLabel("Largest side").press("Enter");
  // Only numbers that were read can be found to be in the wrong order.
  await expect(page.getByRole("alert")).toContainText(/least|smallest/i);
});
