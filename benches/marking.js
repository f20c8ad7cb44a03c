// Marks one class in the page and with the command, and compares their processor time.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { zipSync } from "fflate";
import { chromiumFlags, chromiumPath } from "../scripts/lib/browsers.js";
import { root } from "../scripts/lib/shell.js";

const STUDENTS = 300;
/** So many students hand in code of their own. The others did not get that far. */
const CODERS = 20;

const fixture = (/** @type {string} */ name) => readFileSync(join(root, "tests/fixtures", name), "utf8");

function classZip() {
  const { assignment, moves, ...head } = JSON.parse(fixture("hand-in-v1.json"));
  const handIns = Array.from({ length: STUDENTS }, (_, index) => {
    const code = `${fixture("release/89f187f/packers/one-row.txt")}// ${index}`;
    const own = {
      "level.clones": `1.${1000 + index} x 6`,
      "goal.fixed-legal": index < CODERS ? JSON.stringify({ code, seed: 1 }) : undefined,
    };
    const handIn = {
      ...head,
      name: `Student ${index}`,
      assignment: assignment.replace("/end", ",goal.fixed-legal/end"),
      moves: { ...moves, ...own },
    };
    return [`Student ${index}_${index}_assignsubmission_file/work.json`, Buffer.from(JSON.stringify(handIn))];
  });
  return zipSync(Object.fromEntries(handIns));
}

/** @param {string} zip */
function commandSeconds(zip) {
  const report =
    "data:text/javascript,process.on('exit',()=>{const{user,system}=process.cpuUsage();console.log((user+system)/1e6)})";
  const args = ["--import", report, join(root, "pkg/command.js"), "mark", zip];
  return Number(
    String(execFileSync(process.execPath, args, { stdio: ["ignore", "pipe", "ignore"] }))
      .trim()
      .split("\n")
      .at(-1),
  );
}

/** Counts all of the browser's processes, from choosing the zip until the last packer has run. @param {string} zip */
async function pageSeconds(zip) {
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: chromiumFlags });
  const [page, session] = [await browser.newPage(), await browser.newBrowserCDPSession()];
  const used = async () =>
    (await session.send("SystemInfo.getProcessInfo")).processInfo.reduce(
      (sum, { cpuTime }) => sum + cpuTime,
      0,
    );
  await page.goto(`${pathToFileURL(join(root, "pkg/squarely.html"))}#v=1&mode=mark`);
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByText("Choose files").click(),
  ]);
  const before = await used();
  await chooser.setFiles(zip);
  // Selectors that search the large table would themselves cost the page seconds.
  const button = (/** @type {string} */ label) =>
    page.waitForFunction(
      (text) =>
        [
          ...(document
            .querySelector("squarely-playground")
            ?.shadowRoot?.querySelectorAll(".message button, .primary") ?? []),
        ].find((it) => it.textContent?.trim() === text),
      label,
      { polling: 500, timeout: 0 },
    );
  await (await button("Run the code")).evaluate((it) => /** @type {HTMLElement} */ (it).click());
  await button("Save as CSV");
  const seconds = (await used()) - before;
  await browser.close();
  return seconds;
}

export async function markingSeconds() {
  const folder = mkdtempSync(join(tmpdir(), "squarely-marking-"));
  try {
    writeFileSync(join(folder, "class.zip"), classZip());
    return {
      command: commandSeconds(join(folder, "class.zip")),
      page: await pageSeconds(join(folder, "class.zip")),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
