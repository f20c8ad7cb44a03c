/** The calls of SCORM 1.2's run-time interface. Each one throws if the learning system does not answer or says no. */

interface Api {
  LMSInitialize(empty: ""): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
  LMSGetLastError(): unknown;
}

function searchUpwards(start: Window | null): Api | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as { API?: Api };
      if (API && "LMSInitialize" in API) return API;
    } catch {
      // A frame of another site hides its contents, but the one above it may be ours again.
    }
  }
  return undefined;
}

/** Some systems answer with a boolean, where the standard has a text. */
function demand(answer: unknown, call: string): void {
  if (String(answer) !== "true") throw new Error(`${call} failed.`);
}

export class LearningSystem {
  private constructor(private api: Api) {}

  /** The system that framed or opened this page, if there is one. */
  static find(): LearningSystem | undefined {
    const api = searchUpwards(window) ?? searchUpwards(top?.opener);
    return api && new LearningSystem(api);
  }

  /** A second start is refused, though all is well, so only the next call tells whether it worked. */
  start(): void {
    this.api.LMSInitialize("");
  }

  get(name: string): string {
    const value = this.api.LMSGetValue(name);
    if (Number(this.api.LMSGetLastError())) throw new Error(`Reading ${name} failed.`);
    return String(value ?? "");
  }

  /** Sets the values and has them stored. One that is refused does not keep the others from being stored. A system
   * need not know the `optional` ones. */
  send(values: Record<string, string>, optional: Record<string, string>): void {
    Object.entries(optional).every(([name, value]) => String(this.api.LMSSetValue(name, value)) === "true");
    const answers = Object.entries(values).map(([name, value]) => this.api.LMSSetValue(name, value));
    demand(this.api.LMSCommit(""), "LMSCommit");
    for (const answer of answers) demand(answer, "LMSSetValue");
  }

  finish(): void {
    this.api.LMSFinish("");
  }
}

/** A length of time as SCORM writes it: 0001:05:09. */
export function timespan(milliseconds: number): string {
  const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(4, "0");
  return hours + new Date(milliseconds).toISOString().slice(13, 19);
}
