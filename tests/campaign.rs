//! The campaign: every level can be won by its idea and not by laziness, and its limits hold exactly.

use squarely::campaign::{LEVELS, Level, Order, Verdict};
use squarely::catalogue::class_edges;
use squarely::runs::Timeline;
use squarely::search::{Goal, Search};
use squarely::sides::Sequence;
use squarely::{Container, Exact, Options, pack, packers};
use std::collections::BTreeMap;

fn exact(text: &str) -> Exact {
    text.parse().unwrap()
}

fn judge(id: &str, moves: &str) -> Verdict {
    Level::find(id).unwrap().judge(moves).unwrap()
}

fn complaint(id: &str, moves: &str) -> String {
    Level::find(id).and_then(|level| level.judge(moves)).unwrap_err().to_string()
}

/// For each level, what its hints lead to.
fn solutions() -> BTreeMap<String, String> {
    serde_json::from_str(include_str!("fixtures/level-solutions.json")).unwrap()
}

#[test]
fn ids_are_kept_and_distinct() {
    let mut ids: Vec<&str> = LEVELS.iter().map(|level| level.id).collect();
    ids.sort_unstable();
    assert_eq!(ids, solutions().keys().collect::<Vec<_>>());
}

#[test]
fn the_campaign_covers_both_containers_and_ends_the_growing_one_near_a_sixth() {
    let grows = |level: &&Level| packers::find(level.algorithm).unwrap().container == Container::Growing;
    let growing: Vec<&Level> = LEVELS.iter().filter(grows).collect();
    assert!(growing.len() >= 8);
    assert!(exact(growing.last().unwrap().stars[2]) < exact("1/6") + exact("0.002"));
    for algorithm in ["next-fit-shelf", "bottom-left", "brick", "recursive-shelf", "hybrid-shelf"] {
        assert!(LEVELS.iter().any(|level| level.algorithm == algorithm && level.goal == Goal::Refusal));
    }
}

#[test]
fn each_star_is_harder_than_the_last() {
    for level in &LEVELS {
        let stars = level.stars.map(exact);
        assert!(stars.windows(2).all(|pair| !level.goal.meets(&pair[0], &pair[1])), "{}", level.id);
    }
}

#[test]
fn every_par_earns_three_stars_in_a_valid_packing() {
    for level in &LEVELS {
        let verdict = level.judge(level.par.moves).unwrap();
        assert_eq!((verdict.stars, verdict.moves.to_string()), (3, level.par.moves.into()), "{}", level.id);
        let sides = format!("{} {}", level.opening, level.par.moves);
        pack(level.algorithm, &sides, &Options::default()).unwrap().check().unwrap();
    }
}

#[test]
#[ignore = "repeats the searches, which is slow; run it with --release after changing a level"]
fn every_par_is_what_the_search_finds() {
    let found = LEVELS.iter().map(|level| {
        let (spec, limits) = (packers::find(level.algorithm).unwrap(), level.constraints().unwrap());
        let mut search = Search::new(spec, level.goal, limits, level.par.seed.into()).unwrap();
        search.advance(level.par.tries.into());
        (level.id, search.finding().unwrap().unwrap().sides.to_string())
    });
    let stored = LEVELS.iter().map(|level| (level.id, level.par.moves.to_string()));
    assert_eq!(found.collect::<Vec<_>>(), stored.collect::<Vec<_>>());
}

#[test]
fn the_idea_earns_three_stars_with_sides_that_the_size_control_offers() {
    for (id, moves) in solutions() {
        let level = Level::find(&id).unwrap();
        let timeline = Timeline::open(level.algorithm, &Options::default()).unwrap();
        let edges = class_edges(&timeline, exact(level.smallest).to_f64(), exact(level.largest).to_f64());
        let stops: Vec<Exact> = edges
            .iter()
            .flat_map(|edge| [&edge.at, &edge.above])
            .map(|stop| exact(stop.exact.as_ref().unwrap()))
            .collect();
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
    for level in &LEVELS {
        let (small, large, count) = (exact(level.smallest), exact(level.largest), level.squares);
        let offered_first = exact(if level.goal == Goal::Refusal { "0.3" } else { "1" });
        let middle = (&small + &large) * exact("1/2");
        let mut lazy: Vec<Sequence> = [&small, &large, &middle, &offered_first]
            .map(|side| std::iter::repeat_n(side.clone(), count).collect())
            .into();
        if level.order == Order::Any {
            lazy.push([&small, &large].into_iter().cycle().take(count).cloned().collect());
            lazy.push([&large, &small].into_iter().cycle().take(count).cloned().collect());
        }
        if level.order != Order::Equal {
            let halved = std::iter::successors(Some(large.clone()), |side| Some(side * &exact("1/2")));
            lazy.push(halved.map(|side| side.max(small.clone())).take(count).collect());
        }
        // Stars are kept as they are earned, so no prefix may earn them either.
        for moves in lazy {
            for sent in 1..=count {
                let prefix: Sequence = moves.iter().take(sent).cloned().collect();
                assert!(judge(level.id, &prefix.to_string()).stars < 3, "{}: {prefix}", level.id);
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
    assert_eq!(complaint("pebble", "3+eps"), "In this level the sides must be from 1/8 to 3.");
    assert_eq!(complaint("pebble", "1, 1/8-eps"), "In this level the sides must be from 1/8 to 3.");
    assert_eq!(complaint("clones", "1, 1-eps"), "In this level the sides must all equal the first, 1.");
    assert!(complaint("downhill", "1, 1/2, 1/2+eps").ends_with("never grow, and the last was 1/2."));
    assert!(complaint("pebble", "1, oops").contains("oops"));
    assert_eq!(complaint("nowhere", ""), "There is no level \"nowhere\".");
    assert_eq!(judge("pebble", "1/8, 3").left, 0);
}

#[test]
fn only_a_strictly_better_score_beats_another() {
    let beats = |id, moves, others| Level::find(id).unwrap().beats(moves, others).unwrap();
    assert!(beats("over-the-edge", "1.41422", "1.41423") && !beats("over-the-edge", "1.41423", "1.41422"));
    assert!(beats("four-thirds", "2", "3") && !beats("four-thirds", "3", "2"));
    assert!(!beats("clones", "1+eps x 6", "1+eps x 7") && !beats("clones", "1+eps x 7", "1+eps x 6"));
    assert!(beats("one-half", "0.9 x 2", "") && !beats("one-half", "1/2 x 2", ""));
}
