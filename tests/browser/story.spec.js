// The story and the puzzles on the page. tests/node/story.test.js plays every scene without it.
import {
  expect,
  expectAccessible,
  fixture,
  listenFor,
  MOTION,
  open,
  playground,
  press,
  ready,
  runOf,
  SCRIPT,
  setAttributes,
  test,
} from "./playground.js";

const PHONE = { width: 390, height: 720 };
const line = (page) => page.locator(".bubble");
const meter = (page) => page.getByRole("meter");
const hand = async (page, sides) => {
  for (const side of sides)
    await page
      .getByRole("button", { name: `Send ${side}`, disabled: false })
      .first()
      .click();
};

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

async function dragTo(page, from, to) {
  await page.mouse.move(...(await middleOf(from)));
  await page.mouse.down();
  await page.mouse.move(...(await middleOf(to)), { steps: 4 });
  await page.mouse.up();
}

test("a new visitor drags, taps and types through chapter 1, and is then the adversary", async ({ page }) => {
  await page.emulateMedia(MOTION);
  await open(page);
  const places = page.locator(".is-place");
  await dragTo(page, page.locator(".piece"), places.first());
  await expect(meter(page)).toHaveAttribute("aria-valuenow", "50.0");
  await places.last().click();
  for (const key of ["ArrowRight", "ArrowRight", "Enter", "ArrowRight", "Enter"])
    await page.keyboard.press(key);
  await expect(line(page)).toContainText("Your box is 4 wide");
  expect((await runOf(page)).container).toBe("4");

  await page.getByRole("button", { name: "Show me" }).dblclick();
  await expect(line(page)).toContainText("They fit in 3");
  await press(page, "Next");
  await hand(page, "21111");
  await expect(line(page)).toContainText("got away with a box of 3");
  await press(page, "Try again");
  await hand(page, "11");
  await expect(page).toHaveURL(/again%201%201$/);
  await page.reload();
  await hand(page, "112");
  await expect(line(page)).toContainText("Ouch");

  await open(page);
  await expect(line(page)).toContainText("Sorting them");
});

test("the proof is dragged on the visitor's own board", async ({ page }) => {
  await open(page, { mode: "story", level: "floor" });
  for (const key of ["Home", "End"]) {
    await page.getByRole("slider").press(key);
    await page.getByRole("button", { name: /^Send/ }).click();
  }
  const { squares } = await runOf(page);
  for (const name of ["Give up", "Next"]) await press(page, name);
  await expect(page).toHaveURL(/level=proof/);
  expect((await runOf(page)).squares).toEqual(squares);
  for (const share of ["35.4", "17.7", "12.5"]) {
    await dragTo(page, page.locator(".is-held").first(), page.locator(".is-goal"));
    await expect(meter(page)).toHaveAttribute("aria-valuenow", share);
    if (share !== "12.5") await page.locator(".tray .primary").click();
  }
  await expect(meter(page)).toHaveAttribute("aria-valuetext", /pin at 3\/7; a pin at 1\/8/);
});

test("needs run away or settle as the handle moves", async ({ page }) => {
  await open(page, { mode: "story", level: "toy-table" });
  await expect(page.getByRole("img", { name: /Running away/ })).toBeVisible();
  await expect(page.getByRole("button", { name: "Next" })).toBeDisabled();
  await page.getByRole("slider").fill("4");
  await press(page, "Next");
  await expect(page).toHaveURL(/level=real-table/);
});

for (const theme of ["light", "dark"]) {
  test(`every scene fits a phone, with at most 8 controls, in ${theme}`, async ({ page }) => {
    await page.setViewportSize(PHONE);
    const { lessons } = JSON.parse(fixture("story-progress-v1.json"));
    const scenes = Object.values(lessons).flatMap((text) =>
      text.split(";").map((each) => each.split(" ")[0]),
    );
    await open(page, { mode: "story", theme });
    for (const level of [...scenes, "gap"]) {
      await page.evaluate((hash) => (location.hash = hash), `v=1&mode=story&level=${level}&theme=${theme}`);
      await expect.poll(() => playground(page).evaluate((element) => element.level)).toBe(level);
      await ready(page);
      expect(await page.locator(".app :is(button, input):visible").count(), level).toBeLessThanOrEqual(8);
      const [board, tray] = await Promise.all(
        [".arena", ".tray"].map((it) => page.locator(it).boundingBox()),
      );
      expect(Math.min(board.width, board.height), level).toBeGreaterThan(0.85 * PHONE.width);
      expect(tray.y + tray.height, level).toBe(PHONE.height - 10);
      if (["first-hand", "every-branch", "floor", "toy-table", "gap"].includes(level))
        await expectAccessible(page);
    }
    await press(page, "Menu");
    await expectAccessible(page);
  });
}

test("a chapter or a scene is embedded alone, and old links lead to the story", async ({ page, host }) => {
  const finished = await listenFor(page, "squarely-level");
  await host(
    `${SCRIPT}<squarely-playground mode="story" level="fold" controls="minimal"></squarely-playground>`,
  );
  for (const name of ["Fold", "Fold", "Fold", "Play again"]) await press(page, name);
  expect(await finished()).toEqual([{ mode: "story", level: "fold", won: true, score: "" }]);
  await setAttributes(page, { lesson: "cruel" });
  await expect(line(page)).toContainText("I’m Greedy");
  await setAttributes(page, { level: "nowhere" });
  await expect(page.getByRole("alert")).toContainText("The story has no scene “nowhere”");

  await open(page, "#v=1&level=introduction");
  await expect(page.locator("squarely-story")).toBeVisible();
});

test("no key reaches the story behind the menu", async ({ page }) => {
  await open(page, { mode: "story", level: "fold" });
  await press(page, "Menu");
  await page.getByRole("dialog").evaluate((dialog) => dialog.getRootNode().activeElement.blur());
  await page.keyboard.press("Enter");
  await press(page, "Close");
  await expect(line(page)).toContainText("Fold this one");
});

test("a failed try at a puzzle is not forgotten, and a friend gets the hand without the moves", async ({
  page,
}) => {
  const puzzle = { mode: "puzzle", level: "the-step" };
  await open(page, puzzle);
  await expect(page.getByText("1 of 12 orders wins")).toBeVisible();
  await hand(page, "4332");
  await open(page, puzzle);
  await press(page, "Try again");
  await hand(page, "3234");
  await expect(page.getByRole("img", { name: "2 of 3 stars" })).toBeVisible();
  await press(page, "Challenge a friend");
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/#v=1&mode=puzzle&level=the-step$/);
  await press(page, "Close");
  await press(page, "Next puzzle");
  await expect(page).toHaveURL(/level=sunken-floor/);

  await page.clock.setFixedTime(new Date(2027, 0, 31, 12));
  for (const name of ["Menu", "Puzzle of the day"]) await press(page, name);
  await expect(page).toHaveURL(/seed=20270131/);
});
