import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { findAlgorithm, repeatedMoves } from "../../core";
import { Attempt } from "../../games/attempt";
import { firstUnwon, isExtra, numberOf, starsEarned, withOpening } from "../../games/campaign";
import { wordsOf } from "../../games/level-words";
import { ResultPause } from "../../games/result-pause";
import type { Change, SendingGame } from "../../games/sending-game";
import type { Caption } from "../../model/caption";
import type { KeyPress, Shortcut } from "../../model/keys";
import type { Scene } from "../../model/scene";
import { button } from "../../parts/buttons";
import { dialog } from "../../parts/dialog";
import { causeOf } from "../../parts/message";
import { define } from "../../parts/part";
import { starRow } from "../../parts/stars";
import { faceOf } from "../../screen/drawing";
import { meter } from "../../screen/meter";
import { trayButton } from "../../screen/screen";
import { percent } from "../../text/numbers";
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
import type { LevelActions } from "./actions";
import css from "./adversary.css";
import { captionOf } from "./caption";
import { celebration } from "./celebration";
import { handleKey, inHand, tray, type Controls } from "./controls";
import { FREE_GOAL, HINT_BUTTONS, lineAfter, PREVIEW_HINT } from "./hints";
import { levelList } from "./level-list";
import "./meeting";
import { gameMenu } from "./menu";
import { freeReading, levelReading } from "./meter";
import { isFamiliar, noveltiesOf, type Novelty } from "./novelties";
import { Position } from "./position";
import { explanation, onward, outcome, verdict, waysOn } from "./result";
import { resumed } from "./resumed";
import { tally } from "./scores";
import { campaignNotes, reportLevel, saveProgress } from "./scoring";
import { SendingMode } from "./sending";
import { Tries } from "./tries";

const FIRST_OPPONENT = "dynamic-brick";

/** The visitor sends squares to an algorithm, to make it waste as much as possible: freely, or in a level. */
export class AdversaryMode extends SendingMode {
  override readonly shortcuts: Shortcut[] = [
    ["← →", "Make the next square smaller or larger"],
    ["[ ]", "Jump to the next tick, or just above it"],
    ["Enter", "Send the square"],
    ["Z Y", "Undo and redo"],
    ["R", "Restart"],
    ["H", "In a level, show the next hint"],
  ];

  @state() private hints = 0;
  @state() private showing?: "levels" | "challenge" | "explanation";
  /** Whether the board has its legend and zoom buttons. */
  @state() private tools = false;
  /** What is to be introduced before the level is played. */
  @state() private meeting: Novelty[] = [];
  /** The last move, if it earned a star. */
  @state() private cheer?: Change;

  private pause = new ResultPause(() => this.requestUpdate());
  private freePlay: Partial<Scene> = {};
  private tries = new Tries();
  private met = new Set<Novelty>();

  /** The campaign is won, and the player has yet to see its ending. */
  private get completes(): boolean {
    return !!campaignNotes(this.host).endingDue;
  }

  async open(scene: Scene): Promise<void> {
    const before = this.attempt;
    this.meeting = [];
    this.cheer = this.showing = undefined;
    if (before) this.tries.keep(before);
    if (scene.level !== before?.level.id) this.hints = 0;
    try {
      await (scene.level ? this.openLevel(scene.level, scene) : this.openFreePlay(scene));
    } catch (error) {
      if (this.position) this.record();
      else await this.start(FIRST_OPPONENT, "");
      throw error;
    }
  }

  override get caption(): Caption | undefined {
    return this.position && !this.meeting.length ? captionOf(this.position, this.attempt) : undefined;
  }

  override get heading(): unknown {
    const level = this.attempt?.level;
    if (!level) return undefined;
    const number = numberOf(level);
    return html`<h2>${wordsOf(level).title}</h2>
      <small
        >Level ${number}${isExtra(level) ? ", an extra" : ""} ${starRow(starsEarned()[number - 1]!)}</small
      >`;
  }

  override get menu(): unknown {
    const { position, tries, actions } = this;
    if (!position || this.meeting.length) return undefined;
    return gameMenu(
      this.controls,
      position,
      tries,
      actions,
      toolsButton(this.tools, (shown) => (this.tools = shown)),
    );
  }

  override key(press: KeyPress): boolean {
    const { key, shift, command } = press;
    if (!this.game || (this.meeting.length && key !== "Enter")) return false;
    if (key === "y" || (key === "z" && shift)) this.redo();
    else if (key === "z") this.undo();
    else if (command) return false;
    else if (key === "Enter") this.enter(press);
    else if (key === "r") this.restart();
    else if (key === "h" && this.attempt) this.nextHint();
    else return handleKey(this.controls, press);
    return true;
  }

