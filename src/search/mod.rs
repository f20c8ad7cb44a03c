//! A seeded search for the sequence that is worst for an algorithm.
//!
//! Plain random sequences find nothing, since the bad ones sit on class edges. So this anneals a short list
//! of (side, count) repeats, with sides drawn at and just above the edges, and restarts often. Floats steer
//! the search; a [`Finding`] is confirmed exactly. Finding nothing is evidence, never proof.

mod constraints;
mod goal;
mod moves;
mod shrink;
mod trial;

pub use constraints::Constraints;
pub use goal::Goal;

use crate::error::{Error, Result};
use crate::exact::Exact;
use crate::packers::Spec;
use crate::sides::Sequence;
use moves::Moves;
use trial::{Candidate, Trial};

/// Temperatures at the start and the end of a restart, in units of density.
const HOT: f64 = 1e-2;
const COLD: f64 = 1e-4;
/// The length of M outside its ends.
const LONGEST_HORIZON: f64 = 2.75;

pub struct Search {
    trial: Trial,
    moves: Moves,
    random: fastrand::Rng,
    current: Candidate,
    best: Candidate,
    temperature: f64,
    cooling: f64,
    tried: u64,
}

/// A bad sequence, shrunk and confirmed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    /// The squares that follow the opening.
    pub sides: Sequence,
    /// What [`Goal::measure`] gives for the opening and these.
    pub score: Exact,
}

impl Search {
    /// A fixed container has side 1.
    pub fn new(spec: &'static Spec, goal: Goal, constraints: Constraints, seed: u64) -> Result<Self> {
        goal.check_suits(spec)?;
        constraints.check(spec)?;
        let trial = Trial::new(spec, goal, constraints)?;
        Ok(Self {
            moves: Moves::new(&trial),
            trial,
            random: fastrand::Rng::with_seed(seed),
            current: Candidate::NONE,
            best: Candidate::NONE,
            temperature: 0.0,
            cooling: 1.0,
            tried: 0,
        })
    }

    /// Tries `count` more sequences. The result depends on the seed and the total, not on how it is sliced.
    pub fn advance(&mut self, count: u64) {
        for _ in 0..count {
            if self.temperature < COLD {
                self.restart();
            }
            let repeats = self.moves.neighbour(&self.current.repeats, &mut self.trial, &mut self.random);
            let next = self.trial.play(repeats);
            if next.cost < self.best.cost {
                self.best = next.clone();
            }
            if next.cost <= self.current.cost - self.temperature * self.random.f64().ln() {
                self.current = next;
            }
            self.temperature *= self.cooling;
            self.tried += 1;
        }
    }

    /// Mostly from nothing or from a scaffold, with a fresh choice of classes; now and then to polish the best so far.
    fn restart(&mut self) {
        let polish = self.random.u8(..8) == 0;
        self.current = if polish { self.best.clone() } else { Candidate::NONE };
        self.temperature = if polish { HOT / 8.0 } else { HOT * (0.2 + 0.8 * self.random.f64()) };
        self.trial.horizon = LONGEST_HORIZON * self.random.f64();
        self.cooling = (COLD / self.temperature).powf(1.0 / f64::from(self.random.u32(1_000..8_000)));
        self.moves.choose_classes(&mut self.random);
        if !polish && self.trial.constraints.allows_any_order() && self.random.f64() < 0.6 {
            self.current.repeats = self.moves.freeze_scaffold(&mut self.trial, &mut self.random);
        }
    }

    pub fn tried(&self) -> u64 {
        self.tried
    }

    /// The best score so far, unconfirmed, and its number of squares.
    pub fn best(&self) -> Option<(f64, usize)> {
        self.best.reached.then(|| (self.trial.goal.score(self.best.cost), self.best.len()))
    }

    /// The best sequence so far, made short and readable, with its exact score. Its packing has passed the checker.
    pub fn finding(&mut self) -> Result<Option<Finding>> {
        if !self.best.reached {
            return Ok(None);
        }
        let mut sides = Sequence::default();
        self.trial.horizon = 0.0;
        for (side, count) in shrink::shrink(self.best.clone(), &mut self.trial).repeats {
            sides.push(side, count);
        }
        let (goal, timeline) = (self.trial.goal, self.trial.replay(&sides)?);
        timeline.run().check()?;
        let score = goal.measure(timeline).ok_or_else(|| Error::new("The find did not hold exactly."))?;
        Ok(Some(Finding { sides, score }))
    }
}
