/** Adds work from a file, a learning system or another record to someone's own, so that nothing is lost. */
import { INTRODUCTION } from "../model/scene";
import { entriesOf, workIn, type Entry, type Work } from "../model/work";
import { holdsWork, mergeDrafts, textsIn } from "../storage/drafts";
import { readGoalRun } from "../storage/goals";
import type { WorkRecord } from "../storage/record";
import { taskAt } from "./catalogue";
import { verdictOn } from "./task";

/** How a result stands against the one that is in its place. */
type Outcome = "better" | "no better" | "illegal";

function outcomeOf(work: Work, { section, id, text }: Entry): Outcome {
  const own = work[section][id];
  const task = taskAt(section, id);
  // What cannot be judged, such as a later version's level, is taken only where it replaces nothing.
  if (!task) return own === undefined ? "better" : "no better";
  const { stars, illegal } = verdictOn(task, text);
  if (illegal) return "illegal";
  if (own === undefined || verdictOn(task, own).illegal) return "better";
  return (task.beats?.(text, own) ?? stars > verdictOn(task, own).stars) ? "better" : "no better";
}

const resultsIn = (work: Work) =>
  entriesOf(work).filter(({ section }) => section !== "drafts" && section !== "edited");

const codeOfRuns = (work: Work) =>
  Object.values(work.goals)
    .map((text) => readGoalRun(text)?.code)
    .filter(holdsWork);

/** What merging would bring: the results of `other` by their outcome, and how many of its texts of code are new. */
export function compareWork(work: Work, other: Work): Record<Outcome | "drafts", number> {
  const known = textsIn(work);
  const drafts = [...textsIn(other)].filter((text) => !known.has(text)).length;
  const counts = { better: 0, "no better": 0, illegal: 0, drafts };
  for (const entry of resultsIn(other))
    if (entry.section !== "wins" && entry.id !== INTRODUCTION) counts[outcomeOf(work, entry)]++;
  return counts;
}

export function addsTo(work: Work, other: Work): boolean {
  const { better, drafts } = compareWork(work, other);
  return better + drafts > 0;
}

/** Keeps the better of each two results, and every text of code. */
export function mergeWork(work: Work, other: Work): void {
  const code = [...codeOfRuns(work), ...codeOfRuns(other)];
  for (const entry of resultsIn(other))
    if (outcomeOf(work, entry) === "better") work[entry.section][entry.id] = entry.text;
  const kept = codeOfRuns(work);
  mergeDrafts(
    work,
    other,
    code.filter((text) => !kept.includes(text)),
  );
}

/** Merges into a record, and gives a function that takes it back. That leaves alone whatever has been changed since. */
export function mergeUndoably(record: WorkRecord, other: Work): () => void {
  const before = workIn(record.work);
  record.update((work) => mergeWork(work, other));
  const brought = entriesOf(record.work).filter(({ section, id, text }) => before[section][id] !== text);
  return () =>
    void record.update((work) => {
      const untouched = brought.filter(({ section, id, text }) => work[section][id] === text);
      for (const { section, id } of untouched) {
        if (id in before[section]) work[section][id] = before[section][id]!;
        else delete work[section][id];
      }
      // A draft that has been edited since must not take the one that it replaced with it.
      mergeDrafts(work, workIn(), [...textsIn(before)]);
    });
}
