//! Each preset does what its note says.

use crate::support::*;
use squarely::packers::ChangeKind::{self, Doubled, Split};
use squarely::presets::presets;
use squarely::runs::Timeline;

fn play_with(id: &str, algorithm: Option<&str>) -> Timeline {
    let preset = presets().into_iter().find(|preset| preset.id == id).unwrap();
    let options = preset.container.map(squarely::Options::container).unwrap_or_default();
    let mut timeline = Timeline::open(algorithm.unwrap_or(preset.algorithm), &options).unwrap();
    timeline.extend(preset.sides.parse().unwrap()).unwrap();
    timeline
}

fn play(id: &str) -> Timeline {
    play_with(id, None)
}

#[test]
fn every_algorithm_has_a_preset_and_every_preset_is_sound() {
    for algorithm in squarely::algorithms() {
        assert!(presets().iter().any(|preset| preset.algorithm == algorithm.id), "{}", algorithm.id);
    }
    for preset in presets() {
        for algorithm in preset.rivals.iter().chain([&preset.algorithm]) {
            assert_eq!(play_with(preset.id, Some(algorithm)).run().check(), Ok(()), "{}", preset.id);
        }
    }
}

#[test]
fn the_traps_refuse_their_last_square_and_the_tours_none() {
    let traps = [
        "tight-11-32",
        "just-class-3",
        "just-class-4",
        "ceiling",
        "half",
        "tight-5-16",
        "shelf-trap",
        "greedy-trap",
        "printed-gap",
        "first-repair-gap",
    ];
    for timeline in traps.map(play) {
        assert_eq!(
            timeline.first_refusal().map(|(step, _)| step),
            Some(timeline.len()),
            "{}",
            timeline.sides()
        );
    }
    for timeline in ["mixed-small", "class-3", "deep", "brick-mixed", "hybrid-mixed", "offline"].map(play) {
        assert_eq!(timeline.first_refusal(), None, "{}", timeline.sides());
    }
    for id in ["shelf-trap", "printed-gap", "first-repair-gap", "tight-5-16"] {
        assert_eq!(play_with(id, Some("recursive-shelf")).first_refusal(), None, "{id}");
    }
    assert_eq!(play_with("greedy-trap", Some("hybrid-shelf")).first_refusal(), None);
    assert!(play("shelf-trap").first_refusal().unwrap().1 < exact("0.27"));
    for algorithm in ["bottom-left", "recursive-shelf", "hybrid-shelf"] {
        assert!(play_with("duijvestijn-fixed", Some(algorithm)).first_refusal().is_some());
    }
}

#[test]
fn the_classes_are_the_ones_named() {
    let classes = |timeline: Timeline| {
        (0..timeline.len()).map(|index| timeline.square_detail(index).size_class).collect::<Vec<_>>()
    };
    assert!(classes(play("class-3")).iter().all(|&class| class == 3));
    assert_eq!(classes(play("deep")), (2..=20).flat_map(|class| [class; 3]).collect::<Vec<_>>());
}

#[test]
fn the_four_brick_cases_differ_as_the_paper_draws_them() {
    let last_changes = |id| -> Vec<ChangeKind> {
        let timeline = play(id);
        timeline.frame(timeline.len()).changes.iter().map(|change| change.kind).collect()
    };
    assert_eq!(last_changes("brick-first"), []);
    assert_eq!(last_changes("brick-larger"), [Doubled; 4]);
    assert_eq!(last_changes("brick-no-room"), [Doubled, Split, Split]);
    assert_eq!(last_changes("brick-room"), []);
    assert_eq!(format!("{:.4}", play("two-squares").density(2).to_f64()), "0.1716");
}

#[test]
fn known_optima_are_recognised() {
    for (id, side) in [("duijvestijn", 112.0), ("one-to-12", 27.0), ("one-to-24", 71.0)] {
        let timeline = play(id);
        let optimum = timeline.optimum(timeline.len()).unwrap();
        assert!(optimum.known && optimum.upper.approx == side, "{id}");
    }
    assert_eq!(
        (play("duijvestijn").area(21), play("one-to-24").area(24)),
        ((112 * 112).into(), (70 * 70).into())
    );
}
