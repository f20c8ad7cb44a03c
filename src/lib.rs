//! Online square packing in exact arithmetic.
//!
//! Squares arrive one at a time and must be placed for good before the next is seen. This crate runs the
//! algorithms of Fekete and Hoffmann's *Online Square-into-Square Packing* and their rivals, with no
//! rounding anywhere.
//!
//! ```
//! use squarely::{Options, pack};
//!
//! let run = pack("dynamic-brick", "1, 1/3 x 2, 0.5", &Options::default())?;
//! run.check()?;
//! assert_eq!(run.area.to_string(), "53/36");
//! # Ok::<(), squarely::Error>(())
//! ```
//!
//! The items on this page are the stable interface. The hidden modules serve the playground, its tests and
//! its examples, and may change in any release.

// Each group uses only the groups above it.

#[doc(hidden)]
pub mod error;
#[doc(hidden)]
pub mod exact;
#[doc(hidden)]
pub mod geometry;
#[doc(hidden)]
pub mod limits;
mod memory;

#[doc(hidden)]
pub mod checker;
#[doc(hidden)]
pub mod packers;
#[cfg(feature = "reader")]
#[doc(hidden)]
pub mod reader;
#[doc(hidden)]
pub mod sides;

#[doc(hidden)]
pub mod runs;

#[doc(hidden)]
pub mod catalogue;
#[doc(hidden)]
pub mod coverage;
#[doc(hidden)]
pub mod duel;
#[doc(hidden)]
pub mod edges;
#[doc(hidden)]
pub mod exercises;
#[doc(hidden)]
pub mod gauntlet;
#[doc(hidden)]
pub mod presets;
#[doc(hidden)]
pub mod problems;
#[doc(hidden)]
pub mod proof;
#[doc(hidden)]
pub mod search;

#[doc(hidden)]
pub mod story;

#[cfg(target_arch = "wasm32")]
mod wasm;

pub use duel::Adversary;
pub use error::{Error, ErrorKind};
pub use exact::Exact;
pub use packers::Container;
#[cfg(feature = "reader")]
pub use reader::{Pick, ReadOptions, Sides, read_sides, read_sides_with};
pub use runs::{Algorithm, Options, Packer, Run, Square, algorithms, pack, pack_exact};
