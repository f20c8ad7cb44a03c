// The kinds of file, other than code, that scripts/lib/page.js lets www/src import.

declare module "*.css" {
  const minified: string;
  export default minified;
}

/** The text of each lesson, by its id. scripts/lib/lesson-files.js writes it. */
declare module "squarely:lessons" {
  const texts: Record<string, string>;
  export default texts;
}

/** What the second script borrows from the first. scripts/lib/lending.js writes it. */
declare module "squarely:lent" {
  const list: unknown[];
  export default list;
}
declare module "*.woff2" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
