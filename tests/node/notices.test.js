// The licence notices must cover everything in pkg/. Each list here is found in another way than the build finds it.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { noticesOf } from "../../scripts/lib/notices.js";
import { root } from "../../scripts/lib/shell.js";
import { folderWith } from "./consumer.js";
import { pkg } from "./core.js";

const read = (...path) => readFileSync(join(...path), "utf8");
const notices = read(pkg, "notices.txt");
const named = (start) => notices.split("\n").some((line) => line.startsWith(start));

test("they name every crate that Cargo.toml asks for, and every crate that the wasm's messages name", () => {
  const tables = read(root, "Cargo.toml").matchAll(/^\[(?:target\..*\.)?dependencies\]\n((?:(?!\[).*\n)*)/gm);
  const asked = [...tables].flatMap(([, table]) => table.match(/^[\w-]+(?= = )/gm));
  assert.ok(asked.includes("serde") && asked.includes("wasm-bindgen"));
  for (const name of asked) assert.ok(named(`${name} `), name);

  const wasm = readFileSync(join(pkg, "squarely_bg.wasm"), "latin1");
  const paths = [...wasm.matchAll(/(crates|deps)\/([\w-]+?)-(\d+\.\d+\.\d+)/g)];
  assert.ok(paths.length > 0);
  const ofRust = read(root, "scripts", "rust-notices.txt");
  assert.ok(notices.includes(ofRust.trim()));
  for (const [path, , name, version] of paths)
    assert.ok(named(`${name} ${version}`) || ofRust.includes(name), path);
});

test("they give the licence of every npm package that the page imports, and of those beneath it", () => {
  const sources = readdirSync(join(root, "www", "src"), { recursive: true }).filter((name) =>
    name.endsWith(".ts"),
  );
  const imports = sources.flatMap((name) => [
    ...read(root, "www", "src", name).matchAll(
      /^(?:import|\}).* from "(?!squarely:)(@[\w-]+\/[\w-]+|\w[\w-]*)/gm,
    ),
  ]);
  const packages = new Set(imports.map(([, name]) => name));
  // One is for Node alone, and the others give only types.
  const neverBundled = [
    "@lit-labs/ssr-dom-shim",
    "@types/trusted-types",
    "@jitl/quickjs-ffi-types",
    "@codemirror/lint",
  ];
  const both = notices + read(pkg, "notices-code.txt");
  for (const name of packages) {
    const { version, dependencies = {} } = JSON.parse(read(root, "node_modules", name, "package.json"));
    assert.ok(both.includes(`\n${name} ${version} (`), name);
    const licence = readdirSync(join(root, "node_modules", name)).find((file) => /^licen[cs]e/i.test(file));
    assert.ok(both.includes(read(root, "node_modules", name, licence).trim()), name);
    for (const next of Object.keys(dependencies)) if (!neverBundled.includes(next)) packages.add(next);
  }
  assert.ok(packages.has("lit-html") && packages.has("style-mod"));
  assert.doesNotMatch(
    notices,
    /codemirror|quickjs/i,
    "the first script holds neither the editor nor the engine",
  );
});

test("they hold the Apache License once, and the script and the one-file page hold them as plain text", () => {
  assert.equal(notices.split("TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION").length, 2);
  for (const name of ["embed.js", "squarely.html"]) {
    const [, literal] = /"notices":(".*?"),"worker"/.exec(read(pkg, name));
    assert.ok(JSON.parse(literal) === notices, name);
  }
});

test("the second script holds its own, with those of QuickJS", () => {
  const [, literal] = /"notices":(".*?"),"worker"/.exec(read(pkg, "code.js"));
  assert.ok(JSON.parse(literal) === read(pkg, "notices-code.txt"));
  assert.match(literal, /Fabrice Bellard/);
});

test("a package with no licence file gets the standard text of MIT or Apache, or else stops the build", () => {
  const bare = { name: "bare", version: "1.0.0", folder: folderWith() };
  assert.throws(() => noticesOf([{ ...bare, license: "ISC" }]), /bare is under ISC, but/);
  assert.throws(() => noticesOf([{ ...bare, license: "Apache-2.0 AND MIT" }]), /holds no text/);
  assert.throws(() => noticesOf([{ ...bare, license: null }]), /does not state/);
  assert.match(noticesOf([{ ...bare, license: "MIT OR Apache-2.0" }]), /Used under the Apache License/);
  const mit = noticesOf([{ ...bare, license: "MIT", authors: ["Its Author <author@example.invalid>"] }]);
  assert.match(mit, /Copyright \(c\) Its Author\n\nPermission is hereby granted/);
});
