// Several students on one computer, several tabs, full storage, and moves that are someone else's.
import {
  drop,
  expect,
  expectStars,
  fragmentOf,
  fixture,
  open,
  playground,
  press,
  ready,
  saveBy,
  send,
  setAttributes,
  sidesOf,
  signIn,
  test,
} from "./playground.js";

const LEVELS = "1/Week/level.over-the-edge*3,level.clones*2,game.side,lesson.online/end";
const CODE = "1/Code/goal.fixed-legal,goal.fixed-quarter/end";
const SIDE_GAME = "0,0 1,0 0,1 1,1 2,0";
const ANSWER = "0.34, 0.17 x 2, 0.34, 0.17 x 2, 0.34";
const ROW = fixture("release/89f187f/packers/one-row.txt");

const asked = (page) => page.getByRole("heading", { name: "Who is working?" });
const done = (page, count) => expect(page.getByText(`${count} done`)).toBeVisible();
const openTask = (page, name) => page.getByRole("listitem").getByRole("button", { name }).click();
const editor = (page) => page.locator(".cm-content");
const goTo = (page, scene) => page.evaluate((fragment) => (location.hash = fragment), fragmentOf(scene));

async function handIn(page) {
  await page.getByRole("button", { name: "Your tasks" }).first().click();
  return JSON.parse((await saveBy(page, "Save my hand-in")).bytes);
}

async function begin(page, assignment, name = "Student A") {
  await open(page, { assignment });
  await signIn(page, name);
}

async function secondTab(page, scene) {
  const other = await page.context().newPage();
  await open(other, scene);
  return other;
}

test("a second student starts afresh, and neither Back nor another tab brings the first one's work", async ({
  page,
}) => {
  await begin(page, LEVELS);
  const other = await secondTab(page, { assignment: LEVELS });
  await press(other, "Student A");
  await openTask(other, "Clones");
  await send(other, "1.00001", "2");

  await press(page, "Start →");
  await send(page, "1.41422");
  await done(other, "1 of 4");
  await send(other, "1.00001", "4");
  expect((await handIn(page)).moves).toEqual({
    "level.over-the-edge": "1.41422",
    "level.clones": "1.00001 x 6",
  });
  await expect(page.getByText("If someone else uses this computer next")).toBeVisible();

  await press(page, "Switch student");
  await expect(asked(other)).toBeVisible();
  await signIn(page, "Student B");
  await done(page, "0 of 4");
  await page.goBack();
  await expect(page.getByText("1 square left")).toBeVisible();
  expect(await sidesOf(page)).toEqual(["1"]);
  await press(other, "Student B");
  expect(await sidesOf(other)).toEqual([]);
  expect(await handIn(page)).toMatchObject({ name: "Student B", moves: {} });

  await press(page, "Switch student");
  await press(page, "Student A");
  await done(page, "2 of 4");
});

test("today's record goes whole to the student who says it is theirs, and a casual visitor is never asked", async ({
  page,
}) => {
  const record = { ...JSON.parse(fixture("progress-file-v1.json")), drafts: { own: "// Mine." } };
  await open(page, { mode: "watch" });
  await page.evaluate((text) => localStorage.setItem("squarely-progress", text), JSON.stringify(record));
  await begin(page, LEVELS, "Student B");
  await press(page, "No, it is not mine");
  await done(page, "0 of 4");
  await press(page, "Switch student");
  await signIn(page, "Student A");
  await press(page, "Yes, add it to my work");
  await done(page, "3 of 4");
  const { levels, games, lessons, drafts } = record;
  const own = await page.evaluate(() => JSON.parse(localStorage.getItem("squarely-student student a")));
  expect(own).toMatchObject({ levels, games, lessons, drafts });
  await press(page, "Switch student");
  await signIn(page, "Student C");
  await done(page, "0 of 4");

  const casual = await secondTab(page, { mode: "adversary" });
  await press(casual, "Menu");
  await expect(casual.getByRole("button", { name: "All levels" })).not.toContainText("★ 0/");
});

test("after a reset, neither Back nor another tab brings anything back", async ({ page }) => {
  await open(page, { level: "over-the-edge" });
  const other = await secondTab(page, { mode: "code" });
  await editor(other).fill("// Before the reset.");
  await send(page, "1.41422");
  await expectStars(page, 3);
  await press(page, "Watch");
  await press(page, "Your progress");
  await press(page, "Reset…");
  await press(page, "Yes, erase");
  await expect(editor(other)).toContainText("function packer");
  await page.goBack();
  await expect(page.getByText("1 square left")).toBeVisible();
  await page.reload();
  expect(await sidesOf(page)).toEqual(["1"]);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toMatch(/1\.41422|Before/);
});

