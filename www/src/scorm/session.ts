/**
 * One visit to a SCORM package. It takes the student's work from the learning system, and sends back the score, the
 * status and the work. The browser keeps a copy for each student, so a system that fails loses nothing.
 */
import {
  identityOf,
  percentDone,
  standingsOf,
  type Assignment,
  type Standing,
} from "../assignments/assignment";
import { addsTo, mergeWork } from "../assignments/merge";
import { showsTask } from "../assignments/task";
import { readFragment, writeFragment, type Scene } from "../model/scene";
import { isEmpty, workIn, type Entry, type Work } from "../model/work";
import {
  announceChange,
  assignRecord,
  ownWork,
  recordAt,
  SHARED_RECORD,
  updateWork,
  workEvents,
} from "../storage/owner";
import type { WorkRecord } from "../storage/record";
import { LearningSystem, timespan } from "./api";
import { objectivesOf, standInsFor, totalOf } from "./report";
import { isNewer, readSuspended, writeSuspended } from "./suspend-data";

/** Milliseconds before a change that earns nothing is sent, and before a failed call is tried again. */
const DELAY = 2000;
const RETRY = 15_000;
/** Milliseconds between two repeats of what a system has accepted, since it may have lost it without a word. */
const REPEAT = 60_000;

export class Session {
  /** Whether a learning system was found, and whether it took what was last sent. */
  state: "missing" | "offline" | "failing" | "working" = "missing";
  studentName = "";
  /** The system shows the package for review, and may not count what is done now. */
  uncredited = false;
  /** Work done in this browser while no system said who the student was. It is theirs only if they say so. */
  unclaimed?: Work;
  /** Where the student stopped last time. */
  stoppedAt?: Partial<Scene>;
  /** The results and drafts that are too long for the system to keep. */
  leftOut: Entry[] = [];

  /** Set once the student's data has been read. Nothing is sent before, since it would overwrite that data. */
  private system?: LearningSystem;
  private credit = new Map<string, number>();
  /** What the system had before this visit. */
  private earlier = { score: 0, status: "", text: "" };
  private scene?: Scene;
  private sent?: { score: number; work: string };
  private timer?: number;
  private repeater: number;
  private readonly began = performance.now();
  private readonly startedEmpty: boolean;

  constructor(readonly assignment: Assignment) {
    assignRecord(this.recordOf(""));
    this.startedEmpty = isEmpty(ownWork());
    this.send();
    workEvents.addEventListener("change", () => this.sendNews());
    for (const name of ["online", "offline"]) addEventListener(name, this.sendAgain);
    this.repeater = window.setInterval(this.sendAgain, REPEAT);
    // A browser may block requests from a page that is closing, and a phone may close one without a word.
    document.addEventListener("visibilitychange", () => document.hidden && this.sendAgain());
    addEventListener("pagehide", ({ persisted }) => persisted || this.finish());
  }

  get standings(): Standing[] {
    return standingsOf(this.assignment, ownWork(), this.credit);
  }

  get score(): number {
    return Math.max(percentDone(this.standings), this.earlier.score);
  }

  /** Notes where the student is now. */
  follow(scene: Scene): void {
    if (JSON.stringify(scene) === JSON.stringify(this.scene)) return;
    this.scene = scene;
    this.timer ??= window.setTimeout(() => this.send(), DELAY);
  }

  /** The student's answer about the unclaimed work. If it is not theirs, it waits for its owner. */
  claim(isOwn: boolean): void {
    const { unclaimed } = this;
    this.unclaimed = undefined;
    if (isOwn && updateWork((work) => mergeWork(work, unclaimed!))) this.recordOf("").reset();
    announceChange();
  }

  sendAgain = (): void => this.send(true);

