import { illegibleText, recordCanvasText } from "./legibility.js";
import {
  canvasWords,
  choose,
  expect,
  expectAccessible,
  expectCalm,
  expectStars,
  fixture,
  inMenu,
  listenFor,
  MOTION,
  open,
  playground,
  press,
  result,
  runOf,
  scoreMeter,
  screenPoint,
  setAttributes,
  sidesOf,
  stillStage,
  test,
  unfoldAll,
} from "./playground.js";

const LINKS = JSON.parse(fixture("packer-links-v1.json"));
const CORNER = "0,0 1,0 0,1 2,0 0,2 2,2 6,0";

const game = (page, level, more = {}) => open(page, { mode: "packer", level, ...more });
const positions = async (page) =>
  (await runOf(page)).squares.map(({ x, y }) => (x ? `${x},${y}` : "-")).join(" ");
const expectPositions = (page, moves) => expect.poll(() => positions(page)).toBe(moves);

/** Where a world point is, once the square that was dropped last has landed. */
async function pointAt(page, x, y) {
  await expect(page.locator("[data-landing]")).toHaveCount(0);
  return screenPoint(page, x, y);
}

/** Opens the menu, and types a place in it. */
async function aim(page, move) {
  const [x, y] = move.split(",");
  await press(page, "Menu");
  await page.getByLabel("x", { exact: true }).fill(x);
  await page.getByLabel("y", { exact: true }).fill(y);
}

async function type(page, moves) {
  for (const move of moves.split(" ")) {
    await aim(page, move);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("dialog")).toHaveCount(0);
  }
}

async function keys(page, names) {
  for (const name of names.split(" ")) await page.keyboard.press(name);
}

test("by mouse, centre play lasts 11 squares and loses to the 3/7 adversary", async ({ page }) => {
  const events = await listenFor(page, "squarely-level");
  await open(page);
  await press(page, "Be the packer");
  const moves = "0,0 1,0 0,1 1,1 3,0 0,3 3,3 9,0 0,9 9,9 27,0".split(" ");
  const sides = [1, 1, 1, 2, 3, 3, 6, 9, 9, 18, 20.25];
  const corner = await pointAt(page, 0, 0);
  for (const [index, move] of moves.entries()) {
    const { x, y } = await pointAt(page, 0, 0);
    expect(Math.hypot(x - corner.x, y - corner.y), "the container's corner stays put").toBeLessThan(1);
    const point = await pointAt(page, ...move.split(",").map((at) => Number(at) + sides[index] / 2));
    // A hand is never exact.
    await page.mouse.click(point.x + 5, point.y - 4);
    await expectPositions(page, moves.slice(0, index + 1).join(" "));
    if (index === 3) await expect(page.locator(".bubble")).toContainText("You took the centre");
  }
  await expect(result(page)).toContainText(/11 of 11 squares.*42\.9/);
  await expect(result(page)).toContainText("Nobody lasts longer");
  await expectStars(page, 3);
  await press(page, "Menu");
  await unfoldAll(page);
  await expect(page.locator(".working")).toContainText("Centre: (7/9 + 6) ÷ 3² = 61/81");
  expect(await events()).toEqual([
    {
      mode: "packer",
      level: "density",
      won: false,
      score: "15313/35721",
      approx: expect.closeTo(15313 / 35721, 15),
    },
  ]);
});

test("by keyboard alone, corner play loses at exactly 3/7", async ({ page }) => {
  await game(page, "density");
  await keys(page, "n Enter n Enter n Enter");
  await expectPositions(page, "0,0 1,0 0,1");
  await keys(page, "n ArrowUp ArrowLeft ArrowRight ArrowDown ArrowDown ArrowDown");
  await expect(page.getByRole("status")).toContainText("x 2, y 0");
  await keys(page, "Enter");
  await expect(page.locator(".bubble")).toContainText("You chose a corner");
  for (const place of ["0,2", "2,2", "6,0"]) {
    const aimed = () =>
      page.locator("squarely-packer").evaluate(({ hand: { aim } }) => `${aim.x.exact},${aim.y.exact}`);
    await expect.poll(async () => (await keys(page, "n"), aimed()), { intervals: [0] }).toBe(place);
    await keys(page, "Enter");
  }
  await expect(result(page)).toContainText("Trapped");
  await inMenu(page, async () => {
    await page.getByText("This game in exact numbers").press("Enter");
    await expect(page.locator(".working")).toContainText("= 3/7");
  });
  await expectPositions(page, CORNER);
  await keys(page, "z z");
  await expectPositions(page, "0,0 1,0 0,1 2,0 0,2");
  await keys(page, "r y y y y y y y");
  await expectPositions(page, CORNER);
  await keys(page, "r");
  await expectPositions(page, "");
  await keys(page, "z");
  await expectPositions(page, CORNER);
});

