//! Size classes: class k holds the sides in (rung k + 1, rung k].

use crate::exact::{Exact, clear_order};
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

#[derive(Clone)]
struct Table {
    first: i32,
    exact: Vec<Exact>,
    approx: Vec<f64>,
}

impl Ladder {
    pub(crate) fn new(unit: &Exact, factor: fn(i32) -> Exact) -> Self {
        let exact: Vec<Exact> = (0..FIRST_RUNGS).map(|class| unit * factor(class)).collect();
        let table = Table { first: 0, approx: exact.iter().map(Exact::approx).collect(), exact };
        Self { unit: unit.clone(), factor, table: Arc::new(table) }
    }

    /// Rung k is `unit` / 2^k.
    pub(crate) fn halving(unit: &Exact) -> Self {
        Self::new(unit, |class| Exact::sqrt2_pow(-2 * class))
    }

    /// Afterwards the rungs from class 0 to the one below this side's can be asked for.
    #[inline]
    pub fn class_of(&mut self, side: &Exact) -> i32 {
        let approx = side.approx();
        let Table { first, approx: rungs, .. } = &*self.table;
        let above = rungs.partition_point(|&rung| rung >= approx);
        match (rungs.get(above.wrapping_sub(1)), rungs.get(above)) {
            (Some(&upper), Some(&lower))
                if clear_order(upper, approx).and(clear_order(approx, lower)).is_some() =>
            {
                first + above as i32 - 1
            }
            _ => self.class_by_exact_test(side),
        }
    }

    /// For a side on or beside a rung, or beyond the table.
    #[inline(never)]
    fn class_by_exact_test(&mut self, side: &Exact) -> i32 {
        while *side > self.table.exact[0] {
            self.reach(self.table.first - 1);
        }
        while self.table.exact.last().is_some_and(|last| side <= last) {
            self.reach(self.table.first + self.table.exact.len() as i32);
        }
        self.table.first + self.table.exact.partition_point(|rung| rung >= side) as i32 - 1
    }

    /// Extends the table as far as rung `class`.
    pub fn reach(&mut self, class: i32) {
        loop {
            let (first, len) = (self.table.first, self.table.exact.len());
            let (next, position) = match class - first {
                ..0 => (first - 1, 0),
                offset if offset as usize >= len => (first + len as i32, len),
                _ => return,
            };
            let rung = &self.unit * (self.factor)(next);
            let table = Arc::make_mut(&mut self.table);
            table.first = first.min(next);
            table.approx.insert(position, rung.approx());
            table.exact.insert(position, rung);
        }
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
