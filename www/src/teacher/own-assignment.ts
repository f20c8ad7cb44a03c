/** Reads the teacher's own assignment from any of the forms in which it was given out. */
import { decodeHTML } from "entities/decode";
import { readAssignment, type Assignment } from "../assignments/assignment";
import { readFragment } from "../model/scene";
import { LARGEST_ARCHIVE, unpack, type GivenFile } from "./archive";

export function assignmentInLink(link: string): Assignment | undefined {
  const text = link.includes("#") && readFragment(link.slice(link.indexOf("#")).trim())?.assignment;
  return text ? readAssignment(text) : undefined;
}

/** The file may be the page, the SCORM package, or a text with the link. Throws a sentence that names the cause. */
export async function assignmentInFile(given: GivenFile): Promise<Assignment> {
  for await (const each of unpack(given, LARGEST_ARCHIVE)) {
    if (!("bytes" in each)) throw new Error(each.why);
    const text = new TextDecoder().decode(each.bytes);
    const attribute = /<squarely-playground\s[^<>]*?\bassignment="([^"]*)"/.exec(text)?.[1];
    if (attribute) return readAssignment(decodeHTML(attribute));
    const linked = assignmentInLink(/#v=\d+&\S*/.exec(text.slice(0, 10_000))?.[0] ?? "");
    if (linked) return linked;
  }
  throw new Error(
    "It holds no assignment. Give the file or the SCORM package that you gave to your students.",
  );
}
