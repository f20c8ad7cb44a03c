import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import Papa from "papaparse";
import { illegibleText } from "./legibility.js";
import {
  choose,
  drop,
  expect,
  expectAccessible,
  fixture,
  giveFiles,
  inCheckout,
  open,
  press,
  ready,
  saveBy,
  send,
  signIn,
  test,
} from "./playground.js";

const LINK = fixture("assignment-link-v1.txt").trim();
const TITLE = '<b>Week</b> 3 & "more"';
const NOTE = "Due on 3/4 <i>at noon</i>";
const NAME = "=1+1 <img src=x>";

const tasks = (page) => page.getByRole("listitem");
const bar = (page) => page.getByRole("navigation", { name: "Assignment" });
const stored = (page, key = "squarely-progress") =>
  page.evaluate((name) => JSON.parse(localStorage.getItem(name)), key);

/** Checks the screen on show for accessibility, and for clipped text in a wide, a low and a narrow window. */
async function expectUsable(page) {
  await expectAccessible(page);
  for (const [width, height] of [
    [320, 640],
    [683, 384],
    [1280, 800],
  ]) {
    await page.setViewportSize({ width, height });
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    expect(await illegibleText(page)).toEqual([]);
  }
}

test("a teacher sets work, a student does it and hands it in, and the teacher marks it", async ({ page }) => {
  await open(page);
  await press(page, "Teach");
  for (const group of ["Lessons", "Levels", "Games"]) await page.getByText(group, { exact: true }).click();
  for (const name of [/Level 1:/, /Lesson 1:/, /Level 2:/, /Beat a rival/])
    await page.getByRole("checkbox", { name }).check();
  await page.getByLabel("Title").fill(TITLE);
  await page.getByLabel("Note to students").fill(NOTE);
  await page.getByLabel("Stars needed in Level 1").selectOption("3 stars: 26\u202f% full or less");
  await page.getByLabel("Deal no.").fill("7");
  await press(page, "Remove Level 2: Clones");
  await press(page, "Move up Lesson 1: Online against offline");
  await expect(page).toHaveURL(
    /lesson.online,level.over-the-edge\*3,game.stream.7.hybrid-shelf%3BDue.*\/end$/,
  );
  await page.reload();
  await expect(page.getByLabel("Title")).toHaveValue(TITLE);
  await choose(page, "Link");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await expectUsable(page);
  await choose(page, "File");
  const file = await saveBy(page, "Save the file");

  await page.goto(link);
  await expect(page.getByRole("heading", { name: "Who is working?" })).toBeVisible();
  await expectUsable(page);
  await signIn(page, "Student A");
  await expect(tasks(page)).toHaveText([
    /Lesson 1.*To do/s,
    /Level 1.*Needs 3 stars/s,
    /deal 7.*Needs 1 star/s,
  ]);
  await page.goto(pathToFileURL(file.path).href);
  await ready(page);
  await expect(page).toHaveTitle(TITLE);
  await signIn(page, NAME);
  await expect(page.getByRole("heading", { name: TITLE })).toBeVisible();
  await expect(page.getByText(NOTE)).toBeVisible();
  await expectUsable(page);
  await press(page, "Start →");
  await press(page, "Menu");
  await page.getByRole("button", { name: /^Exercise:/ }).click();
  await press(page, "Next");
  await page.getByRole("textbox").fill("0.34, 0.17 x 2, 0.34, 0.17 x 2, 0.34");
  await press(page, "Check");
  await expect(bar(page)).toContainText("1 of 3 done");
  await press(page, "Next task →");
  await send(page, "1.01");
  await expect(bar(page)).toContainText("earn 3 stars");
  await expect(page.getByRole("heading", { name: "Your task needs 3 stars" })).toBeVisible();
  await press(page, "Why?");
  await expect(page.getByRole("dialog")).not.toContainText("Show how to earn");
  await press(page, "Close");
  await press(page, "Try again");
  await send(page, "1.41422");
  await expect(bar(page)).toContainText("This task is done");
  await expectUsable(page);
  await press(page, "Back to your tasks");
  await page.reload();
  await expect(tasks(page)).toHaveText([/Done/, /Done/, /Needs 1 star/]);
  const handIn = String((await saveBy(page, "Save my hand-in")).bytes);
  await expect(page.getByText("Your teacher does not have it yet")).toBeVisible();
  expect(JSON.parse(handIn)).toEqual({
    format: "squarely-hand-in",
    version: 1,
    name: NAME,
    assignment: `1/${TITLE}/lesson.online,level.over-the-edge*3,game.stream.7.hybrid-shelf/end`,
    moves: { "lesson.online": "0.34, 0.17 x 2, 0.34, 0.17 x 2, 0.34", "level.over-the-edge": "1.41422" },
  });

  await open(page, { mode: "watch" });
  await drop(page, { "own.json": handIn, "cut.json": handIn.slice(0, 90) });
  await expect(page.getByRole("rowheader", { name: NAME })).toBeVisible();
  await giveFiles(page, "Choose files", { "again.json": handIn, "other.json": fixture("hand-in-v1.json") });
  await expect(page.getByRole("region", { name: "Not marked" }).getByRole("listitem")).toHaveText([
    /cut.json.*cut short/s,
    /again.json.*same as own.json/s,
  ]);
  await expect(page.getByRole("row", { name: NAME }).first()).toContainText("2 of 3");
  await expect(page.getByText("Made for another assignment")).toBeVisible();
  await expect(page.getByText("moves can be copied")).toBeVisible();
  await expectUsable(page);
  await page.getByRole("button", { name: /25\.7/ }).first().click();
  await expect(page.getByRole("heading", { name: `${NAME}’s game` })).toBeVisible();
  expect(await stored(page)).toBe(null);
  await press(page, "Back to the marks");
  const { data } = Papa.parse(String((await saveBy(page, "Save as CSV")).bytes), {
    header: true,
    skipEmptyLines: true,
  });
  expect(data.map(({ Name, Percent, File }) => [Name, Percent, File])).toEqual([
    [`'${NAME}`, "67", "own.json"],
    ["Student Ä", "67", "other.json"],
    ["", "", "cut.json"],
    ["", "", "again.json"],
  ]);
  await press(page, "Remove other.json");
  await expect(page.locator("tbody th")).toHaveText([/own.json/]);
});

