// What the tests of the levels and of stored progress share.
import { readFileSync } from "node:fs";
import { expect, press } from "./playground.js";

export const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
export const sideField = (page) => page.getByLabel("Next side", { exact: true });
export const result = (page) => page.getByRole("region", { name: "Result" });

export function expectStars(page, stars) {
  return expect(result(page).getByRole("img")).toHaveAccessibleName(`${stars} of 3 stars`);
}

export async function send(page, side, count = "1") {
  await sideField(page).fill(side);
  if (await page.getByLabel("Count").count()) await page.getByLabel("Count").fill(count);
  await press(page, "Send");
}
