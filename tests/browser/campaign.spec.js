import { readdirSync, readFileSync } from "node:fs";
import {
  expect,
  expectAccessible,
  expectCalm,
  expectStars,
  fixture,
  inMenu,
  listenFor,
  MOTION,
  open,
  openLevelList,
  press,
  result,
  runOf,
  scoreMeter,
  SCRIPT,
  send,
  setAttributes,
  sideField,
  sideShown,
  sidesOf,
  stillStage,
  test,
  typeSide,
  unfoldAll,
} from "./playground.js";

const LEVEL_FILES = new URL("../../problems/levels/", import.meta.url);
const SOLUTIONS = Object.fromEntries(
  readdirSync(LEVEL_FILES).map((name) => [
    name.replace(/^\d+-|\.json$/g, ""),
    JSON.parse(readFileSync(new URL(name, LEVEL_FILES), "utf8")).solution,
  ]),
);

const EXTRAS = ["clones", "eleven-32nds", "one-quarter", "last-steps"];

const centreOf = (notch) =>
  notch.evaluate((mark) => {
    const { x, y, height } = mark.getBoundingClientRect();
    return [x, y + height / 2];
  });

/** Drags the handle to a notch. */
async function pullTo(page, notch) {
  await page.getByRole("slider", { name: "Size" }).hover();
  await page.mouse.down();
  await page.mouse.move(...(await centreOf(notch)), { steps: 3 });
  await page.mouse.up();
}

/** Presses Enter on a result, once that may be left. */
async function enterOnResult(page) {
  await expect(result(page).locator(".primary")).toBeEnabled();
  await page.keyboard.press("Enter");
}

test("one click leads from free play to a level, and the mouse finishes it", async ({ page }) => {
  await page.emulateMedia(MOTION);
  await open(page, { sides: "1, 2" });
  const reports = await listenFor(page, "squarely-level");
  await press(page, "Play level 1 →");
  await expect(page.getByRole("heading", { name: "Over the edge" })).toBeVisible();
  await pullTo(page, page.locator(".notches .edge").last());
  await press(page, "Send");
  await expectStars(page, 1);
  await expect(scoreMeter(page)).toContainText(/37\.5/);
  await press(page, "Why?");
  await expect(page.getByText("Show how to earn three stars")).toBeVisible();
  await expect(page.locator(".account")).toBeHidden();
  await press(page, "Close");
  await press(page, "Try again");
  await pullTo(page, page.locator(".notches .hair").last());
  await press(page, "Send");
  await expectStars(page, 3);
  await press(page, "Why?");
  await expect(page.locator(".account")).toContainText("a hair too large");
  await expect(page.locator(".moral .term[data-term=online]")).toBeVisible();
  await expect(page.locator(".celebration i")).toHaveCount(24);
  const [first, second] = await reports();
  expect(first).toEqual({
    mode: "adversary",
    level: "over-the-edge",
    won: true,
    score: "3/8",
    approx: 0.375,
    stars: 1,
  });
  expect(second.stars).toBe(3);

  await press(page, "Watch this game");
  await expect(page.getByRole("slider", { name: "Step" })).toBeVisible();
  expect(await sidesOf(page)).toEqual(["1", "70711/50000"]);
  await press(page, "Play adversary");
  await expect(result(page)).toContainText("You found it");
  expect(await reports()).toHaveLength(2);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 700 } });

  test("touch alone finishes a level, with many squares in one move", async ({ page }) => {
    const tap = (name) => page.getByRole("button", { name }).tap();
    await open(page, { mode: "adversary" });
    await tap("Menu");
    await tap(/All levels/);
    await tap(/Clones/);
    await expect(page.getByText("10 squares left")).toBeVisible();
    for (const part of [".heading h2", ".tray .quiet", ".bubble", "canvas", ".tray .primary"])
      await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
    await page.touchscreen.tap(...(await centreOf(page.locator(".notches .hair").nth(2))));
    await page.getByRole("spinbutton", { name: "Count" }).fill("10");
    await tap("Send");
    await expectStars(page, 3);
    await expect(result(page).getByRole("heading")).toBeInViewport();
    expect(await sidesOf(page)).toEqual(Array(10).fill("100001/100000"));
  });
});

