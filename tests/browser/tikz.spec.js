// Exported TikZ figures and Beamer frames, compiled by a real LaTeX.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { LATEX } from "../../scripts/lib/tools.js";
import { lettersOf, pagesOf, squaresIn } from "./paper.js";
import { choose, expect, exported, needs, open, press, save, stillStage, test } from "./playground.js";

needs(LATEX);

const SHELVES = { mode: "watch", algorithm: "recursive-shelf", sides: "0.3, 0.2, 0.1 x 5, 0.05 x 9" };
const BRICKS = { mode: "watch", algorithm: "dynamic-brick", sides: "1, 1/3, 1.5, 0.7" };

/** Sets each figure on a page of a plain article, and gives pdflatex's log. Throws if TeX finds an error. */
function compile(figures) {
  const pages = figures.map((figure, index) => {
    writeFileSync(test.info().outputPath(`${index}.tex`), figure);
    return `\\begin{figure}\\input{${index}}\\end{figure}\\clearpage`;
  });
  return typeset("{article}", pages.join("\n"));
}

const typeset = (kind, body) =>
  pdflatex(`\\documentclass${kind}\\usepackage{tikz}\\begin{document}\n${body}\n\\end{document}`);

function pdflatex(sheet) {
  writeFileSync(test.info().outputPath("sheet.tex"), sheet);
  const options = { cwd: test.info().outputDir, encoding: "utf8" };
  return execFileSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "sheet.tex"], options);
}

test("pdflatex compiles the TikZ at any scale and count, with only the tikz package", async ({ page }) => {
  const scenes = [
    SHELVES,
    BRICKS,
    { ...BRICKS, sides: "" },
    { ...SHELVES, mode: "compare", algorithm: "brick,next-fit-shelf" },
    { ...SHELVES, mode: "compare", algorithm: "brick,next-fit-shelf,hybrid-shelf" },
    { mode: "packer", level: "density", moves: "0,0 1,0 0,1" },
    { ...BRICKS, sides: "1e30, 3e29, 1e-30" },
    { ...BRICKS, sides: "1e-30, 3e-31" },
    { ...SHELVES, sides: "0.6, 0.6" },
    { ...BRICKS, sides: "1 x 4000, 0.3 x 100000" },
    {
      ...SHELVES,
      algorithm: "next-fit-shelf",
      sides: "0.009, 0.004, 0.002, ".repeat(50) + "0.008 x 3800, 0.002 x 9000",
    },
  ];
  const figures = [];
  for (const scene of scenes) {
    await open(page, scene);
    figures.push((await exported(page, "TikZ")).bytes);
  }
  const log = compile(figures);
  expect(log).toContain(`(${scenes.length} pages`);
  expect(log).not.toMatch(/Warning|Overfull/);
});

test("hostile text in a label stays text in TikZ", async ({ page }) => {
  const caption = String.raw`</text><b>&\input{x}%$#^~`;
  await open(page, SHELVES);
  await (await stillStage(page)).evaluate((stage, text) => (stage.dataset.caption = text), caption);
  expect(compile([(await exported(page, "TikZ")).bytes])).toContain("(1 page");
});

test("Beamer overlays add one square each, in place, and a handout shows the last alone", async ({
  page,
}) => {
  const frameOf = (document) => String(document).match(/^\\begin\{frame\}.*^\\end\{frame\}/ms)[0];
  const slidesOf = (kind, documents) => {
    expect(typeset(kind, documents.map(frameOf).join("\n"))).not.toMatch(/Overfull|Font Warning/);
    return pagesOf(readFileSync(test.info().outputPath("sheet.pdf")));
  };
  await open(page, { ...BRICKS, sides: "1, 0.8, 1.5", step: 1 });
  const growing = await exported(page, "Beamer");
  expect(growing.name).toBe("squarely-dynamic-brick-slides.tex");
  expect(pdflatex(growing.bytes)).toContain("(3 pages");
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await press(page, "Copy the frame");
  await expect(page.getByText("Copied.")).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied.replace(/^%.*\n/gm, "").trim()).toBe(frameOf(growing.bytes).replace(/^%.*\n/gm, ""));
  await open(page, { ...SHELVES, mode: "compare", algorithm: "brick,next-fit-shelf", sides: "0.6, 0.6" });
  await page
    .locator("squarely-stage")
    .first()
    .evaluate((stage) => (stage.dataset.caption = String.raw`}\end{frame}%#1`));
  const compared = await exported(page, "Beamer");

  await open(page, { ...BRICKS, sides: "1 x 300, 0.3 x 5000" });
  await press(page, "Export");
  await choose(page, "Beamer");
  expect(String((await save(page)).bytes).match(/\{Step [\d,]+ of 5,300/g)).toHaveLength(40);
  await page.getByLabel("From step").fill("5299");
  const crowded = await save(page);

  const slides = await slidesOf("[aspectratio=169]{beamer}", [growing.bytes, compared.bytes, crowded.bytes]);
  expect(slides.map(({ text }) => text.match(/Step([\d,]+)/)[1])).toEqual([
    "1",
    "2",
    "3",
    "1",
    "2",
    "5,299",
    "5,300",
  ]);
  expect(slides[0].text).toMatch(/^DynamicBrickStep1of3:100\.0%full/);
  expect(slides[1].text).toContain(lettersOf("Side 0.8 needs a brick"));
  const squares = slides.slice(0, 3).map(squaresIn);
  expect(squares.map(({ length }) => length)).toEqual([1, 2, 3]);
  // A square's outline and the container's cover a pixel or two of it.
  const near = (one) => (other) =>
    ["x", "y", "width", "height"].every((name) => Math.abs(one[name] - other[name]) <= 2);
  for (const square of squares.flat()) expect(squares[2].some(near(square))).toBe(true);

  const [handout, ...more] = await slidesOf("[handout]{beamer}", [growing.bytes]);
  expect(more).toEqual([]);
  expect(handout.text).toBe(slides[2].text);
});