test("with storage full, one warning lasts through every screen, offers a file, and goes once there is room", async ({
  page,
}) => {
  await begin(page, LEVELS);
  await page.evaluate(() => {
    for (let size = 1 << 22, index = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler ${index++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  const warning = page.getByText("storage is full, so your latest work is not saved");
  await press(page, "Start →");
  await send(page, "1.41422");
  await expect(warning).toHaveCount(1);
  await press(page, "Your tasks");
  await expect(warning).toHaveCount(1);
  await expect(page.getByText("Your work is kept")).toHaveCount(0);
  await drop(page, { "old.json": fixture("progress-file-v1.json") });
  await press(page, "Add it to my work");
  await expect(page.getByText("but only until this page closes")).toBeVisible();
  const file = JSON.parse((await saveBy(page.locator(".unsaved"), "Save my progress", page)).bytes);
  expect(file).toMatchObject({ name: "Student A", levels: { "over-the-edge": "1.41422" } });

  const other = await secondTab(page, { mode: "watch" });
  await other.evaluate(() => localStorage.removeItem("filler 0"));
  await expect(warning).toHaveCount(0);
  await page.reload();
  await done(page, "3 of 4");
});

test("a friend's moves never become the student's own", async ({ page }) => {
  await begin(page, LEVELS);
  const assignment = LEVELS;
  await goTo(page, { mode: "packer", level: "side", moves: SIDE_GAME, assignment });
  await expect(page.getByRole("heading", { name: "A shared game" })).toBeVisible();
  await press(page, "Undo");
  await playground(page).locator("canvas").first().focus();
  for (const key of ["n", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByText("is not added to your progress")).toBeVisible();
  await press(page, "Restart");
  await expect(page.getByRole("button", { name: "Redo" })).toBeDisabled();

  await goTo(page, { mode: "adversary", level: "clones", sides: "1.00001", assignment });
  await send(page, "1.00001", "5");
  await expectStars(page, 3);
  await expect(page.getByText("is not added to your progress")).toBeVisible();

  await goTo(page, { mode: "lesson", lesson: "online", step: 3, moves: ANSWER, assignment });
  await press(page, "Check");
  await expect(page.getByText("This answer came with the link")).toBeVisible();
  expect((await handIn(page)).moves).toEqual({});
});

test("tries that fall short are handed in, and unfinished games wait", async ({ page }) => {
  await begin(page, LEVELS);
  await press(page, "Start →");
  await send(page, "1");
  await press(page, "Your tasks");
  await openTask(page, "Clones");
  await send(page, "1", "2");
  await press(page, "Your tasks");
  await openTask(page, "Stay small");
  await playground(page).locator("canvas").first().focus();
  for (const key of ["n", "Enter"]) await page.keyboard.press(key);
  await press(page, "Menu");
  await page.getByRole("radio", { name: "Stay dense" }).check();
  await press(page, "Watch");
  await press(page, "Your tasks");
  await openTask(page, "Clones");
  await expect.poll(() => sidesOf(page)).toEqual(["1", "1"]);
  await press(page, "Your tasks");
  await openTask(page, "Stay small");
  await expect.poll(() => sidesOf(page)).toEqual(["1"]);
  const file = await handIn(page);
  expect(Object.keys(file.moves)).toEqual(["level.over-the-edge", "level.clones", "game.side"]);

  await goTo(page, { mode: "mark" });
  await drop(page, { "a.json": JSON.stringify(file) });
  await expect(page.locator("tbody tr").first()).toHaveText(
    /0 of 4.*50\.0.%.*Not played to its end.*Not tried/s,
  );
});

test("each code task has its draft, the code of the hand-in can be reopened, and a classmate's code counts for nothing", async ({
  page,
}) => {
  await begin(page, CODE);
  await press(page, "Start →");
  await editor(page).fill(`// First task.\n${ROW}`);
  await press(page, "Run");
  await done(page, "1 of 2");
  await editor(page).fill("// Broken since.");
  await press(page, "Next task →");
  await expect(editor(page)).not.toContainText("Broken since");
  await editor(page).fill(`// Second task.\n${ROW}`);
  await press(page, "Run");
  await expect(page.getByText("of your best run, which fell short")).toBeVisible();

  const classmates = fixture("release/89f187f/packers/quarters.txt");
  await goTo(page, { mode: "code", level: "fixed-quarter", code: classmates, assignment: CODE });
  await expect(page.getByText("its runs do not count towards your goals")).toBeVisible();
  await press(page, "Run");
  await expect(page.getByRole("region", { name: "Result" })).toContainText(/2\d\.\d.%/);
  const file = await handIn(page);
  const firstLines = Object.values(file.moves).map((text) => JSON.parse(text).code.split("\n")[0]);
  expect(firstLines).toEqual(["// Second task.", "// Second task."]);

  await openTask(page, "Get through");
  await expect(editor(page)).toHaveText("// Broken since.");
  await press(page, "Open that code");
  await expect(editor(page)).toContainText("// Second task.");

  // On another device, the hand-in brings the code back, and does not pass the miss off as reached.
  await page.evaluate(() => localStorage.clear());
  await begin(page, CODE);
  await drop(page, { "own.json": JSON.stringify(file) });
  await press(page, "Add it to my work");
  await done(page, "1 of 2");
  await press(page, "Continue →");
  await expect(editor(page)).toContainText("// Second task.");
});

test("a teacher's run of a student's code earns the teacher nothing", async ({ page }) => {
  await open(page, { mode: "mark" });
  await drop(page, { "a.json": fixture("hand-in-code-v1.json") });
  await page.getByRole("button", { name: "Not run yet" }).first().click();
  await expect(page.getByRole("button", { name: "Keep as my draft" })).toHaveCount(0);
  await press(page, "Run");
  await expect(page.getByRole("region", { name: "Result" })).toContainText("0.3");
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("a win at Beat a rival counts on any deal and against any rival", async ({ page }) => {
  await open(page, { mode: "packer" });
  await setAttributes(page, { level: "stream", algorithm: "next-fit-shelf", seed: "2" });
  await ready(page);
  await playground(page).locator("canvas").first().focus();
  while (!(await page.getByRole("region", { name: "Result" }).count()))
    for (const key of ["n", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByRole("region", { name: "Result" })).toContainText("You win");
  await press(page, "Your progress");
  await expect(page.getByRole("row", { name: "Games" })).toContainText("1 of 3");
});

test("a table of marks that was kept as version 1 opens whole", async ({ page }) => {
  const kept = atob(fixture("marking-desk-v1.txt"));
  await page.addInitScript((text) => sessionStorage.setItem("squarely-marking", text), kept);
  await open(page, { mode: "mark" });
  await expect(page.getByRole("row", { name: /a\.json/ })).toContainText("3 of 5");
});