  /** With `again`, the system must also take the values that it believes it has sent. */
  private send(again = false): void {
    const isRepair = again || this.state !== "working";
    let system: LearningSystem | undefined;
    try {
      system = this.system ?? LearningSystem.find();
      if (system && !this.system) this.connect(system);
      const [values, objectives] = [this.report(), objectivesOf(this.standings)];
      const hasNews =
        Number(values["cmi.core.score.raw"]) !== this.earlier.score ||
        values["cmi.suspend_data"] !== this.earlier.text;
      // A commit while offline would seem to succeed.
      if (system && navigator.onLine) {
        if (isRepair && hasNews && this.sent) system.send(standInsFor(values), standInsFor(objectives));
        system.send(values, objectives);
      }
      this.state = !system ? "missing" : navigator.onLine ? "working" : "offline";
    } catch {
      this.state = system ? "failing" : "missing";
    }
    this.sent = { score: this.score, work: JSON.stringify(ownWork()) };
    clearTimeout(this.timer);
    this.timer = this.state === "working" ? undefined : window.setTimeout(this.sendAgain, RETRY);
    announceChange();
  }

  private sendNews(): void {
    if (JSON.stringify(ownWork()) === this.sent?.work) return;
    const isUrgent = this.score !== this.sent?.score;
    if (isUrgent) clearTimeout(this.timer);
    if (isUrgent || this.timer === undefined)
      this.timer = window.setTimeout(() => this.send(), isUrgent ? 0 : DELAY);
  }

  private recordOf(student: string): WorkRecord {
    return recordAt(`${SHARED_RECORD} ${JSON.stringify([student, identityOf(this.assignment)])}`);
  }

  private connect(system: LearningSystem): void {
    system.start();
    const core = (name: string) => system.get(`cmi.core.${name}`);
    const [student, location, text] = [
      core("student_id"),
      core("lesson_location"),
      system.get("cmi.suspend_data"),
    ];
    this.earlier = { score: Number(core("score.raw")) || 0, status: core("lesson_status"), text };
    this.studentName = core("student_name");
    this.uncredited = core("credit") === "no-credit";
    this.system = system;

    const { stars, work, place } = readSuspended(text);
    const anonymous = workIn(ownWork());
    this.credit = stars;
    // Students whom the system does not tell apart must not share a record.
    assignRecord(student ? this.recordOf(student) : recordAt(undefined));
    updateWork((own) => mergeWork(own, work));
    this.stoppedAt =
      sceneAt(place) ?? this.assignment.tasks.find(({ task }) => task.key === location)?.task.scene;
    this.unclaimed = addsTo(ownWork(), anonymous) ? anonymous : undefined;
    // All of it was done during this visit, so it is this student's.
    if (this.unclaimed && this.startedEmpty) this.claim(true);
  }

  private report(): Record<string, string> {
    const { standings, earlier } = this;
    const scene = this.scene ?? (this.stoppedAt as Scene | undefined);
    const current = scene && standings.find(({ task }) => showsTask(scene, task));
    const { drafts, edited } = ownWork();
    const work = workIn({ drafts, edited });
    for (const { task, moves } of standings) if (moves) work[task.section][task.id] = moves;
    const stars = new Map(standings.filter((each) => each.stars).map((each) => [each.task.key, each.stars]));
    const place = current && writeFragment({ ...scene, assignment: undefined });
    const { text, leftOut } = writeSuspended({ stars, work, place });
    this.leftOut = leftOut;
    return {
      ...totalOf(standings, this.score, earlier.status),
      "cmi.core.lesson_location": current?.task.key ?? "",
      "cmi.core.session_time": timespan(performance.now() - this.began),
      ...(isNewer(earlier.text) ? {} : { "cmi.suspend_data": text }),
    };
  }

  private finish(): void {
    this.sendAgain();
    clearTimeout(this.timer);
    clearInterval(this.repeater);
    try {
      this.system?.finish();
    } catch {
      // The browser has the work, and the next visit sends it.
    }
  }
}

function sceneAt(place = ""): Partial<Scene> | undefined {
  try {
    return readFragment(place);
  } catch {
    return undefined;
  }
}
