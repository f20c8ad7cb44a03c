import { expect, expectStars, expectTally, fixture, open, press, send, test } from "./playground.js";

const KEY = "squarely-progress";
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);

async function openWith(page, record) {
  await open(page, { mode: "adversary" });
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, record]);
  await open(page, { mode: "adversary" });
}

/** Earns three stars, and comes back to free play. */
async function winFirstLevel(page) {
  await press(page, "Play level 1 →");
  await expect(page.getByText("1 square left")).toBeVisible();
  await send(page, "1.41422");
  await expectStars(page, 3);
  const warned = await page.getByText("your latest work is not saved").isVisible();
  await press(page, "Free play");
  await expectTally(page, "★ 3/");
  return { warned };
}

test("version 1 progress loads, only a better game replaces a stored one, and the rest is kept", async ({
  page,
}) => {
  const record = JSON.parse(fixture("progress-v1.json"));
  await openWith(page, JSON.stringify(record));
  await expectTally(page, "★ 5/");
  await expect(page.getByRole("button", { name: "Play level 3" })).toBeVisible();
  await open(page, { level: "clones" });
  await send(page, "1", "10");
  await expectStars(page, 1);
  expect(JSON.parse(await stored(page))).toEqual(record);
  await press(page, "Try again");
  await send(page, "1.00001", "6");
  await expectStars(page, 3);
  expect(JSON.parse(await stored(page))).toEqual({
    ...record,
    levels: { ...record.levels, clones: "1.00001 x 6" },
  });
  await open(page, { mode: "adversary" });
  await expectTally(page, "★ 6/");
});

test("damaged progress counts for nothing, and is replaced", async ({ page }) => {
  for (const record of [
    '{"version":1,"lev',
    "null",
    '{"version":1,"levels":[3]}',
    '{"version":1,"levels":{"over-the-edge":"100","clones":3,"pebble":"1 x 99999999999999"}}',
  ]) {
    await openWith(page, record);
    await expectTally(page, "★ 0/");
    expect(await winFirstLevel(page)).toEqual({ warned: false });
    expect(JSON.parse(await stored(page)).levels["over-the-edge"]).toBe("1.41422");
  }
});

test("a newer version's progress is left as it is", async ({ page }) => {
  const record = '{"version":2,"levels":{"clones":"1.00001 x 6"}}';
  await openWith(page, record);
  expect(await winFirstLevel(page)).toEqual({ warned: true });
  expect(await stored(page)).toBe(record);
});

test("where storage is blocked, stars last as long as the page", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    }),
  );
  await open(page, { mode: "adversary" });
  expect(await winFirstLevel(page)).toEqual({ warned: true });
});
