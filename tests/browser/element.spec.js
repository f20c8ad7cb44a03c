// The element as a host's script sees it: properties, errors, and being moved or removed at any moment.
import {
  choose,
  CODE_SCRIPT,
  expect,
  listenFor,
  MOTION,
  playground,
  press,
  readText,
  ready,
  SCRIPT,
  send,
  sideField,
  sidesOf,
  stepSlider,
  stillStage,
  test,
} from "./playground.js";

const WATCH = `<squarely-playground mode="watch" algorithm="brick" sides="1/3, 1/8 x 4"></squarely-playground>`;

test("every setting is a property, also when it was set before the script ran", async ({ page, host }) => {
  await host(`<squarely-playground id="early"></squarely-playground><script>
    Object.assign(early, { mode: "watch", algorithm: "brick", sides: "1/4 x 5", step: 2, autoplay: false });
  </script>${SCRIPT}`);
  expect(await sidesOf(page)).toEqual(Array(5).fill("1/4"));
  await expect(stepSlider(page)).toHaveValue("2");
  await press(page, "Step forward");

  const seen = await playground(page).evaluate(async (element) => {
    const visitorsStep = element.step;
    element.step++;
    const atOnce = element.step;
    await element.ready;
    const shown = element.shadowRoot.querySelector("squarely-transport").step;
    Object.assign(element, { sides: [0.5, "1/3"], step: undefined, container: 2 });
    await element.ready;
    const { sides, step, run } = element;
    return { visitorsStep, atOnce, shown, sides, step, container: run.container };
  });
  expect(seen).toEqual({ visitorsStep: 3, atOnce: 4, shown: 4, sides: "0.5,1/3", step: 2, container: "2" });

  const table = /## Settings[^]*?\n## /.exec(readText("docs/embedding.md"))[0];
  const names = [...table.matchAll(/^\| `(\w+)`/gm)].map((match) => match[1]);
  const typed = { mode: "lesson", seed: 7, step: 3, theme: "dark", controls: "none", autoplay: true };
  const given = { ...Object.fromEntries(names.map((name) => [name, `my ${name}`])), ...typed };
  const { values, attributes, fromText } = await page.evaluate((settings) => {
    const element = Object.assign(document.createElement("squarely-playground"), settings);
    return {
      values: Object.fromEntries(Object.keys(settings).map((name) => [name, element[name]])),
      attributes: element.getAttributeNames(),
      // React and Vue hand a property the text that was written as an attribute.
      fromText: ["", "0", "true", "false"].map((text) => ((element.autoplay = text), element.autoplay)),
    };
  }, given);
  expect(values).toEqual(given);
  expect(attributes).toEqual(names);
  expect(fromText).toEqual([true, false, true, false]);
});

test("each kind of bad scene fires one squarely-error with the message on show, and `ready` resolves", async ({
  page,
  host,
}) => {
  const errors = await listenFor(page, "squarely-error");
  await host(SCRIPT);
  const show = (settings) =>
    page.evaluate((given) => {
      const element = Object.assign(document.createElement("squarely-playground"), given);
      window["squarely-error"].length = 0;
      document.body.replaceChildren(element);
      return element.ready;
    }, settings);
  for (const [settings, cause] of [
    [{ mode: "wat" }, "must be one of"],
    [{ mode: "watch", step: -1 }, "whole number"],
    [{ mode: "watch", algorithm: "nope" }, "nope"],
    [{ mode: "watch", sides: "1/2, oops" }, "oops"],
    [{ mode: "compare", algorithm: "brick,nope" }, "nope"],
    [{ mode: "lesson", lesson: "nope" }, "nope"],
    [{ mode: "packer", moves: "oops" }, ""],
    [{ level: "nope" }, "nope"],
    [{ mode: "code" }, "code.js"],
    [{ mode: "assignment", assignment: "oops" }, "assignment"],
    [{ level: "clones", moves: "oops" }, "cannot be replayed"],
  ]) {
    await show(settings);
    const message = await page.locator(".app > .message [role=alert]").textContent();
    expect(message).toContain(cause);
    expect(await errors(), JSON.stringify(settings)).toEqual([{ message }]);
  }

  await show({ mode: "adversary" });
  await press(page, "Menu");
  await sideField(page).fill("oops");
  await sideField(page).press("Enter");
  await press(page, "Close");
  expect(await errors(), "a good scene, and a visitor's slip").toEqual([]);
  await playground(page).evaluate((element) => ((element.theme = "blue"), element.ready));
  expect(await errors()).toHaveLength(1);
  expect(await playground(page).evaluate(({ theme }) => theme)).toBe("auto");
});

