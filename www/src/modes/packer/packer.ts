import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import type { Run } from "../../core";
import type { Caption } from "../../model/caption";
import type { KeyPress, Shortcut } from "../../model/keys";
import type { Picture } from "../../model/picture";
import type { Scene } from "../../model/scene";
import { define } from "../../parts/part";
import { explained } from "../../parts/term";
import type { Pointing, Stage } from "../../stage/stage";
import { brief } from "../../text/numbers";
import { finished, gameId, Match, bestIn, legal, keepGame, splitMoves, type Setup } from "../../games/match";
import { ResultPause } from "../../games/result-pause";
import { faceOf } from "../../screen/drawing";
import { meter } from "../../screen/meter";
import { typeset } from "../../text/typeset";
import {
  authorOf,
  borrowedNote,
  challengeDialog,
  gameScreen,
  moveButtons,
  toolsButton,
  wayBack,
  wayButtons,
} from "../game";
import { ownWork, updateWork } from "../../storage/owner";
import { Mode } from "../mode";
import { gameChoice, setupOf, streamChoice } from "./choices";
import { recordsView, verdict, waysOn, type EndingActions } from "./ending";
import { changesView } from "./framing";
import { Hand } from "./hand";
import css from "./packer.css";
import { pictures, rivalPicture } from "./pictures";
import { details, readingOf } from "./readouts";
import { Tour } from "./tour";
import { GAMES, resultOf, sentenceOf } from "./words";

/** Milliseconds for a move of a replay. */
const REPLAY_PACE = 650;
/** Pixels by which a drag may leave the picture and still count, since a finger drags from below the square. */
const OVERSHOOT = 30;
/** Milliseconds for which the view stays as it was after a square is dropped, so that the eye sees it land. */
const LANDING = 600;

/** The visitor places the squares: against the 3/7 adversary, the 4/3 adversary, or an algorithm. */
export class PackerMode extends Mode {
  override readonly shortcuts: Shortcut[] = [
    ["Arrows", "Move the square to the next edge"],
    ["N", "Move it to the next spot where it rests against others, safe ones first"],
    ["Enter", "Place it"],
    ["S", "Skip a square of a stream"],
    ["Z Y", "Undo and redo"],
    ["R", "Restart"],
  ];

  @state() private hand?: Hand;
  /** An earlier position of the game, while it is replayed. */
  @state() private replayed?: Match;
  /** The position before the last move, while its view is held. */
  @state() private landing?: Match;
  @state() private tour?: Tour;
  @state() private sharing = false;
  /** Whether the board has its legend and zoom buttons. */
  @state() private tools = false;

  /** Another's finished game, to be beaten. */
  private challenge?: Match;
  /** The game began with moves that came with the scene, so it is not the visitor's own until they start afresh. */
  private isBorrowed = false;
  private undone: string[] = [];
  /** The moves of each game that the visitor left for another, even if they came with a link. */
  private left = new Map<string, string[]>();
  /** The moves that the last restart cleared, which Undo brings back. */
  private cleared?: string[];
  private pause = new ResultPause(() => this.requestUpdate());
  private timer?: number;
  private hadFocus = false;

  constructor() {
    super();
    for (const name of ["focusin", "focusout"]) this.addEventListener(name, () => this.requestUpdate());
  }

  open(scene: Scene): void {
    let match: Match;
    try {
      match = new Match(setupOf(scene), splitMoves(scene.moves));
    } catch (error) {
      if (this.hand) this.record(this.hand.match);
      else
        this.begin(
          new Match(setupOf(Object.hasOwn(GAMES, scene.level ?? "") ? { level: scene.level } : {}), []),
        );
      throw error;
    }
    this.begin(match);
    if (this.challenge === match && !matchMedia("(prefers-reduced-motion: reduce)").matches) this.replay();
  }

  override close(): void {
    clearTimeout(this.timer);
  }

  override get run(): Run | undefined {
    return this.hand?.match.ask((game) => game.run());
  }

  override get picture(): Picture | undefined {
    return this.hand?.match.picture;
  }

  override get caption(): Caption | undefined {
    const match = this.tour?.match ?? this.replayed ?? this.hand?.match;
    if (!match) return undefined;
    const text = `${match.over ? `${resultOf(match)}. ` : ""}${sentenceOf(match)}`;
    return { title: GAMES[match.setup.level]!.aim, text: html`<p class="prose">${explained(text)}</p>` };
  }

  override get heading(): unknown {
    const words = this.hand && GAMES[this.hand.match.setup.level]!;
    return (
      words &&
      html`<h2>${words.title}</h2>
        <small>${words.aim}</small>`
    );
  }

