//! The regions and variables that all small classes share (section 2.5.1).

use super::Variant;
use super::end_buffer::EndBuffer;
use super::rules::Rule;
use crate::exact::Exact;
use crate::geometry::Direction::{self, Left, Right, Up};
use crate::geometry::Rect;
use crate::packers::parts::{Lane, grid_rect};
use crate::packers::{ChangeKind, Refusal, Region, RegionKind, Trace, Variable};
use std::sync::Arc;

/// Name, then left, right, bottom and top in eighths of the container.
type Plan = (&'static str, [i64; 4], Direction);
const MAIN: [Plan; 4] = [
    ("M1", [0, 8, 0, 2], Right),
    ("M2", [4, 8, 2, 4], Left),
    ("M3", [1, 7, 4, 6], Left),
    ("M4", [0, 7, 6, 8], Left),
];
const BUFFERS: [Plan; 4] = [
    ("B1", [0, 4, 2, 3], Right),
    ("B2", [2, 4, 3, 4], Right),
    ("B3", [7, 8, 4, 8], Up),
    ("B4", [0, 1, 4, 6], Up),
];
const ENDS: [Plan; 3] = [("E1", [7, 8, 0, 2], Up), ("E2", [4, 5, 2, 4], Up), ("E3", [1, 2, 4, 6], Up)];
const FIRST_ROWS: Plan = ("A", [0, 2, 3, 4], Up);

const M_IS_FULL: &str = "It needs new width in M, but M1 to M3 are closed and M4 has too little left. \
    The empty space is reserved for other classes or was given up.";

/// Fractions of the container's side that the rules name.
pub(super) struct Lengths {
    pub sixteenth: Exact,
    pub eighth: Exact,
    pub three_sixteenths: Exact,
    pub quarter: Exact,
    pub three_eighths: Exact,
}

#[derive(Clone)]
pub(super) struct Space {
    pub lengths: Arc<Lengths>,
    pub variant: Variant,
    main: [Lane; 4],
    /// One for each closed part of M. These close in order.
    pub ends: Vec<EndBuffer>,
    buffers: [Lane; 4],
    closed_buffers: usize,
    /// Region A.
    pub first_rows: Lane,
    /// μ: half the width of all columns that have reached their head.
    pub column_debt: Exact,
    /// β: the length that B has been filled or credited with.
    pub buffer_credit: Exact,
}

impl Space {
    pub fn new(container: &Exact, variant: Variant) -> Self {
        let [sixteenth, eighth, three_sixteenths, quarter, three_eighths] =
            [1, 2, 3, 4, 6].map(|sixteenths| container.times(sixteenths, 16));
        let lane = |(name, eighths, fills): Plan| Lane::new(name, grid_rect(&eighth, eighths), fills);
        Self {
            variant,
            main: MAIN.map(lane),
            ends: Vec::new(),
            buffers: BUFFERS.map(lane),
            closed_buffers: 0,
            first_rows: lane(FIRST_ROWS),
            column_debt: Exact::ZERO,
            buffer_credit: Exact::ZERO,
            lengths: Arc::new(Lengths { sixteenth, eighth, three_sixteenths, quarter, three_eighths }),
        }
    }

    /// β + ε.
    pub fn credit(&self) -> Exact {
        self.ends.iter().fold(self.buffer_credit.clone(), |sum, end| sum + &end.credit)
    }

    pub fn take_from_main(
        &mut self,
        width: &Exact,
        trace: &mut Trace,
    ) -> Result<(Rect, &'static str), Refusal> {
        trace.rule(Rule::TakeFromM);
        loop {
            let [.., m3, m4] = &self.main;
            let part = match self.ends.len() {
                2 if m3.used > m4.used && m4.used <= self.lengths.three_eighths => 3,
                first_open => first_open,
            };
            let lane = &mut self.main[part];
            if lane.fits(width) {
                return Ok((lane.take(width), lane.name));
            }
            let Some((end, ..)) = ENDS.get(part) else {
                trace.miss(|| lane.miss(width));
                return Err(Refusal::no_room(M_IS_FULL));
            };
            trace.tell(Rule::CloseM, || {
                format!("The shelf {} has too little width left, and closes.", lane.name)
            });
            trace.change(ChangeKind::Closed, || (lane.rect.bounds(), lane.name.into()));
            trace.rule(Rule::OpenEnd);
            self.ends.push(EndBuffer::left_by(lane, end, &self.lengths.eighth, self.variant, trace));
        }
    }

    /// A slice of B, the way a strip there fills, and the region's name. `None` once an item has missed B4,
    /// which makes B full for good.
    pub fn take_from_buffer(
        &mut self,
        length: &Exact,
        trace: &mut Trace,
    ) -> Option<(Rect, Direction, &'static str)> {
        trace.rule(Rule::TakeFromB);
        while let Some(lane) = self.buffers.get_mut(self.closed_buffers) {
            if lane.fits(length) {
                self.buffer_credit += length;
                return Some((lane.take(length), if lane.fills == Right { Up } else { Right }, lane.name));
            }
            trace.change(ChangeKind::Closed, || (lane.rect.bounds(), lane.name.into()));
            self.closed_buffers += 1;
        }
        trace.tell(Rule::BIsFull, || "The buffers are full.".into());
        None
    }

    pub fn regions(&self) -> Vec<Region> {
        let ends = ENDS
            .map(|(name, eighths, fills)| Lane::new(name, grid_rect(&self.lengths.eighth, eighths), fills));
        let main = self.main.iter().map(|lane| lane.region(RegionKind::Main));
        let buffers =
            self.buffers.iter().chain([&self.first_rows]).map(|lane| lane.region(RegionKind::Buffer));
        main.chain(buffers).chain(ends.iter().map(|lane| lane.region(RegionKind::End))).collect()
    }

    pub fn variables(&self) -> Vec<Variable> {
        let end_credit = |part: usize| self.ends.get(part).map_or(Exact::ZERO, |end| end.credit.clone());
        let outside_ends = self.main[..3].iter().fold(self.main[3].used.clone(), |sum, lane| {
            sum + (lane.length() - &self.lengths.eighth).min(lane.used.clone())
        });
        vec![
            Variable::new(
                "μ",
                "the debt: half the width of the columns that reached their head",
                self.column_debt.clone(),
            ),
            Variable::new(
                "β",
                "credit: the length filled or credited in the buffers",
                self.buffer_credit.clone(),
            ),
            Variable::new("ε₁", "credit: what the end of M1 has earned", end_credit(0)),
            Variable::new("ε₂", "credit: what the end of M2 has earned", end_credit(1)),
            Variable::new("ε₃", "credit: what the end of M3 has earned", end_credit(2)),
            Variable::new("s", "the surplus: all credit less the debt", self.credit() - &self.column_debt),
            Variable::new("M∖E", "used length of M outside the ends", outside_ends),
        ]
    }
}
