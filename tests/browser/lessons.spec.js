import { ANSWERS, LESSONS } from "../node/lesson-code.js";
import {
  expect,
  expectAccessible,
  fixture,
  listenFor,
  open,
  press,
  ready,
  runOf,
  screenPoint,
  SCRIPT,
  setAttributes,
  sidesOf,
  stepSlider,
  stillStage,
  test,
} from "./playground.js";

const heading = (page) => page.getByRole("heading", { level: 2 });
const verdict = (page) => page.locator(".reply");
const why = (page) => page.locator(".why");
const pageMarks = (page) => page.getByRole("group", { name: "Pages" }).getByRole("button");
const pageMenu = (page) => page.getByRole("combobox", { name: "Page" });
const field = (page) => page.getByRole("textbox", { name: "Your side" });
const lessonList = (page) => page.getByRole("combobox", { name: "Lesson" });
const openExercise = (page, lesson) => open(page, { mode: "lesson", lesson, step: 99 });

let results;
test.beforeEach(async ({ page }) => {
  results = await listenFor(page, "squarely-exercise");
});

async function answer(page, text) {
  if (await field(page).count()) await field(page).fill(text);
  else await page.getByRole("radio", { name: text }).check();
  await press(page, "Check");
}

/** Uses the page's control, or else steps back, and expects the picture to follow. */
async function changePicture(page) {
  const drawn = async () =>
    (await stillStage(page)).locator("canvas").evaluate((canvas) => canvas.toDataURL());
  const before = await drawn();
  const control = page.locator(".try input:is([type=range], [type=radio]:not(:checked))").last();
  if (!(await control.count())) await press(page, "Step back");
  else if ((await control.getAttribute("type")) === "radio") await control.click();
  else await control.press("End");
  await expect.poll(async () => (await drawn()) === before).toBe(false);
}

const THEMES = ["light", "dark"];

async function expectAccessibleIn(page, themes) {
  for (const colorScheme of themes) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator(".app")).toHaveAttribute("data-theme", colorScheme);
    await expectAccessible(page);
  }
}

for (const [index, [lesson, { right, wrong, because }]] of Object.entries(ANSWERS).entries()) {
  test(`lesson ${lesson}: every picture is live, and the exercise tells wrong from right`, async ({
    page,
  }) => {
    await open(page, { mode: "lesson", lesson: index + 1 });
    await expect(lessonList(page)).toHaveValue(lesson);
    const marks = pageMarks(page).or(pageMenu(page).getByRole("option"));
    const count = await marks.count();
    for (let number = 2; number <= count; number++) {
      await expect(why(page)).toHaveCount(0);
      await press(page, "Show me");
      await expect(why(page)).toBeVisible();
      await changePicture(page);
      await expect(page.locator(".page")).not.toContainText(/NaN|undefined|[{}$*|]/);
      await expect(page.locator(".message")).toHaveCount(0);
      // axe is slow, and pages share their parts, so they take turns at the themes.
      await expectAccessibleIn(page, [THEMES[number % 2]]);
      await page.getByRole("button", { name: /^(Next|Exercise)$/ }).click();
      await expect(marks.nth(number - 1).and(page.locator("[aria-current=true], :checked"))).toHaveCount(1);
    }

    await expect(page.getByRole("button", { name: "Show me" })).toHaveCount(0);
    await answer(page, wrong);
    await expect(why(page)).toHaveCount(0);
    await expect(verdict(page)).toContainText("Not yet");
    if (because) await expect(verdict(page)).toContainText(because);
    await expectAccessibleIn(page, [THEMES[index % 2]]);
    await answer(page, right);
    await expect(verdict(page)).toContainText(LESSONS[index].pages.at(-1).settings.right ?? "Right.");
    await expect(why(page)).toContainText(`Lesson ${index + 1} is done!`);
    await expectAccessibleIn(page, [THEMES[1 - (index % 2)]]);
    expect(await results()).toEqual([false, true].map((correct) => ({ lesson, correct })));
  });
}

