/** What the shell asks of assignments: who is working, the bar above a task, their files, and where a package opens. */
import { html, type LitElement, type ReactiveController } from "lit";
import { readAssignment, type Assignment, type Standing } from "../assignments/assignment";
import { formatOf } from "../assignments/json-file";
import { showsTask, type Task } from "../assignments/task";
import type { Host, Notes } from "../model/host";
import { isForTeachers, isPage, withoutWork, type Scene } from "../model/scene";
import type { Session } from "../scorm/session";
import { session, standingsIn, startSession } from "./own-work";
import { studentRecord } from "../storage/owner";
import { keepingWarning } from "./keeping";
import { loadWork } from "./loading";
import "./task-bar";
import "./who-is-working";

/** The screen of the mode `mark`, which the second script defines. */
type Marking = Element & { take(files: File[]): Promise<void> };

async function formatIn(file: File): Promise<string | undefined> {
  const start = await file
    .slice(0, 1000)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return formatOf(new Uint8Array(start));
}

export class Classroom implements ReactiveController {
  private known?: { text: string; assignment?: Assignment };
  /** The assignment that a teacher is looking at as a student would, for which nobody is asked their name. */
  private previewed?: string;
  /** A visit to a learning system whose first scene has yet to open. */
  private starting?: Session;

  constructor(
    private element: LitElement,
    private host: Host,
  ) {
    element.addController(this);
  }

  hostUpdated(): void {
    const { scene } = this.host;
    if (!this.element.hasAttribute("scorm") || !session) return;
    // The next visit takes the moves of this scene for the student's own, so it must hold no others.
    const task = this.task()?.task;
    const isOwn =
      task && this.notesOn(task).played === (task.section === "levels" ? scene.sides : scene.moves);
    session.follow(isOwn ? scene : withoutWork(scene));
  }

  /** Call it when a teacher leaves their own screen for the student's. */
  leaving(scene: Scene): void {
    if (scene.mode === "teach") this.previewed = scene.assignment;
  }

  private notesOn({ section, id }: Task): Notes {
    return this.host.notes(section === "games" ? id : `${section === "levels" ? "level" : "lesson"} ${id}`);
  }

  /** Stands in place of the mode, for as long as an assignment does not know who is working. */
  question(): unknown {
    const { mode, assignment: text, controls } = this.host.scene;
    const isKnown = session || studentRecord() || text === this.previewed;
    const assignment = text && !isKnown && !isForTeachers(mode) && controls !== "none" && this.read(text);
    if (!assignment) return undefined;
    return html`<squarely-who-is-working
      .host=${this.host}
      .assignment=${assignment}
    ></squarely-who-is-working>`;
  }

  /** A learning system names the student, and so must be asked before any record is read. */
  connect(): void {
    const assignment = this.element.getAttribute("assignment");
    if (assignment && this.element.hasAttribute("scorm") && !session)
      this.starting = startSession(readAssignment(assignment));
  }

  /** The scene to open in place of one from outside. A SCORM package keeps to its assignment, and resumes it. */
  opening(scene: Scene): Scene {
    const assignment = this.element.getAttribute("assignment");
    if (!assignment || !this.element.hasAttribute("scorm")) return scene;
    if (!this.starting) return { ...scene, assignment };
    const { stoppedAt, standings } = this.starting;
    this.starting = undefined;
    const resumed = { ...scene, ...(scene.mode === "assignment" && stoppedAt), assignment };
    // A finished game that arrives with a scene would otherwise count as another's challenge.
    const task = standings.find((each) => showsTask(resumed, each.task))?.task;
    if (task && scene.mode === "assignment")
      this.notesOn(task).played = task.section === "levels" ? resumed.sides : resumed.moves;
    return resumed;
  }

  /** Takes hand-ins and progress files, wherever they are dropped, and says whether it did. */
  claims = async (files: File[]): Promise<boolean> => {
    const { host } = this;
    const formats = await Promise.all(files.map(formatIn));
    const { mode, assignment } = host.scene;
    // One hand-in that is dropped on an open assignment is the student's own.
    const isOwn = (format?: string) =>
      format === "squarely-progress" ||
      (format === "squarely-hand-in" && files.length === 1 && assignment && !isForTeachers(mode));
    if (mode !== "mark" && formats.every(isOwn)) {
      if (files.length > 1) host.say({ text: `Those are ${files.length} files. Load one at a time.` });
      else if (this.question()) host.say({ text: "Say who is working first, and then load the file." });
      else await loadWork(files[0]!, host);
      return true;
    }
    if (session || !(isForTeachers(mode) || formats.includes("squarely-hand-in"))) return false;
    if (mode !== "mark") await host.go({ mode: "mark" });
    await this.element.renderRoot.querySelector<Marking>("squarely-marking")?.take(files);
    return true;
  };

  task(): Standing | undefined {
    const { scene } = this.host;
    const assignment = scene.assignment ? this.read(scene.assignment) : undefined;
    return assignment && standingsIn(assignment).find(({ task }) => showsTask(scene, task));
  }

  /** What stands above the mode. */
  bars(): unknown {
    const { scene } = this.host;
    const assignment = scene.assignment && !isPage(scene.mode) && this.read(scene.assignment);
    if (!assignment || this.question()) return keepingWarning();
    return html`${keepingWarning()}<squarely-task-bar
        class="some-controls screen-only"
        .host=${this.host}
        .assignment=${assignment}
        .index=${assignment.tasks.findIndex(({ task }) => showsTask(scene, task))}
      ></squarely-task-bar>`;
  }

  private read(text: string): Assignment | undefined {
    if (this.known?.text !== text) {
      this.known = { text };
      try {
        this.known.assignment = readAssignment(text);
      } catch {
        // The scene itself can be shown, and the list of tasks says what is wrong with the assignment.
      }
    }
    return this.known.assignment;
  }
}