test("progress is loaded, saved and reset, and an assignment stays open until it is left", async ({
  page,
}) => {
  await open(page, LINK.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("cut short");
  await open(page, LINK);
  await signIn(page, "Student B");
  await expect(page.getByText("0 of 5 done")).toBeVisible();
  await press(page, "Your progress");
  await giveFiles(page, "Load a file", { "old.json": fixture("progress-v1.json") });
  await expect(page.getByText("old.json does not say whose work it holds")).toBeVisible();
  await press(page, "Add it to my work");
  await expect(page.getByText("2 of 5 done")).toBeVisible();

  await press(page, "Watch");
  await expect(bar(page)).toContainText("not one of your tasks");
  await drop(page, { "new.json": fixture("progress-file-v1.json") });
  await press(page, "Add it to my work");
  await expect(page.getByText("Added 2 results from new.json. Kept 2 results")).toBeVisible();
  await expect(bar(page)).toContainText("4 of 5 done");
  await drop(page, { "cut.json": fixture("progress-file-v1.json").slice(0, 99) });
  await expect(page.getByRole("alert")).toContainText("Could not load cut.json. It is damaged");
  await press(page, "Share");
  await expect(page.getByRole("textbox", { name: "Link" })).not.toHaveValue(/assignment/);
  await press(page, "Close");

  await press(page, "Your progress");
  const record = () => stored(page, "squarely-student student b");
  expect(JSON.parse((await saveBy(page, "Save my progress")).bytes)).toMatchObject(await record());
  await press(page, "Reset…");
  await expectAccessible(page);
  await press(page, "No, keep it");
  expect(await record()).toHaveProperty("levels");
  await press(page, "Reset…");
  await press(page, "Yes, erase");
  await expect(page.getByRole("group", { name: "Go on as" })).toHaveCount(0);
  await signIn(page, "Student B");
  await expect(page.getByText("0 of 5 done")).toBeVisible();
  expect(await record()).not.toHaveProperty("levels");
  await press(page, "Leave the assignment");
  await expect(page.getByRole("heading", { name: "Free play" })).toBeVisible();
  await expect(bar(page)).toHaveCount(0);
  await page.goBack();
  await expect(page.getByText("0 of 5 done")).toBeVisible();

  await page.getByRole("button", { name: "Clones" }).click();
  await send(page, "1.01", "6");
  await press(page, "Stop here with ★★");
  const result = page.getByRole("region", { name: "Result" });
  await expect(result).toContainText("Your task is done");
  await press(page, "Why?");
  await expect(page.getByRole("dialog")).toContainText("Show how to earn three stars");
  await press(page, "Close");
  await expect(result.locator(".primary")).toHaveText("Back to your tasks");
  await drop(page, { "own.json": fixture("hand-in-v1.json") });
  await expect(page.getByRole("alert")).toContainText(
    "holds the work of Student Ä. You are working as Student B.",
  );
  await expect(bar(page)).toContainText("1 of 5 done");
  await press(page, "It is my own work: add it");
  await expect(bar(page)).toContainText("4 of 5 done");
  await page.locator(".message").getByRole("button", { name: "Undo" }).click();
  await expect(bar(page)).toContainText("1 of 5 done");
});

test("a goal for code is reached by a run, and a hand-in's code runs only when the teacher says so", async ({
  page,
}) => {
  await open(page, { assignment: "1/Code/goal.fixed-legal/end" });
  await signIn(page, "Honest");
  await press(page, "Start →");
  await press(page, "Run");
  await expect(bar(page)).toContainText("This task is done");
  await press(page, "Hand in →");
  const honest = JSON.parse((await saveBy(page, "Save my hand-in")).bytes);
  const moves = {
    "goal.fixed-legal": JSON.stringify({ code: "function packer() { return () => [0, 0]; }", seed: 1 }),
  };

  await open(page, { mode: "mark" });
  await giveFiles(page, "Choose files", {
    "a.json": JSON.stringify(honest),
    "b.json": JSON.stringify({ ...honest, name: "Forged", moves }),
  });
  const rows = page.locator("tbody tr:has(th)");
  await expect(rows).toHaveText([/Forged.*0 of 1.*Not run yet/s, /Honest.*0 of 1.*Not run yet/s]);
  await expect(page.getByRole("button", { name: "Save as CSV" })).toHaveCount(0);
  await press(page, "Save incomplete marks anyway…");
  await expect(page.getByRole("button", { name: "Save as CSV" })).toBeVisible();
  await press(page, "Run the code");
  await expect(rows).toHaveText([/0 of 1.*Has a fault/s, /1 of 1.*Reached/s]);
  await page.reload();
  await expect(rows).toHaveText([/0 of 1.*Has a fault/s, /1 of 1.*Reached/s]);
  await page.getByRole("button", { name: "Has a fault" }).click();
  await expect(page.locator(".cm-content")).toContainText("[0, 0]");
});

test("the page marks the reported zips, against the teacher's own file, for Moodle and for Canvas", async ({
  page,
}) => {
  const zip = (name) => ({ [name]: readFileSync(inCheckout(`tests/fixtures/reported/${name}`)) });
  const rows = page.locator("tbody tr:has(th)");
  await open(page, {
    mode: "teach",
    assignment: "1/Sheet 2/level.over-the-edge,level.clones,level.pebble,level.timing/end",
  });
  await choose(page, "File");
  const own = (await saveBy(page, "Save the file")).bytes;

  await open(page, { mode: "mark" });
  for (const [name, { marked, submittedBy = [] }] of Object.entries(
    JSON.parse(fixture("reported/zips.json")),
  )) {
    await giveFiles(page, "Choose files", zip(name));
    await expect(rows, name).toHaveCount(marked);
    for (const uploader of submittedBy)
      await expect(page.getByRole("cell", { name: uploader, exact: true })).toBeVisible();
    await expect(page.getByRole("region", { name: "Not marked" })).toHaveCount(0);
    await press(page, "Clear the table");
  }

  await giveFiles(page, "Choose files", {
    ...zip("moodle-participant-id.zip"),
    ...zip("canvas-gradebook.zip"),
  });
  await expect(page.getByText("a student can edit that")).toBeVisible();
  await giveFiles(page, "Choose its file", { "sheet.html": own });
  await expect(page.getByText("These marks follow your own assignment")).toBeVisible();
  const saved = async () =>
    String((await saveBy(page, "Save as CSV")).bytes)
      .slice(1)
      .split("\r\n");
  await choose(page, "Canvas");
  await page.getByLabel("Points for all tasks").fill("10");
  expect(await saved()).toEqual(["Student,ID,Section,Sheet 2", "apupil,11,,2.5", "bpupil,12,,0", ""]);
  await choose(page, "Moodle");
  const head = "Identifier,Grade,Maximum Grade,Last modified (grade)";
  await giveFiles(page, "Choose the grading worksheet", {
    "grades.csv": `${head}\nParticipant 12,,20.00,-\n`,
  });
  await expect(page.getByText("the worksheet has no participant 11")).toBeVisible();
  expect(await saved()).toEqual([head, "Participant 12,5.00,20.00,-", ""]);
  await expectUsable(page);
  await choose(page, "Spreadsheet");
  await page.getByLabel("Semicolons").check();
  expect((await saved())[0]).toMatch(/^Name;Submitted by;/);
});
