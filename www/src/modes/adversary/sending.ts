import { html, type TemplateResult } from "lit";
import { query, state } from "lit/decorators.js";
import type { Bounds, Run } from "../../core";
import type { KeyPress, Shortcut } from "../../model/keys";
import type { Picture } from "../../model/picture";
import { causeOf } from "../../parts/message";
import { Loader } from "../../runs/loader";
import { percent } from "../../text/numbers";
import { moveButtons } from "../game";
import { Mode } from "../mode";
import type { Attempt } from "./attempt";
import "./board";
import type { Foresight, GameBoard } from "./board";
import { readDraft, sidesOf, type Choice, type Draft } from "./choice";
import { Position, type Arrival, type Preview } from "./position";
import { SIZE_SHORTCUTS, type SizeControl } from "./size-control";
import type { Size } from "./size-scale";
import { Turns } from "./turns";

/** A replay shows a game in at most this many steps, so many milliseconds apart. */
const REPLAY_STEPS = 10;
const REPLAY_PACE = 800;

/** What free play and the levels share: the board, the next move, sending it, undo and redo. */
export abstract class SendingMode extends Mode {
  override readonly shortcuts: Shortcut[] = [
    ...SIZE_SHORTCUTS,
    ["Z Y", "Undo and redo"],
    ["R", "Restart"],
    ["H", "In a level, show the next hint"],
  ];

  @state() protected position?: Position;
  @state() protected draft: Draft = { side: "1", count: "1" };
  /** The last draft that could be read. It stays in hand while a field holds nonsense. */
  @state() protected choice: Choice = { side: "1", approx: 1, count: 1 };
  @state() protected next?: Preview;
  @state() protected objection = "";
  /** Whether the player has yet to choose or send a square here. */
  @state() private untouched = true;
  @query("squarely-size") private size?: SizeControl;
  @query("squarely-board") private board?: GameBoard;

  /** Undefined in free play. */
  protected attempt?: Attempt;
  protected loader = new Loader(this, true);
  private turns?: Turns;
  private replayTimer?: number;

  /** Called after each move, undo and restart, with whether the player sent a square. What it gives is announced. */
  protected abstract moved(sent: boolean): string;

  override close(): void {
    clearTimeout(this.replayTimer);
    this.loader.drop();
    this.turns?.recording.free();
    this.position = this.turns = undefined;
  }

  override get run(): Run | undefined {
    return this.turns?.recording.timeline.run();
  }

  override get recipe(): Mode["recipe"] {
    return this.attempt ? undefined : { algorithm: this.turns?.recording.algorithm.id };
  }

  override get picture(): Picture | undefined {
    return this.position?.picture;
  }

  protected get canSend(): boolean {
    return !this.attempt?.settled;
  }

  /** The most squares in one move. */
  private get most(): number {
    return this.attempt?.game.left ?? Infinity;
  }

  /** In a level of equal squares, the first one settles the side. */
  private get locked(): boolean {
    return this.attempt?.level.order === "equal" && this.attempt.game.sent > 0;
  }

  override key(press: KeyPress): boolean {
    const { key } = press;
    if (key === "y" || (key === "z" && press.shift)) this.redo();
    else if (key === "z") this.undo();
    else if (key === "r" && !press.command) this.restart();
    else return !!this.size?.key(press);
    return true;
  }

  /** Sets up a board with these squares, and says whether it did; a later call may overtake it. */
  protected async start(algorithm: string, sides: string, attempt?: Attempt): Promise<boolean> {
    const loaded = await this.loader.load(algorithm, sides);
    if (!loaded) return false;
    const { recording, problem } = loaded;
    const opening = attempt ? recording.length - attempt.game.sent : 0;
    this.turns?.recording.free();
    this.turns = new Turns(recording, opening);
    this.attempt = attempt;
    const replays = attempt?.watching && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.show(replays ? opening : recording.length, { count: 0 });
    if (problem) this.host.say({ text: problem });
    return true;
  }

  /** Makes a move, packs any squares that it queued, and shows the result. Those that `earn` nothing were seen before. */
  private async play(move: (turns: Turns) => void, launch?: Bounds, earns = true): Promise<void> {
    const { turns } = this;
    if (!turns || this.loader.busy) return;
    const { recording } = turns;
    try {
      move(turns);
    } catch (error) {
      return this.host.say({ text: causeOf(error) });
    }
    const before = recording.length;
    if (this.attempt?.borrowed && before === turns.opening) {
      this.attempt.borrowed = false;
      turns.forgetUndone();
    }
    this.host.say(undefined);
    // After an undo nothing waits, and the old frame must not be rendered again.
    const loaded = recording.timeline.waiting ? await this.loader.finish(recording) : { problem: undefined };
    if (!loaded) return;
    this.attempt?.follow(recording, turns.opening);
    this.show(recording.length, { count: recording.length - before, launch });
    if (loaded.problem) this.host.say({ text: loaded.problem });
    const { step, sentence, density } = this.position!.frame;
    const said = step
      ? `${sentence} The container is ${percent(density.approx)} full.`
      : "The container is empty.";
    this.host.announce(`${said} ${this.moved(earns && recording.length > before)}`.trim());
  }

