import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { findAlgorithm, repeatedMoves, type Level } from "../../core";
import type { Caption } from "../../model/caption";
import type { KeyPress } from "../../model/keys";
import type { Scene } from "../../model/scene";
import { dialog } from "../../parts/dialog";
import { causeOf } from "../../parts/message";
import { define } from "../../parts/part";
import { explained } from "../../parts/term";
import { updateWork } from "../../storage/owner";
import { resumed } from "./resumed";
import { authorOf, challengeDialog, wayBack } from "../game";
import type { LevelActions } from "./actions";
import css from "./adversary.css";
import { Attempt } from "./attempt";
import { keepIfBest, numberOf, starsEarned, withOpening } from "./campaign";
import { captionOf } from "./caption";
import { celebration, triumph } from "./celebration";
import { sequelOf, type Draft } from "./choice";
import { cliffPlot } from "./cliffs";
import { HINT_BUTTONS, PREVIEW_HINT } from "./hints";
import { levelList } from "./level-list";
import { wordsOf } from "./level-words";
import "./meeting";
import { freeMeter, levelMeter } from "./meter";
import { isFamiliar, noveltiesOf, type Novelty } from "./novelties";
import { FREE_GOAL, freePlayPanel, levelPanel, type PanelParts } from "./panels";
import type { Position } from "./position";
import { onward, outcome } from "./result";
import { tally } from "./scores";
import { SendingMode } from "./sending";
import type { SizeControl } from "./size-control";
import { Tries } from "./tries";

const FIRST_OPPONENT = "dynamic-brick";
/** The name of the notes that belong to no single level. */
const CAMPAIGN = "campaign";
/** Milliseconds after a move in which Enter is taken for one more send, and so does not leave the result. */
const AFTER_SENDING = 600;

/** What the control first holds: a move within the level's limits that earns little. */
function firstDraft(level?: Level): Draft {
  const side = level?.goal === "refusal" ? "0.3" : "1";
  return { side, count: "1", factor: undefined, ...(level && wordsOf(level).draft) };
}

/** The visitor sends squares to an algorithm, to make it waste as much as possible: freely, or in a level. */
export class AdversaryMode extends SendingMode {
  @state() private hints = 0;
  @state() private showing?: "levels" | "challenge";
  /** What is to be introduced before the level is played. */
  @state() private meeting: Novelty[] = [];
  /** The last move, if it earned a star. */
  @state() private cheer?: { stars: number };

  /** The stars on the board before the last move. */
  private stars = 0;
  private sentAt = -Infinity;
  private freePlay: Partial<Scene> = {};
  private tries = new Tries();
  private met = new Set<Novelty>();
  /** The first move of the last try, which the next try starts from. */
  private lastStart = firstDraft();

  private get earned(): number[] {
    return starsEarned();
  }

  /** Every level is won, and the player has yet to see the ending. */
  private get completes(): boolean {
    return !!this.host.notes(CAMPAIGN).endingDue;
  }

  async open(scene: Scene): Promise<void> {
    this.meeting = [];
    if (this.attempt) this.tries.keep(this.attempt);
    try {
      await (scene.level ? this.openLevel(scene.level, scene) : this.openFreePlay(scene));
    } catch (error) {
      if (this.position) this.record();
      else await this.begin(FIRST_OPPONENT, "");
      throw error;
    }
  }

  override get caption(): Caption | undefined {
    return this.position && !this.meeting.length ? captionOf(this.position, this.attempt) : undefined;
  }

  override key(press: KeyPress): boolean {
    const { attempt } = this;
    if (press.key === "Enter" && (this.meeting.length || attempt?.settled)) {
      // A key that is still held from sending must not skip what comes next.
      if (press.repeat) return true;
      if (this.meeting.length) this.finishMeeting();
      else if (performance.now() - this.sentAt > AFTER_SENDING)
        onward(attempt!, this.completes, this.actions)[1]();
      return true;
    }
    if (this.meeting.length) return false;
    if (!attempt || press.key !== "h") return super.key(press);
    this.nextHint();
    return true;
  }

  private async openFreePlay({ algorithm = FIRST_OPPONENT, sides = "" }: Scene): Promise<void> {
    if (findAlgorithm(algorithm).container !== "growing") {
      throw new Error(
        `Free play is against a growing container, and ${algorithm} has a fixed one. Watch shows it.`,
      );
    }
    await this.begin(algorithm, sides);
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
    await this.begin(level.algorithm, withOpening(level, attempt.game.moves), attempt);
  }

