//! One base brick and the free bricks inside it.

use super::{brick_name, times};
use crate::exact::Exact;
use crate::geometry::Bounds;
use crate::packers::{ChangeKind, Ladder, Outline, OutlineKind, Placement, Trace};

/// A brick's lower left corner. Its class gives its size.
pub(super) type Corner = (Exact, Exact);

#[derive(Clone)]
pub(super) struct Pool {
    /// The class of the base brick.
    pub base: i32,
    pub corner: Corner,
    base_lies_flat: bool,
    /// Entry i is the free brick of class `base` + i. A brick is only halved when none of the sizes
    /// below it is free, so there is never a second.
    free: Vec<Option<Corner>>,
}

impl Pool {
    pub fn new(base: i32, corner: Corner, base_lies_flat: bool) -> Self {
        Self { base, free: vec![Some(corner.clone())], corner, base_lies_flat }
    }

    #[inline]
    pub fn lies_flat(&self, class: i32) -> bool {
        self.base_lies_flat == ((class - self.base) % 2 == 0)
    }

    /// The class of the smallest free brick that is at least as large as one of `class`.
    #[inline]
    pub fn smallest_free(&self, class: i32) -> Option<i32> {
        let large_enough = usize::try_from(class - self.base + 1).ok()?.min(self.free.len());
        self.free[..large_enough].iter().rposition(Option::is_some).map(|depth| self.base + depth as i32)
    }

    pub fn largest_free(&self) -> Option<i32> {
        self.free.iter().position(Option::is_some).map(|depth| self.base + depth as i32)
    }

    /// Halves the free brick of class `from` down to `class`, keeping the left or lower half each time.
    #[inline]
    pub fn take(
        &mut self,
        from: i32,
        class: i32,
        side: &Exact,
        ladder: &Ladder,
        trace: &mut Trace,
    ) -> Placement {
        let depth = |class: i32| (class - self.base) as usize;
        if self.free.len() <= depth(class) {
            self.free.resize(depth(class) + 1, None);
        }
        let corner = self.free[depth(from)].take().expect("the caller found this brick free");
        for whole in from..class {
            trace.change(ChangeKind::Split, || (self.bounds(whole, &corner, ladder), brick_name(whole)));
            self.free[depth(whole + 1)] = Some(self.other_half(whole, &corner, ladder));
        }
        let ([width, height], scale) = (self.size(class, ladder), side.approx().recip());
        Placement {
            slot: [(width * scale) as f32, (height * scale) as f32],
            ..Placement::new(corner.0, corner.1, "", class)
        }
    }

    /// Makes the base brick one half of a brick twice its size, whose other half is free.
    pub fn double(&mut self, ladder: &mut Ladder, trace: &mut Trace) {
        self.base -= 1;
        self.base_lies_flat = !self.base_lies_flat;
        ladder.reach(self.base - 1);
        self.free[0] = Some(self.other_half(self.base, &self.corner, ladder));
        self.free.insert(0, None);
        trace.change(ChangeKind::Doubled, || (self.base_bounds(ladder), brick_name(self.base)));
    }

    /// The right or upper half of the brick of class `whole` at `corner`.
    #[inline]
    fn other_half(&self, whole: i32, (x, y): &Corner, ladder: &Ladder) -> Corner {
        let half = ladder.rung(whole + 1);
        if self.lies_flat(whole) { (x + half, y.clone()) } else { (x.clone(), y + half) }
    }

    #[inline]
    fn size(&self, class: i32, ladder: &Ladder) -> [f64; 2] {
        let short = ladder.approx_rung(class);
        let long = short * std::f64::consts::SQRT_2;
        if self.lies_flat(class) { [long, short] } else { [short, long] }
    }

    fn bounds(&self, class: i32, (x, y): &Corner, ladder: &Ladder) -> Bounds {
        let [width, height] = self.size(class, ladder);
        Bounds { x: x.approx(), y: y.approx(), width, height }
    }

    pub fn base_bounds(&self, ladder: &Ladder) -> Bounds {
        self.bounds(self.base, &self.corner, ladder)
    }

    pub fn free_bricks(&self, ladder: &Ladder) -> Vec<Outline> {
        let outline = |(class, corner): (i32, &Option<Corner>)| {
            let bounds = self.bounds(class, corner.as_ref()?, ladder);
            Some(Outline { bounds, label: brick_name(class), kind: OutlineKind::Free })
        };
        (self.base..).zip(&self.free).filter_map(outline).collect()
    }
}

/// How a brick of `class` came from a free one of class `from`.
pub(super) fn how_taken(from: i32, class: i32) -> String {
    match class - from {
        0 => "a free brick of just that size".into(),
        halvings => format!("the smallest free brick that is large enough, halved {}", times(halvings)),
    }
}
