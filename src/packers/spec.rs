//! What there is to know about an algorithm before it runs.

use super::Strategy;
use crate::exact::Exact;
use serde::{Deserialize, Serialize};

pub struct Spec {
    pub id: &'static str,
    pub name: &'static str,
    pub container: Container,
    pub online: bool,
    /// Shown only to those who ask for it.
    pub advanced: bool,
    pub summary: &'static str,
    pub promise: &'static str,
    pub source: &'static str,
    /// Densities worth a line on a chart. The one of kind [`MarkKind::Promise`] is the guarantee.
    pub marks: &'static [Mark],
    /// The rule listing, for a container of side 1. A step names the lines it passed through.
    pub rules: &'static [&'static str],
    /// The packer that had this id before its rules were corrected. Saved runs may hold its positions.
    pub corrects: Option<&'static Spec>,
    pub max_squares: usize,
    /// How many steps lie between two saved states: going back in time replays at most this many.
    pub checkpoint_every: usize,
    pub start: Start,
}

/// Starts an algorithm on an empty container of this side. A growing container is given 1.
pub type Start = fn(&Exact) -> Box<dyn Strategy>;

/// Whether an algorithm packs into a given square or lets the square grow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Container {
    /// A square of a given side. Squares may be refused.
    Fixed,
    /// The smallest square at the origin that holds all squares. None is refused.
    Growing,
}

#[derive(Clone, Copy)]
pub struct Mark {
    pub density: (i64, u64),
    pub label: &'static str,
    pub kind: MarkKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum MarkKind {
    /// Proved for this algorithm.
    Promise,
    /// A figure that is known from examples or from other people's work, and that no proof here backs.
    Cited,
    /// What another algorithm promises, for comparison.
    Rival,
    /// No algorithm can promise more.
    Ceiling,
}

impl Mark {
    pub const FIXED_CEILING: Self =
        Self { density: (1, 2), label: "nobody can promise more", kind: MarkKind::Ceiling };
    pub const GROWING_CEILING: Self = Self { density: (3, 7), ..Self::FIXED_CEILING };

    pub const fn promise(numerator: i64, denominator: u64) -> Self {
        Self { density: (numerator, denominator), label: "promised", kind: MarkKind::Promise }
    }

    pub fn value(&self) -> Exact {
        Exact::ratio(self.density.0, self.density.1)
    }
}

impl Spec {
    /// The common case, for a spec to override: online, in a fixed container, with no promise.
    pub(super) const fn starting_with(start: Start) -> Self {
        Self {
            id: "",
            name: "",
            container: Container::Fixed,
            online: true,
            advanced: false,
            summary: "",
            promise: "No promise.",
            source: "A common baseline",
            marks: &[Mark::FIXED_CEILING],
            rules: &[],
            corrects: None,
            max_squares: crate::limits::SQUARES,
            checkpoint_every: 4096,
            start,
        }
    }

    /// Fixed: no refusal up to this share of the container's area. Growing: the density never falls below it.
    pub fn guarantee(&self) -> Option<Exact> {
        self.marks.iter().find(|mark| mark.kind == MarkKind::Promise).map(Mark::value)
    }
}

/// Declares an enum of rules together with `LISTING`, their texts in the same order.
macro_rules! rules {
    ($($rule:ident => $text:literal,)+) => {
        #[derive(Clone, Copy)]
        pub(super) enum Rule { $($rule),+ }

        pub(super) const LISTING: &[&str] = &[$($text),+];

        impl From<Rule> for usize {
            fn from(rule: Rule) -> Self {
                rule as Self
            }
        }
    };
}
pub(super) use rules;
