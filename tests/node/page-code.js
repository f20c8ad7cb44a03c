// The page's own code, bundled to run in Node on the wasm under test. SQUARELY_LESSONS may name another folder of lessons.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { lessonFiles } from "../../scripts/lib/lesson-files.js";
import { root } from "../../scripts/lib/shell.js";
import { core, pkg } from "./core.js";

/** core.js has started the wasm already, so the bundle needs none of its own. */
const startedCore = {
  name: "started core",
  setup(bundler) {
    const path = pathToFileURL(join(pkg, "squarely.js")).href;
    bundler.onResolve({ filter: /pkg\/squarely\.js$/ }, () => ({ path, external: true }));
    bundler.onLoad({ filter: /src.bundle\.ts$/ }, () => ({
      contents: "export const wasmBytes = undefined;",
    }));
  },
};

async function bundle(modules, options) {
  const { outputFiles } = await build({
    stdin: {
      contents: modules.map((name) => `export * from "./${name}";`).join(""),
      resolveDir: join(root, "www/src"),
    },
    bundle: true,
    platform: "node",
    loader: { ".md": "text", ".css": "text" },
    plugins: [startedCore, lessonFiles(process.env.SQUARELY_LESSONS)],
    // fflate's build for Node calls `require` with a URL that a bundle in a data URL does not have.
    alias: { fflate: "fflate/browser", papaparse: "papaparse/papaparse.min.js" },
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

/** All that these modules of www/src export. */
export async function pageCode(...modules) {
  return import(`data:text/javascript,${encodeURIComponent(await bundle(modules, { format: "esm" }))}`);
}

/** Gives a function that loads these modules afresh, as a new tab does, with the given names in place of globals. */
export async function pageLoader(...modules) {
  const text = await bundle(modules, { format: "cjs" });
  return (globals) => {
    const given = { module: { exports: {} }, require: () => core, ...globals };
    new Function(...Object.keys(given), text)(...Object.values(given));
    return given.module.exports;
  };
}
