import { html, nothing } from "lit";
import { hasCodeScript } from "../../code-script";
import type { Scene } from "../../model/scene";
import { button } from "../../parts/buttons";
import { define } from "../../parts/part";
import type { Pin } from "../../screen/drawing";
import { ownWork, updateWork } from "../../storage/owner";
import {
  ALL_CHAPTERS,
  chapterOf,
  findAmong,
  isKept,
  keepScene,
  ownBoard,
  pinsAt,
  resumePoint,
  SCENES,
} from "../../story/progress";
import { CHAPTERS, ENDING, PROOF, type Chapter, type StoryScene } from "../../story/script";
import type { View } from "../../story/acts/view";
import { wayBack } from "../game";
import { PlayingMode } from "./playing";
import css from "./story.css";

/** The story. In its scene, `lesson` names a chapter and `level` a scene. */
export class StoryMode extends PlayingMode {
  private shown = SCENES[0]!;
  /** The chapter that the scene named, if it did. Without the header, the story then ends with that chapter. */
  private chapter?: Chapter;
  /** Only a scene was named. Without the header, the story then ends with that scene. */
  private isAlone = false;
  /** The first moves came with a link, so finishing the scene is not the visitor's own work. */
  private borrowed = false;

  open({ lesson, level, sides, moves, controls }: Scene): void {
    try {
      const chapter = lesson ? findAmong(ALL_CHAPTERS, lesson, "chapter") : undefined;
      let named = level ? findAmong(SCENES, level, "scene") : undefined;
      // When an attribute names another chapter, the scene of the old one is still in the settings.
      if (chapter && named && chapter !== chapterOf(named) && chapter !== this.chapter) named = undefined;
      const due = chapter?.scenes.find((scene) => !isKept(ownWork(), scene)) ?? chapter?.scenes[0];
      this.shown = named ?? due ?? (controls === "full" ? resumePoint(ownWork()) : SCENES[0]!);
      this.isAlone = !!named && !chapter && controls !== "full";
      this.chapter = chapter && chapterOf(this.shown);
    } finally {
      const { id, act } = this.shown;
      const board = id === PROOF ? (sides ?? ownBoard(ownWork())) : undefined;
      this.borrowed = !!moves && moves !== this.host.notes(`story ${id}`).played;
      this.begin(act(board), moves);
      this.record({ sides: board });
    }
  }

  private record(settings: Partial<Scene> = {}): void {
    const { shown, moves } = this;
    const isWhole = !this.chapter && !this.isAlone && this.host.scene.controls !== "full";
    const place = isWhole ? {} : { lesson: this.isAlone ? undefined : chapterOf(shown).id, level: shown.id };
    if (!this.borrowed) this.host.notes(`story ${shown.id}`).played = moves.join(" ");
    this.host.change({ ...place, moves: (!isWhole && moves.join(" ")) || undefined, ...settings });
    const algorithm = this.run?.algorithm ?? "";
    this.host.report("step", { mode: "story", algorithm, step: moves.length, steps: moves.length });
  }

  protected moved({ done }: View): void {
    this.record();
    if (!done) return;
    if (!this.borrowed) updateWork((work) => keepScene(work, this.shown, this.moves));
    this.host.report("level", { mode: "story", level: this.shown.id, won: true, score: "" });
  }

  private get next(): StoryScene | undefined {
    const next = SCENES[SCENES.indexOf(this.shown) + 1];
    const { controls, assignment } = this.host.scene;
    const staysInChapter = this.chapter && (controls !== "full" || (assignment && this.host.task));
    return this.isAlone || (staysInChapter && next && chapterOf(next) !== this.chapter) ? undefined : next;
  }

  private visit(scene: StoryScene): void {
    if (this.host.scene.controls === "full" || this.chapter)
      return void this.host.go({ mode: "story", lesson: chapterOf(scene).id, level: scene.id });
    this.shown = scene;
    this.borrowed = false;
    this.begin(scene.act(scene.id === PROOF ? ownBoard(ownWork()) : undefined));
    this.record({ sides: undefined });
  }

  protected goOn(): void {
    if (this.next) this.visit(this.next);
  }

  protected ways({ done, board }: View): unknown {
    const go = (label: string, scene: Partial<Scene>, kind = "primary door") =>
      this.button(label, () => void this.host.go(scene), kind);
    if (board === "gap") {
      return html`${go("Solve puzzles", { mode: "puzzle" })}
      ${hasCodeScript() ? go("Write a packer", { mode: "code" }) : nothing}
      ${go("Boxes that can’t grow", { mode: "lesson", lesson: "shelves" })}`;
    }
    if (!done) return nothing;
    if (this.next) return this.button("Next", () => this.goOn());
    const again = () => this.visit(this.chapter?.scenes[0] ?? this.shown);
    return this.button(...(wayBack(this.host) ?? ["Play again", again]));
  }

  protected override pins({ done, proves }: View): Pin[] {
    return pinsAt(this.shown, !!(done || proves));
  }

  protected override isTriumph(view: View): boolean {
    return super.isTriumph(view) || (!!this.shown.pins && !!(view.done || view.proves));
  }

  override get heading(): unknown {
    const now = SCENES.indexOf(this.shown);
    const dot = (scene: StoryScene) => html`<i class=${SCENES.indexOf(scene) <= now ? "passed" : ""}></i>`;
    return html`<span>${chapterOf(this.shown).title}</span>
      <span
        class="dots"
        data-chapter=${chapterOf(this.shown).id}
        role="img"
        aria-label="Scene ${now + 1} of ${SCENES.length}"
        >${ALL_CHAPTERS.map(({ scenes }) => html`<span>${scenes.map(dot)}</span>`)}</span
      >`;
  }

  override get menu(): unknown {
    const entry = (chapter: Chapter) => {
      const isDone = chapter.scenes.every((scene) => isKept(ownWork(), scene));
      return html`<button
        aria-current=${chapter === chapterOf(this.shown)}
        @click=${() => this.visit(chapter.scenes[0]!)}
      >
        ${chapter === ENDING ? "" : `${CHAPTERS.indexOf(chapter) + 1}.`} ${chapter.title} ${isDone ? "✓" : ""}
      </button>`;
    };
    const { next } = this;
    return html`<h3 class="label">The story</h3>
      <div class="choices">
        ${ALL_CHAPTERS.map(entry)} ${button("Start this scene again", () => this.visit(this.shown))}
        ${next ? button("Skip this scene", () => this.visit(next)) : nothing}
      </div>`;
  }
}

define("squarely-story", StoryMode, css);
