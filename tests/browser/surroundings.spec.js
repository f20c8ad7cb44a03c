// What the page and the browser around the element may do to it: direction, colours, themes and translation.
import {
  choose,
  CODE_SCRIPT,
  expect,
  exported,
  fixture,
  playground,
  press,
  ready,
  SCRIPT,
  send,
  stepSlider,
  stillStage,
  test,
} from "./playground.js";

const WATCH = { mode: "watch", algorithm: "recursive-shelf", sides: "0.6, 1/8+eps x 5, 0.7" };
const SCREENS = [
  WATCH,
  { mode: "watch", algorithm: "dynamic-staircase" },
  { mode: "story" },
  { mode: "adversary", sides: "1, 0.3, 0.6" },
  { level: "pebble", sides: "1/8, 2.829" },
  { mode: "packer", level: "stream" },
  { mode: "compare" },
  { mode: "lesson", lesson: "growing", step: 3 },
  { mode: "code" },
  { mode: "teach" },
  Object.fromEntries(new URLSearchParams(fixture("assignment-link-v1.txt").trim().replace("#v=1&", ""))),
];

/** Puts a new element in the page, with its details unfolded. */
async function show(page, settings) {
  await page.evaluate(async (given) => {
    const element = Object.assign(document.createElement("squarely-playground"), given);
    document.body.replaceChildren(element);
    await element.ready;
    for (const fold of element.shadowRoot.querySelectorAll("squarely-fold")) fold.open = true;
  }, settings);
  await expect(page.locator("squarely-stage:visible:not([data-still])")).toHaveCount(0);
  // Watch works out the best side a moment after it has drawn the picture.
  await expect(page.locator(".figures > div", { hasText: /Best side\s*–/ })).toHaveCount(0);
}

/** Runs in the page. Where each box and each line of text lies, and the pixels of each canvas. */
function layoutOf({ shadowRoot }) {
  const range = document.createRange();
  const parts = [...shadowRoot.querySelectorAll(".app *")].map((element) => {
    range.selectNodeContents(element);
    return [element.getBoundingClientRect(), ...range.getClientRects(), element.toDataURL?.()];
  });
  return JSON.stringify(parts);
}

test("every screen, and the exported picture, looks the same in a right-to-left page", async ({
  page,
  host,
}) => {
  await host(SCRIPT + CODE_SCRIPT);
  const inBothDirections = async (settings, look) => {
    const pictures = [];
    for (const direction of ["ltr", "rtl"]) {
      await page.evaluate((dir) => (document.dir = dir), direction);
      await show(page, settings);
      pictures.push(await look());
    }
    expect(pictures[0] === pictures[1], JSON.stringify(settings)).toBe(true);
  };
  for (const settings of SCREENS) await inBothDirections(settings, () => playground(page).evaluate(layoutOf));
  await inBothDirections(WATCH, async () => {
    await press(page, "Export");
    await choose(page, "GIF");
    return page.locator("dialog canvas").evaluate((canvas) => canvas.toDataURL());
  });
  await inBothDirections(WATCH, async () => (await exported(page, "PNG")).bytes.toString("base64"));
});

/** Runs in the page. The boxes that hold no text, and whether each can be told from what lies behind it. */
function findMarks({ shadowRoot }) {
  const isClear = (colour) => /(^rgba.*,|\/) 0\)$/.test(colour);
  const behind = (element) => {
    const colour = getComputedStyle(element).backgroundColor;
    return isClear(colour) ? behind(element.parentElement) : colour;
  };
  const boxes = [
    ...shadowRoot.querySelectorAll(".app :not(svg, svg *, input, button, select, progress, squarely-stage)"),
  ];
  return [...boxes, ...shadowRoot.querySelectorAll("button")].flatMap((element) =>
    ["", "::before", "::after"].flatMap((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      const isMark = pseudo
        ? style.content === '""'
        : !element.matches("button") && !element.innerText.trim();
      if (!isMark || !element.checkVisibility()) return [];
      const ground = behind(pseudo ? element : element.parentElement);
      const stands = (colour) => !isClear(colour) && colour !== ground;
      const drawn = (edge) =>
        style[`${edge}Style`] !== "none" &&
        parseFloat(style[`${edge}Width`]) > 0 &&
        stands(style[`${edge}Color`]);
      const visible =
        stands(style.backgroundColor) ||
        style.backgroundImage !== "none" ||
        ["borderTop", "borderLeft", "borderRight", "borderBottom", "outline"].some(drawn);
      const name = `${element.parentElement.className} > ${element.localName}.${element.className}${pseudo}`;
      return [{ name, visible }];
    }),
  );
}

