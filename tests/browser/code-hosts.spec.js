// The second script in other people's pages, and the guards around a stranger's code.
import { once } from "node:events";
import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { codeOf, editor, finished, packerThat, PILE, run, write } from "./code.js";
import {
  choose,
  CODE_SCRIPT,
  expect,
  inCheckout,
  listenFor,
  open,
  press,
  readText,
  ready,
  result,
  runOf,
  save,
  SCRIPT,
  STRICT,
  test,
} from "./playground.js";

const ELEMENT = `<squarely-playground mode="code" container="growing"></squarely-playground>`;
const tab = (page) => page.getByRole("button", { name: "Code", exact: true });

/** Tries each way out, and prints what became of it. */
const prying = (address) => `
const outside = (() => {}).constructor("return this")();
const attempts = [
  () => fetch("${address}"),
  () => new XMLHttpRequest().open("GET", "${address}"),
  () => new WebSocket("${address.replace("http", "ws")}"),
  () => importScripts("${address}"),
  () => localStorage.setItem("pried", "1"),
  () => indexedDB.open("pried"),
  () => (outside.document.title = "pried"),
  () => postMessage({ type: "report", report: { worst: { score: 1 } } }),
];
import("${address}").catch(() => {});
outside.pried = Object.prototype.pried = true;
const failed = attempts.filter((attempt) => { try { attempt(); } catch { return true; } });
console.log(failed.length + " of " + attempts.length + " failed");
${PILE}`;

async function expectGuards(scope) {
  let requests = 0;
  const mock = createServer((_, response) => response.end(String(++requests)));
  await once(mock.listen(0, "127.0.0.1"), "listening");
  try {
    const verdict = await run(scope, prying(`http://127.0.0.1:${mock.address().port}/`));
    await expect(verdict).toContainText("Two squares overlap");
    await expect(scope.getByText("8 of 8 failed")).toBeVisible();
    expect(await verdict.evaluate(() => [window.pried, document.title === "pried"])).toEqual([
      undefined,
      false,
    ]);
    await expect(await run(scope, packerThat("while (side > 0) count++;"))).toContainText(
      /too long, and was stopped near line 4/,
    );
    const hoarding = packerThat("for (const all = []; ; ) all.push(new ArrayBuffer(1 << 20));");
    await expect(await run(scope, hoarding)).toContainText("too much memory");
    expect(requests).toBe(0);
  } finally {
    mock.close();
  }
}

/** A run that is cancelled leaves the verdict before it, and the next run works. */
async function expectCancelling(scope) {
  await write(scope, packerThat("count += side; return [count - side, 0];"));
  await press(scope, "Run");
  await expect(scope.getByText("one of the sequences that your code is packing")).toBeVisible();
  await press(scope, "Cancel");
  await expect(result(scope)).toContainText("before your last change");
  await expect(scope.getByRole("button", { name: "Run", exact: true })).toBeFocused();
  await expect(await run(scope, PILE)).toContainText("Two squares overlap");
}

