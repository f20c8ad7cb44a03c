import { ANSWERS, LESSONS, pageOf } from "../node/lesson-code.js";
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
const said = (page) => page.locator(".bubble");
const reading = (page) => page.getByRole("meter");
const field = (page) => page.getByRole("textbox", { name: "Your side" });
const place = (page) => page.getByRole("slider", { name: "Place" });
const named = (page, name) => page.getByRole("button", { name, exact: true });
const inMenu = (page, group) => page.getByRole("group", { name: group }).getByRole("button");

/** Steps through the lines until the question, or the end of the explanation, and returns all that was said. */
async function readOn(page, atEachLine = async () => {}) {
  const lines = [];
  const isAsked = () => page.locator(".try > *").count();
  const wasAsked = await isAsked();
  for (;;) {
    lines.push(await said(page).textContent());
    await atEachLine();
    if (!(await named(page, "Next").count()) || (!wasAsked && (await isAsked()))) return lines.join(" ");
    await named(page, "Next").dispatchEvent("click");
  }
}

async function openQuestion(page, lesson, step) {
  await open(page, { mode: "lesson", lesson, step });
  await expect(heading(page)).toContainText(pageOf(lesson, step).heading);
  await readOn(page);
}
const openExercise = (page, lesson) => openQuestion(page, lesson, 99);

async function expectTicks(page, ticked) {
  await press(page, "Menu");
  await expect(inMenu(page, "Lessons").filter({ hasText: "✓" })).toHaveText(ticked);
  await press(page, "Close");
}

let results;
test.beforeEach(async ({ page }) => {
  results = await listenFor(page, "squarely-exercise");
});

async function answer(page, text) {
  if (await field(page).count()) await field(page).fill(text);
  else {
    const spots = LESSONS.flatMap(({ pages }) => pages.map(({ rows }) => rows("spot").map(([name]) => name)));
    await place(page).fill(String(spots.find((names) => names.includes(text)).indexOf(text) + 1));
  }
  await press(page, "Check");
}

/** Uses the page's control, or else steps back by key, and expects the picture to follow. */
async function changePicture(page) {
  const drawn = async () =>
    (await stillStage(page)).locator("canvas").evaluate((canvas) => canvas.toDataURL());
  const before = await drawn();
  const control = page.locator(".try input:is([type=range], [type=radio]:not(:checked))").last();
  const name = (await control.count()) ? await control.getAttribute("aria-label") : "Tiles";
  if (name === "Tiles") await page.locator("canvas").press("ArrowLeft");
  else if (name === "Step") await control.press("ArrowLeft");
  else if (name) await control.press("End");
  else await control.click();
  await expect.poll(async () => (await drawn()) === before).toBe(false);
}

