//! The search has teeth, keeps to its constraints and is repeatable.

use crate::support::*;
use squarely::Exact;
use squarely::search::{Constraints, Finding, Goal, Search};

fn start(
    algorithm: &str,
    goal: Option<Goal>,
    seed: u64,
    adjust: impl Fn(&mut Constraints),
) -> Result<Search, squarely::Error> {
    let spec = squarely::packers::find(algorithm).unwrap();
    let goal = goal.unwrap_or(Goal::usual(spec));
    let mut constraints = Constraints::usual(spec, goal);
    adjust(&mut constraints);
    Search::new(spec, goal, constraints, seed)
}

fn find(mut search: Search, tries: u64) -> Finding {
    search.advance(tries);
    search.finding().unwrap().unwrap()
}

/// The score of a find, checked against a run of its text.
fn worst(algorithm: &str, seed: u64, tries: u64) -> Exact {
    let Finding { sides, score } = find(start(algorithm, None, seed, |_| ()).unwrap(), tries);
    let run = run(algorithm, &sides.to_string());
    if algorithm.starts_with("dynamic") {
        assert_eq!(&score * &run.container * &run.container, run.area);
    } else {
        assert_eq!((first_refusal(&run), sides.area()), (Some(sides.len()), score.clone()));
    }
    score
}

#[test]
fn it_reaches_the_tight_bounds_and_does_not_cross_them() {
    for (algorithm, bound) in [("recursive-shelf", "11/32"), ("brick", "5/16")] {
        let score = worst(algorithm, 2, 2_000);
        assert!(score > exact(bound) && score < exact(bound) + exact("0.001"), "{algorithm}: {score}");
    }
}

#[test]
fn it_finds_the_gap_in_the_printed_rule() {
    assert!(worst("recursive-shelf-printed", 3, 90_000) < exact("11/32"));
}

#[test]
fn it_takes_hybrid_shelf_to_0_42() {
    assert!((exact("2/5")..=exact("0.42")).contains(&worst("hybrid-shelf", 3, 27_000)));
}

#[test]
fn it_takes_next_fit_shelf_below_0_2() {
    assert!(worst("next-fit-shelf", 2, 130_000) < exact("0.2"));
}

#[test]
fn it_takes_dynamic_brick_below_0_17() {
    assert!((exact("1/6")..exact("0.17")).contains(&worst("dynamic-brick", 1, 2_000)));
}

#[test]
fn it_keeps_to_its_constraints() {
    let (low, high) = (exact("0.07"), exact("0.3"));
    for (algorithm, equal) in
        [("brick", true), ("brick", false), ("dynamic-greedy", false), ("moon-moser", false)]
    {
        let search = start(algorithm, None, 1, |limits| {
            (limits.smallest, limits.largest, limits.max_squares) = (low.clone(), high.clone(), 12);
            (limits.equal, limits.non_increasing, limits.opening) = (equal, !equal, "0.01".parse().unwrap());
        });
        let sides: Vec<Exact> = find(search.unwrap(), 10_000).sides.iter().cloned().collect();
        assert!(sides.len() <= 12 && sides.iter().all(|side| (&low..=&high).contains(&side)), "{sides:?}");
        assert!(
            sides.windows(2).all(|pair| if equal { pair[0] == pair[1] } else { pair[0] >= pair[1] }),
            "{sides:?}"
        );
    }
}

#[test]
fn slices_do_not_change_the_result() {
    let search = || start("hybrid-shelf", None, 7, |limits| limits.max_squares = 40).unwrap();
    let mut sliced = search();
    (0..100).for_each(|_| sliced.advance(7));
    assert_eq!(find(sliced, 300), find(search(), 1_000));
}

#[test]
fn it_says_when_there_is_nothing_to_find() {
    let mut search =
        start("brick", None, 1, |limits| (limits.max_squares, limits.largest) = (3, exact("0.1"))).unwrap();
    search.advance(200);
    assert_eq!(search.finding(), Ok(None));
    assert!(start("brick", None, 1, |limits| limits.smallest = 2.into()).is_err());
    assert!(start("brick", None, 1, |limits| limits.max_squares = 0).is_err());
    assert!(start("brick", Some(Goal::MainDensity), 1, |_| ()).is_err());
    assert!(start("dynamic-brick", Some(Goal::Refusal), 1, |_| ()).is_err());
}

#[test]
fn the_printed_rule_breaches_property_1_on_the_gap_and_the_mended_one_does_not() {
    let lowest =
        |algorithm| Goal::MainDensity.measure(&timeline(algorithm, crate::known_answers::GAP)).unwrap();
    assert!(lowest("recursive-shelf-printed") < 1.into());
    assert!(lowest("recursive-shelf") >= 1.into());
}
