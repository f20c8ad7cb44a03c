import { html, nothing, type TemplateResult } from "lit";
import { query, state } from "lit/decorators.js";
import { presets, type Preset, type Run } from "../../core";
import { openButton } from "../../files/accept";
import { fitOffer } from "../../files/fit";
import { algorithmPicker } from "../../parts/algorithm-picker";
import { button, iconButton } from "../../parts/buttons";
import { fold } from "../../parts/fold";
import { causeOf } from "../../parts/message";
import { define, valueOf } from "../../parts/part";
import "../../parts/sequence-editor";
import "../../parts/square-table";
import { TRANSPORT_SHORTCUTS, type Seek, type Transport } from "../../parts/transport";
import { Loader } from "../../runs/loader";
import { describeFrame } from "../../runs/readouts";
import { ORDERS, reorder, type Order } from "../../runs/reorder";
import type { Scene } from "../../scene";
import "../../search/search";
import type { Find } from "../../search/search";
import type { Picture } from "../../stage/picture";
import type { Stage } from "../../stage/stage";
import { typeset } from "../../text/typeset";
import { Mode } from "../mode";
import { presetPicker } from "../watch/preset-picker";
import css from "./compare.css";
import {
  FEWEST,
  freeLanes,
  loadLanes,
  MOST,
  newRival,
  readAlgorithms,
  type Lane,
  type Subject,
} from "./lanes";
import { paneAt, panesView, titleOf, type Pane } from "./panes";
import { densityChart, resultOf } from "./results";

/** The preset shown first: the simplest algorithm fails where the others go on. */
const OPENING = "shelf-trap";

interface Shown {
  subject: Subject;
  lanes: Lane[];
  panes: Pane[];
  step: number;
  length: number;
}

function subjectOf({ algorithm, rivals, sides, container }: Preset): Subject {
  return { algorithms: [algorithm, ...rivals], sides, container };
}

/** Several algorithms on one sequence and one timeline, beside the offline packing. */
export class CompareMode extends Mode {
  override readonly shortcuts = TRANSPORT_SHORTCUTS;

  @state() private shown?: Shown;
  @state() private pace = Infinity;
  /** The pane last touched, which is the one exported and listed. */
  @state() private chosen = 0;
  @query("squarely-transport") private transport?: Transport;

  private presets = presets().filter(({ rivals }) => rivals.length);
  private loader = new Loader(this);
  /** Counts requests, so that one that was overtaken gives up. */
  private requests = 0;
  private shuffles = 0;

  async open(scene: Scene): Promise<void> {
    const first = scene.algorithm?.split(",")[0];
    const example = subjectOf(
      this.presets.find(({ algorithm }) => algorithm === first) ??
        this.presets.find(({ id }) => id === OPENING)!,
    );
    const { algorithm, sides = example.sides, autoplay, step = autoplay ? 0 : Infinity } = scene;
    const container = scene.container ?? (scene.sides === undefined ? example.container : undefined);
    try {
      const algorithms = algorithm ? readAlgorithms(algorithm) : example.algorithms;
      await this.load({ algorithms, sides, container }, step, autoplay);
    } catch (error) {
      if (this.shown) this.record(this.shown.subject);
      else await this.load({ ...example, sides: "" }, 0, false);
      throw error;
    }
  }

  override close(): void {
    this.overtake();
    freeLanes(this.shown?.lanes ?? []);
    this.shown = undefined;
  }

  private get pane(): Pane | undefined {
    const panes = this.shown?.panes ?? [];
    return [panes[this.chosen], ...panes].find((pane) => pane?.picture);
  }

  override get run(): Run | undefined {
    return this.pane?.lane.run?.recording.timeline.run();
  }

  override get picture(): Picture | undefined {
    return this.pane?.picture;
  }

  override key(event: KeyboardEvent): boolean {
    return this.transport?.key(event) || this.stages.map((stage) => stage.key(event)).includes(true);
  }

  private get stages(): Stage[] {
    return [...this.querySelectorAll<Stage>("squarely-stage")];
  }

  private overtake(): number {
    this.loader.drop();
    return ++this.requests;
  }

