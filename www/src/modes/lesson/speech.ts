/** What the packer says now: a line of the page's text, or its reply to a try. */
import type { Mood } from "../../screen/drawing";
import type { Inquiry } from "./inquiry";
import { linesOf, type Line } from "./lines";

function praise({ page: { kind, settings }, reply }: Inquiry): string {
  if (!reply?.right || kind === "tap" || kind === "proof") return "";
  return `**✓ ${settings.right ?? (kind === "find" || kind === "stop" ? "You found it." : "Right.")}** `;
}

/** The lines up to the question, and those after it once the page is explained. `farewell` follows a solved exercise. */
export function scriptOf(inquiry: Inquiry, farewell?: string): Line[] {
  const { page, explained } = inquiry;
  const why = explained ? linesOf(page.why, praise(inquiry)) : [];
  return [...linesOf(page.ask), ...why, ...(farewell ? [{ text: farewell }] : [])];
}

export function speechOf(inquiry: Inquiry, script: Line[]): Line & { mood: Mood } {
  const { reply, line, question, hinting, page, length } = inquiry;
  const said = script[Math.min(line, script.length - 1)]!;
  if (line !== question) return { ...said, mood: reply?.right && line === question + 1 ? "shocked" : "calm" };
  if (hinting) return { ...said, text: page.settings.hint!, mood: "calm" };
  if (!reply || reply.right) return { ...said, mood: "calm" };
  const stopped = page.kind === "build" && inquiry.experiment.dropped;
  const note = stopped ? ` Squares after square ${length} do not count.` : "";
  return { ...said, text: `**Not yet.** ${reply.text}${note}`, mood: "smug" };
}