  override get menu(): unknown {
    const { hand } = this;
    if (!hand) return undefined;
    const { match } = hand;
    return html`<div class="stack game-menu">
      ${gameChoice(match.setup, this.choose)}
      ${match.isStream && !this.host.task ? streamChoice(match.setup, this.choose) : nothing}
      ${match.over ? nothing : hand.typing()}
      <div class="choices">${toolsButton(this.tools, (shown) => (this.tools = shown))}</div>
      ${details(match)}
    </div>`;
  }

  override key({ key: pressed, shift, command }: KeyPress): boolean {
    const { hand } = this;
    const key = pressed.toLowerCase();
    if (!hand) return false;
    if (this.tour) return !command && !shift && this.tour.key(key);
    if (key === "y" || (key === "z" && shift)) this.redo();
    else if (key === "z") this.undo();
    else if (command || shift) return false;
    else if (key === "r") this.restart();
    else if (hand.match.over) return false;
    else if (key === "enter" && hand.aim) hand.place();
    else if (key === "s" && hand.match.isStream) hand.skip();
    else if (/^(arrow|n$|enter)/.test(key)) {
      if (key.startsWith("arrow")) hand.step(/up|down/.test(key), /up|right/.test(key));
      else hand.nextSpot();
      // Otherwise the Enter that follows would press whichever button was used last.
      this.focusPicture();
      this.host.announce(hand.describe());
    } else return false;
    return true;
  }

  private begin(match: Match): void {
    const { setup, moves, over } = match;
    const notes = this.host.notes(gameId(setup));
    this.isBorrowed = moves.length > 0 && moves.join(" ") !== notes.played;
    const isShared = over && this.isBorrowed;
    if (isShared) notes.toBeat = moves.join(" ");
    this.undone = [];
    this.cleared = undefined;
    this.challenge = isShared ? match : finished(setup, notes.toBeat);
    this.show(match);
  }

  private get best(): Match | undefined {
    return bestIn(ownWork(), this.hand!.match.setup);
  }

  private choose = (setup: Setup) => {
    const { match } = this.hand!;
    this.host.say(undefined);
    // Another rival changes nothing for the player and has the same id, so one game can be held against them all.
    this.left.set(gameId(match.setup), match.moves);
    const id = gameId(setup);
    this.begin(new Match(setup, this.left.get(id) ?? legal(setup, this.host.notes(id).played)?.moves ?? []));
  };

  /** Starts afresh, even where `choose` would keep the moves. */
  private start = (setup: Setup) => {
    this.host.say(undefined);
    this.left.clear();
    this.begin(new Match(setup, []));
  };

  private explain = () => {
    clearTimeout(this.timer);
    this.replayed = this.landing = undefined;
    this.tour = new Tour(this, this.hand!.match.setup, () => (this.tour = undefined));
  };

  private show(match: Match): void {
    clearTimeout(this.timer);
    this.replayed = this.landing = this.tour = undefined;
    this.hand = new Hand(this, match, this.play);
    this.record(match);
  }

  private record({ setup, moves }: Match): void {
    this.host.change({ ...setup, moves: moves.join(" ") || undefined });
  }

  private goTo(moves: string[]): Match {
    const match = new Match(this.hand!.match.setup, moves);
    const { next } = match.view;
    if (!moves.length && this.isBorrowed) [this.isBorrowed, this.undone] = [false, []];
    if (!this.isBorrowed) this.host.notes(gameId(match.setup)).played = moves.join(" ");
    if (match.over) this.pause.start();
    this.show(match);
    this.host.say(undefined);
    this.host.announce(`${sentenceOf(match)} ${next ? `Next: side ${brief(next)}.` : `${resultOf(match)}.`}`);
    const step = match.squares.length;
    this.host.report("step", { mode: "packer", algorithm: this.run!.algorithm, step, steps: step });
    return match;
  }

  private play = (move: string, byPointer = false) => {
    const before = this.hand!.match;
    const match = this.goTo([...before.moves, move]);
    this.undone = [];
    if (byPointer && changesView(before, match)) {
      this.landing = before;
      this.timer = window.setTimeout(() => (this.landing = undefined), LANDING);
    }
    if (!this.isBorrowed && (match.over || this.host.task)) updateWork((work) => keepGame(work, match));
    if (!match.view.ending) return;
    const { won, score } = match.view.ending;
    const { level } = match.setup;
    this.host.report("level", { mode: "packer", level, won, score: score.exact!, approx: score.approx });
  };

