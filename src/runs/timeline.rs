//! One algorithm at work, with its record and the means to go back in time.
//!
//! Squares never move, so the picture at step n is a prefix of the record. The algorithm's inner state at
//! step n, and the words for that step, come from replaying the few steps since the last checkpoint.

use super::budget::Budget;
use super::index::{Index, IndexedSquares};
use super::measures::Tally;
use super::page::Outcome;
use super::queue::Queue;
use super::record::{Record, Shelf};
use crate::error::{ErrorKind, Result};
use crate::exact::Exact;
use crate::geometry::Tile;
use crate::packers::{
    Container, Ladder, PlacedSquares, Placement, Refusal, Region, Spec, Strategy, Trace, Turn, Variable,
};
use crate::sides::Sequence;
use std::cell::RefCell;
use std::ops::{Range, RangeInclusive};

pub struct Timeline {
    spec: &'static Spec,
    /// `None` for a growing container.
    fixed: Option<Exact>,
    pub(super) strategy: Box<dyn Strategy>,
    /// Entry i is the strategy before square i · `spec.checkpoint_every`.
    pub(super) checkpoints: Vec<Box<dyn Strategy>>,
    pub(super) record: Record,
    pub(super) index: Index,
    pub(super) budget: Budget,
    pub(super) queue: Queue,
    /// Running totals, worked out only when asked for.
    pub(super) tallies: RefCell<Vec<Tally>>,
}

impl Timeline {
    /// `container` must be a valid side. A growing algorithm ignores it.
    pub fn new(spec: &'static Spec, container: &Exact) -> Self {
        let fixed = (spec.container == Container::Fixed).then(|| container.clone());
        let strategy = (spec.start)(fixed.as_ref().unwrap_or(&1.into()));
        Self {
            spec,
            fixed,
            checkpoints: vec![strategy.duplicate()],
            strategy,
            record: Record::default(),
            index: Index::default(),
            budget: Budget::default(),
            queue: Queue::default(),
            tallies: RefCell::default(),
        }
    }

