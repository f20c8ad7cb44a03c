// The main path in WebKit.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { WEBKIT } from "../../scripts/lib/tools.js";
import { expect, FREE_PLAY, inCheckout, needs, test } from "./playground.js";
import { withWebKit } from "./webkit.js";

needs(WEBKIT);

const [ENTER, RIGHT] = ["\uE007", "\uE014"];
/** What every function that `inPage` runs can use. */
const PRELUDE = `const element = document.querySelector("squarely-playground");
  const find = (selector, text = "") =>
    [...element.shadowRoot.querySelectorAll(selector)].find((each) => each.textContent.trim().startsWith(text));`;

test("in WebKit: play, place, learn, compare, watch, copy, export, and open the shared file", () =>
  withWebKit(async (send) => {
    const inPage = (code, ...args) =>
      send("execute/sync", { script: `${PRELUDE} return (${code})({ element, find }, ...arguments)`, args });
    const until = (code, ...args) => expect.poll(() => inPage(code, ...args), { intervals: [50] });
    const act = (source) => send("actions", { actions: [{ id: source.type, ...source }] });
    const type = (value) =>
      act({ type: "key", actions: ["keyDown", "keyUp"].map((kind) => ({ type: kind, value })) });
    const click = async (...target) => {
      await until(({ find }, ...given) => !!find(...given), ...target).toBe(true);
      const { x, y } = await inPage(
        ({ find }, ...given) => {
          find(...given).scrollIntoView({ block: "nearest" });
          const { left, top, width, height } = find(...given).getBoundingClientRect();
          return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
        },
        ...target,
      );
      const presses = ["pointerDown", "pointerUp"].map((kind) => ({ type: kind, button: 0 }));
      await act({ type: "pointer", actions: [{ type: "pointerMove", x, y }, ...presses] });
    };
    const run = ({ element }) => element.ready.then(() => element.run);
    const squares = ({ element }) => element.run?.squares.length;
    const step = ({ element }) => element.step;
    const colours = ({ find }, selector) => {
      const canvas = find(selector);
      const pixels = canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(pixels?.data.buffer)).size;
    };
    const fromMenu = async (text) => {
      await click("[aria-label=Menu]");
      await click("dialog :is(.tools, .described) button", text);
    };
    const saved = async () => {
      await inPage(() => {
        // Takes the file at the last moment before the download, which would shrink the window.
        window.file = new Promise((resolve) => (URL.createObjectURL = (blob) => (resolve(blob.text()), "")));
        HTMLAnchorElement.prototype.click = () => {};
      });
      await click("dialog button", "Save");
      return inPage(() => window.file);
    };

    await send("window/rect", { width: 1200, height: 860 });
    await send("url", { url: inCheckout("pkg/squarely.html").href + FREE_PLAY });
    await inPage(() => {
      window.errors = [];
      addEventListener("error", ({ message }) => window.errors.push(message));
      addEventListener("unhandledrejection", ({ reason }) => window.errors.push(String(reason)));
    });
    await click("button", "Send");
    await until(squares).toBe(1);

    await fromMenu("Be the packer");
    await until(squares).toBe(0);
    await type("n");
    await type(ENTER);
    await until(squares).toBe(1);
    for (const [tab, screen] of Object.entries({ Learn: "squarely-lesson", Compare: "squarely-compare" })) {
      await fromMenu(tab);
      await until(colours, `${screen} canvas`).toBeGreaterThan(20);
    }

    await inPage(() => void (location.hash = "v=1&mode=watch&algorithm=brick&sides=1/8+eps x 5&step=1"));
    await until(step).toBe(1);
    await click("squarely-watch canvas");
    await type(RIGHT);
    await until(step).toBe(2);
    const watched = await inPage(run);

    await fromMenu("Export");
    await until(colours, "dialog canvas").toBeGreaterThan(20);
    expect(await saved()).toContain("<title>Step 2,");
    for (const format of ["SVG", "PNG"]) {
      await click("dialog label", format);
      await click("dialog button", "Copy");
      await until(({ find }) => find("dialog [role=status]").textContent).toBe("Copied.");
    }
    await click("dialog [aria-label=Close]");

    await fromMenu("Share");
    await click("dialog label", "File");
    const path = test.info().outputPath("scene.html");
    writeFileSync(path, await saved());
    expect(await inPage(() => window.errors)).toEqual([]);
    await send("url", { url: pathToFileURL(path).href });
    expect(await inPage(run)).toEqual(watched);
    expect(await inPage(step)).toBe(2);
    // The file holds the second script dormant.
    await fromMenu("Code");
    await until(({ find }) => !!find("squarely-code button")).toBe(true);
  }));
