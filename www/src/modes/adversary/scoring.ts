/** What a move in a level means outside the game: for the visitor's progress, and for the host page. */
import type { Attempt } from "../../games/attempt";
import { firstUnwon, keepIfBest } from "../../games/campaign";
import type { Change } from "../../games/sending-game";
import type { Host } from "../../model/host";
import { updateWork } from "../../storage/owner";

/** The notes that belong to no single level. `endingDue` says that the campaign is won, and its ending not yet seen. */
export const campaignNotes = (host: Host) => host.notes("campaign");

export function saveProgress(host: Host, { level, game, borrowed }: Attempt): void {
  // In an assignment, a try that fell short is kept too, so that the teacher sees it.
  if (borrowed || !(game.stars || host.task)) return;
  const wasOpen = firstUnwon();
  updateWork((work) => keepIfBest(work, level, game.moves));
  if (wasOpen && !firstUnwon()) campaignNotes(host).endingDue = true;
}

export function reportLevel(host: Host, { level, game }: Attempt, { sent, earnedStar }: Change): void {
  const { stars, score, left } = game;
  if (!sent || (left && !earnedStar)) return;
  host.report("level", {
    mode: "adversary",
    level: level.id,
    won: stars > 0,
    score: score?.exact ?? "",
    ...(score && { approx: score.approx }),
    stars,
  });
}
