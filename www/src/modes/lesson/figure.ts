/** A page's picture: its run, with only the marks that the lesson has introduced, and its argument drawn on top. */
import { html, type TemplateResult } from "lit";
import { approxAmount, type Bounds, type Outline } from "../../core";
import { squareBounds, union, type Picture, type Point } from "../../model/picture";
import { describeFrame } from "../../runs/readouts";
import type { Pen } from "../../stage/pen";
import type { Pointing } from "../../stage/stage";
import { hiddenOn, type Page } from "./content";
import { largestBrick } from "./draw-growing";
import { drawingsOf } from "./drawings";
import { box, centreOf, numberAside, type Drawing } from "./ink";
import type { Inquiry } from "./inquiry";
import { drawNotes, drawSpots } from "./spots";

function closeUpOf({ rows }: Page): Bounds | undefined {
  const [x = 0, y = 0, width, height] = rows("view")[0]?.map(approxAmount) ?? [];
  return width && height ? box(x, y, width, height) : undefined;
}

const holds = ({ x, y, width, height }: Bounds, point: Point) =>
  x <= point.x && point.x <= x + width && y <= point.y && point.y <= y + height;

/** `explained` says whether to show what belongs to the explanation. */
export function pictureFor(
  { page, experiment, frame, arrived, played }: Inquiry,
  explained: boolean,
): Picture {
  if (played) return { ...played.picture };
  const picture = experiment.recording.picture(frame, arrived);
  const { regions, outlines, reasoning, sideLabel } = picture;
  const hidden = hiddenOn(page, explained);
  const introduced = (name: string) => page.list("regions").some((start) => name.startsWith(start));
  const closeUp = closeUpOf(page);
  // The names of bricks beyond a close-up would be cut off.
  const matters = ({ kind, bounds }: Outline) =>
    kind !== "open" && (!closeUp || holds(closeUp, centreOf(bounds)));
  return {
    ...picture,
    ...(hidden.has("refusal") && {
      attempt: undefined,
      blocker: undefined,
      room: undefined,
      needed: undefined,
    }),
    waiting: undefined,
    unlabelled: hidden.has("labels"),
    // Under a part of the container, its side would seem to be that part's.
    sideLabel: closeUp && closeUp.width < picture.side ? "" : sideLabel,
    regions: regions?.filter(({ name }) => introduced(name)),
    outlines: hidden.has("outlines") ? [] : outlines?.filter(matters),
    reasoning:
      reasoning && !hidden.has("grid")
        ? {
            ...reasoning,
            candidates: hidden.has("prices") ? [] : reasoning.candidates,
            // The screen has its own meter.
            meter: undefined,
          }
        : undefined,
  };
}

/** What must be in view besides the picture: the page's `room`, what its drawings need, and names. */
function roomFor({ settings: { room } }: Page, picture: Picture, drawings: Drawing[]): Bounds | undefined {
  const largest = largestBrick(picture);
  const parts = [
    room ? squareBounds(0, 0, approxAmount(room)) : undefined,
    // The largest brick's name stands over it.
    largest && { ...largest, height: largest.height * 1.1 },
    ...drawings.map(({ needs }) => needs?.(picture)),
  ].filter((part) => !!part);
  return parts.length ? union(parts) : undefined;
}

interface Showing {
  picture: Picture;
  /** Whether to draw what belongs to the explanation. */
  explained: boolean;
  pace: number;
  point(event: CustomEvent<Pointing>): void;
}

export function stageFor(inquiry: Inquiry, { picture, explained, pace, point }: Showing): TemplateResult {
  const { page, input, predicting, frame, played, payments } = inquiry;
  const { recording } = inquiry.experiment;
  const drawings = drawingsOf(page, explained);
  const unseen = { regions: recording.timeline.regions(), ledger: recording.timeline.ledger(frame.step) };
  const overlay = (pen: Pen) => {
    for (const { draw } of drawings) draw(pen, picture, unseen);
    if (picture.unlabelled) numberAside(pen, picture, closeUpOf(page));
    payments?.draw(pen);
    if (explained) drawNotes(pen, page);
    if (predicting) drawSpots(pen, page, input);
  };
  return html`<squarely-stage
    .picture=${picture}
    .pace=${pace}
    .overlay=${overlay}
    bare
    compact
    .drags=${payments?.debts.length ? "all" : "camera"}
    .closeUp=${closeUpOf(page)}
    .minimumView=${roomFor(page, picture, drawings)}
    .label=${played ? `${picture.count} squares in a container of side ${picture.sideLabel}.` : describeFrame(recording, frame)}
    @point=${point}
  ></squarely-stage>`;
}
