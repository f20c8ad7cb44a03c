/** A scene is a few named settings: the same as attributes of the element and in a link's fragment. */

/** The modes that show a page of text: a student's list of tasks, and the teacher's two. No destination holds them. */
const PAGES = ["assignment", "teach", "mark"] as const;
const MODES = [
  "story",
  "puzzle",
  "adversary",
  "packer",
  "watch",
  "compare",
  "lesson",
  "code",
  ...PAGES,
] as const;
const THEMES = ["auto", "light", "dark"] as const;
const CONTROLS = ["full", "minimal", "none"] as const;

export type ModeId = (typeof MODES)[number];

type PageId = (typeof PAGES)[number];

export const isPage = (mode?: ModeId): mode is PageId => PAGES.includes(mode as PageId);
export const isForTeachers = (mode?: ModeId): boolean => mode === "teach" || mode === "mark";

/** The name of each mode that the menu offers. */
export const MODE_TITLES: Record<Exclude<ModeId, PageId>, string> = {
  story: "Story",
  puzzle: "Puzzles",
  adversary: "Play adversary",
  packer: "Be the packer",
  watch: "Watch",
  compare: "Compare",
  lesson: "Learn",
  code: "Code",
};

export interface Scene {
  mode: ModeId;
  /** An algorithm's id; in Compare, several with commas between. */
  algorithm?: string;
  container?: string;
  /** A campaign level's id; in other modes that of a scene of the story, a puzzle, a game or a goal. */
  level?: string;
  /** A lesson's id, or that of a chapter of the story. */
  lesson?: string;
  /** A whole number that fits 32 bits. */
  seed?: number;
  step?: number;
  theme: (typeof THEMES)[number];
  controls: (typeof CONTROLS)[number];
  autoplay: boolean;
  sides?: string;
  /** The positions that a player chose, in the game's own notation. */
  moves?: string;
  /** The source of a packer. It is shown, and runs only when the visitor presses Run. */
  code?: string;
  /** The assignment that is being worked on or edited, as assignments/assignment.ts writes it. */
  assignment?: string;
}

export const DEFAULT_SCENE: Scene = { mode: "adversary", theme: "auto", controls: "full", autoplay: false };

/** Links with this `level` lead to the story. Stored progress may hold it too, and it counts for nothing there. */
export const INTRODUCTION = "introduction";

const VERSION = 1;
/** Characters in a fragment. Longer links get cut by mail programs and course systems. */
export const LINK_LIMIT = 8000;

const quote = (text: string) => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
const anyText = (text: string) => text;

function oneOf<T extends string>(choices: readonly T[]) {
  return (text: string, name: string): T => {
    if (choices.includes(text as T)) return text as T;
    throw new Error(`The setting ${name} is ${quote(text)}, but must be one of ${choices.join(", ")}.`);
  };
}

function wholeNumber(largest: number) {
  return (text: string, name: string): number => {
    const isWhole = /^\d+$/.test(text);
    if (isWhole && Number(text) <= largest) return Number(text);
    const demand = isWhole ? `at most ${largest}` : "a whole number";
    throw new Error(`The setting ${name} is ${quote(text)}, but must be ${demand}.`);
  };
}

const READERS: { [Name in keyof Scene]-?: (text: string, name: string) => Scene[Name] } = {
  mode: oneOf(MODES),
  algorithm: anyText,
  container: anyText,
  level: anyText,
  lesson: anyText,
  seed: wholeNumber(2 ** 32 - 1),
  step: wholeNumber(Number.MAX_SAFE_INTEGER),
  theme: oneOf(THEMES),
  controls: oneOf(CONTROLS),
  autoplay(text, name) {
    if (text === "" || text === name) return true;
    return ["1", "true"].includes(oneOf(["1", "true", "0", "false"])(text, name));
  },
  sides: anyText,
  moves: anyText,
  code: anyText,
  assignment: anyText,
};

export const SETTINGS = Object.keys(READERS) as (keyof Scene)[];

/** Whether a setting changes only how a scene looks, and not what it is. */
export const isLook = (name: string) => name === "theme" || name === "controls";

/** What a visitor did under one value of a setting makes no sense under another. */
const DEPENDENTS: { [Name in keyof Scene]?: (keyof Scene)[] } = {
  level: ["algorithm", "container", "seed", "sides", "step", "moves"],
  lesson: ["step", "moves"],
  seed: ["moves"],
  sides: ["step"],
  step: ["moves"],
};

