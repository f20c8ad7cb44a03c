import { expect, hover, playground, press, SCRIPT, test } from "./playground.js";

test.use({ viewport: { width: 1920, height: 1080 } });

const LINK = "/pkg/squarely.html#v=1&mode=adversary&controls=minimal";
const isFull = (element) => element.evaluate((it) => it.matches(":fullscreen"));

test("an element fills the screen, enlarged, and a frame offers that only if it may", async ({
  page,
  host,
}) => {
  await host(`${SCRIPT}<div style="width: 700px; transform: scale(0.8)">
    <squarely-playground mode="watch" algorithm="brick" sides="1/2" controls="minimal"></squarely-playground></div>
    <iframe title="Allowed" sandbox="allow-scripts" allow="fullscreen" width="700" height="400" src="${LINK}"></iframe>
    <iframe title="Forbidden" sandbox="allow-scripts" width="700" height="400" src="${LINK}"></iframe>`);
  await press(page, "Full screen");
  await expect
    .poll(() => page.locator(".app").boundingBox())
    .toEqual({ x: 0, y: 0, width: expect.closeTo(1920, 0), height: expect.closeTo(1080, 0) });
  const leave = page.getByRole("button", { name: "Leave full screen" });
  expect((await leave.boundingBox()).width).toBeCloseTo(1.5 * 34, 0);
  await expect
    .poll(() => page.locator("squarely-stage canvas").evaluate((canvas) => canvas.width))
    .toBeGreaterThanOrEqual(1919);
  await hover(page, 0.4, 0.1);
  await expect(page.getByRole("tooltip")).toContainText("Square 1");
  await leave.click();
  await expect.poll(() => isFull(playground(page))).toBe(false);
  for (const full of [true, false]) {
    await page.keyboard.press("f");
    await expect.poll(() => isFull(playground(page))).toBe(full);
  }

  const [allowed, forbidden] = ["Allowed", "Forbidden"].map((title) => page.frameLocator(`[title=${title}]`));
  await expect(forbidden.getByRole("button", { name: "Restart" })).toBeVisible();
  await expect(forbidden.getByRole("button", { name: "Full screen" })).toHaveCount(0);
  await press(allowed, "Full screen");
  await expect.poll(() => isFull(page.getByTitle("Allowed"))).toBe(true);
});
