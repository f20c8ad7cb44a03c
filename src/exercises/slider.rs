//! The sides that a lesson's slider offers.

use crate::catalogue::class_edges;
use crate::exact::Exact;
use crate::runs::Timeline;

const STEPS: u32 = 80;

/// It runs from just above `above` up to `up_to`, like a size class.
pub struct Slider {
    pub above: Exact,
    pub up_to: Exact,
}

impl Slider {
    pub fn holds(&self, side: &Exact) -> bool {
        self.above < *side && *side <= self.up_to
    }

    /// In increasing order: round sides at even ratios, `first`, and each class edge of the timeline's algorithm
    /// with a side just above it, where the worst cases lie.
    pub fn stops(&self, timeline: &Timeline, first: &Exact) -> Vec<Exact> {
        let (low, high) = (self.above.approx(), self.up_to.approx());
        let at_step = |step| low * (high / low).powf(f64::from(step) / f64::from(STEPS));
        let round = (0..=STEPS).map(|step| Exact::nearest_decimal(at_step(step), 3));
        let edges = class_edges(timeline, low, high).into_iter().flat_map(|edge| [edge.at, edge.above]);
        let sides = round.chain(edges.filter_map(|side| side.exact?.parse().ok())).chain([first.clone()]);
        let mut stops: Vec<Exact> = sides.filter(|side| self.holds(side)).collect();
        stops.sort();
        stops.dedup();
        stops
    }
}