test("no exercise is solved by what it starts with", async ({ page }) => {
  for (const lesson of Object.keys(ANSWERS)) {
    await openExercise(page, lesson);
    const typed = await field(page).count();
    await page.getByRole("button", { name: "Check", exact: true }).press("Enter");
    expect(await results()).toEqual(typed ? [{ lesson, correct: false }] : []);
  }
});

test("both kinds of exercise can be reached and answered by keyboard alone", async ({ page }) => {
  const tabTo = async (locator) => {
    await expect(locator).toBeVisible();
    for (let i = 0; i < 60 && !(await locator.evaluate((it) => it.matches(":focus"))); i++)
      await page.keyboard.press("Tab");
    await expect(locator).toBeFocused();
  };
  await open(page, { mode: "lesson", lesson: "shelves" });
  for (const key of "nnn") await page.keyboard.press(key);
  await tabTo(field(page));
  await page.keyboard.type(ANSWERS.shelves.right);
  await page.keyboard.press("Enter");
  await expect(verdict(page)).toContainText("Right.");

  await page.keyboard.press("Tab");
  for (const key of "nnnn") await page.keyboard.press(key);
  await expect(heading(page)).toContainText("Where does it land?");
  await tabTo(page.getByRole("radio").first());
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(verdict(page)).toContainText("Right.");
});

test("a prediction can be made on the picture, and the square lands only once it is right", async ({
  page,
}) => {
  await openExercise(page, "buffers");
  const choose = async (x, y) => {
    const point = await screenPoint(page, x, y);
    await page.mouse.click(point.x, point.y);
    await press(page, "Check");
  };
  await choose(0.04, 0.41);
  await expect(verdict(page)).toContainText("A is for class 4");
  await expect(stepSlider(page)).toHaveAttribute("max", "7");
  expect(await sidesOf(page)).toHaveLength(7);
  await choose(0.28, 0.29);
  await expect(page.getByRole("radio", { name: "In B1" })).toBeChecked();
  await expect(stepSlider(page)).toHaveValue("8");
});

test("an unreadable or huge answer is explained, keeps the picture and is not marked", async ({ page }) => {
  await openExercise(page, "online");
  for (const [text, cause] of [
    ["0.3, <b>x</b>", "<b>"],
    ["0.001 x 1000000", "at most 200 squares"],
  ]) {
    await field(page).fill("0.3");
    await field(page).fill(text);
    await field(page).press("Enter");
    await expect(verdict(page)).toContainText(cause);
    expect(await sidesOf(page)).toEqual(["3/10"]);
  }
  expect(await results()).toEqual([]);
});

test("the link holds the page and the input, and looking back keeps an answer", async ({ page }) => {
  await openExercise(page, "bricks");
  await field(page).fill("1/4+eps, 0.6");
  await press(page, "Back");
  await press(page, "Exercise");
  await expect(page).toHaveURL(/lesson=bricks.*step=4.*moves=/);
  await page.reload();
  await expect(field(page)).toHaveValue("1/4+eps, 0.6");
  expect(await results()).toEqual([]);

  await open(page, { mode: "lesson", lesson: "online", step: 2, moves: "0.1 x 999999" });
  expect(await sidesOf(page)).toEqual(["9/20", "9/20"]);
});

test("an unknown lesson is named, and the first is shown", async ({ page }) => {
  const lesson = LESSONS.length + 1;
  await open(page, { mode: "lesson", lesson });
  await expect(page.getByRole("alert")).toContainText(`There is no lesson “${lesson}”`);
  await expect(lessonList(page)).toHaveValue("online");
});

test("a solved lesson stays ticked, but a stored answer that is wrong earns nothing", async ({ page }) => {
  await openExercise(page, "adversary");
  await page.evaluate(() => {
    const lessons = { online: "0.1", ceiling: "nowhere", bricks: "?" };
    localStorage.setItem("squarely-progress", JSON.stringify({ version: 1, lessons }));
  });
  await page.reload();
  await answer(page, ANSWERS.adversary.right);
  await page.reload();
  await expect(page.getByRole("option", { name: "✓" })).toHaveText([/The adversary/]);
});

