//! Area, container and density after any step: at once as floats, and exactly on request.
//!
//! No running sum is kept while packing. The area of 1/2, 1/3, 1/4, … has an enormous denominator, and no
//! algorithm needs it to place a square.

use super::Timeline;
use crate::exact::{Exact, total_area};
use serde::Serialize;
use std::ops::Range;

/// Steps between two saved tallies.
pub(super) const BLOCK: usize = 1024;

/// Far above the rounding error of a float sum over the longest run.
const NEAR: f64 = 1e-8;

/// Totals after some step, in floats. For display, and to pick the candidates for an exact answer.
#[derive(Clone, Copy, Debug)]
pub struct Tally {
    pub placed: usize,
    pub area: f64,
    pub refused_area: f64,
    pub container: f64,
    /// Infinite until a square is placed.
    pub lowest_density: f64,
    /// The index of the first refused square.
    pub first_refusal: Option<usize>,
}

/// One point of a chart, which stands for all steps since the point before.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SeriesPoint {
    pub step: usize,
    pub density: f64,
    /// The lowest density of the steps that the point stands for.
    pub lowest_density: f64,
    pub container: f64,
}

impl Tally {
    pub fn density(&self) -> f64 {
        if self.placed == 0 { 0.0 } else { self.area / (self.container * self.container) }
    }
}

impl Timeline {
    fn empty_tally(&self) -> Tally {
        let container = self.fixed_container().map_or(0.0, Exact::approx);
        Tally {
            placed: 0,
            area: 0.0,
            refused_area: 0.0,
            container,
            lowest_density: f64::INFINITY,
            first_refusal: None,
        }
    }

    #[inline]
    fn count(&self, mut tally: Tally, index: usize) -> Tally {
        let Some([x, y, side]) = self.record.approx(index) else {
            tally.refused_area += self.record.approx_side(index).powi(2);
            return Tally { first_refusal: tally.first_refusal.or(Some(index)), ..tally };
        };
        tally.placed += 1;
        tally.area += side * side;
        tally.container = tally.container.max(x.max(y) + side);
        tally.lowest_density = tally.lowest_density.min(tally.density());
        tally
    }

    /// The tally after step 1, after step 2, and so on.
    pub fn tallies(&self) -> impl Iterator<Item = Tally> {
        (0..self.len()).scan(self.empty_tally(), |tally, index| {
            *tally = self.count(*tally, index);
            Some(*tally)
        })
    }

    pub fn tally(&self, step: usize) -> Tally {
        let over =
            |squares: Range<usize>, start| squares.fold(start, |tally, index| self.count(tally, index));
        let mut saved = self.tallies.borrow_mut();
        for block in saved.len()..=step / BLOCK {
            let next = saved
                .last()
                .map_or(self.empty_tally(), |&last| over((block - 1) * BLOCK..block * BLOCK, last));
            saved.push(next);
        }
        over(step - step % BLOCK..step, saved[step / BLOCK])
    }

    /// For a chart, the whole run in at most so many points.
    pub fn series(&self, points: usize) -> Vec<SeriesPoint> {
        let stride = self.len().div_ceil(points.max(1));
        let (mut series, mut lowest) = (Vec::new(), f64::INFINITY);
        for (step, tally) in (1..).zip(self.tallies()) {
            lowest = lowest.min(tally.density());
            if step % stride == 0 || step == self.len() {
                let (density, container) = (tally.density(), tally.container);
                series.push(SeriesPoint { step, density, lowest_density: lowest, container });
                lowest = f64::INFINITY;
            }
        }
        series
    }

    /// The area of the squares placed in the first `step` steps.
    pub fn area(&self, step: usize) -> Exact {
        self.area_of(0..step)
    }

    fn area_of(&self, squares: Range<usize>) -> Exact {
        total_area(
            squares.filter(|&index| self.record.label(index).is_placed()).map(|index| self.side(index)),
        )
    }

    /// The container's side after `step` steps.
    pub fn container(&self, step: usize) -> Exact {
        self.container_of(0..step, self.tally(step).container)
    }

    /// The container that `squares` need, if that is near `approx`; otherwise something smaller.
    fn container_of(&self, squares: Range<usize>, approx: f64) -> Exact {
        if let Some(side) = self.fixed_container() {
            return side.clone();
        }
        let is_near = |[x, y, side]: [f64; 3]| x.max(y) + side >= approx * (1.0 - NEAR);
        let outermost = squares.filter(|&index| self.record.approx(index).is_some_and(is_near));
        outermost.filter_map(|index| self.tile(index)).map(|tile| tile.reach()).max().unwrap_or(Exact::ZERO)
    }

    /// Area over the container's area, and 0 while nothing is placed.
    pub fn density(&self, step: usize) -> Exact {
        density(&self.area(step), &self.container(step))
    }

    /// The first step up to `step` at which the density is lowest, and that density.
    pub fn lowest_density(&self, step: usize) -> Option<(usize, Exact)> {
        let bar = self.tally(step).lowest_density * (1.0 + NEAR);
        let (mut done, mut area, mut container) = (0, Exact::ZERO, Exact::ZERO);
        let candidates =
            (1..=step).zip(self.tallies()).filter(|(_, tally)| tally.placed > 0 && tally.density() <= bar);
        let exact = candidates.map(|(step, tally)| {
            area += &self.area_of(done..step);
            container = self.container_of(done..step, tally.container).max(container.clone());
            done = step;
            (step, density(&area, &container))
        });
        exact.min_by(|a, b| a.1.cmp(&b.1))
    }

    /// How many squares the algorithm had been shown when it came to square `index`.
    pub(super) fn known_at(&self, index: usize) -> usize {
        if self.spec().online { index + 1 } else { self.len() }
    }

    /// The step of the first refusal, and the share of the container that all squares known by then would
    /// cover. For an offline algorithm that is the whole sequence.
    pub fn first_refusal(&self) -> Option<(usize, Exact)> {
        let index = self.tally(self.len()).first_refusal?;
        let area = total_area((0..self.known_at(index)).map(|index| self.side(index)));
        Some((index + 1, density(&area, self.fixed_container()?)))
    }
}

fn density(area: &Exact, container: &Exact) -> Exact {
    area.over(&container.squared()).unwrap_or(Exact::ZERO)
}
