import { readFileSync } from "node:fs";
import {
  drag,
  drop,
  expect,
  expectAccessible,
  fitOffer,
  fixture,
  open,
  playground,
  press,
  runOf,
  SCRIPT,
  sidesOf,
  test,
} from "./playground.js";

const WATCH = { mode: "watch", algorithm: "brick", sides: "1/3, 1/7" };
const BEFORE = ["1/3", "1/7"];
const SAVED = fixture("run-v1.json");

const notice = (page) => page.locator(".app > .message");
const sidesBox = (page) => page.getByRole("textbox", { name: "Sides", exact: true });
const refusals = async (page) => (await runOf(page)).squares.filter(({ refused }) => refused).length;

async function choose(page, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open a file")]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

/** Through the real clipboard, to whatever has the focus. */
async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+V");
}

test("a spreadsheet's file opens with its notes, and an ambiguous one leaves the scene", async ({ page }) => {
  await open(page, WATCH);
  await choose(page, "pairs.csv", "0.1,0.2\n0.3,0.4");
  await expect(page.getByRole("alert")).toContainText(/Could not read pairs.csv. Line 1: .* no header/);
  expect(await sidesOf(page)).toEqual(BEFORE);

  const text = "\ufeff<img src=x> Fliesen\r\nSeitenlänge\tAnzahl\r\n0,25\t2\r\n0,1\t1\r\n";
  await choose(page, "<b>.txt", Buffer.from(text, "utf16le"));
  await expect.poll(() => sidesOf(page)).toEqual(["1/4", "1/4", "1/10"]);
  expect((await runOf(page)).algorithm).toBe("brick");
  await expect(notice(page)).toContainText("Read 3 sides from <b>.txt.");
  await expect(notice(page)).toContainText('"<img src=x> Fliesen" was skipped as a title');
  await expect(fitOffer(page)).toBeHidden();
});

test("an instance opens in its container, and shows what each number was read as", async ({ page }) => {
  await open(page, { ...WATCH, algorithm: "dynamic-brick" });
  await choose(page, "a.ins2D", fixture("instances/packlib-profit.ins2D"));
  await expect(notice(page)).toContainText("Read 10 sides from a.ins2D. Its container has side 30.");
  await expect.poll(async () => (await runOf(page)).container).toBe("30");
  expect(await refusals(page)).toBe(0);
  const marked = (meaning) => notice(page).locator(`td [data-meaning=${meaning}]`);
  await expect(marked("container")).toHaveText([/^30/, /^30/]);
  await expect(marked("count")).toHaveText([/^2/, /^3/, /^5/]);
  await expectAccessible(page);

  await page.getByLabel("Column of counts").selectOption("None");
  await expect.poll(() => sidesOf(page)).toEqual(["12", "7", "4"]);
  await expect(marked("count")).toHaveCount(0);

  // Another format takes back the container of the first reading.
  await page.getByLabel("Read it as").selectOption("list");
  await expect(notice(page)).toContainText("Read 21 sides");
  await expect(page).not.toHaveURL(/container=30/);
});

test("a column, an instance and a workbook can be opened without editing the file", async ({ page }) => {
  await open(page, WATCH);
  await drop(page, { pairs: "1 3\n2 5\n3 8" });
  await page.getByLabel("Column of sides").focus();
  await page.getByLabel("Column of sides").selectOption("2nd (3, …)");
  await expect.poll(() => sidesOf(page)).toEqual(["3", "5", "8"]);
  await expect(page.getByLabel("Column of sides")).toBeFocused();

  await drop(page, { strip: "30 20\n3\n13 13\n11 11\n8 8" });
  await expect(page.getByRole("status").filter({ hasText: "not a square" })).toBeVisible();

  await drop(page, { codes: "6 3 3 2 1 1 1 1 1\n8 15 15 9 6 3 3 6 6 3 3" });
  await expect(notice(page)).toContainText("holds 2 instances");
  await page.getByLabel("Instance", { exact: false }).selectOption("2");
  await expect.poll(async () => (await runOf(page)).container).toBe("15");

  await choose(
    page,
    "book.xlsx",
    readFileSync(new URL("../fixtures/instances/workbook.xlsx", import.meta.url)),
  );
  await expect.poll(() => sidesOf(page)).toEqual(["13", "11", "8", "8", "5", "3"]);
});

for (const mode of ["adversary", "packer", "lesson", "compare"]) {
  test(`a file can be dropped on ${mode}`, async ({ page }) => {
    await open(page, { mode });
    const letGo = await drag(page, { "sides.json": "[0.25, 0.125]" });
    await expect(page.locator(".app")).toHaveAttribute("data-dropping");
    await letGo();
    await expect(page).toHaveURL(mode === "compare" ? /mode=compare.*sides=1\/4/ : /mode=watch.*sides=1\/4/);
    await expect.poll(() => sidesOf(page)).toEqual(["1/4", "1/8"]);
    await expect(page.locator(".app")).not.toHaveAttribute("data-dropping");
  });
}

test("several files, a damaged workbook, and more squares than the algorithm takes leave the scene", async ({
  page,
}) => {
  await open(page, { ...WATCH, algorithm: "bottom-left" });
  for (const [files, cause] of [
    [{ a: "1", b: "2" }, "one at a time"],
    [{ "book.xlsx": "PK\x03\x04" }, "Save it as CSV"],
    [{ many: "0.001 x 100000" }, "limit"],
  ]) {
    await drop(page, files);
    await expect(page.getByRole("alert")).toContainText(cause);
    expect(await sidesOf(page)).toEqual(BEFORE);
  }
});

