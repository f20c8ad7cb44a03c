//! Problems: tasks for the adversary, each read from one file, and the exact scoring of a game.
//!
//! A problem may start with some squares in place, which are its *opening*. A game is just its *moves*, the sides that
//! the player sends after that. Links and stored progress hold only the moves, so every score that is shown has been
//! worked out here. `docs/problems.md` describes the file.

mod best;
mod built_in;
mod dealer;
mod file;
mod hindsight;
mod judge;
mod patterns;
mod reading;
mod review;

pub use best::{Best, Census, MOST_ORDERS};
pub use built_in::{BuiltIn, LEVELS, PUZZLES};
pub use dealer::deal;
pub use file::{Limits, Order, ProblemFile, Score};
pub use hindsight::{Hindsight, hindsight};
pub use judge::Judgement;
pub use patterns::shrinking;
pub use review::Review;

use crate::error::Result;
use crate::exact::Exact;
use crate::packers::Spec;
use crate::search::Constraints;
use crate::sides::Sequence;

/// A problem file that has been checked, with its numbers read.
#[derive(Clone)]
pub struct Problem {
    pub file: ProblemFile,
    pub spec: &'static Spec,
    /// The side of a fixed container.
    pub container: Exact,
    pub opening: Sequence,
    pub supply: Supply,
    pub stars: Vec<Exact>,
}

/// The squares that the player may send.
#[derive(Clone)]
pub enum Supply {
    /// All of these, in any order. They are sorted, the smallest first.
    Hand(Vec<Exact>),
    Within(Constraints),
}

impl Problem {
    /// The most squares that the player may send.
    pub fn squares(&self) -> usize {
        match &self.supply {
            Supply::Hand(hand) => hand.len(),
            Supply::Within(limits) => limits.max_squares,
        }
    }
}

/// Unlike a list of sides to pack, an opening or a game may be empty.
fn sequence(text: &str) -> Result<Sequence> {
    if text.trim().is_empty() { Ok(Sequence::default()) } else { text.parse() }
}
