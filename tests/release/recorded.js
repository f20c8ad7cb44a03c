// What each release answered. Later versions must answer the same. A release is named by its commit.
//
// Each file in tests/fixtures/release/COMMIT/ is a list of cases, `{ given, answer }`. The questions were chosen for
// their variety, and every answer was written by that release itself. To add a case, add its `given`, and record again
// from a checkout of that commit in which `npm ci` and `cargo build --examples` have been run:
//
//   SQUARELY_RECORD=CHECKOUT node --test tests/node/release*.test.js
//   SQUARELY_RECORD=CHECKOUT npx playwright test release
//
// That writes only the folder of the checkout's own commit. The wording of messages is not recorded, so it is free to
// improve. tests/core/release.rs holds the crate's public names still, and tests/reader/ the reader's answers.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

/** Oldest first. */
const RELEASES = ["083a7b3", "89f187f"];

/** The checkout of a release while its answers are being recorded, and otherwise undefined. */
export const recordingFrom = process.env.SQUARELY_RECORD;

const recordedCommit =
  recordingFrom && String(execFileSync("git", ["-C", recordingFrom, "rev-parse", "HEAD"]));

const fileOf = (name, release) => new URL(`../fixtures/release/${release}/${name}.json`, import.meta.url);

export const casesOf = (name, release) => JSON.parse(readFileSync(fileOf(name, release), "utf8"));

/** Puts each question of a fixture to `ask`, with the release that answered it, and compares the answers. */
export async function expectRecorded(name, ask) {
  const releases = RELEASES.filter((release) => existsSync(fileOf(name, release)));
  assert.ok(releases.length > 0);
  for (const release of releases.filter((it) => !recordingFrom || recordedCommit.startsWith(it))) {
    const recorded = casesOf(name, release);
    assert.ok(recorded.length > 0);
    const lines = [];
    for (const { given, answer } of recorded) {
      const line = JSON.stringify({ given, answer: await ask(given, release) });
      if (!recordingFrom) assert.deepEqual(JSON.parse(line), { given, answer });
      lines.push(line);
    }
    if (recordingFrom) writeFileSync(fileOf(name, release), `[\n${lines.join(",\n")}\n]\n`);
  }
}

export const digestOf = (text) => createHash("sha256").update(text).digest("hex").slice(0, 16);

/** A run without the wording of its refusals: in full if it is short, and otherwise as counts and a digest. */
export function summary({ format, version, algorithm, container, area, squares }) {
  const places = squares.map(({ side, x, y, region }) =>
    x === undefined ? `${side} refused` : `${side} at ${x},${y}${region ? ` in ${region}` : ""}`,
  );
  const whole = `${format} ${version}, ${algorithm}, container ${container}, area ${area}: ${places.join("; ")}`;
  if (whole.length <= 400) return whole;
  const placed = squares.filter(({ x }) => x !== undefined).length;
  return `${algorithm}, ${placed} of ${squares.length} placed, digest ${digestOf(whole)}`;
}
