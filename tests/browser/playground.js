// What the browser tests share: a `test` that fails on page errors, host pages, and ways to read the playground.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test as base, expect } from "@playwright/test";
import { maySkip, SKIPPED } from "../../scripts/lib/tools.js";

export { expect };

export const inCheckout = (path) => new URL(`../../${path}`, import.meta.url);
export const readText = (path) => readFileSync(inCheckout(path), "utf8");
export const fixture = (name) => readText(`tests/fixtures/${name}`);

/** Tests run with reduced motion, which spares them the wait for each animation. This brings motion back. */
export const MOTION = { reducedMotion: "no-preference" };

/** The link to free play. A page that names no scene opens the story instead. */
export const FREE_PLAY = "#v=1&mode=adversary";

export const SCRIPT = `<script src="/pkg/embed.js"></script>`;
export const CODE_SCRIPT = `<script src="/pkg/code.js"></script>`;
/** The headers of a host whose content security policy allows the least that the script needs. */
export const STRICT = {
  "content-security-policy": "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'",
};
const SERVED = /\/(pkg\/(?:embed|code)\.js|pkg\/squarely\.html|www\/index\.html)$/;

export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },

  /**
   * `host(body, headers, files)` opens a page of another site, whose server gives our script a wrong type, under any
   * path. `files` are further contents by name, in the page's folder.
   */
  host: async ({ page }, use) => {
    let current;
    const server = createServer((request, response) => {
      const file = SERVED.exec(request.url)?.[1];
      const given = current.files[request.url.slice(1)];
      if (given) {
        const type = request.url.endsWith(".html") ? "text/html" : "text/plain";
        return response.writeHead(200, { "content-type": type }).end(given);
      }
      if (!file)
        return response
          .writeHead(200, { "content-type": "text/html; charset=utf-8", ...current.headers })
          .end(current.html);
      response.writeHead(200, { "content-type": file.endsWith(".html") ? "text/html" : "text/plain" });
      response.end(readFileSync(inCheckout(file)));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    await use(async (body, headers = {}, files = {}) => {
      current = { html: `<!doctype html><html lang="en"><title>Host</title><body>${body}`, headers, files };
      await page.goto(`http://127.0.0.1:${server.address().port}/host`);
    });
    server.close();
    server.closeAllConnections();
  },
});

/** Skips, by name, each test of this file or group where `tool` is missing. Under CI they fail instead. */
export function needs(tool) {
  test.beforeEach(() => {
    if (tool.isThere()) return;
    if (!maySkip()) throw new Error(`${tool.name} is missing, and under CI no test may be skipped.`);
    console.log(`${SKIPPED} ${tool.name}: ${test.info().title}`);
    test.skip();
  });
}

export const playground = (page) => page.locator("squarely-playground").first();
export const ready = (page) => playground(page).evaluate((element) => element.ready);

/** It travels as one text, which leaves the browser far faster than many small objects do. */
export async function runOf(page) {
  const text = await playground(page).evaluate(
    async (element) => (await element.ready, JSON.stringify(element.run)),
  );
  return text && JSON.parse(text);
}

export const sidesOf = async (page) => (await runOf(page)).squares.map(({ side }) => side);

const IN_THE_MENU =
  /^(Share|Export|Teach|Your progress|Keyboard shortcuts|(Dark|Light) theme|About|Full screen|Puzzles|Play adversary|Be the packer|Watch|Compare|Code|Free play)$/;

/** Presses a button. For one of the menu's own, it opens the menu first. */
export async function press(page, name) {
  const [button, menu] = [name, "Menu"].map((each) => page.getByRole("button", { name: each, exact: true }));
  if (IN_THE_MENU.test(name) || name === "Learn") {
    await button.or(menu).first().waitFor();
    if (!(await button.isVisible())) await menu.click();
  }
  await button.click();
}

export const stepSlider = (page) => page.getByRole("slider", { name: "Step" });
/** The field in the menu. */
export const sideField = (page) => page.getByLabel("Next side", { exact: true });
/** The side in hand, as it is written under the board. */
export const sideShown = (page) => page.locator(".aside .side");
export const scoreMeter = (page) => page.getByRole("meter", { name: "Score" });
export const result = (page) => page.getByRole("region", { name: "Result" });
export const fitOffer = (page) => page.getByRole("group", { name: "Make the squares fit" });

/** The value of a fraction such as "3/8". */
export const valueOf = (exact) => Number(exact.split("/").reduce((top, bottom) => top / bottom));

/** Sets attributes of the playground, and waits for its scene. */
export function setAttributes(page, settings) {
  return playground(page).evaluate((element, all) => {
    for (const [name, value] of Object.entries(all)) element.setAttribute(name, value);
    return element.ready;
  }, settings);
}

/** Listens in this page and in those opened after it. Gives a function that returns the events' details so far. */
export async function listenFor(page, event) {
  const listen = (name) => {
    const details = (window[name] = []);
    addEventListener(name, ({ detail }) => details.push(detail));
  };
  await page.addInitScript(listen, event);
  await page.evaluate(listen, event);
  return () => page.evaluate((name) => window[name], event);
}

/** Opens the menu, does something in it, and closes it. */
export async function inMenu(page, act) {
  await press(page, "Menu");
  const menu = page.getByRole("dialog", { name: "Menu" });
  await act(menu);
  await press(menu, "Close");
  await expect(menu).toHaveCount(0);
}

