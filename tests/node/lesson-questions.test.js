// Every page asks before it explains, replies to every try, and keeps the links and answers of the release.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/lib/shell.js";
import {
  accepts,
  ANSWERS,
  answersTo,
  checkLesson,
  Experiment,
  firstInput,
  Inquiry,
  LESSONS,
  linesOf,
  pageOf,
  solves,
  stopsOf,
} from "./lesson-code.js";

const fixture = (name) => JSON.parse(readFileSync(join(root, "tests/fixtures", name), "utf8"));
/** What each page of the release showed and took, with every value of its control. */
const RELEASED = fixture("lesson-pages-v1.json");

function opened(page, use) {
  const inquiry = new Inquiry(page);
  inquiry.resume(false);
  use(inquiry);
  inquiry.leave();
  return inquiry;
}

const entering = (input) => (inquiry) => (inquiry.enter(input), inquiry.check());

function payAll(inquiry) {
  const { payments } = inquiry;
  while (payments.debts.length) {
    inquiry.check();
    assert.equal(inquiry.explained, false);
    payments.payOne();
  }
  inquiry.check();
}

/** Everything that a reader can try on a page, or a fair sample where the answer is typed. */
function triesOf(page, id) {
  const { kind, rows, settings } = page;
  if (kind === "tap") return [(inquiry) => inquiry.check()];
  if (kind === "pay") return [payAll];
  if (kind === "proof") return [];
  if (kind === "predict") return rows("spot").map(([name]) => entering(name));
  if (kind === "build") {
    const { wrong, right } = page.isExercise ? ANSWERS[id] : answersTo(page);
    return [firstInput(page), wrong, right].map(entering);
  }
  if (kind === "count")
    return [...new Set([...Array(30).keys(), Number(settings.show)])].map(String).map(entering);
  if (kind === "stop") {
    const length = Experiment.briefly(page, "", ({ recording }) => recording.length);
    return Array.from({ length }, (_, index) => (inquiry) => (inquiry.seek(index + 1), inquiry.check()));
  }
  return (settings.slider ? stopsOf(page).map(({ side }) => side) : rows("option").map((row) => row[1])).map(
    entering,
  );
}

test("every lesson file passes its checks, and the lessons are numbered from 1 without a gap", () => {
  const folder = process.env.SQUARELY_LESSONS ?? join(root, "www/lessons");
  const checked = readdirSync(folder)
    .filter((name) => !name.startsWith("."))
    .map((name) => checkLesson(basename(name, ".md"), readFileSync(join(folder, name), "utf8")));
  assert.deepEqual(
    checked.toSorted((a, b) => a.number - b.number).map(({ id, number }) => [id, number]),
    LESSONS.map(({ id }, index) => [id, index + 1]),
  );
});

for (const { id, pages } of LESSONS) {
  test(`lesson ${id} has its own number for each page, and ends in its one exercise`, () => {
    assert.equal(new Set(pages.map(({ step }) => step).filter(Boolean)).size, pages.length);
    assert.deepEqual(
      pages.filter((page) => page.isExercise),
      [pages.at(-1)],
    );
    assert.deepEqual([pageOf(id), pageOf(id, 1), pageOf(id, 99)], [pages[0], pages[0], pages.at(-1)]);
  });

  test(`each page of lesson ${id} explains only after a right try, and says why any other is wrong`, () => {
    for (const page of pages) {
      assert.ok(page.ask[0] && page.why[0], page.heading);
      const outcomes = triesOf(page, id).map((attempt) => opened(page, attempt));
      for (const { reply, explained, input, frame } of outcomes) {
        assert.equal(explained, reply.right);
        assert.ok(
          reply.right || reply.text,
          `${page.heading} says nothing to “${input}” at step ${frame.step}`,
        );
      }
      if (page.kind === "proof") continue;
      const right = outcomes.filter(({ explained }) => explained).length;
      const single = ["tap", "pay", "predict", "count", "build"].includes(page.kind);
      assert.ok(
        single ? right === 1 : right > 0 && right < outcomes.length,
        `${page.heading}: ${right} are right`,
      );
    }
  });

  test(`lesson ${id} is said in lines of at most 35 words, which lose none of its text`, () => {
    const wordsIn = (texts) => texts.join(" ").split(/\s+(?!%)/);
    for (const blocks of pages.flatMap(({ ask, why }) => [ask, why])) {
      const lines = linesOf(blocks).map(({ text }) => text);
      for (const line of lines) assert.ok(wordsIn([line]).length <= 35 && line.split("**").length % 2, line);
      assert.deepEqual(wordsIn(lines), wordsIn(blocks.flatMap(({ text }) => text ?? [])));
    }
  });

  test(`no page of lesson ${id} opens on its answer, and Show me leads to one`, () => {
    for (const page of pages.filter(({ kind }) => !["tap", "pay", "proof"].includes(kind))) {
      assert.equal(opened(page, (it) => it.canCheck && it.check()).explained, false, page.heading);
      assert.ok(opened(page, (it) => (it.giveUp(), it.check())).reply.right, page.heading);
    }
  });
}

test("every link of the release opens the same squares, with its input", () => {
  assert.equal(RELEASED.length, 34);
  for (const { lesson, step, algorithm, sides, first, moves } of RELEASED) {
    const page = pageOf(lesson, step);
    assert.deepEqual(
      [page.step, page.settings.algorithm, page.settings.sides ?? "", firstInput(page)],
      [step, algorithm, sides, first],
    );
    for (const input of moves) assert.ok(accepts(page, input), `${lesson} ${step} ${input}`);
  }
});

test("answers to the released exercises are marked as they were", () => {
  const exercises = RELEASED.filter(({ right }) => right);
  assert.equal(exercises.length, 8);
  for (const { lesson, step, moves, right } of exercises) {
    assert.deepEqual(
      moves.filter((answer) => solves(pageOf(lesson, step), answer)),
      right,
    );
  }
});

test("a field for one number takes a decimal comma, and says so if it gets no number", () => {
  assert.equal(opened(pageOf("adversary", 5), entering("2,5")).frame.square.side.exact, "5/2");
  assert.ok(opened(pageOf("adversary", 101), entering(" 21,0")).explained);
  assert.match(opened(pageOf("adversary", 101), entering("many")).problem, /one number/);
});
