//! Recursive Shelf: no refusal while the total area is at most 11/32 (Fekete and Hoffmann, section 2).
//! Two of their rules are mended here. `docs/recursive-shelf.md` says why, and proves the promise.
//!
//! Class k holds the sides in (2^-(k+1), 2^-k]. A large square (class 0) takes the top right corner and
//! medium ones (class 1) hug the ceiling. Small ones use these regions:
//!
//! ```text
//!   1   +-------------------------------+----+
//!       |             M4   <--          |    |
//!  3/4  +----+----+---------------------+ B3 |
//!       | B4 | E3 :       M3   <--      | ^  |
//!  1/2  +----+----+--------+----+-------+----+
//!       |    A    | B2 --> |    :            |
//!  3/8  +---------+--------+ E2 :  M2  <--   |
//!       |      B1 -->      |    :            |
//!  1/4  +------------------+----+-------+----+
//!       |            M1   -->           : E1 |
//!   0   +-------------------------------+----+
//!       0   1/8  1/4      1/2  5/8     7/8   1
//! ```
//!
//! Each group ignores the others until two squares would really overlap. `docs/algorithms.md` lists where
//! this departs from the printed text.

mod ceiling;
mod end_buffer;
mod rules;
mod small;
mod space;

use super::parts::Obstacles;
use super::{Ladder, Mark, MarkKind, Outline, Placement, Refusal, Region, Spec, Strategy, Turn, Variable};
use crate::exact::Exact;
use crate::geometry::Tile;
use ceiling::Ceiling;
use rules::Rule;
use small::SmallClass;
use space::Space;

pub(super) static SPEC: Spec = Spec {
    id: "recursive-shelf",
    name: "Recursive Shelf",
    summary: "Keeps squares of similar size together on shelves and in columns, and fills side areas to make up for the gaps.",
    promise: "It refuses no square until the container would be more than 11/32 full. That is proved here for the \
        mended rules. The proof is not peer reviewed, and not confirmed by the paper's authors.",
    source: "Fekete and Hoffmann, 2017, with two rules mended",
    marks: &[Mark::promise(11, 32), Mark::FIXED_CEILING],
    rules: rules::LISTING,
    corrects: Some(&FIRST_REPAIR),
    ..Spec::starting_with(|container| Box::new(RecursiveShelf::new(container, Variant::Mended)))
};

const MISSED: &[Mark] = &[
    Mark { density: (11, 32), label: "promised by the mended rules", kind: MarkKind::Rival },
    Mark::FIXED_CEILING,
];
const NO_PROMISE: &str = "No promise: it can refuse a square before the container would be 11/32 full.";

pub(super) static PRINTED: Spec = Spec {
    id: "recursive-shelf-printed",
    name: "Recursive Shelf, as printed",
    advanced: true,
    summary: "Recursive Shelf with its rules as we read them in the paper. They count some area twice.",
    promise: NO_PROMISE,
    source: "Fekete and Hoffmann, arXiv 1403.5665, as we read it",
    marks: MISSED,
    rules: &rules::PRINTED_LISTING,
    ..Spec::starting_with(|container| Box::new(RecursiveShelf::new(container, Variant::Printed)))
};

pub(super) static FIRST_REPAIR: Spec = Spec {
    id: "recursive-shelf-first-repair",
    name: "Recursive Shelf, first repair",
    advanced: true,
    summary: "Our first repair of the printed rules. It fills the buffer B4 too early, where a medium square needs the room.",
    promise: NO_PROMISE,
    source: "Fekete and Hoffmann, 2017, with one rule changed",
    marks: MISSED,
    rules: &rules::FIRST_REPAIR_LISTING,
    ..Spec::starting_with(|container| Box::new(RecursiveShelf::new(container, Variant::FirstRepair)))
};

