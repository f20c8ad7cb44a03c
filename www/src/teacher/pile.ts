/**
 * Collects the files that a class has handed in. A file that cannot be read is set aside with the reason, and the
 * others are still marked.
 */
import { decodeHTML } from "entities/decode";
import { identityOf, plainLine, type Assignment } from "../assignments/assignment";
import { readHandIn, type HandIn } from "../assignments/hand-in";
import { formatOf, LARGEST_FILE } from "../assignments/json-file";
import { causeOf } from "../parts/message";
import { unpack, type GivenFile } from "./archive";
import { uploaderOf, type Uploader } from "./uploader";

const LONGEST_PATH = 300;

export interface Paper extends HandIn {
  file: string;
  uploader?: Uploader;
}

/** Two students may upload the same file, and each must get a mark. */
const contentOf = ({ name, assignment, moves, uploader }: Paper) =>
  JSON.stringify([name, identityOf(assignment), [...moves].toSorted(), uploader]);

const repeatOf = (twin: string) => `It is the same as ${twin}, which is marked.`;

/** A hand-in that was pasted into a learning system's editor comes back as a web page, with a paragraph for each line. */
function withoutMarkup(bytes: Uint8Array): Uint8Array {
  const text = bytes.length > LARGEST_FILE ? "" : new TextDecoder().decode(bytes);
  if (!/^\s*<(!doctype|html|body|div|p|pre)\b/i.test(text)) return bytes;
  const plain = decodeHTML(text.replace(/<(head|style|script)\b.*?<\/\1>|<[^<>]*>/gis, ""));
  if (!plain.includes("squarely-")) throw new Error("It is a web page, and has no hand-in in it.");
  return new TextEncoder().encode(plain);
}

export class Pile {
  papers: Paper[] = [];
  /** The files that are not marked, and why. A `repeat` lost nothing, since its twin is marked. */
  setAside: { file: string; why: string; repeat?: boolean }[] = [];
  /** The file that each hand-in first came in, by its content. */
  private seen = new Map<string, string>();

  /** Adds a file, or all the files in a zip. It yields after each one, with the hand-in if that was one. */
  async *take(given: GivenFile): AsyncGenerator<Paper | undefined> {
    for await (const each of unpack(given, LARGEST_FILE))
      yield "bytes" in each ? this.add(each) : void this.reject(each.file, each.why);
  }

  /** Gives the hand-in, unless the file is set aside. */
  add({ file, bytes }: GivenFile): Paper | undefined {
    try {
      const handIn = readHandIn(withoutMarkup(bytes));
      return this.keep({
        ...handIn,
        file: plainLine(file, LONGEST_PATH),
        uploader: uploaderOf(plainLine(file, Infinity)),
      });
    } catch (error) {
      const advice =
        formatOf(bytes) === "squarely-progress" ? " Ask the student to press “Save my hand-in”." : "";
      return void this.reject(file, causeOf(error) + advice);
    }
  }

  keep(paper: Paper): Paper | undefined {
    const twin = this.seen.get(contentOf(paper));
    if (twin !== undefined) return void this.reject(paper.file, repeatOf(twin), true);
    this.seen.set(contentOf(paper), paper.file);
    this.papers.push(paper);
    return paper;
  }

  /** Forgets a hand-in and its repeats, so that it can be given again. */
  remove(paper: Paper): void {
    this.papers = this.papers.filter((other) => other !== paper);
    this.setAside = this.setAside.filter(({ why }) => why !== repeatOf(paper.file));
    this.seen.delete(contentOf(paper));
  }

  reject(file: string, why: string, repeat = false): void {
    this.setAside.push({
      file: plainLine(file, LONGEST_PATH),
      why: plainLine(why, 2 * LONGEST_PATH),
      repeat,
    });
  }

  /** The assignments that the hand-ins were made for, the commonest first. */
  assignments(): { assignment: Assignment; text: string; count: number }[] {
    const found = new Map<string, ReturnType<Pile["assignments"]>[number]>();
    for (const { assignment } of this.papers) {
      const text = identityOf(assignment);
      found.set(text, { assignment, text, count: 1 + (found.get(text)?.count ?? 0) });
    }
    return [...found.values()].toSorted((a, b) => b.count - a.count);
  }
}
