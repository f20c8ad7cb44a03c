//! Games in which the caller is the packer. It plays against one of two adversaries, or against an algorithm that
//! gets the same squares.
//!
//! `docs/adversaries.md` has the adversaries' strategies, and why they win.

mod adversary;
mod aim;
mod density;
mod ending;
mod game;
mod packing;
mod side;
mod stream;
mod view;
mod whole;

pub use adversary::Adversary;
pub use aim::{Aim, Spot};
pub use ending::{Cause, Ending};
pub use game::Game;
pub(crate) use stream::SplitMix;
pub use view::GameView;
pub use whole::WholeAdversary;
