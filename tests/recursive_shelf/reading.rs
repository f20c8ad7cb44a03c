//! Works out the quantities of the proof from the squares' sides and positions alone, and never asks the packer.
//!
//! Lengths are whole numbers, of which [`UNIT`] make a sixteenth of the container. The credits β and εᵢ are those that
//! the mended rules would book for these positions.

use std::collections::{BTreeMap, BTreeSet};

/// It holds six decimals, and twelve halvings.
pub const UNIT: i128 = 1_000_000 << 12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Square {
    pub x: i128,
    pub y: i128,
    pub side: i128,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Region {
    M(usize),
    B(usize),
    A,
}

/// Left, right, bottom and top, in sixteenths. M4 may overflow to the left.
const REGIONS: [(Region, [i128; 4]); 9] = [
    (Region::M(0), [0, 16, 0, 4]),
    (Region::M(1), [8, 16, 4, 8]),
    (Region::M(2), [2, 14, 8, 12]),
    (Region::M(3), [-4, 14, 12, 16]),
    (Region::B(0), [0, 8, 4, 6]),
    (Region::B(1), [4, 8, 6, 8]),
    (Region::B(2), [14, 16, 8, 16]),
    (Region::B(3), [0, 2, 8, 12]),
    (Region::A, [0, 4, 6, 8]),
];
pub const M_LENGTHS: [i128; 4] = [16 * UNIT, 8 * UNIT, 12 * UNIT, 14 * UNIT];
pub const B_LENGTHS: [i128; 4] = [8 * UNIT, 4 * UNIT, 8 * UNIT, 4 * UNIT];

impl Square {
    pub fn region(&self) -> Option<Region> {
        let holds = |[left, right, bottom, top]: [i128; 4]| {
            left <= self.x && self.x + self.side <= right && bottom <= self.y && self.y + self.side <= top
        };
        REGIONS.iter().find(|(_, edges)| holds(edges.map(|edge| edge * UNIT))).map(|(region, _)| *region)
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        let meet = |one: i128, another: i128| one < another + other.side && another < one + self.side;
        meet(self.x, other.x) && meet(self.y, other.y)
    }
}

/// h, the largest side of a square's class.
pub fn class_top(side: i128) -> i128 {
    (0..).map(|class| (16 * UNIT) >> class).find(|top| 2 * side > *top).unwrap()
}

/// A column, a row or a strip.
#[derive(Clone, Copy, Debug)]
pub struct Lane {
    corner: (i128, i128),
    upright: bool,
    pub length: i128,
    pub filled: i128,
}

impl Lane {
    fn opened_by(square: Square, upright: bool, length: i128) -> Self {
        Self { corner: (square.x, square.y), upright, length, filled: square.side }
    }

    /// Adds the square if it lies next in this lane.
    fn takes(&mut self, square: Square) -> bool {
        let (x, y) = self.corner;
        let next = if self.upright { (x, y + self.filled) } else { (x + self.filled, y) };
        let is_next = next == (square.x, square.y) && self.filled + square.side <= self.length;
        self.filled += if is_next { square.side } else { 0 };
        is_next
    }
}

#[derive(Clone, Copy, Default)]
pub struct Class {
    pub column: Option<Lane>,
    pub had_step_3: bool,
    /// The row in A, the strip or the row in an end buffer that it is filling.
    pub aside: Option<Lane>,
}

/// What a closed shelf of M leaves. The fields are ℓᵢ, εᵢ, qᵢ, rᵢ and nᵢ.
#[derive(Clone, Copy, Default)]
pub struct End {
    pub reach: i128,
    pub credit: i128,
    pub squares: i128,
    pub rows: i128,
    pub too_wide: i128,
    pub open: bool,
}

#[derive(Default)]
pub struct Reading {
    /// S.
    pub small_area: i128,
    pub medium: Vec<Square>,
    pub large: Vec<Square>,
    /// u1 to u4, and b1 to b4.
    pub used_m: [i128; 4],
    pub used_b: [i128; 4],
    pub b_is_full: bool,
    pub ends: Vec<End>,
    /// By h.
    pub classes: BTreeMap<i128, Class>,
    /// μ, β and X.
    pub debt: i128,
    pub buffer_credit: i128,
    pub extras: i128,
    /// The lane that the latest square left, with that square's side.
    pub left: Option<(Lane, i128)>,
    /// Whether step 1 of class 3 has used B2, B3 or B4.
    pub start_left_b1: bool,
    /// Whether some small square lies in no region, or in one that its class may not use.
    pub has_stray: bool,
    /// The rarer cases of the proof that this run has been through.
    pub cases: BTreeSet<&'static str>,
}

impl Reading {
    pub fn area(&self) -> i128 {
        self.small_area + self.medium.iter().chain(&self.large).map(|it| it.side * it.side).sum::<i128>()
    }

    /// s.
    pub fn surplus(&self) -> i128 {
        self.buffer_credit + self.ends.iter().map(|end| end.credit).sum::<i128>() - self.debt
    }

    /// The shelf of M that the next item is sent to.
    pub fn current_m(&self) -> usize {
        let [.., u3, u4] = self.used_m;
        if self.ends.len() == 2 && u3 > u4 && u4 <= 6 * UNIT { 3 } else { self.ends.len() }
    }

    /// What is left of the last shelf of B that has been used.
    pub fn gap_in_b(&self) -> i128 {
        let current = self.used_b.iter().rposition(|&used| used > 0).unwrap_or(0);
        B_LENGTHS[current] - self.used_b[current]
    }

    pub fn first_open_end(&self) -> Option<usize> {
        self.ends.iter().position(|end| end.open)
    }

    pub fn add(&mut self, square: Square) {
        self.left = None;
        match class_top(square.side) / UNIT {
            16 => return self.large.push(square),
            8 => return self.medium.push(square),
            _ => self.small_area += square.side * square.side,
        }
        match (class_top(square.side), square.region()) {
            (h, Some(Region::M(shelf))) if h == 4 * UNIT => self.take_from_m(shelf, square.side),
            (h, Some(region)) if h < 4 * UNIT => {
                let mut class = self.classes.get(&h).copied().unwrap_or_default();
                self.add_to_class(&mut class, square, region);
                self.classes.insert(h, class);
            }
            _ => self.has_stray = true,
        }
        if self.b_is_full {
            self.cases.insert(match self.ends.get(2) {
                None => "B full, M3 open",
                Some(end) if end.open => "B full, the end buffer of M3 open",
                Some(_) => "B full, all end buffers closed",
            });
        }
    }

    fn add_to_class(&mut self, class: &mut Class, square: Square, region: Region) {
        let (x, h) = (square.side, class_top(square.side));
        if class.aside.as_mut().is_some_and(|lane| lane.takes(square)) {
            return;
        }
        self.left = class.aside.take().map(|lane| (lane, x));
        let is_step_3 = !class.had_step_3 && class.column.is_some_and(|it| it.filled + x > 4 * UNIT - h);
        if is_step_3 {
            class.had_step_3 = true;
            self.debt += h / 2;
        }
        if class.column.as_mut().is_some_and(|column| column.takes(square)) {
            return if is_step_3 {
                self.stay_in_column(x)
            };
        }
        let is_start = h == 2 * UNIT && class.column.is_none();
        class.aside = match region {
            Region::A => Some(Lane::opened_by(square, false, 4 * UNIT)),
            Region::B(shelf) => {
                self.start_left_b1 |= is_start && shelf > 0;
                self.take_from_b(shelf, x);
                Some(Lane::opened_by(square, shelf < 2, 2 * UNIT))
            }
            Region::M(shelf) if shelf < self.ends.len() => {
                self.stack_in_end(shelf, x);
                Some(Lane::opened_by(square, false, 2 * UNIT - self.ends[shelf].reach))
            }
            Region::M(shelf) => {
                if is_start {
                    self.leave_start(x);
                }
                self.take_from_m(shelf, h);
                let ended = class.column.replace(Lane::opened_by(square, true, 4 * UNIT));
                self.left = self.left.or(ended.map(|lane| (lane, x)));
                class.had_step_3 = false;
                None
            }
        }
        .filter(|_| h < 2 * UNIT);
    }

    /// An item in a later shelf than the one that it was sent to shows that the earlier one has closed.
    fn take_from_m(&mut self, shelf: usize, width: i128) {
        if shelf != self.current_m() {
            let closed = self.current_m();
            let gap = M_LENGTHS[closed] - self.used_m[closed];
            self.has_stray |= closed == 3 || width <= gap;
            let reach = (2 * UNIT - gap).max(0);
            let open = reach < UNIT;
            self.ends.push(End { reach, open, credit: if open { 0 } else { 2 * reach }, ..End::default() });
            self.cases.extend((gap > 2 * UNIT).then_some("a shelf closed with a gap above 2"));
        }
        self.used_m[shelf] += width;
    }

    fn take_from_b(&mut self, shelf: usize, x: i128) {
        let length = length_in_b(x);
        self.used_b[shelf] += length;
        self.buffer_credit += length;
        self.extras += extra_in_b(x);
        self.cases.extend((shelf == 3).then_some("B4 used"));
    }

    fn stack_in_end(&mut self, shelf: usize, x: i128) {
        let (end, h) = (&mut self.ends[shelf], class_top(x));
        if h == 2 * UNIT {
            end.squares += x;
            self.cases.insert("a square in an end buffer");
            self.credit_end(shelf, x);
        } else {
            end.rows += h;
            self.cases.insert("a row in an end buffer");
            self.credit_end(shelf, h / 2);
        }
    }

    fn credit_end(&mut self, shelf: usize, amount: i128) {
        let end = &mut self.ends[shelf];
        end.credit += amount;
        if end.credit >= 2 * UNIT || end.squares + end.rows >= 2 * UNIT {
            self.cases.extend((end.credit < 2 * UNIT).then_some("an end buffer closed by its height"));
            (end.open, end.credit) = (false, end.credit.max(2 * UNIT));
        }
    }

    /// The first class 3 square that goes to M.
    fn leave_start(&mut self, x: i128) {
        self.cases.extend((!self.ends.is_empty()).then_some("a class 3 start with end buffers"));
        if self.surplus() + x >= 4 * UNIT {
            self.buffer_credit += x - UNIT;
        } else if self.is_turned_away(x) {
            self.cases.insert("a class 3 start turned away");
        }
    }

    /// A square that went in its column in step 3. It earns nothing unless one of the mended rules put it there.
    fn stay_in_column(&mut self, x: i128) {
        let is_class_3 = x > UNIT;
        if is_class_3 && self.surplus() + x >= 4 * UNIT {
            self.buffer_credit += x - UNIT;
        } else if !is_class_3 && self.surplus() >= 3 * UNIT {
            // The buffers hold enough.
        } else if let Some(shelf) = self.first_open_end() {
            if x > 2 * UNIT - self.ends[shelf].reach {
                self.ends[shelf].too_wide += 1;
                self.cases.insert("a square too wide for an end buffer");
                self.credit_end(shelf, UNIT);
            }
        } else {
            self.is_turned_away(x);
        }
    }

    /// Books an item that was due in B and is not there, if B really had no room for it.
    fn is_turned_away(&mut self, x: i128) -> bool {
        self.b_is_full |= self.used_b[3] + length_in_b(x) > B_LENGTHS[3];
        self.extras += if self.b_is_full { extra_in_b(x) } else { 0 };
        self.b_is_full
    }
}

/// A class 3 square takes its own side of B, and a smaller one opens a strip.
fn length_in_b(x: i128) -> i128 {
    if x > UNIT { x } else { class_top(x) }
}

fn extra_in_b(x: i128) -> i128 {
    x * (x - UNIT).max(0)
}
