//! The adversary that forces density 3/7 (Fekete and Hoffmann's upper bound, extended to any legal play).
//!
//! It keeps a *dead square* [0, c]² that no later square can use. Each round makes that square emptier, and
//! once it is only 3/4 full, one square of side 3c/4 beside it brings the density to 3/7.
//!
//! ```text
//!     +-------+
//!     |       |
//! +---+  2c   |      +---+   +-------+
//! | c |       |      | c |   |       |
//! +---+---+---+      +---+---+  2c   |
//! |###| c |          |###| c |       |
//! +---+---+          +---+---+-------+
//!     centre              corner
//! ```

use super::board::{Board, density};
use crate::exact::Exact;
use crate::geometry::Tile;

/// Centre play only tends to 3/7, so the adversary settles for a thousandth more.
pub(super) fn target() -> Exact {
    Exact::ratio(3007, 7000)
}

/// Which square is with the packer.
#[derive(Clone, Copy, PartialEq)]
enum Step {
    Opening,
    FirstOfPair,
    SecondOfPair,
    Double,
    CornerDouble,
    CornerQuadruple,
    Last,
}

pub(super) struct DensityAdversary {
    step: Step,
    /// The dead square's side (c), which is 0 before the first square lands.
    pub dead_side: Exact,
    /// The area placed when `dead_side` was set, over the dead square's (d).
    dead_density: Exact,
    /// The recurrence for d so far, a line a round.
    pub working: Vec<String>,
}

impl DensityAdversary {
    pub fn new() -> Self {
        Self { step: Step::Opening, dead_side: Exact::ZERO, dead_density: Exact::ZERO, working: Vec::new() }
    }

    /// The next side, if the game goes on after `tile`, and what the adversary says.
    pub fn answer(&mut self, board: &Board, tile: &Tile) -> (Option<Exact>, String) {
        if board.density() <= target() {
            self.write_line("End", board, &board.container);
            let remark = if self.step == Step::Last {
                "Wherever that one went, it had to stick out. The density is down to 3/7, to within 1/1000."
            } else {
                "That stretched the container so far that I can stop: the density is down to 3/7, or within 1/1000 of it."
            };
            return (None, remark.into());
        }
        let (step, quarters, remark) = match self.step {
            Step::Opening => return self.begin_round("Start", board, tile),
            Step::FirstOfPair => {
                (Step::SecondOfPair, 4, "Here is the second of side c. A larger one will follow.")
            }
            Step::SecondOfPair => (
                Step::Double,
                8,
                "Now one twice as large. Into the centre, between those two, or beside them in a corner?",
            ),
            Step::Double if tile.reach() < self.dead_side.times(4, 1) => {
                return self.begin_round("Centre", board, tile);
            }
            Step::Double => (
                Step::CornerDouble,
                8,
                "Corner. You keep the centre open, but only just survive. Take another of that size.",
            ),
            Step::CornerDouble => (
                Step::CornerQuadruple,
                16,
                "Now one twice as large again. You cannot afford a second corner.",
            ),
            // The last square always ends the game above, so it never comes this far.
            Step::CornerQuadruple | Step::Last => {
                return self.begin_round("Corner, then centre", board, tile);
            }
        };
        self.step = step;
        (Some(self.dead_side.times(quarters, 4)), remark.into())
    }

    /// Grows the dead square up to the far side of `tile`: the gaps behind that are too narrow for what follows.
    fn begin_round(&mut self, seen: &str, board: &Board, tile: &Tile) -> (Option<Exact>, String) {
        let side = tile.right().min(tile.top());
        self.write_line(seen, board, &side);
        self.dead_density = density(&board.area, &side);
        let last = side.times(3, 4);
        let can_finish = density(&(&board.area + last.squared()), &(&side + &last)) <= target();
        let (step, next, plan) = if can_finish {
            (Step::Last, last, "That is empty enough: one square of side 3/4 c ends the game.")
        } else {
            (Step::FirstOfPair, side.clone(), "I want that down to 3/4, so here come two squares of side c.")
        };
        let remark = format!(
            "{seen}. Nothing I send now fits inside the square marked c {}, so it is dead. Your area is d {} of it. {plan}",
            equals(&side),
            equals(&self.dead_density),
        );
        (self.step, self.dead_side) = (step, side);
        (Some(next), remark)
    }

    /// Writes the density within `side` in terms of the last round: (d + new area) ÷ growth², in units of c.
    fn write_line(&mut self, name: &str, board: &Board, side: &Exact) {
        let unit = if self.step == Step::Opening { 1.into() } else { self.dead_side.clone() };
        let growth = side.over(&unit).unwrap_or(Exact::ZERO).readable();
        let (open, close) = if growth.contains(['/', '√', '≈']) { ("(", ")") } else { ("", "") };
        self.working.push(format!(
            "{name}: ({} + {}) ÷ {open}{growth}{close}² {}",
            self.dead_density.readable(),
            (density(&board.area, &unit) - &self.dead_density).readable(),
            equals(&density(&board.area, side)),
        ));
    }
}

/// `= 7/9`, or `≈0.77778` where the exact value is too long to read.
pub(super) fn equals(value: &Exact) -> String {
    let text = value.readable();
    text.strip_prefix('≈').map_or_else(|| ["= ", &text].concat(), |digits| ["≈ ", digits].concat())
}
