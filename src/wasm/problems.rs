//! For the page and the command: problems, and what the core says about a game.
//!
//! Wherever a function takes a `problem`, that is the id of a built-in one, or the text of a problem file.

use super::timeline::Timeline;
use super::{Js, side, to_js};
use crate::geometry::Bounds;
use crate::problems::{self, LEVELS, Order, PUZZLES, Problem, ProblemFile, Score, Supply};
use crate::runs::Value;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// A problem, with the limits that it has or that its hand implies.
#[derive(Serialize, Tsify)]
struct Level {
    /// What the other functions take as the `problem`.
    id: String,
    file: ProblemFile,
    algorithm: &'static str,
    goal: Score,
    opening: String,
    squares: usize,
    smallest: String,
    largest: String,
    order: Order,
    stars: Vec<String>,
    /// The smallest first. Empty unless the problem has a hand.
    hand: Vec<Value>,
}

#[derive(Serialize, Tsify)]
struct BestPlay {
    moves: String,
    game: Judgement,
    /// These three are there if every order of a hand was tried. `winning` counts those that earn every star.
    orders: Option<usize>,
    winning: Option<usize>,
    kindest: Option<String>,
}

#[derive(Serialize, Tsify)]
struct Judgement {
    moves: String,
    score: Option<Value>,
    stars: usize,
    left: usize,
    sent: usize,
}

#[derive(Serialize, Tsify)]
struct Hindsight {
    container: Value,
    /// In the order of their arrival.
    squares: Vec<Bounds>,
}

impl Judgement {
    fn new(problems::Judgement { moves, score, stars, left }: problems::Judgement) -> Self {
        Self {
            moves: moves.to_string(),
            score: score.as_ref().map(Value::full),
            stars,
            left,
            sent: moves.len(),
        }
    }
}

/// Throws, naming the field, if the problem is faulty.
#[wasm_bindgen(js_name = readProblem, unchecked_return_type = "Level")]
pub fn read_problem(problem: &str) -> Js {
    let read = Problem::named(problem)?;
    let hand = if let Supply::Hand(hand) = &read.supply { &hand[..] } else { &[] };
    let file = read.file.clone();
    let (smallest, largest, order) = match &file.limits {
        Some(limits) => (limits.smallest.clone(), limits.largest.clone(), limits.order),
        None => (hand[0].to_string(), hand[hand.len() - 1].to_string(), Order::Any),
    };
    let (opening, stars, goal) = (file.opening.clone(), file.stars.clone(), file.score);
    let (algorithm, squares, hand) = (read.spec.id, read.squares(), hand.iter().map(Value::full).collect());
    to_js(&Level {
        id: problem.into(),
        file,
        algorithm,
        goal,
        opening,
        squares,
        smallest,
        largest,
        order,
        stars,
        hand,
    })
}

/// The level at this place in the campaign, if it is that long.
#[wasm_bindgen(js_name = levelAt, unchecked_return_type = "Level | undefined")]
pub fn level_at(index: usize) -> Js {
    LEVELS.ids().nth(index).map_or(Ok(JsValue::UNDEFINED), read_problem)
}

#[wasm_bindgen(js_name = puzzleIds)]
pub fn puzzle_ids() -> Vec<String> {
    PUZZLES.ids().map(Into::into).collect()
}

/// The text of the problem file for a seed.
#[wasm_bindgen(js_name = dealPuzzle)]
pub fn deal_puzzle(seed: u32) -> Js<String> {
    Ok(serde_json::to_string(&problems::deal(seed)?)?)
}

/// Throws if the problem does not allow these moves.
#[wasm_bindgen(js_name = judgeLevel, unchecked_return_type = "Judgement")]
pub fn judge_level(problem: &str, moves: &str) -> Js {
    to_js(&Judgement::new(Problem::named(problem)?.judge(moves)?))
}

#[wasm_bindgen(js_name = bestPlay, unchecked_return_type = "BestPlay")]
pub fn best_play(problem: &str) -> Js {
    let problems::Best { moves, game, census } = Problem::named(problem)?.best()?;
    let (orders, winning) = census.as_ref().map(|census| (census.orders, census.winning)).unzip();
    let kindest = census.map(|census| census.kindest.to_string());
    to_js(&BestPlay { moves: moves.to_string(), game: Judgement::new(game), orders, winning, kindest })
}

/// Whether the score of these moves is strictly better than that of the others. Any score beats none.
#[wasm_bindgen]
pub fn beats(problem: &str, moves: &str, others: &str) -> Js<bool> {
    Ok(Problem::named(problem)?.beats(moves, others)?)
}

#[wasm_bindgen(js_name = reviewLevel, unchecked_return_type = "Review | undefined")]
pub fn review_level(problem: &str, moves: &str) -> Js {
    to_js(&Problem::named(problem)?.review(moves)?)
}

/// The further moves that repeat these until the game ends.
#[wasm_bindgen(js_name = repeatedMoves)]
pub fn repeated_moves(problem: &str, moves: &str) -> Js<String> {
    Ok(Problem::named(problem)?.repeated(moves)?.to_string())
}

/// `count` sides, of which each is `factor` times the one before.
#[wasm_bindgen(js_name = shrinkingSides, unchecked_return_type = "Required<Value>[]")]
pub fn shrinking_sides(first: &str, factor: &str, count: usize) -> Js {
    to_js(&problems::shrinking(&side(first)?, factor, count)?.iter().map(Value::full).collect::<Vec<_>>())
}

/// The first `step` squares of a run, packed by someone who knew them all beforehand.
#[wasm_bindgen(js_name = packWithHindsight, unchecked_return_type = "Hindsight | undefined")]
pub fn pack_with_hindsight(timeline: &Timeline, step: usize) -> Js {
    to_js(&problems::hindsight(&timeline.0, step.min(timeline.0.len())).map(|packing| Hindsight {
        container: Value::full(&packing.container),
        squares: packing.tiles.iter().map(|tile| tile.bounds()).collect(),
    }))
}
