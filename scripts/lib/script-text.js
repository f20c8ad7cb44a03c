// Writes the text of embed.js and code.js. The build does so, and the page does it again when Share saves them.
//
// A host's bundler may rewrite a script's code, but it leaves strings alone. So each script also keeps its code in a
// string, from which it can be written out exactly as it was built.
import { OLD_BROWSER_CHECK } from "./browser-support.js";

/**
 * @typedef {object} Contents
 * @property {string} version
 * @property {string} build the same in the two scripts of one build, and in no others
 * @property {string} notices the licences of everything in the script
 * @property {string} worker the script of its worker
 * @property {string} wasm compressed with gzip, in base64
 * @property {string} copy of its code, packed like the wasm, which leaves the browser less text to scan at the start
 */

/** Makes code mean the same inside a script element, and in a host page of any encoding.
 * esbuild leaves these characters only in literals and comments, where an escape stands for them.
 * @param {string} code */
export function escapeForHtml(code) {
  return code.replace(
    /<(?=!--|\/script)|[\u0080-\uffff]/gi,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Server-side rendering imports a script where there is no DOM. @param {Contents} contents */
const opening = ({ version }) =>
  `/*! Squarely ${version}, MIT OR Apache-2.0. The notices of what it includes follow the code. */
if(typeof customElements!=="undefined")`;

/** A script that runs `code` with all of the contents in the variable `squarelyContents`.
 * @param {string} code plain statements @param {Contents} contents */
export function scriptText(code, contents) {
  return escapeForHtml(`${opening(contents)}(function(squarelyContents){"use strict";
${OLD_BROWSER_CHECK}
${code}})(${JSON.stringify(contents)});
`);
}

/** Names the symbol under which code.js leaves itself on the window, the event that it then sends, and the element
 * that holds it in a one-file page. */
export const CODE_SCRIPT = "squarely-code-script";

/** The second script, which runs nothing until www/src/code-script.ts starts it.
 * @param {string} code @param {Contents} contents */
export function codeScriptText(code, contents) {
  return escapeForHtml(`${opening(contents)}{window[Symbol.for("${CODE_SCRIPT}")]=window[Symbol.for("${CODE_SCRIPT}")]||{
start:function(squarelyContents,squarelyLent){"use strict";
${code}},contents:${JSON.stringify(contents)}};
dispatchEvent(new Event("${CODE_SCRIPT}"))}
`);
}

/** The second script as a one-file page holds it. Its type keeps the browser from parsing it until
 * www/src/code-script.ts takes the type away. @param {string} text */
export const dormantElement = (text) => `<script type="text/plain" id="${CODE_SCRIPT}">${text}</script>`;
