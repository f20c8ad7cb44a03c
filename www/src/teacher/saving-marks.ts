/** The ways in which the marks leave the page: for a spreadsheet, for Canvas or for Moodle. */
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { titleOf, type Assignment } from "../assignments/assignment";
import { fileName } from "../assignments/json-file";
import { fileButton } from "../classroom/screen";
import { button } from "../parts/buttons";
import { checkbox, segments } from "../parts/fields";
import { handover } from "../parts/handover";
import { causeOf, message } from "../parts/message";
import { define, oneNumber, Part, valueOf } from "../parts/part";
import { forCanvas, forMoodle, type Gradebook } from "./gradebooks";
import type { Row } from "./marks";
import { marksCsv } from "./marks-csv";
import type { Pile } from "./pile";

const WAYS = ["Spreadsheet", "Moodle", "Canvas"] as const;
type Way = (typeof WAYS)[number];

export interface Marks {
  assignment: Assignment;
  rows: Row[];
  setAside: Pile["setAside"];
  /** Whether some student's code has yet to run. */
  isWaiting: boolean;
}

class SavingMarks extends Part {
  @property({ attribute: false }) marks!: Marks;
  @state() private way: Way = "Spreadsheet";
  @state() private semicolons = false;
  @state() private points = "100";
  @state() private worksheet?: { name: string; text: string };
  /** The teacher has agreed to save these marks although code has yet to run. */
  @state() private insists = false;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("marks")) this.insists = false;
  }

  private gradebook(): Gradebook | undefined {
    const { assignment, rows, setAside } = this.marks;
    const separator = this.semicolons ? ";" : ",";
    if (this.way === "Spreadsheet")
      return { csv: marksCsv(assignment, rows, setAside, separator), warnings: [] };
    if (this.way === "Moodle") return this.worksheet && forMoodle(rows, 100, this.worksheet.text);
    const points = Number(oneNumber(this.points));
    if (!(points > 0 && points < Infinity)) throw new Error("The points must be a number above 0.");
    return forCanvas(assignment, rows, points);
  }

  protected override render(): TemplateResult {
    return html`<div class="row wrap">
        ${segments("Save the marks for", [...WAYS], this.way, (way) => (this.way = way))}
        ${this.renderChoices()}
      </div>
      ${this.renderFile()}`;
  }

  private renderChoices(): TemplateResult {
    if (this.way === "Spreadsheet")
      return checkbox("Semicolons and decimal commas", this.semicolons, (on) => (this.semicolons = on));
    if (this.way === "Canvas")
      return html`<label class="row points">
          Points for all tasks
          <input
            inputmode="decimal"
            .value=${this.points}
            @input=${(event: Event) => (this.points = valueOf(event))}
          />
        </label>
        <small>In Canvas, open Grades and press Import.</small>`;
    const take = async ([file]: File[]) =>
      (this.worksheet = file && { name: file.name, text: await file.text() });
    return html`${fileButton("Choose the grading worksheet", (files) => void take(files))}
      <small translate=${this.worksheet ? "no" : "yes"}>
        ${this.worksheet?.name ?? "Download it from the assignment in Moodle. You get it back with the grades filled in."}
      </small>`;
  }

  private renderFile(): unknown {
    if (this.marks.isWaiting && !this.insists)
      return html`<div class="row wrap">
        <small>Some code has not run, so its tasks would count as not done.</small>
        ${button("Save incomplete marks anyway…", () => (this.insists = true))}
      </div>`;
    try {
      const made = this.gradebook();
      if (!made) return nothing;
      const ending = this.way === "Spreadsheet" ? "marks" : this.way.toLowerCase();
      const name = `${fileName(titleOf(this.marks.assignment), ending)}.csv`;
      return html`${made.warnings.length ? message({ text: made.warnings.join("\n"), note: true }) : nothing}
      ${handover({ name, label: "Save as CSV", copyLabel: "Copy the CSV", make: () => made.csv })}`;
    } catch (error) {
      return message({ text: causeOf(error) });
    }
  }
}

define("squarely-saving-marks", SavingMarks);
