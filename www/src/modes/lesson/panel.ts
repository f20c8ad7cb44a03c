/** A page's text, in the order in which it is met: the question, the controls, the reply, and then the explanation. */
import { html, nothing, type TemplateResult } from "lit";
import { fold } from "../../parts/fold";
import type { TermId } from "../../parts/term";
import { bank } from "./bank";
import type { Page } from "./content";
import { buttons, control, guesses, type Actions } from "./controls";
import type { Inquiry } from "./inquiry";
import { inline, paragraph, type Visit } from "./prose";
import { bars, droppedLine, liveLine } from "./readings";

const praise = ({ kind, settings }: Page) =>
  settings.right ?? (kind === "find" || kind === "stop" ? "You found it." : "Right.");

function reply({ page, problem, reply: said }: Inquiry): unknown {
  if (problem) return html`<p class="message">${problem}</p>`;
  // The proof's check speaks for itself.
  if (!said || page.kind === "proof") return nothing;
  const words = said.right ? `**✓ ${praise(page)}**` : `**Not yet.** ${said.text}`;
  return html`<div class="message ${said.right ? "note" : ""}"><p class="prose">${inline(words)}</p></div>`;
}

/** `success` follows the explanation. With `visit`, the explanation may link to other lessons. */
export function questionAndAnswer(
  inquiry: Inquiry,
  actions: Actions,
  success: unknown,
  visit?: Visit,
): TemplateResult {
  const { page, explained } = inquiry;
  const { ask, why, asides, settings } = page;
  const seen = new Set<TermId>();
  // After a guess the ledger is part of the explanation, or a phone would scroll it out of view.
  const ledgerFollows = explained && page.kind === "guess";
  const explanation = () =>
    html`<div class="why stack" tabindex="-1">
      ${ledgerFollows ? bank(inquiry) : nothing} ${why.map((block) => paragraph(block, seen, "", visit))}
      ${asides.map(({ heading, paragraphs }) => fold(heading, () => paragraphs.map((block) => paragraph(block, new Set()))))}
      ${success}
    </div>`;
  return html`<h2>${page.isExercise ? "Exercise: " : ""}${inline(page.heading)}</h2>
    ${ask.map((block, index) => paragraph(block, seen, index === ask.length - 1 ? "question" : ""))}
    <div class="try">
      ${control(inquiry, actions)} ${liveLine(inquiry)} ${droppedLine(inquiry)}
      ${ledgerFollows ? nothing : bank(inquiry)} ${bars(inquiry)} ${guesses(inquiry, actions)}
      ${buttons(inquiry, actions)}
    </div>
    <div class="reply" role="status">${reply(inquiry)}</div>
    ${explained ? explanation() : nothing}
    ${settings.hint && !explained ? fold("Hint", () => html`<p class="prose">${inline(settings.hint!, new Set())}</p>`) : nothing}`;
}
