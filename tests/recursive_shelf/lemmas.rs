//! Lemmas 1 to 9 as the proof states them. A length times [`UNIT`] is an area.

use crate::reading::{Reading, Square, UNIT, class_top};

const AREA: i128 = UNIT * UNIT;

/// The names of the lemmas that do not hold.
pub fn broken(it: &Reading) -> impl Iterator<Item = &'static str> {
    let ([.., u3, u4], [_, b2, b3, b4]) = (it.used_m, it.used_b);
    let (small, s) = (it.small_area, it.surplus());
    let used: i128 = it.used_m.iter().sum();
    let closed = it.ends.len();
    let counted = [0, 14, 20, 30][closed] * UNIT + it.used_m[closed..].iter().sum::<i128>();
    let reach: i128 = it.ends.iter().map(|end| end.reach).sum();
    let rebate = match it.classes.get(&(2 * UNIT)).filter(|class| class.column.is_some()) {
        None => 0,
        Some(class) => UNIT * if class.had_step_3 { 2 } else { 3 },
    };
    let spare = if rebate == 3 * UNIT { 2 * UNIT } else { 0 };
    let first_two_closed = closed >= 2 && !it.ends[0].open && !it.ends[1].open;

    let lemmas = [
        ("Lemma 1", !it.has_stray && 2 * it.debt + spare <= used && used <= counted + reach),
        (
            "Lemma 2",
            if closed < 3 { u3.min(u4) >= (u3.max(u4) - 4 * UNIT).min(6 * UNIT) } else { u4 > 6 * UNIT },
        ),
        ("Lemma 3", lemma_3(it)),
        ("Lemma 4", lemma_4(it)),
        ("Lemma 5", small >= (2 * counted + s - rebate) * UNIT + it.extras),
        ("Lemma 6", !it.start_left_b1 && (it.b_is_full || s >= if rebate > 0 { 3 * UNIT } else { 0 })),
        ("Lemma 7(a)", b2 == 0 || small > 12 * AREA + 4 * (b2 + b3) * UNIT),
        ("Lemma 7(b)", b3 == 0 || b2 + b3 > 4 * UNIT && small > 28 * AREA),
        ("Lemma 7(c)", b4 == 0 || first_two_closed && small > 60 * AREA + 4 * b4 * UNIT),
        ("Lemma 8", small >= (2 * counted * UNIT).min(90 * AREA)),
        ("Lemma 8, for a full B", !it.b_is_full || it.buffer_credit * UNIT + it.extras > 20 * AREA),
        ("Lemma 9", lemma_9(it)),
    ];
    lemmas.into_iter().filter(|(_, holds)| !holds).map(|(name, _)| name)
}

/// It is asked of every lane that a class leaves, so it also fails if a lane is left too soon. Both sides are
/// multiplied by 4.
fn lemma_3(it: &Reading) -> bool {
    it.left.is_none_or(|(lane, x)| {
        let h = class_top(x);
        2 * h * lane.filled + 2 * x * (2 * x - h) > 2 * h * lane.length - h * h
    })
}

fn lemma_4(it: &Reading) -> bool {
    it.ends.iter().all(|end| {
        let whole_parts = 2 * end.reach + end.squares + end.too_wide * (UNIT - end.reach);
        let twice_worth = 2 * whole_parts * UNIT + end.rows * (2 * UNIT - end.reach);
        2 * end.credit * UNIT <= twice_worth && (end.open || end.credit >= 2 * end.reach.max(UNIT))
    })
}

fn lemma_9(it: &Reading) -> bool {
    let (top, stack): (Vec<_>, Vec<_>) = it.medium.iter().partition(|it| it.y + it.side == 16 * UNIT);
    let side = |square: &&Square| square.side;
    let row: i128 = top.iter().map(side).sum();
    let depth = stack.iter().map(|square| 16 * UNIT - square.y).max().unwrap_or(0);
    let area: i128 = it.medium.iter().map(|square| square.side * square.side).sum();
    let apart =
        |(index, square): (usize, &Square)| !it.medium[..index].iter().any(|other| other.overlaps(square));
    it.medium.iter().enumerate().all(apart)
        && area >= 4 * row * UNIT
        && (row <= 14 * UNIT || area > 64 * AREA)
        && (depth == 0 || depth > 8 * UNIT && area > 32 * AREA + 4 * depth * UNIT)
}