/** Runs in the page. The current or chosen items that look just like one that is not. */
function findHiddenStates({ shadowRoot }) {
  const TRAITS = ["border", "borderBottom", "borderLeft", "outline", "fontWeight", "content"];
  const look = (element) =>
    ["", "::before"]
      .flatMap((pseudo) => TRAITS.map((name) => getComputedStyle(element, pseudo)[name]))
      .join();
  return [...shadowRoot.querySelectorAll("[aria-current=true], [aria-current=step]")]
    .filter((current) =>
      [...current.parentElement.querySelectorAll("[aria-current=false]")].some(
        (other) => look(other) === look(current),
      ),
    )
    .map(({ outerHTML }) => outerHTML);
}

test("forced colours leave every bar, mark and state visible", async ({ page, host }) => {
  await host(SCRIPT + CODE_SCRIPT);
  const seen = [];
  const lost = [];
  const check = async () => {
    const before = await playground(page).evaluate(findMarks);
    await page.emulateMedia({ forcedColors: "active" });
    const after = await playground(page).evaluate(findMarks);
    lost.push(...(await playground(page).evaluate(findHiddenStates)));
    await page.emulateMedia({ forcedColors: "none" });
    for (const [index, { name, visible }] of before.entries()) {
      if (visible) (after[index].visible ? seen : lost).push(name);
    }
  };
  for (const settings of SCREENS) {
    await show(page, settings);
    await check();
  }
  await show(page, { level: "clones" });
  await press(page, "Menu");
  await check();
  await page.getByRole("button", { name: "All levels" }).click();
  await check();
  expect(lost).toEqual([]);
  expect(seen).toContain("track > div.level");
});

test("the theme follows the host's switch, however that works, and otherwise the system", async ({
  page,
  host,
}) => {
  await host(`<style id="sheet"></style><style>
      .dark { color: oklch(0.9 0.01 250) }
      [data-theme=dark] { color: #ddd; transition: color 0.1s }
    </style><div id="slide"><squarely-playground mode="watch"></squarely-playground></div>${SCRIPT}`);
  const expectAfter = async (change, theme) => {
    await page.evaluate(change);
    await expect(page.locator(".app"), change).toHaveAttribute("data-theme", theme);
  };
  await ready(page);
  for (const [on, off] of [
    ["document.documentElement.className = 'dark'", "document.documentElement.className = ''"],
    ["document.body.dataset.theme = 'dark'", "document.body.dataset.theme = 'auto'"],
    ["sheet.textContent = 'div { color: white }'", "sheet.textContent = ''"],
    ["slide.style.colorScheme = 'dark'", "slide.style.colorScheme = ''"],
  ]) {
    await expectAfter(on, "dark");
    await expectAfter(off, "light");
  }
  await expectAfter(
    "slide.hidden = true; slide.className = 'dark'; setTimeout(() => (slide.hidden = false), 99)",
    "dark",
  );
  await expectAfter("slide.firstChild.theme = 'light'", "light");
  await expectAfter("slide.firstChild.theme = 'auto'", "dark");
  await expectAfter("slide.className = ''", "light");

  await page.emulateMedia({ colorScheme: "dark" });
  await expectAfter("'a page with no switch'", "dark");
  await expectAfter("document.body.dataset.theme = 'light'", "light");
  await expectAfter("document.body.dataset.theme = 'auto'", "dark");
  await expectAfter("slide.style.colorScheme = 'light'", "light");
});