/** The rules of the calm screen, on a phone. */
async function expectCalm(page) {
  const seen = await page.locator(".app").evaluate((app) => {
    const shown = (selector) => [...app.querySelectorAll(selector)].filter((it) => it.checkVisibility());
    const overflows = (it) => it.scrollHeight > it.clientHeight + 1 || it.scrollWidth > it.clientWidth + 1;
    const line = app.querySelector(".bubble").textContent;
    const { width, height } = app.querySelector("canvas").getBoundingClientRect();
    return {
      line,
      words: line.match(/\S*\w\S*/g).length,
      controls: shown("button, input, select").filter((it) => !it.closest(".tables")).length,
      scrolls: [app, ...shown(".calm, .tray, .tray-row, .tables")]
        .filter(overflows)
        .map((it) => it.className),
      board: Math.min(width, height),
    };
  });
  expect(seen.words, seen.line).toBeLessThanOrEqual(35);
  expect(seen.controls, seen.line).toBeLessThanOrEqual(8);
  expect(seen.scrolls, seen.line).toEqual([]);
  expect(seen.board, seen.line).toBeGreaterThan(300);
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
    test.slow();
    await page.setViewportSize({ width: 390, height: 720 });
    await open(page, { mode: "lesson", lesson: index + 1 });
    const { pages } = LESSONS[index];
    const isCalm = () => expectCalm(page);
    for (const [number, { heading: title, kind, settings, why }] of pages.slice(0, -1).entries()) {
      if (settings.extra || pages[number - 1]?.settings.extra) {
        await press(page, "Menu");
        await inMenu(page, "Pages").nth(number).click();
      }
      await expect(heading(page)).toHaveText(title);
      const asked = await readOn(page, isCalm);
      if (kind === "pay") for (let debt = 0; debt < 3; debt++) await press(page, "Pay one for me");
      else await press(page, settings.tap ?? "Show me");
      const [opening] = /[a-z]+ [a-z]+ [a-z]+/i.exec(why[0].text);
      const explained = await readOn(page, isCalm);
      expect(explained).toContain(opening);
      expect(asked + explained).not.toMatch(/NaN|undefined|[{}$*|]|Not yet/);
      await changePicture(page);
      // axe is slow, and pages share their parts, so they take turns at the themes.
      await expectAccessibleIn(page, [THEMES[number % 2]]);
      if (kind === "predict") await readOn(page);
      await press(page, "Next page");
    }

    await readOn(page, isCalm);
    await expect(named(page, "Show me")).toHaveCount(0);
    await answer(page, wrong);
    await expect(said(page)).toContainText("Not yet");
    await expect(named(page, "Next")).toHaveCount(0);
    if (because) await expect(said(page)).toContainText(because);
    await isCalm();
    await expectAccessibleIn(page, [THEMES[index % 2]]);
    await answer(page, right);
    await expect(said(page)).toContainText(pages.at(-1).settings.right ?? "Right.");
    expect(await readOn(page, isCalm)).toContain(`Lesson ${index + 1} is done!`);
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
  await expect(said(page)).toContainText("Right.");

  await page.keyboard.press("Tab");
  for (const key of "nnnn") await page.keyboard.press(key);
  await expect(heading(page)).toContainText("Where does it land?");
  await tabTo(place(page));
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "Tab"]) await page.keyboard.press(key);
  await tabTo(named(page, "Check"));
  await page.keyboard.press("Enter");
  await expect(said(page)).toContainText("Right.");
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
  await expect(said(page)).toContainText("A is for class 4");
  expect(await sidesOf(page)).toHaveLength(7);
  await choose(0.28, 0.29);
  await expect(place(page)).toHaveAttribute("aria-valuetext", "In B1");
  await expect(page.locator("canvas")).toHaveAccessibleName(/\b8\b/);
  expect(await sidesOf(page)).toHaveLength(8);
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
    await expect(said(page)).toContainText(cause);
    expect(await sidesOf(page)).toEqual(["3/10"]);
  }
  expect(await results()).toEqual([]);
});

test("the link holds the page and the input, and looking back keeps an answer", async ({ page }) => {
  await openExercise(page, "bricks");
  await field(page).fill("1/4+eps, 0.6");
  for (const key of "pn") await page.locator("canvas").press(key);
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
  await expect(heading(page)).toHaveText("No looking ahead");
});

test("a solved lesson stays ticked, but a stored answer that is wrong earns nothing", async ({ page }) => {
  await openExercise(page, "adversary");
  await page.evaluate(() => {
    const lessons = { online: "0.1", ceiling: "nowhere", bricks: "?" };
    localStorage.setItem("squarely-progress", JSON.stringify({ version: 1, lessons }));
  });
  await page.reload();
  await readOn(page);
  await answer(page, ANSWERS.adversary.right);
  await page.reload();
  await expectTicks(page, [/The adversary/]);
});

