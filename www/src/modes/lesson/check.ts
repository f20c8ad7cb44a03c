/** The checks of a lesson that need the core. They pack every page's run, so the page itself never makes them. */
import { approxAmount, findAlgorithm, sideValue, sliderHolds, type Measure, type Timeline } from "../../core";
import { causeOf } from "../../parts/message";
import type { Lesson, Page, Setting } from "./content";
import { Experiment } from "./experiment";
import { atLine, fail, inFile } from "./faults";
import { accepts, firstInput, stopsOf } from "./inputs";
import { play } from "./played";
import { lineOf, readLesson } from "./read";
import { PAGE_FORMS } from "./settings";

function checkMeasure(timeline: Timeline, name: string): void {
  try {
    timeline.measure(timeline.length, name as Measure);
  } catch (error) {
    // Only the core knows the measures, and it lists them in its refusal.
    const [, known] = /expected one of (.*)/.exec(causeOf(error)) ?? [];
    throw known
      ? new Error(`There is no measure “${name}”. Choose from ${known.replaceAll("`", "")}.`)
      : error;
  }
}

/** Has the core read each part of a setting that is a number, a region, a measure or a condition. */
function checkParts({ name, parts }: Setting, { page, recording: { timeline } }: Experiment): void {
  const measure = (text: string) => checkMeasure(timeline, text);
  parts.forEach((text, index) => {
    switch (PAGE_FORMS[name]![index]) {
      case "x":
      case "y":
        return approxAmount(text);
      case "side":
      case "width":
      case "height":
      case "value of a full bar?":
        return sideValue(text);
      case "count":
        if (Number(text) > timeline.length) throw new Error(`The run has only ${timeline.length} squares.`);
        return;
      case "regions":
        for (const start of page.list(name))
          if (!timeline.regions().some((region) => region.name.startsWith(start)))
            throw new Error(`This run has no region whose name begins with “${start}”.`);
        return;
      case "measure":
        return measure(text);
      case "measure or number":
        return /^\d/.test(text) ? approxAmount(text) : measure(text);
      case "sentence":
        return Array.from(text.matchAll(/\{(.*?)\}/g), ([, inBraces]) => measure(inBraces!));
      case "condition":
        for (const [measured, , bound] of text.split(" and ").map((each) => each.split(" "))) {
          measure(measured!);
          if (bound !== "$" || page.kind !== "count") approxAmount(bound!);
        }
    }
  });
}

/** Checks that the page can draw its run for everything that its slider or options offer. */
function checkRuns(page: Page): void {
  const { algorithm = "", game } = page.settings;
  const first = firstInput(page);
  const options = page.written.filter(({ name }) => name === "option");
  const pack = (input: string) => Experiment.briefly(page, input, () => {});

  if (algorithm === "$" && options.length)
    for (const { parts, line } of options) atLine(line, () => findAlgorithm(parts[1]!));
  else atLine(lineOf(page, "algorithm"), () => findAlgorithm(algorithm));
  const [, above, upTo, value] = page.rows("slider")[0] ?? [];
  if (above)
    atLine(lineOf(page, "slider"), () => {
      if (!sliderHolds(above, upTo!, value!))
        throw new Error(`The first value must be a side above ${above} and up to ${upTo}.`);
      stopsOf(page);
    });
  // A build page adds the reader's sides to its own, so its own are tried alone first.
  atLine(lineOf(page, "sides"), () => pack(page.kind === "build" ? "" : first));
  atLine(lineOf(page, "start"), () => pack(first));
  if (game) atLine(lineOf(page, "game"), () => play(game));
  for (const { parts, line } of options)
    atLine(line, () => (game ? play(`${game} ${parts[1]}`) : pack(parts[1]!)));
}

/** Whether an input answers the question. On a page of the kind stop, the input is a step. */
function isRight(page: Page, input: string): boolean {
  return Experiment.briefly(page, input, (experiment) => {
    if (page.kind === "build" || page.kind === "predict") return experiment.mark().right;
    if (page.kind !== "stop") return experiment.judge().right;
    return Number(input) <= experiment.recording.length && experiment.judge(Number(input)).right;
  });
}

/** Checks that the answers which the file calls right and wrong are so. */
function checkAnswers(page: Page): void {
  const { kind, written } = page;
  for (const { name, value, parts, line } of written) {
    if (name === "spot") {
      const lands = atLine(line, () => isRight(page, parts[0]!));
      if (lands && parts[3]) fail(line, "The square lands here, but this line says why it does not.");
      if (!lands && !parts[3]) fail(line, "The square does not land here.");
    }
    if (name !== "show") continue;
    if (kind === "stop" ? !/^\d+$/.test(value) : !accepts(page, value))
      fail(line, `The reader cannot choose “${value}” on this page.`);
    if (kind !== "tap" && kind !== "proof" && !atLine(line, () => isRight(page, value)))
      fail(line, `“${value}” is not a right answer to this page's question.`);
  }
}

/** `readLesson`, with the checks that need the core, which must have been started. Its errors have the same form. */
export function checkLesson(id: string, text: string): Lesson {
  const lesson = readLesson(id, text);
  inFile(id, () => {
    for (const page of lesson.pages) {
      checkRuns(page);
      Experiment.briefly(page, firstInput(page), (experiment) => {
        for (const setting of page.written) atLine(setting.line, () => checkParts(setting, experiment));
      });
      checkAnswers(page);
    }
  });
  return lesson;
}
