import type { ModeId } from "../scene";
import { AdversaryMode } from "./adversary/adversary";
import { CompareMode } from "./compare/compare";
import { LessonMode } from "./lesson/lesson";
import type { Mode } from "./mode";
import { PackerMode } from "./packer/packer";
import { WatchMode } from "./watch/watch";

/** The modes, in the order of the header. */
export const MODES: Record<ModeId, { title: string; view: new () => Mode }> = {
  adversary: { title: "Play adversary", view: AdversaryMode },
  packer: { title: "Be the packer", view: PackerMode },
  watch: { title: "Watch", view: WatchMode },
  compare: { title: "Compare", view: CompareMode },
  lesson: { title: "Learn", view: LessonMode },
};
