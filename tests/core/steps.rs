//! Every step explains itself, and every rule and region is reached.

use crate::seeded::for_all;
use crate::support::*;
use squarely::packers::{ChangeKind, Container, REGISTRY};
use squarely::runs::{Frame, Timeline};
use std::collections::BTreeSet;

/// Sequences that reach the corners which random ones seldom do.
const AIMED: [&str; 6] = [
    crate::known_answers::GAP,
    "1/16+eps x 100",
    "1/32+eps x 400, 0.07 x 12",
    "0.35 x 3",
    "0.13 x 19, 0.03 x 150",
    "0.22 x 4, 0.17, 0.07 x 9, 0.19, 0.2 x 5, 0.05 x 200",
];

/// Thin columns and strips leave gaps, so that Recursive Shelf's buffers fill.
const FILLS_B: &str = "1/16 x 50, 1/2048 x 1280, 1/16 x 30, 1/1024 x 640, 1/16 x 36, 1/4096 x 2048, 1/16 x 66, \
    1/128 x 64, 1/2048 x 768, 1/16 x 20, 1/1024 x 384, 1/16 x 30";

#[test]
fn every_rule_fires_and_every_region_is_used() {
    for spec in REGISTRY {
        let mut rules: BTreeSet<usize> = (0..spec.rules.len()).collect();
        let mut regions: BTreeSet<&str> =
            timeline(spec.id, "").regions().iter().map(|region| region.name).collect();
        let mut check = |sides: &str| {
            let timeline = timeline(spec.id, sides);
            for frame in (1..=timeline.len()).map(|step| timeline.frame(step)) {
                assert!(
                    frame.sentence.contains("ide ") && frame.sentence.ends_with('.'),
                    "{}: {frame:?}",
                    spec.id
                );
                let square = frame.square.unwrap();
                assert!(
                    !frame.rules.is_empty() || square.side.approx > 1.0,
                    "{}: {}",
                    spec.id,
                    frame.sentence
                );
                rules.retain(|rule| !frame.rules.contains(rule));
                regions.retain(|region| square.region != Some(region));
            }
        };
        for_all(25, edgy_sides(spec, &exact("0.8"), 150), |sides| check(&sides.to_string()));
        AIMED.into_iter().for_each(&mut check);
        if spec.id.starts_with("recursive-shelf") {
            check(FILLS_B);
        }
        let unfired: Vec<_> = rules.iter().map(|&rule| spec.rules[rule]).collect();
        assert!(unfired.is_empty() && regions.is_empty(), "{}: {unfired:?} {regions:?}", spec.id);
    }
}

#[test]
fn a_square_lies_in_the_region_it_names() {
    for spec in REGISTRY {
        for_all(30, edgy_sides(spec, &exact("0.6"), 600), |sides| {
            let timeline = timeline(spec.id, &sides.to_string());
            let regions = timeline.regions();
            for index in 0..timeline.len() {
                let Some(region) = regions.iter().find(|region| Some(region.name) == timeline.region(index))
                else {
                    continue;
                };
                let (inner, outer) = (timeline.tile(index).unwrap().bounds(), region.bounds);
                let margins = [inner.x - outer.x, inner.y - outer.y];
                let room = [outer.width - inner.width, outer.height - inner.height];
                assert!(
                    (0..2).all(|axis| margins[axis] > -1e-12 && margins[axis] < room[axis] + 1e-12),
                    "{}",
                    region.name
                );
            }
        });
    }
}

#[test]
fn a_step_tells_what_it_opened_closed_and_counted() {
    let frame = timeline("recursive-shelf", "0.22 x 4, 0.2").frame(5);
    assert_eq!(
        frame.sentence,
        "Side 0.2 is small, in size class 2. The shelf M1 has too little width left, and closes. \
         The square goes next on the shelf M2."
    );
    let changes: Vec<_> = frame.changes.iter().map(|change| (change.kind, change.label.as_str())).collect();
    assert_eq!(changes, [(ChangeKind::Closed, "M1"), (ChangeKind::Opened, "end buffer E1")]);
    let values: Vec<_> = frame
        .variables
        .iter()
        .map(|it| format!("{}={}", it.symbol, it.value.exact.as_ref().unwrap()))
        .collect();
    assert_eq!(values, ["μ=0", "β=0", "ε₁=0", "ε₂=0", "ε₃=0", "s=0", "M∖E=43/40"]);
    let printed = timeline("recursive-shelf-printed", "0.22 x 4, 0.2").variables();
    assert_eq!(printed[2].value, exact("1/100"));

    let frame = timeline("dynamic-brick", "2, 1.42").frame(2);
    assert_eq!(
        frame.sentence,
        "Side 1.42 needs a brick that is 2 across. No free brick is that large, so the largest brick doubles to the right. \
         The square takes the new half."
    );
}

