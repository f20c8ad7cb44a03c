//! What the story tells the visitor about its three bounds is true.

use squarely::duel::Game;
use squarely::geometry::Bounds;
use squarely::packers::{self, staircase};
use squarely::proof::solver::{Needs, Solver};
use squarely::runs::Timeline;
use squarely::{Exact, story};

#[test]
fn every_game_against_the_ceiling_is_a_slip_or_ends_as_its_branch_does() {
    let branches = story::branches().unwrap();
    assert_eq!(branches.iter().map(|it| &it.choices[..]).collect::<Vec<_>>(), ["w", "cw", "ccw", "ccc"]);
    assert!(branches.iter().all(|branch| branch.density < 0.43));
    assert_eq!(branches[0].density, 3.0 / 7.0);

    let (mut open, mut ends) = (vec![String::new()], 0);
    while let Some(moves) = open.pop() {
        let view = Game::replay("density", "", 0, &moves).unwrap().view();
        let safe: Vec<_> = view.spots.iter().filter(|spot| !spot.loses).collect();
        open.extend(safe.iter().map(|spot| format!("{moves} {}", spot.position)));
        if safe.is_empty() {
            let branch = branches.iter().find(|branch| branch.choices == view.choices).unwrap();
            assert!(view.spots.iter().all(|spot| spot.density <= branch.density), "{moves}");
            ends += 1;
        }
    }
    assert!(ends > branches.len());
}

/// The rectangles are floats for drawing, so they are compared with a little slack.
fn shared_area(one: &Bounds, other: &Bounds) -> f64 {
    let width = (one.x + one.width).min(other.x + other.width) - one.x.max(other.x);
    let height = (one.y + one.height).min(other.y + other.height) - one.y.max(other.y);
    width.max(0.0) * height.max(0.0)
}

#[test]
fn the_proof_of_an_eighth_works_on_any_board() {
    let (mut random, mut gaps) = (fastrand::Rng::with_seed(8), 0);
    for _ in 0..500 {
        let mut timeline = Timeline::new(packers::find("dynamic-brick").unwrap(), &1.into());
        for _ in 0..random.usize(2..9) {
            timeline.push(&format!("{}/1000", random.i64(1..60).pow(2)).parse().unwrap()).unwrap();
        }
        let proof = story::brick_proof(&timeline).unwrap();
        assert!(timeline.side(proof.opener).to_f64() > proof.half.width.min(proof.half.height));
        for (index, (gap, place)) in proof.gaps.iter().enumerate() {
            let area = gap.width * gap.height;
            assert!(
                (gap.width / place.width - 1.0).abs() < 1e-6
                    && (gap.height / place.height - 1.0).abs() < 1e-6
            );
            assert!(shared_area(place, &proof.brick) > 0.999 * area);
            assert!(proof.gaps[..index].iter().all(|(_, other)| shared_area(place, other) < 0.001 * area));
        }
        gaps += proof.gaps.len();
    }
    assert!(gaps > 500);
}

#[test]
fn a_sheet_is_folded_until_the_square_only_just_fits() {
    let folds = |side: &str| story::folds(&side.parse().unwrap()).len();
    assert_eq!([folds("1"), folds("1/2+eps"), folds("1/2"), folds("0.3")], [0, 1, 2, 3]);
}

#[test]
fn the_tightest_corner_can_be_the_one_that_the_adversary_punishes() {
    let side = |text: &str| text.parse::<Exact>().unwrap();
    let opening = [("1.415", 0), ("1.001", 0), ("1.415", 1), ("1.415", 0)].map(|(text, at)| (side(text), at));
    let choice = story::corner_choice(&opening, &side("1.415")).unwrap();
    // A separate model in floats gave the same prices and densities.
    let seen = choice.corners.iter().map(|corner| {
        let [first, last] =
            [0, corner.boards.len() - 1].map(|at| (1000.0 * corner.boards[at].density).round());
        (corner.price, corner.affordable, corner.best, first, last)
    });
    let expected =
        [(19, false, false, 164.0, 164.0), (16, false, false, 307.0, 220.0), (11, true, true, 282.0, 282.0)];
    assert_eq!((choice.bank, seen.collect::<Vec<_>>()), (14, expected.to_vec()));
    assert!(story::corner_choice(&[(side("2"), 1)], &side("2")).is_err());
    assert!(story::corner_choice(&[], &side("1")).is_err());
}

#[test]
fn needs_that_are_said_to_run_away_keep_growing() {
    for (columns, rows) in [(2, 3), (3, 4)] {
        for percent in 1..25 {
            let mut solver = Solver::new(staircase::game::Game::new(columns, rows, (percent, 100)).unwrap());
            let outcome = std::iter::repeat_with(|| solver.pass()).find(|&needs| needs != Needs::Rising);
            (0..30).for_each(|_| _ = solver.pass());
            let ran_away = solver.need.iter().any(|&need| need > 1000);
            assert_eq!(ran_away, outcome == Some(Needs::RunningAway), "{columns} by {rows} at {percent} %");
        }
    }
}
