//! Dynamic Staircase: the density never falls below 1/5. `docs/staircase.md` has the proof.
//!
//! The packing is rounded to a staircase of spent cells on a board of 7 by 10, where each cell is a brick. That
//! leaves 19,448 positions, and a table says how much area must be packed for each to be safe. A square takes
//! the corner that asks least. When the staircase outgrows the board, the cells merge in pairs.
//!
//! ```text
//! +-------+
//! | block |  33
//! +-------+
//! |#######+-------+
//! |#######| block |  18: the least price
//! |#######+-------+
//! |###############+-------+
//! |#### spent ####| block |  26
//! +---------------+-------+
//! ```

pub mod game;
pub mod shape;
mod show;
pub mod table;

use super::bricks::pool::Pool;
use super::bricks::{brick_name, ladder};
use super::{
    Container, Grid, Ladder, Mark, MarkKind, Meter, Outline, Placement, Refusal, Spec, Strategy, Trace, Turn,
    Variable,
};
use crate::exact::Exact;
use game::Class;
use shape::{Corner, Staircase};
use std::ops::RangeInclusive;
use table::{GAME, NEED};

crate::packers::spec::rules! {
    First => "The first square sets the size of the grid's cells: it spans 7 to 10 of them the short way.",
    Huge => "While a square is longer than the board, coarsen: merge the cells in pairs.",
    Brick => "If a free brick is large enough, take the smallest, halve it while it is too large, and stop.",
    Price => "Try the square's block of cells at each corner of the staircase, and look up its price there.",
    Move => "Take the corner with the lowest price, and on a tie the one nearest the bottom left. The block there is now spent.",
    Small => "If the square fits in one cell, that cell becomes a free brick, and the square takes its share.",
    Coarsen => "While the staircase sticks out of the board of 7 by 10 cells, coarsen: merge the cells in pairs.",
}

pub static SPEC: Spec = Spec {
    id: "dynamic-staircase",
    name: "Dynamic Staircase",
    container: Container::Growing,
    summary: "Rounds the packing to a staircase on a small grid, and looks up the safest corner in a solved table.",
    promise: "Keeps the container at least 1/5 full, so its side stays within √5 times the optimum.",
    source: "Proved here, with a computer-checked table; not peer reviewed; we know of no better published bound",
    marks: &[
        Mark { density: (1, 8), label: "Dynamic Brick's promise", kind: MarkKind::Rival },
        Mark { density: (1, 6), label: "about Dynamic Brick's worst", kind: MarkKind::Cited },
        Mark::promise(table::FRACTION.0 as i64, table::FRACTION.1 as u64),
        Mark::GROWING_CEILING,
    ],
    rules: LISTING,
    ..Spec::starting_with(|unit| Box::new(DynamicStaircase { ladder: ladder(unit), position: None }))
};

/// A side is above √2⁷ > 10 short sides of the brick that is this many sizes smaller than its own.
const FIRST_GRID_FINER_BY: i32 = 8;

#[derive(Clone)]
struct DynamicStaircase {
    ladder: Ladder,
    /// From the first square on.
    position: Option<Position>,
}

#[derive(Clone)]
struct Position {
    staircase: Staircase,
    /// The free bricks. The pool's base brick is one cell of the grid.
    free: Pool,
}

impl Strategy for DynamicStaircase {
    fn place(&mut self, side: &Exact, turn: &mut Turn) -> Result<Placement, Refusal> {
        let (ladder, trace) = (&mut self.ladder, &mut *turn.trace);
        let brick = ladder.class_of(side);
        let position = self.position.get_or_insert_with(|| Position::start(brick, ladder));
        // Step 2 may come before step 1, because a square that fits a free brick never coarsens the grid.
        if let Some(from) = position.free.smallest_free(brick) {
            trace.tell(Rule::Brick, || show::free_brick(side, from, brick));
            return Ok(position.free.take(from, brick, ladder, trace));
        }
        Ok(position.make_move(side, brick, ladder, trace))
    }

    fn ladder(&self) -> &Ladder {
        &self.ladder
    }

    fn class_name(&self, class: i32) -> String {
        brick_name(class)
    }

    fn moving_edges(&self, range: RangeInclusive<f64>) -> Vec<(Exact, String)> {
        show::block_edges(self.position.as_ref().map(|position| -position.free.base), range)
    }

