/** Cuts a page's text into the lines that the packer says, one at a time. */
import type { Block } from "./content";

const MOST_WORDS = 35;

export interface Line {
  text: string;
  /** They lie on the board, in place of the picture. */
  tables?: Block[];
}

const wordsIn = (text: string) => text.split(/\s+(?!%)/).length;

const endsInBoldOrQuote = (text: string) => text.split("**").length % 2 === 0 || /“[^”]*$/.test(text);

function sentencesOf(paragraph: string): string[] {
  const sentences: string[] = [];
  for (const piece of paragraph
    .replace(/\s+/g, " ")
    .replace(/([.?!](?:\*\*|”)?) /g, "$1\n")
    .split("\n"))
    sentences.push(endsInBoldOrQuote(sentences.at(-1) ?? "") ? `${sentences.pop()} ${piece}` : piece);
  return sentences;
}

/** Works from the end, so that a question keeps the sentences that lead up to it. */
function cut(paragraph: string): string[] {
  const lines: string[] = [];
  for (const sentence of sentencesOf(paragraph).toReversed()) {
    const fits = lines[0] && wordsIn(`${sentence} ${lines[0]}`) <= MOST_WORDS;
    lines.unshift(fits ? `${sentence} ${lines.shift()}` : sentence);
  }
  return lines;
}

/** `lead` opens the first line. Tables show from the line before the first of them. */
export function linesOf(blocks: Block[], lead = ""): Line[] {
  const tables = blocks.filter(({ type }) => type === "table");
  const textsOf = (some: Block[]) =>
    some.flatMap((block, index) =>
      block.type === "table" ? [] : cut(index ? block.text : lead + block.text),
    );
  const texts = textsOf(blocks);
  const from = tables[0] ? textsOf(blocks.slice(0, blocks.indexOf(tables[0]))).length - 1 : Infinity;
  return (texts.length ? texts : [lead]).map((text, index) => (index < from ? { text } : { text, tables }));
}
