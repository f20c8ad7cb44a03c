//! The sides at which an algorithm's treatment of the next square changes, for the page's size control.

use crate::catalogue::{ClassEdge, class_edges};
use crate::limits;
use crate::runs::{Timeline, Value};

/// Like [`class_edges`], together with the edges that depend on the squares so far.
pub fn next_edges(timeline: &Timeline, smallest: f64, largest: f64) -> Vec<ClassEdge> {
    let widest = 10f64.powi(limits::EXPONENT - 1);
    let range = smallest.max(widest.recip()).min(widest)..=largest.min(widest).max(widest.recip());
    let moving = timeline.moving_edges(range.clone()).into_iter().map(|(side, label)| ClassEdge {
        at: Value::full(&side),
        above: Value::full(&side.just_above(6)),
        label,
    });
    let mut edges: Vec<ClassEdge> = moving.filter(|edge| range.contains(&edge.at.approx)).collect();
    edges.extend(class_edges(timeline, smallest, largest));
    // The sort is stable, so an edge of both kinds keeps the name of the moving one.
    edges.sort_by(|a, b| a.at.approx.total_cmp(&b.at.approx));
    edges.dedup_by(|a, b| a.at.exact == b.at.exact);
    edges
}
