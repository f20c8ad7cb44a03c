//! What the page shows of a game.

use super::density::{equals, target};
use super::game::{Game, Opponent};
use super::side;
use crate::runs::{Square, SquareDetail, Value};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct GameView {
    /// The side in hand, until the game is over.
    pub next: Option<Value>,
    pub container: Value,
    pub density: Value,
    /// What a finished game is judged by: the density, or against the 4/3 adversary the ratio to the best side.
    pub score: Value,
    /// Whether a finished stream was won. An adversary is never beaten.
    pub won: bool,
    /// The number of squares in a stream, or 0.
    pub length: usize,
    pub remark: String,
    /// The arithmetic behind the result.
    pub working: Vec<String>,
    /// The side of the dead square, or 0.
    pub dead: f64,
    /// The container's side at which the square in hand loses the game, or 0.
    pub limit: f64,
    /// A packing to show beside the player's, as algorithm, container and sides; or empty.
    pub beside: Vec<String>,
}

impl Game {
    pub fn view(&self) -> GameView {
        let board = &self.board;
        let density = Value::full(&board.density());
        let mut view = GameView {
            next: self.next.as_ref().map(Value::full),
            container: Value::full(&board.container),
            score: density.clone(),
            density,
            won: false,
            length: 0,
            remark: self.remark.clone(),
            working: Vec::new(),
            dead: 0.0,
            limit: 0.0,
            beside: Vec::new(),
        };
        match &self.opponent {
            Opponent::Density(adversary) => {
                let coming = self.next.as_ref().map_or(0.0, |side| side.squared().approx());
                view.limit = ((board.area.approx() + coming) / target().approx()).sqrt();
                view.dead = adversary.dead_side.approx();
                view.working = adversary.working.clone();
            }
            Opponent::Side if self.next.is_some() => {}
            Opponent::Side => {
                let ((best, sides), ratio) = (side::optimum(board), side::ratio(board));
                view.working.push(format!(
                    "Yours over the best: {} ÷ {best} {}",
                    board.container.readable(),
                    equals(&ratio)
                ));
                view.score = Value::full(&ratio);
                view.beside = vec!["bottom-left".into(), best.to_string(), sides.into()];
            }
            Opponent::Stream(stream) => {
                let dealt = board.squares.iter().map(|square| square.side().to_string() + " ").collect();
                view.beside = vec![stream.rival.id.into(), board.container.to_string(), dealt];
                view.length = stream.sides.len();
                view.won = self.next.is_none() && stream.outcome(board).is_gt();
            }
        }
        view
    }

    /// One of the squares dealt with so far.
    pub fn square(&self, index: usize) -> Option<SquareDetail> {
        let square = self.board.squares.get(index)?;
        let (x, y, refused) = match square {
            Square::Placed { x, y, .. } => (Some(Value::full(x)), Some(Value::full(y)), None),
            Square::Refused { refused, .. } => (None, None, Some(refused.clone())),
        };
        let side = Value::full(square.side());
        Some(SquareDetail {
            index,
            side,
            size_class: 0,
            class_name: "yours".into(),
            x,
            y,
            region: None,
            refused,
        })
    }
}
