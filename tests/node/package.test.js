// The npm package, used from outside the checkout with no Rust.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { root } from "../../scripts/lib/shell.js";
import { maySkip, PYTHON, SKIPPED } from "../../scripts/lib/tools.js";
import { checkoutCopy, folderWith, output, projectFromTarball, projectWith, runModule } from "./consumer.js";

const PUBLIC = ["Adversary", "Packer", "algorithms", "default", "initSync", "pack", "readSides"];
const PRINT_AREA = 'console.log(pack("recursive-shelf", "1/2, 1/4").area);';

const project = projectFromTarball();
const installed = join(project, "node_modules", "squarely");

/** The installed command, with the core and with the engine that it loads for code. */
function checkCommand(folder) {
  const squarely = (...args) => output(folder, join(folder, "node_modules", ".bin", "squarely"), args);
  writeFileSync(join(folder, "sides.txt"), "1/2, 1/4");
  assert.equal(JSON.parse(squarely("pack", "recursive-shelf", "sides.txt")).area, "5/16");
  writeFileSync(join(folder, "packer.js"), "const packer = () => () => undefined;");
  const { worst } = JSON.parse(squarely("challenge", "packer.js", "--json", "--no-rivals"));
  assert.deepEqual(worst.sides, [1]);
}

test("from npm pack, it packs in Node with no set-up, and has its command", () => {
  assert.equal(runModule(project, `import { pack } from "squarely"; ${PRINT_AREA}`), "5/16");
  checkCommand(project);
});

test("from a git URL, it packs in Node with no set-up, and has its command", () => {
  const repository = checkoutCopy();
  const settings = ["user.name=Test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  output(repository, "git", ["init", "--quiet"]);
  output(repository, "git", ["add", "--all"]);
  output(repository, "git", [...settings.flatMap((setting) => ["-c", setting]), "commit", "-qm", "Copy"]);
  const fromGit = projectWith(`git+${pathToFileURL(repository)}`);
  assert.equal(runModule(fromGit, `import { pack } from "squarely"; ${PRINT_AREA}`), "5/16");
  checkCommand(fromGit);
});

test("the notebook cell in the docs runs in Python", (context) => {
  if (!PYTHON.isThere() && maySkip()) {
    console.log(`${SKIPPED} ${PYTHON.name}: ${context.name}`);
    return context.skip();
  }
  const page = readFileSync(join(root, "docs", "command.md"), "utf8");
  const [, cell, printed] = /```python\n(.*?)```.*?```text\n(.*?)\n```/s.exec(page);
  assert.equal(output(project, "python3", ["-c", cell]), printed);
});

test("it brings no other package, and its licences", () => {
  const visible = (folder) => readdirSync(folder).filter((name) => !name.startsWith("."));
  assert.deepEqual(visible(join(project, "node_modules")), ["squarely"]);
  const files = visible(installed).filter((name) => name !== "README.md");
  assert.deepEqual(files, ["CITATION.cff", "LICENSE-APACHE", "LICENSE-MIT", "package.json", "pkg"]);
  const section = /## Licence[^]*/.exec(readFileSync(join(installed, "README.md"), "utf8"))[0];
  const links = [...section.matchAll(/\]\((.*?)\)/g)].map(([, path]) => path);
  assert.ok(links.includes("pkg/notices.txt"));
  for (const path of links) assert.ok(existsSync(join(installed, path)), `the README points at ${path}`);
});

test("code written for a browser, which calls init, runs in Node too", () => {
  assert.equal(
    runModule(project, `import init, { pack } from "squarely"; await init(); ${PRINT_AREA}`),
    "5/16",
  );
});

test("both entries export the public names and no others", () => {
  for (const entry of ["squarely", "squarely/pkg/index.js"]) {
    const names = runModule(project, `console.log(Object.keys(await import("${entry}")).join())`);
    assert.deepEqual(names.split(","), PUBLIC, entry);
  }
});

test("a bundler for browsers gets an entry that works once it is given the wasm", () => {
  const contents = `import { initSync, pack } from "squarely"; initSync({ module: bytes }); ${PRINT_AREA}`;
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    platform: "browser",
    format: "esm",
    write: false,
  }).outputFiles;
  const read = `import { readFileSync } from "node:fs";
    const bytes = readFileSync(new URL(import.meta.resolve("squarely/pkg/squarely_bg.wasm")));`;
  assert.equal(runModule(project, read + bundle.text), "5/16");
});

test("each function and class says so if it is used before init, and works afterwards", () => {
  const code = `import * as squarely from "squarely/pkg/index.js";
    const { algorithms, pack, readSides, Packer, Adversary } = squarely;
    const calls = [algorithms, () => pack("brick", "1"), () => readSides(Uint8Array.of(49)),
      () => new Packer("brick"), () => new Adversary("side")];
    for (const call of calls) try { call(); } catch ({ message }) { console.log(message); }
    await import("squarely");
    for (const call of calls) call();`;
  const messages = runModule(project, code).split("\n");
  assert.equal(messages.length, 5);
  for (const message of messages) assert.match(message, /was called before .* await init\(\)/);
});

test("squarely/embed and squarely/code can be imported where there is no DOM", () => {
  const code =
    'import "squarely/embed"; import "squarely/code"; import "squarely/pkg/embed.js"; console.log(typeof customElements);';
  assert.equal(runModule(project, code), "undefined");
});

