import {
  canvasWords,
  expect,
  expectCalm,
  inMenu,
  MOTION,
  open,
  press,
  runOf,
  scoreMeter,
  send,
  sideField,
  sideShown,
  sidesOf,
  stillStage,
  test,
  typeSide,
} from "./playground.js";

test("the page opens on the game, and a game reaches the density that the ghost foretold", async ({
  page,
}) => {
  await page.emulateMedia(MOTION);
  await open(page, { mode: "adversary" });
  await send(page, "1");
  await expect(scoreMeter(page)).toHaveText(/100\.0/);
  // The second square lands at height √2, so the density is 2 / (1 + √2)².
  await typeSide(page, "1+eps");
  await expect(page.locator(".next")).toHaveText(/34\.3/);
  expect(await sidesOf(page)).toEqual(["1"]);
  await press(page, "Send");
  await expect(scoreMeter(page)).toHaveText(/34\.3/);
  await send(page, "1");
  await expect(scoreMeter(page)).toHaveText(/51\.5/);
  await inMenu(page, (menu) => expect(menu.locator(".lowest")).toHaveText(/34\.3/));
  expect(await sidesOf(page)).toEqual(["1", "1000001/1000000", "1"]);
});

test("many equal squares are one move to undo and redo; restart empties the container", async ({ page }) => {
  await open(page, { mode: "adversary" });
  await send(page, "2");
  await send(page, "1/3", "30");
  await expect.poll(() => sidesOf(page)).toHaveLength(31);
  await inMenu(page, async () => {
    await page.getByText("What the packer did").click();
    await page.getByText("Table of squares").click();
  });
  const played = await runOf(page);
  await press(page, "Undo");
  await expect.poll(() => sidesOf(page)).toEqual(["2"]);
  await press(page, "Redo");
  await expect.poll(() => runOf(page)).toEqual(played);
  await press(page, "Restart");
  await expect.poll(() => sidesOf(page)).toEqual([]);
  await press(page, "Undo");
  await expect.poll(() => runOf(page)).toEqual(played);
});

test("the keyboard alone plays, and stops at and just above a class edge", async ({ page }) => {
  await open(page, { mode: "adversary" });
  await page.keyboard.press("]");
  await expect(page.getByText("A hair too large")).toBeVisible();
  await page.keyboard.press("Enter");
  await page.keyboard.press("ArrowLeft");
  await expect(sideShown(page)).toHaveText("1");
  await page.keyboard.press("ArrowLeft");
  await expect(sideShown(page)).toHaveText(/^0\.[789]\d*$/);
  await page.keyboard.press("Enter");
  await expect.poll(() => sidesOf(page)).toHaveLength(2);
  await page.keyboard.press("z");
  await expect.poll(() => sidesOf(page)).toHaveLength(1);
});

test("the handle chooses the side on a calm screen, whose legend and zoom wait in the menu", async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 720 });
  await open(page, { mode: "adversary" });
  await expectCalm(page);
  await page.getByRole("slider", { name: "Size" }).press("End");
  await expect(sideShown(page)).toHaveText("4");
  expect(await sidesOf(page)).toEqual([]);
  await expect(page.getByRole("button", { name: "Zoom in" })).toHaveCount(0);
  await press(page, "Menu");
  await press(page, "Show legend and zoom");
  await expect(page.getByRole("button", { name: "Zoom in" })).toBeVisible();
});

test("a bad side is named, and the game stays", async ({ page }) => {
  await open(page, { sides: "1, 2" });
  await press(page, "Menu");
  for (const side of ["0", "-1", "NaN", "<b>1</b>"]) {
    await sideField(page).fill(side);
    await sideField(page).press("Enter");
    await expect(page.getByRole("alert")).toBeVisible();
  }
  expect(await sidesOf(page)).toEqual(["1", "2"]);
});

test("another opponent gets the same squares, and a look at another mode loses nothing", async ({ page }) => {
  await open(page, { sides: "1, 2" });
  await inMenu(page, (menu) => menu.getByLabel("Opponent").selectOption("dynamic-greedy"));
  await press(page, "Watch");
  await stillStage(page);
  await press(page, "Play adversary");
  expect(await runOf(page)).toMatchObject({ algorithm: "dynamic-greedy", container: "3" });
});

test("the empty board holds one square in hand, with its brick, and only Send sends it", async ({ page }) => {
  const written = await canvasWords(page);
  await open(page, { mode: "adversary" });
  await typeSide(page, "0.75");
  const stage = await stillStage(page);
  expect(await written()).toEqual(expect.arrayContaining(["its brick", "0.75"]));
  await stage.click({ position: { x: 600, y: 200 } });
  expect(await sidesOf(page)).toEqual([]);
  await press(page, "Send");
  await expect.poll(() => sidesOf(page)).toEqual(["3/4"]);
});

test("the meter and the gauge are to scale, and name their bounds", async ({ page }) => {
  await open(page, { sides: "1, 1" });
  const meter = scoreMeter(page);
  const [bar, filled] = [
    await meter.locator(".tube").boundingBox(),
    await meter.locator(".fill").boundingBox(),
  ];
  expect(filled.width / bar.width).toBeCloseTo(0.5, 2);
  await expect(meter).toContainText(/never below 12\.5/);
  await press(page, "Menu");
  await page.getByText("What the packer did").click();
  const gauge = page.locator(".gauge");
  const [all, level] = [await gauge.boundingBox(), await gauge.locator(".level").boundingBox()];
  expect(level.width / all.width).toBeCloseTo(0.5, 2);
  await expect(gauge.locator(".mark:not(.cited)")).toContainText([
    /3\/7.*nobody can promise more/,
    /1\/8.*promised/,
  ]);
});

test("a level that was lost is still the visitor's own after a reload", async ({ page }) => {
  await open(page, { mode: "adversary" });
  await press(page, "Play level 1 →");
  await send(page, "1");
  await expect(page).toHaveURL(/sides=1/);
  await page.reload();
  await expect(page.getByRole("region", { name: "Result" })).toContainText("Not yet");
});