test("the keyboard alone finishes a level and goes on to the next", async ({ page }) => {
  await open(page, { mode: "adversary" });
  const invitation = page.getByRole("button", { name: "Play level 1" });
  await expect(async () => {
    await page.keyboard.press("Tab");
    await expect(invitation).toBeFocused({ timeout: 1 });
  }).toPass({ intervals: [0] });
  await page.keyboard.press("Enter");
  await expect(page.getByText("1 square left")).toBeVisible();
  for (const key of ["]", "]", "]", "Enter"]) await page.keyboard.press(key);
  await expectStars(page, 3);
  await expect(result(page)).toBeFocused();
  await enterOnResult(page);
  await expect(page.getByRole("heading", { name: "The pebble" })).toBeVisible();
  await expect(page.getByRole("slider", { name: "Size" })).toBeFocused();
});

test("every level in turn introduces what is new, gives its hints, and shows why their idea earns three stars", async ({
  page,
}) => {
  test.slow();
  await page.setViewportSize({ width: 390, height: 720 });
  const met = [];
  const meeting = page.locator("squarely-meeting");
  await open(page, { level: "over-the-edge" });
  const ids = Object.keys(SOLUTIONS);
  for (const id of [...ids.filter((each) => !EXTRAS.includes(each)), ...EXTRAS]) {
    const [index, moves] = [ids.indexOf(id), SOLUTIONS[id]];
    if (id === EXTRAS[0]) {
      await press(page, "Finish the campaign");
      await expect(page.getByRole("dialog")).toContainText(/42\/54.*You have won the campaign/s);
    } else if (EXTRAS.includes(id)) await openLevelList(page);
    if (EXTRAS.includes(id))
      await page.locator(".level-list").last().getByRole("button").nth(EXTRAS.indexOf(id)).click();
    else if (index) await press(page, "Next level");
    await expect(page.locator(".heading small")).toHaveText(new RegExp(`^Level ${index + 1}\\b`));
    await expect(meeting.or(page.getByText(/squares? left/))).toBeAttached();
    while (await meeting.count()) {
      met.push(`${index + 1} ${await meeting.getByRole("heading").textContent()}`);
      await page.keyboard.press("Enter");
    }
    const said = new Set();
    for (const offer of ["Hint", "Next hint", "Last hint", "Hide hints"]) {
      await expect(page.getByRole("button", { name: offer, exact: true })).toBeVisible();
      said.add(await page.locator(".bubble").textContent());
      if (offer === "Hint") await expectCalm(page);
      await page.keyboard.press("h");
    }
    expect(said.size).toBe(4);
    if (id === "one-sixth") await page.getByLabel("Factor").fill("1");
    for (const move of moves.split(", ")) await send(page, ...move.split(" x "));
    await test.step(id, async () => {
      await expectStars(page, 3);
      await expectCalm(page);
      await expect(page.locator("squarely-callouts.placed p").first()).toBeInViewport({ ratio: 1 });
    });
  }
  expect(met).toEqual([
    "4 Dynamic Greedy",
    "4 The ratio",
    "10 Bottom Left",
    "10 The first refusal",
    "11 Next Fit Shelf",
    "13 Brick",
    "15 Hybrid Shelf",
    "16 Dynamic Staircase",
    "14 Recursive Shelf",
    "17 Which corner?",
    "18 Cells merge",
  ]);
  await openLevelList(page);
  await expect(page.getByRole("dialog")).toContainText(/54\/54.*Every star is yours.*The staircase.*Extra/s);
  await expect(page.getByRole("dialog").locator(".thumbnail")).toHaveCount(18);
});

test("a game with a star can be stopped and taken up again, and a gap that is a hair too narrow is measured", async ({
  page,
}) => {
  await open(page, { level: "clones" });
  await send(page, "1.00001", "2");
  await page.getByRole("button", { name: /^Stop here/ }).click();
  await expect(result(page)).toContainText("The next star needs");
  await press(page, "Keep sending");
  await send(page, "1.00001", "4");
  await expectStars(page, 3);

  await setAttributes(page, { level: "one-half" });
  for (let count = 0; count < 2; count++) await send(page, "0.50001");
  await expect(page.locator("squarely-callouts")).toContainText(/above 0\.49999.*side 0\.5/);
});

