/**
 * How full a container is, as a bar, against the figures that matter for its packer.
 *
 *     ==========----------------------
 *        |  |      | 42.9 % nobody can promise more
 *        |  | 16.7 % …
 *        | 12.5 % promised
 *
 * Each mark has a line of its own, the leftmost lowest, so that no words meet however close the marks are.
 */
import { html, nothing, type TemplateResult } from "lit";
import type { Mark } from "../core";
import { clamp } from "../model/clamp";
import { brief, percent } from "../text/numbers";
import css from "./gauge.css";
import { addStyles } from "./part";
import { term, type TermId } from "./term";

addStyles(css);

export interface Gauge {
  /** How full, from 0 to 1. */
  value: number;
  marks: Mark[];
  /** The most telling value so far, shown as a pointer. */
  record?: number;
  /** Where the value is about to go. */
  next?: number;
}

const TERMS: Record<string, TermId> = { promise: "promise", rival: "promise", ceiling: "limit" };

const place = (share: number) => `${100 * clamp(share, 0, 1)}%`;

function markLine(mark: Mark, index: number): TemplateResult {
  const { value, kind, label } = mark;
  const indent = `margin-left:${place(value.approx)}`;
  return html`<i class=${kind} .style=${`${indent};grid-row:1/${index + 3}`}></i>
    <p class="mark ${kind}" .style=${`${indent};grid-row:${index + 2}`}>
      <b>${percent(value.approx)}</b> (${brief(value)}) ${term(TERMS[kind] ?? "cited", label)}
    </p>`;
}

export function gauge({ value, marks, record, next }: Gauge): TemplateResult {
  return html`<div class="gauge">
    <div class="track" role="img" aria-label="${percent(value)} full">
      <div class="level" .style=${`width:${place(value)}`}></div>
      ${record === undefined ? nothing : html`<span class="record" .style=${`left:${place(record)}`}></span>`}
      ${next === undefined ? nothing : html`<span class="coming" .style=${`left:${place(next)}`}></span>`}
    </div>
    ${marks.toSorted((one, other) => other.value.approx - one.value.approx).map(markLine)}
  </div>`;
}
