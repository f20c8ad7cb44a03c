// The addresses of the one-file page, as it is and as it was in the last release.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../scripts/lib/shell.js";

/** The commit of the release that the page is compared with. */
export const RELEASE = "89f187f";

export const ourPage = () => pathToFileURL(join(root, "pkg", "squarely.html")).href;

/** Takes the page out of git. */
export function releasedPage() {
  const path = join(root, "target", "released-page", "squarely.html");
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    execFileSync("git", ["show", `${RELEASE}:pkg/squarely.html`], { cwd: root, maxBuffer: Infinity }),
  );
  return pathToFileURL(path).href;
}