test("a page's squares open in Watch", async ({ page }) => {
  await open(page, { mode: "lesson", lesson: "collisions", step: 3 });
  const run = await runOf(page);
  await page.getByText("List the squares").click();
  await press(page, "Edit these squares in Watch");
  await expect(page).toHaveURL(/mode=watch/);
  expect(await runOf(page)).toEqual(run);
});

test("an embed with minimal controls stays in its lesson, and follows its attribute", async ({
  page,
  host,
}) => {
  await host(
    `${SCRIPT}<squarely-playground mode="lesson" lesson="online" controls="minimal"></squarely-playground>`,
  );
  await ready(page);
  for (const name of ["Next", "Next", "Next", "Exercise"]) await press(page, name);
  await expect(page.getByRole("button", { name: "Next lesson" })).toHaveCount(0);
  await setAttributes(page, { lesson: "bricks" });
  await expect(heading(page)).toHaveText("A shape that survives halving");
});

test("on a phone the verdict comes into view, and nothing overflows", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await openExercise(page, "buffers");
  await answer(page, ANSWERS.buffers.wrong);
  await expect(verdict(page)).toBeInViewport({ ratio: 0.95 });
  await open(page, { mode: "lesson", lesson: "adversary", step: 4 });
  await press(page, "Show me");
  await expect(page.getByRole("table")).toHaveCount(2);
  expect(await page.locator(".page").evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
});

test("on a phone a slider's readings stand above it, and a long lesson has a menu of pages", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await open(page, { mode: "lesson", lesson: "growing", step: 4 });
  const top = async (selector) => (await page.locator(selector).boundingBox()).y;
  expect(await top(".bars")).toBeLessThan(await top(".try [type=range]"));
  await lessonList(page).selectOption("staircase");
  await pageMenu(page).selectOption({ label: "13 of 16: Why 1/5?" });
  await expect(page).toHaveURL(/step=108/);
});

test("the closing summary leads back to the lessons", async ({ page }) => {
  await openExercise(page, "staircase");
  await answer(page, ANSWERS.staircase.right);
  await expect(page.locator(".ledger dd").nth(-2)).toHaveText(/^\d+\.\d$/);
  await press(page, "Lesson 7");
  await expect(heading(page)).toHaveText("Never say no");
});

test("each kind of question replies to a wrong try, and explains after a right one", async ({ page }) => {
  const slider = page.getByRole("slider", { name: "Side" });
  const tries = [
    ["shelves", 2, () => slider.press("End"), "can get emptier", () => slider.press("Home")],
    [
      "online",
      101,
      () => press(page, "Between the squares of a shelf"),
      "touch each other",
      () => press(page, "Above the low squares"),
    ],
    ["collisions", 101, () => count("8"), "There are more", () => count("24")],
    ["growing", 3, () => press(page, "This is the step"), "Nearly every brick", () => stopAt("9")],
  ];
  const count = async (text) => (await page.getByLabel("Tiles").fill(text), press(page, "Check"));
  const stopAt = async (step) => (await stepSlider(page).fill(step), press(page, "This is the step"));
  await open(page, { mode: "lesson" });
  for (const [lesson, step, wrong, because, right] of tries) {
    await page.evaluate((hash) => (location.hash = hash), `#v=1&mode=lesson&lesson=${lesson}&step=${step}`);
    await expect(lessonList(page)).toHaveValue(lesson);
    await wrong();
    await expect(verdict(page)).toContainText(because);
    await expect(why(page)).toHaveCount(0);
    await right();
    await expect(verdict(page)).toContainText("✓");
    await expect(why(page)).toBeVisible();
    await expect(page.locator(".page:focus-within")).toHaveCount(1);
  }
  expect(await results()).toEqual([]);
});