test("the view holds still while aiming, and a loss is told in plain words and shown", async ({ page }) => {
  const words = await canvasWords(page);
  await game(page, "density", { moves: "0,0 1,0" });
  const before = await pointAt(page, 1, 1);
  for (const [x, y, full] of [
    [0.5, 1.5, /75\.0/],
    [4.3, 4.2, /17\.\d/],
    [2.5, 0.5, /33\.3/],
  ]) {
    const point = await pointAt(page, x, y);
    await page.mouse.move(point.x, point.y);
    await expect(scoreMeter(page).locator("b")).toContainText(full);
    expect(await pointAt(page, 1, 1)).toEqual(before);
  }
  await type(page, "2,0");
  await expect(result(page)).toContainText(/Over the line.*3 of 11 squares, ending 33\.3\s% full/s);
  await expect(page.locator(".game")).not.toContainText("3/7");
  await expect.poll(words).toContain("was safe");
  await press(page, "Take it back");
  await press(page, "Menu");
  await page.getByLabel("x", { exact: true }).fill("0,5");
  await page.getByLabel("y", { exact: true }).fill("1");
  await press(page, "Place it there");
  await expectPositions(page, "0,0 1,0 1/2,1");
});

test("the tour says why everyone loses, in figures that its games have, and leaves the game as it was", async ({
  page,
}) => {
  await game(page, "density", { moves: "9,9" });
  await press(page, "Why does everyone lose?");
  for (const [said, shown] of [
    [/77\.8/, /side 3, 77\.8/],
    [/75\.3.*towards 3\/4/, /side 9, 75\.3/],
    [/21 cells of 49/, /side 189\/4, 42\.9/],
    [/towards 2\/3.*42\.2/, /side 8, 42\.2/],
    [/exactly 3\/4/, /side 21\/2, 42\.9/],
  ]) {
    await expect(page.locator(".bubble")).toContainText(said);
    await expect(page.locator("canvas")).toHaveAccessibleName(shown);
    await page.getByRole("button", { name: /^(Next|Done)$/ }).click();
  }
  await expect(result(page)).toContainText("1 of 11 squares");
  await expectPositions(page, "9,9");
});

test("no text is cut off or covered, in play or after it, on small screens", async ({ page }) => {
  await recordCanvasText(page);
  await game(page, "density");
  const { moves: stream } = Object.fromEntries(new URLSearchParams(LINKS[2].fragment.slice(1)));
  for (const [level, moves] of [
    ["density", ""],
    ["density", CORNER],
    ["side", "0,0 1,0 0,1 1,1 2,0"],
    ["stream", stream],
  ]) {
    await setAttributes(page, { mode: "packer", level, moves });
    for (const [width, height] of [
      [683, 384],
      [390, 844],
    ]) {
      await page.setViewportSize({ width, height });
      await stillStage(page);
      await expect.poll(() => illegibleText(page), `${level} at ${width}`).toEqual([]);
    }
  }
});

test("every game has a calm screen on a phone, in play and after it", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 720 });
  for (const scene of [
    ...["density", "side", "stream"].map((level) => ({ mode: "packer", level })),
    ...LINKS.map(({ fragment }) => fragment),
  ]) {
    await open(page, scene);
    await expectCalm(page);
  }
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 720 } });

  test("by touch, a drag and taps lose to the 4/3 adversary", async ({ page }) => {
    await game(page, "side");
    await expect(page.locator(".how")).not.toContainText(/key|click/, { useInnerText: true });
    const [from, to] = [await screenPoint(page, -0.75, 0.5), await screenPoint(page, 0.5, 0.1)];
    await page.touchscreen.tap(from.x, from.y);
    const session = await page.context().newCDPSession(page);
    for (const [phase, ...touchPoints] of [
      ["Start", from],
      ["Move", { x: from.x + 20, y: to.y }],
      ["Move", to],
      ["End"],
    ])
      await session.send("Input.dispatchTouchEvent", { type: `touch${phase}`, touchPoints });
    await expectPositions(page, "0,0");
    for (const [x, y, all] of [
      [1.45, 0.55, "0,0 1,0"],
      [0.5, 1.4, "0,0 1,0 0,1"],
      [1.4, 1.4, "0,0 1,0 0,1 1,1"],
      [3, 1, "0,0 1,0 0,1 1,1 2,0"],
    ]) {
      const point = await screenPoint(page, x, y);
      await page.touchscreen.tap(point.x, point.y);
      await expectPositions(page, all);
    }
    await expect(result(page)).toContainText("4/3 of the best side");
    await expect(page.getByRole("img", { name: "The best packing" })).toBeVisible();
    await expect(result(page)).toContainText("Perfect play");
    await expect(result(page)).not.toContainText("Try again");
    await expectStars(page, 3);
    await press(page, "Next: Beat a rival");
    await expect(page).toHaveURL(/level=stream/);
  });
});

