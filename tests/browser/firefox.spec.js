// The main path in Firefox. Playwright drives only its own patched build, so Puppeteer drives the one installed.
import { copyFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { firefoxPath } from "../../scripts/lib/browsers.js";
import { FIREFOX } from "../../scripts/lib/tools.js";
import { BAR, lettersOf, pagesOf, patchesOf, squaresIn } from "./paper.js";
import { expect, FREE_PLAY, inCheckout, needs, test } from "./playground.js";

needs(FIREFOX);

test("in Firefox: play, watch, print, export, and open the shared file", async () => {
  // Imported here, since every run of Playwright loads this file, and Puppeteer is slow to load.
  const { launch } = await import("puppeteer-core");
  const browser = await launch({ browser: "firefox", executablePath: firefoxPath(), timeout: 120_000 });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.setDefaultTimeout(60_000);
    await page.setViewport({ width: 1200, height: 760 });

    const find = (selector, text = "") =>
      page.waitForFunction(
        (query, start) =>
          [...document.querySelector("squarely-playground").shadowRoot.querySelectorAll(query)].find(
            (element) => element.textContent.trim().startsWith(start),
          ),
        {},
        selector,
        text,
      );
    const click = async (selector, text) => (await find(selector, text)).click();
    const runOf = () =>
      page.$eval("squarely-playground", async (element) => (await element.ready, element.run));
    const step = async () => (await find("squarely-transport [type=range]")).evaluate(({ value }) => value);
    const colours = async (selector) =>
      (await find(selector)).evaluate((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return new Set(new Uint32Array(data.buffer)).size;
      });
    const fromMenu = async (text) => {
      await click("[aria-label=Menu]");
      await click("dialog :is(.tools, .described) button", text);
    };
    const saved = async () => {
      await page.evaluate(() => {
        // Takes the file at the last moment before the download, which would open a browser window.
        window.file = new Promise((resolve) => (URL.createObjectURL = (blob) => (resolve(blob.text()), "")));
        HTMLAnchorElement.prototype.click = () => {};
      });
      await click("dialog button", "Save");
      return page.evaluate(() => window.file);
    };

    await page.goto(inCheckout("pkg/squarely.html").href + FREE_PLAY);
    await click("button", "Send");
    await expect.poll(async () => (await runOf()).squares.length).toBe(1);

    await page.evaluate(() => (location.hash = "v=1&mode=watch&algorithm=brick&sides=1/8+eps x 5&step=1"));
    await expect.poll(step).toBe("1");
    await click("squarely-stage canvas");
    await page.keyboard.press("ArrowRight");
    await expect.poll(step).toBe("2");
    await expect.poll(() => colours("squarely-stage canvas")).toBeGreaterThan(20);
    const run = await runOf();

    const [sheet] = await pagesOf(await page.pdf({ format: "A4" }));
    expect(sheet.text).toContain(lettersOf("Brick, step 2 of 5"));
    expect(sheet.text).not.toContain("Export");
    expect(squaresIn(sheet).map(({ width, height }) => Math.abs(width - height) <= 3)).toEqual([true, true]);
    expect(patchesOf(sheet, [BAR])[0].width).toBeGreaterThan(5);

    await fromMenu("Export");
    await expect.poll(() => colours("dialog canvas")).toBeGreaterThan(20);
    expect(await saved()).toContain("<title>Step 2,");
    await click("dialog [aria-label=Close]");

    await fromMenu("Share");
    await click("dialog label", "File");
    const path = test.info().outputPath("scene.html");
    writeFileSync(path, await saved());
    await page.goto(pathToFileURL(path).href);
    expect(await runOf()).toEqual(run);
    expect(await step()).toBe("2");
    // The file holds the second script dormant.
    await fromMenu("Code");
    await page.waitForSelector("squarely-playground >>> .cm-editor");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});

test("in Firefox, each copy of an assignment's file keeps its own work, and the page says so", async () => {
  const { launch } = await import("puppeteer-core");
  // Puppeteer turns this off, though every user has it on.
  const extraPrefsFirefox = { "security.fileuri.strict_origin_policy": true };
  const browser = await launch({
    browser: "firefox",
    executablePath: firefoxPath(),
    timeout: 120_000,
    extraPrefsFirefox,
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const words = () =>
      page.$eval("squarely-playground", ({ shadowRoot }) => shadowRoot.textContent.replace(/\s+/g, " "));
    const visit = async (name) => {
      const path = test.info().outputPath(name);
      copyFileSync(inCheckout("pkg/squarely.html"), path);
      await page.goto("about:blank");
      await page.goto(`${pathToFileURL(path).href}#v=1&assignment=1/Week/level.clones/end`);
      await page.$eval("squarely-playground", (element) => element.ready);
    };
    await visit("week.html");
    await page.type("squarely-playground >>> input", "Student A");
    await page.keyboard.press("Enter");
    await expect.poll(words).toContain("Firefox keeps your work with this copy of the file");
    await visit("week (1).html");
    expect(await words()).toContain("Who is working?");
    expect(await words()).not.toContain("Student A");
    await visit("week.html");
    expect(await words()).toContain("Student A");
  } finally {
    await browser.close();
  }
});
