// `npm start`, in a copy of the checkout where nothing is installed.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { get } from "node:http";
import { basename, join } from "node:path";
import { test } from "node:test";
import { checkoutCopy, folderWith } from "./consumer.js";

const copy = checkoutCopy();

async function start(context, port = "0") {
  const server = spawn(process.execPath, ["scripts/start.js"], {
    cwd: copy,
    env: { ...process.env, PORT: port },
    stdio: ["ignore", "pipe", "inherit"],
  });
  context.after(() => server.kill());
  const [line] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  return new URL(/http:\/\/127\.0\.0\.1:\d+\S*/.exec(line)[0]);
}

/** Unlike fetch, this sends the path and the Host header just as they are. */
async function statusOf({ hostname, port }, path, headers) {
  const [response] = await once(get({ hostname, port, path, headers }), "response");
  response.resume();
  return response.statusCode;
}

test("it prints an address that serves the page and its script", async (context) => {
  const address = await start(context);
  for (const path of [address, "/", "/www"]) {
    const page = await fetch(new URL(path, address));
    assert.equal(page.url, address.href);
    assert.match(await page.text(), /<squarely-playground/);
  }
  const script = await fetch(new URL("../pkg/embed.js", address), { method: "HEAD" });
  assert.match(script.headers.get("content-type"), /^text\/javascript/);
});

test("it takes another port when its own is in use", async (context) => {
  const first = await start(context);
  const second = await start(context, first.port);
  assert.notEqual(second.port, first.port);
  assert.equal(await statusOf(second, "/www/"), 200);
});

test("it serves nothing hidden, nothing outside the checkout, and no other host name", async (context) => {
  const address = await start(context);
  const outside = folderWith({ "note.txt": "private" });
  symlinkSync(outside, join(copy, "link"));
  const beside = `${basename(outside)}/note.txt`;
  for (const path of [
    `/../${beside}`,
    `/..%2f${beside}`,
    "/link/note.txt",
    "/.gitignore",
    "/%",
    "/%00",
    "/none",
  ]) {
    assert.equal(await statusOf(address, path), 404, path);
  }
  assert.equal(await statusOf(address, "/www/", { host: "example.invalid" }), 403);
  assert.equal(await statusOf(address, "/www/"), 200);
});

test("a bad PORT gets a message", () => {
  const env = { ...process.env, PORT: "eighty" };
  const { status, stderr } = spawnSync(process.execPath, ["scripts/start.js"], { cwd: copy, env });
  assert.equal(status, 1);
  assert.match(String(stderr), /PORT must be a number .* not "eighty"/);
});
