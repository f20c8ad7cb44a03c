// Students share one browser, in random sequences of play, switching, resets, loading, reloads, further tabs and full
// storage. A plain model of what each has done says what their record must hold: all of it, and nothing else.
import assert from "node:assert/strict";
import { test } from "node:test";
import { pageLoader } from "./page-code.js";

const loadPage = await pageLoader(
  ...["owner", "drafts"].map((name) => `storage/${name}`),
  ...["merge", "progress-file", "shared-work"].map((name) => `assignments/${name}`),
  "games/campaign",
);

/** `Storage`, which can be made full. A full one still takes a text that is no longer than the one it replaces. */
class FakeStorage {
  items = new Map();
  isFull = false;
  get length() {
    return this.items.size;
  }
  key = (index) => [...this.items.keys()][index];
  getItem = (key) => this.items.get(key) ?? null;
  removeItem = (key) => {
    this.freed = this.items.get(key)?.length;
    this.items.delete(key);
  };
  setItem(key, text) {
    const room = this.items.get(key)?.length ?? this.freed ?? 0;
    this.freed = undefined;
    if (this.isFull && text.length > room) throw new DOMException("Full", "QuotaExceededError");
    this.items.set(key, text);
  }
}

const NAMES = ["Student A", "Student B", "Student C"];
const CASUAL = "nobody";
const DRAFTS = ["own", "goal.fixed-legal"];

/** Every win is a little better than all before it, and every text is new, so each tells who made it. */
class Classroom {
  store = new FakeStorage();
  tabs = [];
  /** For each person: their deeds that count. One that is not safe lasts only as long as the `tab` that made it. */
  deeds = new Map([...NAMES, CASUAL].map((name) => [name, []]));
  files = [];
  count = 0;
  seen = new Set();

  constructor(seed) {
    this.state = seed * 7919 + 1;
  }

  pick(list) {
    this.state = (this.state * 48271) % 2147483647;
    return list[this.state % list.length];
  }

  openTab(sessionStorage = new FakeStorage()) {
    const tab = { sessionStorage, page: loadPage({ localStorage: this.store, sessionStorage }) };
    this.tabs.push(tab);
    return tab;
  }

  closeTab(tab) {
    this.settle();
    this.tabs = this.tabs.filter((other) => other !== tab);
    for (const [name, deeds] of this.deeds) {
      const lost = deeds.filter((deed) => deed.tab === tab);
      if (lost.length) this.seen.add("work that was never stored is lost");
      this.deeds.set(
        name,
        deeds.filter((deed) => !lost.includes(deed)),
      );
    }
  }

  recordIn({ page }, name) {
    return name === CASUAL ? page.recordAt(page.SHARED_RECORD) : page.recordOfStudent(name);
  }

  whoIn(tab) {
    return [...NAMES, CASUAL].find((name) => this.recordIn(tab, name) === tab.page.currentRecord());
  }

  /** A deed is safe as soon as its tab no longer warns. */
  settle() {
    for (const [name, deeds] of this.deeds)
      for (const deed of deeds) if (deed.tab && !this.recordIn(deed.tab, name).trouble) deed.tab = undefined;
  }

  /** Whatever `tab` can see of a person's deeds. */
  visible(tab, name) {
    return this.deeds.get(name).filter((deed) => !deed.tab || deed.tab === tab);
  }

  add(tab, name, deeds) {
    this.deeds.get(name).push(...deeds.map((deed) => ({ ...deed, tab })));
  }