test("a page's squares open in Watch", async ({ page }) => {
  await open(page, { mode: "lesson", lesson: "collisions", step: 3 });
  const run = await runOf(page);
  await press(page, "Menu");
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
  await press(page, "Menu");
  await expect(inMenu(page, "Lessons")).toHaveCount(0);
  await inMenu(page, "Pages").last().click();
  await readOn(page);
  await answer(page, ANSWERS.online.right);
  expect(await readOn(page)).toContain("Lesson 1 is done!");
  await expect(page.getByRole("button", { name: "Next lesson" })).toHaveCount(0);
  await setAttributes(page, { lesson: "bricks" });
  await expect(heading(page)).toHaveText("A shape that survives halving");
});

test("on a small phone the verdict is in view, and the tables fit", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await openExercise(page, "buffers");
  await answer(page, ANSWERS.buffers.wrong);
  await expect(said(page)).toBeInViewport({ ratio: 0.95 });
  await openQuestion(page, "adversary", 4);
  await press(page, "Show me");
  await expect(page.getByRole("table")).toHaveCount(2);
  expect(await page.locator(".tables").evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
});

test("extra pages lie off the path, and the menu leads to them and to the glossary", async ({ page }) => {
  await open(page, { mode: "lesson", lesson: "staircase", step: 3 });
  await page.locator("canvas").press("n");
  await expect(page).toHaveURL(/step=4/);
  await press(page, "Menu");
  await press(page, "Extra: Why 1/5?");
  await expect(page).toHaveURL(/step=108/);
  await press(page, "Menu");
  await press(page, "Glossary");
  await expect(page.getByRole("dialog", { name: "glossary" })).toContainText("Size class", {
    ignoreCase: true,
  });
});

test("Learn reopens where the reader stopped, and the bookmark is no result", async ({ page }) => {
  await open(page, { mode: "lesson", lesson: "bricks" });
  await page.locator("canvas").press("n");
  await expect(heading(page)).toHaveText("The leftovers");
  const later = await page.context().newPage();
  await open(later, { mode: "lesson" });
  await expect(heading(later)).toHaveText("The leftovers");
  expect(await later.evaluate(() => localStorage.getItem("squarely-progress"))).toBeNull();

  await page.evaluate((kept) => Object.assign(localStorage, kept), JSON.parse(fixture("bookmark-v1.json")));
  await open(later, { mode: "lesson" });
  await expect(heading(later)).toHaveText("Second loss: free bricks");

  await page.evaluate(() => localStorage.setItem("squarely-bookmark-v1 squarely-progress", "nowhere 3"));
  const third = await page.context().newPage();
  await open(third, { mode: "lesson" });
  await expect(heading(third)).toHaveText("No looking ahead");
  await expect(third.getByRole("alert")).toHaveCount(0);
});

test("credit is dragged into the debts, and a square that misses goes back", async ({ page }) => {
  await openQuestion(page, "buffers", 102);
  const drag = async (from, to) => {
    await stillStage(page);
    const [start, end] = [await screenPoint(page, ...from), await screenPoint(page, ...to)];
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    await page.mouse.move(end.x, end.y, { steps: 3 });
    await page.mouse.up();
  };
  await drag([0.03, 0.28], [0.45, 0.05]);
  await expect(reading(page)).toContainText("0 of 3");
  for (const column of [0, 1, 2]) {
    await expect(said(page)).toContainText("Drag one");
    await drag([0.03 + column / 16, 0.28], [0.03 + column / 8, 0.22]);
    await expect(reading(page)).toContainText(`${column + 1} of 3`);
  }
  await expect(said(page)).toContainText("Every debt is paid.");
});

test("the closing summary leads back to the lessons", async ({ page }) => {
  await openExercise(page, "staircase");
  await answer(page, ANSWERS.staircase.right);
  await press(page, "Lesson 7");
  await expect(heading(page)).toHaveText("Never say no");
});

