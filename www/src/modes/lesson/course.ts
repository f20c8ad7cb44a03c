/** Where the reader is in the course, and the marks of success: a lesson done, and all of them. */
import { html, nothing, type TemplateResult } from "lit";
import type { Host } from "../../model/host";
import type { Work } from "../../model/work";
import { ownWork } from "../../storage/owner";
import { button } from "../../parts/buttons";
import { valueOf } from "../../parts/part";
import { allLessons, findLesson } from "./all-lessons";
import type { Lesson, Page } from "./content";
import { solves } from "./experiment";

let judged: { answers: string; solved: Set<Lesson> } | undefined;

/** They are judged again only when the stored answers have changed. */
export function solvedLessons(): Set<Lesson> {
  const { lessons } = ownWork();
  const answers = JSON.stringify(lessons);
  if (judged?.answers !== answers)
    judged = {
      answers,
      solved: new Set(
        allLessons().filter(
          (lesson) => lessons[lesson.id] && solves(lesson.pages.at(-1)!, lessons[lesson.id]),
        ),
      ),
    };
  return judged.solved;
}

/** Keeps an answer to a lesson's exercise. A wrong one never replaces a right one. */
export function keepAnswer(work: Work, { id, pages }: Lesson, answer: string): void {
  const exercise = pages.at(-1)!;
  if (solves(exercise, answer) || !solves(exercise, work.lessons[id])) work.lessons[id] = answer;
}

export function lessonList(
  current: Lesson,
  solved: Set<Lesson>,
  visit: (lesson: Lesson) => void,
): TemplateResult {
  return html`<select
    class="full-only"
    aria-label="Lesson"
    @change=${(event: Event) => visit(findLesson(valueOf(event)))}
  >
    ${allLessons().map(
      (lesson) =>
        html`<option value=${lesson.id} .selected=${lesson === current}>
          ${lesson.number}. ${lesson.title}${solved.has(lesson) ? " ✓" : ""}
        </option>`,
    )}
  </select>`;
}

/** More marks than this would be too small to tap on a phone. */
const MOST_MARKS = 9;

/** A small square for each page of the lesson, filled once its question is done. A long lesson gets a menu. */
export function pageMarks(
  lesson: Lesson,
  current: Page,
  isDone: (page: Page) => boolean,
  visit: (page: Page) => void,
): TemplateResult {
  const { pages } = lesson;
  if (pages.length > MOST_MARKS)
    return html`<select aria-label="Page" @change=${(event: Event) => visit(pages[Number(valueOf(event))]!)}>
      ${pages.map(
        (page, index) =>
          html`<option value=${index} .selected=${page === current}>
            ${index + 1} of ${pages.length}: ${page.heading}${isDone(page) ? " ✓" : ""}
          </option>`,
      )}
    </select>`;
  const mark = (page: Page, index: number) => {
    const name = `Page ${index + 1}: ${page.heading}`;
    // Back and Next reach every page, so the keyboard need not stop at each of these.
    return html`<button
      class=${isDone(page) ? "done" : ""}
      title=${name}
      aria-label=${name}
      aria-current=${page === current}
      tabindex="-1"
      @click=${() => visit(page)}
    ></button>`;
  };
  return html`<div class="pages" role="group" aria-label="Pages">${pages.map(mark)}</div>`;
}

/** Shown under a solved exercise. An embed that keeps to one lesson, or an assignment, says nothing of the others. */
export function success(
  lesson: Lesson,
  solved: Set<Lesson>,
  host: Host,
  visit: (lesson: Lesson) => void,
): TemplateResult {
  const left = allLessons().filter((each) => !solved.has(each));
  const whole = host.scene.controls === "full" && !host.scene.assignment;
  const finished = whole && !left.length;
  const tiles = allLessons().map(
    (each, index) =>
      html`<i
        class="${solved.has(each) ? "done" : ""} ${each === lesson || finished ? "new" : ""}"
        .style=${`--turn:${finished ? index : 0}`}
        >${solved.has(each) ? "✓" : each.number}</i
      >`,
  );
  const onwards = finished
    ? html`<p class="prose">Nobody knows the best promise yet. Now try to beat these packers yourself.</p>
        <div class="row wrap">
          ${button("Play the levels", () => void host.go({ mode: "adversary" }), true, "primary")}
          ${button("Face the adversary", () => void host.go({ mode: "packer", level: "density" }))}
        </div>`
    : html`<p>You have done ${solved.size} of ${allLessons().length} lessons.</p>
        ${lesson === allLessons().at(-1) && left[0] ? html`<div>${button(`Go to lesson ${left[0].number}`, () => visit(left[0]!))}</div>` : nothing}`;
  return html`<div class="success stack">
    <h3>${finished ? "You have finished the course!" : `Lesson ${lesson.number} is done!`}</h3>
    ${
      whole
        ? html`<div class="tiles" aria-hidden="true">${tiles}</div>
            ${onwards}`
        : nothing
    }
  </div>`;
}
