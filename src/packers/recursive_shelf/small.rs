//! The steps of one small class: which shelf comes next when the current one is full (sections 2.5.2 to 2.5.4).
//!
//! ```text
//!                  +---+ 1/4
//!                  | 4 |            1  start in B or A
//!  +---+           +- -+ 1/4 − h    2  stack in a column of M, up to its head
//!  | 3 |           |   |            3  visit a buffer, if the buffers have fallen behind
//!  +---+           | 2 |            4  fill the head, then open the next column
//!  B or E          +---+ 0
//! ```

use super::Variant;
use super::rules::Rule;
use super::space::Space;
use crate::exact::Exact;
use crate::geometry::Direction;
use crate::packers::parts::Shelf;
use crate::packers::{Outline, Refusal, Trace, Turn};

#[derive(Clone)]
pub(super) struct SmallClass {
    /// Where the next square goes if it fits. Squares that take a slice of their own fill it at once.
    pub shelf: Shelf,
    step: Step,
}

#[derive(Clone)]
enum Step {
    Start,
    BelowHead,
    /// With the column, which waits.
    InBuffer(Shelf),
    Head,
}

impl SmallClass {
    #[inline]
    pub fn tell_next_fit(&self, trace: &mut Trace) {
        let region = self.shelf.region;
        let (rule, what) = match self.step {
            Step::Start => (Rule::StartInA, "It joins the row for its size in"),
            Step::BelowHead => (Rule::Stack, "It goes on top of the column for its size in"),
            Step::InBuffer(_) if region.starts_with('E') => {
                (Rule::RowInEnd, "It joins the row for its size in")
            }
            Step::InBuffer(_) => (Rule::StripInB, "It joins the strip for its size in"),
            Step::Head => (Rule::FillColumn, "It goes into the last of the room in its column in"),
        };
        trace.tell(rule, || format!("{what} {region}."));
    }

    pub fn outlines(&self) -> impl Iterator<Item = Outline> {
        let column = if let Step::InBuffer(column) = &self.step { column.outline() } else { None };
        self.shelf.outline().into_iter().chain(column)
    }
}

/// A square that does not fit its class's current shelf.
pub(super) struct Arrival<'a, 'turn> {
    /// x in the paper.
    pub side: &'a Exact,
    pub class: i32,
    /// h = 2^-k.
    pub height: &'a Exact,
    pub space: &'a mut Space,
    pub turn: &'a mut Turn<'turn>,
}

impl Arrival<'_, '_> {
    /// The class's next state, whose shelf has room for the square.
    pub fn next_shelf(mut self, before: Option<&SmallClass>) -> Result<SmallClass, Refusal> {
        if let Some(SmallClass { shelf, step }) = before
            && !matches!(step, Step::BelowHead)
        {
            shelf.close(self.turn.trace);
        }
        match (self.class, before.map(|state| (&state.step, &state.shelf))) {
            (2, _) => self.own_width(),
            (3, None | Some((Step::Start, _))) => self.start_in_b(),
            (_, None) => Ok(self.start_in_a()),
            (_, Some((Step::Start | Step::Head, _))) => self.open_column(),
            (_, Some((Step::BelowHead, column))) => Ok(self.reach_head(column.clone())),
            (_, Some((Step::InBuffer(column), _))) => Ok(self.fill_head(column.clone())),
        }
    }

    fn own_width(&mut self) -> Result<SmallClass, Refusal> {
        self.turn.trace.rule(Rule::ClassTwo);
        let (slice, region) = self.space.take_from_main(self.side, self.turn.trace)?;
        self.turn.trace.tell(Rule::ClassTwo, || format!("The square goes next on the shelf {region}."));
        Ok(SmallClass {
            shelf: Shelf::single(slice, self.side, region, self.class, self.turn),
            step: Step::Start,
        })
    }

    /// Step 1 for class 3.
    fn start_in_b(&mut self) -> Result<SmallClass, Refusal> {
        let space = &mut *self.space;
        let credit =
            if space.variant == Variant::Mended { space.credit() } else { space.buffer_credit.clone() };
        if credit + self.side >= &space.column_debt + &space.lengths.quarter {
            self.turn.trace.tell(Rule::LeaveStart, || "The buffers have had their head start.".into());
            space.buffer_credit += &(self.side - &space.lengths.sixteenth);
        } else if let Some(shelf) = self.square_to_b() {
            let region = shelf.region;
            self.turn.trace.tell(Rule::StartInB, || {
                format!(
                    "The first squares of this size give the buffers a head start, so it goes to {region}."
                )
            });
            return Ok(SmallClass { shelf, step: Step::Start });
        }
        self.open_column()
    }