/** A setting, and those that start afresh when it changes. */
export function withDependents(name: keyof Scene): (keyof Scene)[] {
  return [name, ...(DEPENDENTS[name] ?? [])];
}

/** A scene without the moves or the code that someone made in it. */
export function withoutWork(scene: Scene): Scene {
  const isPlay = ["story", "puzzle", "adversary", "packer", "lesson", "code"].includes(scene.mode);
  return isPlay ? { ...scene, sides: undefined, moves: undefined, code: undefined } : scene;
}

/** An assignment goes with a student from scene to scene. Only a page names another, and a teacher's draft stays behind. An empty one leaves it. */
export function assignmentAfter(from: Scene, to: Partial<Scene>): string | undefined {
  if (to.assignment === "") return undefined;
  if (isPage(to.mode) && to.assignment) return to.assignment;
  return isForTeachers(from.mode) && !isPage(to.mode) ? undefined : from.assignment;
}

/** Reads the settings that `get` has; throws on a bad value. */
export function readSettings(get: (name: string) => string | null | undefined): Partial<Scene> {
  const settings: Record<string, unknown> = {};
  for (const name of SETTINGS) {
    const text = get(name);
    if (typeof text === "string") settings[name] = READERS[name](text, name);
  }
  const namesOnlyAssignment =
    settings.assignment && Object.keys(settings).every((name) => name === "assignment" || isLook(name));
  return namesOnlyAssignment ? { ...settings, mode: "assignment" } : settings;
}

/** The settings as names and texts. The mode is always there; other defaults are left out. */
export function writeSettings(scene: Scene): [string, string][] {
  return SETTINGS.filter(
    (name) => name === "mode" || (scene[name] !== undefined && scene[name] !== DEFAULT_SCENE[name]),
  ).map((name) => [name, scene[name] === true ? "1" : String(scene[name])]);
}

/** `#v=1&…`, or undefined if the scene is too large for a link. */
export function writeFragment(scene: Scene): string | undefined {
  if ((scene.sides?.length ?? 0) + (scene.moves?.length ?? 0) > LINK_LIMIT) return undefined;
  const pairs = writeSettings(scene).map(([name, text]) => {
    const readable = encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\uFFFD")).replace(
      /%2F|%2C/g,
      decodeURIComponent,
    );
    return `&${name}=${readable}`;
  });
  const fragment = `#v=${VERSION}${pairs.join("")}`;
  return fragment.length > LINK_LIMIT ? undefined : fragment;
}

/** The settings of a fragment, or undefined if it is empty or a plain anchor. Throws on a bad link. */
export function readFragment(fragment: string): Partial<Scene> | undefined {
  if (!fragment.includes("=")) return undefined;
  if (fragment.length > LINK_LIMIT) {
    throw new Error(
      `This link is too long: it has ${fragment.length} characters and the limit is ${LINK_LIMIT}. Ask for the scene as a file.`,
    );
  }
  const version = /(?:^#?|&)v=(\d+)(?:&|$)/.exec(fragment)?.[1];
  if (Number(version) > VERSION) {
    throw new Error(
      `This link was made by a newer Squarely (link version ${version?.slice(0, 9)}). This one reads version ${VERSION}.`,
    );
  }
  try {
    if (Number(version) !== VERSION) throw new Error(`It lacks its version, v=${VERSION}.`);
    const pairs = readPairs(fragment);
    return readSettings((name) => pairs.get(name));
  } catch (error) {
    const cause =
      error instanceof URIError
        ? "It has a broken % code; it may have been cut short."
        : (error as Error).message;
    throw new Error(`This link is damaged. ${cause}`, { cause: error });
  }
}

function readPairs(fragment: string): Map<string, string> {
  const pairs = new Map<string, string>();
  for (const pair of fragment.replace(/^#/, "").split("&").filter(Boolean)) {
    const [name = "", ...rest] = pair.split("=");
    if (name !== "v" && !Object.hasOwn(READERS, name)) throw new Error(`There is no setting ${quote(name)}.`);
    if (pairs.has(name)) throw new Error(`It has the setting ${name} twice.`);
    // Form encoders write a space as +, while people write 1/8+eps and 1e+3 as they are.
    pairs.set(name, decodeURIComponent(rest.join("=").replace(/(?<!\d[eE])\+(?!eps|ε|%CE%B5)/gi, " ")));
  }
  return pairs;
}