  private async begin(algorithm: string, sides: string, attempt?: Attempt): Promise<void> {
    const isOther = !this.position || attempt?.level !== this.attempt?.level;
    if (!(await this.start(algorithm, sides, attempt))) return;
    this.stars = attempt?.game.stars ?? 0;
    this.cheer = undefined;
    if (isOther) {
      this.hints = 0;
      this.propose((this.lastStart = firstDraft(attempt?.level)));
    }
    this.proposeSequel();
  }

  /** Where a side depends on the one before, offers a legal one to go on with. */
  private proposeSequel(): void {
    const { attempt, position } = this;
    const side = position?.frame.square?.side;
    if (!attempt?.game.sent || !side || attempt.settled) return;
    const { level, game } = attempt;
    if (level.order !== "any")
      this.draft = { ...this.draft, side: sequelOf(side, this.draft, position.scale) };
    const count = level.order === "equal" ? Math.min(Number(this.draft.count) || 1, game.left) : 1;
    this.propose({ count: String(count) });
  }

  protected override send(): boolean {
    if (!this.attempt?.game.sent && !this.objection) this.lastStart = this.draft;
    return super.send();
  }

  protected override restart(moves?: string): void {
    if (this.attempt) this.tries.keep(this.attempt);
    super.restart(moves);
  }

  protected moved(sent: boolean): string {
    const { attempt, stars: before } = this;
    if (!attempt) return "";
    const { level, game, settled } = attempt;
    const { stars, score, moves, left } = game;
    this.stars = stars;
    // Only a game that ends with squares to spare can take the player by surprise.
    if (sent && game.sent < level.squares) this.sentAt = performance.now();
    this.cheer = sent && stars > before ? { stars } : undefined;
    if (game.sent) this.proposeSequel();
    else this.propose(this.lastStart);
    if (settled) this.tries.keep(attempt);
    // In an assignment, a try that fell short is kept too, so that the teacher sees it.
    if (!attempt.borrowed && (stars || this.host.task)) {
      const wasOpen = this.earned.includes(0);
      updateWork((work) => keepIfBest(work, level, moves));
      if (wasOpen && !this.earned.includes(0)) this.host.notes(CAMPAIGN).endingDue = true;
    }
    if (sent && (!left || stars > before)) {
      this.host.report("level", {
        mode: "adversary",
        level: level.id,
        won: stars > 0,
        score: score?.exact ?? "",
        ...(score && { approx: score.approx }),
        stars,
      });
    }
    if (settled ? this.querySelector("squarely-size") : this.querySelector(".result")) void this.focusPanel();
    return `${stars} of 3 stars. ${settled ? outcome(attempt, this.position!) : ""}`;
  }

  /** The control that had the focus is about to go, and the keys must stay with the game. */
  private async focusPanel(): Promise<void> {
    await this.updateComplete;
    await this.querySelector<SizeControl>("squarely-size")?.updateComplete;
    const panel = this.querySelector<HTMLElement>(".panel");
    const card = this.querySelector<HTMLElement>(".result");
    (card ?? this.querySelector<HTMLElement>("squarely-size [type=range]"))?.focus({ preventScroll: true });
    const buttons = card?.querySelector(".primary")?.getBoundingClientRect();
    panel?.scrollTo(0, 0);
    if (panel && buttons && buttons.bottom > panel.getBoundingClientRect().bottom)
      panel.scrollTo(0, card!.offsetTop - 8);
  }

  private actions: LevelActions = {
    visit: async (level) => {
      if (!this.attempt) this.freePlay = this.host.scene;
      this.showing = undefined;
      await this.host.go(
        level
          ? resumed(this.host, { mode: "adversary", level: level.id })
          : { mode: "adversary", ...this.freePlay },
      );
      const isNew = (novelty: Novelty) => !this.met.has(novelty) && !isFamiliar(novelty, this.earned);
      this.meet(level ? noveltiesOf(level).filter(isNew) : []);
    },
    list: () => {
      this.host.notes(CAMPAIGN).endingDue = false;
      this.showing = "levels";
    },
    wayBack: () => wayBack(this.host),
    task: () => (this.attempt?.borrowed && !this.attempt.watching ? undefined : this.host.task),
    changeSides: () => void this.host.go({ mode: "packer" }),
    retry: () => this.restart(),
    putBack: (moves) => this.restart(moves),
    repeat: () => this.sendSides(repeatedMoves(this.attempt!.level.id, this.attempt!.game.moves)),
    hint: () => this.nextHint(),
    meet: () =>
      this.meet(noveltiesOf(this.attempt!.level).filter((it) => !it.score || !isFamiliar(it, this.earned))),
    stop: () => {
      this.attempt!.stopped = true;
      this.refresh();
      this.host.announce(outcome(this.attempt!, this.position!));
      void this.focusPanel();
    },
    goOn: () => {
      this.attempt!.stopped = false;
      this.attempt!.goesOn = this.attempt!.game.stars === 3;
      this.refresh();
      this.proposeSequel();
      void this.focusPanel();
    },
    watch: (moves) => {
      const { level } = this.attempt!;
      void this.host.go({ mode: "watch", algorithm: level.algorithm, sides: withOpening(level, moves) });
    },
    challenge: () => (this.showing = "challenge"),
  };

