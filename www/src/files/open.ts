/** Opens a file of sides, or a saved run, as a scene. */
import { allAlgorithms, limits, type ExcerptLine, type Opened, type ReadOptions } from "../core";
import { sceneOfGame } from "../games/reopen";
import type { Host } from "../model/host";
import { causeOf } from "../parts/message";
import type { Scene } from "../model/scene";
import { whole } from "../text/numbers";
import { callAside } from "../worker/aside";
import { readingView, type Reading } from "./reading";

/** The last reading begun in each playground, so that a slow one cannot replace a later one. */
const latest = new WeakMap<Host, object>();

/** Shows the file's squares and how it was read. If it cannot be read, shows why, and the scene stays. */
export async function openFile(file: File, host: Host, root: ShadowRoot): Promise<void> {
  // Every reading of the file starts from this scene, so one that was wrong leaves no container behind.
  const before = host.scene;
  const refuse = (cause: string, detail?: unknown) =>
    host.say({ text: `Could not read ${file.name}. ${cause}`, detail });

  async function read(options: ReadOptions, formats: Reading["formats"]): Promise<void> {
    latest.set(host, options);
    try {
      const most = limits().fileBytes;
      if (file.size > most) throw new Error(`The file is too large: the limit is ${most >> 20} MB.`);
      const bytes = new Uint8Array(await file.arrayBuffer());
      if (latest.get(host) !== options) return;
      const found = await callAside(root, "Reading", workOf(bytes), "inspectFile", bytes, options);
      if (!found) return;
      const reading = { ...found, options, formats: found.formats.length ? found.formats : formats };
      const view = () => readingView(reading, (chosen) => void read(chosen, reading.formats));
      if (!found.opened) {
        const isCatalogue = found.menus.some(({ option, chosen }) => option === "instance" && !chosen);
        if (!isCatalogue) return refuse(found.problem ?? "", view());
        return host.say({ text: `${file.name}: ${found.problem}`, note: true, detail: view() });
      }
      void host.go(sceneOf(found.opened, before));
      // Said at once, so that a problem in packing takes its place and not the other way round.
      host.say({ text: summaryOf(found.opened, found.excerpt, file.name), note: true, detail: view() });
    } catch (error) {
      refuse(causeOf(error));
    }
  }
  await read({}, []);
}

/** About how many characters there are to read. A workbook, which begins with "PK", may unpack to any size. */
function workOf(bytes: Uint8Array): number {
  const isWorkbook = bytes[0] === 0x50 && bytes[1] === 0x4b;
  return isWorkbook ? Infinity : bytes.length;
}

function summaryOf({ count, container, run }: Opened, excerpt: ExcerptLine[], name: string): string {
  const sides = `Read ${whole(count)} ${count === 1 ? "side" : "sides"} from ${name}.`;
  if (run) return run.renamed ? `${sides} ${run.renamed}` : sides;
  if (container) return `${sides} Its container has side ${container}.`;
  const statesOne = excerpt.some(({ pieces }) => pieces.some(({ meaning }) => meaning === "container"));
  return statesOne ? `${sides} Its container is not a square, so it was not used.` : sides;
}

function sceneOf({ sides, notes, container: stated, run }: Opened, current: Scene): Partial<Scene> {
  if (run) {
    const { algorithm, container } = run;
    if (allAlgorithms().some(({ id }) => id === algorithm))
      return { mode: "watch", algorithm, sides, container };
    const game = sceneOfGame(run);
    if (game) return game;
    notes.push(
      `The run by “${algorithm.slice(0, 40)}” cannot be replayed here, so only its sides were opened.`,
    );
  }
  const { mode, algorithm } = current;
  if (mode !== "watch" && mode !== "compare") return { mode: "watch", sides, container: stated };
  const container = stated ?? current.container;
  const grows = (id: string) => allAlgorithms().some((it) => it.id === id && it.container === "growing");
  if (!stated || !algorithm?.split(",").every(grows)) return { mode, algorithm, container, sides };
  notes.push(
    "A packer that grows its container cannot use the file's, so one with a fixed container is shown.",
  );
  return { mode: "watch", container, sides };
}
