// The story and the puzzles, played without a page. tests/story.rs checks the mathematics that they show.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { core } from "./core.js";
import { pageCode } from "./page-code.js";

const page = await pageCode(
  "story/progress",
  "story/script",
  "story/puzzles",
  "story/acts/hands",
  "assignments/catalogue",
  "assignments/merge",
  "model/work",
);
const stored = JSON.parse(readFileSync(new URL("../fixtures/story-progress-v1.json", import.meta.url)));

/** The view once its work is done. */
function settled(act, moves, pulled) {
  for (let view; (view = act(moves, pulled)); view.work.step()) if (!view.work) return view;
}

/** The views after these moves, one for each place of a handle, and every move that they offer. */
function look(act, moves) {
  const first = act(moves);
  const notches = first.control?.notches ?? [undefined];
  const views = [first, ...notches.map((notch, index) => settled(act, moves, notch && index))];
  const offered = views.flatMap(({ board, control, actions = [], auto }) => [
    ...(board.places ?? []).map(({ move }) => move),
    ...(control?.cards ?? []).filter(({ sent }) => !sent).map(({ side }) => side),
    ...actions.filter(({ disabled }) => !disabled).map(({ move }) => move),
    ...[board.grab, auto].filter(Boolean),
  ]);
  return { views, offered: [...new Set(offered)] };
}

function expectCalm({ line, meter, control, actions = [], board }, name) {
  const text = [line, meter?.text, meter?.goal?.text, ...actions.map(({ label }) => label)].join(" ");
  assert.doesNotMatch(text + JSON.stringify(board), /undefined|NaN|null|\{[a-z]+\}/, name);
  assert.ok(text.match(/\p{L}[\p{L}’]*/gu).length <= 35, `${name}: ${text}`);
  // The menu's button is the eighth.
  assert.ok((control?.cards?.length ?? Number(!!control)) + actions.length <= 7, name);
}

for (const { id, act } of page.CHAPTERS.flatMap(({ scenes }) => scenes)) {
  test(`a visitor who taps at random finishes the scene ${id}, and every screen on the way is calm`, () => {
    let state = 20;
    const pick = (all) => all[Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * all.length)];
    for (let game = 0; game < (id.endsWith("table") ? 1 : 4); game++) {
      const moves = [];
      for (;;) {
        const { views, offered } = look(act(), moves);
        for (const view of views) expectCalm(view, `${id} after ${moves}`);
        if (views[0].done) break;
        assert.ok(offered.length > 0 && moves.length < 600, `${id} is stuck after ${moves}`);
        moves.push(pick(offered));
      }
    }
    assert.throws(() => act()(["nonsense"]));
  });
}

test("each table's scene is won at the highest aim that settles", () => {
  for (const id of ["toy-table", "real-table"]) {
    const act = page.findAmong(page.SCENES, id, "scene").act();
    const views = act([]).control.notches.map((_, index) => settled(act, [], index));
    const highest = views.findLastIndex(({ board }) => board.needs === "settled");
    assert.ok(highest < views.length - 1);
    assert.deepEqual(
      views.map(({ actions }) => !actions[0].disabled),
      views.map((_, index) => index === highest),
    );
  }
});

test("the price that is worked out is the next need less the gain", () => {
  const act = page.findAmong(page.SCENES, "one-price", "scene").act();
  const [need, gain, price] = act(["on"]).line.match(/\d+/g).map(Number);
  assert.equal(need - gain, price);
});

test("every try at a puzzle is calm, and its solution wins", () => {
  for (const { problem, title } of [...page.chosenPuzzles(), page.dealtPuzzle(20270131)]) {
    const [win, lose] = ["moves", "kindest"].map((name) =>
      core
        .bestPlay(problem)
        [name].split(", ")
        .flatMap((run) => Array(Number(run.split(" x ")[1] ?? 1)).fill(run[0])),
    );
    const won = win.slice(0, core.judgeLevel(problem, win.join()).sent);
    const moves = [];
    for (const stars of [3, 2, 1, 0]) {
      for (const each of [moves, [...moves, ...lose], [...moves, ...won]])
        expectCalm(page.hand(problem)(each), title);
      assert.equal(page.starsOnTry(page.winningTry(problem, [...moves, ...won])), stars, title);
      moves.push(...lose, "again");
    }
  }
});

test("stored chapters and puzzles of version 1 count in full", () => {
  for (const { id } of page.CHAPTERS)
    assert.equal(page.findTask(`story.${id}`).judge(stored.lessons[`story-${id}`]).result, "Finished", id);
  assert.equal(page.resumePoint(page.workIn(stored)).id, "gap");
  const stars = Object.entries(stored.levels).map(
    ([id, moves]) => page.taskAt("levels", id).judge(moves).stars,
  );
  assert.deepEqual(stars, [2, 3]);
});

test("a chapter is not done by its last scene, and a merge keeps the further one", () => {
  const work = page.workIn({ lessons: { "story-bricks": "proof on on on on on" } });
  assert.deepEqual(page.findTask("story.bricks").judge(work.lessons["story-bricks"]), {
    stars: 0,
    result: "1 of 6 scenes",
  });
  page.mergeWork(work, page.workIn(stored));
  assert.equal(work.lessons["story-bricks"], stored.lessons["story-bricks"]);
});
