/** A scene as the markup that shows it elsewhere. */
import { FALLBACK } from "../../../scripts/lib/browser-support.js";
import { dormantElement } from "../../../scripts/lib/script-text.js";
import { wholeScript } from "../bundle";
import { hasCodeScript, wholeCodeScript } from "../code-script";
import { writeSettings, type Scene } from "../model/scene";
import { attributes, escapeMarkup } from "../text/markup";

const TITLE = "Squarely: online square packing";
const FRAME_HEIGHTS = { full: 640, minimal: 540, none: 440 };

const element = (scene: Scene, more = "") =>
  `<squarely-playground${more}${attributes(writeSettings(scene))}></squarely-playground>`;

export function frameSnippet(link: string, { controls }: Scene): string {
  const values = { src: link, title: TITLE, width: "100%", height: FRAME_HEIGHTS[controls] };
  // Without data-external, Quarto turns the address into a data URL and the scene is lost.
  return `<iframe${attributes(Object.entries(values))} style="border:0" allow="clipboard-write; fullscreen" data-external="1"></iframe>`;
}

export function elementSnippet(script: string, scene: Scene): string {
  const scripts = scene.mode === "code" ? [script, script.replace(/embed\.js$/, "code.js")] : [script];
  return scripts.map((src) => `<script${attributes([["src", src]])}></script>\n`).join("") + element(scene);
}

/** The whole playground in one file, opening on `scene`. With `scorm`, it reports to a learning system. */
export function standalonePage(scene: Scene, { title = TITLE, scorm = false } = {}): string {
  return `<!doctype html>
<html lang="en" data-squarely-page="1">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeMarkup(title)}</title>
<link rel="icon" href="data:,">
<style>html,body,main,squarely-playground{height:100%;margin:0}h1{position:absolute;margin:0;clip-path:inset(50%)}squarely-playground:defined+p{display:none}</style>
<main aria-label="Squarely">
<h1>Squarely</h1>
${element(scene, scorm ? " link scorm" : " link")}
<p>${FALLBACK}</p>
</main>
<script>${wholeScript()}</script>
${hasCodeScript() ? dormantElement(wholeCodeScript()) : ""}
</html>
`;
}