    pub fn spec(&self) -> &'static Spec {
        self.spec
    }

    /// The side of the container, unless it grows.
    pub fn fixed_container(&self) -> Option<&Exact> {
        self.fixed.as_ref()
    }

    /// How many squares were offered, placed or not.
    #[inline]
    pub fn len(&self) -> usize {
        self.record.len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn side(&self, index: usize) -> Exact {
        self.record.side(index)
    }

    /// `None` for a refused square.
    pub fn tile(&self, index: usize) -> Option<Tile> {
        self.record.tile(index)
    }

    pub fn sides(&self) -> Sequence {
        (0..self.len()).map(|index| self.side(index)).collect()
    }

    /// The stretches of equal sides that begin among `squares`. Such pieces join up to give [`Self::sides`].
    pub fn sides_beginning(&self, squares: Range<usize>) -> Sequence {
        let begins = |&index: &usize| index == 0 || self.side(index) != self.side(index - 1);
        let Some(start) = (squares.start..squares.end.min(self.len())).find(begins) else {
            return Sequence::default();
        };
        let end = (squares.end..self.len()).find(begins).unwrap_or(self.len());
        (start..end).map(|index| self.side(index)).collect()
    }

    /// The lower left corner of every square, or two NaNs for a refused one. They come a few thousand at a time.
    pub fn positions(&self) -> impl Iterator<Item = Vec<[f64; 2]>> {
        self.record.positions()
    }

    pub fn shelves(&self) -> &[Shelf] {
        &self.record.shelves
    }

    pub fn regions(&self) -> Vec<Region> {
        self.strategy.regions()
    }

    /// The algorithm's variables after the last step.
    pub fn variables(&self) -> Vec<Variable> {
        self.strategy.variables()
    }

    /// The algorithm's variables after `step` squares.
    pub fn variables_at(&self, step: usize) -> Vec<Variable> {
        self.strategy_at(step).variables()
    }

    pub fn ladder(&self) -> Ladder {
        self.strategy.ladder().clone()
    }

    /// See [`Strategy::moving_edges`]. They hold for the square after the last step.
    pub fn moving_edges(&self, range: RangeInclusive<f64>) -> Vec<(Exact, String)> {
        self.strategy.moving_edges(range)
    }

    pub fn class_name(&self, class: i32) -> String {
        self.strategy.class_name(class)
    }

    /// For drawing: x, y, side, the width and height of its own slot, and class. A refused square has no x or y.
    pub fn geometry(&self, squares: Range<usize>) -> impl Iterator<Item = [f64; 6]> {
        let mut ladder = self.ladder();
        squares.map(move |index| match (self.record.approx(index), self.record.label(index).outcome) {
            (Some([x, y, side]), Outcome::Placed { class, slot: [width, height] }) => {
                let rung = ladder.approx_rung(class.into());
                [x, y, side, f64::from(width) * rung, f64::from(height) * rung, class.into()]
            }
            _ => {
                let side = self.side(index);
                [f64::NAN, f64::NAN, side.approx(), 0.0, 0.0, ladder.class_of(&side).into()]
            }
        })
    }

    /// Fails for an offline algorithm.
    pub fn check_online(&self) -> Result<()> {
        let message =
            || format!("{} must see all squares at once, so it cannot take them one by one.", self.spec.name);
        if self.spec.online { Ok(()) } else { Err(ErrorKind::OfflineAlgorithm.error(message())) }
    }

    /// Offers one valid side, and says whether it was placed.
    #[inline]
    pub fn push(&mut self, side: &Exact) -> Result<bool> {
        let index = self.len();
        if self.needs_admitting(side) {
            self.admit(side)?;
            if index == self.checkpoints.len() * self.spec.checkpoint_every {
                self.checkpoints.push(self.strategy.duplicate());
            }
        }
        let (earlier, trace) =
            (&mut IndexedSquares { record: &self.record, index: &mut self.index }, &mut Trace::default());
        let outcome = offer(
            &mut *self.strategy,
            self.fixed.as_ref(),
            side,
            &mut Turn { index, placed: earlier, trace },
        );
        match &outcome {
            Ok(placement) => self.record.push_placed(side, placement, trace),
            Err(refusal) => self.record.push_refused(side, refusal),
        }
        Ok(outcome.is_ok())
    }

    /// Goes back to the state after `len` squares, and drops the waiting ones.
    pub fn truncate(&mut self, len: usize) {
        self.drop_waiting();
        if len >= self.len() {
            return;
        }
        self.strategy = self.strategy_at(len);
        self.checkpoints.truncate(len / self.spec.checkpoint_every + 1);
        self.record.truncate(len);
        self.index.truncate(len);
        self.budget.truncate(len);
        self.tallies.get_mut().truncate(len / super::measures::BLOCK + 1);
    }

    /// The strategy as it was after `step` squares.
    pub(super) fn strategy_at(&self, step: usize) -> Box<dyn Strategy> {
        if step == self.len() {
            return self.strategy.duplicate();
        }
        let checkpoint = step / self.spec.checkpoint_every;
        let mut strategy = self.checkpoints[checkpoint].duplicate();
        for index in checkpoint * self.spec.checkpoint_every..step {
            if self.record.label(index).is_placed() {
                self.replay(&mut *strategy, index, &mut Trace::default());
            }
        }
        strategy
    }

    /// Offers square `index` again, to the strategy as it was just before. Returns its refusal, if any.
    pub(super) fn replay(
        &self,
        strategy: &mut dyn Strategy,
        index: usize,
        trace: &mut Trace,
    ) -> Option<Refusal> {
        let earlier: &mut dyn PlacedSquares = &mut self.record.label(index).blocker();
        offer(strategy, self.fixed.as_ref(), &self.side(index), &mut Turn { index, placed: earlier, trace })
            .err()
    }
}

#[inline]
fn offer(
    strategy: &mut dyn Strategy,
    container: Option<&Exact>,
    side: &Exact,
    turn: &mut Turn,
) -> std::result::Result<Placement, Refusal> {
    if container.is_some_and(|container| side > container) {
        return Err(Refusal::no_room("It is larger than the container."));
    }
    strategy.place(side, turn)
}
