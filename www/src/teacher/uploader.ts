/** Who uploaded a file, from the name that a learning system gave it. Unlike the name in a hand-in, a student cannot choose this. */

export interface Uploader {
  name: string;
  /** Moodle's participant number, or Canvas's user id. */
  id: string;
  system: "moodle" | "canvas";
}

/** `Ann Lee_101_assignsubmission_file`, as a folder or at the start of a file's name. */
const MOODLE = /^(.+?)_(\d+)_assignsubmission_/;
/** `leeann_101_90017_work.json`, with `LATE_` before the id if it was late, and `text.html` for pasted text. */
const CANVAS = /^([^_]+)_(?:LATE_|late_)?(\d+)_(?:\d{5,}_|text\.html$)/;

/** The outermost name counts, since a student chooses those inside their own zip. */
export function uploaderOf(path: string): Uploader | undefined {
  for (const part of path.split(/[/\\]/)) {
    const [moodle, canvas] = [MOODLE.exec(part), CANVAS.exec(part)];
    const [, name, id] = moodle ?? canvas ?? [];
    if (name && id) return { name, id, system: moodle ? "moodle" : "canvas" };
  }
  return undefined;
}
