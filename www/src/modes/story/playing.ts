import { html, nothing, type TemplateResult } from "lit";
import { query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Run } from "../../core";
import { splitMoves } from "../../games/match";
import type { KeyPress, Shortcut } from "../../model/keys";
import { causeOf } from "../../parts/message";
import type { Drawing, Pin } from "../../screen/drawing";
import { handle } from "../../screen/handle";
import { meter } from "../../screen/meter";
import { calmScreen, trayButton } from "../../screen/screen";
import "../../screen/tabletop";
import type { Tabletop } from "../../screen/tabletop";
import { triesIn, type Act, type Action, type View } from "../../story/acts/view";
import { Mode } from "../mode";
import { confetti, gap, table, tree } from "./diagrams";
import { handOfSquares, piece } from "./pieces";

/** Milliseconds before a move that makes itself, and before a result can be left. */
const PACE = { auto: 750, result: 450 };
const DIRECTIONS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** What the story and the puzzles share: a list of moves, and the screen that shows what an act makes of them. */
export abstract class PlayingMode extends Mode {
  override readonly shortcuts: Shortcut[] = [
    ["← →", "Choose a place for the square, or pull the handle"],
    ["Enter", "Place the square, or press the main button"],
  ];

  @state() protected view?: View;
  /** The buttons have only just changed, so a key or tap that was meant for the old ones must not reach them. */
  @state() private resting = false;
  @query("squarely-tabletop") private tabletop?: Tabletop;

  protected moves: string[] = [];
  private act?: Act;
  /** Counts the acts, since each gets a fresh board. */
  private begun = 0;
  private pulled?: number;
  private timers = { next: 0, rest: 0 };
  private hadFocus = false;

  /** Called after each of the visitor's moves, to record it. */
  protected abstract moved(view: View): void;
  /** The buttons that lead on from a scene, beside its own. */
  protected abstract ways(view: View): unknown;
  protected abstract goOn(): void;

  protected pins(_view: View): Pin[] {
    return [];
  }

  protected isTriumph({ done, mood }: View): boolean {
    return !!done && mood === "shocked";
  }

  override get run(): Run | undefined {
    return this.view?.run?.();
  }

  override close(): void {
    for (const timer of Object.values(this.timers)) clearTimeout(timer);
  }

  /** Shows an act after the moves of a link. If those are illegal, it says so and starts afresh. */
  protected begin(act: Act, moves = ""): void {
    [this.act, this.pulled] = [act, undefined];
    this.begun++;
    try {
      this.show(splitMoves(moves));
    } catch (error) {
      this.show([]);
      this.host.say({ text: `Those moves cannot be replayed. ${causeOf(error)}` });
    }
  }

  private show(moves: string[]): View {
    const [before, view] = [this.view, this.act!(moves, this.pulled)];
    [this.moves, this.view] = [moves, view];
    clearTimeout(this.timers.next);
    if (view.auto) this.timers.next = window.setTimeout(() => this.play(view.auto!), PACE.auto);
    if (view.work)
      this.timers.next = window.setTimeout(() => (view.work!.step(), this.show(moves)), view.work.after);
    if (view.line !== before?.line) this.host.announce(`${view.line} ${view.meter?.text ?? ""}`);
    return view;
  }

  private play(move: string, leaves = false): void {
    const view = this.show([...this.moves, move]);
    this.moved(view);
    if (leaves) return this.goOn();
    clearTimeout(this.timers.rest);
    this.resting = !view.control;
    this.timers.rest = window.setTimeout(() => (this.resting = false), PACE.result);
  }

  protected button(label: string, act: () => void, kind = "primary", enabled = true): TemplateResult {
    return trayButton(
      label,
      act,
      this.resting && enabled ? `${kind} resting` : kind,
      enabled && !this.resting,
    );
  }

  override key({ key, repeat }: KeyPress): boolean {
    const isAiming = this.view?.control?.kind === "piece";
    if (isAiming && key in DIRECTIONS) this.host.announce(this.tabletop!.aimBeside(DIRECTIONS[key]!));
    else if (key !== "Enter") return false;
    else if (!repeat) this.querySelector<HTMLElement>(".tray :is(.piece, .primary)")?.click();
    return true;
  }

  protected override willUpdate(): void {
    this.hadFocus ||= this.matches(":focus-within");
  }

  /** The control changes from move to move, and the keyboard must stay with it. */
  protected override updated(): void {
    const root = this.getRootNode() as ShadowRoot;
    const isLost = !root.activeElement?.matches(":not(.app)");
    const control = this.querySelector<HTMLElement>(
      '.tray :is(input, .tile:not([aria-disabled="true"]), .primary)',
    );
    if (this.hadFocus && isLost) control?.focus({ preventScroll: true });
    this.hadFocus &&= !control;
  }

  protected override render(): unknown {
    const { view } = this;
    if (!view) return nothing;
    const action = ({ label, move, quiet, disabled, leaves }: Action) =>
      this.button(label, () => this.play(move, leaves), quiet ? "quiet" : "primary", !disabled);
    return calmScreen({
      ...view,
      board: html`${keyed(this.begun, this.renderBoard(view))}${view.tree && tree(view.tree)}${this.isTriumph(view) ? confetti : nothing}`,
      meter: view.meter && meter(view.meter, this.pins(view)),
      tray: html`${this.renderControl(view)}
        <div class="tray-row">${view.actions?.map(action)} ${this.ways(view)}</div>`,
    });
  }

  private renderBoard(view: View): TemplateResult {
    const { board } = view;
    if (board === "gap") return gap(this.pins(view));
    if ("entries" in board) return table(board);
    return html`<squarely-tabletop
      .drawing=${board}
      @move=${({ detail }: CustomEvent<string>) => this.play(detail)}
    ></squarely-tabletop>`;
  }

  private renderControl({ control, board }: View): unknown {
    if (control?.kind === "piece")
      return keyed(
        this.moves.length,
        piece(board as Drawing, () => this.tabletop!, this.host.announce),
      );
    if (control?.kind === "hand")
      return keyed(
        triesIn(this.moves).length,
        handOfSquares(control.cards, (side) => this.play(side)),
      );
    const pull = (index: number) => {
      this.pulled = index;
      this.show(this.moves);
    };
    return control ? handle(control.label, control.notches, control.index, pull) : nothing;
  }
}
