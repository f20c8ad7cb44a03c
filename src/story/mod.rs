//! What the story's three arguments show: the ceiling of 3/7, the floor of 1/8, and the staircase's prices.

mod branches;
mod bricks;
mod corners;

pub use branches::{Branch, branches};
pub use bricks::{BrickProof, brick_proof, folds};
pub use corners::{CornerChoice, corner_choice};
