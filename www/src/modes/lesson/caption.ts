/** A lesson's page on paper. The explanation is there once the reader has earned it, so an untouched page is a worksheet. */
import { html } from "lit";
import type { Caption } from "../../model/caption";
import { bank } from "./bank";
import type { Lesson, Page } from "./content";
import type { Inquiry } from "./inquiry";
import { inline, paragraph } from "./prose";
import { bars, liveLine } from "./readings";
import { letter } from "./spots";

/** What there is to choose from, lettered as the spots in the picture are. */
function choices({ rows }: Page): unknown[] {
  const all = [...rows("spot"), ...rows("guess")];
  return all.map(([name = ""], index) => html`<p class="prose">(${letter(index)}) ${inline(name)}</p>`);
}

export function captionOf(lesson: Lesson, inquiry: Inquiry, pictureOnly: boolean): Caption {
  const { page, explained } = inquiry;
  const title = inline(`${lesson.title}: ${page.heading}`);
  if (pictureOnly) return { title };
  const question = page.ask.map((block, index) =>
    paragraph(block, new Set(), index === page.ask.length - 1 ? "question" : ""),
  );
  const why = explained ? page.why.map((block) => paragraph(block, new Set())) : [];
  // The page's own readings stand for the gauge, which could give an answer away.
  return {
    title,
    text: [question, choices(page), why],
    gauge: [liveLine(inquiry), bank(inquiry), bars(inquiry)],
  };
}
