//! The campaign: every level can be won by its idea and not by laziness, and its limits hold exactly.

use squarely::checker::check_tiles;
use squarely::edges::next_edges;
use squarely::problems::{Judgement, LEVELS, Order, Problem, Review, Score, Supply, hindsight, shrinking};
use squarely::runs::Timeline;
use squarely::search::{Constraints, Search};
use squarely::sides::Sequence;
use squarely::{Container, Exact, Options, pack};
use std::collections::BTreeMap;

fn exact(text: &str) -> Exact {
    text.parse().unwrap()
}

fn level(id: &str) -> &'static Problem {
    LEVELS.find(id).unwrap()
}

fn limits(level: &Problem) -> &Constraints {
    let Supply::Within(limits) = &level.supply else { panic!("a hand belongs among the puzzles") };
    limits
}

fn order(level: &Problem) -> Order {
    level.file.limits.as_ref().unwrap().order
}

fn judge(id: &str, moves: &str) -> Judgement {
    level(id).judge(moves).unwrap()
}

fn complaint(id: &str, moves: &str) -> String {
    Problem::named(id).and_then(|level| level.judge(moves)).unwrap_err().to_string()
}

/// For each level, what its hints lead to.
fn solutions() -> BTreeMap<String, String> {
    LEVELS.all().filter_map(|(id, level)| Some((id.into(), level.file.solution.clone()?))).collect()
}

#[test]
fn every_level_is_read_and_has_an_id_of_its_own_and_three_stars() {
    let ids: std::collections::BTreeSet<&str> =
        LEVELS.ids().chain(squarely::problems::PUZZLES.ids()).collect();
    assert_eq!(ids.len(), LEVELS.ids().count() + squarely::problems::PUZZLES.ids().count());
    for (id, level) in LEVELS.all() {
        assert_eq!((level.stars.len(), &level.container), (3, &1.into()), "{id}");
    }
}

#[test]
fn the_campaign_covers_both_containers_and_takes_dynamic_brick_near_a_sixth() {
    assert!(LEVELS.all().filter(|(_, level)| level.spec.container == Container::Growing).count() >= 8);
    assert!(level("one-sixth").stars[2] < exact("1/6") + exact("0.002"));
    for algorithm in ["next-fit-shelf", "bottom-left", "brick", "recursive-shelf", "hybrid-shelf"] {
        assert!(LEVELS.all().any(|(_, level)| level.spec.id == algorithm));
    }
}

#[test]
fn every_par_earns_three_stars_in_a_valid_packing() {
    for (id, level) in LEVELS.all() {
        let Some(par) = &level.file.par else { continue };
        let verdict = level.judge(&par.moves).unwrap();
        assert_eq!((verdict.stars, &verdict.moves.to_string()), (3, &par.moves), "{id}");
        let sides = format!("{} {}", level.file.opening, par.moves);
        pack(level.spec.id, &sides, &Options::default()).unwrap().check().unwrap();
    }
}

#[test]
#[ignore = "repeats the searches, which is slow; run it with --release after changing a level"]
fn every_par_is_what_the_search_finds() {
    for (id, level) in LEVELS.all() {
        let Some(par) = &level.file.par else { continue };
        let goal = level.file.score.goal().unwrap();
        let mut search = Search::new(level.spec, goal, limits(level).clone(), par.seed.into()).unwrap();
        search.advance(par.tries.into());
        assert_eq!(search.finding().unwrap().unwrap().sides.to_string(), par.moves, "{id}");
    }
}

#[test]
fn the_idea_earns_three_stars_with_sides_that_the_size_control_offers() {
    for (id, moves) in solutions() {
        let level = level(&id);
        // The staircase's stops move with its grid, so each side is looked for among those on offer at its turn.
        let mut timeline = run_of(level, "");
        let mut stops = Vec::new();
        for side in moves.parse::<Sequence>().unwrap().iter() {
            let edges =
                next_edges(&timeline, limits(level).smallest.to_f64(), limits(level).largest.to_f64());
            let mut offered = edges.iter().flat_map(|edge| [&edge.at, &edge.above]);
            if offered.any(|stop| exact(stop.exact.as_ref().unwrap()) == *side) {
                stops.push(side.clone());
            }
            timeline.push(side).unwrap();
        }
        assert_eq!(judge(&id, &moves).stars, 3, "{id}");
        // A side that is not a stop is set by hand, so it must still do when it is 1 % off.
        for factor in ["0.99", "1.01"].map(exact) {
            let by_hand = |side: &Exact| if stops.contains(side) { side.clone() } else { side * &factor };
            let sloppy: Sequence = moves.parse::<Sequence>().unwrap().iter().map(by_hand).collect();
            assert_eq!(judge(&id, &sloppy.to_string()).stars, 3, "{id}: {sloppy}");
        }
    }
}

