/** The reader drags squares of credit into the debts of Recursive Shelf's columns. The core says where both lie. */
import type { Bounds, LedgerView } from "../../core";
import type { Point } from "../../model/picture";
import type { Pen } from "../../stage/pen";
import { centreOf } from "./ink";

/** The calm screen's gold, for what the visitor holds. */
const HELD = "#ffbe2e";

/** The nearest of these pieces to a point, unless that is more than its own width away. */
function pieceAt(pieces: Bounds[], { x, y }: Point): Bounds | undefined {
  const away = (piece: Bounds) => Math.hypot(centreOf(piece).x - x, centreOf(piece).y - y);
  return pieces.filter((piece) => away(piece) < piece.width).toSorted((a, b) => away(a) - away(b))[0];
}

export class Payments {
  /** The debt that each spent square of credit lies in. */
  readonly paid = new Map<Bounds, Bounds>();
  private held?: { square: Bounds; at: Point };

  constructor(readonly ledger: LedgerView) {}

  get debts(): Bounds[] {
    const settled = [...this.paid.values()];
    return this.ledger.missing.filter((debt) => !settled.includes(debt));
  }

  private get credit(): Bounds[] {
    return this.ledger.paying.filter((square) => !this.paid.has(square));
  }

  pickUp(at: Point): void {
    const square = pieceAt(this.credit, at);
    this.held = square && { square, at };
  }

  carry(at: Point): void {
    if (this.held) this.held.at = at;
  }

  /** A square that is let go anywhere but on a debt returns to its buffer. */
  letGo(at?: Point): void {
    const debt = at && pieceAt(this.debts, at);
    if (this.held && debt) this.paid.set(this.held.square, debt);
    this.held = undefined;
  }

  /** For the keyboard: the last square of credit pays the last debt. */
  payOne(): void {
    const [square, debt] = [this.credit.at(-1), this.debts.at(-1)];
    if (square && debt) this.paid.set(square, debt);
  }

  draw(pen: Pen): void {
    const { held, paid } = this;
    const gold = (square: Bounds) => (pen.fill(square, HELD), pen.stroke(square, pen.palette.ink, 1.5));
    for (const square of this.ledger.paying) {
      if (paid.has(square) || square === held?.square) {
        pen.fill(square, pen.palette.container);
        pen.stroke(square, pen.palette.muted, 1, [4, 4]);
      } else gold(square);
    }
    for (const debt of paid.values()) gold(debt);
    if (!held) return;
    const { square, at } = held;
    gold({ ...square, x: at.x - square.width / 2, y: at.y - square.height / 2 });
  }
}
