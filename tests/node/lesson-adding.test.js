// A further lesson is one new file: here, the example of docs/writing-lessons.md in a copy of www/lessons/.
import assert from "node:assert/strict";
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/lib/shell.js";
import { folderWith, output } from "./consumer.js";
import { EXAMPLE } from "./lesson-example.js";
import { pageCode } from "./page-code.js";

const folder = folderWith();
cpSync(join(root, "www/lessons"), folder, { recursive: true });
const number = readdirSync(folder).filter((name) => name.endsWith(".md")).length + 1;
const table = `| See |\n| --- |\n| Lesson ${number} |\n| Lesson ${number + 1} |\n`;
writeFileSync(join(folder, "added.md"), `${EXAMPLE.replace(/number: \d+/, `number: ${number}`)}\n${table}`);
process.env.SQUARELY_LESSONS = folder;

const { allLessons, findLesson, findTask, paragraph } = await pageCode(
  "modes/lesson/all-lessons",
  "modes/lesson/prose",
  "assignments/catalogue",
);

test("the new lesson comes last, and is found by its id and its number", () => {
  const added = allLessons().at(-1);
  assert.deepEqual(
    [added.title, findLesson("added"), findLesson(`${number}`)],
    ["Two squares", added, added],
  );
});

test("a teacher can set it, and its answers are marked", () => {
  const { label, brief, judge } = findTask("lesson.added");
  assert.equal(label, `Lesson ${number}`);
  assert.equal(brief, "How two squares can defeat the algorithm Brick. 2 short pages.");
  assert.deepEqual([judge("0.26, 0.65").stars, judge("0.2, 0.6").stars], [1, 0]);
});

test("a table cell leads to it, and one that names no lesson stays text", () => {
  const visited = [];
  const block = findLesson("added").pages.at(-1).why.at(-1);
  const handlersIn = (value) =>
    typeof value === "function"
      ? [value]
      : (value?.strings ? value.values : Array.isArray(value) ? value : []).flatMap(handlersIn);
  for (const click of handlersIn(paragraph(block, ({ id }) => visited.push(id)))) click();
  assert.deepEqual(visited, ["added"]);
});

test("the lessons' own tests take it in, and pass", () => {
  const files = ["tests/node/lesson-questions.test.js", "tests/node/lessons.test.js"];
  // Node would otherwise take this run for a part of the one that started it, and report nothing.
  const env = { NODE_TEST_CONTEXT: undefined };
  const report = output(root, process.execPath, ["--test", "--test-reporter=tap", ...files], env);
  assert.equal(report.match(/^\s*ok .*lesson added/gm).length, 5);
});