  actions = {
    win: (tab, name) => {
      const side = (1.5 - ++this.count / 10_000).toFixed(4);
      const level = tab.page.findLevel("over-the-edge");
      const held = tab.page.updateWork((work) => tab.page.keepIfBest(work, level, side));
      this.add(tab, name, [{ side: Number(side) }]);
      if (held)
        assert.ok(
          [...this.store.items.values()].some((text) => text.includes(side)),
          "falsely called saved",
        );
      else this.seen.add("a write fails");
    },
    // Without a base, the editor builds on nothing that it found, so every earlier text must be set aside.
    type: (tab, name) => {
      if (this.deeds.get(name).filter(({ text }) => text).length >= 8) return;
      const [text, slot, time] = [`code ${++this.count}`, { id: this.pick(DRAFTS) }, this.count];
      tab.page.updateWork((work) => tab.page.writeDraft(work, slot, text, undefined, time));
      this.add(tab, name, [{ text }]);
    },
    signIn: (tab) => {
      const name = this.pick(NAMES);
      const offered = tab.page.unclaimedWork(name);
      if (offered && !this.store.isFull && this.pick([true, false])) {
        assert.ok(!this.claimedBy || this.claimedBy === name, "one student's work is offered to another");
        tab.page.claimSharedWork(name);
        this.add(tab, name, this.visible(tab, CASUAL));
        this.claimedBy = name;
        this.seen.add("shared work is claimed");
      }
      tab.page.signIn(this.pick([name, name.toUpperCase()]));
      assert.equal(this.whoIn(tab), name);
      if (!this.store.isFull)
        for (const other of this.tabs)
          assert.ok([name, CASUAL].includes(this.whoIn(other)), "a tab keeps the student before");
    },
    signOut: (tab) => {
      tab.page.signOut();
      assert.equal(this.whoIn(tab), CASUAL);
    },
    reset: (tab, name) => {
      // A full store has no room to tell the other tabs that a record which it never held was reset.
      if (this.store.isFull) return;
      assert.ok(tab.page.resetWork());
      for (const erased of name === this.claimedBy ? [name, CASUAL] : [name]) this.deeds.set(erased, []);
      if (name === CASUAL || name === this.claimedBy) this.claimedBy = undefined;
    },
    saveFile: (tab, name) => {
      const bytes = Buffer.from(tab.page.writeProgressFile(tab.page.ownWork(), name));
      this.files.push({ name, bytes, deeds: this.visible(tab, name) });
    },
    loadOwnFile: (tab, name) => {
      const file = this.pick([...this.files.filter((each) => each.name === name), undefined]);
      if (!file) return;
      tab.page.mergeUndoably(tab.page.currentRecord(), tab.page.readProgressFile(file.bytes).work);
      this.add(tab, name, file.deeds);
      this.seen.add("a file is loaded");
    },
    loadAndUndo: (tab) => {
      const file = this.pick([...this.files, undefined]);
      if (file)
        tab.page.mergeUndoably(tab.page.currentRecord(), tab.page.readProgressFile(file.bytes).work)();
    },
    reload: (tab) => {
      this.closeTab(tab);
      this.openTab(tab.sessionStorage);
    },
    newTab: () => {
      if (this.tabs.length === 3) this.closeTab(this.pick(this.tabs));
      assert.equal(this.whoIn(this.openTab()), CASUAL);
    },
    fillOrFree: () => (this.store.isFull = !this.store.isFull),
  };

  step() {
    const tab = this.pick(this.tabs);
    const action = this.pick([...Object.keys(this.actions), "win", "win", "type", "type", "signIn"]);
    this.actions[action](tab, this.whoIn(tab));
    this.settle();
    // A tab in the background may hear of a change late, or never.
    for (const other of this.tabs) {
      if (this.pick([true, false])) other.page.followOtherTabs();
      this.settle();
    }
    return action;
  }

  check(history) {
    for (const tab of this.tabs) {
      for (const name of this.deeds.keys()) {
        const { work } = this.recordIn(tab, name);
        const deeds = this.visible(tab, name);
        const best = Math.min(...deeds.map(({ side }) => side ?? Infinity));
        const texts = new Set(deeds.flatMap(({ text }) => text ?? []));
        const found = [
          Number(work.levels["over-the-edge"] ?? Infinity),
          [...tab.page.textsIn(work)].toSorted(),
        ];
        assert.deepEqual(found, [best, [...texts].toSorted()], `${name} after ${history.join(", ")}`);
      }
    }
  }
}

test("no student loses work or gains another's", () => {
  const seen = new Set();
  for (let seed = 1; seed <= Number(process.env.SQUARELY_FUZZ ?? 1) * 60; seed++) {
    const room = new Classroom(seed);
    room.openTab();
    const history = [`seed ${seed}`];
    for (let step = 0; step < 50; step++) {
      history.push(room.step());
      room.check(history);
    }
    room.seen.forEach((event) => seen.add(event));
  }
  assert.equal(seen.size, 4, `the sequences must meet every case, and met only: ${[...seen].join(", ")}`);
});