test("each kind of question replies to a wrong try, and explains after a right one", async ({ page }) => {
  const slider = page.getByRole("slider", { name: "Side" });
  const choose = (name) => () => page.getByRole("radio", { name }).check();
  const tries = [
    ["shelves", 2, () => slider.press("End"), "can get emptier", () => slider.press("Home")],
    ["collisions", 2, choose("Large, small"), "A large square is part", choose("Medium, small")],
    ["collisions", 101, () => count("8"), "There are more", () => count("24")],
    ["growing", 3, () => press(page, "This is the step"), "Nearly every brick", () => stopAt("9")],
  ];
  const count = async (text) => (await page.getByLabel("Tiles").fill(text), press(page, "Check"));
  const stopAt = async (step) => (await stepSlider(page).fill(step), press(page, "This is the step"));
  for (const [lesson, step, wrong, because, right] of tries) {
    await openQuestion(page, lesson, step);
    await wrong();
    await expect(said(page)).toContainText(because);
    await expect(named(page, /^Next/)).toHaveCount(0);
    await right();
    await expect(said(page)).toContainText("✓");
    await expect(named(page, /^Next/)).toBeVisible();
    await expect(page.locator(".tray:focus-within")).toHaveCount(1);
  }
  expect(await results()).toEqual([]);
});

test("Show me gives an exercise's answer after a try, and earns nothing by itself", async ({ page }) => {
  await openExercise(page, "ceiling");
  await answer(page, ANSWERS.ceiling.wrong);
  await press(page, "Show me");
  await expect(place(page)).toHaveAttribute("aria-valuetext", ANSWERS.ceiling.right);
  await expect(said(page)).toContainText("deepest square");
  expect(await sidesOf(page)).toHaveLength(4);
  expect(await results()).toEqual([{ lesson: "ceiling", correct: false }]);
  await press(page, "Back");
  await expect(page.getByRole("button", { name: "Check" })).toHaveCount(0);
  await expect(page).not.toHaveURL(/moves=/);
  await expectTicks(page, []);

  await press(page, "Try it myself");
  await expect(said(page)).not.toContainText("deepest square");
  await answer(page, ANSWERS.ceiling.right);
  await expectTicks(page, [/Large and medium/]);
});

test("a game against the adversary follows the reader's choice, and can be exported", async ({ page }) => {
  await openQuestion(page, "adversary", 102);
  await page.getByRole("radio", { name: "Along the wall" }).check();
  await expect(reading(page)).toContainText("42.2");
  expect(await runOf(page)).toMatchObject({ area: "27", container: "8" });
  await press(page, "Is there no way out?");
  expect(await readOn(page)).toContain("27 of 64");
});

test("the meter shows how the bank falls, and squares after a refusal are accounted for", async ({
  page,
}) => {
  await openQuestion(page, "staircase", 103);
  await expect(reading(page)).toContainText("122.1 coins");
  await press(page, "Send square 6");
  await expect(reading(page)).toContainText("65.2 coins");
  await openExercise(page, "shelves");
  await press(page, "Check");
  await expect(said(page)).toContainText("Squares after square 15 do not count.");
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
  await expectTicks(page, Array(LESSONS.length - 1).fill(/✓/));
  await answer(page, right);
  expect(await readOn(page)).toContain("You have finished the course!");
  await press(page, "Play the levels");
  await expect(page).toHaveURL(/mode=adversary/);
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
  await expect(heading(page)).toContainText("Second loss");
  await readOn(page);
  await expect(stepSlider(page)).toHaveValue("8");
  await setAttributes(page, { controls: "none" });
  await expect(heading(page)).toBeHidden();
  await expect((await stillStage(page)).locator("canvas")).toHaveAccessibleName(/33/);
});

test("checking the table on the page opens its explanation", async ({ page }) => {
  await openQuestion(page, "staircase", 7);
  await expect(named(page, "Next")).toHaveCount(0);
  await press(page, "Check the proof");
  await expect(named(page, "Next")).toBeVisible();
  expect(await readOn(page)).toContain(
    "proved here, with a computer-checked table; not peer reviewed; we know of no better published bound",
  );
  await expect(page.locator(".try")).toContainText("The table holds");
});
