//! Problem files, hands with known answers, and the puzzles.

use serde_json::{Value, json};
use squarely::problems::{PUZZLES, Problem, Supply, deal};
use squarely::sides::Sequence;

fn with(changes: Value) -> Result<Problem, squarely::Error> {
    let mut file: Value = serde_json::from_str(include_str!("fixtures/problem-v1.json")).unwrap();
    for (field, value) in changes.as_object().unwrap() {
        file[field] = value.clone();
    }
    file.as_object_mut().unwrap().retain(|_, value| !value.is_null());
    file.to_string().parse()
}

#[test]
fn hands_have_their_known_answers() {
    for (algorithm, hand, aim, winning, orders, one, kindest) in [
        ("dynamic-greedy", "1 1 1 1 2", "4", 1, 5, "1 1 1 1 2", "3.00"),
        ("dynamic-greedy", "2 3 3 4", "9", 1, 12, "3 2 3 4", "7.00"),
        ("dynamic-greedy", "1 2 4 4 5", "12", 2, 60, "4 1 2 4 5", "9.00"),
        ("dynamic-greedy", "1 2 2 3 3 4", "10", 2, 180, "2 1 2 3 3 4", "7.00"),
        ("dynamic-brick", "1 3 4", "4+4*sqrt2", 2, 6, "1 3 4", "7.00"),
        ("dynamic-brick", "1 5 6 6", "5+12*sqrt2", 1, 12, "6 6 1 5", "17.31"),
        ("next-fit-shelf", "3 3 3 3 5", "1", 1, 5, "3 3 5 3 3", ""),
        ("bottom-left", "3 4 4 5", "1", 1, 12, "4 3 4 5", ""),
        ("bottom-left", "1 2 3 4 5", "1", 1, 120, "3 1 2 5 4", ""),
    ] {
        let (score, container) = if kindest.is_empty() { ("refusal", Some("10")) } else { ("side", None) };
        let fields = json!({ "algorithm": algorithm, "hand": hand, "score": score, "stars": [aim], "container": container });
        let problem = with(fields).unwrap();
        let best = problem.best().unwrap();
        let census = best.census.unwrap();
        assert_eq!((census.winning, census.orders, best.game.stars), (winning, orders, 1), "{hand}");
        assert_eq!(problem.judge(one).unwrap().score, best.game.score, "{hand}");
        let kind = problem.play(&census.kindest).unwrap().0.score;
        assert_eq!(kind.map_or(String::new(), |side| format!("{:.2}", side.to_f64())), kindest, "{hand}");
    }
}

#[test]
fn a_hand_scores_only_once_it_is_sent_whole() {
    let problem = with(json!({})).unwrap();
    let begun = problem.judge("3, 2, 4").unwrap();
    assert_eq!((begun.score, begun.left), (None, 1));
    assert_eq!(problem.judge("5").unwrap_err().to_string(), "The hand has no square of side 5.");
    assert_eq!(problem.judge("4, 4").unwrap_err().to_string(), "The hand has no further square of side 4.");
}

#[test]
fn a_large_hand_is_sampled_and_says_so() {
    let best =
        with(json!({ "algorithm": "dynamic-brick", "hand": "1 2 3 4 5 6 7 8 9" })).unwrap().best().unwrap();
    assert!(best.census.is_none() && best.moves.len() == 9 && best.game.stars == 1);
}

#[test]
fn the_search_keeps_to_a_container_of_any_side() {
    let limits = json!({ "squares": 2, "smallest": "1", "largest": "9" });
    let fields = json!({ "algorithm": "bottom-left", "container": "10", "hand": null, "limits": limits, "score": "refusal", "stars": ["0.501"] });
    assert_eq!(with(fields).unwrap().best().unwrap().game.stars, 1);
}

