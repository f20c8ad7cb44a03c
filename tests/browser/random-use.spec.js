// Seeded random clicks, keys and drags in every mode. SQUARELY_SEEDS=4,5,6 tries other seeds.
import { expect, MOTION, open, playground, press, test } from "./playground.js";

const SEEDS = (process.env.SQUARELY_SEEDS ?? "1,2").split(",").map(Number);
const ACTIONS_PER_MODE = 45;
const KEYS =
  "ArrowLeft ArrowRight ArrowUp ArrowDown Shift+ArrowLeft Home End PageUp Space Enter Enter Escape Tab + - 0 c z r ? Control+z Control+y Backspace".split(
    " ",
  );
const TEXTS = [
  "",
  "0",
  "-1",
  "1",
  "2",
  "7",
  "0.3",
  "1/3",
  "1/8+eps x 22",
  "0.6, 0.6, 0.01 x 1500",
  "sqrt2",
  "1e-90",
  "1e999",
  "NaN",
  "1/0",
  "<b>x</b>",
  "0.1 x 99999999999",
];
const CONTROLS = "button, summary, select, input, textarea, canvas, .plot";
/** The page catches errors to show them, so a slip may surface as text. The rules for code do speak of undefined. */
const SLIP =
  /(?<!return |returning |, and |, or )undefined|\[object|NaN ?%|Cannot read|is not a function|not iterable|null pointer|recursive use|unreachable|out of bounds|Failed to execute/;

function generator(seed) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return { random, pick: (choices) => choices[Math.floor(random() * choices.length)] };
}

/** Runs in the page: scrolls to one of the controls within reach, and says what and where it is. */
function findControl({ shadowRoot }, { share, selector }) {
  const scope = shadowRoot.querySelector("dialog[open]") ?? shadowRoot;
  const all = [...scope.querySelectorAll(selector)].filter(
    (it) => it.checkVisibility() && !it.closest(".modes, .described"),
  );
  const control = all[Math.floor(share * all.length)];
  if (!control) return undefined;
  control.scrollIntoView({ block: "nearest" });
  const { x, y, width, height } = control.getBoundingClientRect();
  const name = `${control.localName} “${(control.ariaLabel ?? control.textContent).trim().slice(0, 30)}”`;
  if (control.localName !== "select")
    return { name, x, y, width, height, typed: /^(text|number)/.test(control.type) };
  // The browser's own list of options is out of a test's reach.
  control.selectedIndex = Math.floor(((share * 1000) % 1) * control.length);
  if (!control.selectedOptions[0]?.disabled) control.dispatchEvent(new Event("change", { bubbles: true }));
  return { name: `${name} → ${control.value}` };
}

/** Does one random thing, and says what. */
async function act(page, { random, pick }) {
  const kind = random();
  if (kind < 0.25) {
    const key = pick(KEYS);
    await page.keyboard.press(key);
    return `key ${key}`;
  }
  const selector = kind < 0.37 ? "canvas" : CONTROLS;
  const control = await playground(page).evaluate(findControl, { share: random(), selector });
  if (!control?.width) return control?.name;
  const spot = () => [control.x + random() * control.width, control.y + random() * control.height];
  await page.mouse.move(...spot());
  await page.mouse.down();
  if (random() < 0.3) await page.mouse.move(...spot());
  await page.mouse.up();
  if (!control.typed) return control.name;
  const text = pick(TEXTS);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
  await page.keyboard.press("Enter");
  return `${control.name} ← ${text}`;
}

test.use(MOTION);

for (const seed of SEEDS) {
  test(`random use of every mode causes no error, seed ${seed}`, async ({ page }) => {
    test.slow();
    const slips = [];
    const done = [];
    page.on("console", (line) => line.type() === "error" && slips.push(line.text()));
    page.on("pageerror", (error) => slips.push(error.stack));
    page.on("filechooser", () => {});
    if (seed % 2 === 0) await page.setViewportSize({ width: 360, height: 740 });
    // Even seeds start in the story, and odd ones in free play.
    await open(page, seed % 2 ? { mode: "adversary" } : "");
    const chance = generator(seed);
    const modes = [
      "Story",
      "Puzzles",
      "Play adversary",
      "Be the packer",
      "Watch",
      "Compare",
      "Learn",
      "Code",
    ];
    // Every mode gets a long visit, and then short ones follow in any order.
    const visits = [
      ...modes.map((mode) => [mode, ACTIONS_PER_MODE]),
      ...Array.from({ length: 15 }, () => [chance.pick(modes), 3]),
    ];
    for (const [mode, actions] of visits) {
      await page.keyboard.press("Escape");
      await press(page, "Menu");
      await press(page.getByRole("dialog"), mode);
      done.push(`mode ${mode}`);
      for (let action = 0; action < actions; action++) {
        done.push(await act(page, chance));
        const text = await playground(page).evaluate(
          ({ shadowRoot }) => shadowRoot.querySelector(".app").innerText,
        );
        slips.push(...text.split("\n").filter((line) => SLIP.test(line)));
        expect(slips, `after\n${done.slice(-12).join("\n")}`).toEqual([]);
      }
    }
  });
}
