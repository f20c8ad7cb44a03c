//! The algorithms as data, so that the page can show one without knowing it.

use crate::exact::{Exact, rounded};
use crate::limits;
use crate::packers::{Container, MarkKind, REGISTRY, Spec};
use crate::runs::{Timeline, Value};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct AlgorithmDetail {
    pub id: &'static str,
    pub name: &'static str,
    pub container: Container,
    pub online: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub guarantee: Option<Exact>,
    pub summary: &'static str,
    pub promise: &'static str,
    pub source: &'static str,
    /// Keep it out of a beginner's way.
    pub advanced: bool,
    pub max_squares: usize,
    pub marks: Vec<Mark>,
    pub rules: Vec<&'static str>,
}

/// A density worth a line on a chart.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Mark {
    pub value: Value,
    pub label: &'static str,
    pub kind: MarkKind,
}

pub fn catalogue() -> Vec<AlgorithmDetail> {
    let detail = |spec: &'static Spec| {
        let &Spec { id, name, container, online, summary, promise, source, advanced, max_squares, .. } = spec;
        let marks = spec.marks.iter().map(|mark| Mark {
            value: Value::full(&mark.value()),
            label: mark.label,
            kind: mark.kind,
        });
        let (guarantee, marks, rules) = (spec.guarantee(), marks.collect(), spec.rules.to_vec());
        AlgorithmDetail {
            id,
            name,
            container,
            online,
            guarantee,
            summary,
            promise,
            source,
            advanced,
            max_squares,
            marks,
            rules,
        }
    };
    REGISTRY.into_iter().map(detail).collect()
}

/// The largest side of a class, and a short number just above it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ClassEdge {
    pub at: Value,
    pub above: Value,
    /// The name of the class that ends here.
    pub label: String,
}

/// The edges between `smallest` and `largest`, in increasing order.
pub fn class_edges(timeline: &Timeline, smallest: f64, largest: f64) -> Vec<ClassEdge> {
    let widest = 10f64.powi(limits::EXPONENT - 1);
    let mut ladder = timeline.ladder();
    let ends = [smallest, largest]
        .map(|end| Exact::from_f64(end.clamp(widest.recip(), widest)).map(|end| ladder.class_of(&end)));
    let [Some(last), Some(first)] = ends else { return Vec::new() };
    let in_range = |class: &i32| {
        (smallest * (1.0 - 1e-12)..=largest * (1.0 + 1e-12)).contains(&ladder.rung(*class).approx())
    };
    let edge = |class| ClassEdge {
        at: Value::full(ladder.rung(class)),
        above: Value::full(&just_above(ladder.rung(class), 6)),
        label: timeline.class_name(class),
    };
    (first..=last + 1).rev().filter(in_range).map(edge).collect()
}

/// The least decimal of so many significant digits that is above `value`.
pub fn just_above(value: &Exact, digits: usize) -> Exact {
    let nearest: Exact = rounded(value.approx(), digits).parse().unwrap_or(Exact::ZERO);
    let last_digit = (value.approx() * (1.0 + 1e-12)).log10().floor() as i32 + 1 - digits as i32;
    if nearest > *value { nearest } else { nearest + Exact::decimal(1, last_digit) }
}
