//! For the page: the campaign's levels, and the verdict on a game.

use super::{Js, to_js};
use crate::campaign::{self, LEVELS, Order};
use crate::runs::Value;
use crate::search::Goal;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
struct Level {
    id: &'static str,
    algorithm: &'static str,
    #[tsify(type = r#""density" | "ratio" | "refusal""#)]
    goal: &'static str,
    opening: &'static str,
    squares: usize,
    smallest: &'static str,
    largest: &'static str,
    #[tsify(type = r#""any" | "equal" | "non-increasing""#)]
    order: &'static str,
    stars: &'static [&'static str],
    par: &'static str,
}

#[derive(Serialize, Tsify)]
struct Verdict {
    moves: String,
    score: Option<Value>,
    stars: usize,
    left: usize,
    sent: usize,
}

/// The level at this place in the campaign, if it is that long.
#[wasm_bindgen(js_name = levelAt, unchecked_return_type = "Level | undefined")]
pub fn level_at(index: usize) -> Js {
    let Some(level) = LEVELS.get(index) else { return Ok(JsValue::UNDEFINED) };
    let &campaign::Level { id, algorithm, opening, squares, smallest, largest, .. } = level;
    let goal = match level.goal {
        Goal::Ratio => "ratio",
        Goal::Refusal => "refusal",
        Goal::Density | Goal::MainDensity => "density",
    };
    let order = match level.order {
        Order::Any => "any",
        Order::Equal => "equal",
        Order::NonIncreasing => "non-increasing",
    };
    let (stars, par) = (&level.stars, level.par.moves);
    to_js(&Level { id, algorithm, goal, opening, squares, smallest, largest, order, stars, par })
}

/// Throws if there is no such level, or the moves break one of its limits.
#[wasm_bindgen(js_name = judgeLevel, unchecked_return_type = "Verdict")]
pub fn judge_level(level: &str, moves: &str) -> Js {
    let campaign::Verdict { moves, score, stars, left } = campaign::Level::find(level)?.judge(moves)?;
    let score = score.as_ref().map(Value::full);
    to_js(&Verdict { moves: moves.to_string(), score, stars, left, sent: moves.len() })
}

/// Whether the score of these moves is strictly better than that of the others. Any score beats none.
#[wasm_bindgen]
pub fn beats(level: &str, moves: &str, others: &str) -> Js<bool> {
    Ok(campaign::Level::find(level)?.beats(moves, others)?)
}