test("only level 1 tells the score before a square is sent, and later ones hide its place, until a hint", async ({
  page,
}) => {
  const ghost = () => page.locator("squarely-stage").evaluate((stage) => stage.ghost);
  const meter = scoreMeter(page);
  await open(page, { level: "over-the-edge" });
  const scale = async () => (await stillStage(page)).evaluate((stage) => stage.toClient({ x: 1, y: 1 }));
  const before = await scale();
  await typeSide(page, "1.41422");
  await expect.poll(ghost).toEqual({ x: 2, y: 0, side: 1.41422, legal: true, container: 3.41422 });
  await expect(meter).toContainText(/If sent: 25\.7/);
  await expect(page.locator(".stars i")).toHaveCount(0);
  expect(await scale()).toEqual(before);

  await open(page, { level: "clones" });
  await inMenu(page, (menu) => expect(menu).toContainText("score is hidden"));
  await expect(meter).not.toContainText("If sent");

  await open(page, { level: "four-thirds" });
  await typeSide(page, "2");
  await press(page, "Hint");
  expect(await ghost()).toBeUndefined();
  await expect(meter).not.toContainText("If sent");
  await press(page, "Next hint");
  await expect(meter.locator("b")).toHaveText("If sent: 1.33");
  expect(await ghost()).toMatchObject({ x: 2, y: 0 });
  await expect(page.locator(".stars i")).toHaveCount(0);
  await press(page, "Send");
  await expect(page.locator("canvas")).toHaveAttribute("aria-label", /With hindsight, side 3 would do/);
});

test("a finished game shows the moment that sets its score, and earlier tries can be put back", async ({
  page,
}) => {
  await open(page, { level: "clones" });
  const reports = await listenFor(page, "squarely-level");
  await send(page, "1.2", "10");
  await expect(result(page)).toContainText("emptiest after square 6");
  expect(await page.locator("squarely-stage").evaluate((stage) => stage.picture.count)).toBe(6);
  const score = (await scoreMeter(page).locator("b").textContent()).split(": ")[1];
  await enterOnResult(page);
  await expect(sideShown(page)).toHaveText("1.2");
  await expect(page.getByRole("spinbutton", { name: "Count" })).toHaveValue("10");
  await send(page, "0.9", "2");
  await press(page, "Menu");
  const tries = page.getByRole("region", { name: "Your earlier tries" }).getByRole("button");
  await expect(tries).toContainText([score]);
  await tries.click();
  await expect.poll(() => sidesOf(page)).toEqual(Array(10).fill("6/5"));
  await press(page, "Menu");
  await expect(tries).toContainText([/0\.9/]);
  expect(await reports()).toHaveLength(1);
});

test("a failed try shows its end and a way to think, and no note of success", async ({ page }) => {
  await open(page, { level: "narrow-gap" });
  await send(page, "0.8", "2");
  await send(page, "1.25", "2");
  await expect(result(page)).toContainText(/Not yet.*The packer did about as well/s);
  await expect(page.locator("squarely-callouts, .celebration")).toHaveCount(0);

  await open(page, { level: "off-the-wall" });
  await send(page, "1", "3");
  await expect(result(page)).toContainText(/emptiest after square 2: 50\.0.*ended 100\.0/s);
  expect(await page.locator("squarely-stage").evaluate((stage) => stage.picture.count)).toBe(4);

  await open(page, { level: "four-thirds" });
  await press(page, "Menu");
  await expect(page.locator(".goal")).toContainText("block");
  await expect(page.locator(".goal [data-term=block]")).toHaveCount(0);
});