#[test]
fn laziness_earns_no_three_stars() {
    for (id, level) in LEVELS.all() {
        let (small, large, count) =
            (limits(level).smallest.clone(), limits(level).largest.clone(), level.squares());
        let offered_first = exact(if level.file.score == Score::Refusal { "0.3" } else { "1" });
        let middle = (&small + &large) * exact("1/2");
        let mut lazy: Vec<Sequence> = [&small, &large, &middle, &offered_first]
            .map(|side| std::iter::repeat_n(side.clone(), count).collect())
            .into();
        if order(level) == Order::Any {
            lazy.push([&small, &large].into_iter().cycle().take(count).cloned().collect());
            lazy.push([&large, &small].into_iter().cycle().take(count).cloned().collect());
        }
        if order(level) != Order::Equal {
            let halved = std::iter::successors(Some(large.clone()), |side| Some(side * &exact("1/2")));
            lazy.push(halved.map(|side| side.max(small.clone())).take(count).collect());
        }
        // Stars are kept as they are earned, so no prefix may earn them either.
        for moves in lazy {
            for sent in 1..=count {
                let prefix: Sequence = moves.iter().take(sent).cloned().collect();
                assert!(judge(id, &prefix.to_string()).stars < 3, "{}: {prefix}", id);
            }
        }
    }
}

#[test]
fn a_star_is_decided_exactly() {
    // The greedy packer puts a side s > 2 beside its 2 by 2 block: (2 + s) / (1 + s) is 5/4 at s = 3.
    assert_eq!(judge("four-thirds", "3").score, Some(exact("5/4")));
    assert_eq!(judge("four-thirds", "3").stars, 2);
    assert_eq!(judge("four-thirds", "3.000000000000000000000000000001").stars, 1);
    assert_eq!(judge("over-the-edge", "1*sqrt2").score, Some(exact("3/8")));
    assert_eq!(judge("over-the-edge", "1.41421356237309504881").stars, 3);
}

#[test]
fn a_game_has_no_score_before_a_move_or_a_refusal() {
    let start = judge("over-the-edge", " ");
    assert_eq!((start.score, start.stars, start.left), (None, 0, 1));
    let unrefused = judge("one-half", "1/2 x 2");
    assert_eq!((unrefused.score, unrefused.stars, unrefused.left), (None, 0, 0));
}

#[test]
fn a_refusal_ends_the_game() {
    let verdict = judge("eleven-32nds", "1/8+eps x 100");
    assert_eq!((verdict.moves.len(), verdict.left), (22, 0));
    assert_eq!(verdict.score, Some(exact("0.343755500022")));
}

#[test]
fn a_broken_limit_is_named() {
    assert_eq!(complaint("pebble", "1 x 3"), "That makes 3 squares, and this level allows 2.");
    assert_eq!(
        complaint("pebble", "3+eps"),
        "In this level the sides must be from 1/8 to 3, and your square 1 would have side 3.000001."
    );
    assert!(
        complaint("pebble", "1, 1/8-eps")
            .ends_with("from 1/8 to 3, and your square 2 would have side 0.124999.")
    );
    assert_eq!(complaint("clones", "1, 1-eps"), "In this level the sides must all equal the first, 1.");
    assert!(complaint("downhill", "1, 1/2, 1/2+eps").ends_with("never grow, and the last was 1/2."));
    assert!(complaint("pebble", "1, oops").contains("oops"));
    assert_eq!(complaint("nowhere", ""), "There is no level \"nowhere\".");
    assert_eq!(judge("pebble", "1/8, 3").left, 0);
}

#[test]
fn only_a_strictly_better_score_beats_another() {
    let beats = |id, moves, others| level(id).beats(moves, others).unwrap();
    assert!(beats("over-the-edge", "1.41422", "1.41423") && !beats("over-the-edge", "1.41423", "1.41422"));
    assert!(beats("four-thirds", "2", "3") && !beats("four-thirds", "3", "2"));
    assert!(!beats("clones", "1+eps x 6", "1+eps x 7") && !beats("clones", "1+eps x 7", "1+eps x 6"));
    assert!(beats("one-half", "0.9 x 2", "") && !beats("one-half", "1/2 x 2", ""));
}

#[test]
fn a_pattern_is_worked_out_exactly() {
    let pattern = |first, factor, count| shrinking(&exact(first), factor, count);
    assert_eq!(pattern("1", "1/3", 3).unwrap(), "1, 1/3, 1/9".parse().unwrap());
    assert_eq!(pattern("1*sqrt2", "1/2*sqrt2", 3).unwrap(), "1*sqrt2, 1, 1/2*sqrt2".parse().unwrap());
    for factor in ["0", "-1", "1+eps", "half", ""] {
        assert!(pattern("1", factor, 3).unwrap_err().to_string().contains("above 0 and at most 1"));
    }
    assert!(pattern("1", "1/3", 101).unwrap_err().to_string().contains("at most 100"));

    let halved = pattern("1.41422", "1/2", 7).unwrap();
    assert_eq!(judge("one-sixth", &halved.to_string()).stars, 2);
    assert_eq!(judge("one-sixth", &format!("{halved}, {}", halved.iter().last().unwrap())).stars, 3);
}

