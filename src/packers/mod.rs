//! The packing algorithms, one file or folder each, and their registry.
//!
//! A new algorithm is a module with a [`Spec`] and a [`Strategy`], and one line in [`REGISTRY`].

mod bricks;
mod greedy;
mod hybrid_shelf;
mod moon_moser;
mod next_fit_shelf;
mod parts;
mod reasoning;
mod recursive_shelf;
mod spec;
pub mod staircase;
mod strategy;
mod trace;

pub(crate) use greedy::tight_packing;
pub(crate) use moon_moser::sorted_shelves_side;
pub use parts::Ladder;
pub use reasoning::{Candidate, Grid, Meter, Reasoning};
pub use spec::{Container, Mark, MarkKind, Spec};
pub use strategy::{
    Outline, OutlineKind, PlacedSquares, Placement, Refusal, Region, RegionKind, Strategy, Turn, Variable,
};
pub use trace::{Change, ChangeKind, Miss, Reserved, Story, Trace};

use crate::error::{ErrorKind, Result, quoted};
use std::sync::LazyLock;

/// New algorithms go last: a link that names one algorithm to compare gets the first rival from this list.
pub static REGISTRY: [&Spec; 11] = [
    &recursive_shelf::SPEC,
    &bricks::FIXED,
    &hybrid_shelf::SPEC,
    &moon_moser::SPEC,
    &next_fit_shelf::SPEC,
    &greedy::BOTTOM_LEFT,
    &bricks::GROWING,
    &greedy::GROWING,
    &recursive_shelf::PRINTED,
    &staircase::SPEC,
    &recursive_shelf::FIRST_REPAIR,
];

pub fn find(id: &str) -> Result<&'static Spec> {
    REGISTRY.iter().copied().find(|spec| spec.id == id).ok_or_else(|| {
        let known = REGISTRY.map(|spec| spec.id).join(", ");
        ErrorKind::UnknownAlgorithm
            .error(format!("There is no algorithm {}. Choose one of: {known}.", quoted(id)))
    })
}

/// The names of places that have no fixed outline, and so are not among any [`Strategy::regions`].
const UNBOUNDED_REGIONS: [&str; 5] = ["corner", "floor", "right edge", "top edge", "variable columns"];

/// The algorithms' own copy of a region's name, if any of them has such a region.
pub(crate) fn find_region(name: &str) -> Option<&'static str> {
    static NAMES: LazyLock<Vec<&str>> = LazyLock::new(|| {
        let regions = REGISTRY.iter().flat_map(|spec| (spec.start)(&1.into()).regions());
        regions.map(|region| region.name).chain(UNBOUNDED_REGIONS).collect()
    });
    NAMES.iter().copied().find(|&known| known == name)
}
