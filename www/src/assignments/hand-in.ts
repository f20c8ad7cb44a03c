/** A hand-in: a student's name, the assignment, and their moves. It holds no score, so there is none to forge. */
import { fieldsOf } from "../model/work";
import { plainLine, readAssignment, identityOf, type Assignment, type Standing } from "./assignment";
import { readJsonFile, writeJsonFile } from "./json-file";

export const LONGEST_NAME = 100;

export interface HandIn {
  name: string;
  assignment: Assignment;
  /** The best game of each task that was tried, by the task's key. */
  moves: Map<string, string>;
}

export function writeHandIn(name: string, assignment: Assignment, standings: Standing[]): string {
  return writeJsonFile("squarely-hand-in", {
    name: plainLine(name, LONGEST_NAME),
    assignment: identityOf(assignment),
    moves: Object.fromEntries(standings.map(({ task, moves }) => [task.key, moves])),
  });
}

/** Throws a sentence that names the cause. */
export function readHandIn(bytes: Uint8Array): HandIn {
  const { name, assignment, moves } = readJsonFile(bytes, "squarely-hand-in");
  const line = typeof name === "string" && plainLine(name, LONGEST_NAME);
  const entries = Object.entries(fieldsOf(moves));
  if (!line) throw new Error("It is damaged: it has no name.");
  if (typeof assignment !== "string") throw new Error("It is damaged: it names no assignment.");
  if (fieldsOf(moves) !== moves || entries.some(([, text]) => typeof text !== "string"))
    throw new Error("It is damaged: its moves cannot be read.");
  return {
    name: line,
    assignment: readAssignment(assignment),
    moves: new Map(entries as [string, string][]),
  };
}
