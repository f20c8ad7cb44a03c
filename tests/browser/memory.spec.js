import { expect, open, playground, test } from "./playground.js";

const WARM_UP = 50;
const RESTARTS = 1000;

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    // Otherwise the garbage collector would, now and then, free what the page forgot.
    delete window.FinalizationRegistry;
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...given) => {
      const result = await instantiate(...given);
      window.memory = (result.instance ?? result).exports.memory;
      return result;
    };
  }),
);

/** The bytes of wasm memory after the warm-up, and after the restarts that follow. */
async function memoryAround(page, restart, given) {
  const sizes = [];
  for (const times of [WARM_UP, RESTARTS]) {
    await playground(page).evaluate(restart, { times, ...given });
    sizes.push(await page.evaluate(() => window.memory.buffer.byteLength));
  }
  return sizes;
}

test("wasm memory does not grow over a thousand restarts of a game", async ({ page }) => {
  await open(page, { mode: "adversary", algorithm: "dynamic-brick", sides: "1" });
  const [before, after] = await memoryAround(page, async ({ shadowRoot }, { times }) => {
    const mode = shadowRoot.querySelector(".mode");
    // It sleeps until the mode changes. Polling would starve the timers that the page waits for on a busy machine.
    let wake;
    mode.addController({ hostUpdated: () => wake?.() });
    const until = async (squares) => {
      await mode.updateComplete;
      while (mode.picture.count !== squares) await new Promise((resolve) => (wake = resolve));
    };
    for (let time = 0; time < times; time++) {
      mode.querySelector("button.restart").click();
      await until(0);
      [...mode.querySelectorAll("button")].find((button) => button.textContent.trim() === "Send").click();
      await until(1);
    }
  });
  expect(after).toBe(before);
});

test("wasm memory does not grow over a thousand scenes, in every mode", async ({ page }) => {
  test.slow();
  const sides = "0.02 x 40, 0.3, 1/7";
  const scenes = [
    { mode: "adversary", algorithm: "dynamic-brick", sides },
    { mode: "watch", algorithm: "recursive-shelf", sides },
    { mode: "watch", algorithm: "brick", sides: "0.1, nonsense" },
    { mode: "compare", algorithm: "brick,hybrid-shelf", sides },
    { mode: "compare", algorithm: "brick,dynamic-brick", sides },
    { mode: "compare", algorithm: "brick,bottom-left", sides: "0.1, nonsense" },
    { mode: "packer" },
    { mode: "packer", level: "stream" },
    { mode: "lesson" },
    { mode: "adversary" },
  ];
  await open(page);
  const [before, after] = await memoryAround(
    page,
    async (element, { times, all }) => {
      for (let time = 0; time < times; time++) {
        for (const name of ["level", "algorithm", "sides"]) element.removeAttribute(name);
        for (const pair of Object.entries(all[time % all.length])) element.setAttribute(...pair);
        await element.ready;
      }
    },
    { all: scenes },
  );
  expect(after).toBe(before);
});