test("a pattern is stated once, and is one move to undo", async ({ page }) => {
  await open(page, { level: "one-sixth" });
  await page.getByLabel("Factor").fill("2");
  await expect(page.locator(".fault")).toContainText("at most 1");
  await page.getByLabel("Factor").fill("0,5");
  await send(page, "1", "2");
  await expect(sideShown(page)).toHaveText("1/4");
  await press(page, "Undo");
  await send(page, "1.41422", "7");
  await expect(sideShown(page)).toHaveText("0.0220971875");
  await press(page, "Send");
  await expectStars(page, 3);
  for (const key of "zz") await page.keyboard.press(key);
  await expect.poll(() => sidesOf(page)).toEqual([]);

  await open(page, { level: "tall-poppies", sides: "0.250001, 1/16 x 11" });
  await press(page, "Repeat to the end");
  await expectStars(page, 3);
});

test("a score that misses a star by a hair does not read as a hit", async ({ page }) => {
  await open(page, { level: "four-thirds" });
  await send(page, "3.001");
  await expectStars(page, 1);
  await expect(scoreMeter(page).locator("b")).toHaveText("Ratio: 1.2499");
});

test("the right idea is explained even if it misses the third star by a hair", async ({ page }) => {
  await open(page, { level: "one-half" });
  await send(page, "0.5");
  await send(page, "0.501");
  await expectStars(page, 2);
  await expect(result(page)).toContainText("You have the idea");
  await press(page, "Why?");
  await expect(page.getByRole("dialog")).toContainText("no packer can promise");
  await press(page, "Close");
  await press(page, "Try again");
  await send(page, "0.52", "2");
  await expectStars(page, 2);
  await press(page, "Why?");
  await expect(page.locator(".mode")).not.toContainText(/You have the idea|no packer can promise/);
});

test("one Enter too many does not skip the result of a game that ends early", async ({ page }) => {
  await page.clock.install();
  await open(page, { level: "champion" });
  await typeSide(page, "0.3334");
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.getByRole("slider", { name: "Size" }).focus();
  for (let presses = 0; presses < 5; presses++) await page.keyboard.press("Enter");
  await expectStars(page, 3);
  await page.clock.runFor(1000);
  await page.keyboard.press("Enter");
  await expect(page.locator("squarely-meeting")).toContainText("Dynamic Staircase");
});

test("a double click on Send does not skip the result, and Undo brings back a game after Restart", async ({
  page,
}) => {
  await open(page, { level: "over-the-edge" });
  await typeSide(page, "1.41422");
  await page.getByRole("button", { name: "Send", exact: true }).dblclick({ delay: 50 });
  await expect(result(page).locator(".primary")).toBeEnabled();
  await expectStars(page, 3);
  await press(page, "Restart");
  await expect(result(page)).toBeHidden();
  await press(page, "Undo");
  await expectStars(page, 3);
});

test("the pebble trick wins a star from the staircase, beside what it does to Dynamic Brick", async ({
  page,
}) => {
  await open(page, { level: "pebble-again" });
  await send(page, "1/8");
  await send(page, "1.41422");
  await expectStars(page, 1);
  await expect(result(page)).toContainText(/The trick fails.*79\.6/s);
  await expect(page.locator("canvas")).toHaveAttribute("aria-label", /Dynamic Brick: 17\.3/);
});

test("undo and redo work by the move, and stop at the opening", async ({ page }) => {
  await open(page, { level: "off-the-wall" });
  await send(page, "0.9");
  await send(page, "2", "2");
  await expectStars(page, 3);
  await page.keyboard.press("z");
  await expect(result(page)).toBeHidden();
  await expect.poll(() => sidesOf(page)).toEqual(["1", "9/10"]);
  for (const key of "zzz") await page.keyboard.press(key);
  await expect.poll(() => sidesOf(page)).toEqual(["1"]);
  await press(page, "Redo");
  await press(page, "Redo");
  await expectStars(page, 3);
});

test("a broken limit is named and costs nothing; a refusal ends the game", async ({ page }) => {
  await open(page, { level: "eleven-32nds" });
  await send(page, "0.13");
  await press(page, "Menu");
  for (const [side, cause] of [
    ["0.6", "from 1/16 to 1/2"],
    ["0.14", "equal the first"],
  ]) {
    await sideField(page).fill(side);
    await sideField(page).press("Enter");
    await expect(page.getByRole("alert")).toContainText(cause);
  }
  await press(page, "Close");
  await send(page, "0.13", "99");
  await expectStars(page, 1);
  expect(await sidesOf(page)).toHaveLength(22);
});

