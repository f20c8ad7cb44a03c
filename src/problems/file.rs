//! A problem file as it is written. Its numbers are still text.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct ProblemFile {
    pub format: String,
    pub version: u32,
    pub title: String,
    /// What the player is to do.
    #[serde(default)]
    pub text: String,
    /// The heading under which a list shows it.
    pub chapter: Option<String>,
    pub algorithm: String,
    pub container: Option<String>,
    #[serde(default)]
    pub opening: String,
    /// A problem has either a hand or limits.
    pub hand: Option<String>,
    pub limits: Option<Limits>,
    pub score: Score,
    /// The scores that earn one star, and perhaps two and three. One star wins.
    pub stars: Vec<String>,
    /// The game that the hints lead to, which must earn every star.
    pub solution: Option<String>,
    pub par: Option<Par>,
    #[serde(default)]
    pub hints: Hints,
    #[serde(default)]
    pub words: Words,
    #[serde(default)]
    pub shows: Shows,
}

#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
#[serde(rename = "ProblemLimits")]
pub struct Limits {
    pub squares: usize,
    pub smallest: String,
    pub largest: String,
    #[serde(default)]
    pub order: Order,
}

/// How a side must relate to the one sent before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Order {
    #[default]
    Any,
    Equal,
    NonIncreasing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Score {
    /// The growing container's side at the end. Higher is better.
    Side,
    /// That side over the side of the best packing found with hindsight. Higher is better.
    Ratio,
    /// The growing container's lowest density at any step.
    Density,
    /// The share of a fixed container that was offered, up to and including the first refused square.
    Refusal,
}

/// What the search finds within the limits, from this seed in this many tries.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct Par {
    pub moves: String,
    pub seed: u32,
    pub tries: u32,
}

/// In the order in which they are offered. The answer all but gives the game away.
#[derive(Clone, Debug, Default, Deserialize, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Hints {
    pub nudge: Option<String>,
    pub clue: Option<String>,
    pub answer: Option<String>,
}

#[derive(Clone, Debug, Default, Deserialize, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Words {
    /// One line on what is new here.
    pub news: Option<String>,
    /// Said of any game without a star: what the packer got away with, and which way to think.
    pub missed: Option<String>,
    /// Said of a game with one star, where that game holds the surprise.
    pub first_star: Option<String>,
    /// Said of a game that lacks a star: which way the next one lies.
    pub closer: Option<String>,
    /// Why the idea works.
    pub account: Option<String>,
    /// Said of any win: what the game has to do with the world.
    pub moral: Option<String>,
}

/// What the page draws and offers.
#[derive(Clone, Debug, Default, Deserialize, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Shows {
    /// What the picture of a won game points at.
    pub findings: Vec<FindingKind>,
    /// Drawn beside a finished game: `hindsight`, or what the packer with this id makes of the same squares.
    pub beside: Option<String>,
    /// What the control first holds. With a factor, it takes a pattern.
    pub draft: Option<Draft>,
    /// What shows before a square is sent, even without a hint.
    pub sees: Option<Sight>,
    /// Charts how full the container was after each square.
    pub swings: bool,
    /// Offers to send the moves so far again and again.
    pub repeats: bool,
}

#[derive(Clone, Debug, Default, Deserialize, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[serde(rename = "FirstDraft")]
pub struct Draft {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub side: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub count: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub factor: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Sight {
    Place,
    Score,
}

/// The parts of a [`Review`](super::Review).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum FindingKind {
    Brick,
    Block,
    Shelf,
    Spoilt,
    Pebble,
    Margin,
    FreeBrick,
    Farthest,
    Gap,
}
