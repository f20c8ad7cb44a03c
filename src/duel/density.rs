//! The adversary that drives any packer's density down to 3/7. This is Fekete and Hoffmann's upper bound, extended to
//! any legal play.
//!
//! It keeps track of a *dead square* [0, c]², whose gaps are too small for any later square. Each round makes the
//! dead square larger and emptier. Once it is only about 3/4 full, one square of side 3c/4 beside it brings the
//! density to 3/7. A round starts with squares of side c, c and 2c, and the packer has two kinds of place for the
//! third:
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

use super::packing::{Packing, density};
use crate::exact::Exact;
use crate::geometry::Tile;

/// Centre play only tends to 3/7, so the adversary settles for a thousandth more.
pub(super) fn target() -> Exact {
    Exact::ratio(3007, 7000)
}

/// The most squares that a game can last: the first, three centre rounds of three, and the last.
pub(super) const LONGEST: usize = 11;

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
    dead_side: Exact,
    /// The area placed when `dead_side` was set, over the dead square's (d).
    dead_density: Exact,
    /// The recurrence for d so far, a line a round.
    pub working: Vec<String>,
    pub choices: String,
}

impl DensityAdversary {
    pub fn new() -> Self {
        Self {
            step: Step::Opening,
            dead_side: Exact::ZERO,
            dead_density: Exact::ZERO,
            working: Vec::new(),
            choices: String::new(),
        }
    }

    /// The dead square's side, once there is one.
    pub fn dead_side(&self) -> Option<&Exact> {
        (self.step != Step::Opening).then_some(&self.dead_side)
    }

    /// Whether the square in hand offers the choice between centre and wall.
    pub fn is_at_fork(&self) -> bool {
        self.step == Step::Double
    }

    /// How far from the origin tidy play can reach before the adversary changes scale. A view of this size
    /// holds still for a whole round.
    pub fn room(&self) -> Exact {
        match self.step {
            Step::Opening => 4.into(),
            Step::FirstOfPair | Step::SecondOfPair | Step::Double => self.dead_side.times(4, 1),
            Step::CornerDouble | Step::CornerQuadruple => self.dead_side.times(8, 1),
            Step::Last => self.dead_side.times(7, 4),
        }
    }

    /// The next side, if the game goes on after `tile`, and what the adversary says of it.
    pub fn answer(&mut self, packing: &Packing, tile: &Tile) -> (Option<Exact>, String) {
        let in_centre = tile.reach() < self.dead_side.times(4, 1);
        if self.step == Step::Double {
            self.choices.push(if in_centre { 'c' } else { 'w' });
        }
        if packing.density() <= target() {
            self.write_line("End", packing, &packing.container);
            return (None, String::new());
        }
        let (step, quarters, remark) = match self.step {
            Step::Opening => return self.begin_round("Start", packing, tile),
            Step::FirstOfPair => (
                Step::SecondOfPair,
                4,
                "Another of the same size. The red line has moved out, since you have more to fill the container with.",
            ),
            Step::SecondOfPair => (
                Step::Double,
                8,
                "Now one twice as wide. Will you put it between those two, or along a wall?",
            ),
            Step::Double if in_centre => {
                return self.begin_round("Centre", packing, tile);
            }
            Step::Double => (
                Step::CornerDouble,
                8,
                "You chose a corner, and only just survived. Here is another of that size.",
            ),
            Step::CornerDouble => {
                (Step::CornerQuadruple, 16, "Now one twice as wide again. You cannot afford a second corner.")
            }
            // The last square always ends the game above, so it never comes this far.
            Step::CornerQuadruple | Step::Last => {
                return self.begin_round("Corner, then centre", packing, tile);
            }
        };
        self.step = step;
        (Some(self.dead_side.times(quarters, 4)), remark.into())
    }

    /// Grows the dead square up to the far side of `tile`: the gaps behind that are too narrow for what follows.
    fn begin_round(&mut self, seen: &str, packing: &Packing, tile: &Tile) -> (Option<Exact>, String) {
        let side = tile.right().min(tile.top());
        self.write_line(seen, packing, &side);
        self.dead_density = density(&packing.area, &side);
        let last = side.times(3, 4);
        let can_finish = density(&(&packing.area + last.squared()), &(&side + &last)) <= target();
        let (step, next, remark) = if can_finish {
            (Step::Last, last, "You have enough gaps now. Here is my last square: try to find it a place.")
        } else if self.step == Step::Opening {
            (
                Step::FirstOfPair,
                side.clone(),
                "The container grows to hold whatever you place. Here is the next.",
            )
        } else {
            let remark = "You took the centre, and left gaps. From now on my squares are too big for them.";
            (Step::FirstOfPair, side.clone(), remark)
        };
        (self.step, self.dead_side) = (step, side);
        (Some(next), remark.into())
    }

    /// Writes the density within `side` in terms of the last round: (d + new area) ÷ growth², in units of c.
    fn write_line(&mut self, name: &str, packing: &Packing, side: &Exact) {
        let unit = if self.step == Step::Opening { 1.into() } else { self.dead_side.clone() };
        let growth = side.over(&unit).unwrap_or(Exact::ZERO).readable();
        let (open, close) = if growth.contains(['/', '√', '≈']) { ("(", ")") } else { ("", "") };
        self.working.push(format!(
            "{name}: ({} + {}) ÷ {open}{growth}{close}² {}",
            self.dead_density.readable(),
            (density(&packing.area, &unit) - &self.dead_density).readable(),
            equals(&density(&packing.area, side)),
        ));
    }
}

/// `= 7/9`, or `≈0.77778` where the exact value is too long to read.
fn equals(value: &Exact) -> String {
    let text = value.readable();
    text.strip_prefix('≈').map_or_else(|| ["= ", &text].concat(), |digits| ["≈ ", digits].concat())
}
