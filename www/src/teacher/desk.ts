/** All that a teacher has laid out for marking. It is kept in the tab, so it survives a reload and goes when the tab closes. */
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { identityOf, readAssignment } from "../assignments/assignment";
import { tabStore } from "../storage/browser";
import { CodeRuns } from "./code-runs";
import { Pile, type Paper } from "./pile";

const KEY = "squarely-marking";
const VERSION = 1;

type StoredPaper = Omit<Paper, "assignment" | "moves"> & { assignment: string; moves: [string, string][] };

export class Desk {
  pile = new Pile();
  runs = new CodeRuns();
  /** The teacher's own assignment, and the one that they chose to mark, as text. */
  own?: string;
  chosen?: string;
  /** Whether the last `save` held. */
  isKept = true;

  /** The desk as this tab left it, or an empty one if that cannot be read. */
  static restore(): Desk {
    try {
      const text = strFromU8(inflateSync(strToU8(tabStore.read(KEY)!, true)));
      const { version, papers, setAside, outcomes, own, chosen } = JSON.parse(text);
      if (version !== VERSION) return new Desk();
      const desk = Object.assign(new Desk(), { own, chosen, runs: new CodeRuns(new Map(outcomes)) });
      for (const paper of papers as StoredPaper[])
        desk.pile.keep({
          ...paper,
          assignment: readAssignment(paper.assignment),
          moves: new Map(paper.moves),
        });
      desk.pile.setAside = setAside;
      return desk;
    } catch {
      return new Desk();
    }
  }

  /** A class repeats itself, so deflating makes room for many times as many hand-ins. */
  save(): void {
    const { pile, runs, own, chosen } = this;
    const papers = pile.papers.map((paper): StoredPaper => ({
      ...paper,
      assignment: identityOf(paper.assignment),
      moves: [...paper.moves],
    }));
    const all = {
      version: VERSION,
      papers,
      setAside: pile.setAside,
      outcomes: [...runs.outcomes],
      own,
      chosen,
    };
    // An older table must not come back in place of one that found no room.
    tabStore.write(KEY);
    const isEmpty = !papers.length && !pile.setAside.length && !own;
    this.isKept = isEmpty || !tabStore.write(KEY, strFromU8(deflateSync(strToU8(JSON.stringify(all))), true));
  }
}
