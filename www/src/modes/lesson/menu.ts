/** What waits in the header and the menu: the place in the course, the lists of lessons and pages, and further reading. */
import { html, nothing, type TemplateResult } from "lit";
import type { Host } from "../../model/host";
import { button } from "../../parts/buttons";
import { fold } from "../../parts/fold";
import { openGlossary } from "../../parts/glossary-dialog";
import { explained } from "../../parts/term";
import { allLessons } from "./all-lessons";
import { hiddenOn, type Lesson, type Page } from "./content";
import { solvedLessons } from "./course";
import type { Inquiry } from "./inquiry";
import { paragraph } from "./prose";

export function headingOf(lesson: Lesson, page: Page): TemplateResult {
  const path = lesson.pages.filter(({ settings }) => !settings.extra);
  const place = page.settings.extra ? "extra" : `${path.indexOf(page) + 1} of ${path.length}`;
  return html`<span>${page.heading}</span>
    <small>Lesson ${lesson.number}${solvedLessons().has(lesson) ? " ✓" : ""} · ${place}</small>`;
}

/** The packer's own account of a step uses words that the lesson may not have reached, so it is folded away. */
function details({ page, frame, experiment: { recording } }: Inquiry, host: Host): TemplateResult {
  const watch = () =>
    void host.go({
      mode: "watch",
      algorithm: recording.algorithm.id,
      sides: recording.timeline.sides(),
      step: frame.step,
    });
  return html`<p class="prose">${explained(frame.sentence)}</p>
    ${page.isExercise ? nothing : html`<div>${button("Edit these squares in Watch", watch)}</div>`}
    <squarely-table .count=${frame.step} .inspect=${recording.inspect}></squarely-table>`;
}

export function menuOf(lesson: Lesson, inquiry: Inquiry, host: Host): TemplateResult {
  const { page, played } = inquiry;
  const entry = (label: string, isCurrent: boolean, { id }: Lesson, step: number) =>
    html`<button aria-current=${isCurrent} @click=${() => void host.go({ mode: "lesson", lesson: id, step })}>
      ${label}
    </button>`;
  const kindOf = ({ isExercise, settings }: Page) =>
    isExercise ? "Exercise: " : settings.extra ? "Extra: " : "";
  const tick = (each: Lesson) => (solvedLessons().has(each) ? " ✓" : "");
  const listed = !played && !hiddenOn(page, false).has("list");
  return html`<h3 class="label">${lesson.title}</h3>
    <div class="choices" role="group" aria-label="Pages">
      ${lesson.pages.map((each) => entry(kindOf(each) + each.heading, each === page, lesson, each.step))}
    </div>
    ${page.asides.map(({ heading, paragraphs }) => fold(heading, () => paragraphs.map((block) => paragraph(block))))}
    ${listed ? html`<div class="full-only">${fold("List the squares", () => details(inquiry, host))}</div>` : nothing}
    <div>
      <button @click=${({ target }: Event) => openGlossary(target as Element, nothing)}>Glossary</button>
    </div>
    <h3 class="label full-only">Lessons</h3>
    <div class="choices full-only" role="group" aria-label="Lessons">
      ${allLessons().map((each) => entry(`${each.number}. ${each.title}${tick(each)}`, each === lesson, each, 1))}
    </div>`;
}
