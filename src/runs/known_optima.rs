//! Sets of squares whose smallest container is known.

use crate::exact::Exact;

/// A. J. W. Duijvestijn's simple perfect squared square: these 21 tile a square of side 112.
pub const DUIJVESTIJN: [i64; 21] =
    [2, 4, 6, 7, 8, 9, 11, 15, 16, 17, 18, 19, 24, 25, 27, 29, 33, 35, 37, 42, 50];

/// The smallest side that holds the squares 1 to n, for n from 1 to 24 (OEIS A005842, all proved).
const CONSECUTIVE: [i64; 24] =
    [1, 3, 5, 7, 9, 11, 13, 15, 18, 21, 24, 27, 30, 33, 36, 39, 43, 47, 50, 54, 58, 62, 66, 71];

/// The optimal side for `decreasing` sides, at any scale, if they are one of the known sets.
pub(super) fn known_optimum(decreasing: &[Exact]) -> Option<Exact> {
    let (smallest, count) = (decreasing.last()?, decreasing.len());
    let matches = |pattern: &[i64]| {
        let scaled = pattern.iter().map(|&side| smallest.times(side, pattern[0] as u64));
        pattern.len() == count && decreasing.iter().rev().cloned().eq(scaled)
    };
    if decreasing[0] == *smallest {
        // Equal axis-parallel squares can do no better than a grid.
        return Some(smallest.times((count - 1).isqrt() as i64 + 1, 1));
    }
    if matches(&DUIJVESTIJN) {
        return Some(smallest.times(112, DUIJVESTIJN[0] as u64));
    }
    let side = CONSECUTIVE.get(count - 1)?;
    matches(&(1..=count as i64).collect::<Vec<_>>()).then(|| smallest.times(*side, 1))
}
