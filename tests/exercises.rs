//! The marking of exercises, at and just beside each limit.

use squarely::exercises::{Challenge, lands_at};
use squarely::runs::Timeline;
use squarely::{Exact, Options};

fn run(algorithm: &str, sides: &str) -> Timeline {
    let mut timeline = Timeline::open(algorithm, &Options::default()).unwrap();
    timeline.extend(sides.parse().unwrap()).unwrap();
    timeline
}

fn number(text: &str) -> Exact {
    text.parse().unwrap()
}

fn challenge(given: usize, most_squares: usize, target: &str) -> Challenge {
    Challenge { given, most_squares, class: None, target: number(target) }
}

#[track_caller]
fn assert_falls_short(challenge: &Challenge, timeline: &Timeline, words: &str) {
    let reason = challenge.shortfall(timeline).expect("the answer is wrong");
    assert!(reason.contains(words), "{reason}");
}

#[test]
fn a_prediction_must_be_exact_in_both_coordinates() {
    let timeline = run("recursive-shelf", "1/3 x 2");
    assert!(lands_at(&timeline, &number("1/3"), &number("2/3")));
    assert!(!lands_at(&timeline, &number("0.33333333333333333333"), &number("2/3")));
    assert!(!lands_at(&timeline, &number("1/3"), &number("2/3+eps")));
}

#[test]
fn a_refused_or_missing_square_lands_nowhere() {
    assert!(lands_at(&run("next-fit-shelf", "0.6"), &0.into(), &0.into()));
    for sides in ["0.6 x 2", ""] {
        assert!(!lands_at(&run("next-fit-shelf", sides), &0.into(), &0.into()));
    }
}

#[test]
fn a_refusal_counts_the_refused_square_and_may_equal_the_target() {
    let timeline = run("brick", "0.3, 0.6");
    assert_eq!(challenge(0, 2, "0.45").shortfall(&timeline), None);
    assert_falls_short(&challenge(0, 2, "0.44999999999999999999"), &timeline, "total area of 0.45,");
    assert_falls_short(&challenge(0, 2, "1"), &run("brick", "0.2, 0.6"), "Every square found a place");
}

#[test]
fn a_density_is_compared_beyond_the_precision_of_floats() {
    let challenge = challenge(4, 1, "7/16");
    let after = |side: &str| run("dynamic-greedy", &format!("1 x 3, 2, {side}"));
    assert_eq!(challenge.shortfall(&after("7/3")), None);
    assert_falls_short(&challenge, &after("2.333333333333"), "no lower than");
}

#[test]
fn limits_apply_to_the_squares_after_the_given_ones() {
    let timeline = run("recursive-shelf", "0.6, 1/4 x 2, 1/8+eps x 9");
    let of_class_two = |given, most| Challenge { class: Some(2), ..challenge(given, most, "1") };
    assert_eq!(of_class_two(1, 11).shortfall(&timeline), None);
    assert_falls_short(&of_class_two(1, 10), &timeline, "takes 11 squares");
    assert_falls_short(&of_class_two(0, 12), &timeline, "Side 0.6 is not in class 2");
    assert_falls_short(&of_class_two(12, 1), &timeline, "at least one");
    assert_falls_short(&of_class_two(0, 1), &run("recursive-shelf", "1/8"), "not in class 2");
}
