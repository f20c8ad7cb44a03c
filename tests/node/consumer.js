// Scratch projects outside the checkout that use Squarely as other people would.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { root, which } from "../../scripts/lib/shell.js";
import { pkg } from "./core.js";

const scratch = mkdtempSync(join(tmpdir(), "squarely-test-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds `files`, a map from paths to texts. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "folder-"));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

// Stand-ins that fail hide the real tools, which may share a folder with git or Node.
const noRust = folderWith();
for (const name of ["cargo", "rustc", "rustup", "wasm-pack", "wasm-bindgen"]) {
  writeFileSync(join(noRust, name), `#!/bin/sh\necho "${name} was called" >&2\nexit 127\n`, { mode: 0o755 });
}

/** What a program prints. It must succeed, and has no Rust unless `env` gives it a PATH. */
export function output(cwd, program, args, env = {}) {
  const { status, stdout, stderr, error } = spawnSync(which(program) ?? program, args, {
    cwd,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    env: { ...process.env, PATH: `${noRust}${delimiter}${process.env.PATH}`, ...env },
  });
  assert.equal(status, 0, `${program} ${args.join(" ")}\n${error ?? ""}${stdout}${stderr}`);
  return stdout.trim();
}

/** A copy of the files that git holds, with the build under test as its pkg/. */
export function checkoutCopy() {
  const copy = folderWith();
  const deleted = output(root, "git", ["ls-files", "-z", "--deleted"]).split("\0");
  for (const path of output(root, "git", ["ls-files", "-z"]).split("\0")) {
    if (!deleted.includes(path) && !path.startsWith("pkg/")) cpSync(join(root, path), join(copy, path));
  }
  cpSync(pkg, join(copy, "pkg"), { recursive: true });
  return copy;
}

/** A new project that has installed `source`, a tarball or a git URL. */
export function projectWith(source) {
  const project = folderWith({ "package.json": '{ "private": true, "type": "module" }' });
  output(project, "npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source]);
  return project;
}

export function projectFromTarball() {
  const copy = checkoutCopy();
  return projectWith(join(copy, output(copy, "npm", ["pack", "--silent"])));
}

/** Runs `code` as a module of `project`, and returns what it prints. */
export function runModule(project, code) {
  writeFileSync(join(project, "main.js"), code);
  return output(project, process.execPath, ["main.js"]);
}