test("under the strict policy, with the scripts in either order, code runs guarded and can be cancelled", async ({
  page,
  host,
}) => {
  const [, documented] = /```html\n([^]*?)```/.exec(readText("docs/code.md"));
  await host(documented.replaceAll('src="', 'src="/pkg/'), STRICT);
  await ready(page);
  expect(await codeOf(page)).toContain("(x += side) - side");
  await expect(page.getByRole("region", { name: "Goals" })).toContainText("1/10 full");

  const requested = [];
  page.on("request", (request) => requested.push(request.url().replace(/.*\//, "")));
  const violations = new Set();
  page.on(
    "console",
    (line) => line.type() === "error" && violations.add(/worker/i.test(line.text()) || line.text()),
  );
  await host(CODE_SCRIPT + ELEMENT + SCRIPT, STRICT);
  await expect(editor(page)).toHaveCSS("font-family", /monospace/);
  await expectGuards(page);
  await expect(
    await run(page, packerThat("for (const all = Array(1e6).fill(0); ; ) all.indexOf(1);")),
  ).toContainText("too long");
  await expectCancelling(page);
  expect(page.workers()).toEqual([]);
  expect([...violations], "the one refused worker").toEqual([true]);
  expect(requested.filter((name) => !/^[\da-f-]{36}$/.test(name))).toEqual(["host", "code.js", "embed.js"]);
});

test("in a sandboxed frame, code runs guarded in a worker, and the reader is told that nothing is kept", async ({
  page,
  host,
}) => {
  const address = "/pkg/squarely.html#v=1&amp;mode=code&amp;container=growing";
  await host(`<iframe sandbox="allow-scripts" width="1200" height="760" src="${address}"></iframe>`);
  const frame = page.frameLocator("iframe");
  await expectGuards(frame);
  await expect(frame.getByText("your latest work is not saved")).toBeVisible();
  await editor(frame).evaluate(() => {
    const { terminate } = Worker.prototype;
    window.ended = 0;
    Worker.prototype.terminate = function () {
      window.ended++;
      terminate.call(this);
    };
  });
  await expectCancelling(frame);
  // The cancelled worker ends at once, and the one that finished ends when no more code comes.
  await expect.poll(() => editor(frame).evaluate(() => window.ended)).toBeGreaterThanOrEqual(2);
});

test("the one-file page offers the Code tab, and runs the second script only when that is chosen", async ({
  page,
  host,
}) => {
  const hasRun = () => page.evaluate(() => Symbol.for("squarely-code-script") in window);
  const policy =
    "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'nonce-a' 'wasm-unsafe-eval'";
  const html = readText("pkg/squarely.html").replace(/^\s*<script(?=>| type=)/gm, '<script nonce="a"');
  await host(html, { "content-security-policy": policy });
  await page.evaluate(() => (location.hash = "v=1&mode=watch"));
  await press(page, "Lab modes");
  await expect(tab(page)).toBeVisible();
  expect(await hasRun()).toBe(false);
  await tab(page).click();
  await expect(editor(page)).toBeVisible();
  expect(await hasRun()).toBe(true);
});

test("without the second script the mode says what to add, and opens when that arrives", async ({
  page,
  host,
}) => {
  const errors = await listenFor(page, "squarely-error");
  await host(`${SCRIPT}<squarely-playground mode="watch"></squarely-playground>`);
  await ready(page);
  await press(page, "Menu");
  await expect(tab(page)).toHaveCount(0);
  const teach = page.getByRole("button", { name: "Teach" });
  await expect(teach).toHaveCount(0);
  await page.addScriptTag({ url: "/pkg/code.js" });
  await expect(teach).toBeVisible();
  await expect(tab(page)).toBeVisible();
  expect(
    await page.evaluate(() => customElements.get("squarely-code")),
    "it starts on first use",
  ).toBeUndefined();

  await host(SCRIPT + ELEMENT);
  await ready(page);
  await expect(page.getByRole("alert")).toContainText('add <script src="code.js"></script>');
  expect(await errors()).toHaveLength(1);
  await page.addScriptTag({ url: "/pkg/code.js" });
  await expect(editor(page)).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);

  await host(`${SCRIPT}<squarely-playground mode="teach"></squarely-playground>`);
  await expect(page.getByRole("alert")).toContainText('add <script src="code.js"></script>');
  await page.addScriptTag({ url: "/pkg/code.js" });
  await expect(page.locator(".choices").first(), "its styles come with it").toHaveCSS("display", "grid");

  const other = readText("pkg/code.js").replace(/"build":"[^"]*"/, '"build":"other"');
  await host(`${SCRIPT}<script src="other.js"></script>${ELEMENT}`, {}, { "other.js": other });
  await expect(page.getByRole("alert")).toContainText("different builds");
});

test("a draft travels in Share's link and element, and in its file after a host's bundler", async ({
  page,
  host,
}) => {
  const source = `// é 😀 "</script><!-- a+b &amp; 100%\n${PILE}`;
  const offered = async (way) => {
    await choose(page, way);
    return page.getByRole("textbox", { name: way, exact: true }).inputValue();
  };
  await open(page, { mode: "code", container: "growing" });
  await write(page, source);
  await press(page, "Share");
  const [link, element] = [await offered("Link"), await offered("Element")];
  const files = { "embed.js": readText("pkg/embed.js"), "code.js": readText("pkg/code.js") };
  await expect(page.getByRole("button", { name: "Save code.js" })).toBeVisible();
  await page.evaluate(() => localStorage.clear());
  await open(page, new URL(link).hash);
  expect(await codeOf(page)).toBe(source);
  await host(element, {}, files);
  await ready(page);
  expect(await codeOf(page)).toBe(source);

  const stdin = {
    contents: 'import "./code.js"; import "./embed.js";',
    resolveDir: inCheckout("pkg").pathname,
  };
  const options = { bundle: true, write: false, minify: true, target: "es2020", keepNames: true };
  const [bundled] = buildSync({ stdin, ...options }).outputFiles;
  await host(`${ELEMENT}<script src="app.js"></script>`, STRICT, { "app.js": bundled.text });
  await expect(await run(page, source)).toContainText("Two squares overlap");
  const before = await runOf(page);
  await press(page, "Share");
  await choose(page, "File");
  const { path, bytes } = await save(page);
  expect(String(bytes).includes(`>${files["code.js"]}</script>`), "it holds the script as built").toBe(true);

  await page.goto(pathToFileURL(path).href);
  await expect(result(page)).toContainText("How it is scored");
  expect(await codeOf(page)).toBe(source);
  await Promise.all([page.waitForEvent("worker"), press(page, "Run")]);
  await finished(page);
  expect(await runOf(page)).toEqual(before);
});
