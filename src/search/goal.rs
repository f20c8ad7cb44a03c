//! The ways to score a run, which say what "worst" means for a search or a level. Each score is exact.

use crate::error::{Error, Result};
use crate::exact::Exact;
use crate::packers::{Container, Spec};
use crate::runs::Timeline;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// The least area at the first refusal, the refused square included.
    Refusal,
    /// The lowest density at any step, in a growing container.
    Density,
    /// The highest ratio of a growing container to the best offline packing found, after the last square.
    Ratio,
    /// Property 1 of Fekete and Hoffmann: the small squares' area over half the used part of M outside the
    /// ends, at its lowest. Below 1 is a breach.
    MainDensity,
}

/// The variable that holds the used length of M outside the ends.
const USED_LENGTH: &str = "M∖E";

impl Goal {
    /// The goal that an algorithm's promise is about.
    pub fn usual(spec: &Spec) -> Self {
        if spec.container == Container::Fixed { Self::Refusal } else { Self::Density }
    }

    pub(super) fn check_suits(self, spec: &'static Spec) -> Result<()> {
        let needs = match self {
            Self::Refusal if spec.container != Container::Fixed => "a fixed container",
            Self::Density | Self::Ratio if spec.container != Container::Growing => "a growing container",
            Self::MainDensity if used_length(&Timeline::new(spec, &1.into())).is_none() => "Recursive Shelf",
            _ => return Ok(()),
        };
        Err(Error::new(format!("That goal needs {needs}, so it does not suit {}.", spec.name)))
    }

    /// Whether `score` is at least as bad for the algorithm as `target`.
    pub fn meets(self, score: &Exact, target: &Exact) -> bool {
        if self == Self::Ratio { score >= target } else { score <= target }
    }

    /// The exact score of a run, or `None` if it has none yet.
    pub fn measure(self, timeline: &Timeline) -> Option<Exact> {
        let end = timeline.len();
        match self {
            Self::Refusal => timeline.first_refusal().map(|(_, share)| share),
            Self::Density => timeline.lowest_density(end).map(|(_, density)| density),
            Self::Ratio if end == 0 => None,
            Self::Ratio => timeline.container(end).over(&timeline.best_offline_side(end).0),
            Self::MainDensity => {
                let container = timeline.fixed_container()?;
                let (mut again, mut area) = (Timeline::new(timeline.spec(), container), Exact::ZERO);
                let after_each = (0..end).map(|index| timeline.side(index)).filter_map(|side| {
                    if again.push(&side).ok()? && side <= container.times(1, 4) {
                        area += &side.squared();
                    }
                    area.over(&(used_length(&again)? * container.times(1, 8)))
                });
                after_each.min()
            }
        }
    }

    /// The search minimises a cost, on the scale of a density. For a ratio r that is 1/r².
    pub(super) fn score(self, cost: f64) -> f64 {
        match self {
            Self::Refusal | Self::Density => cost,
            Self::Ratio => cost.sqrt().recip(),
            Self::MainDensity => 2.0 * cost,
        }
    }
}

pub(super) fn used_length(timeline: &Timeline) -> Option<Exact> {
    timeline
        .variables()
        .into_iter()
        .find(|variable| variable.symbol == USED_LENGTH)
        .map(|variable| variable.value)
}