  /** Another's game is not the visitor's to take back. */
  private get canUndo(): boolean {
    return !!this.turns?.canUndo && !this.attempt?.watching;
  }

  private undo = () => void (this.canUndo && this.play((turns) => turns.undo()));
  private redo = () => void (this.turns?.canRedo && this.play((turns) => turns.redo()));

  /** Clears the board, and puts the moves of an earlier game on it if they are given. */
  protected restart(moves?: string): void {
    void this.play((turns) => turns.restart(moves), undefined, false);
  }

  protected sendSides(sides: string): void {
    this.untouched = false;
    void this.play((turns) => turns.send(sides), this.board?.hand?.bounds);
  }

  /** Sends the draft, and says whether it could. */
  protected send(): boolean {
    if (this.objection || !this.canSend || this.loader.busy) return false;
    this.sendSides(sidesOf(this.attempt?.admit(this.choice) ?? this.choice));
    return true;
  }

  /** Shows a step; before the end of the game, the rest follows by itself. */
  private show(step: number, arrival: Arrival): void {
    const { recording } = this.turns!;
    const { length, algorithm } = recording;
    clearTimeout(this.replayTimer);
    if (step < length) {
      const count = Math.min(Math.ceil(length / REPLAY_STEPS), length - step);
      this.replayTimer = window.setTimeout(() => this.show(step + count, { count }), REPLAY_PACE);
    }
    this.position = new Position(recording, this.attempt, step, arrival);
    this.propose(this.most && Number(this.draft.count) > this.most ? { count: String(this.most) } : {});
    this.record();
    this.host.report("step", { mode: "adversary", algorithm: algorithm.id, step, steps: length });
  }

  /** Shows the same squares again, after the attempt has changed. */
  protected refresh(): void {
    const { recording } = this.turns!;
    this.position = new Position(recording, this.attempt, recording.length, { count: 0 });
    this.propose({});
  }

  protected record(): void {
    const { attempt } = this;
    const { recording } = this.turns!;
    const sides = attempt ? !attempt.watching && attempt.game.moves : recording.sides();
    this.host.change({
      level: attempt?.level.id,
      algorithm: attempt ? undefined : recording.algorithm.id,
      sides: sides || undefined,
      moves: attempt?.rival?.moves,
      step: undefined,
    });
  }

  /** Changes the draft, and works out what it would lead to. */
  protected propose(change: Partial<Draft>): void {
    this.draft = { ...this.draft, ...change };
    this.next = undefined;
    this.objection = "";
    if (!this.canSend) return;
    try {
      this.choice = readDraft(this.draft, this.most);
      if (this.loader.busy) sidesOf(this.choice);
      else this.next = this.position?.preview(this.choice);
    } catch (error) {
      this.objection = causeOf(error);
    }
  }

  protected edit(change: Partial<Draft>): void {
    this.untouched = false;
    this.propose(change);
  }

  protected renderFigure(position: Position, foresight: Foresight, footer: unknown): TemplateResult {
    const playable = this.host.scene.controls !== "none" && this.canSend;
    const restart = () => this.restart();
    return html`<div class="figure">
      <squarely-board
        .position=${position}
        .choice=${playable ? this.choice : undefined}
        .next=${this.next}
        .foresight=${foresight}
        .locked=${this.locked}
        .inviting=${this.untouched}
        @pick=${({ detail }: CustomEvent<Size>) => this.edit({ side: detail.text })}
        @send=${() => this.send()}
      ></squarely-board>
      ${moveButtons([this.undo, this.canUndo], [this.redo, this.turns!.canRedo], [restart, this.turns!.canUndo])}
      ${footer} ${this.loader.view()}
    </div>`;
  }

  protected renderControl({ scale }: Position): TemplateResult {
    return html`<squarely-size
      .scale=${scale}
      .draft=${this.draft}
      .choice=${this.choice}
      .objection=${this.objection}
      .most=${this.most}
      .locked=${this.locked}
      .counting=${this.most < Infinity && (this.attempt?.level.order === "equal" || this.most > 10)}
      @edit=${({ detail }: CustomEvent<Partial<Draft>>) => this.edit(detail)}
      @send=${() => this.send()}
    ></squarely-size>`;
  }
}
