//! Which sequences the search may try.

use super::Goal;
use crate::error::{Error, Result, grouped};
use crate::exact::Exact;
use crate::limits;
use crate::packers::{Container, Spec};
use crate::sides::Sequence;

/// Longer trials would make each slice of a search too slow to cancel.
const MOST_SQUARES: usize = 20_000;
const MOST_GREEDY_SQUARES: usize = 300;

/// The opening is given; everything else restricts the squares that follow it.
#[derive(Clone, Debug)]
pub struct Constraints {
    pub opening: Sequence,
    pub max_squares: usize,
    pub smallest: Exact,
    pub largest: Exact,
    pub equal: bool,
    pub non_increasing: bool,
}

fn is_greedy(spec: &Spec) -> bool {
    spec.max_squares <= limits::GREEDY_SQUARES
}

impl Constraints {
    /// Wide enough for every worst case that we know.
    pub fn usual(spec: &Spec, goal: Goal) -> Self {
        let largest = match spec.container {
            _ if goal == Goal::MainDensity => Exact::ratio(1, 4),
            Container::Fixed => 1.into(),
            Container::Growing => 16.into(),
        };
        Self {
            opening: Sequence::default(),
            max_squares: if is_greedy(spec) || goal == Goal::Ratio { 40 } else { 1_000 },
            smallest: Exact::ratio(1, 500),
            largest,
            equal: false,
            non_increasing: false,
        }
    }

    pub(super) fn check(&self, spec: &Spec) -> Result<()> {
        let most = if is_greedy(spec) { MOST_GREEDY_SQUARES } else { MOST_SQUARES };
        if self.max_squares == 0 || self.max_squares.saturating_add(self.opening.len()) > most {
            return Err(Error::new(format!(
                "A search of {} takes from 1 to {} squares.",
                spec.name,
                grouped(most)
            )));
        }
        if self.smallest > self.largest {
            return Err(Error::new("The smallest side is above the largest."));
        }
        Ok(())
    }

    pub(super) fn allows_any_order(&self) -> bool {
        !self.equal && !self.non_increasing
    }

    /// The nearest list of repeats that keeps to the constraints, apart from the number of squares.
    /// `largest` is within their range.
    pub(super) fn enforce(&self, repeats: &mut Vec<(Exact, usize)>, largest: &Exact) {
        repeats.retain(|(_, count)| *count > 0);
        for (side, _) in repeats.iter_mut() {
            *side = (&*side).clamp(&self.smallest, largest).clone();
        }
        if self.equal {
            repeats.truncate(1);
        }
        if self.non_increasing {
            repeats.sort_by(|(a, _), (b, _)| b.cmp(a));
        }
    }
}
