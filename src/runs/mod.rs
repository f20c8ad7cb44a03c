//! Runs: an algorithm at work on a sequence, recorded so that any step can be looked at again.

mod budget;
mod frame;
mod index;
mod json;
mod known_optima;
mod measures;
mod optimum;
mod overflow;
mod packer;
mod page;
mod queue;
mod record;
mod run;
mod saved;
#[cfg(feature = "reader")]
mod superseded;
mod timeline;
mod value;

pub use frame::{FirstRefusal, Frame, SquareDetail, VariableValue};
pub use measures::{SeriesPoint, Tally};
pub use optimum::Optimum;
pub use overflow::{Overflow, OverflowCause};
pub use packer::{Algorithm, Options, Packer, algorithms, pack, pack_exact};
pub use record::Shelf;
pub use run::{Run, Square};
#[cfg(feature = "reader")]
pub use superseded::superseded_packer;
pub use timeline::Timeline;
pub use value::Value;

pub(crate) use known_optima::DUIJVESTIJN;