const TYPED_CONSUMER = `
import init, { Adversary, algorithms, pack, Packer, readSides } from "squarely";
import type { Algorithm, Exact, Options, Run, Square } from "squarely";
import "squarely/embed";
import "squarely/code";

await init();
const options: Options = { container: "2" };
const run: Run = pack("brick", "1/2", options);
const packer = new Packer("brick");
const square: Square = packer.push(0.25);
const where: string = "refused" in square ? square.refused : square.x;
const placed: number = packer.pushAll(new Float64Array([0.1]));
const kinds: ("fixed" | "growing")[] = algorithms().map((algorithm: Algorithm) => algorithm.container);
const sides: Exact[] = readSides(new Uint8Array()).sides;
const next: Exact | undefined = new Adversary("density").next();
const element = document.createElement("squarely-playground");
await element.ready;
const shown: Run | undefined = element.run;
element.step = (element.step ?? 0) + 1;
element.addEventListener("squarely-step", ({ detail }) => detail.step / detail.steps);
document.addEventListener("squarely-level", ({ detail }) => detail.approx?.toFixed(2));
addEventListener("squarely-error", ({ detail }) => detail.message.trim());

// @ts-expect-error: there is no such mode
element.mode = "play";
// @ts-expect-error: a step has no score
element.addEventListener("squarely-step", ({ detail }) => detail.score);
// @ts-expect-error: sides are text
pack("brick", 0.5);
// @ts-expect-error: there is no such goal
new Adversary("area");

// Walks every parameter, result, method and field, and gives the path of each one that is any.
type AnyIn<T, Path extends string> = 0 extends 1 & T ? Path
  : T extends string | number | boolean | undefined | null | void | ArrayBufferView ? never
  : T extends new (...args: infer A) => infer R ? AnyIn<A[number], \`\${Path}(_)\`> | AnyIn<R, Path>
  : T extends (...args: infer A) => infer R ? AnyIn<A[number], \`\${Path}(_)\`> | AnyIn<R, \`\${Path}()\`>
  : T extends readonly (infer Item)[] ? AnyIn<Item, \`\${Path}[]\`>
  : { [Key in keyof T & string]-?: AnyIn<T[Key], \`\${Path}.\${Key}\`> }[keyof T & string];
declare const found: AnyIn<Omit<typeof import("squarely"), "default" | "initSync">, "squarely">;
const none: never = found;
declare const planted: AnyIn<{ f(): { list: any[] } }, "probe">;
// @ts-expect-error: the walk does find one that is there
const missed: never = planted;
`;

for (const [module, moduleResolution] of [
  ["node16", "node16"],
  ["nodenext", "nodenext"],
  ["esnext", "bundler"],
]) {
  test(`the types suit a strict ${moduleResolution} project, and hold no any`, () => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: "es2022",
      types: [],
      module,
      moduleResolution,
    };
    writeFileSync(join(project, "typed.ts"), TYPED_CONSUMER);
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["typed.ts"] }));
    output(project, join(root, "node_modules", ".bin", "tsc"), ["-p", "."]);
  });
}

test("older compilers, which ignore `exports`, are pointed at the same types", () => {
  const { exports, types, typesVersions } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  for (const [entry, { types: wanted }] of Object.entries(exports).filter(([, target]) => target.types))
    assert.equal(entry === "." ? types : typesVersions["*"][entry.slice(2)]?.[0], wanted, entry);
});

test("the tag is typed in the JSX of React and Preact", () => {
  // Each stand-in declares its tags where the library does.
  const tags = "export namespace JSX { interface IntrinsicElements { div: { id?: string } } }";
  const libraries = ["react", "preact"];
  const files = libraries.flatMap((library) => [
    [`node_modules/${library}/index.d.ts`, tags],
    [`node_modules/${library}/jsx-runtime.d.ts`, 'export { JSX } from "./index";'],
    [
      `${library}.tsx`,
      `/** @jsxImportSource ${library} */
      import "squarely/embed";
      <squarely-playground id="a" mode="watch" step={2} seed="7" autoplay ref={(element) => void element?.run}
        onsquarely-step={({ detail }) => detail.steps} />;
      // @ts-expect-error: there is no such mode
      <squarely-playground mode="play" />;`,
    ],
  ]);
  const compilerOptions = { strict: true, noEmit: true, jsx: "react-jsx", module: "preserve", types: [] };
  const folder = folderWith({
    ...Object.fromEntries(files),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  cpSync(installed, join(folder, "node_modules", "squarely"), { recursive: true });
  output(folder, join(root, "node_modules", ".bin", "tsc"), ["-p", "."]);
});

test("every example in the README and the docs that imports the package runs", async (context) => {
  const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];
  const examples = pages
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) =>
      [...readFileSync(join(root, page), "utf8").matchAll(/^ *```(?:js|javascript)\n(.*?)^ *```/gms)]
        .map(([, code], index) => ({ name: `${page}, example ${index + 1}`, code }))
        .filter(({ code }) => /from ["']squarely["']/.test(code)),
    );
  assert.notEqual(examples.length, 0, "no example was found");
  for (const { name, code } of examples) await context.test(name, () => void runModule(project, code));
});
