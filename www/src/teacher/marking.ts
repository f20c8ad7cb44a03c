import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { identityOf, readAssignment, titleOf, type Standing } from "../assignments/assignment";
import { isLitter, LARGEST_ARCHIVE } from "./archive";
import { assignmentChoice, candidatesOn, handIns, type Candidate } from "./choosing-assignment";
import { Desk } from "./desk";
import { CAN_BE_COPIED, markPapers, type Row } from "./marks";
import { isMarksFile } from "./marks-csv";
import "./saving-marks";
import type { Marks } from "./saving-marks";
import { fullName } from "../assignments/task";
import { fileButton } from "../classroom/screen";
import { codeScript } from "../code-script";
import type { Challenge } from "../gauntlet/types";
import type { Host } from "../model/host";
import type { Scene } from "../model/scene";
import { REPLAYED } from "../modes/game";
import { Mode } from "../modes/mode";
import { button } from "../parts/buttons";
import { LateStyles } from "../parts/late-styles";
import { causeOf, message } from "../parts/message";
import { define } from "../parts/part";
import { progressBar } from "../parts/progress-bar";
import { giveTurn } from "../parts/turn";
import css from "./marking.css";
import { marksTable } from "./marks-table";
import { teachersScreen } from "./screen";

const LEAD = "Your students’ games are played again and scored here. No file leaves this computer.";
const UNREADABLE = "It cannot be read. If it is a folder, drop the files in it, or a zip of it.";
/** Milliseconds of replaying, after which the page gets a turn. */
const SLICE = 50;

interface Table extends Marks, Candidate {
  waiting: Challenge[];
}

/** Each playground's hand-ins, which outlast a look at a student's game. */
const desks = new WeakMap<Host, Desk>();

/** The teacher drops hand-ins, and gets a table and a CSV. */
class Marking extends Mode {
  private desk!: Desk;
  @state() private marks?: Table;
  /** How far the replaying of games, or the running of code, has got. */
  @state() private busy?: { label: string; done?: number };
  private stopper = new AbortController();

  constructor() {
    super();
    this.addController(new LateStyles(this, css));
  }

  open({ assignment }: Scene): void {
    this.desk = desks.get(this.host) ?? Desk.restore();
    desks.set(this.host, this.desk);
    try {
      // The assignment that the teacher has just made, or opened to edit.
      const draft = assignment ? readAssignment(assignment) : undefined;
      if (draft?.tasks.length && identityOf(draft) !== this.desk.own) this.setOwn(identityOf(draft));
    } finally {
      this.mark();
    }
  }

  private setOwn(text: string): void {
    [this.desk.own, this.desk.chosen] = [text, undefined];
  }

  override close(): void {
    this.cancel();
  }

  /** Adds files to those that are marked. */
  async take(files: File[]): Promise<void> {
    const { pile } = this.desk;
    const { signal } = this.stopper;
    let pauseAt = performance.now() + SLICE;
    for (const file of files.filter(({ name }) => !isLitter(name))) {
      const content = await file
        .slice(0, LARGEST_ARCHIVE + 1)
        .arrayBuffer()
        .catch(() => undefined);
      if (!content) pile.reject(file.name, UNREADABLE);
      if (!content || isMarksFile(new Uint8Array(content))) continue;
      for await (const paper of signal.aborted
        ? []
        : pile.take({ file: file.name, bytes: new Uint8Array(content) })) {
        if (signal.aborted) break;
        // Verdicts are remembered, so the table finds these ready.
        if (paper) markPapers([paper], paper.assignment);
        if (performance.now() < pauseAt) continue;
        this.busy = { label: `Replayed ${handIns(pile.papers.length)}` };
        await giveTurn();
        pauseAt = performance.now() + SLICE;
      }
      if (signal.aborted) pile.reject(file.name, "You cancelled before all of it was read.");
    }
    this.busy = undefined;
    this.mark();
    this.host.announce(`${handIns(pile.papers.length)} marked. ${pile.setAside.length} not marked.`);
  }

  private mark(): void {
    const { pile, runs, chosen } = this.desk;
    const found = candidatesOn(this.desk);
    const marked = found.find(({ text }) => text === chosen) ?? found[0];
    const rows = marked ? markPapers(pile.papers, marked.assignment, runs.judge) : [];
    const waiting = runs.waiting(rows);
    this.marks = marked && {
      ...marked,
      rows,
      setAside: pile.setAside,
      waiting,
      isWaiting: waiting.length > 0,
    };
    this.desk.save();
    this.requestUpdate();
  }