  private record({ algorithms, sides, container }: Subject): void {
    this.host.change({ algorithm: algorithms.join(), sides, container });
  }

  private async load(subject: Subject, step: number, play: boolean): Promise<void> {
    const request = this.overtake();
    const old = this.shown;
    const same = old?.subject.sides === subject.sides && old.subject.container === subject.container;
    const loaded = await loadLanes(
      this.loader,
      subject,
      same ? old.lanes : [],
      () => request === this.requests,
    );
    if (!loaded) return;
    const { lanes, cancelled } = loaded;
    if (request !== this.requests) return freeLanes(lanes, old?.lanes);
    if (cancelled && old) {
      freeLanes(lanes, old.lanes);
      this.record(old.subject);
      return this.host.say({ text: "Cancelled. The comparison is as it was.", note: true });
    }
    freeLanes(old?.lanes ?? [], lanes);
    for (const stage of this.stages) stage.showAll();
    this.transport?.pause();
    this.record(subject);
    this.show(subject, lanes, step);
    if (play) void this.updateComplete.then(() => this.transport?.play());
  }

  /** Changes what is compared, at the user's request. Bad input leaves the pictures as they are. */
  private choose(changes: Partial<Subject>, step = Infinity): void {
    this.host.say(undefined);
    this.load({ ...this.shown!.subject, insist: false, ...changes }, step, false).then(
      this.announce,
      this.complain,
    );
  }

  private complain = (error: unknown): void => {
    this.host.say({ text: causeOf(error) });
    this.requestUpdate();
  };

  private announce = (): void => {
    const said = this.shown?.panes.map(({ lane, frame }) =>
      lane.run && frame ? describeFrame(lane.run.recording, frame) : lane.problem,
    );
    if (said) this.host.announce(`Step ${this.shown!.step}. ${said.join(" ")}`);
  };

  private chooseAlgorithms(algorithms: string[]): void {
    const { step, length } = this.shown!;
    this.choose({ algorithms }, step < length ? step : Infinity);
  }

  /** Choosing an algorithm that is already shown makes the two change places. */
  private replace(old: string, id: string): void {
    const { algorithms } = this.shown!.subject;
    this.chooseAlgorithms(algorithms.map((other) => (other === old ? id : other === id ? old : other)));
  }

  private reorder(order: Order): void {
    const request = this.overtake();
    this.loader
      .run("Reordering", reorder(this.shown!.subject.sides, order, ++this.shuffles))
      .then((sides) => sides && request === this.requests && this.choose({ sides }), this.complain);
  }

  private openFind({ detail: { algorithm, sides } }: CustomEvent<Find>): void {
    const shown = this.shown!.subject.algorithms;
    const algorithms = shown.includes(algorithm) ? shown : [algorithm, ...shown].slice(0, MOST);
    this.choose({ algorithms, sides, container: undefined });
  }

  private seek({ detail: { step, playing, pace } }: CustomEvent<Seek>): void {
    if (!this.shown) return;
    const { subject, lanes, step: before } = this.shown;
    this.pace = pace;
    if (step !== before) this.show(subject, lanes, step, step === before + 1 ? 1 : 0);
    if (!playing) this.announce();
  }

  private goTo = (step: number) => this.transport?.seek(step);

  private show(subject: Subject, lanes: Lane[], wanted: number, arrived = 0): void {
    const length = Math.max(...lanes.map(({ run }) => run?.recording.length ?? 0));
    const step = Math.min(wanted, length);
    this.shown = { subject, lanes, step, length, panes: lanes.map((lane) => paneAt(lane, step, arrived)) };
    this.host.change({ step });
    this.host.report("step", { mode: "compare", algorithm: subject.algorithms.join(), step, steps: length });
  }

  protected override render(): unknown {
    if (!this.shown) return this.loader.view();
    const { panes, step, length } = this.shown;
    return html`
      <div class="figure">
        ${panesView(panes, this.pace, (index) => (this.chosen = index))}
        <squarely-transport
          class="some-controls"
          .length=${length}
          .step=${step}
          @seek=${this.seek}
        ></squarely-transport>
        ${this.loader.view()}
      </div>
      ${this.renderPanel(this.shown)}
    `;
  }

