// Bundles www/ and the wasm into embed.js, the Code tab and the teacher's screens into code.js, and both into
// squarely.html.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "acorn";
import * as esbuild from "esbuild";
import { CSS_TARGET, SCRIPT_TARGET } from "./browser-support.js";
import { borrowing, lending, takeLoans } from "./lending.js";
import { lessonFiles } from "./lesson-files.js";
import { allNotices, codeNotices } from "./notices.js";
import { codeScriptText, escapeForHtml, scriptText } from "./script-text.js";
import { Failure, root } from "./shell.js";
import { holdsDevWasm } from "./sources.js";
import { withoutIndents } from "./templates.js";
import { xz } from "./xz.js";

/** Characters in a piece of code. A piece and its copy must lie well within the 32 KB that gzip looks back. */
const PIECE = 4000;
const UNPACKER = fileURLToPath(import.meta.resolve("xz-decompress"));
const ENGINE = "@jitl/quickjs-wasmfile-release-sync/wasm";

/** Replaces one part of `text`, and fails if that part is not there.
 * @param {string} text @param {RegExp} pattern @param {string} replacement @param {string} name */
function replacePart(text, pattern, replacement, name) {
  if (!pattern.test(text)) throw new Failure(`${name} has nothing that matches ${pattern}.`);
  return text.replace(pattern, () => replacement);
}

/** wasm-bindgen's glue, less the branches that would fetch the wasm. @param {string} out */
function offlineGlue(out) {
  const branches = [
    /if \([^{]*\{\s*module_or_path = new URL\(.*import\.meta\.url\);\s*\}/,
    /if \([^{]*\{\s*module_or_path = fetch\(module_or_path\);\s*\}/,
  ];
  const glue = readFileSync(join(out, "squarely.js"), "utf8");
  return branches.reduce((text, branch) => replacePart(text, branch, "", "squarely.js"), glue);
}

/** QuickJS's glue, less the calls that would fetch its wasm. It is handed the wasm, and never gets to them.
 * @param {string} path */
function offlineEngineGlue(path) {
  const glue = replacePart(readFileSync(path, "utf8"), /import\.meta\.url/g, '""', path);
  const withoutFetch = replacePart(glue, /\bfetch\(/g, "Promise.reject(", path);
  return replacePart(withoutFetch, /\bnew XMLHttpRequest\b/g, "null", path);
}

/** Gives a .md file as its text, which it puts in `texts`. The script holds its code twice, but its contents once.
 * @param {Record<string, string>} texts @returns {esbuild.Plugin} */
function carrying(texts) {
  return {
    name: "carrying",
    setup(build) {
      build.onLoad({ filter: /\.md$/ }, ({ path }) => {
        const name = basename(path);
        texts[name] = readFileSync(path, "utf8");
        return { contents: `export default squarelyContents.texts[${JSON.stringify(name)}];` };
      });
    },
  };
}

/** Takes the bindings from `out` wherever pkg/squarely.js is imported, and a .css file as its minified text.
 * @param {string} out @returns {esbuild.Plugin} */
function modules(out) {
  return {
    name: "squarely",
    setup(build) {
      const namespace = "squarely";
      build.onResolve({ filter: /\/pkg\/squarely(\.js)?$/ }, () => ({ path: "glue", namespace }));
      build.onLoad({ filter: /^/, namespace }, () => ({ contents: offlineGlue(out) }));
      // The package does not say so itself, and a worker that unpacks nothing would carry it all the same.
      build.onResolve({ filter: /^xz-decompress$/ }, () => ({ path: UNPACKER, sideEffects: false }));
      build.onLoad({ filter: /emscripten-module\.browser\.mjs$/ }, ({ path }) => ({
        contents: offlineEngineGlue(path),
      }));
      build.onLoad({ filter: /\.css$/ }, async ({ path }) => {
        const { outputFiles } = await esbuild.build({
          entryPoints: [path],
          bundle: true,
          minify: true,
          target: CSS_TARGET,
          write: false,
        });
        return { contents: outputFiles[0]?.text.trim(), loader: "text" };
      });
    },
  };
}

/** One entry of www/src as plain statements, and the files that went into it.
 * @param {string} entry @param {string} out @param {esbuild.Plugin[]} plugins */
async function bundle(entry, out, ...plugins) {
  const { outputFiles, metafile } = await esbuild
    .build({
      absWorkingDir: root,
      entryPoints: [`www/src/${entry}`],
      bundle: true,
      minify: true,
      format: "esm",
      // The libraries that ask for it would use it to fetch files, which they are never asked to do.
      define: { "import.meta.url": '""' },
      ...SCRIPT_TARGET,
      // The notices hold these in full.
      legalComments: "none",
      logLevel: "warning",
      metafile: true,
      plugins: [...plugins, modules(out)],
      write: false,
    })
    .catch(() => {
      throw new Failure("The page did not bundle.");
    });
  return { code: outputFiles[0]?.text ?? "", files: Object.keys(metafile.inputs) };
}

/** Cuts code between statements. Parsing it also shows that every escape did land in a literal or a comment.
 * @param {string} code */
function inPieces(code) {
  const pieces = [];
  let start = 0;
  for (const { end } of parse(code, { ecmaVersion: 2020 }).body) {
    if (end - start < PIECE) continue;
    pieces.push(code.slice(start, end));
    start = end;
  }
  return [...pieces, code.slice(start)];
}

/** Puts a script in the place of its tag. @param {string} html @param {[string, string]} script its name and text */
function inlined(html, [name, text]) {
  const tag = new RegExp(`<script src="\\.\\./pkg/${name}"[^>]*></script>`);
  return replacePart(html, tag, `<script>${text}</script>`, "www/index.html");
}

/** @param {string} out a folder that holds the wasm and its glue */
export async function buildPage(out) {
  const [mode, modeWorker, worker] = await Promise.all([
    bundle("code.ts", out, borrowing),
    bundle("modes/code/worker.ts", out),
    bundle("worker/entry.ts", out),
  ]);
  const { code: modeCode, loans } = takeLoans(mode.code);
  /** @type {Record<string, string>} */
  const texts = {};
  const page = await bundle("embed.ts", out, lending(loans), carrying(texts), lessonFiles());

  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const packed = (/** @type {string | URL} */ path) =>
    xz(readFileSync(path), holdsDevWasm(out) ? "-0" : "-6e").toString("base64");
  const wasm = packed(join(out, "squarely_bg.wasm"));
  const build = createHash("sha256").update(page.code).update(wasm).digest("base64url").slice(0, 12);
  const notices = allNotices(out, version, [...page.files, ...worker.files]);
  const modeNotices = codeNotices(version, [...mode.files, ...modeWorker.files]);
  const scripts = {
    "embed.js": scriptText({
      version,
      build,
      notices,
      // esbuild reads files in no fixed order, and a build must give the same bytes each time.
      texts: Object.fromEntries(Object.entries(texts).toSorted()),
      worker: `"use strict";${worker.code}`,
      wasm,
      code: inPieces(escapeForHtml(withoutIndents(page.code))),
    }),
    "code.js": codeScriptText({
      version,
      build,
      notices: modeNotices,
      worker: `"use strict";${modeWorker.code}`,
      wasm: packed(new URL(import.meta.resolve(ENGINE))),
      code: inPieces(escapeForHtml(modeCode)),
    }),
  };

  const html = readFileSync(join(root, "www", "index.html"), "utf8");
  const files = {
    ...scripts,
    "notices.txt": notices,
    "notices-code.txt": modeNotices,
    "squarely.html": Object.entries(scripts).reduce(inlined, html),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(out, name), text);
}
