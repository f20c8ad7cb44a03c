//! Dynamic Brick: the density never falls below 1/8 (Fekete and Hoffmann, section 3.2).
//!
//! The largest brick, B_max, doubles whenever no free brick is large enough. Even bricks stand upright and
//! double to the right; odd ones lie flat and double upwards.
//!
//! ```text
//!                          +-------+
//!                          | free  |
//! +---+     +---+---+      +---+---+
//! | # | --> | # |   |  --> | # |   |
//! +---+     +---+---+      +---+---+
//! ```

use super::pool::{ORIGIN, Pool, how_taken};
use super::{brick_name, ladder, need, times};
use crate::exact::Exact;
use crate::packers::{
    Container, Ladder, Mark, MarkKind, Outline, OutlineKind, Placement, Refusal, Spec, Strategy, Turn,
    Variable,
};

crate::packers::spec::rules! {
    Size => "A square needs the smallest brick whose short side is at least its own.",
    First => "The first square's brick goes in the corner, and is the largest brick, B_max.",
    Double => "While no free brick is large enough, the largest brick doubles: an upright one to the right, a flat one upwards.",
    Take => "Take the smallest free brick that is large enough.",
    Halve => "While the brick is too large, halve it and keep the left or lower half.",
}

pub static SPEC: Spec = Spec {
    id: "dynamic-brick",
    name: "Dynamic Brick",
    container: Container::Growing,
    summary: "Gives every square a brick of its own, and doubles the largest brick when no free brick is large enough.",
    promise: "Keeps the container at least 1/8 full, so its side stays within 2√2 times the optimum.",
    source: "Fekete and Hoffmann, 2017",
    marks: &[
        Mark::promise(1, 8),
        Mark { density: (1, 6), label: "about its worst known case", kind: MarkKind::Cited },
        Mark::GROWING_CEILING,
    ],
    rules: LISTING,
    ..Spec::starting_with(|unit| Box::new(GrowingBricks { ladder: ladder(unit), largest: None }))
};

#[derive(Clone)]
struct GrowingBricks {
    ladder: Ladder,
    /// B_max, from the first square on.
    largest: Option<Pool>,
}

impl Strategy for GrowingBricks {
    fn place(&mut self, side: &Exact, turn: &mut Turn) -> Result<Placement, Refusal> {
        let (ladder, trace) = (&mut self.ladder, &mut *turn.trace);
        let class = ladder.class_of(side);
        trace.tell(Rule::Size, || need(side, class, ladder));
        let Some(pool) = &mut self.largest else {
            trace.tell(Rule::First, || "As the first, that brick goes in the corner.".into());
            ladder.reach(class - 1);
            let pool = self.largest.insert(Pool::new("", class, ORIGIN, class % 2 != 0));
            return Ok(pool.take(class, class, ladder, trace));
        };

        let (before, was_flat) = (pool.base, pool.lies_flat(pool.base));
        let from = loop {
            match pool.smallest_free(class) {
                Some(from) => break from,
                None => pool.double(ladder, trace),
            }
        };
        if pool.base < before {
            trace.tell(Rule::Double, || match before - pool.base {
                1 => format!(
                    "No free brick is that large, so the largest brick doubles {}.",
                    if was_flat { "upwards" } else { "to the right" }
                ),
                doublings => {
                    format!("No free brick is that large, so the largest brick doubles {}.", times(doublings))
                }
            });
        }
        trace.tell(Rule::Take, || match class - from {
            _ if pool.base == before => format!("It takes {}.", how_taken(from, class)),
            0 => "The square takes the new half.".into(),
            halvings => format!("The square takes the new half, halved {}.", times(halvings)),
        });
        if from < class {
            trace.rule(Rule::Halve);
        }
        Ok(pool.take(from, class, ladder, trace))
    }

    fn ladder(&self) -> &Ladder {
        &self.ladder
    }

    fn class_name(&self, class: i32) -> String {
        brick_name(class)
    }

    fn outlines(&self) -> Vec<Outline> {
        let Some(pool) = &self.largest else { return Vec::new() };
        let mut outlines = pool.free_bricks(&self.ladder);
        outlines.push(Outline {
            bounds: pool.base_bounds(&ORIGIN, &self.ladder),
            label: "B_max".into(),
            kind: OutlineKind::Bound,
        });
        outlines
    }

    fn variables(&self) -> Vec<Variable> {
        let Some(pool) = &self.largest else { return Vec::new() };
        let rung = |class| self.ladder.rung(class).clone();
        vec![
            Variable::new("B_max", "long side of the largest brick", rung(pool.base - 1)),
            Variable::new(
                "room",
                "the largest side that needs no doubling",
                pool.largest_free().map_or(Exact::ZERO, rung),
            ),
        ]
    }
}
