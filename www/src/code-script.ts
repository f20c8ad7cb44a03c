/**
 * Finds and starts `pkg/code.js`, the second script, which holds the Code tab and the teacher's two screens. A host
 * may load that script before this one, after it, or never. A one-file page holds it *dormant*, as text that the
 * browser does not parse until a screen needs it.
 */
import { CODE_SCRIPT, codeScriptText, type Contents } from "../../scripts/lib/script-text.js";
import { builtCode, carried } from "./bundle";
import type { Challenge, Listeners, Report } from "./gauntlet/types";
import { MODE_TITLES, type ModeId } from "./model/scene";

/** What code.js leaves in the page when it loads. None of its code runs before `start`. */
export interface LoadedScript {
  contents: Contents;
  start(contents: Contents, lent: unknown[]): void;
}

/** What it offers once it has started, beside the elements of its screens. */
export interface CodeTools {
  challenge(request: Challenge, listeners?: Listeners): Promise<Report>;
}

const MISSING =
  'The Code tab and the screens for teachers need a second script, which this page lacks. Its author should add <script src="code.js"></script> beside embed.js, or import "squarely/code".';
const MISMATCHED =
  "This page has code.js and embed.js from different builds. Its author should take both from one.";

let lent: unknown[];
let tools: CodeTools | undefined;

/** The first script calls this, with what the second borrows from it. See scripts/lib/lending.js. */
export function lend(list: unknown[]): void {
  lent = list;
}

/** The second script calls this as it starts. */
export function provide(provided: CodeTools): void {
  tools = provided;
}

/** While the document is loading, the element may hold only a part of the script. */
const dormantScript = (): Element | null =>
  document.readyState === "loading" ? null : document.querySelector(`script#${CODE_SCRIPT}[type]`);

/** What code.js has left in the page. A dormant script is run first. */
export function loadedScript(): LoadedScript | undefined {
  const dormant = dormantScript();
  // A script that has never run does so as soon as it is inserted again.
  dormant?.removeAttribute("type");
  dormant?.parentNode?.append(dormant);
  return Reflect.get(window, Symbol.for(CODE_SCRIPT));
}

export const hasCodeScript = (): boolean =>
  dormantScript() !== null || loadedScript()?.contents.build === carried().build;

/** Calls `listener` when code.js has arrived. Gives a function that stops listening. */
export function onCodeScript(listener: () => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  addEventListener(CODE_SCRIPT, listener, { signal });
  addEventListener("DOMContentLoaded", () => dormantScript() && listener(), { signal });
  return () => listening.abort();
}

/** Starts code.js, if that is still to do. Throws if it is not there. */
export function startCodeScript(): CodeTools {
  const script = loadedScript();
  if (!script || !hasCodeScript()) throw new Error(script ? MISMATCHED : MISSING);
  if (!tools) script.start(script.contents, lent);
  return tools!;
}

/** The same, but a page that is still loading gets the time to bring the script. */
export async function codeScript(): Promise<CodeTools> {
  if (!loadedScript() && document.readyState !== "complete") {
    await new Promise<void>((resolve) => {
      onCodeScript(resolve);
      addEventListener("load", () => resolve());
    });
  }
  return startCodeScript();
}

/** The text of code.js as it was built. Call it only if `hasCodeScript()`. */
export function wholeCodeScript(): string {
  const { contents } = loadedScript()!;
  return codeScriptText(builtCode(contents), contents);
}

/** The titles of the modes that this page can offer. */
export function offeredModes(current: ModeId): Partial<Record<ModeId, string>> {
  const { code: _, ...others } = MODE_TITLES;
  return current === "code" || hasCodeScript() ? MODE_TITLES : others;
}