test("a frame follows the switch too: of its own site in any case, of another through color-scheme", async ({
  page,
  host,
}) => {
  // An emulated preference would override what the browser passes into a frame.
  await page.emulateMedia({ colorScheme: null });
  const frame = (id, more = "") =>
    `<iframe id="${id}" src="/www/index.html#v=1&mode=watch" ${more}></iframe>`;
  await host(
    `<body style="transition:color 0.1s">${frame("own")}${frame("other", 'sandbox="allow-scripts"')}`,
  );
  const expectTheme = (id, theme) =>
    expect(page.frameLocator(id).locator(".app"), id).toHaveAttribute("data-theme", theme);
  await expectTheme("#own", "light");
  await page.evaluate(() => (document.body.style.color = "white"));
  await expectTheme("#own", "dark");
  await expectTheme("#other", "light");
  await page.evaluate(() => (document.body.style.colorScheme = "dark"));
  await expectTheme("#other", "dark");
});

/**
 * Runs in the page, and does what Chrome's translator does to the text that it may touch. Its translation is
 * the same text. With `merges`, the first text in an element takes the words of the others, as a reordered sentence does.
 */
function translate({ shadowRoot }, merges) {
  const touched = [];
  for (const element of shadowRoot.querySelectorAll(".app *")) {
    if (!element.translate || element.closest("font, select, textarea")) continue;
    let first;
    for (const text of [...element.childNodes].filter(
      ({ nodeType, data }) => nodeType === 3 && data.trim(),
    )) {
      touched.push(element.textContent.trim());
      if (merges && first) {
        first.append(text.data);
        text.remove();
        continue;
      }
      const font = document.createElement("font");
      first = font.appendChild(document.createElement("font"));
      first.append(text.data);
      element.insertBefore(font, text);
      text.remove();
    }
  }
  return touched;
}

test("a translated page stays live, and its numbers are left alone", async ({ page, host }) => {
  await host(SCRIPT);
  // The order of the letters is left out, since a translation may change it.
  const letters = () =>
    page.locator(".mode").evaluate(({ textContent }) => [...textContent.replace(/\s/g, "")].sort().join(""));
  const plays = [
    [WATCH, () => press(page, "Step back"), () => stepSlider(page).fill("1")],
    [{ mode: "compare" }, () => press(page, "Step back"), () => stepSlider(page).fill("1")],
    [{ mode: "adversary" }, () => send(page, "1/8"), () => send(page, "2.829")],
    [{ mode: "packer" }, () => page.locator("canvas").press("n"), () => page.keyboard.press("Enter")],
    [
      { mode: "lesson", lesson: "online" },
      () => page.locator("canvas").press("n"),
      () => page.keyboard.press("n"),
    ],
  ];
  for (const [settings, ...moves] of plays) {
    const states = { english: [], replaced: [], merged: [] };
    for (const [kind, seen] of Object.entries(states)) {
      await show(page, settings);
      for (const move of moves) {
        if (kind !== "english") {
          const touched = await playground(page).evaluate(translate, kind === "merged");
          expect(touched.filter((text) => /\d/.test(text) && !/\p{L}/u.test(text))).toEqual([]);
          await expect(page.locator(".bar font").first(), "words stay translated").toBeAttached();
        }
        await move();
        await stillStage(page);
        seen.push(await letters());
      }
    }
    expect(states.english[0]).not.toBe(states.english[1]);
    expect(states.replaced, JSON.stringify(settings)).toEqual(states.english);
    expect(states.merged, JSON.stringify(settings)).toEqual(states.english);
  }
});