  /** A key that is still held from sending must not skip what comes next. */
  private enter({ repeat }: KeyPress): void {
    if (repeat) return;
    if (this.meeting.length) this.finishMeeting();
    else if (!this.game!.isOver) this.controls.send();
    else if (!this.pause.holds) onward(this.attempt!, this.completes, this.actions)[1]();
  }

  private async openFreePlay({ algorithm = FIRST_OPPONENT, sides = "" }: Scene): Promise<void> {
    if (findAlgorithm(algorithm).container !== "growing") {
      throw new Error(
        `Free play is against a growing container, and ${algorithm} has a fixed one. Watch shows it.`,
      );
    }
    await this.start(algorithm, sides);
  }

  private async openLevel(id: string, scene: Scene): Promise<void> {
    const attempt = new Attempt(id, this.host.notes(`level ${id}`));
    const { level } = attempt;
    try {
      attempt.resume(scene);
      attempt.author = authorOf(this.host, scene.moves);
    } catch (error) {
      this.host.say({ text: `That game cannot be replayed. ${causeOf(error)}` });
    }
    await this.start(level.algorithm, withOpening(level, attempt.game.moves), attempt);
  }

  private get controls(): Controls {
    const game = this.game!;
    return {
      game,
      edit: (change) => (game.propose(change), this.requestUpdate()),
      send: () => (game.canSend ? void this.play(() => game.send()) : this.host.announce(game.objection)),
    };
  }

  private undo = () => void (this.game!.canUndo && this.play((game) => game.undo()));
  private redo = () => void (this.game!.canRedo && this.play((game) => game.redo()));

  private restart(moves?: string): void {
    if (this.attempt) this.tries.keep(this.attempt);
    void this.play((game) => game.restart(moves));
  }

  protected moved(change: Change): void {
    const { attempt } = this;
    this.cheer = change.earnedStar ? change : undefined;
    if (attempt) {
      if (attempt.settled) this.tries.keep(attempt);
      saveProgress(this.host, attempt);
      reportLevel(this.host, attempt, change);
    }
    this.present();
  }

  /** Announces how the game stands. If it has just ended or been taken up again, the focus follows. */
  private present(): void {
    const { attempt, isOver } = this.game!;
    const { step, sentence, density } = this.position!.frame;
    const board = step
      ? `${sentence} The container is ${percent(density.approx)} full.`
      : "The container is empty.";
    const stars = attempt ? `${attempt.game.stars} of 3 stars.` : "";
    this.host.announce(`${board} ${stars} ${isOver ? outcome(attempt!, this.position!) : ""}`.trim());
    if (isOver) this.pause.start();
    if (isOver !== !!this.querySelector(".game[role=region]")) void this.focusControl();
  }

  /** Stops the game or takes it up again, which moves no square. */
  private turn(change: (game: SendingGame) => void): void {
    const game = this.game!;
    change(game);
    this.position = new Position(game, game.recording.length, { count: 0 });
    this.present();
  }

  /** The control that had the focus is about to go, and the keys must stay with the game. */
  private async focusControl(): Promise<void> {
    await this.updateComplete;
    const control =
      this.querySelector<HTMLElement>(".pull input") ?? this.querySelector<HTMLElement>(".game");
    control?.focus({ preventScroll: true });
  }

  private actions: LevelActions = {
    visit: async (level) => {
      if (!this.attempt) this.freePlay = this.host.scene;
      await this.host.go(
        level
          ? resumed(this.host, { mode: "adversary", level: level.id })
          : { mode: "adversary", ...this.freePlay },
      );
      const isNew = (novelty: Novelty) => !this.met.has(novelty) && !isFamiliar(novelty, starsEarned());
      this.meet(level ? noveltiesOf(level).filter(isNew) : []);
    },
    list: () => {
      campaignNotes(this.host).endingDue = false;
      this.showing = "levels";
    },
    changeOpponent: (algorithm) =>
      void this.start(algorithm, this.host.scene.sides ?? "").catch((error) =>
        this.host.say({ text: causeOf(error) }),
      ),
    wayBack: () => wayBack(this.host),
    task: () => (this.attempt?.borrowed && !this.attempt.watching ? undefined : this.host.task),
    changeSides: () => void this.host.go({ mode: "packer" }),
    retry: () => this.restart(),
    putBack: (moves) => this.restart(moves),
    repeat: () =>
      void this.play((game) => game.send(repeatedMoves(game.attempt!.level.id, game.attempt!.game.moves))),
    meet: () =>
      this.meet(noveltiesOf(this.attempt!.level).filter((it) => !it.score || !isFamiliar(it, starsEarned()))),
    stop: () => this.turn((game) => game.stop()),
    goOn: () => this.turn((game) => game.goOn()),
    watch: (moves) => {
      const { level } = this.attempt!;
      void this.host.go({ mode: "watch", algorithm: level.algorithm, sides: withOpening(level, moves) });
    },
    explain: () => (this.showing = "explanation"),
    challenge: () => (this.showing = "challenge"),
  };

