// Bundles www/ and the wasm into embed.js, the Code tab and the teacher's screens into code.js, and both into
// squarely.html.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { CSS_TARGET, SCRIPT_TARGET } from "./browser-support.js";
import { borrowing, lending, takeLoans } from "./lending.js";
import { lessonFiles } from "./lesson-files.js";
import { allNotices, codeNotices } from "./notices.js";
import { codeScriptText, dormantElement, scriptText } from "./script-text.js";
import { Failure, root } from "./shell.js";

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

/** Takes the bindings from `out` wherever pkg/squarely.js is imported, and a .css file as its minified text.
 * @param {string} out @returns {esbuild.Plugin} */
function modules(out) {
  return {
    name: "squarely",
    setup(build) {
      const namespace = "squarely";
      build.onResolve({ filter: /\/pkg\/squarely(\.js)?$/ }, () => ({ path: "glue", namespace }));
      build.onLoad({ filter: /^/, namespace }, () => ({ contents: offlineGlue(out) }));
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
      loader: { ".md": "text", ".woff2": "binary" },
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

/** @param {string | Uint8Array} data */
const packed = (data) => gzipSync(data, { level: 9 }).toString("base64");

/** www/index.html, with the two scripts in the place of their tags. @param {string} embed @param {string} code */
function oneFilePage(embed, code) {
  const html = readFileSync(join(root, "www", "index.html"), "utf8");
  const tags =
    /<script src="\.\.\/pkg\/embed\.js"><\/script>\s*<script src="\.\.\/pkg\/code\.js" defer><\/script>/;
  return replacePart(html, tags, `<script>${embed}</script>\n${dormantElement(code)}`, "www/index.html");
}

/** @param {string} out a folder that holds the wasm and its glue */
export async function buildPage(out) {
  const [second, secondWorker, firstWorker] = await Promise.all([
    bundle("code.ts", out, borrowing),
    bundle("modes/code/worker.ts", out),
    bundle("worker/entry.ts", out),
  ]);
  const { code: secondCode, loans } = takeLoans(second.code);
  const first = await bundle("embed.ts", out, lending(loans), lessonFiles());

  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const wasm = packed(readFileSync(join(out, "squarely_bg.wasm")));
  const build = createHash("sha256").update(first.code).update(wasm).digest("base64url").slice(0, 12);
  const firstNotices = allNotices(out, version, [...first.files, ...firstWorker.files]);
  const secondNotices = codeNotices(version, [...second.files, ...secondWorker.files]);
  const embed = scriptText(first.code, {
    version,
    build,
    notices: firstNotices,
    worker: `"use strict";${firstWorker.code}`,
    wasm,
    copy: packed(first.code),
  });
  const code = codeScriptText(secondCode, {
    version,
    build,
    notices: secondNotices,
    worker: `"use strict";${secondWorker.code}`,
    wasm: packed(readFileSync(new URL(import.meta.resolve(ENGINE)))),
    copy: packed(secondCode),
  });

  const files = {
    "embed.js": embed,
    "code.js": code,
    "notices.txt": firstNotices,
    "notices-code.txt": secondNotices,
    "squarely.html": oneFilePage(embed, code),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(out, name), text);
}
