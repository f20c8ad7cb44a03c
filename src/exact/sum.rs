//! The total area of many squares, worked out only when someone asks for it.

use super::ticks::PER_UNIT;
use super::{Exact, Repr, Wide};
use dashu_int::UBig;
use dashu_ratio::RBig;

/// The sum of the squares of `sides`.
pub(crate) fn total_area(sides: impl IntoIterator<Item = Exact>) -> Exact {
    let mut square_ticks = UBig::ZERO;
    // Sums of 1, 2, 4, … areas, merged like the carries of a binary counter. Adding like to like means that
    // only the last few additions meet the enormous denominator of 1/4 + 1/9 + 1/16 + ….
    let mut partial: Vec<Exact> = Vec::new();
    let mut count = 0u64;
    for side in sides {
        if let Repr::Plain(ticks) = side.0 {
            square_ticks += UBig::from(ticks.count().unsigned_abs()).sqr();
            continue;
        }
        let carries = count.trailing_ones() as usize;
        let merged =
            partial.drain(partial.len() - carries..).rev().fold(side.squared(), |sum, part| sum + part);
        partial.push(merged);
        count += 1;
    }
    let plain = RBig::from_parts(square_ticks.into(), UBig::from(PER_UNIT).sqr());
    partial.into_iter().rev().fold(Exact::from_wide(Wide::rational(plain)), |sum, part| sum + part)
}
