//! The parts that the gauntlet goes through, and what it says while it runs.

use super::round::Replay;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Trial {
    Random,
    /// Two squares just over half as wide as a fixed container. Nobody can place both.
    AdversaryHalf,
    AdversaryDensity,
    AdversarySide,
    Campaign,
    Search,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Stage {
    /// The trials that come before the search.
    #[default]
    Opening,
    Search,
    Shortening,
}

#[derive(Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Status {
    pub stage: Stage,
    /// The share of the gauntlet that is done.
    pub done: f64,
    /// The lowest score so far.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub score: Option<f64>,
    /// First an ordinary sequence, and later the worst so far.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Step[]"))]
    pub picture: Option<Replay>,
}
