/** What each number of stars asks of a student, for a teacher who has not played the task. */
import type { Task } from "../assignments/task";
import { findLevel } from "../games/campaign";
import { showTarget, starTargets } from "../modes/adversary/scores";

const GAME_AIMS: Record<string, string[]> = {
  density: ["last 5 squares", "last 7 squares", "last 11 squares"],
  side: ["3/2 of the best side", "under 3/2 of the best side", "4/3 of the best side"],
  stream: ["draw with the rival", "beat the rival", "beat every rival"],
};

/** For one, two and three stars. */
export function starAims({ section, scene }: Task): string[] {
  if (section === "games") return GAME_AIMS[scene.level!]!;
  if (scene.mode === "puzzle")
    return ["solved within three tries", "solved within two tries", "solved at the first try"];
  const level = findLevel(scene.level!);
  return starTargets(level).map((target) => {
    const shown = showTarget(level, target);
    return {
      side: `a side of ${shown} or more`,
      density: `${shown} full or less`,
      ratio: `a ratio of ${shown} or more`,
      refusal: `${shown} offered or less`,
    }[level.goal];
  });
}
