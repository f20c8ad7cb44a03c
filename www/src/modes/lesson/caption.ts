/** A lesson's page on paper. The explanation is there once the reader has earned it, so an untouched page is a worksheet. */
import { html } from "lit";
import type { Caption } from "../../model/caption";
import { meter } from "../../screen/meter";
import type { Lesson, Page } from "./content";
import type { Inquiry } from "./inquiry";
import { inline, paragraph } from "./prose";
import { readingOf } from "./readings";
import { letter } from "./spots";

/** What there is to choose from, lettered as the spots in the picture are. */
function choices({ rows }: Page): unknown[] {
  return rows("spot").map(
    ([name = ""], index) => html`<p class="prose">(${letter(index)}) ${inline(name)}</p>`,
  );
}

export function captionOf(lesson: Lesson, inquiry: Inquiry, pictureOnly: boolean): Caption {
  const { page, explained } = inquiry;
  const title = inline(`${lesson.title}: ${page.heading}`);
  if (pictureOnly) return { title };
  const written = (blocks: Page["ask"]) => blocks.map((block) => paragraph(block));
  const reading = readingOf(inquiry);
  // The page's own meter stands for the gauge, which could give an answer away.
  return {
    title,
    text: [written(page.ask), choices(page), explained ? written(page.why) : []],
    gauge: [reading && meter(reading)],
  };
}
