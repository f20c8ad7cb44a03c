/** What a page's one meter reads. The core works out every number. */
import { approxAmount, type Measure, type Measured } from "../../core";
import type { Reading } from "../../screen/drawing";
import { percent, rounded } from "../../text/numbers";
import { hiddenOn } from "./content";
import { MOST_COUNTED } from "./inputs";
import type { Inquiry } from "./inquiry";

/** Apart from tiles, all other measures are shares, or areas within a container of area 1. */
const PLAIN_NUMBERS = new Set<string>(["squares", "refused", "last", "class", "side"] satisfies Measure[]);

const read = ({ experiment, frame }: Inquiry, measure: string): Measured =>
  experiment.recording.timeline.measure(frame.step, measure as Measure);

function written(measure: string, { value }: Measured): string {
  if (!value) return "–";
  if (measure === "tileArea") return value.approx.toFixed(1);
  return PLAIN_NUMBERS.has(measure) ? rounded(value.approx) : percent(value.approx);
}

/** Dynamic Staircase's bank. It is rounded down, so that it never seems to reach a need that it misses. */
function bank({ value, limit }: { value: number; limit: number }, showsNeed: boolean): Reading {
  const whole = Math.max(150, value);
  return {
    full: value / whole,
    text: `Bank: ${(Math.floor(value * 10 + 1e-6) / 10).toFixed(1)} coins`,
    goal: showsNeed ? { at: limit / whole, text: `Need: ${limit}` } : undefined,
  };
}

/** The flag stands at the page's `mark`, at an exercise's target, or at the least that a proof allows. */
function flag(inquiry: Inquiry, { provedLeast }: Measured, whole: number): Reading["goal"] {
  const { rows, settings } = inquiry.page;
  const [text, mark] = rows("mark")[0] ?? [];
  if (text && mark) {
    const at = /^\d/.test(mark) ? approxAmount(mark) : (read(inquiry, mark).value?.approx ?? 0);
    return { at: at / whole, text };
  }
  const { target } = settings;
  if (target) return { at: approxAmount(target), text: `Goal: ${percent(approxAmount(target))}` };
  return provedLeast && { at: provedLeast.approx / whole, text: `Limit: ${percent(provedLeast.approx)}` };
}

export function readingOf(inquiry: Inquiry): Reading | undefined {
  const { page, explained, played, payments, frame, input } = inquiry;
  const { count, live } = page.settings;
  const hidden = hiddenOn(page, explained);
  if (played) return { full: played.full, text: `${percent(played.full)} full` };
  if (count) return { full: (Number(input) || 0) / MOST_COUNTED, text: `${count}: ${input || 0}` };
  if (payments) {
    const [paid, all] = [payments.paid.size, payments.ledger.missing.length];
    return { full: paid / all, text: `Debts paid: ${paid} of ${all}` };
  }
  const coins = frame.reasoning?.meter;
  if (coins && !hidden.has("bank") && !page.isExercise) return bank(coins, !hidden.has("need"));
  if (hidden.has("live")) return undefined;

  const usual = inquiry.experiment.recording.picture(frame, 0).growing ? "full" : "sent";
  const [label, measure = usual, whole = "1"] = page.rows("bar")[0] ?? [];
  const measured = read(inquiry, measure);
  const sentence =
    live ?? (label ? `${label}: {${measure}}` : usual === "full" ? "{full} full" : "Area sent: {sent}");
  return {
    full: (measured.value?.approx ?? 0) / approxAmount(whole),
    text: sentence.replace(/\{(\w+)\}/g, (_, each: string) => written(each, read(inquiry, each))),
    goal: flag(inquiry, measured, approxAmount(whole)),
  };
}
