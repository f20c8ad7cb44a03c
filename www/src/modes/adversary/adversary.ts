import { html, nothing, type TemplateResult } from "lit";
import { query, state } from "lit/decorators.js";
import { allAlgorithms, findAlgorithm, type Bounds, type Frame, type Optimum, type Run } from "../../core";
import { algorithmPicker } from "../../parts/algorithm-picker";
import { iconButton } from "../../parts/buttons";
import { causeOf } from "../../parts/message";
import { define } from "../../parts/part";
import { SIZE_SHORTCUTS, type Choice, type SizeControl } from "../../parts/size-control";
import { SizeScale } from "../../parts/size-scale";
import { Loader } from "../../runs/loader";
import { densityReadout, describeFrame, optimumReadout, runDetails, stepSentence } from "../../runs/readouts";
import type { Scene } from "../../scene";
import type { Pen } from "../../stage/pen";
import { squareBounds, type Picture } from "../../stage/picture";
import "../../stage/stage";
import type { Pointing } from "../../stage/stage";
import { percent } from "../../text/numbers";
import { typeset } from "../../text/typeset";
import { Mode, type Shortcut } from "../mode";
import css from "./adversary.css";
import { Duel, ghostOf } from "./duel";

const FIRST_OPPONENT = "dynamic-brick";
/** A preview runs at every touch of the slider, so it is left out for more squares than this. */
const MOST_PREVIEWED = 200;

interface Position {
  duel: Duel;
  frame: Frame;
  picture: Picture;
  optimum?: Optimum;
  scale: SizeScale;
}

/** Free play: the visitor sends squares to a growing container, to make it waste as much as possible. */
export class AdversaryMode extends Mode {
  override readonly shortcuts: Shortcut[] = [...SIZE_SHORTCUTS, ["Z Y", "Undo and redo"], ["R", "Restart"]];

  @state() private position?: Position;
  @state() private next?: Frame;
  @state() private objection = "";
  @state() private drawnOut?: Bounds;
  @query("squarely-size") private size?: SizeControl;

  private choice?: Choice = { side: "1", count: 1 };
  private loader = new Loader(this);

  async open({ algorithm = FIRST_OPPONENT, sides = "" }: Scene): Promise<void> {
    try {
      if (findAlgorithm(algorithm).container !== "growing") {
        throw new Error(
          `Free play is against a growing container, and ${algorithm} has a fixed one. Watch shows it.`,
        );
      }
      await this.start(algorithm, sides);
    } catch (error) {
      if (this.position) this.record();
      else await this.start(FIRST_OPPONENT, "");
      throw error;
    }
  }

  override close(): void {
    this.loader.drop();
    this.position?.duel.recording.free();
    this.position = undefined;
  }

  override get run(): Run | undefined {
    return this.position?.duel.recording.timeline.run();
  }

  override get picture(): Picture | undefined {
    return this.position?.picture;
  }

  override key(event: KeyboardEvent): boolean {
    const key = event.key.toLowerCase();
    if (key === "y" || (key === "z" && event.shiftKey)) this.redo();
    else if (key === "z") this.undo();
    else if (key === "r" && !event.ctrlKey && !event.metaKey) this.restart();
    else return this.size?.key(event) ?? false;
    return true;
  }

  private async start(algorithm: string, sides: string): Promise<void> {
    const loaded = await this.loader.load(algorithm, sides);
    if (!loaded) return;
    this.position?.duel.recording.free();
    this.show(new Duel(loaded.recording), 0, loaded.problem);
  }

  /** Makes a move, packs any squares that it queued, and shows the result. */
  private async play(move: (duel: Duel) => void): Promise<void> {
    if (!this.position || this.loader.busy) return;
    const { duel, frame } = this.position;
    try {
      move(duel);
    } catch (error) {
      return this.host.say({ text: causeOf(error) });
    }
    this.host.say(undefined);
    // After an undo nothing waits, and the old frame must not be rendered again.
    const loaded = duel.recording.timeline.waiting
      ? await this.loader.finish(duel.recording)
      : { problem: undefined };
    if (!loaded) return;
    this.show(duel, Math.max(0, duel.recording.length - frame.step), loaded.problem);
    const now = this.position.frame;
    this.host.announce(
      now.step ? `${now.sentence} Density ${percent(now.density.approx)}.` : "The container is empty.",
    );
  }