#[test]
fn every_fault_names_its_field() {
    let limits =
        |squares: u32, largest: &str| json!({ "squares": squares, "smallest": "1", "largest": largest });
    for (changes, words) in [
        (json!({ "format": "squarely-run" }), "\"format\""),
        (json!({ "version": 2, "later": 1 }), "newer Squarely (version 2)"),
        (json!({ "version": null }), "\"version\""),
        (json!({ "title": null }), "missing field \"title\""),
        (json!({ "title": " " }), "\"title\""),
        (json!({ "hands": "1" }), "unknown field \"hands\""),
        (json!({ "algorithm": "greedy" }), "\"algorithm\" is wrong. There is no algorithm"),
        (json!({ "algorithm": "moon-moser" }), "not online"),
        (json!({ "algorithm": "brick" }), "\"score\" is wrong. Brick has a fixed container"),
        (json!({ "container": "10" }), "\"container\""),
        (json!({ "score": "area" }), "\"score\""),
        (json!({ "hand": "1, two" }), "\"hand\""),
        (json!({ "hand": "1 x 31" }), "1 to 30 squares"),
        (json!({ "hand": null }), "either a hand"),
        (json!({ "limits": limits(1, "2") }), "either a hand"),
        (json!({ "hand": null, "limits": limits(1, "2") }), "only for a hand"),
        (json!({ "hand": null, "score": "ratio", "limits": limits(0, "2") }), "\"limits.squares\""),
        (json!({ "hand": null, "score": "ratio", "limits": limits(1, "1/2") }), "\"limits.largest\""),
        (json!({ "opening": "1 x 2000" }), "\"opening\""),
        (json!({ "algorithm": "brick", "score": "refusal", "opening": "2" }), "refuses one of its squares"),
        (json!({ "stars": [9] }), "\"stars[0]\""),
        (json!({ "stars": [] }), "one to three"),
        (json!({ "stars": ["nine"] }), "\"stars\" is wrong. \"nine\""),
        (json!({ "stars": ["9", "8"] }), "harder to reach"),
        (json!({ "solution": "2 3 3 4" }), "\"solution\" is wrong. That game does not earn"),
        (json!({ "shows": { "findings": ["moon"] } }), "\"shows.findings[0]\""),
        (json!({ "shows": { "beside": "moon" } }), "\"shows.beside\""),
    ] {
        let message = with(changes.clone()).err().unwrap_or_else(|| panic!("{changes} passes")).to_string();
        assert!(message.contains(words), "{changes}: {message}");
    }
    assert!("{ oops".parse::<Problem>().err().unwrap().to_string().contains("line 1"));
}

/// The share of orders that win, and whether sorting the hand either way does.
fn difficulty(problem: &Problem) -> (f64, bool) {
    let Supply::Hand(hand) = &problem.supply else { panic!("a puzzle has a hand") };
    let census = problem.best().unwrap().census.unwrap();
    let sorted: [Sequence; 2] = [hand.iter().cloned().collect(), hand.iter().rev().cloned().collect()];
    let wins = |order: &Sequence| problem.play(order).unwrap().0.stars > 0;
    (census.winning as f64 / census.orders as f64, sorted.iter().any(wins))
}

#[test]
fn the_puzzles_can_be_won_get_harder_and_soon_withstand_sorting() {
    let graded: Vec<_> = PUZZLES.all().map(|(id, puzzle)| (id, difficulty(puzzle))).collect();
    assert!(graded.len() >= 12);
    for (index, (id, (share, sorting_wins))) in graded.iter().enumerate() {
        assert!(*share > 0.0 && (index < 2 || *share <= 0.2 && !sorting_wins), "{id}");
    }
    assert!(graded.windows(2).all(|pair| pair[1].1.0 <= pair[0].1.0), "{graded:?}");
}

#[test]
fn every_seed_deals_a_good_puzzle() {
    for seed in (0..40).chain([u32::MAX]) {
        let problem: Problem = serde_json::to_string(&deal(seed).unwrap()).unwrap().parse().unwrap();
        let (share, sorting_wins) = difficulty(&problem);
        assert!(share > 0.0 && share <= 0.2 && !sorting_wins, "{seed}");
    }
}

#[test]
fn no_two_built_in_problems_share_an_id() {
    let ids: Vec<_> = squarely::problems::LEVELS.ids().chain(PUZZLES.ids()).collect();
    assert_eq!(ids.iter().collect::<std::collections::HashSet<_>>().len(), ids.len(), "{ids:?}");
}
