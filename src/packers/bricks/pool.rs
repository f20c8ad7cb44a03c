//! Free bricks, at most one of each size up to a base size, and how they are halved.

use super::{brick_name, times};
use crate::exact::Exact;
use crate::geometry::Bounds;
use crate::packers::{ChangeKind, Ladder, Outline, OutlineKind, Placement, Trace};
use std::f32::consts::SQRT_2;

/// A brick's lower left corner. Its class gives its size.
pub type Corner = (Exact, Exact);

pub const ORIGIN: Corner = (Exact::ZERO, Exact::ZERO);

/// The width and height of an upright brick and of a flat one, in units of the short side.
const SHAPES: [[f32; 2]; 2] = [[1.0, SQRT_2], [SQRT_2, 1.0]];

#[derive(Clone)]
pub struct Pool {
    /// The class of the base brick, the largest that the pool can hold.
    pub base: i32,
    base_lies_flat: bool,
    /// The name of the region that the pool fills, or empty.
    pub region: &'static str,
    /// Entry i is the free brick of class `base` + i. A brick is only halved when none of the sizes
    /// below it is free, so there is never a second.
    free: Vec<Option<Corner>>,
    /// The class of the largest free brick. With it, a pool that is used up needs no search.
    largest: Option<i32>,
}

impl Pool {
    /// One free base brick.
    pub fn new(region: &'static str, base: i32, corner: Corner, base_lies_flat: bool) -> Self {
        Self { base, base_lies_flat, region, free: vec![Some(corner)], largest: Some(base) }
    }

    pub fn empty(base: i32, base_lies_flat: bool) -> Self {
        Self { base, base_lies_flat, region: "", free: vec![None], largest: None }
    }

    /// Adds a free base brick. There must be none yet.
    pub fn add_base(&mut self, corner: Corner) {
        self.free[0] = Some(corner);
        self.largest = Some(self.base);
    }

    /// Makes the next larger size the base. The free bricks stay as they are.
    pub fn raise_base(&mut self, ladder: &mut Ladder) {
        self.base -= 1;
        self.base_lies_flat = !self.base_lies_flat;
        ladder.reach(self.base - 1);
        self.free.insert(0, None);
    }

    #[inline]
    pub fn lies_flat(&self, class: i32) -> bool {
        self.base_lies_flat == ((class - self.base) % 2 == 0)
    }

    /// The class of the smallest free brick that is at least as large as one of `class`.
    #[inline(always)]
    pub fn smallest_free(&self, class: i32) -> Option<i32> {
        self.largest.filter(|&largest| largest <= class)?;
        let large_enough = ((class - self.base + 1) as usize).min(self.free.len());
        self.free[..large_enough].iter().rposition(Option::is_some).map(|depth| self.base + depth as i32)
    }

    pub fn largest_free(&self) -> Option<i32> {
        self.largest
    }

    /// From the largest brick to the smallest.
    pub fn free_classes(&self) -> impl Iterator<Item = i32> {
        (self.base..).zip(&self.free).filter_map(|(class, corner)| corner.is_some().then_some(class))
    }

    /// Halves the free brick of class `from` down to `class`, keeping the left or lower half each time.
    #[inline(always)]
    pub fn take(&mut self, from: i32, class: i32, ladder: &Ladder, trace: &mut Trace) -> Placement {
        let depth = |class: i32| (class - self.base) as usize;
        if self.free.len() <= depth(class) {
            self.free.resize(depth(class) + 1, None);
        }
        let (x, y) = self.free[depth(from)].take().expect("the caller found this brick free");
        for whole in from..class {
            trace.change(ChangeKind::Split, || (self.bounds(whole, &x, &y, ladder), brick_name(whole)));
            self.free[depth(whole + 1)] = Some(self.other_half(whole, &x, &y, ladder));
        }
        if self.largest == Some(from) {
            let largest = self.free_classes().next();
            self.largest = largest;
        }
        Placement { x, y, region: self.region, class, slot: SHAPES[usize::from(self.lies_flat(class))] }
    }

    /// Makes the base brick at the origin one half of a brick twice its size, whose other half is free.
    pub fn double(&mut self, ladder: &mut Ladder, trace: &mut Trace) {
        self.raise_base(ladder);
        self.free[1] = Some(self.other_half(self.base, &ORIGIN.0, &ORIGIN.1, ladder));
        self.largest = Some(self.base + 1);
        trace.change(ChangeKind::Doubled, || (self.base_bounds(&ORIGIN, ladder), brick_name(self.base)));
    }

    /// The right or upper half of the brick of class `whole` whose corner is at `x` and `y`.
    #[inline(always)]
    fn other_half(&self, whole: i32, x: &Exact, y: &Exact, ladder: &Ladder) -> Corner {
        let half = ladder.rung(whole + 1);
        if self.lies_flat(whole) { (x + half, y.clone()) } else { (x.clone(), y + half) }
    }

    #[inline]
    fn size(&self, class: i32, ladder: &Ladder) -> [f64; 2] {
        let short = ladder.approx_rung(class);
        let long = short * std::f64::consts::SQRT_2;
        if self.lies_flat(class) { [long, short] } else { [short, long] }
    }

    fn bounds(&self, class: i32, x: &Exact, y: &Exact, ladder: &Ladder) -> Bounds {
        let [width, height] = self.size(class, ladder);
        Bounds { x: x.approx(), y: y.approx(), width, height }
    }

    pub fn base_bounds(&self, (x, y): &Corner, ladder: &Ladder) -> Bounds {
        self.bounds(self.base, x, y, ladder)
    }

    pub fn free_bricks(&self, ladder: &Ladder) -> Vec<Outline> {
        let outline = |(class, corner): (i32, &Option<Corner>)| {
            let (x, y) = corner.as_ref()?;
            let bounds = self.bounds(class, x, y, ladder);
            Some(Outline { bounds, label: brick_name(class), kind: OutlineKind::Free })
        };
        (self.base..).zip(&self.free).filter_map(outline).collect()
    }
}

/// How a brick of `class` came from a free one of class `from`.
pub fn how_taken(from: i32, class: i32) -> String {
    match class - from {
        0 => "a free brick of just that size".into(),
        halvings => format!("the smallest free brick that is large enough, halved {}", times(halvings)),
    }
}
