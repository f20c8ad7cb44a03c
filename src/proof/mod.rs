//! The computer's part in the proof that Dynamic Staircase keeps 1/5. `docs/staircase.md` has the rest.
//!
//! Only the [`verifier`] has to be trusted. The [`solver`] finds a table for it to check, and [`worst`] finds
//! squares that come close to the bound.

pub mod solver;
pub mod verifier;
pub mod worst;

use crate::packers::staircase::table::{COLUMNS, FRACTION, GAME, HUGE, NEED, ROWS};
use verifier::Claim;

/// What Dynamic Staircase claims, with the very table that it packs by.
pub fn packers_claim() -> Claim {
    let [need, huge] = [NEED, HUGE].map(|bytes| bytes.iter().map(|&entry| entry.into()).collect());
    Claim { columns: COLUMNS, rows: ROWS, fraction: FRACTION, need, huge }
}

/// That table as CSV, with a row for each staircase: the heights of its columns, its need and its huge.
pub fn table_csv() -> String {
    let mut csv: String = (0..COLUMNS).map(|column| format!("s{column},")).collect();
    csv += "need,huge\r\n";
    for (index, staircase) in GAME.staircases().iter().enumerate() {
        csv.extend((0..COLUMNS).map(|column| format!("{},", staircase.height(column))));
        csv += &format!("{},{}\r\n", NEED[index], HUGE[index]);
    }
    csv
}
