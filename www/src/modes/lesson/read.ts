/** Reads a lesson's Markdown and checks its structure, without the core. check.ts has the checks that need the core. */
import type { MarkedToken, Tokens } from "marked";
import { isMarked, type Block, type Kind, type Lesson, type Page, type Setting } from "./content";
import { fail, inFile } from "./faults";
import { blockTokens } from "./markdown";
import { HEAD_FORMS, PAGE_FORMS, readSettings, splitAt } from "./settings";

type Lined<Token> = Token & { line: number };

/** A heading, with what stands between it and the next one. */
interface Section extends Lined<Tokens.Heading> {
  body: Lined<MarkedToken>[];
  subsections: Section[];
}

/** The settings that make a page of some kind. A page with none of them is of the kind find or stop. */
const KINDS: Record<string, Kind> = {
  target: "build",
  spot: "predict",
  tap: "tap",
  pay: "pay",
  count: "count",
  proof: "proof",
};

const NEEDED: Record<Kind, string[]> = {
  find: ["goal", "show"],
  stop: ["goal", "show"],
  count: ["goal", "show"],
  tap: [],
  pay: [],
  proof: [],
  predict: ["next"],
  build: ["most", "show"],
};

/** Spots are lettered from a to f. */
const MOST_CHOICES = 6;

function withLines<Token extends { raw: string }>(tokens: Token[], firstLine: number): Lined<Token>[] {
  let next = firstLine;
  return tokens.map((token) => {
    const line = next;
    next += token.raw.split("\n").length - 1;
    return { ...token, line };
  });
}

/** The `#` section, whose subsections are the pages. */
function outlineOf(text: string): Section {
  const tokens = withLines(blockTokens(text), 1);
  const open: Section[] = [];
  for (const token of tokens.filter(({ type }) => type !== "space")) {
    const depth = token.type === "heading" ? token.depth : 0;
    if (open.length ? depth === 1 : depth !== 1)
      fail(token.line, "A lesson has one title, such as “# Shelves”, and begins with it.");
    if (token.type !== "heading") {
      open.at(-1)!.body.push(token);
      continue;
    }
    if (!token.text) fail(token.line, "This heading is empty.");
    if (depth > Math.min(open.length + 1, 3))
      fail(token.line, "A heading here must be “##” for a page, or “###” for a section of a page.");
    const section = { ...token, body: [], subsections: [] };
    open[depth - 2]?.subsections.push(section);
    open.splice(depth - 1, Infinity, section);
  }
  return open[0] ?? fail(1, "The file is empty.");
}

/** Splits a section into the settings that open it, and the rest. */
function settingsOf({ body }: Section, forms: typeof PAGE_FORMS): [Setting[], Section["body"]] {
  const [list, ...rest] = body;
  return list?.type === "list" ? [readSettings(withLines(list.items, list.line), forms), rest] : [[], body];
}

function blocksOf(body: Section["body"]): Block[] {
  return body.map((token) =>
    token.type === "paragraph" || token.type === "table" || token.type === "html"
      ? token
      : fail(
          token.line,
          `The text may have paragraphs and tables, but Markdown reads this as “${token.type}”.`,
        ),
  );
}

function kindOf(written: Setting[]): Kind {
  const [first, ...others] = written.filter(({ name }) => name in KINDS);
  const clash = others.find(({ name }) => name !== first!.name);
  if (clash)
    fail(clash.line, `A page asks one question, so “${clash.name}” cannot go with “${first!.name}”.`);
  if (first) return KINDS[first.name]!;
  return written.some(({ name }) => name === "slider" || name === "option") ? "find" : "stop";
}

