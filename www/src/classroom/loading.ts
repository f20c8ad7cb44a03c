/** Loads a progress file or a hand-in: it says whose the file is, asks, merges, and offers to undo. */
import { LARGEST_FILE } from "../assignments/json-file";
import { addsTo, compareWork, mergeUndoably } from "../assignments/merge";
import { readProgressFile } from "../assignments/progress-file";
import type { Host } from "../model/host";
import { causeOf } from "../parts/message";
import { currentRecord } from "../storage/owner";
import type { Contents } from "../storage/record";
import { ownName } from "./own-work";

const counted = (count: number, one: string, many: string) => `${count} ${count === 1 ? one : many}`;
const results = (count: number) => counted(count, "result", "results");

/** Such as "3 results and 1 draft of code". */
export function contentsInWords({ better, drafts }: { better: number; drafts: number }): string {
  const parts = [better && results(better), drafts && counted(drafts, "draft of code", "drafts of code")];
  return parts.filter(Boolean).join(" and ");
}

const sentences = (...all: (string | number | boolean | undefined)[]) => all.filter(Boolean).join(" ");

function offer(host: Host, file: string, { work, name }: Contents): void {
  const record = currentRecord();
  const counts = compareWork(record.work, work);
  const own = ownName();
  const isAnothers = !!name && !!own && name.toLowerCase() !== own.toLowerCase();
  const whose = name ? `${file} holds the work of ${name}.` : `${file} does not say whose work it holds.`;
  const illegal = counts.illegal && `It has ${results(counts.illegal)} that broke the rules.`;
  if (!addsTo(record.work, work))
    return host.say({
      text: sentences(whose, illegal, "It has nothing new for you, so nothing was changed."),
      note: true,
    });

  const add = async () => {
    const takeBack = mergeUndoably(record, work);
    const undo = async () => {
      takeBack();
      await host.restart(host.scene);
      host.say({ text: `The work from ${file} was taken out again.`, note: true });
    };
    await host.restart(host.scene);
    const text = sentences(
      `Added ${contentsInWords(counts)} from ${file}${record.trouble ? ", but only until this page closes" : ""}.`,
      counts["no better"] && `Kept ${results(counts["no better"])} of yours, as good or better.`,
    );
    host.say({ text, note: true, actions: [{ label: "Undo", action: () => void undo() }] });
  };
  host.say({
    text: sentences(
      whose,
      isAnothers && `You are working as ${own}.`,
      `It would add ${contentsInWords(counts)}.`,
      illegal,
    ),
    note: !isAnothers,
    actions: [
      { label: isAnothers ? "It is my own work: add it" : "Add it to my work", action: () => void add() },
      { label: "Cancel", action: () => host.say(undefined) },
    ],
  });
}

export async function loadWork(file: File, host: Host): Promise<void> {
  // This closes any dialog, which would hide the message.
  await host.go(host.scene);
  try {
    const bytes = new Uint8Array(await file.slice(0, LARGEST_FILE + 1).arrayBuffer());
    offer(host, file.name, readProgressFile(bytes));
  } catch (error) {
    host.say({ text: `Could not load ${file.name}. ${causeOf(error)} Your progress is unchanged.` });
  }
}
