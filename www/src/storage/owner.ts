/**
 * Knows who is working, and so which record every screen reads and writes.
 *
 * A casual visitor uses the browser's shared record. A student who has given their name has a record of their own, in
 * this tab and until someone else gives theirs in any tab. A learning system names its student itself.
 */
import type { Work } from "../model/work";
import { browserStore, tabStore } from "./browser";
import { WorkRecord, type Change } from "./record";

export const SHARED_RECORD = "squarely-progress";
/** Followed by the student's name in lower case. */
const STUDENT_RECORD = "squarely-student ";
/** Holds the key of a student's record. The browser has the latest one, and a tab the one that it was told. */
const WORKING = "squarely-working";
/** Followed by the key of a record. A bookmark is no result, so it stays out of the record and of its files. */
const BOOKMARK = "squarely-bookmark-v1 ";

/** Fires `change` when the work on show may have changed, here or in another tab, or is now someone else's. */
export const workEvents = new EventTarget();

/** A record stays here when its owner leaves, with any changes that could not be stored. */
const records = new Map<string | undefined, WorkRecord>();
let student = tabStore.read(WORKING);
/** The browser's store was too full to be told who is working. */
let isUnannounced = false;
let assigned: WorkRecord | undefined;

export const announceChange = () => void workEvents.dispatchEvent(new Event("change"));

export function recordAt(key: string | undefined): WorkRecord {
  if (!records.has(key)) records.set(key, new WorkRecord(key, announceChange));
  return records.get(key)!;
}

/** The record of the student who is working in this tab. */
export function studentRecord(): WorkRecord | undefined {
  const latest = student && browserStore.read(WORKING);
  if (student && latest !== student && !(isUnannounced && !latest)) forgetStudent();
  return student ? recordAt(student) : undefined;
}

export const currentRecord = (): WorkRecord => assigned ?? studentRecord() ?? recordAt(SHARED_RECORD);

export const ownWork = (): Work => currentRecord().work;

/** Changes the work of whoever is working, and says whether that will outlast the page. */
export const updateWork = (change: Change): boolean => currentRecord().update(change);

/** Where whoever is working stopped reading. Like a link, it may hold anything. */
export const ownBookmark = (): string | undefined => browserStore.read(BOOKMARK + currentRecord().key);

/** A bookmark that cannot be stored is not worth a warning. */
export function keepBookmark(place: string): void {
  const { key } = currentRecord();
  if (key) browserStore.write(BOOKMARK + key, place);
}

/** The names of the students who have a record in this browser. */
export function knownStudents(): string[] {
  const keys = new Set([...browserStore.keys(), ...records.keys()]);
  const names = [...keys].filter((key) => key?.startsWith(STUDENT_RECORD)).map((key) => recordAt(key).name);
  return names.filter((name) => name !== undefined).toSorted((one, other) => one.localeCompare(other));
}

export const recordOfStudent = (name: string): WorkRecord => recordAt(STUDENT_RECORD + name.toLowerCase());

export function signIn(name: string): void {
  const record = recordOfStudent(name);
  // Removing always works, so the tabs of the student before hear of it even if the store is full.
  if (browserStore.read(WORKING) !== record.key) browserStore.write(WORKING);
  isUnannounced = !!browserStore.write(WORKING, record.key);
  tabStore.write(WORKING, (student = record.key));
  record.update((_, contents) => (contents.name ??= name));
}

export function signOut(): void {
  browserStore.write(WORKING);
  forgetStudent();
  announceChange();
}

function forgetStudent(): void {
  tabStore.write(WORKING, (student = undefined));
}

/** For a learning system, which says whose record this page uses. */
export function assignRecord(record: WorkRecord): void {
  assigned = record;
  announceChange();
}

/** Erases the work of whoever is working, with the shared record if they have called that theirs. */
export function resetWork(): boolean {
  const [record, shared] = [currentRecord(), recordAt(SHARED_RECORD)];
  const ownsShared = shared.name !== undefined && recordOfStudent(shared.name) === record;
  if (!record.reset()) return false;
  if (ownsShared) shared.reset();
  for (const { key } of ownsShared ? [record, shared] : [record]) browserStore.write(BOOKMARK + key);
  if (record === studentRecord()) signOut();
  return true;
}

/** Catches up with the other tabs. They may also have made room for changes that are waiting. */
export function followOtherTabs(): void {
  for (const record of records.values()) record.save();
  announceChange();
}
