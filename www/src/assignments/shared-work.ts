/**
 * Work that was done without a name lies in the browser's shared record, and becomes a student's only if they say that
 * it is theirs. The shared record keeps it and takes their name, so that it is never offered to anyone else.
 */
import { workIn } from "../model/work";
import { recordAt, recordOfStudent, SHARED_RECORD } from "../storage/owner";
import { addsTo, compareWork, mergeWork } from "./merge";

/** What the shared record would add to this student's, if it is on offer to them. */
export function unclaimedWork(name: string): ReturnType<typeof compareWork> | undefined {
  const [own, shared] = [recordOfStudent(name), recordAt(SHARED_RECORD)];
  const isOnOffer = shared.name === undefined || recordOfStudent(shared.name) === own;
  return isOnOffer && addsTo(own.work, shared.work) ? compareWork(own.work, shared.work) : undefined;
}

export function claimSharedWork(name: string): void {
  const [own, shared] = [recordOfStudent(name), recordAt(SHARED_RECORD)];
  const claimed = workIn(shared.work);
  own.update((work) => mergeWork(work, claimed));
  shared.update((_, contents) => (contents.name = own.name ?? name));
}