    /// Step 1 for class 4 and smaller. The heights of all rows add up to less than A's.
    fn start_in_a(&mut self) -> SmallClass {
        self.turn.trace.tell(Rule::StartInA, || "As the first of its size, it opens a row in A.".into());
        let row = self.space.first_rows.take(self.height);
        SmallClass {
            shelf: Shelf::open(row, Direction::Right, "A", self.class, self.turn),
            step: Step::Start,
        }
    }

    /// Step 2.
    fn open_column(&mut self) -> Result<SmallClass, Refusal> {
        self.turn.trace.tell(Rule::OpenColumn, || "It needs a new column.".into());
        let (slice, region) = self.space.take_from_main(self.height, self.turn.trace)?;
        self.turn
            .trace
            .tell(Rule::OpenColumn, || format!("One opens in {region}, {} wide.", self.height.readable()));
        let mut shelf = Shelf::open(slice, Direction::Up, region, self.class, self.turn);
        shelf.limit = &shelf.limit - self.height;
        Ok(SmallClass { shelf, step: Step::BelowHead })
    }

    /// Step 3.
    fn reach_head(&mut self, column: Shelf) -> SmallClass {
        self.turn.trace.tell(Rule::ReachHead, || {
            "Its column may soon close with a gap, which the buffers must make up for.".into()
        });
        self.space.column_debt += &self.height.half();
        let buffer = if self.class == 3 { self.buffer_for_square() } else { self.buffer_for_row() };
        match buffer {
            Some(shelf) => SmallClass { shelf, step: Step::InBuffer(column) },
            None => self.fill_head(column),
        }
    }

    /// Step 3 for class 3. `None` sends the square to its column.
    fn buffer_for_square(&mut self) -> Option<Shelf> {
        let (side, space, trace) = (self.side, &mut *self.space, &mut *self.turn.trace);
        if space.credit() + side >= &space.column_debt + &space.lengths.quarter {
            trace.tell(Rule::CreditColumn, || "They hold enough already.".into());
            space.buffer_credit += &(side - &space.lengths.sixteenth);
            return None;
        }
        for end in space.ends.iter_mut().filter(|end| end.open) {
            let region = end.stack.name;
            if side <= end.width() {
                trace.tell(Rule::SquareToEnd, || {
                    format!("They hold too little, so it goes to the end buffer {region}.")
                });
                let slice = end.stack.take(side);
                end.add_credit(side, &space.lengths.eighth, trace);
                return Some(Shelf::single(slice, side, region, self.class, self.turn));
            }
            if space.variant != Variant::FirstRepair {
                trace.tell(Rule::TooWide, || {
                    format!("They hold too little, but it is too wide for the end buffer {region}, which takes credit for its extra width.")
                });
                end.add_credit(&space.lengths.sixteenth, &space.lengths.eighth, trace);
                return None;
            }
            trace.tell(Rule::TooWide, || format!("It is too wide for the end buffer {region}."));
        }
        let shelf = self.square_to_b()?;
        self.turn
            .trace
            .tell(Rule::SquareToB, || format!("They hold too little, so it goes to {}.", shelf.region));
        Some(shelf)
    }

    /// Step 3 for class 4 and smaller. `None` sends the square to its column.
    fn buffer_for_row(&mut self) -> Option<Shelf> {
        let (space, trace) = (&mut *self.space, &mut *self.turn.trace);
        if space.credit() >= &space.column_debt + &space.lengths.three_sixteenths {
            trace.tell(Rule::SkipBuffer, || "They hold enough already.".into());
            return None;
        }
        // An open end buffer is more than 1/16 wide, so the square fits across it.
        if let Some(end) = space.ends.iter_mut().find(|end| end.open) {
            let region = end.stack.name;
            trace.tell(Rule::RowInEnd, || {
                format!("They hold too little, so it opens a row in the end buffer {region}.")
            });
            let row = end.stack.take(self.height);
            end.add_credit(&self.height.half(), &space.lengths.eighth, trace);
            return Some(Shelf::open(row, Direction::Right, region, self.class, self.turn));
        }
        let (strip, fills, region) = space.take_from_buffer(self.height, trace)?;
        trace.tell(Rule::StripInB, || format!("They hold too little, so it opens a strip in {region}."));
        Some(Shelf::open(strip, fills, region, self.class, self.turn))
    }

    fn square_to_b(&mut self) -> Option<Shelf> {
        let (slice, _, region) = self.space.take_from_buffer(self.side, self.turn.trace)?;
        Some(Shelf::single(slice, self.side, region, self.class, self.turn))
    }

    /// Step 4. The head is h high, so the square fits.
    fn fill_head(&mut self, mut column: Shelf) -> SmallClass {
        column.limit += self.height;
        let state = SmallClass { shelf: column, step: Step::Head };
        state.tell_next_fit(self.turn.trace);
        state
    }
}