test("an element with minimal controls leaves a drop to its host", async ({ page, host }) => {
  await host(
    `${SCRIPT}<squarely-playground mode="watch" sides="1/3" controls="minimal"></squarely-playground>`,
  );
  await runOf(page);
  await page.evaluate(() => addEventListener("drop", (event) => (window.taken = event.defaultPrevented)));
  await drop(page, { a: "0.5" });
  expect(await page.evaluate(() => window.taken)).toBe(false);
});

test("a saved run loads back to its scene, and a newer or damaged one says so", async ({ page }) => {
  await open(page, WATCH);
  await drop(page, { run: SAVED.replace('"version": 1', '"version": 2') });
  await expect(page.getByRole("alert")).toContainText("newer Squarely");
  await drop(page, { run: SAVED.slice(0, 300) });
  await expect(page.getByRole("alert")).toContainText("damaged");
  expect(await sidesOf(page)).toEqual(BEFORE);

  await drop(page, { run: SAVED });
  const places = ({ squares, ...run }) => [run, squares.map(({ side, x, y }) => [side, x, y])];
  await expect.poll(async () => places(await runOf(page))).toEqual(places(JSON.parse(SAVED)));

  await drop(page, { run: SAVED.replace("recursive-shelf", "unheard-of") });
  await expect(notice(page)).toContainText("only its sides");
});

test("a game played by hand loads back with its positions", async ({ page }) => {
  const squares = [
    { side: "1", x: "0", y: "0" },
    { side: "1", x: "4/3", y: "0" },
  ];
  const run = {
    format: "squarely-run",
    version: 1,
    algorithm: "adversary-side",
    container: "7/3",
    area: "2",
    squares,
  };
  await open(page, WATCH);
  await drop(page, { run: JSON.stringify(run) });
  await expect.poll(() => runOf(page)).toMatchObject(run);
});

test("a paste on the page opens as a file does, and one in a field stays there", async ({ page }) => {
  await open(page, WATCH);
  await paste(page, "name\tside\na\t0,5\nb\t0,25\n");
  await expect.poll(() => sidesOf(page)).toEqual(["1/2", "1/4"]);

  await page.getByText("Edit the sequence").click();
  await sidesBox(page).clear();
  await paste(page, "1,5\n2,5");
  await expect(sidesBox(page)).toHaveValue("1,5\n2,5");
  await press(page, "Pack");
  await expect(page.getByRole("alert")).toContainText("one number or two");
  expect(await sidesOf(page)).toEqual(["1/2", "1/4"]);

  await sidesBox(page).fill("side\n1,5\n2,5");
  await press(page, "Pack");
  await expect.poll(() => sidesOf(page)).toEqual(["3/2", "5/2"]);
  await expect(page.locator("squarely-sequence .note")).toContainText("decimal comma");

  await sidesBox(page).fill("container: 30\nsides: 13 11 8");
  await press(page, "Pack");
  await expect.poll(async () => (await runOf(page)).container).toBe("30");
});

test("sides too large for the container: its side can be set", async ({ page }) => {
  await open(page, WATCH);
  await drop(page, { mm: "120\n80\n80\n45" });
  await expect(fitOffer(page)).toContainText("The largest side is 120");
  await expectAccessible(page);
  const side = fitOffer(page).getByLabel("Enlarge");
  const suggested = await side.inputValue();
  await side.fill("wide");
  await side.press("Enter");
  await expect(page.getByRole("alert")).toContainText("wide");
  await side.fill(suggested);
  await press(page, "Set");
  await expect(fitOffer(page)).toBeHidden();
  expect((await runOf(page)).container).toBe(suggested);
  expect(await refusals(page)).toBe(0);
});

test("sides too large for the container: they can be scaled to a chosen area", async ({ page }) => {
  await open(page, { ...WATCH, sides: "30, 40" });
  await fitOffer(page).getByLabel("total area").fill("1/4");
  await press(page, "Scale");
  await expect.poll(() => sidesOf(page)).toEqual(["3/10", "2/5"]);
  await expect(fitOffer(page)).toBeHidden();
});

test("a million sides are kept out of the text box, whether opened or pasted into it", async ({ page }) => {
  test.slow();
  const steps = page.getByRole("slider", { name: "Step" });
  await open(page, WATCH);
  await page.getByText("Edit the sequence").click();
  await choose(page, "million.txt", "0.0001\n0.0002\n".repeat(500_000));
  await expect(steps).toHaveValue("1000000", { timeout: 120_000 });
  await expect(sidesBox(page)).toHaveValue("");
  await expect(sidesBox(page)).toHaveAttribute("placeholder", /too long to show/);

  await sidesBox(page).focus();
  await paste(page, "0.0001\n0.0002\n".repeat(10_000));
  await expect(steps).toHaveValue("20000");
  await expect(sidesBox(page)).toHaveValue("");
  await expect(playground(page).getByRole("alert")).toBeHidden();
});

test("a run that the first repair saved opens with its own positions, and says why it has another name", async ({
  page,
}) => {
  const saved = fixture("run-v1-first-repair.json");
  await open(page, { mode: "watch", algorithm: "brick" });
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "old.json", mimeType: "", buffer: Buffer.from(saved) });
  await expect(
    page.getByText("saved before the rules of Recursive Shelf were corrected").first(),
  ).toBeVisible();
  await expect
    .poll(() => runOf(page))
    .toEqual({ ...JSON.parse(saved), algorithm: "recursive-shelf-first-repair" });
});