#[test]
fn repeated_moves_run_to_the_refusal_or_the_limit() {
    let repeated = |moves| level("tall-poppies").repeated(moves).unwrap();
    let round = "0.250001, 1/16 x 11";
    assert_eq!(format!("{round}, {}", repeated(round)), solutions()["tall-poppies"]);
    assert_eq!((repeated("1/16 x 2").len(), repeated("").len()), (43, 0));
}

fn run_of(level: &Problem, moves: &str) -> Timeline {
    let mut timeline = Timeline::open(level.spec.id, &Options::default()).unwrap();
    for sides in [&level.file.opening[..], moves].into_iter().filter(|sides| !sides.is_empty()) {
        timeline.extend(sides.parse().unwrap()).unwrap();
    }
    timeline
}

#[test]
fn the_packing_drawn_beside_a_ratio_is_valid_and_is_the_one_that_was_scored() {
    for (id, level) in LEVELS.all().filter(|(_, level)| level.file.score == Score::Ratio) {
        let (low, high) = (limits(level).smallest.clone(), limits(level).largest.clone());
        let games = (0..60).map(|seed| {
            let count = 1 + seed as usize % level.squares();
            let sides = Sequence::random(seed, count, &low, &high).unwrap();
            let first = sides.iter().next().unwrap();
            if order(level) == Order::Equal { format!("{first} x {count}") } else { sides.to_string() }
        });
        for moves in
            games.chain(level.file.par.iter().map(|par| par.moves.clone())).chain(level.file.solution.clone())
        {
            let run = run_of(level, &moves);
            let best = hindsight(&run, run.len()).unwrap();
            let score = judge(id, &moves).score.unwrap();
            assert_eq!(&score * &best.container, run.container(run.len()), "{}: {moves}", id);
            assert!(best.tiles.iter().map(|tile| &tile.side).eq(run.sides().iter()));
            check_tiles(&best.container, best.tiles.into_iter().enumerate()).unwrap();
        }
    }
}

#[test]
fn hindsight_fills_a_fixed_container_only_where_it_can() {
    let best = |id| {
        let run = run_of(level(id), &solutions()[id]);
        hindsight(&run, run.len())
    };
    assert!(best("one-half").is_none());
    for id in ["centre-stage", "two-bricks", "champion"] {
        check_tiles(&exact("1"), best(id).unwrap().tiles.into_iter().enumerate()).unwrap();
    }
}

#[test]
fn a_review_finds_what_each_idea_is_about() {
    let review = |id, moves: &str| level(id).review(moves).unwrap();
    let solved = |id| -> Review { review(id, &solutions()[id]).unwrap() };
    let near = |found: f64, expected: f64| assert!((found - expected).abs() < 1e-4, "{found}");

    near(solved("over-the-edge").slot.unwrap().full, 0.125f64.sqrt());
    near(solved("over-the-edge").margin.unwrap().height, 2.0);
    assert_eq!(solved("clones").step, 6);
    near(solved("pebble").spoilt.unwrap().width, 2.0);
    assert_eq!(review("pebble", "2, 1/8").unwrap().spoilt, None);
    assert_eq!((solved("pebble").pebble, solved("one-quarter").pebble), (Some(0), Some(7)));
    assert_eq!(solved("pebble-again").pebble, None);
    assert_eq!(solved("timing").farthest, Some(21));
    // Later squares reach just as far, but it was the 22nd that stretched the container.
    assert_eq!(review("timing", "1.00001 x 30").unwrap().farthest, Some(21));
    near(solved("tall-poppies").shelf.unwrap().full, 0.25 + 11.0 / 64.0);
    near(solved("two-bricks").free_brick.map(|brick| brick.width.min(brick.height)).unwrap(), 0.25);
    for (id, side) in [("narrow-gap", 1.0), ("one-half", 0.5), ("centre-stage", 0.25)] {
        let gap = solved(id).gap.unwrap();
        near(gap.bounds.width, side);
        assert!(!gap.wide_enough, "{id}");
    }
    assert!(solved("eleven-32nds").gap.unwrap().wide_enough);
    assert_eq!((review("one-half", "1/2 x 2"), review("clones", "")), (None, None));
}

#[test]
fn the_pebble_trick_wins_one_star_from_the_staircase_and_leaves_it_nearly_four_fifths_full() {
    let trick = &solutions()["pebble"];
    let game = judge("pebble-again", trick);
    assert_eq!(game.stars, 1);
    assert!((exact("0.79")..exact("0.8")).contains(&game.score.unwrap()));
}

#[test]
fn the_last_level_does_not_fall_to_the_answer_of_the_one_before() {
    let before = &solutions()["one-quarter"];
    assert!(judge("last-steps", before).stars < 3);
}

#[test]
fn no_opening_earns_a_star_by_itself() {
    for (id, level) in LEVELS.all().filter(|(_, level)| !level.opening.is_empty()) {
        let score = level.file.score.measure(&run_of(level, "")).unwrap();
        assert!(!level.file.score.meets(&score, &level.stars[0]), "{}", id);
    }
}