  /** The table is drawn again only at the end, since that takes longer than most packers do. */
  private async runCode(waiting: Challenge[]): Promise<void> {
    const { signal } = this.stopper;
    const { desk } = this;
    try {
      for (const [index, request] of waiting.entries()) {
        this.busy = {
          label: `Running packer ${index + 1} of ${waiting.length}`,
          done: index / waiting.length,
        };
        desk.runs.record(request, await (await codeScript()).challenge(request, { signal }));
        desk.save();
      }
      this.host.announce("All code has run.");
    } catch (error) {
      if (!signal.aborted) this.host.say({ text: causeOf(error) });
    }
    this.busy = undefined;
    this.mark();
  }

  private choices = {
    choose: (text: string) => {
      this.desk.chosen = text;
      this.mark();
    },
    takeOwn: (read: () => Promise<string>) =>
      void read().then(
        (text) => {
          this.setOwn(text);
          // The scene's draft would otherwise take its place again.
          this.host.change({ assignment: text });
          this.host.say(undefined);
          this.mark();
        },
        (error) => this.host.say({ text: `Could not read your assignment. ${causeOf(error)}` }),
      ),
  };

  private cancel = () => {
    this.stopper.abort();
    this.stopper = new AbortController();
  };

  private clear = () => {
    this.cancel();
    desks.set(this.host, new Desk());
    this.open(this.host.scene);
  };

  private removeRow = ({ paper }: Row) => {
    this.desk.pile.remove(paper);
    this.mark();
    this.host.announce(`${paper.file} is removed.`);
  };

  private replay = async ({ name }: Row, { task, moves }: Standing) => {
    const { host } = this;
    const { assignment } = host.scene;
    Object.assign(host.notes(REPLAYED), { author: name, played: task.replay(moves!).code ?? moves });
    await host.go(task.replay(moves!));
    const actions = [
      { label: "Back to the marks", action: () => void host.go({ mode: "mark", assignment }) },
    ];
    host.say({ text: `These are the moves of ${name} in ${fullName(task)}.`, note: true, actions });
  };

  protected override render(): unknown {
    if (!this.desk) return nothing;
    const { marks, busy } = this;
    const isEmpty = !marks && !busy && !this.desk.pile.setAside.length;
    return teachersScreen(
      this.host,
      "Mark hand-ins",
      LEAD,
      html`<section class="drop screen-only ${isEmpty ? "empty" : ""}">
          <p class="prose">
            ${isEmpty ? "Drop all the hand-ins here, or one zip that holds them." : "Drop more hand-ins here."}
          </p>
          ${fileButton("Choose files", (files) => void this.take(files), true, isEmpty ? "primary" : "")}
          ${isEmpty ? html`<small>A hand-in is the .json file that a student saves from the list of tasks.</small>` : button("Clear the table", this.clear)}
        </section>
        ${busy ? progressBar(busy.label, busy.done, this.cancel) : this.renderWaiting(marks?.waiting)}
        ${this.renderSetAside()} ${guard([marks], () => marks && this.renderMarks(marks))}
        <p class="warning">${CAN_BE_COPIED}</p>`,
    );
  }

  private renderWaiting(waiting: Challenge[] = []): unknown {
    if (!waiting.length) return nothing;
    const count = waiting.length === 1 ? "one packer has" : `${waiting.length} packers have`;
    return message({
      text: `The marks are not complete: ${count} yet to run. Each takes a few seconds, in a sandbox that keeps it from your files and the network.`,
      actions: [{ label: "Run the code", action: () => void this.runCode(waiting) }],
    });
  }

  private renderSetAside(): unknown {
    const { setAside } = this.desk.pile;
    if (!setAside.length) return nothing;
    return html`<section class="message set-aside" aria-label="Not marked">
      <h3>${setAside.length === 1 ? "One file is" : `${setAside.length} files are`} not marked</h3>
      <ul tabindex="0">
        ${setAside.map(
          ({ file, why }) =>
            html`<li>
              <b translate="no"><bdi>${file}</bdi></b
              >: ${why}
            </li>`,
        )}
      </ul>
    </section>`;
  }

  private renderMarks(marks: Table): TemplateResult {
    const { assignment, rows } = marks;
    const kept = this.desk.isKept
      ? "The table lasts until you close this tab."
      : "This browser cannot keep the table, so a reload loses it. Save the marks first.";
    return html`<section class="box stack">
      <h3><bdi translate="no">${titleOf(assignment)}</bdi> <small>${handIns(rows.length)}</small></h3>
      ${assignmentChoice(this.desk, marks, this.choices)}
      <squarely-saving-marks class="stack screen-only" .marks=${marks}></squarely-saving-marks>
      ${marksTable(assignment, rows, (row, standing) => void this.replay(row, standing), this.removeRow)}
      <p class="hint screen-only">
        Press a result to see the student’s moves, or × to remove a hand-in. ${kept}
      </p>
    </section>`;
  }
}

define("squarely-marking", Marking);