  /** Takes back all moves but the first `count`. Redo brings them back one by one. */
  private keep(count: number): void {
    const { moves } = this.hand!.match;
    if (!moves.length) return;
    if (count === 0 && !this.isBorrowed) this.cleared = moves;
    this.undone.unshift(...moves.slice(count));
    this.goTo(moves.slice(0, count));
  }

  private undo = (): void => {
    const { cleared } = this;
    if (this.hand!.match.moves.length || !cleared) return this.keep(-1);
    [this.cleared, this.undone] = [undefined, []];
    this.goTo(cleared);
  };

  private restart = () => this.keep(0);
  private redo = () => this.undone.length && this.goTo([...this.hand!.match.moves, this.undone.shift()!]);

  private replay(count = 0): void {
    const { setup, moves } = this.hand!.match;
    clearTimeout(this.timer);
    this.replayed = count < moves.length ? new Match(setup, moves.slice(0, count)) : undefined;
    if (!this.replayed) return;
    this.replayed.picture.arrived = count && 1;
    this.timer = window.setTimeout(() => this.replay(count + 1), REPLAY_PACE);
  }

  private point = (event: CustomEvent<Pointing>) => {
    const stage = event.target as Stage;
    const { x, y } = stage.toClient(event.detail);
    const { left, right, top, bottom } = stage.getBoundingClientRect();
    this.hand!.point(event.detail, Math.max(left - x, x - right, top - y, y - bottom) < OVERSHOOT);
  };

  private focusPicture(): void {
    this.querySelector("canvas")?.focus({ preventScroll: true });
  }

  protected override willUpdate(): void {
    this.hadFocus = this.matches(":focus-within");
  }

  /** The control that ends or restarts a game disappears, and the keys must not fall to the host page. */
  protected override updated(): void {
    if (this.hadFocus && !this.matches(":focus-within")) this.focusPicture();
  }

  protected override render(): unknown {
    const { hand } = this;
    if (!hand) return nothing;
    const { match } = hand;
    const { tour, challenge } = this;
    const shown = tour?.match ?? this.replayed ?? match;
    const isShared = match === challenge;
    const stars = match.view.ending?.stars;
    const screen = gameScreen(
      {
        face: match.isStream ? faceOf(match.setup.algorithm!) : "imp",
        mood: stars === undefined || tour ? "calm" : stars < 2 ? "smug" : "shocked",
        line: tour
          ? tour.line()
          : match.over
            ? verdict(match, isShared, this.endingActions)
            : sentenceOf(match),
        board: this.renderBoard(hand, shown),
        meter: meter(readingOf(shown, hand.aim)),
        tray: tour
          ? tour.buttons()
          : match.over
            ? wayButtons(waysOn(match, isShared, this.endingActions), this.pause.holds)
            : hand.buttons(),
      },
      match.over && !tour,
    );
    return html`${screen}
    ${this.sharing ? challengeDialog(this, this.host, () => (this.sharing = false)) : nothing}`;
  }

  private renderBoard(hand: Hand, shown: Match): TemplateResult {
    const { match } = hand;
    const { tour, challenge } = this;
    const playing = !match.over && this.host.scene.controls !== "none";
    const moved = match.moves.length > 0;
    const standing = () =>
      html`${match.over ? html`<b>${typeset(resultOf(match))}.</b>` : playing ? hand.advice() : nothing}
      ${recordsView(match, challenge, this.best)}
      ${this.isBorrowed && match !== challenge ? borrowedNote() : nothing}`;
    return html`<div class="figure broad" ?data-landing=${!!this.landing}>
        ${pictures(shown, {
          hand: playing ? hand : undefined,
          // An export copies the picture, which must then not be a preview.
          previews: hand.pointed || this.hadFocus,
          landing: hand.aim ? undefined : this.landing,
          tour,
          tools: this.tools,
          point: this.point,
        })}
        ${rivalPicture(shown)}
        ${moveButtons([this.undo, moved || !!this.cleared], [this.redo, this.undone.length > 0], [this.restart, moved])}
      </div>
      <p class="aside">${tour ? tour.progress : standing()}</p>`;
  }

  private get endingActions(): EndingActions {
    const { match } = this.hand!;
    return {
      wayBack: wayBack(this.host),
      task: this.isBorrowed && match !== this.challenge ? undefined : this.host.task,
      author: authorOf(this.host, this.challenge?.moves.join(" ")),
      undo: this.undo,
      restart: this.restart,
      start: this.start,
      explain: this.explain,
      replay: () => this.replay(),
      share: () => (this.sharing = true),
    };
  }
}

define("squarely-packer", PackerMode, css);
