import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../../scripts/lib/server.js";
import { root } from "../../scripts/lib/shell.js";
import {
  expect,
  FREE_PLAY,
  hover,
  inCheckout,
  listenFor,
  playground,
  press,
  ready,
  runOf,
  screenPoint,
  SCRIPT,
  setAttributes,
  sidesOf,
  stepSlider,
  sideShown,
  stillStage,
  STRICT,
  test,
} from "./playground.js";

const watch = (more = "") =>
  `<squarely-playground mode="watch" algorithm="recursive-shelf" sides="0.6, 1/8+eps x 5" ${more}></squarely-playground>`;
const TALL = `<div style="height:3000px"></div>`;

test("runs from file://, as a folder and as one file, and fetches nothing", async ({ page }) => {
  // As in Safari 16.4, the oldest browser that the page is meant for.
  await page.addInitScript(() => delete Uint8Array.fromBase64);
  const requests = [];
  page.on("request", (request) => requests.push(new URL(request.url()).pathname.split("/").at(-1)));
  for (const file of ["www/index.html", "pkg/squarely.html"]) {
    await page.goto(inCheckout(file).href + FREE_PLAY);
    await press(page, "Send");
    await expect.poll(() => sidesOf(page)).toEqual(["1"]);
  }
  expect(requests).toEqual(["index.html", "embed.js", "code.js", "squarely.html"]);
});

test("runs under a nested path from just the files that git takes", async ({ page }) => {
  const listing = ["ls-files", "--cached", "--others", "--exclude-per-directory=.gitignore", "www", "pkg"];
  for (const file of execFileSync("git", listing, { cwd: root, encoding: "utf8" }).trim().split("\n"))
    cpSync(join(root, file), test.info().outputPath("site/a/b", file));
  const server = await serve(test.info().outputPath("site"));
  try {
    for (const path of ["www/", "pkg/squarely.html"]) {
      await page.goto(`${server.origin}/a/b/${path}#v=1&mode=watch&sides=1/3`);
      expect(await sidesOf(page)).toEqual(["1/3"]);
    }
  } finally {
    server.close();
  }
});

test("runs sandboxed under a nested path, fits its frame, and asks for a height", async ({ page, host }) => {
  await host(`<script>addEventListener("message", ({ data }) => data.subject === "lti.frameResize" && (window.asked = data.height));
    addEventListener("message", ({ data }) => (window.askedInJson = JSON.parse(typeof data === "string" ? data : "null") ?? window.askedInJson))</script>
    <iframe sandbox="allow-scripts" width="900" height="600" src="/a/b/www/index.html${FREE_PLAY}"></iframe>`);
  const frame = page.frameLocator("iframe");
  await press(frame, "Send");
  await expect.poll(() => sidesOf(frame)).toEqual(["1"]);
  expect(await frame.locator("html").evaluate((html) => html.scrollHeight - html.clientHeight)).toBe(0);
  await expect.poll(() => page.evaluate(() => window.asked)).toBeGreaterThan(400);
  const height = await page.evaluate(() => window.asked);
  await expect
    .poll(() => page.evaluate(() => window.askedInJson))
    .toEqual({ subject: "lti.frameResize", height });
});

test("needs only script-src 'self' 'wasm-unsafe-eval'", async ({ page, host }) => {
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener("securitypolicyviolation", (event) => window.violations.push(event.violatedDirective));
  });
  await host(watch() + SCRIPT, STRICT);
  await page.getByText("How full, over time").click();
  await hover(page, 0.7, 0.7);
  await expect(page.getByRole("tooltip")).toBeVisible();
  await expect(page.locator(".gauge .level")).toBeVisible();
  for (const dialog of ["Share", "Export"]) {
    await press(page, dialog);
    await expect(page.getByRole("dialog").getByRole("button", { name: "Copy" })).toBeVisible();
    await press(page, "Close");
  }
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});

test("says so where wasm is blocked", async ({ page, host }) => {
  const errors = await listenFor(page, "squarely-error");
  const element = watch().replace("></", ">Six squares on shelves.</");
  await host(element + SCRIPT, { "content-security-policy": "script-src 'self'" });
  await expect(page.getByRole("alert")).toContainText("wasm-unsafe-eval");
  await expect(ready(page)).rejects.toThrow();
  expect(await errors()).toEqual([{ message: expect.stringContaining("wasm-unsafe-eval") }]);
  expect(await page.evaluate(() => document.body.innerText)).toContain("Six squares on shelves.");
});