  private undo = () => void this.play((duel) => duel.undo());
  private redo = () => void this.play((duel) => duel.redo());
  private restart = () => void this.play((duel) => duel.restart());

  private changeOpponent = (algorithm: string) =>
    void this.start(algorithm, this.host.scene.sides ?? "").catch((error) =>
      this.host.say({ text: causeOf(error) }),
    );

  private show(duel: Duel, arrived: number, problem?: string): void {
    const { recording } = duel;
    const { timeline, length, algorithm } = recording;
    const frame = timeline.frame(length);
    const reach = frame.container.approx || 2;
    this.position = {
      duel,
      frame,
      picture: { ...recording.picture(frame, arrived), waiting: undefined },
      optimum: length ? timeline.optimum(length) : undefined,
      scale: new SizeScale(
        Number((reach / 32).toPrecision(1)),
        Number((reach * 2).toPrecision(2)),
        algorithm.id,
      ),
    };
    this.preview(this.choice);
    this.record();
    if (problem) this.host.say({ text: problem });
    this.host.report("step", { mode: "adversary", algorithm: algorithm.id, step: length, steps: length });
  }

  private record(): void {
    const { algorithm, timeline } = this.position!.duel.recording;
    this.host.change({ algorithm: algorithm.id, sides: timeline.sides() || undefined, step: undefined });
  }

  private preview(choice?: Choice): void {
    this.choice = choice;
    this.next = undefined;
    this.objection = "";
    if (!choice || choice.count > MOST_PREVIEWED || this.loader.busy) return;
    try {
      this.next = this.position?.duel.recording.timeline.preview(choice.side, choice.count);
    } catch (error) {
      this.objection = causeOf(error);
    }
  }

  protected override render(): unknown {
    if (!this.position) return this.loader.view();
    const { duel, frame, picture, optimum } = this.position;
    const { recording } = duel;
    const growing = allAlgorithms().filter((algorithm) => algorithm.container === "growing");
    return html`
      <div class="figure">
        ${this.renderStage(this.position, picture)}
        <div class="moves some-controls">
          ${iconButton("undo", "Undo", this.undo, frame.step > 0)}
          ${iconButton("redo", "Redo", this.redo, duel.canRedo)}
          ${iconButton("restart", "Restart", this.restart, frame.step > 0)}
        </div>
        ${this.loader.view()}
      </div>
      <div class="panel scrolls some-controls" tabindex="0">
        <div class="stack full-only">
          <h2>You are the adversary</h2>
          <p class="prose">Send squares that make the packer waste as much of its container as you can.</p>
        </div>
        ${this.renderControls(this.position)} ${densityReadout(recording, frame, this.next)}
        ${frame.step ? stepSentence(frame) : html`<p class="sentence prose">Drag on the picture or the slider to size a square. The ghost shows where it would land.</p>`}
        ${optimumReadout(frame, optimum)}
        <div class="stack full-only">
          ${algorithmPicker("Opponent", recording.algorithm.id, this.changeOpponent, growing)}
          <p class="hint">${typeset(recording.algorithm.promise)}</p>
        </div>
        <div class="full-only">${runDetails(recording, frame)}</div>
      </div>
    `;
  }

  private renderStage({ duel, frame }: Position, picture: Picture): TemplateResult {
    const { drawnOut } = this;
    const playable = this.host.scene.controls !== "none";
    return html`<squarely-stage
      drags=${playable ? "sideways" : "camera"}
      .label=${describeFrame(duel.recording, frame)}
      .picture=${picture}
      .ghost=${playable && this.next ? ghostOf(this.next) : undefined}
      .minimumView=${squareBounds(0, 0, frame.step ? picture.side * 1.25 : 2.5)}
      .inspect=${duel.recording.inspect}
      .overlay=${drawnOut && ((pen: Pen) => pen.stroke(drawnOut, pen.palette.ink, 1, [2, 2]))}
      @point=${playable ? ({ detail }: CustomEvent<Pointing>) => (this.drawnOut = this.size?.drag(detail)) : nothing}
    ></squarely-stage>`;
  }

  private renderControls({ scale }: Position): TemplateResult {
    return html`<squarely-size
      .scale=${scale}
      .objection=${this.objection}
      @choose=${({ detail }: CustomEvent<Choice | null>) => this.preview(detail ?? undefined)}
      @send=${({ detail }: CustomEvent<Choice>) => this.play((duel) => duel.send(detail))}
    ></squarely-size>`;
  }
}

define("squarely-adversary", AdversaryMode, css);
