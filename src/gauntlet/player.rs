//! Whoever runs the gauntlet: a stranger's code, or one of our own algorithms.

use super::fault::{Failure, FaultKind};
use super::sizes::CONTAINER;
use crate::exact::Exact;
use crate::packers::Spec;
use crate::runs::Timeline;

pub trait Player {
    /// Starts on an empty container. With `fresh`, nothing at all is left of earlier sequences. Without it, the
    /// player keeps whatever it would keep between two uses in one program.
    fn begin(&mut self, fresh: bool) -> Result<(), Failure>;

    /// The lower left corner for the next square, or `None` to refuse it.
    fn offer(&mut self, side: u32) -> Result<Option<[f64; 2]>, Failure>;

    /// All the work done so far. A unit is about one instruction of the code.
    fn work(&self) -> f64;

    /// The record of one of our own algorithms. Its floats only come near its true positions, which may hold √2,
    /// so the judge leaves it to the checker in the algorithm's own tests.
    fn timeline(&self) -> Option<&Timeline> {
        None
    }
}

pub struct BuiltIn(Timeline);

impl BuiltIn {
    /// The algorithm must be online.
    pub fn new(spec: &'static Spec) -> Self {
        Self(Timeline::new(spec, &Exact::decimal(CONTAINER.into(), 0)))
    }
}

impl Player for BuiltIn {
    fn begin(&mut self, _fresh: bool) -> Result<(), Failure> {
        self.0.truncate(0);
        Ok(())
    }

    fn offer(&mut self, side: u32) -> Result<Option<[f64; 2]>, Failure> {
        let pushed = self.0.push(&Exact::decimal(side.into(), 0));
        pushed.map_err(|why| Failure::new(FaultKind::Exception, why.to_string()))?;
        Ok(self.0.tile(self.0.len() - 1).map(|tile| [tile.x.approx(), tile.y.approx()]))
    }

    /// They are all quick enough to face the whole search.
    fn work(&self) -> f64 {
        0.0
    }

    fn timeline(&self) -> Option<&Timeline> {
        Some(&self.0)
    }
}
