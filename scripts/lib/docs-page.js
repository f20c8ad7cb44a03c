// Drives pkg/squarely.html as a visitor would, for the scripts that make the pictures in docs/.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumFlags, chromiumPath } from "./browsers.js";
import { root } from "./shell.js";

/** @typedef {import("@playwright/test").Page} Page */

/** Starts a browser, gives `use` a page in it, and closes the browser afterwards.
 * @param {import("@playwright/test").BrowserContextOptions} options @param {(page: Page) => Promise<void>} use */
export async function withPage(options, use) {
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: chromiumFlags });
  try {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(120_000);
    await use(page);
  } finally {
    await browser.close();
  }
}

/** Loads the playground afresh. @param {Page} page @param {string} settings as in a link, after `#v=1&` */
export async function openScene(page, settings) {
  await page.goto("about:blank");
  await page.goto(`${pathToFileURL(join(root, "pkg", "squarely.html")).href}#v=1&${settings}`);
  await page.locator("squarely-stage[data-still], squarely-builder").first().waitFor();
}

/** In Watch, shows the last step of a preset. @param {Page} page @param {string} id */
export async function choosePreset(page, id) {
  await page.getByLabel("Preset").selectOption(id);
  await page.waitForURL(/sides=/);
  await page.getByRole("button", { name: "Menu" }).press("End");
  await page.locator("squarely-stage[data-still]").waitFor();
}

/** Saves the picture on show through the Export dialog.
 * @param {Page} page @param {string} format @param {string} name the file's path in docs/
 * @param {Record<string, string>} fields what to type into the dialog's fields, by their labels */
export async function exportPicture(page, format, name, fields = {}) {
  for (const name of ["Menu", "Export"]) await page.getByRole("button", { name }).click();
  await page.getByRole("radio", { name: format }).check();
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label).fill(text);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: /^Save / }).click(),
  ]);
  await download.saveAs(join(root, "docs", name));
}
