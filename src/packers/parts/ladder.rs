//! Size classes: class k holds the sides in (rung k + 1, rung k].

use crate::exact::{CLEAR_MARGIN, Exact};
use std::borrow::Cow;
use std::sync::Arc;

/// Enough for ordinary input, so that copies of a ladder share one table.
const FIRST_RUNGS: i32 = 32;

/// An endless, decreasing sequence of class bounds, worked out as far as it is needed.
#[derive(Clone)]
pub struct Ladder {
    unit: Exact,
    /// Rung k for a unit of 1.
    factor: fn(i32) -> Exact,
    table: Arc<Table>,
}

struct Table {
    first: i32,
    exact: Vec<Exact>,
    approx: Vec<f64>,
    /// The [`bucket`] of the largest rung.
    top_bucket: u32,
    /// For each bucket from that one down, the position of the first rung in it or below it.
    rung_of_bucket: Vec<u16>,
}

/// A float's exponent and its next two bits. The floats that share these differ by at most a quarter, and
/// neighbouring rungs by more, so a bucket holds one rung at most.
#[inline]
fn bucket(value: f64) -> u32 {
    (value.to_bits() >> 50) as u32
}

impl Table {
    fn new(first: i32, exact: Vec<Exact>) -> Self {
        let approx: Vec<f64> = exact.iter().map(Exact::approx).collect();
        let (top_bucket, mut rung_of_bucket) = (bucket(approx[0]), Vec::new());
        for (position, &rung) in (0..).zip(&approx) {
            rung_of_bucket.resize((top_bucket - bucket(rung)) as usize + 1, position);
        }
        Self { first, exact, approx, top_bucket, rung_of_bucket }
    }

    /// How many rungs are at least as large as `side`. `None` beyond the table, or too close to a rung for floats.
    ///
    /// This runs for every square. A binary search would take a third of the time of placing one.
    #[inline(always)]
    fn rungs_above(&self, side: &Exact) -> Option<usize> {
        let approx = side.approx();
        let near =
            usize::from(*self.rung_of_bucket.get(self.top_bucket.wrapping_sub(bucket(approx)) as usize)?);
        let above = near + usize::from(self.approx[near] >= approx);
        let (upper, lower) = (*self.approx.get(above.wrapping_sub(1))?, *self.approx.get(above)?);
        if lower < approx * (1.0 - CLEAR_MARGIN) && approx * (1.0 + CLEAR_MARGIN) < upper {
            return Some(above);
        }
        // Sides such as 1/4 often lie exactly on a rung.
        (self.exact[above - 1] == *side).then_some(above)
    }
}

impl Ladder {
    pub(crate) fn new(unit: &Exact, factor: fn(i32) -> Exact) -> Self {
        let table = Table::new(0, (0..FIRST_RUNGS).map(|class| unit * factor(class)).collect());
        Self { unit: unit.clone(), factor, table: Arc::new(table) }
    }

    /// Rung k is `unit` / 2^k.
    pub(crate) fn halving(unit: &Exact) -> Self {
        Self::new(unit, |class| Exact::sqrt2_pow(-2 * class))
    }

    /// Afterwards the rungs from class 0 to the one below this side's can be asked for.
    #[inline(always)]
    pub fn class_of(&mut self, side: &Exact) -> i32 {
        match self.table.rungs_above(side) {
            Some(above) => self.table.first + above as i32 - 1,
            None => self.class_by_exact_test(side),
        }
    }

    /// For a side close beside a rung, or beyond the table.
    #[cold]
    fn class_by_exact_test(&mut self, side: &Exact) -> i32 {
        self.extend(|_, largest| side > largest, |_, smallest| side <= smallest);
        self.table.first + self.table.exact.partition_point(|rung| rung >= side) as i32 - 1
    }

    /// Extends the table as far as rung `class`.
    pub fn reach(&mut self, class: i32) {
        self.extend(|first, _| class < first, |last, _| class > last);
    }

    /// Adds rungs at each end of the table, while the test for that end holds for its class and its rung.
    fn extend(&mut self, upwards: impl Fn(i32, &Exact) -> bool, downwards: impl Fn(i32, &Exact) -> bool) {
        let (mut first, mut exact) = (self.table.first, Cow::from(&self.table.exact));
        while upwards(first, &exact[0]) {
            first -= 1;
            exact.to_mut().insert(0, &self.unit * (self.factor)(first));
        }
        let mut last = first + exact.len() as i32 - 1;
        while downwards(last, &exact[exact.len() - 1]) {
            last += 1;
            exact.to_mut().push(&self.unit * (self.factor)(last));
        }
        if let Cow::Owned(exact) = exact {
            self.table = Arc::new(Table::new(first, exact));
        }
    }

    /// How many classes it has come across so far.
    pub(crate) fn classes_known(&self) -> usize {
        self.table.exact.len()
    }

    /// The largest side of a class that [`Self::class_of`] or [`Self::reach`] has come across.
    #[inline]
    pub fn rung(&self, class: i32) -> &Exact {
        &self.table.exact[(class - self.table.first) as usize]
    }

    #[inline]
    pub(crate) fn approx_rung(&self, class: i32) -> f64 {
        self.table.approx[(class - self.table.first) as usize]
    }
}
