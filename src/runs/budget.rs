//! Holds a run to its limits: on its squares, on the length of its numbers, and on its memory.
//!
//! The checks come before a square is offered, so a failed one changes nothing. An ordinary square needs none:
//! they run at each checkpoint, and at each step that meets a number off the fast path.

use super::Timeline;
use crate::error::{Error, ErrorKind, Result, grouped};
use crate::exact::{CommonDenominator, Exact};
use crate::{limits, memory};

/// A copy of an algorithm keeps at most one open shelf or one free brick for each size class.
const CHECKPOINT_BYTES_PER_CLASS: usize = 192;
/// Wasm's memory is grown by a quarter of the run at a time, but by no more than this.
const MOST_BYTES_AHEAD: usize = 8 << 20;

#[derive(Default)]
pub(super) struct Budget {
    /// The index of the next square that must be checked in any case.
    next_check: usize,
    /// What the record's numbers took at the last check.
    number_bytes: usize,
    /// How large the run can get before wasm's memory should be grown again.
    grown_for: usize,
    /// One entry for each square that made the sides' common denominator grow.
    denominators: Vec<Growth>,
}

struct Growth {
    index: usize,
    common: CommonDenominator,
    /// The memory of this entry and those before it.
    bytes: usize,
}

impl Budget {
    pub fn truncate(&mut self, len: usize) {
        self.denominators.retain(|growth| growth.index < len);
        self.next_check = 0;
    }

    fn denominator_bytes(&self) -> usize {
        self.denominators.last().map_or(0, |growth| growth.bytes)
    }
}

impl Timeline {
    /// Fails if `count` more squares would pass this algorithm's limit.
    pub fn check_room(&self, count: usize) -> Result<()> {
        let spec = self.spec();
        if count <= spec.max_squares - self.len() {
            return Ok(());
        }
        Err(ErrorKind::TooLarge.error(format!(
            "Too many squares: the limit for {} is {}.",
            spec.name,
            grouped(spec.max_squares)
        )))
    }

    #[inline]
    pub(super) fn needs_admitting(&self, side: &Exact) -> bool {
        self.len() >= self.budget.next_check
            || side.is_wide()
            || self.record.number_bytes() != self.budget.number_bytes
    }

    /// Fails if the run cannot take one more square of this side.
    #[inline(never)]
    pub(super) fn admit(&mut self, side: &Exact) -> Result<()> {
        let (index, spec) = (self.len(), self.spec());
        self.check_room(1)?;
        self.check_memory(index)?;
        let budget = &mut self.budget;
        let grown = match budget.denominators.last() {
            Some(growth) => growth.common.with(side),
            None => CommonDenominator::default().with(side),
        };
        if let Some(common) = grown {
            check_denominator(&common, index)?;
            let bytes = budget.denominator_bytes() + 2 * size_of::<Growth>() + common.bits() / 6;
            budget.denominators.push(Growth { index, common, bytes });
        }
        budget.next_check = (index + 1).next_multiple_of(spec.checkpoint_every).min(spec.max_squares);
        budget.number_bytes = self.record.number_bytes();
        Ok(())
    }

    /// The memory that the run keeps, less the sides that still wait.
    pub fn bytes(&self) -> usize {
        let checkpoint = self.strategy.ladder().classes_known() * CHECKPOINT_BYTES_PER_CLASS;
        self.record.bytes()
            + self.index.bytes()
            + self.budget.denominator_bytes()
            + self.strategy.plan_bytes()
            + self.checkpoints.len() * checkpoint
    }

    /// `index` is the square that a message names.
    pub(super) fn check_memory(&mut self, index: usize) -> Result<()> {
        let bytes = self.bytes();
        if bytes > limits::RUN_BYTES {
            return Err(too_long(index, &format!("a run may keep {} MB in all", limits::RUN_BYTES >> 20)));
        }
        // Each growth of a large wasm memory sets off the garbage collector, so it should seldom happen.
        if bytes >= self.budget.grown_for {
            let ahead = (bytes / 4).min(MOST_BYTES_AHEAD);
            self.budget.grown_for = bytes + ahead;
            let _ = memory::ensure(ahead + memory::SPARE);
        }
        // The list of the long numbers doubles now and then, and is far smaller than they are.
        memory::ensure(memory::SPARE + (self.record.number_bytes() + self.strategy.plan_bytes()) / 24)
    }

    /// Bits in the common denominator of the first `step` sides, beyond the fast path's.
    pub(super) fn denominator_bits(&self, step: usize) -> usize {
        self.budget
            .denominators
            .iter()
            .rfind(|growth| growth.index < step)
            .map_or(0, |growth| growth.common.bits())
    }
}

pub(super) fn check_denominator(common: &CommonDenominator, index: usize) -> Result<()> {
    if common.bits() <= limits::DENOMINATOR_BITS {
        return Ok(());
    }
    let most = grouped(limits::DENOMINATOR_BITS);
    Err(too_long(index, &format!("the sides' common denominator may have {most} bits")))
}

fn too_long(index: usize, limit: &str) -> Error {
    ErrorKind::TooLarge.error(format!(
        "By side {} the exact numbers pass their limit: {limit}. Use shorter numbers, or fewer different denominators.",
        grouped(index + 1)
    ))
}
