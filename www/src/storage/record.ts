/**
 * One person's work, under one key of the browser's store.
 *
 * Other tabs write there too, and a write may fail. So a change is a function, which is applied to whatever is stored at
 * that moment. One that could not be stored waits, is applied to every reading, and is tried again with the next.
 */
import { fieldsOf, filledSections, parsed, workIn, type Fields, type Work } from "../model/work";
import { browserStore, type Trouble } from "./browser";

const VERSION = 1;

export interface Contents {
  work: Work;
  /** Whose work it is. */
  name?: string;
}

export type Change = (work: Work, contents: Contents) => void;

export class WorkRecord {
  /** Why some changes are still waiting. A record that a newer version wrote is never overwritten. */
  trouble?: Trouble | "newer";
  private waiting: Change[] = [];
  private text?: string;
  private stored: Fields = {};
  private view: Contents = { work: workIn() };

  /** Without a key, the record lasts only as long as the page. `changed` is called after each change made here. */
  constructor(
    readonly key: string | undefined,
    private changed: () => void,
  ) {
    this.readAfresh();
  }

  /** Do not change what these give, but call `update`. */
  get work(): Work {
    return (this.readAfresh(), this.view.work);
  }

  get name(): string | undefined {
    return (this.readAfresh(), this.view.name);
  }

  /** Names this record as it has been since its last reset. What a tab or its history holds under another stamp is stale. */
  get stamp(): string {
    return (this.readAfresh(), `${this.key} ${this.stored.era ?? ""}`);
  }

  /** Makes a change, and says whether it will outlast the page. */
  update(change: Change): boolean {
    const stampBefore = `${this.key} ${this.stored.era ?? ""}`;
    // If another tab has reset the record meanwhile, this change comes from the work that was erased.
    const isFresh = stampBefore === this.stamp;
    if (isFresh) {
      const before = JSON.stringify(this.view);
      change(this.view.work, this.view);
      if (JSON.stringify(this.view) !== before) this.waiting.push(change);
      this.save();
    }
    this.changed();
    return isFresh && !this.trouble;
  }

  /** Tries to store the changes that are waiting. */
  save(): void {
    this.readAfresh();
    if (!this.waiting.length) return;
    const { work, name } = this.view;
    const filled = filledSections(work);
    const sections = Object.entries(work).filter(([section]) => section in filled || section in this.stored);
    // Fields that this version does not know are kept.
    const record = { ...this.stored, version: VERSION, name, ...Object.fromEntries(sections) };
    this.trouble = this.write(record);
  }

  /** Erases everything, and says whether it could. */
  reset(): boolean {
    if (this.isNewer) return false;
    const blank = { version: VERSION, era: Math.random().toString(36).slice(2) };
    if (this.key) browserStore.write(this.key);
    if (this.write(blank)) [this.text, this.stored] = [undefined, blank];
    [this.waiting, this.trouble, this.view] = [[], undefined, { work: workIn() }];
    this.changed();
    return true;
  }

  private get isNewer(): boolean {
    return (this.readAfresh(), typeof this.stored.version === "number" && this.stored.version > VERSION);
  }

  private write(record: Fields): WorkRecord["trouble"] {
    if (this.isNewer) return "newer";
    const text = JSON.stringify(record);
    const trouble = this.key ? browserStore.write(this.key, text) : "blocked";
    if (!trouble) [this.text, this.stored, this.waiting] = [text, record, []];
    return trouble;
  }

  /** A damaged record counts as an empty one. */
  private readAfresh(): void {
    const text = this.key && browserStore.read(this.key);
    if (text === this.text) return;
    const record = fieldsOf(parsed(text));
    const stored = Number(record.version) >= VERSION ? record : {};
    if (stored.era !== undefined && stored.era !== this.stored.era)
      [this.waiting, this.trouble] = [[], undefined];
    [this.text, this.stored] = [text, { era: this.stored.era, ...stored }];
    const known = stored.version === VERSION ? stored : {};
    this.view = { work: workIn(known), name: typeof known.name === "string" ? known.name : undefined };
    for (const change of this.waiting) change(this.view.work, this.view);
  }
}
