// What the build leaves in pkg/.
import assert from "node:assert/strict";
import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { parse } from "acorn";
import { escapeForHtml } from "../../scripts/lib/script-text.js";
import { root } from "../../scripts/lib/shell.js";
import { hashSources, record, staleHalves } from "../../scripts/lib/sources.js";
import { folderWith } from "./consumer.js";
import { pkg } from "./core.js";

const PACKED = /[\w+/]{10000,}=*/g;

const read = (name) => readFileSync(join(pkg, name));

test("it was built for release from the sources as they are", () => {
  assert.deepEqual(staleHalves(pkg), [], "run: npm run build");
});

test("a change to a source makes its half stale", () => {
  for (const [file, stale] of [
    ["src/deep/new.rs", ["wasm"]],
    ["Cargo.lock", ["wasm"]],
    ["www/src/embed.ts", ["page"]],
    ["README.md", []],
  ]) {
    const checkout = folderWith({ "src/deep/old.rs": "", "www/src/embed.ts": "", "Cargo.lock": "" });
    record(checkout, { wasm: hashSources("wasm", checkout), page: hashSources("page", checkout) });
    appendFileSync(join(checkout, file), " ");
    assert.deepEqual(staleHalves(checkout, checkout), stale, file);
  }
});

test("no file names a folder of the machine that built it", () => {
  const folders =
    /\/(home|Users|root|tmp|usr)\/[\w.]|\b[A-Z]:\\\w+\\|\.cargo\b|\.rustup\b|registry[/\\]src|-[0-9a-f]{16}[/\\]/;
  for (const name of readdirSync(pkg)) {
    // Base64 can spell anything by chance; the next test shows that it is only the wasm and the code again.
    // QuickJS's glue makes up a home folder, which is the same on every machine.
    // The command's first line, which asks for Node, is the same everywhere too.
    const text = read(name)
      .toString("latin1")
      .replace(PACKED, "")
      .replaceAll("/home/web_user", "")
      .replace(/^#!\/usr\/bin\/env node\n/, "");
    assert.equal(folders.exec(text)?.[0], undefined, name);
  }
});

test("the script holds the very same wasm, once, and the one-file page holds both scripts", () => {
  const script = read("embed.js").toString();
  const [typeface, ...packed] = script.match(PACKED).map((text) => Buffer.from(text, "base64"));
  assert.equal(typeface.toString("latin1", 0, 4), "wOF2");
  const unpacked = packed.map((bytes) => gunzipSync(bytes));
  assert.equal(unpacked.length, 2, "the wasm, and the copy of the code");
  assert.ok(read("squarely_bg.wasm").equals(unpacked[0]));
  assert.ok(script.includes(escapeForHtml(unpacked[1].toString())));
  for (const held of [script, read("code.js").toString()])
    assert.equal(read("squarely.html").toString().split(held).length, 2);
});

test("the scripts fetch nothing, and are safe in a <script> element of any encoding", () => {
  const unwanted = /\bfetch\(|import\.meta|\beval\(|new Function\(|<!--|<\/script|[\u0080-\uffff]/i;
  for (const name of ["embed.js", "code.js"])
    assert.equal(unwanted.exec(read(name).toString())?.[0], undefined, name);
});

test("a browser from 2020 can parse the scripts, and so reach the message that it is too old", () => {
  const tokens = [];
  for (const name of ["embed.js", "code.js"])
    parse(read(name).toString(), { ecmaVersion: 2020, onToken: tokens });
  const patterns = tokens.map(({ value }) => value?.pattern).filter(Boolean);
  assert.ok(patterns.length > 20);
  // ES2018 has lookbehind, but Safari had none before 16.4.
  assert.deepEqual(
    patterns.filter((pattern) => /\(\?<[=!]/.test(pattern)),
    [],
  );
});

test("the lock files record no download addresses", () => {
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
  assert.deepEqual(
    Object.keys(packages).filter((name) => packages[name].resolved),
    [],
  );
  // Cargo always writes the default registry's own name; a mirror would show as another.
  const sources = new Set(readFileSync(join(root, "Cargo.lock"), "utf8").match(/^source = .*/gm));
  assert.deepEqual(
    [...sources].filter((source) => !source.endsWith('/rust-lang/crates.io-index"')),
    [],
  );
});
