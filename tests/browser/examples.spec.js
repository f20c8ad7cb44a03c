import {
  expect,
  expectAccessible,
  inCheckout,
  press,
  send,
  readText,
  runOf,
  stepSlider,
  stillStage,
  test,
} from "./playground.js";

const SNIPPETS = [...readText("docs/embedding.md").matchAll(/```html\n([^]*?)```/g)].map((match) => match[1]);

test("every snippet in the docs shows its scene, and prints what its comment says", async ({
  page,
  host,
}) => {
  expect(SNIPPETS.length).toBeGreaterThan(4);
  const files = { "embed.js": readText("pkg/embed.js"), "squarely.html": readText("pkg/squarely.html") };
  for (const snippet of SNIPPETS) {
    await host(snippet, {}, files);
    const scope = snippet.includes("<iframe") ? page.frameLocator("iframe") : page;
    await stillStage(scope);
    expect((await runOf(scope)).algorithm).toBe("brick");
    await expect(scope.getByRole("alert")).toHaveCount(0);
    if (snippet.includes("<output>"))
      await expect(page.locator("output")).toHaveText(/; \/\/ (.*)/.exec(snippet)[1]);
  }
});

test("the docs list every setting that a link can hold", async () => {
  const readers = /const READERS[^]*?\n};/.exec(readText("www/src/model/scene.ts"))[0];
  const settings = [...readers.matchAll(/^ {2}(\w+)[:(]/gm)].map((match) => match[1]);
  const table = /## Settings[^]*?## Events/.exec(readText("docs/embedding.md"))[0];
  expect([...table.matchAll(/^\| `(\w+)`/gm)].map((match) => match[1]).sort()).toEqual(settings.sort());
});

test("the course page shows all its scenes, and hears of results", async ({ page }) => {
  await page.goto(inCheckout("examples/course.html").href);
  const frame = page.frameLocator("iframe");
  await expect(page.locator("squarely-stage[data-still]")).toHaveCount(4);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.locator("#growing").scrollIntoViewIfNeeded();
  await expect(stepSlider(page.locator("#growing"))).toHaveValue("7");
  await expectAccessible(page);

  const game = page.locator("#game");
  await send(game, "1.4143");
  await expect(page.locator("#level")).toHaveText("Won. Stars: 3 of 3.");

  await frame.locator("squarely-playground").evaluate((element) => element.setAttribute("step", "99"));
  await press(frame, "Check");
  await expect(page.locator("#exercise")).toHaveText("Not solved yet.");
  await frame.getByRole("textbox").fill("1/8+eps x 22");
  await press(frame, "Check");
  await expect(page.locator("#exercise")).toHaveText("Solved.");
});

test("in a reveal.js deck, scenes are scaled, take the keys and give them back", async ({ page }) => {
  await page.setViewportSize({ width: 800, height: 560 });
  await page.goto(inCheckout("examples/deck.html").href);
  await expect(page.locator(".reveal")).toHaveClass(/ready/);
  const slide = () => page.evaluate(() => window.Reveal.getIndices().h);
  const [shelves, bricks] = [page.locator("#shelves"), page.locator("#bricks")];
  expect(await page.evaluate(() => window.Reveal.getScale())).toBeLessThan(0.8);

  await page.keyboard.press("ArrowRight");
  await expect.poll(slide).toBe(1);
  await shelves.locator("canvas").click();
  await page.keyboard.press("ArrowRight");
  await expect(stepSlider(shelves)).toHaveValue("2");
  const point = await (await stillStage(shelves)).evaluate((stage) => stage.toClient({ x: 0.1, y: 0.1 }));
  await page.mouse.move(point.x, point.y);
  await expect(shelves.getByRole("tooltip")).toContainText("side 1/5");
  expect(await slide()).toBe(1);
  await expect(bricks.locator("[type=range]"), "autoplay waits for its slide").toHaveValue("0");

  await page.keyboard.press("Escape");
  expect(await page.evaluate(() => window.Reveal.isOverview())).toBe(false);
  await page.keyboard.press("ArrowRight");
  await expect.poll(slide).toBe(2);
  await expect(stepSlider(bricks)).toHaveValue("7");

  await page.keyboard.press("ArrowRight");
  await press(page.locator("#game"), "Send");
  await expect.poll(() => page.locator("#game").evaluate(({ run }) => run.squares.length)).toBe(1);
  await expect(page).toHaveURL(/#\/3$/);
});
