// Real PDFs of the page and of embeds, read back as text and as pixels.
import { BAR, lettersOf, pagesOf, patchesOf, squaresIn, TRACK } from "./paper.js";
import {
  expect,
  listenFor,
  MOTION,
  open,
  playground,
  press,
  SCRIPT,
  setAttributes,
  stillStage,
  test,
} from "./playground.js";

const CONTROLS = /Share|Export|Glossary|Legend|Send(?!one|squares)|Tryagain|Showme|Back/;
const SHELVES = { mode: "watch", algorithm: "next-fit-shelf", sides: "0.5, 0.4, 0.3" };

const print = async (page, options) => pagesOf(await page.pdf({ format: "A4", ...options }));

function expectSquareSquares(sheet, name) {
  const squares = squaresIn(sheet);
  expect(squares.length, name).toBeGreaterThan(0);
  for (const { width, height } of squares) expect(Math.abs(width - height), name).toBeLessThanOrEqual(3);
  return squares;
}

const barsIn = (sheet, colour) =>
  patchesOf(sheet, [colour]).filter(({ width, height }) => width > 18 && height > 5);

test("every mode prints one light sheet with square squares, a gauge and a caption, and no controls", async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open(page, SHELVES);
  for (const [scene, width, ...words] of [
    [SHELVES, 2400, "Next Fit Shelf, step 3 of 3", "50.0 % full"],
    [
      { ...SHELVES, mode: "compare", algorithm: "brick,next-fit-shelf" },
      360,
      "Brick",
      "1 refused",
      "at step 3 of 3",
    ],
    [
      { mode: "adversary", sides: "1, 1.42" },
      900,
      "Free play against Dynamic Brick",
      "25.8 % full",
      "promised",
    ],
    [
      { mode: "adversary", level: "over-the-edge", sides: "1.42" },
      360,
      "Level 1",
      "(a) The rest of this brick",
    ],
    [
      { mode: "packer", level: "density", moves: "0,0 1,0 0,1" },
      2400,
      "How long can you last",
      "75.0 % full",
    ],
    [{ mode: "lesson", lesson: "shelves", step: 2 }, 360, "How empty can a shelf be?", "Used part is filled"],
  ]) {
    const name = JSON.stringify(scene);
    await page.setViewportSize({ width, height: 700 });
    await page.evaluate((settings) => (location.hash = `v=1&${new URLSearchParams(settings)}`), scene);
    await expect(page.locator(`squarely-${scene.mode}`)).toBeVisible();
    await playground(page).evaluate((element) => element.ready);
    // Backgrounds are printed every other time: the gauge must not need them, and the dark theme must not show with them.
    const [sheet, ...more] = await print(page, { printBackground: width === 360 });
    expect(more, name).toEqual([]);
    for (const word of words) expect(sheet.text, name).toContain(lettersOf(word));
    expect(sheet.text, name).not.toMatch(CONTROLS);
    // A square's number is text in the PDF, so the picture is lines and not pixels.
    expect(sheet.text, name).toContain(lettersOf("#1"));
    expectSquareSquares(sheet, name);
    expect(barsIn(sheet, BAR).length, name).toBeGreaterThan(0);
    expect(
      sheet.pixels.filter((pixel) => pixel === 0xffffff).length / sheet.pixels.length,
      name,
    ).toBeGreaterThan(0.6);
  }
  await expect(page.locator(".printout")).toHaveCount(0);
  await expect(page.locator(".app")).toHaveCSS("background-color", "rgb(28, 32, 40)");
});

test("the printed figure is the same from any window, theme and direction, and its gauge is to scale", async ({
  page,
}) => {
  await open(page, SHELVES);
  const [wide] = await print(page);
  const [[bar], [track]] = [barsIn(wide, BAR), barsIn(wide, TRACK)];
  expect(bar.width / (track.x + track.width - bar.x)).toBeCloseTo(0.5, 1);

  await page.setViewportSize({ width: 340, height: 900 });
  await press(page, "Dark theme");
  await press(page, "Export");
  // On the root, the direction would also make the browser shift the whole sheet by a fraction of a pixel.
  await page.evaluate(() => (document.body.dir = "rtl"));
  const [narrow] = await print(page);
  expect(narrow.text).toBe(wide.text);
  expect(squaresIn(narrow)).toEqual(squaresIn(wide));
  await page.keyboard.press("Escape");

  const [landscape, ...more] = await print(page, { format: "A5", landscape: true });
  expect(more).toEqual([]);
  expect(landscape.text).toContain(lettersOf("50.0 % full"));
  expectSquareSquares(landscape);

  await press(page, "Zoom to the current square");
  await press(page, "Zoom in");
  await press(page, "Zoom in");
  await stillStage(page);
  const zoomed = squaresIn((await print(page))[0]).find(({ width, height }) => Math.abs(width - height) <= 3);
  expect(zoomed.width).toBeGreaterThan(1.2 * squaresIn(wide)[2].width);

  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".printout")).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(0);
});

test("embeds print whole, also those that were never scrolled to, and go on as before", async ({
  page,
  host,
}) => {
  await page.emulateMedia({ ...MOTION, colorScheme: "dark" });
  const heard = await listenFor(page, "squarely-step");
  const scene = `mode="watch" algorithm="next-fit-shelf" sides="${SHELVES.sides}"`;
  await host(`${SCRIPT}<style>section { break-before: page; min-height: 900px }</style><p style="height: 900px">Top</p>
    <section><squarely-playground ${scene} controls="minimal" autoplay></squarely-playground></section>
    <section><squarely-playground ${scene} style="width: 300px; height: 380px" controls="none"></squarely-playground>Under</section>
    <section><iframe title="Frame" sandbox="allow-scripts" width="100%" height="480"
      src="/pkg/squarely.html#v=1&mode=watch&algorithm=next-fit-shelf&sides=0.5,0.4,0.3&autoplay=1"></iframe></section>
    <style>@media screen { .slide { display: none } }</style>
    <section class="slide"><squarely-playground ${scene}></squarely-playground></section>`);
  await page.frameLocator("iframe").getByRole("button", { name: "Pause" }).waitFor();
  await expect(page.getByRole("button", { name: "Pause" })).toHaveCount(1);
  const before = await heard();

  const [, ...sheets] = await print(page);
  expect(sheets).toHaveLength(4);
  for (const [index, sheet] of sheets.entries()) {
    expect(sheet.text, `embed ${index}`).toContain(lettersOf("Next Fit Shelf, step 3 of 3"));
    expect(sheet.text, `embed ${index}`).toContain(lettersOf("50.0 % full"));
    expect(sheet.text, `embed ${index}`).not.toMatch(CONTROLS);
    expect(expectSquareSquares(sheet, `embed ${index}`)).toHaveLength(3);
  }
  expect(await heard()).toEqual(before);
  await expect(page.locator("squarely-transport .count").first()).toHaveText("0 / 3");

  // `window.print()` sends the event from within a script, so no promise is settled before the page is laid out.
  await setAttributes(page, { sides: "0.5, 0.4" });
  const caption = await playground(page).evaluate((element) => {
    dispatchEvent(new Event("beforeprint"));
    const { textContent } = element.shadowRoot.querySelector(".printout h2");
    dispatchEvent(new Event("afterprint"));
    return textContent;
  });
  expect(caption).toBe("Next Fit Shelf, step 2 of 2");
  await playground(page).scrollIntoViewIfNeeded();
  await expect(page.locator("squarely-transport .count").first()).toHaveText("2 / 2");
});
