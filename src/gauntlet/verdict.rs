//! What the gauntlet says at its end.

use super::arena::Arena;
use super::fault::{Failure, Fault};
use super::progress::Trial;
use super::round::Replay;
use super::score::binary_value;
use crate::exact::Exact;
use crate::runs::{Run, Square};
use serde::Serialize;

/// The lowest score in one trial. There is none if a fixed container took every square.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TrialScore {
    pub trial: Trial,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub score: Option<f64>,
}

/// It has either a failure or a score.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Verdict {
    #[serde(skip)]
    container: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub failure: Option<Failure>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub score: Option<Exact>,
    /// The sequence that ends in the failure, or that sets the score.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Step[]"))]
    pub steps: Replay,
    pub trials: Vec<TrialScore>,
    /// The share of the search that the player got through before its work ran out.
    pub tested: f64,
    /// Whether that is enough for the score to count towards a goal.
    pub counts: bool,
    pub sequences: u32,
}

/// Without such a floor, a packer could raise its score by being slow.
const LEAST_TESTED: f64 = 0.1;

impl Verdict {
    pub(super) fn of_score(arena: &Arena, tested: f64) -> Self {
        let trials = arena.trials.iter().map(|(trial, lowest)| TrialScore {
            trial: *trial,
            score: lowest.as_ref().map(|score| score.exact().to_f64()),
        });
        Self {
            container: arena.fixed,
            failure: None,
            score: arena.worst.score.as_ref().map(|score| score.exact()),
            steps: arena.worst.replay(arena.fixed, false),
            trials: trials.collect(),
            tested,
            counts: tested >= LEAST_TESTED,
            sequences: arena.sequences,
        }
    }

    pub(super) fn of_fault(arena: &Arena, Fault { failure, round }: Fault) -> Self {
        Self {
            container: arena.fixed,
            steps: round.replay(arena.fixed, true),
            failure: Some(failure),
            score: None,
            trials: Vec::new(),
            tested: 0.0,
            counts: false,
            sequences: arena.sequences,
        }
    }

    /// The legal squares of `steps`, each at the exact value of its position.
    pub fn run(&self) -> Run {
        let (mut container, mut area, mut squares) = (Exact::ZERO, Exact::ZERO, Vec::new());
        let legal = self.steps.len().saturating_sub(self.failure.is_some().into());
        for step in &self.steps[..legal] {
            let side = Exact::decimal(step.side.into(), 0);
            squares.push(match step.at.map(|corner| corner.map(binary_value)) {
                Some([x, y]) => {
                    container = container.max((&x).max(&y) + &side);
                    area += &side.squared();
                    Square::Placed { side, x, y, region: None }
                }
                None => Square::Refused { side, refused: "The packer refused it.".into() },
            });
        }
        let container = self.container.map_or(container, |side| Exact::decimal(side.into(), 0));
        Run { algorithm: "code".into(), container, area, squares }
    }

    /// Whether this earns a goal that asks for a score of at least `target`.
    pub fn reaches(&self, target: &Exact) -> bool {
        self.counts && self.score.as_ref().is_some_and(|score| score >= target)
    }
}