/** Types the adversary's next side, and its count where there is one. That may be in the menu or on the screen. */
export async function typeSide(page, side, count = "1") {
  const fillCount = async (scope) => {
    const field = scope.getByRole("spinbutton", { name: "Count" });
    if (await field.count()) await field.fill(count);
  };
  await inMenu(page, async (menu) => {
    await sideField(menu).fill(side);
    await fillCount(menu);
  });
  await fillCount(page);
}

/** Sends the adversary's next square, `count` times where the level has a count. */
export async function send(page, side, count) {
  await typeSide(page, side, count);
  await press(page, "Send");
}

export async function openLevelList(page) {
  await press(page, "Menu");
  await page.getByRole("button", { name: "All levels ★" }).click();
}

/** Checks the number of stars that the menu gives for all levels together. */
export const expectTally = (page, stars) =>
  inMenu(page, (menu) => expect(menu.getByRole("button", { name: "All levels" })).toContainText(stars));

/** Checks a game's screen on a phone of 390 by 720: few controls, all in view, and a board that takes the width. */
export async function expectCalm(page) {
  const controls = await page.locator(":is(button, input, select, summary, a, [tabindex='0']):visible").all();
  expect(controls.length).toBeLessThanOrEqual(12);
  const boxes = await Promise.all([...controls, page.locator(".bubble")].map((part) => part.boundingBox()));
  expect(
    boxes.filter(({ x, y, width, height }) => x < 0 || y < 0 || x + width > 390 || y + height > 720),
  ).toEqual([]);
  const board = await page.locator(".figure").boundingBox();
  expect(board.width).toBeGreaterThan(360);
  expect(board.height).toBeGreaterThan(280);
}

export function expectStars(page, stars) {
  return expect(result(page).getByRole("heading").getByRole("img")).toHaveAccessibleName(
    `${stars} of 3 stars`,
  );
}

/** Drags files, given as names and texts, over the picture. Gives a function that lets go of them. */
export async function drag(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const data = new DataTransfer();
    for (const [name, text] of entries) data.items.add(new File([text], name));
    return data;
  }, Object.entries(files));
  const hasStage = await page.locator("squarely-stage").count();
  const stage = page.locator(hasStage ? "squarely-stage" : ".app").first();
  await stage.dispatchEvent("dragover", { dataTransfer });
  return () => stage.dispatchEvent("drop", { dataTransfer });
}

export const drop = async (page, files) => (await drag(page, files))();

export function fragmentOf(settings) {
  return `#v=1${Object.entries(settings)
    .map(([name, value]) => `&${name}=${encodeURIComponent(value)}`)
    .join("")}`;
}

/** Opens the full page at a scene, given as settings or as a fragment. */
export async function open(page, scene = "") {
  // A new fragment alone would not load the page afresh. A file of the same site lets the browser keep its process.
  if (page.url() !== "about:blank") await page.goto("/www/README.md");
  await page.goto(`/www/${typeof scene === "string" ? scene : fragmentOf(scene)}`);
  await ready(page);
}

/** The first stage, once its motion has ended. */
export async function stillStage(page) {
  const stage = page.locator("squarely-stage").first();
  await expect(stage).toHaveAttribute("data-still");
  return stage;
}

/** The mouse coordinates of a world point. */
export async function screenPoint(page, x, y) {
  return (await stillStage(page)).evaluate((stage, point) => stage.toClient(point), { x, y });
}

export async function hover(page, x, y) {
  const point = await screenPoint(page, x, y);
  await page.mouse.move(point.x, point.y);
}

export const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();

/** Presses the dialog's Save button, and gives the download's name, path and bytes. */
export const save = (page) => saveBy(page.getByRole("dialog"), /^Save /, page);

/** The same for any button in a page, or in a part or frame of `page`. */
export async function saveBy(scope, name, page = scope) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(scope, name)]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return { name: download.suggestedFilename(), path, bytes: readFileSync(path) };
}

/** Saves the figure or the run in one of the Export dialog's formats. */
export async function exported(page, format) {
  if (!(await page.getByRole("dialog").isVisible())) await press(page, "Export");
  await choose(page, format);
  return save(page);
}

export async function unfoldAll(page) {
  for (const summary of await page.locator("summary:visible").all()) await summary.click();
}

const AXE = readText("node_modules/axe-core/axe.min.js");
const AXE_OPTIONS = { resultTypes: ["violations"] };

async function findViolations(page) {
  // AxeBuilder reaches into frames, but opens a second tab and loads axe twice at every call.
  if (page.frames().length > 1) {
    const { AxeBuilder } = await import("@axe-core/playwright");
    return (await new AxeBuilder({ page, axeSource: AXE }).options(AXE_OPTIONS).analyze()).violations;
  }
  if (await page.evaluate(() => !window.axe)) await page.evaluate(AXE);
  return page.evaluate(async (options) => (await window.axe.run(options)).violations, AXE_OPTIONS);
}

export async function expectAccessible(page) {
  const violations = await findViolations(page);
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(" ")}`)).toEqual([]);
}

/** Call it before opening a page. Gives a function that returns every text written on a canvas so far. */
export async function canvasWords(page) {
  await page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.words = new Set();
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      window.words.add(text);
      fillText.call(this, text, ...place);
    };
  });
  return () => page.evaluate(() => [...window.words]);
}

/** Answers the question who is working, as a student who is new to this browser. */
export async function signIn(page, name) {
  await page.getByRole("textbox", { name: /your name/i }).fill(name);
  await press(page, "Open the assignment");
}

export async function giveFiles(page, button, files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, button)]);
  const entries = Object.entries(files);
  await chooser.setFiles(
    entries.map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) })),
  );
}