  private renderPanel({ subject, lanes, step, length }: Shown): TemplateResult {
    const { algorithms, sides, container } = subject;
    const preset = this.presets.find(
      (it) => it.sides === sides && it.container === container && algorithms.includes(it.algorithm),
    );
    return html`<div class="panel scrolls full-only" tabindex="0">
      ${preset ? nothing : this.renderFit(sides)}
      <div class="stack">
        ${presetPicker(this.presets, preset, (it) => this.choose(subjectOf(it)))}
        ${preset ? html`<p class="hint">${typeset(preset.note)}</p>` : nothing}
        <div class="row orders" role="group" aria-label="Order of the squares">
          ${Object.entries(ORDERS).map(([order, label]) => button(label, () => this.reorder(order as Order), length > 1))}
        </div>
      </div>
      <ul class="results" aria-label="Results for the whole sequence">
        ${lanes.map((lane, index) => this.renderResult(lane, index))}
      </ul>
      <div class="row wrap">
        ${button("Add an algorithm", () => this.chooseAlgorithms([...algorithms, newRival(algorithms)]), algorithms.length < MOST)}
        <squarely-search .algorithm=${algorithms[0]} @find=${this.openFind}></squarely-search>
        ${openButton()}
      </div>
      <div>
        ${fold("Edit the sequence", () => this.renderEditor(subject))}
        ${fold("Density over time", () => densityChart(lanes, length, step, this.goTo))}
        ${fold("This step, and the squares so far", () => this.renderStep())}
      </div>
    </div>`;
  }

  private renderFit(sides: string): unknown {
    const { lane, picture } = this.shown!.panes.find((pane) => pane.picture?.growing === false) ?? {};
    if (!lane || !picture) return nothing;
    return fitOffer(picture, sides, lane.algorithm.guarantee, (make) => {
      try {
        this.choose(make());
      } catch (error) {
        this.complain(error);
      }
    });
  }

  private renderResult(lane: Lane, index: number): TemplateResult {
    const { lanes, subject } = this.shown!;
    const { id, name } = lane.algorithm;
    const others = subject.algorithms.filter((other) => other !== id);
    return html`<li>
      ${
        lane.reference
          ? html`<p class="label">Reference: ${name}</p>`
          : html`<div class="row">
              ${algorithmPicker(`Algorithm ${index + 1}`, id, (other) => this.replace(id, other))}
              ${iconButton("close", `Remove ${name}`, () => this.chooseAlgorithms(others), others.length >= FEWEST)}
            </div>`
      }
      <p class="result">${resultOf(lane, lanes, this.goTo)}</p>
      ${lane.optional ? button("Pack offline", () => this.choose({ insist: true })) : nothing}
    </li>`;
  }

  /** The canvases as text, one at a time. */
  private renderStep(): TemplateResult {
    const shown = this.pane!;
    const { lane, frame } = shown;
    return html`<select
        aria-label="Packing to list"
        @change=${(event: Event) => (this.chosen = Number(valueOf(event)))}
      >
        ${this.shown!.panes.map(
          (pane, index) =>
            html`<option value=${index} .selected=${pane === shown} ?disabled=${!pane.frame}>
              ${titleOf(pane.lane)}
            </option>`,
        )}
      </select>
      <p class="prose">${typeset(frame!.sentence)}</p>
      <squarely-table .count=${frame!.step} .inspect=${lane.run!.recording.inspect}></squarely-table>`;
  }

  private renderEditor({ sides, container }: Subject): TemplateResult {
    return html`
      <squarely-sequence
        .sides=${sides}
        @sides=${({ detail }: CustomEvent<string>) => this.choose({ sides: detail })}
      ></squarely-sequence>
      <label class="field">
        <span>Side of a fixed container</span>
        <input
          placeholder="1"
          .value=${container ?? ""}
          @change=${(event: Event) => this.choose({ container: valueOf(event).trim() || undefined })}
        />
      </label>
    `;
  }
}

define("squarely-compare", CompareMode, css);