    fn outlines(&self) -> Vec<Outline> {
        self.position.iter().flat_map(|position| position.free.free_bricks(&self.ladder)).collect()
    }

    fn variables(&self) -> Vec<Variable> {
        self.position.iter().flat_map(|position| position.variables(&self.ladder)).collect()
    }

    fn grid(&self) -> Option<Grid> {
        self.position.as_ref().map(|position| position.grid(&self.ladder))
    }

    fn meter(&self, area: f64) -> Option<Meter> {
        self.position.as_ref().map(|position| position.meter(area, &self.ladder))
    }
}

impl Position {
    /// The empty staircase, on a grid so fine that a square which needs this `brick` must coarsen it.
    fn start(brick: i32, ladder: &mut Ladder) -> Self {
        let cell = brick + FIRST_GRID_FINER_BY;
        ladder.reach(cell);
        Self { staircase: Staircase::EMPTY, free: Pool::empty(cell, cell % 2 != 0) }
    }

    /// Steps 1, 3 and 4, for a square that no free brick holds.
    fn make_move(&mut self, side: &Exact, brick: i32, ladder: &mut Ladder, trace: &mut Trace) -> Placement {
        let class = self.coarsen_for(side, ladder, trace);

        let best = GAME.best_move(&self.staircase, class, NEED);
        trace.tell(Rule::Move, || self.tell_choice(class, &best));
        trace.weigh(|| self.candidates(class, &best, ladder));
        trace.leave_grid(|| self.grid(ladder));
        self.staircase = self.staircase.with_block(best.corner, class.block);

        let (x, y) = self.point(best.corner, ladder);
        let placement = if class.is_small() {
            let cell = self.free.base;
            trace.tell(Rule::Small, || show::new_cell(brick - cell));
            self.free.add_base((x, y));
            self.free.take(cell, brick, ladder, trace)
        } else {
            let slot =
                self.size(class.block, ladder).map(|length| (length / ladder.approx_rung(brick)) as f32);
            Placement { slot, ..Placement::new(x, y, "", brick) }
        };

        for _ in 0..best.coarsenings {
            self.coarsen(ladder, trace);
        }
        if best.coarsenings > 0 {
            trace.tell(Rule::Coarsen, || show::outgrown(best.coarsenings));
        }
        placement
    }

    /// Step 1: coarsens until the square has a class, and gives that class.
    fn coarsen_for(&mut self, side: &Exact, ladder: &mut Ladder, trace: &mut Trace) -> &'static Class {
        // The unit u is √2^g, so u² is 2^g, and the pool's base is −g.
        let mut squared = side.squared() * Exact::sqrt2_pow(2 * self.free.base);
        let is_above = |squared: &Exact, edge: u32| *squared > Exact::from(i64::from(edge));
        let mut coarsenings = 0;
        while is_above(&squared, GAME.largest()) {
            self.coarsen(ladder, trace);
            (squared, coarsenings) = (squared.half(), coarsenings + 1);
        }
        if self.staircase == Staircase::EMPTY {
            trace.tell(Rule::First, || self.tell_first(side, ladder));
        } else if coarsenings > 0 {
            trace.tell(Rule::Huge, || show::too_long(side, coarsenings));
        }
        let class = &GAME.classes[GAME.classes.partition_point(|class| is_above(&squared, class.high))];
        trace.tell(Rule::Price, || self.tell_block(side, class, coarsenings > 0));
        class
    }

    fn coarsen(&mut self, ladder: &mut Ladder, trace: &mut Trace) {
        if self.staircase != Staircase::EMPTY {
            trace.leave_grid(|| self.grid(ladder));
        }
        self.staircase = self.staircase.coarsened();
        self.free.raise_base(ladder);
    }

    /// Turns a pair from the picture in which cells lie flat into the true one.
    fn turned<T>(&self, along: T, across: T) -> (T, T) {
        if self.free.lies_flat(self.free.base) { (along, across) } else { (across, along) }
    }

    fn point(&self, Corner { column, row }: Corner, ladder: &Ladder) -> (Exact, Exact) {
        let (long, short) = (ladder.rung(self.free.base - 1), ladder.rung(self.free.base));
        self.turned(long.times(column.into(), 1), short.times(row.into(), 1))
    }
}
