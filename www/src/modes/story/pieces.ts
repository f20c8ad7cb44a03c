/** The squares that wait in the tray: one to drag onto the board, or a hand to tap. */
import { html, type TemplateResult } from "lit";
import { clamp } from "../../model/clamp";
import type { Drawing } from "../../screen/drawing";
import type { Tabletop } from "../../screen/tabletop";
import type { Control } from "../../story/acts/view";

const grips = new WeakMap<Element, PointerEvent>();

/** A first click or Enter shows a place, and a second takes it. */
export function piece(
  { places, room }: Drawing,
  board: () => Tabletop,
  announce: (text: string) => void,
): TemplateResult {
  const tile = (event: Event) => event.currentTarget as HTMLElement;
  const grip = (event: PointerEvent) => {
    tile(event).setPointerCapture(event.pointerId);
    grips.set(tile(event), event);
  };
  const drag = (event: PointerEvent) => {
    const from = grips.get(tile(event));
    if (!from) return;
    const [right, down] = [event.clientX - from.clientX, event.clientY - from.clientY];
    if (Math.hypot(right, down) < 8 && !tile(event).style.translate) return;
    tile(event).style.translate = `${right}px ${down}px`;
    board().aimAt(event);
  };
  const letGo = (event: PointerEvent) => {
    const { style } = tile(event);
    const wasDragged = style.translate !== "";
    grips.delete(tile(event));
    style.translate = "";
    if (event.type === "pointercancel") return;
    if (!board().drop() && !wasDragged) announce(board().aimBeside(1));
  };
  return html`<button
    class="tile piece"
    .style=${`--size:${clamp((170 * places![0]!.bounds.width) / room, 48, 88)}px`}
    aria-label="The next square. The arrow keys choose its place, and Enter puts it there."
    @pointerdown=${grip}
    @pointermove=${drag}
    @pointerup=${letGo}
    @pointercancel=${letGo}
    @click=${({ detail }: MouseEvent) => detail || board().drop() || announce(board().aimBeside(1))}
  >
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path
        d="M10 2v16M2 10h16M7.5 4.5 10 2l2.5 2.5M7.5 15.5 10 18l2.5-2.5M4.5 7.5 2 10l2.5 2.5M15.5 7.5 18 10l-2.5 2.5"
      />
    </svg>
  </button>`;
}

type Cards = Extract<Control, { kind: "hand" }>["cards"];

/** A square that has been sent leaves its outline, so that the others stay where they are. */
export function handOfSquares(cards: Cards, send: (side: string) => void): TemplateResult {
  const largest = Math.max(...cards.map(({ approx }) => approx));
  const most = cards.length > 5 ? 58 : 68;
  return html`<div class="tray-row" role="group" aria-label="Your hand">
    ${cards.map(
      ({ side, approx, sent }) =>
        html`<button
          class="tile"
          aria-label="Send ${side}"
          aria-disabled=${sent}
          .style=${`--size:${26 + ((most - 26) * approx) / largest}px`}
          @click=${() => sent || send(side)}
        >
          ${side}
        </button>`,
    )}
  </div>`;
}