  /** Introduces these in turn, and then hands over to the game. */
  private meet(novelties: Novelty[]): void {
    const [first] = (this.meeting = novelties);
    this.cheer = undefined;
    this.host.announce(first?.text ?? (this.attempt ? wordsOf(this.attempt.level).goal : FREE_GOAL));
    if (first) this.met.add(first);
    else void this.focusControl();
  }

  private finishMeeting = () => this.meet(this.meeting.slice(1));

  private nextHint = (): void => {
    this.hints = (this.hints + 1) % HINT_BUTTONS.length;
    // A hint is about the next square, so it needs a game that is not over.
    if (this.game!.isOver) this.restart();
    this.host.announce(lineAfter(this.hints, this.attempt!.level));
  };

  protected override render(): unknown {
    const { position, game, attempt, meeting, hints } = this;
    if (!position || !game) return this.loader.view();
    if (attempt && meeting[0]) {
      return html`<squarely-meeting
        class="game"
        .novelty=${meeting[0]}
        .onward=${meeting.length > 1 ? "Go on" : `Play level ${numberOf(attempt.level)}`}
        @done=${this.finishMeeting}
      ></squarely-meeting>`;
    }
    const sees = !attempt || hints >= PREVIEW_HINT ? "score" : wordsOf(attempt.level).sees;
    const ended = game.isOver ? attempt : undefined;
    const screen = gameScreen(
      {
        face: faceOf(game.recording.algorithm.id),
        mood: attempt?.game.stars ? "shocked" : ended ? "smug" : "calm",
        line: ended
          ? verdict(ended, this.actions)
          : attempt
            ? lineAfter(hints, attempt.level)
            : html`<h2>Free play <small class="full-only">${tally(starsEarned())}</small></h2>
                ${FREE_GOAL}`,
        board: this.renderBoard(game, position, !!sees),
        meter: meter(
          attempt
            ? levelReading(attempt, position, sees === "score" ? game.next : undefined)
            : freeReading(position),
        ),
        tray: ended
          ? wayButtons(waysOn(ended, this.completes, this.actions), this.pause.holds)
          : tray(this.controls, this.renderOffers()),
      },
      game.isOver,
    );
    return html`${screen} ${keyed(this.showing, this.renderDialog())}`;
  }

  private renderBoard(game: SendingGame, position: Position, foresees: boolean): TemplateResult {
    const { attempt, isOver } = game;
    const { cheer } = this;
    const playable = this.host.scene.controls !== "none" && !isOver;
    return html`<div class="figure">
        <squarely-board
          .position=${position}
          .choice=${playable ? game.choice : undefined}
          .next=${game.next}
          .foresees=${foresees}
          .tools=${this.tools}
        ></squarely-board>
        ${moveButtons([this.undo, game.canUndo], [this.redo, game.canRedo], [() => this.restart(), game.hasBegun])}
        ${cheer ? keyed(cheer, celebration(8 * attempt!.game.stars)) : nothing} ${this.loader.view()}
      </div>
      <p class="aside">
        ${isOver ? outcome(attempt!, position) : playable ? inHand(game) : nothing}
        ${attempt?.borrowed && !attempt.watching ? borrowedNote() : nothing}
      </p>`;
  }

  /** The buttons beside Send. */
  private renderOffers(): unknown {
    const { attempt, actions } = this;
    if (!attempt) {
      const level = firstUnwon();
      return (
        level && trayButton(`Play level ${numberOf(level)} →`, () => actions.visit(level), "quiet full-only")
      );
    }
    const { sent, stars } = attempt.game;
    return html`${button(HINT_BUTTONS[this.hints], this.nextHint, true, "quiet")}
    ${sent > 1 && wordsOf(attempt.level).repeats ? trayButton("Repeat to the end", actions.repeat, "quiet") : nothing}
    ${stars ? trayButton(`Stop here with ${"★".repeat(stars)}`, actions.stop, "quiet") : nothing}`;
  }

  private renderDialog(): unknown {
    const { attempt, host, showing, actions } = this;
    const close = () => this.showing === showing && (this.showing = undefined);
    if (showing === "levels")
      return dialog(
        `Levels ${tally(starsEarned())}`,
        levelList(starsEarned(), attempt?.level, actions),
        close,
      );
    if (!showing || !attempt) return nothing;
    if (showing === "explanation")
      return dialog("Why?", explanation(attempt, this.position!, actions), close);
    const scene = { ...host.scene, sides: undefined, moves: attempt.game.moves };
    return challengeDialog(this, { ...host, scene, wholeScene: scene }, close);
  }
}

define("squarely-adversary", AdversaryMode, css);