/** Checks that the page's settings fit together. */
function checkQuestion({ kind, settings, written, line }: Page): void {
  const missing = ["step", "algorithm"].find((name) => !settings[name]);
  if (missing) fail(line, `This page has no “${missing}”.`);
  const needed = NEEDED[kind].find((name) => !settings[name]);
  if (needed) fail(line, `This page is of the kind ${kind}, which needs “${needed}”.`);

  const { slider, option } = settings;
  for (const { name, value, line: at } of written) {
    if (name === "option" && slider) fail(at, "A page has a slider or options, but not both.");
    if (name === "game" && !option) fail(at, "A game needs options, which give its further moves.");
    if ((name === "algorithm" || name === "sides") && value.includes("$") && !slider && !option)
      fail(at, "“$” stands for the value of a slider or an option, and this page has neither.");
  }

  const choices = written.filter(({ name }) => name === "spot");
  if (choices.length > MOST_CHOICES)
    fail(choices[MOST_CHOICES]!.line, `A page may have at most ${MOST_CHOICES} choices.`);
  const right = choices.filter(({ name, parts }) => parts.length < PAGE_FORMS[name]!.length);
  if (choices[0] && right.length !== 1)
    fail(
      (right[1] ?? choices[0]).line,
      "Exactly one choice must be right. Every other says why it is wrong.",
    );
}

function readPage(section: Section, isExercise: boolean): Page {
  const { text: heading, line, subsections } = section;
  const [written, ask] = settingsOf(section, PAGE_FORMS);
  const [why, ...asides] = subsections;
  if (!ask.length) fail(line, "This page has no question. Write it as a paragraph after the settings.");
  if (why?.text !== "Why") fail(why?.line ?? line, "“### Why” must follow the question of every page.");
  const empty = subsections.find(({ body }) => !body.length);
  if (empty) fail(empty.line, `“${empty.text}” has no text.`);

  const settings: Page["settings"] = Object.fromEntries(written.map(({ name, value }) => [name, value]));
  const page: Page = {
    step: Number(settings.step),
    heading,
    line,
    kind: kindOf(written),
    isExercise,
    written,
    settings,
    rows: (name) => written.filter((setting) => setting.name === name).map(({ parts }) => parts),
    list: (name) => (settings[name] ? splitAt(",", settings[name]) : []),
    ask: blocksOf(ask),
    why: blocksOf(why.body),
    asides: asides.map(({ text, body }) => ({ heading: text, paragraphs: blocksOf(body) })),
  };
  checkQuestion(page);
  return page;
}

function checkPages(pages: Page[]): void {
  for (const page of pages) {
    const line = lineOf(page, "step");
    const first = pages.find(({ step }) => step === page.step)!;
    if (first !== page) fail(line, `The page on line ${first.line} has step ${page.step} already.`);
    if (page === pages[0] && page.step !== 1) fail(line, "The first page must have step 1.");
    if (page.isExercise && !isMarked(page))
      fail(
        page.line,
        `The last page is the exercise, so its kind must be predict or build, not ${page.kind}.`,
      );
  }
}

/** The line of a page's setting, or of its heading if it has no such setting. */
export const lineOf = ({ written, line }: Page, name: string): number =>
  written.find((setting) => setting.name === name)?.line ?? line;

function headOf(id: string, outline: Section): Omit<Lesson, "pages"> {
  const [written, [stray]] = settingsOf(outline, HEAD_FORMS);
  if (stray) fail(stray.line, "Only the lesson's settings may stand between its title and its first page.");
  const valueOf = (name: string) =>
    written.find((setting) => setting.name === name)?.value ??
    fail(outline.line, `The list under the title has no “${name}”.`);
  return { id, number: Number(valueOf("number")), title: outline.text, about: valueOf("about") };
}

/** Reads only what stands before the first page, which is enough for a list of lessons. */
export function readHead(id: string, text: string): Omit<Lesson, "pages"> {
  return inFile(id, () => headOf(id, outlineOf(text.split("\n## ", 1)[0]!)));
}

/** Reads the text of the file `id`.md. Throws an error that names the line and the cause of the first fault it finds. */
export function readLesson(id: string, text: string): Lesson {
  return inFile(id, () => {
    const outline = outlineOf(text);
    const head = headOf(id, outline);
    const { subsections, line } = outline;
    if (!subsections.length) fail(line, "This lesson has no page. Each “##” heading starts one.");
    const pages = subsections.map((section) => readPage(section, section === subsections.at(-1)));
    checkPages(pages);
    return { ...head, pages };
  });
}
