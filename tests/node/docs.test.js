// The docs hang together. Their examples are run by package.test.js and by tests/browser/examples.spec.js.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import { marked } from "marked";
import { root } from "../../scripts/lib/shell.js";

const DOCS = readdirSync(join(root, "docs"), { recursive: true })
  .map((name) => `docs/${name}`)
  .filter((path) => posix.extname(path));
const PAGES = ["README.md", "www/README.md", ...DOCS.filter((path) => path.endsWith(".md"))];

/** Every token of a page, nested ones included. */
function tokensOf(page) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(join(root, page), "utf8")), (token) => void tokens.push(token));
  return tokens;
}

/** A page's links and pictures within the checkout, each as a path from the root and perhaps an anchor. */
function linksOf(page) {
  return tokensOf(page)
    .flatMap(({ type, href, raw }) => (type === "html" ? /\bsrc="(.*?)"/.exec(raw)?.[1] : href) ?? [])
    .filter((href) => !/^[a-z]+:/.test(href))
    .map((href) => {
      const [file, anchor] = href.split("#");
      return { href, anchor, path: file ? posix.join(posix.dirname(page), file) : page };
    });
}

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page) {
  return tokensOf(page)
    .filter(({ type }) => type === "heading")
    .map(({ text }) => text.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, ""))
    .map((words) => words.replaceAll(" ", "-"));
}

test("every link leads to a file, and to a heading that is there", () => {
  const links = PAGES.flatMap((page) => linksOf(page).map((link) => ({ page, ...link })));
  assert.ok(links.some(({ anchor }) => anchor));
  const broken = links
    .filter(
      ({ path, anchor }) => !existsSync(join(root, path)) || (anchor && !anchorsOf(path).includes(anchor)),
    )
    .map(({ page, href }) => `${page}: ${href}`);
  assert.deepEqual(broken, []);
});

test("the README lists every page, and every picture is shown on some page", () => {
  const targetsOf = (pages) => new Set(pages.flatMap(linksOf).map(({ path }) => path));
  const [listed, shown] = [targetsOf(["README.md"]), targetsOf(PAGES)];
  const unreached = DOCS.filter((path) => !(path.endsWith(".md") ? listed : shown).has(path));
  assert.deepEqual(unreached, []);
});

test("every source file that a page names is there", () => {
  const named = PAGES.flatMap((page) =>
    tokensOf(page)
      .filter(
        ({ type, text }) =>
          type === "codespan" && /^(benches|command|scripts|src|tests|www)\/[a-z\d_./-]+$/.test(text),
      )
      .map(({ text }) => ({ page, path: text })),
  );
  assert.notEqual(named.length, 0);
  assert.deepEqual(
    named.filter(({ path }) => !existsSync(join(root, path))),
    [],
  );
});

test("the package, the crate and the citation give one version", () => {
  const versionIn = (file) =>
    /^\s*"?version"?\s*[:=] "?(\d+\.\d+\.\d+)/gm.exec(readFileSync(join(root, file), "utf8"))[1];
  assert.equal(new Set(["package.json", "Cargo.toml", "CITATION.cff"].map(versionIn)).size, 1);
});