test("an illegal position is shown, and costs nothing", async ({ page }) => {
  await game(page, "density", { moves: "0,0" });
  const point = await screenPoint(page, 0.6, 0.6);
  await page.mouse.click(point.x, point.y);
  await expect(page.locator(".fault")).toHaveText("There it would overlap square 1.");
  for (const [move, cause] of [
    ["-1,0", "negative"],
    ["1,<b>", "<b>"],
    ["1-eps,0", "overlap"],
  ]) {
    await aim(page, move);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("alert")).toContainText(cause);
    await press(page, "Close");
  }
  const free = await screenPoint(page, 1.5, 0.5);
  await page.mouse.move(free.x, free.y);
  await page.mouse.down();
  await page.mouse.move(1200, free.y);
  await page.mouse.up();
  await type(page, "1+eps,sqrt2/8");
  await expectPositions(page, "0,0 1000001/1000000,1/8*sqrt2");
  await page.reload();
  await expectPositions(page, "0,0 1000001/1000000,1/8*sqrt2");
});

test("a stream is played to its end against the chosen rival", async ({ page }) => {
  const events = await listenFor(page, "squarely-level");
  await game(page, "density");
  await inMenu(page, async () => {
    await choose(page, "Beat a rival");
    await page.getByLabel("Rival", { exact: true }).selectOption("next-fit-shelf");
  });
  await press(page, "Skip");
  await expectPositions(page, "-");
  await expect
    .poll(async () => (await keys(page, "n Enter"), result(page).count()), { intervals: [0] })
    .toBe(1);
  await expect(page.locator(".bubble")).toContainText(/You win: .* Next Fit Shelf placed/);
  const { area, squares } = await runOf(page);
  expect(squares).toHaveLength(19);
  const [{ score, approx, ...event }, ...others] = await events();
  expect([event, ...others]).toEqual([{ mode: "packer", level: "stream", won: true }]);
  expect(score.split("/").reduce((top, bottom) => top / bottom)).toBeCloseTo(area / 24 ** 2, 12);
  expect(approx).toBeCloseTo(area / 24 ** 2, 12);
  await inMenu(page, (menu) => menu.getByLabel("Rival", { exact: true }).selectOption("brick"));
  await expect(page.locator(".bubble")).toContainText(new RegExp(`area of ${area}, and .*Brick`, "i"));
  await press(page, "New squares");
  await expect(page).toHaveURL(/algorithm=brick.*seed=2$/);
});

test("a finished game's link replays it, and the reader can beat it", async ({ page }) => {
  await page.emulateMedia(MOTION);
  const events = await listenFor(page, "squarely-level");
  await game(page, "side");
  await type(page, "0,0 1,0 0,1 2,0");
  await press(page, "Challenge a friend");
  const link = await page.getByRole("dialog").locator("textarea").inputValue();
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.clock.install();
  await page.goto(link);
  await expect(result(page)).toContainText("3/2 of the best side");
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.getByRole("button", { name: "Replay" }).press("Enter");
  await page.clock.runFor(700);
  await expect(page.getByRole("img", { name: "Your container: side 1," })).toBeVisible();
  await page.clock.resume();
  await expect(page.getByRole("img", { name: "Your container: side 3," })).toBeVisible();
  expect(await events()).toEqual([]);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);

  await press(page, "Try to beat it");
  await expect(page.locator(".records")).toContainText("To beat: 3/2");
  await type(page, "0,0 1,0 0,1 3,0");
  await expect(result(page)).toContainText("Still ahead of you");
  await press(page, "Undo");
  await type(page, "1,1 2,0");
  await expect(result(page)).toContainText("You beat the shared game");
});

