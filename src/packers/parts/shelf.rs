//! A row or column that takes squares of one class, next fit.

use crate::exact::Exact;
use crate::geometry::{Bounds, Direction, Rect};
use crate::packers::{ChangeKind, Outline, OutlineKind, Placement, Reserved, Trace, Turn};

#[derive(Clone)]
pub struct Shelf {
    pub region: &'static str,
    /// Where the next square begins, along the shelf and across it.
    next: Exact,
    across: Exact,
    /// No square may end beyond this.
    pub limit: Exact,
    upright: bool,
    /// Reserved for one square alone.
    single: bool,
    reserved: Reserved,
    opened_by: usize,
}

impl Shelf {
    /// Reserves `rect` to be filled upwards, or else rightwards.
    pub fn open(rect: Rect, fills: Direction, region: &'static str, class: i32, turn: &mut Turn) -> Self {
        let shelf = Self::new(rect, fills == Direction::Up, region, class, turn);
        turn.trace.change(ChangeKind::Opened, || (shelf.bounds(), shelf.label()));
        shelf
    }

    /// Reserves `rect` for the square at hand, and for no other.
    pub fn single(rect: Rect, side: &Exact, region: &'static str, class: i32, turn: &mut Turn) -> Self {
        let shelf = Self::new(rect, false, region, class, turn);
        Self { limit: &shelf.next + side, single: true, ..shelf }
    }

    fn new(rect: Rect, upright: bool, region: &'static str, class: i32, turn: &mut Turn) -> Self {
        let reserved = Reserved { bounds: rect.bounds(), class };
        turn.trace.opened = Some(reserved);
        let Rect { x, y, width, height } = rect;
        let (next, across, length) = if upright { (y, x, height) } else { (x, y, width) };
        Self {
            region,
            limit: &next + length,
            next,
            across,
            upright,
            single: false,
            reserved,
            opened_by: turn.index,
        }
    }

    /// Where the shelf's contents would end with this square, if it fits.
    #[inline]
    pub fn end_with(&self, side: &Exact) -> Option<Exact> {
        let end = &self.next + side;
        if end <= self.limit { Some(end) } else { None }
    }

    /// The lower left corner of the next square.
    #[inline]
    pub fn corner(&self) -> (&Exact, &Exact) {
        if self.upright { (&self.across, &self.next) } else { (&self.next, &self.across) }
    }

    /// Places a square that ends at `end`.
    #[inline]
    pub fn fill_to(&mut self, end: Exact) -> Placement {
        let (along, across) = (std::mem::replace(&mut self.next, end), self.across.clone());
        let (x, y) = if self.upright { (across, along) } else { (along, across) };
        Placement::new(x, y, self.region, self.reserved.class)
    }

    pub fn close(&self, trace: &mut Trace) {
        trace.closed = Some(self.opened_by);
        if !self.single {
            trace.change(ChangeKind::Closed, || (self.bounds(), self.label()));
        }
    }

    pub fn outline(&self) -> Option<Outline> {
        (!self.single).then(|| Outline {
            bounds: self.bounds(),
            label: self.label(),
            kind: OutlineKind::Open,
        })
    }

    fn bounds(&self) -> Bounds {
        self.reserved.bounds
    }

    fn label(&self) -> String {
        format!("{} in {}", if self.upright { "column" } else { "row" }, self.region)
    }
}
