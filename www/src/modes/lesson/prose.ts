/** A lesson's text. It builds elements from Markdown's tokens and never parses markup, so raw HTML stays text. */
import { html, type TemplateResult } from "lit";
import type { MarkedToken, Token } from "marked";
import { typeset } from "../../text/typeset";
import { button } from "../../parts/buttons";
import { allLessons } from "./all-lessons";
import type { Block, Lesson } from "./content";
import { inlineTokens } from "./markdown";

/** `typeset` stacks only fractions of whole numbers. */
function mathematics(text: string): unknown[] {
  return text.split(/1\/\(?(2?√2)\)?/).map((part, index) => {
    // prettier-ignore
    if (index % 2) return html`<span class="fraction"><span>1</span><span class="unseen">/</span><span>${part}</span></span>`;
    return typeset(part);
  });
}

/** Bold is the only style. Any other Markdown is shown as it was typed. */
function spans(tokens: Token[]): unknown[] {
  return (tokens as MarkedToken[]).map((token) => {
    if (token.type === "strong") return html`<b>${spans(token.tokens)}</b>`;
    const text = token.type === "escape" ? token.text : token.raw;
    return mathematics(text.replaceAll(" %", "\u202f%"));
  });
}

export function inline(text: string): unknown[] {
  // Markdown would take the stars of two products such as 48*sqrt2 for emphasis.
  return spans(inlineTokens(text.replace(/(\d)\*sqrt/g, "$1√")));
}

export type Visit = (lesson: Lesson) => void;

/** A cell such as "Lesson 5" leads there, if the reader may leave this lesson. */
function tableCell(text: string, visit?: Visit): unknown {
  const lesson = visit && allLessons().find(({ number }) => text === `Lesson ${number}`);
  return lesson ? button(text, () => visit(lesson), true, "quiet") : inline(text);
}

export function paragraph(block: Block, visit?: Visit): TemplateResult {
  if (block.type !== "table") return html`<p class="prose">${inline(block.text)}</p>`;
  return html`<table>
    <thead>
      <tr>
        ${block.header.map(({ text }) => html`<th>${text}</th>`)}
      </tr>
    </thead>
    ${block.rows.map(
      (row) =>
        html`<tr>
          ${row.map((cell) => html`<td>${tableCell(cell.text, visit)}</td>`)}
        </tr>`,
    )}
  </table>`;
}
