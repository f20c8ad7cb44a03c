import { define } from "../../parts/part";
import { Mode } from "../mode";

export class LessonMode extends Mode {
  open(): void {
    throw new Error("This mode is not built yet.");
  }
}

define("squarely-lesson", LessonMode);
