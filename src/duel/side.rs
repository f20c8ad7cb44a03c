//! The adversary that forces a container 4/3 as wide as the best one (Fekete and Hoffmann's lower bound).
//!
//! ```text
//! +---+---+-------+      +---+---+
//! | 1 | 1 |       |      | 1 | 1 |
//! +---+---+   2   |      +---+---+---+
//! | 1 | 1 |       |      |       | 1 |
//! +---+---+-------+      |   2   +---+
//!                        |       | 1 |
//!     forced: 4          +-------+---+  best: 3
//! ```

use super::board::Board;
use crate::exact::Exact;

/// The next side, if the game goes on, and what the adversary says.
pub(super) fn answer(board: &Board) -> (Option<Exact>, String) {
    let spread = board.container >= 3.into();
    let (next, remark) = match (board.tiles.len(), spread) {
        (..4, false) => (
            Some(1),
            "Still under 3 wide. Another square of side 1: will you keep the centre free, or fill it?",
        ),
        (..4, true) => (
            Some(1),
            "You are 3 or more wide already, as if saving room for a large square. Another of side 1.",
        ),
        (4, true) => (
            None,
            "You spread out into the corners, so I send nothing more. These four fit in a container of side 2.",
        ),
        (4, false) => {
            (Some(2), "Under 3 wide, so one of the four sits in the centre. Then here is a square of side 2.")
        }
        _ => (
            None,
            "It had to go beside the block. Had you known, all five would have fitted in side 3. Nobody gets below 4/3 of that.",
        ),
    };
    (next.map(Exact::from), remark.into())
}

/// The best container for a finished game, and its squares in an order in which Bottom-Left fits them there.
pub(super) fn optimum(board: &Board) -> (Exact, &'static str) {
    if board.tiles.len() > 4 { (3.into(), "2, 1 x 4") } else { (2.into(), "1 x 4") }
}

/// The container's side over the best one, for a finished game.
pub(super) fn ratio(board: &Board) -> Exact {
    board.container.over(&optimum(board).0).unwrap_or(Exact::ZERO)
}
