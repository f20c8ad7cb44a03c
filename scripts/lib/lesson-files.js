// Finds the lessons for the bundler, so that no list of them is kept by hand.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./shell.js";

/** Makes the module "squarely:lessons", which gives the text of each .md file in `folder` by its name less the ending.
 * @returns {import("esbuild").Plugin} */
export function lessonFiles(folder = join(root, "www", "lessons")) {
  return {
    name: "lesson files",
    setup(build) {
      const namespace = "lessons";
      build.onResolve({ filter: /^squarely:lessons$/ }, () => ({ path: "all", namespace }));
      build.onLoad({ filter: /^/, namespace }, () => {
        const names = readdirSync(folder)
          .filter((name) => /^[^.].*\.md$/.test(name))
          .toSorted();
        const imports = names.map(
          (name, index) => `import text${index} from ${JSON.stringify(`./${name}`)};`,
        );
        const entries = names.map((name, index) => `${JSON.stringify(basename(name, ".md"))}: text${index}`);
        return { contents: `${imports.join("")} export default { ${entries.join()} };`, resolveDir: folder };
      });
    },
  };
}
