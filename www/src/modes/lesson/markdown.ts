/** Markdown as tokens, by the library `marked`. Nothing here makes HTML. */
import type { MarkedToken } from "marked";

// The library builds its patterns when it starts. With `require`, the bundler starts it at its first use, so that
// screens without a lesson do not wait for it.
declare function require(name: "marked"): typeof import("marked");

/** The headings, lists, paragraphs and tables of a text. The words within them are left for `inlineTokens`. */
export function blockTokens(text: string): MarkedToken[] {
  const { getDefaults, Lexer, Tokenizer } = require("marked");
  // Lessons have no underlined headings or quotations, whose patterns take longer to compile than all the others.
  const tokenizer = new Tokenizer();
  tokenizer.lheading = tokenizer.blockquote = () => undefined;
  const source = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  return new Lexer({ ...getDefaults(), tokenizer }).blockTokens(source) as MarkedToken[];
}

export const inlineTokens = (text: string) => require("marked").Lexer.lexInline(text) as MarkedToken[];
