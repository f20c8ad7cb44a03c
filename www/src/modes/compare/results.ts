/** What each lane comes to over the whole sequence. */
import { html, nothing, type TemplateResult } from "lit";
import { chart } from "../../parts/chart";
import { ratioRange, sideRange } from "../../runs/readouts";
import { rounded, whole } from "../../text/numbers";
import { grows, type Lane } from "./lanes";

export function resultOf(lane: Lane, lanes: Lane[], seek: (step: number) => void): unknown {
  const { run, problem, algorithm, reference } = lane;
  if (problem || !run) return problem;
  const { firstRefusal, lowestDensity, container, density, step, refused } = run.end;
  if (!step) return "No squares yet.";
  if (run.optimum) {
    return html`Lowest density <b>${rounded(lowestDensity.approx)}</b>, competitive ratio
      <b>${ratioRange(run.optimum)}</b>.`;
  }
  if (reference === "growing") {
    const optima = lanes.flatMap((other) => (!other.problem && other.run?.optimum) || []);
    const best = optima.reduce((a, b) => (b.known || (!a.known && b.upper.approx < a.upper.approx) ? b : a));
    return html`Side <b>${rounded(container.approx)}</b>. The optimum ${best.known ? "is" : "lies in"}
      <b>${sideRange(best)}</b>.`;
  }
  const share = (value: number) =>
    html`<b>${rounded(value, 6)}</b>${container.approx === 1 ? "" : " of the container"}`;
  if (!firstRefusal) return html`Packs all ${whole(step)}, an area of ${share(density.approx)}.`;
  const offered = share(firstRefusal.density.approx);
  if (!algorithm.online) return html`Refuses ${whole(refused)} of ${whole(step)}, whose area is ${offered}.`;
  return html`First refusal at area ${offered}:
    <button class="link" @click=${() => seek(firstRefusal.step)}>square ${whole(firstRefusal.step)}</button
    >.`;
}

/** Every chosen algorithm's area or density over time, with a key to the lines. */
export function densityChart(
  lanes: Lane[],
  to: number,
  cursor: number,
  pick: (step: number) => void,
): TemplateResult {
  const chosen = lanes.filter((lane) => !lane.reference);
  const marks = chosen.every(grows) || !chosen.some(grows) ? chosen[0]!.algorithm.marks : [];
  const lines = chosen.map(({ run }) => run?.line ?? []);
  return html`${chart({ title: "Density over time", lines, marks, to, cursor, pick })}
    <div class="chart row wrap key hint">
      ${chosen.map(({ algorithm, run }, index) =>
        run
          ? html`<span class="row">
              <svg aria-hidden="true"><polyline class="line${index}" points="0,4 28,4" /></svg
              >${algorithm.name}
            </span>`
          : nothing,
      )}
    </div>`;
}