#[test]
fn a_refusal_beside_empty_space_says_what_is_reserved() {
    for (algorithm, sides) in
        [("recursive-shelf", "1/8+eps x 22"), ("brick", "0.26, 0.51"), ("hybrid-shelf", "0.084 x 80")]
    {
        let timeline = timeline(algorithm, sides);
        let frame = timeline.frame(timeline.len());
        assert!(
            frame.sentence.contains("refused") && frame.sentence.contains("reserved"),
            "{}",
            frame.sentence
        );
        assert!(frame.changes.is_empty());
    }
}

/// The place that a refusal shows must overlap the square that it blames, or stick out of the room that it names.
fn check_refusal(timeline: &Timeline, frame: &Frame) {
    let side = frame.square.as_ref().unwrap().side.approx;
    let attempt = frame.attempt.expect("a refusal has a place");
    // Floats for drawing may be off in their last digit.
    assert!(attempt.width == attempt.height && (attempt.width / side - 1.0).abs() < 1e-15, "{frame:?}");
    let tried = frame.needed.unwrap_or(attempt);
    // The farthest that the place reaches over an edge of another rectangle.
    let overhang = |x: f64, y: f64, width: f64, height: f64| {
        let (right, top) = (tried.x + tried.width - x - width, tried.y + tried.height - y - height);
        (x - tried.x).max(y - tried.y).max(right).max(top)
    };
    let fails = match (frame.blocker, frame.room) {
        (Some(blocker), _) => {
            let other = timeline.tile(blocker).unwrap().bounds();
            overhang(other.x, other.y, other.width, other.height) < side + 1e-12
        }
        (None, Some(room)) => {
            let taken = frame.sentence.ends_with("is taken.") || frame.sentence.ends_with("completely full.");
            taken || overhang(room.x, room.y, room.width, room.height) > 1e-13
        }
        (None, None) => side > 1.0,
    };
    assert!(fails, "{frame:?}");
}

#[test]
fn every_refusal_shows_a_place_that_really_fails() {
    for spec in REGISTRY.into_iter().filter(|spec| spec.container == Container::Fixed) {
        let mut misses = 0;
        let mut check = |sides: &str| {
            let timeline = timeline(spec.id, sides);
            for index in (0..timeline.len()).filter(|&index| timeline.tile(index).is_none()) {
                let frame = timeline.frame(index + 1);
                check_refusal(&timeline, &frame);
                misses += usize::from(frame.room.is_some());
            }
        };
        for_all(12, edgy_sides(spec, &exact("1.3"), 120), |sides| check(&sides.to_string()));
        ["1/8+eps x 60", "0.07 x 200", "0.26 x 12", "0.34 x 9", "0.3, 2"].into_iter().for_each(check);
        assert!(misses > 0, "{}", spec.id);
    }
}

#[test]
fn a_packer_with_no_place_shows_its_best_gap_and_says_so() {
    let frame = timeline("bottom-left", "0.75, 0.125, 0.5").frame(3);
    let (attempt, room) = (frame.attempt.unwrap(), frame.room.unwrap());
    assert_eq!((attempt.x, attempt.y, room.width.min(room.height)), (room.x, room.y, 0.25));
    assert!(frame.sentence.ends_with("It is shown in the roomiest gap."));

    let frame = timeline("brick", "0.26, 0.51").frame(2);
    let room = frame.room.unwrap();
    assert_eq!((room.x, room.y, room.width), (0.5, 0.0, 0.5));
    assert!(frame.sentence.ends_with("It is shown in the largest free brick."));
    assert!(!frame.square.unwrap().refused.unwrap().contains("shown"));
}