test("a listener for any event may remove the element, or move it, and the move that was made counts", async ({
  page,
  host,
}) => {
  await host(SCRIPT + CODE_SCRIPT);
  const level = { level: "over-the-edge" };
  const win = () => send(page, "1.4143");
  const exercise = { mode: "lesson", lesson: "shelves", step: 99 };
  const cases = [
    ...["watch", "compare", "adversary"].map((mode) => [{ mode }, "squarely-step"]),
    [{ level: "introduction" }, "squarely-step"],
    [{ mode: "watch", autoplay: true }, "squarely-step"],
    [{ mode: "watch", sides: "oops" }, "squarely-error"],
    [{ mode: "wat" }, "squarely-error"],
    [{ mode: "code" }, "click", () => press(page, "Run")],
    [{ mode: "watch" }, "squarely-step", () => press(page, "Step back")],
    [{ mode: "compare" }, "click", () => press(page, "Step back")],
    [
      { mode: "packer" },
      "squarely-step",
      () =>
        page
          .locator("canvas")
          .press("n")
          .then(() => page.keyboard.press("Enter")),
    ],
    [exercise, "squarely-exercise", () => press(page, "Check")],
    [level, "squarely-step", win],
    [level, "squarely-level", win],
  ];
  for (const [settings, type, act] of cases) {
    for (const moves of [false, true]) {
      await page.evaluate(
        async ([given, name, waits, staysIn]) => {
          const element = Object.assign(document.createElement("squarely-playground"), given);
          const leave = () => (staysIn ? document.body.append(element) : element.remove());
          document.body.replaceChildren(element);
          if (waits) await element.ready;
          window.left = new Promise((resolve) =>
            element.addEventListener(name, () => resolve((leave(), element)), { once: true, capture: true }),
          );
        },
        [settings, type, !!act, moves],
      );
      await act?.();
      await page.evaluate(async () => {
        const element = await window.left;
        await element.ready;
        await new Promise(requestAnimationFrame);
        if (!element.isConnected) document.body.append(element);
        await element.ready;
      });
      await expect(
        page.locator("squarely-stage, squarely-tabletop").first(),
        `${type} in ${JSON.stringify(settings)}`,
      ).toBeVisible();
      if (act === win) expect((await sidesOf(page)).at(-1)).toBe("14143/10000");
    }
  }
});

test("moved to a frame, a window and back, it keeps its styles and its scene, and works", async ({
  page,
  host,
}) => {
  await page.emulateMedia(MOTION);
  await host(`${SCRIPT}${CODE_SCRIPT}${WATCH}<iframe width="1000" height="700"></iframe>`);
  await ready(page);
  const element = await playground(page).elementHandle();
  const [popup] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate(() => void (window.popup = open("", "", "width=1000,height=700"))),
  ]);
  const places = { frame: page.frameLocator("iframe"), popup, home: page };
  for (const [name, place] of Object.entries(places)) {
    await element.evaluate((moved, to) => {
      // On the way it passes through a document that has no window.
      new DOMParser().parseFromString("", "text/html").body.append(moved);
      ({ frame: frames[0], popup: window.popup, home: window })[to].document.body.prepend(moved);
      return moved.ready;
    }, name);
    await expect(place.locator(".figure"), name).toHaveCSS("display", "flex");
    await expect(stepSlider(place)).toHaveValue("5");
    await place.locator(".panel .term").first().click();
    await expect(place.getByRole("tooltip")).toBeVisible();
    await place.locator(".brand").click();
    await expect(place.getByRole("tooltip")).toBeHidden();
    await press(place, "Step back");
    await expect(stepSlider(place)).toHaveValue("4");
    await press(place, "Play");
    await expect(stepSlider(place)).toHaveValue("5");
    const stage = await stillStage(place);
    expect(await stage.locator("canvas").evaluate((canvas) => canvas.width - canvas.clientWidth)).toBe(0);
    await press(place, "Share");
    await press(place, "Close");
  }

  await press(page, "Code");
  await expect(page.locator(".cm-editor")).toBeVisible();
  await element.evaluate((moved) => {
    new DOMParser().parseFromString("", "text/html").body.append(moved);
    frames[0].document.body.append(moved);
    return moved.ready;
  });
  await expect(places.frame.locator(".cm-scroller")).toHaveCSS("display", "flex");
});

test("every canvas is drawn again after the browser has lost it", async ({ page, host }) => {
  await page.addInitScript(() => {
    window.canvases = new Set();
    for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
      const { getContext } = prototype;
      prototype.getContext = function (...given) {
        window.canvases.add(this);
        return getContext.apply(this, given);
      };
    }
  });
  // So many small squares are drawn through a canvas off the screen.
  await host(SCRIPT + WATCH.replace("1/8 x 4", "0.002 x 30000"));
  await stillStage(page);
  await press(page, "Export");
  await expect(page.locator("dialog canvas")).toBeVisible();
  const pictures = () => page.locator("canvas").evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));
  const toAll = (type) =>
    page.evaluate((name) => {
      for (const canvas of Array.from(window.canvases)) {
        canvas.getContext("2d").reset();
        canvas.dispatchEvent(new Event(name));
      }
    }, type);
  for (const format of ["SVG", "GIF"]) {
    await choose(page, format);
    const before = await pictures();
    const same = async () => (await pictures()).map((picture, index) => picture === before[index]);
    await toAll("contextlost");
    expect(await same(), format).toEqual([false, false]);
    await toAll("contextrestored");
    await expect.poll(same, format).toEqual([true, true]);
  }
});
