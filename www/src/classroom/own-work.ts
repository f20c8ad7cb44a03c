/** The student's own work, as the list of tasks and the bar above a task both show it. */
import { html, type TemplateResult } from "lit";
import { standingsOf, type Assignment, type Standing } from "../assignments/assignment";
import { allGroups, type Group } from "../assignments/catalogue";
import { hasCodeScript } from "../code-script";
import { legal, type Setup } from "../games/match";
import type { Host } from "../model/host";
import { resumed } from "../modes/adversary/resumed";
import { Session } from "../scorm/session";
import { ownWork, studentRecord } from "../storage/owner";

/** The visit to a SCORM package, if this page is one. A learning system allows one to a page. */
export let session: Session | undefined;

/** Who is working, if anyone has said so. */
export const ownName = (): string | undefined =>
  session ? session.studentName || undefined : studentRecord()?.name;

export function startSession(assignment: Assignment): Session {
  return (session = new Session(assignment));
}

export const standingsIn = (assignment: Assignment): Standing[] =>
  session?.standings ?? standingsOf(assignment, ownWork());

/** The tasks that can be done on this page. */
export const offeredGroups = (): Group[] =>
  allGroups().filter(({ tasks }) => tasks[0]!.section !== "goals" || hasCodeScript());

/** The first task that is not done, looking onwards from `current` and then from the start. */
export function nextTask(standings: Standing[], current?: Standing): Standing | undefined {
  const after = current ? standings.indexOf(current) + 1 : 0;
  return [...standings.slice(after), ...standings].find(({ done }) => !done);
}

/** Opens a task, with the game that the student left unfinished there. */
export function openTask(host: Host, { task: { section, id, scene } }: Standing): void {
  const left = section === "games" ? legal(scene as Setup, host.notes(id).played) : undefined;
  const moves = (left && !left.over && left.moves.join(" ")) || undefined;
  void host.go(section === "levels" ? resumed(host, scene) : { ...scene, moves });
}

export const starCount = (count: number): string => `${count} ${count === 1 ? "star" : "stars"}`;

/** A square for each task, filled once it is done. */
export function pips(standings: Standing[]): TemplateResult {
  return html`<span class="pips" aria-hidden="true"
    >${standings.map(({ done }) => html`<i class=${done ? "done" : ""}></i>`)}</span
  >`;
}
