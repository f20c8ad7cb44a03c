// Bundles command/ into command.js, the package's `squarely` command, and puts QuickJS and the notices beside it.
import { chmodSync, copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import * as esbuild from "esbuild";
import { lessonFiles } from "./lesson-files.js";
import { allNotices } from "./notices.js";
import { Failure, root } from "./shell.js";

const QUICKJS = "@jitl/quickjs-wasmfile-release-sync";

/** Takes the bindings from `out`. The command does not use the templates in the files that it shares with the page, so
 * the imports of Lit are dropped. @param {string} out @returns {esbuild.Plugin} */
function bindings(out) {
  return {
    name: "squarely",
    setup(build) {
      const namespace = "squarely";
      build.onResolve({ filter: /\/pkg\/squarely\.js$/ }, () => ({ path: "bindings", namespace }));
      build.onLoad({ filter: /^/, namespace }, () => ({ contents: readFileSync(join(out, "squarely.js")) }));
      build.onResolve({ filter: /^lit($|\/)/ }, () => ({ external: true, sideEffects: false }));
    },
  };
}

/** @param {string} out a folder that holds the wasm and its glue */
export async function buildCommand(out) {
  const outfile = join(out, "command.js");
  const { metafile } = await esbuild
    .build({
      absWorkingDir: root,
      entryPoints: ["command/main.ts"],
      outfile,
      bundle: true,
      // Comments would name the folders of the build. Names are kept, for the sake of stack traces.
      minifyWhitespace: true,
      lineLimit: 200,
      format: "esm",
      platform: "node",
      target: "node20",
      // QuickJS's glue for browsers is the one that the page runs, and it has no way to files.
      conditions: ["browser"],
      loader: { ".md": "text", ".css": "text" },
      banner: {
        js: "#!/usr/bin/env node\n// The licences of what this file includes are in notices-command.txt.",
      },
      legalComments: "none",
      logLevel: "warning",
      metafile: true,
      plugins: [bindings(out), lessonFiles()],
    })
    .catch(() => {
      throw new Failure("The command did not bundle.");
    });
  chmodSync(outfile, 0o755);
  copyFileSync(createRequire(import.meta.url).resolve(`${QUICKJS}/wasm`), join(out, "quickjs.wasm"));
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  writeFileSync(join(out, "notices-command.txt"), allNotices(out, version, Object.keys(metafile.inputs)));
}
