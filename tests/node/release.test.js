// The library and the examples answer as each release did. tests/release/recorded.js says how that was recorded.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/lib/shell.js";
import { casesOf, expectRecorded, recordingFrom, summary } from "../release/recorded.js";

if (recordingFrom) process.env.SQUARELY_PKG = join(recordingFrom, "pkg");
const { core } = await import("./core.js");

/** Both releases had wrong rules under this id. Their positions live on under another. */
const idToday = (id) => (id === "recursive-shelf" && !recordingFrom ? "recursive-shelf-first-repair" : id);

/** A sequence too long to spell out is given as a recipe, in whole numbers so that every platform draws alike. */
function sidesOf({ sides, harmonic, drawn }) {
  if (harmonic) return Array.from({ length: harmonic }, (_, n) => `1/${n + 2}`).join();
  if (!drawn) return sides;
  let state = drawn.seed;
  const next = (end) => (state = (state * 48271) % 2147483647) % end;
  return Array.from({ length: drawn.count }, () => `${1 + next(1 + next(drawn.most))}/${drawn.over}`).join();
}

test("the released algorithms keep their ids, kinds and guarantees", () =>
  expectRecorded("algorithms", (id) => {
    const { container, online, guarantee } = core.algorithms().find((algorithm) => algorithm.id === id);
    return { container, online, guarantee };
  }));

test("every released algorithm puts every square where it did", () =>
  expectRecorded("positions", (given, release) =>
    (given.algorithms ?? casesOf("algorithms", release).map((known) => known.given)).map((id) =>
      summary({ ...core.pack(idToday(id), sidesOf(given), { container: given.container }), algorithm: id }),
    ),
  ));

test("a Packer takes text, numbers and arrays as it did", () =>
  expectRecorded("packer", ({ algorithm, container, one, many }) => {
    const packer = new core.Packer(idToday(algorithm), { container });
    const fitted = one.map((side) => "x" in packer.push(side));
    const placed = packer.pushAll(Float64Array.from(many));
    const answer = { fitted, placed, run: summary({ ...packer.run(), algorithm }) };
    packer.free();
    return answer;
  }));

test("both adversaries send the same squares to the same players", () =>
  expectRecorded("adversaries", ({ goal, moves, algorithm }) => {
    const adversary = new core.Adversary(goal);
    const packer = algorithm && new core.Packer(algorithm);
    const script = moves?.split(" ").map((move) => move.split(","));
    const sent = [];
    for (let side; (side = adversary.next()) && (packer || script.length > 0);) {
      sent.push(side);
      const square = packer && packer.push(side);
      adversary.place(...(square ? [square.x, square.y] : script.shift()));
    }
    return { sent: sent.join(" "), next: adversary.next() ?? null, run: summary(adversary.run()) };
  }));

function levelById(id) {
  for (let index = 0, level; (level = core.levelAt(index)); index++) if (level.id === id) return level;
  assert.fail(`The level ${id} is gone.`);
}

test("the levels keep their ids and limits, and stored games their stars", () =>
  expectRecorded("levels", ({ id, games }) => {
    const { algorithm, goal, opening, squares, smallest, largest, order, stars } = levelById(id);
    const results = games.map((moves) => core.judgeLevel(id, moves)).map((it) => [it.stars, it.score?.exact]);
    return { algorithm, goal, opening, squares, smallest, largest, order, stars, results };
  }));

test("each deal of Beat a rival has the same squares, and a stored game the same stars", () =>
  expectRecorded("games", ({ level, rival = "", seed = 0, moves }) => {
    const game = new core.Game(level, rival, seed, moves);
    const { ending, rival: theirs } = game.view();
    game.free();
    return { sides: theirs?.sides.join(" "), stars: ending.stars, score: ending.score.exact };
  }));

/** The path of each built example, by its name. */
function examples() {
  if (recordingFrom) return (name) => join(recordingFrom, "target", "debug", "examples", name);
  const options = { cwd: root, encoding: "utf8", maxBuffer: 2 ** 28 };
  const log = execFileSync("cargo", ["build", "-q", "--examples", "--message-format=json"], options);
  const messages = log.trim().split("\n").map(JSON.parse);
  return (name) => messages.find(({ executable, target }) => executable && target.name === name).executable;
}

/** What each example prints, without the time that it took and the wording of its help. */
const ESSENCE = {
  pack: (output) => output && summary(JSON.parse(output)),
  read_sides: (output) => output.trim(),
  prove: (output, only) => only.filter((word) => output.includes(word)),
  search: (output, only) =>
    only?.filter((word) => output.includes(word)) ?? output.replace(/ in [\d.]+\S*s$/gm, "").trim(),
};

test("the examples take the same arguments and flags", () => {
  const pathOf = examples();
  return expectRecorded("examples", ({ command: [name, ...flags], mentions }) => {
    const { status, stdout, stderr } = spawnSync(pathOf(name), flags, { cwd: root, encoding: "utf8" });
    if (status !== 0) assert.notEqual(stderr, "", "a failure must be explained");
    return { status, output: ESSENCE[name](stdout, mentions) };
  });
});