test("links of version 1 give the results that they always did", async ({ page }) => {
  for (const { fragment, run, shown } of LINKS) {
    await open(page, fragment);
    expect(await runOf(page)).toMatchObject(run);
    await expect(page.locator(".game")).toContainText(shown);
  }
});

test("a saved game opens as the same game", async ({ page }) => {
  for (const { fragment, shown } of LINKS) {
    await open(page, fragment);
    const run = await runOf(page);
    await open(page);
    const dataTransfer = await page.evaluateHandle(() => new DataTransfer());
    await dataTransfer.evaluate(
      (data, text) => data.items.add(new File([text], "game.json")),
      JSON.stringify(run),
    );
    await page.locator(".app").dispatchEvent("drop", { dataTransfer });
    await expect(page.locator(".game")).toContainText(shown);
    expect(await runOf(page)).toEqual(run);
  }
});

test("a link with a bad game says why, and leaves one to play", async ({ page }) => {
  for (const [settings, cause] of [
    [{ level: "side", moves: "0,0 0,0" }, "Move 2"],
    [{ level: "constructor" }, "no game"],
    [{ level: "stream", algorithm: "dynamic-brick" }, "cannot play"],
  ]) {
    await open(page, { mode: "packer", ...settings });
    await expect(page.getByRole("alert")).toContainText(cause);
    await type(page, "0,0");
    await expectPositions(page, "0,0");
  }
  await playground(page).evaluate((element) => element.setAttribute("moves", "<img>"));
  await expect(page.getByRole("alert")).toContainText("<img>");
  await expectPositions(page, "0,0");
});

test("the best game is kept, and a forged one is not believed", async ({ page }) => {
  await game(page, "density");
  await type(page, CORNER);
  await press(page, "Try again");
  await type(page, "5,5");
  await game(page, "density");
  await expect(page.locator(".records")).toContainText("Your best: 7 of 11 squares");
  await page.evaluate(() =>
    localStorage.setItem("squarely-progress", `{"version":1,"games":{"density":"0,0 0,0"}}`),
  );
  await game(page, "density");
  await expect(page.locator(".records")).toHaveCount(0);
  await type(page, "5,5");
  await expect(result(page)).toContainText("Your best so far");
});

test("a game ends in a sandbox with no storage, and keeps the focus", async ({ page, host }) => {
  await host(
    `<iframe sandbox="allow-scripts" width="1000" height="640" src="/pkg/squarely.html#v=1&mode=packer"></iframe>`,
  );
  const frame = page.frameLocator("iframe");
  await aim(frame, "1,1");
  await press(frame, "Close");
  await frame.getByRole("button", { name: "Place", exact: true }).press("Enter");
  await expect(result(frame)).toContainText("Your best so far");
  await expect(frame.locator("canvas")).toBeFocused();
});

for (const theme of ["light", "dark"]) {
  test(`axe finds nothing in the ${theme} theme`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 2000 });
    for (const [level, moves] of [
      ["density", CORNER],
      ["side", "0,0 1,0 0,1 2,0"],
      ["stream", "0,0 skip"],
    ]) {
      await game(page, level, { moves, theme });
      await expectAccessible(page);
      await (level === "stream" ? aim(page, "1,1") : press(page, "Menu"));
      await unfoldAll(page);
      await expectAccessible(page);
    }
  });
}

test("a reload keeps whose game it is, and the game to beat", async ({ page }) => {
  await game(page, "side", { moves: "0,0 1,0 0,1 2,0" });
  await page.reload();
  await press(page, "Try to beat it");
  await type(page, "0,0");
  await expect(page).toHaveURL(/moves=0,0$/);
  await page.reload();
  await expect(page.locator(".records")).toContainText("To beat: 3/2");
  await type(page, "1,0 0,1 3,0");
  await expect(page).toHaveURL(/3,0$/);
  await page.reload();
  await expect(result(page)).toContainText(/2 times the best side.*Still ahead of you.*Try again/s);
  await open(page, new URL(page.url()).hash);
  await expect(result(page)).toContainText("A shared game");
});

test("a look at another game loses no move", async ({ page }) => {
  await open(page, { mode: "packer", level: "density", moves: "0,0 1,0" });
  await press(page, "Menu");
  await choose(page, "Stay small");
  expect(await sidesOf(page)).toEqual([]);
  await choose(page, "Stay dense");
  expect(await sidesOf(page)).toEqual(["1", "1"]);
});