/// The right rules, and two wrong ones that are kept to show how they fail.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Variant {
    Mended,
    /// An end buffer always opens with the credit 2ℓᵢ, and class 3's start leaves ε out of its test.
    Printed,
    /// The same, but a class 3 square that is too wide for an end buffer tries the others, and then B.
    FirstRepair,
}

#[derive(Clone)]
struct RecursiveShelf {
    ladder: Ladder,
    ceiling: Ceiling,
    obstacles: Obstacles,
    space: Space,
    /// Indexed by class, and `None` until the first square of that class is placed.
    classes: Vec<Option<Box<SmallClass>>>,
}

impl RecursiveShelf {
    fn new(container: &Exact, variant: Variant) -> Self {
        Self {
            ladder: Ladder::halving(container),
            ceiling: Ceiling::default(),
            obstacles: Obstacles::default(),
            space: Space::new(container, variant),
            classes: Vec::new(),
        }
    }

    fn place_large(&mut self, side: &Exact, turn: &mut Turn) -> Result<Placement, Refusal> {
        const TAKEN: &str = "A large square may only go in the top right corner, which is not free.";
        turn.trace.tell(Rule::Large, || {
            format!("Side {} is large, so it takes the top right corner.", side.readable())
        });
        let corner = self.ladder.rung(0) - side;
        self.obstacles.add(
            Tile { x: corner.clone(), y: corner, side: side.clone() },
            ("corner", 0),
            TAKEN,
            turn,
        )
    }

    #[inline]
    fn place_small(&mut self, side: &Exact, class: i32, turn: &mut Turn) -> Result<Placement, Refusal> {
        turn.trace.say(|| format!("Side {} is small, in size class {class}.", side.readable()));
        if let Some(Some(state)) = self.classes.get_mut(class as usize)
            && let Some(end) = state.shelf.end_with(side)
        {
            state.tell_next_fit(turn.trace);
            self.obstacles.check_small(state.shelf.corner(), side)?;
            return Ok(state.shelf.fill_to(end));
        }
        self.place_on_new_shelf(side, class, turn)
    }

    /// Works on copies until the place is known to be free, so that a refusal changes nothing.
    #[inline(never)]
    fn place_on_new_shelf(
        &mut self,
        side: &Exact,
        class: i32,
        turn: &mut Turn,
    ) -> Result<Placement, Refusal> {
        let index = class as usize;
        let mut space = self.space.clone();
        let before = self.classes.get(index).and_then(Option::as_deref);
        let arrival =
            small::Arrival { side, class, height: self.ladder.rung(class), space: &mut space, turn };
        let mut state = arrival.next_shelf(before)?;
        let (x, y) = state.shelf.corner();
        self.obstacles.check_small((x, y), side)?;

        let end = state.shelf.end_with(side).expect("a new shelf has room for one square of its class");
        let placement = state.shelf.fill_to(end);
        self.space = space;
        self.classes.resize(self.classes.len().max(index + 1), None);
        self.classes[index] = Some(Box::new(state));
        Ok(placement)
    }
}

impl Strategy for RecursiveShelf {
    fn place(&mut self, side: &Exact, turn: &mut Turn) -> Result<Placement, Refusal> {
        match self.ladder.class_of(side) {
            0 => self.place_large(side, turn),
            1 => self.ceiling.place(side, self.ladder.rung(0), &mut self.obstacles, turn),
            class => self.place_small(side, class, turn),
        }
    }

    fn ladder(&self) -> &Ladder {
        &self.ladder
    }

    fn class_name(&self, class: i32) -> String {
        match class {
            ..0 => "too large".into(),
            0 => "large (class 0)".into(),
            1 => "medium (class 1)".into(),
            _ => format!("class {class}"),
        }
    }

    fn regions(&self) -> Vec<Region> {
        self.space.regions()
    }

    fn outlines(&self) -> Vec<Outline> {
        self.classes.iter().flatten().flat_map(|class| class.outlines()).collect()
    }

    fn variables(&self) -> Vec<Variable> {
        self.space.variables()
    }
}