test("Show me gives an exercise's answer after a try, and earns nothing by itself", async ({ page }) => {
  await openExercise(page, "ceiling");
  await answer(page, ANSWERS.ceiling.wrong);
  await press(page, "Show me");
  await expect(page.getByRole("radio", { name: ANSWERS.ceiling.right })).toBeChecked();
  await expect(why(page)).toContainText("deepest square");
  expect(await sidesOf(page)).toHaveLength(4);
  expect(await results()).toEqual([{ lesson: "ceiling", correct: false }]);
  await page.getByRole("radio", { name: ANSWERS.ceiling.right }).press("Enter");
  await expect(page.getByRole("button", { name: "Check" })).toHaveCount(0);
  await expect(page).not.toHaveURL(/moves=/);
  await expect(page.getByRole("option", { name: "✓" })).toHaveCount(0);

  await press(page, "Try it myself");
  await expect(why(page)).toHaveCount(0);
  await answer(page, ANSWERS.ceiling.right);
  await expect(page.getByRole("option", { name: "✓" })).toHaveCount(1);
});

test("a game against the adversary follows the reader's choice, and can be exported", async ({ page }) => {
  await open(page, { mode: "lesson", lesson: "adversary", step: 102 });
  await page.getByRole("radio", { name: "Along the wall" }).check();
  await expect(page.locator(".live")).toContainText("42.2");
  expect(await runOf(page)).toMatchObject({ area: "27", container: "8" });
  await press(page, "No, neither does");
  await expect(why(page)).toContainText("27 of 64");
});

test("the ledger shows why the bank falls, and squares after a refusal are accounted for", async ({
  page,
}) => {
  await open(page, { mode: "lesson", lesson: "staircase", step: 103 });
  await press(page, "It about halves");
  await expect(page.locator(".ledger dd")).toHaveText(["122.1", "+ 8.4", "÷ 2", "65.2"]);
  await openExercise(page, "shelves");
  await expect(page.locator(".try")).toContainText("refuses square 15. The square after it does not count.");
});

test("answers stored by the release stay ticked, and the last exercise finishes the course", async ({
  page,
}) => {
  const released = JSON.parse(fixture("lesson-pages-v1.json")).filter(({ right }) => right);
  const earlier = LESSONS.slice(0, -1).map(({ id }) => [id, ANSWERS[id].right]);
  const stored = Object.fromEntries([...earlier, ...released.map(({ lesson, right }) => [lesson, right[0]])]);
  await page.addInitScript(
    (lessons) => localStorage.setItem("squarely-progress", JSON.stringify({ version: 1, lessons })),
    stored,
  );
  const [lesson, { right }] = Object.entries(ANSWERS).at(-1);
  await openExercise(page, lesson);
  await expect(page.getByRole("option", { name: "✓" })).toHaveCount(LESSONS.length - 1);
  await answer(page, right);
  await expect(why(page)).toContainText("You have finished the course!");
  await press(page, "Face the adversary");
  await expect(page).toHaveURL(/mode=packer/);
});

test("attributes of the release name the same page and input, and a bare picture shows the whole run", async ({
  page,
  host,
}) => {
  await host(
    `${SCRIPT}<squarely-playground mode="lesson" lesson="4" step="2" moves="0.0811"></squarely-playground>`,
  );
  await ready(page);
  await expect(heading(page)).toHaveText("Pay first");
  await expect(page.getByRole("slider", { name: "Side" })).toHaveAttribute("aria-valuetext", "0.0811");
  expect(await sidesOf(page)).toEqual(Array(12).fill("811/10000"));

  await setAttributes(page, { lesson: "growing", step: "3" });
  await expect(stepSlider(page)).toHaveValue("8");
  await setAttributes(page, { controls: "none" });
  await expect(heading(page)).toBeHidden();
  await expect((await stillStage(page)).locator("canvas")).toHaveAccessibleName(/33/);
});

test("checking the table on the page opens its explanation", async ({ page }) => {
  await open(page, { mode: "lesson", lesson: "staircase", step: 7 });
  await expect(why(page)).toHaveCount(0);
  await press(page, "Check the proof");
  await expect(why(page)).toContainText(
    "proved here, with a computer-checked table; not peer reviewed; we know of no better published bound",
  );
  await expect(page.locator(".try")).toContainText("The table holds");
});