  /** Introduces these in turn, and then hands over to the game. */
  private meet(novelties: Novelty[]): void {
    const [first] = (this.meeting = novelties);
    this.cheer = undefined;
    this.host.announce(first?.text ?? (this.attempt ? wordsOf(this.attempt.level).goal : FREE_GOAL));
    if (first) this.met.add(first);
    else void this.focusPanel();
  }

  private finishMeeting = () => this.meet(this.meeting.slice(1));

  private nextHint(): void {
    this.hints = (this.hints + 1) % HINT_BUTTONS.length;
    // The preview is about the next square, so it needs a game that is not over.
    if (this.hints === PREVIEW_HINT && !this.canSend) this.restart();
    else void this.revealHint();
  }

  /** Scrolls the panel alone, and never the page that holds the playground. */
  private async revealHint(): Promise<void> {
    await this.updateComplete;
    const panel = this.querySelector(".panel");
    const hint = [...this.querySelectorAll(".hints .prose")].at(-1);
    if (!panel || !hint) return;
    panel.scrollBy(
      0,
      Math.max(0, hint.getBoundingClientRect().bottom + 12 - panel.getBoundingClientRect().bottom),
    );
  }

  private changeOpponent = (algorithm: string) =>
    void this.start(algorithm, this.host.scene.sides ?? "").catch((error) =>
      this.host.say({ text: causeOf(error) }),
    );

  protected override render(): unknown {
    const { position, attempt, meeting } = this;
    if (!position) return this.loader.view();
    if (attempt && meeting[0]) {
      return html`<squarely-meeting
        .novelty=${meeting[0]}
        .onward=${meeting.length > 1 ? "Go on" : `Play level ${numberOf(attempt.level)}`}
        @done=${this.finishMeeting}
      ></squarely-meeting>`;
    }
    return html`
      ${attempt ? this.renderLevelFigure(position, attempt) : this.renderFigure(position, "score", freeMeter(position, this.next))}
      <div class="panel scrolls some-controls" tabindex="0">${this.renderPanel(position)}</div>
      ${this.renderDialog()}
    `;
  }

  private renderLevelFigure(position: Position, attempt: Attempt): TemplateResult {
    const { cheer } = this;
    const { sees, news } = wordsOf(attempt.level);
    const previews = this.hints >= PREVIEW_HINT || sees === "score";
    const footer = html`${news ? html`<p class="news some-controls">${explained(news)}</p>` : nothing}
    ${levelMeter(attempt, position, previews ? this.next : undefined)}
    ${position.triumphant ? triumph : nothing} ${cheer ? keyed(cheer, celebration(8 * cheer.stars)) : nothing}`;
    return this.renderFigure(position, previews || sees ? "place" : "brick", footer);
  }

  private renderPanel(position: Position): TemplateResult {
    const { attempt, actions, choice } = this;
    const parts: PanelParts = {
      position,
      actions,
      control: this.renderControl(position),
      plot: (title, marks) =>
        this.loader.busy
          ? nothing
          : cliffPlot({
              title,
              marks,
              scale: position.scale,
              line: position.cliffs(choice),
              side: choice.approx,
              pick: (size) => this.edit({ side: size.text }),
            }),
    };
    if (!attempt) return freePlayPanel(parts, this.earned, this.changeOpponent);
    const { hints, completes, tries } = this;
    return levelPanel(parts, { attempt, hints, completes, tries });
  }

  private renderDialog(): unknown {
    const { attempt, earned, host } = this;
    const close = () => (this.showing = undefined);
    if (this.showing === "levels")
      return dialog(`Levels ${tally(earned)}`, levelList(earned, attempt?.level, this.actions), close);
    if (!this.showing || !attempt) return nothing;
    const scene = { ...host.scene, sides: undefined, moves: attempt.game.moves };
    return challengeDialog(this, { ...host, scene, wholeScene: scene }, close);
  }
}

define("squarely-adversary", AdversaryMode, css);