test("leaves the host's focus, scroll, history and address alone", async ({ page, host }) => {
  await host(
    `<input id="own">${TALL}${watch("autoplay")}<script>own.focus(); window.before = history.length</script>${SCRIPT}`,
  );
  await ready(page);
  expect(
    await page.evaluate(() => [document.activeElement.id, scrollY, history.length - window.before]),
  ).toEqual(["own", 0, 0]);
  await expect(stepSlider(page)).toHaveValue("0");
  await playground(page).scrollIntoViewIfNeeded();
  await expect(stepSlider(page)).toHaveValue("6");
  await expect(page).toHaveURL(/host$/);
});

test("a plain wheel scrolls the host, and with Ctrl it zooms", async ({ page, host }) => {
  await host(watch() + TALL + SCRIPT);
  const corner = await screenPoint(page, 1, 1);
  await hover(page, 0.5, 0.5);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect.poll(async () => (await screenPoint(page, 1, 1)).x).toBeGreaterThan(corner.x + 50);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("a swipe scrolls the host, and a pinch zooms", async ({ page, host }) => {
    await host(watch() + TALL + SCRIPT);
    const { x, y } = await screenPoint(page, 0.5, 0.5);
    const browser = await page.context().newCDPSession(page);
    const gesture = async (fingers) => {
      for (let i = 0; i <= 8; i++)
        await browser.send("Input.dispatchTouchEvent", {
          type: i ? "touchMove" : "touchStart",
          touchPoints: fingers(i),
        });
      await browser.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const corner = await screenPoint(page, 1, 1);
    await gesture((i) => [
      { id: 0, x: x - 40 - 10 * i, y },
      { id: 1, x: x + 40 + 10 * i, y },
    ]);
    await expect.poll(async () => (await screenPoint(page, 1, 1)).x).toBeGreaterThan(corner.x + 200);
    await press(page, "Show the whole picture");
    await stillStage(page);
    await gesture((i) => [{ x, y: y - 20 * i }]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  });
});

test("handled keys stay inside until Escape hands them back", async ({ page, host }) => {
  await host(
    `${watch('step="0"')}<script>keys = []; addEventListener("keydown", ({ key }) => keys.push(key))</script>${SCRIPT}`,
  );
  await page.locator("canvas").click();
  for (const key of ["ArrowRight", "n", "Escape", "ArrowRight"]) await page.keyboard.press(key);
  expect(await page.evaluate(() => window.keys)).toEqual(["n", "ArrowRight"]);
  await expect(stepSlider(page)).toHaveValue("1");
});

test("draws after starting hidden, and hit-tests under a CSS scale", async ({ page, host }) => {
  await host(
    `<div id="slide" hidden style="transform:scale(0.5);transform-origin:0 0">${watch()}</div>${SCRIPT}`,
  );
  await ready(page);
  await page.evaluate(() => (document.querySelector("#slide").hidden = false));
  const box = await (await stillStage(page)).boundingBox();
  await page.mouse.move(box.x + box.width * 0.6, box.y + box.height * 0.3);
  await expect(page.getByRole("tooltip")).toContainText("side 3/5");
});

test("survives two elements, the script twice, and removal and re-insertion", async ({ page, host }) => {
  await host(`${SCRIPT}<squarely-playground mode="adversary"></squarely-playground>${watch()}${SCRIPT}`);
  await press(page, "Send");
  await playground(page).evaluate(async (element) => {
    element.remove();
    await new Promise(requestAnimationFrame);
    document.body.prepend(element);
    await element.ready;
  });
  await press(page, "Send");
  await expect.poll(() => sidesOf(page)).toEqual(["1", "1"]);
  await expect(stepSlider(page)).toHaveValue("6");
});

test("attributes steer the element, and `ready` waits for them", async ({ page, host }) => {
  await host(SCRIPT);
  const runs = await page.evaluate(async () => {
    const element = document.createElement("squarely-playground");
    const early = element.ready;
    for (const [name, value] of Object.entries({ mode: "watch", algorithm: "brick", sides: "1/5" }))
      element.setAttribute(name, value);
    document.body.append(element);
    await early;
    const first = element.run;
    element.setAttribute("sides", "1/7 x 3");
    element.setAttribute("controls", "none");
    await element.ready;
    return [first, element.run].map((run) => run.squares.length);
  });
  expect(runs).toEqual([1, 3]);
  await expect(page.getByRole("button")).toHaveCount(0);
  await playground(page).evaluate((element) => element.setAttribute("controls", "minimal"));
  await expect(stepSlider(page)).toHaveValue("3");
  await expect(page.getByRole("button", { name: "Share" })).toBeHidden();
});

test("another level or lesson starts afresh", async ({ page, host }) => {
  await host(`<squarely-playground level="over-the-edge"></squarely-playground>${SCRIPT}`);
  const opening = await sidesOf(page);
  await setAttributes(page, { level: "clones" });
  await press(page, "Send");
  await setAttributes(page, { level: "over-the-edge" });
  expect(await sidesOf(page)).toEqual(opening);
  await setAttributes(page, { mode: "lesson" });
  await press(page, "Next");
  await setAttributes(page, { lesson: "bricks" });
  await expect(page.getByText(/^Bricks .* page 1 of/)).toBeVisible();
});

for (const ratio of [1, 1.5, 2]) {
  test.describe(`at pixel ratio ${ratio}`, () => {
    test.use({ deviceScaleFactor: ratio });

    test("is sharp, and keeps its size under auto height", async ({ page, host }) => {
      await host(watch() + SCRIPT);
      await stillStage(page);
      const size = await playground(page).boundingBox();
      expect(size.height).toBeGreaterThan(400);
      await page.getByText("The rules").click();
      await press(page, "Play adversary");
      await stillStage(page);
      expect(await playground(page).boundingBox()).toEqual(size);
      const [pixels, width] = await page
        .locator("canvas")
        .evaluate((canvas) => [canvas.width, canvas.clientWidth]);
      expect(pixels).toBe(Math.round(width * ratio));
    });
  });
}

test("the picture has room in every mode, with any controls, with or without a given height", async ({
  page,
  host,
}) => {
  await host(`<squarely-playground></squarely-playground>${SCRIPT}`);
  for (const mode of ["adversary", "packer", "watch", "compare", "lesson"]) {
    await setAttributes(page, { mode });
    for (const controls of ["full", "minimal", "none"]) {
      await setAttributes(page, { controls });
      for (const style of ["", "width:360px", "height:450px"]) {
        const [outer, screen, stage] = await playground(page).evaluate(async (element, text) => {
          element.style.cssText = text;
          await new Promise(requestAnimationFrame);
          const parts = [".mode", "squarely-stage"].map((name) => element.shadowRoot.querySelector(name));
          return [element, ...parts].map((part) => part.getBoundingClientRect().toJSON());
        }, style);
        const where = `${mode}, ${controls}, ${style}`;
        expect(stage.height, where).toBeGreaterThan(90);
        expect(outer.y + outer.height - screen.y - screen.height, where).toBeCloseTo(1, 0);
      }
    }
  }
});

test("a frame that obeys lti.frameResize settles, at any width, with no scrollbar", async ({
  page,
  host,
}) => {
  await host(`<iframe src="/www/index.html${FREE_PLAY}" style="border:0"></iframe><script>
    asked = [];
    addEventListener("message", ({ data }) => {
      if (data.subject === "lti.frameResize") asked.push((document.querySelector("iframe").height = data.height));
    });
  </script>`);
  const frame = page.frameLocator("iframe");
  await ready(frame);
  for (const width of [360, 1000]) {
    await page.evaluate(
      (pixels) => ((window.asked = []), (document.querySelector("iframe").width = pixels)),
      width,
    );
    const wanted = () =>
      frame
        .locator(".app")
        .evaluate((app) => Math.ceil(parseFloat(getComputedStyle(app, "::before").height)));
    await expect.poll(() => frame.locator("html").evaluate((html) => html.clientWidth)).toBe(width);
    await expect.poll(async () => (await page.locator("iframe").boundingBox()).height).toBe(await wanted());
    await stillStage(frame);
    expect(await page.evaluate(() => window.asked.at(-1))).toBe(await wanted());
    expect(
      await frame
        .locator("html")
        .evaluate((html) => [html.scrollHeight - html.clientHeight, html.scrollWidth - html.clientWidth]),
    ).toEqual([0, 0]);
  }
});

test("a drag released outside the frame ends", async ({ page, host }) => {
  await host(`<iframe width="800" height="500" src="/www/index.html${FREE_PLAY}"></iframe>`);
  const frame = page.frameLocator("iframe");
  await stillStage(frame);
  const handle = await frame.getByRole("slider", { name: "Size" }).boundingBox();
  const start = [handle.x + handle.width / 2, handle.y + handle.height / 2];
  await page.mouse.move(...start);
  await page.mouse.down();
  await page.mouse.move(300, 700, { steps: 4 });
  await page.mouse.up();
  const side = await sideShown(frame).textContent();
  expect(side).not.toBe("1");
  await page.mouse.move(...start, { steps: 4 });
  await expect(sideShown(frame)).toHaveText(side);
  expect((await runOf(frame)).squares).toEqual([]);
});