test("a lost game says so and is reported; free play is as it was left", async ({ page }) => {
  await open(page, { sides: "1, 2" });
  const reports = await listenFor(page, "squarely-level");
  await openLevelList(page);
  await page.getByRole("button", { name: "One half" }).click();
  await press(page, "Go on");
  await expect(page.locator(".sum")).toContainText("square 7 is refused");
  await press(page, "Play level 10");
  await expect(sideShown(page)).toHaveText("0.3");
  await send(page, "1/2", "2");
  await expect(result(page)).toContainText("Every square fitted");
  expect(await reports()).toEqual([
    { mode: "adversary", level: "one-half", won: false, score: "", stars: 0 },
  ]);
  await press(page, "Free play");
  await expect.poll(() => sidesOf(page)).toEqual(["1", "2"]);
});

test("a version 1 link replays its game, earns the reader nothing, and can be beaten", async ({ page }) => {
  await page.emulateMedia(MOTION);
  await open(page, fixture("level-link-v1.txt").trim());
  const reports = await listenFor(page, "squarely-level");
  await expect(result(page)).toContainText(/19\.3.*Can you beat/);
  await expect(page.locator("canvas")).toHaveAttribute("aria-label", /2 placed/);
  await press(page, "Beat it");
  await expect(page.locator(".rival")).toHaveText(/19\.3/);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  expect(await reports()).toEqual([]);
  await send(page, "1/8");
  await send(page, "1.41422");
  await expect(result(page)).toContainText("You beat the shared game");
});

test("a finished game's link, and its address, challenge another visitor", async ({ page, browser }) => {
  await open(page, { level: "four-thirds" });
  await send(page, "3");
  await expect(page).toHaveURL(/sides=3/);
  await press(page, "Why?");
  await press(page, "Challenge a friend");
  const link = await page.getByRole("dialog").locator("textarea").inputValue();
  expect(link).toMatch(/#v=1&mode=adversary&level=four-thirds&moves=3$/);
  for (const address of [link, page.url()]) {
    const friend = await browser.newPage();
    await friend.goto(address);
    await expect(result(friend)).toContainText(/1\.25 .*Can you beat/);
    await friend.close();
  }
});

test("a link with illegal moves or an unknown level says so, and play goes on", async ({ page }) => {
  await open(page, { level: "pebble", moves: "0.0001, 1.41422" });
  await expect(page.getByRole("alert")).toContainText(/cannot be replayed.*from 1\/8 to 3/);
  await expect(page.getByText("2 squares left")).toBeVisible();
  await open(page, { level: "<b>x</b>" });
  await expect(page.getByRole("alert")).toContainText("no level “<b>x</b>”");
  await send(page, "2");
  expect((await runOf(page)).area).toBe("4");
});

test("an embedded level is played with minimal controls, and another starts afresh", async ({
  page,
  host,
}) => {
  await host(`${SCRIPT}<squarely-playground level="pebble" controls="minimal"></squarely-playground>`);
  await send(page, "1/8");
  await send(page, "1.41422");
  await expectStars(page, 3);
  await setAttributes(page, { level: "four-thirds" });
  await expect(page.getByText("1 square left")).toBeVisible();
  expect(await sidesOf(page)).toEqual(["1", "1", "1", "1"]);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

for (const theme of ["light", "dark"]) {
  test(`axe finds nothing in a level, its result and the list, in the ${theme} theme`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 2000 });
    await open(page, { level: "timing", theme });
    for (const key of "hhh") await page.keyboard.press(key);
    await expectAccessible(page);
    await send(page, "1.2", "30");
    await expectStars(page, 1);
    await expectAccessible(page);
    for (const dialog of ["Why?", "Menu"]) {
      await press(page, dialog);
      await unfoldAll(page);
      await expectAccessible(page);
      await press(page, "Close");
    }
    await openLevelList(page);
    await expect(page.getByRole("dialog", { name: "Levels" })).toBeVisible();
    await expectAccessible(page);
  });
}
