//! What the page shows of a game.

use super::aim::Spot;
use super::density::{LONGEST, target};
use super::ending::Ending;
use super::game::{Game, Opponent};
use crate::exact::Exact;
use crate::runs::{Square, SquareDetail, Value};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct GameView {
    /// The side in hand, until the game is over.
    pub next: Option<Value>,
    pub container: Value,
    pub density: Value,
    /// The most squares that this game can have.
    pub length: usize,
    /// The answer to the last move, if there is anything to say.
    pub remark: Option<String>,
    /// The side of a square at the origin that has room for this move. It changes as seldom as it can.
    pub room: f64,
    /// Where the square in hand can rest, safe spots first.
    pub spots: Vec<Spot>,
    /// Against the 3/7 adversary.
    pub line: Option<LosingLine>,
    /// The side of the square at the origin whose gaps no later square can use.
    pub dead_side: Option<f64>,
    /// The 3/7 adversary's arithmetic, a line a round.
    pub working: Vec<String>,
    /// For each of its double squares so far, `c` if that went in the centre and `w` if along a wall.
    pub choices: String,
    /// Whether the square in hand is such a square.
    pub fork: bool,
    /// In a stream.
    pub rival: Option<Rival>,
    pub ending: Option<Ending>,
}

/// The game is lost once the container is this large, and so this empty.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LosingLine {
    /// Counts the square in hand as placed.
    pub side: f64,
    pub density: f64,
}

/// What is needed to pack a stream as the rival has so far.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Rival {
    pub algorithm: String,
    pub container: String,
    pub sides: Vec<String>,
}

impl Game {
    pub fn view(&self) -> GameView {
        let packing = &self.packing;
        let spots = self.next.iter().flat_map(|side| self.spots(packing, side));
        let mut view = GameView {
            next: self.next.as_ref().map(Value::full),
            container: Value::full(&packing.container),
            density: Value::full(&packing.density()),
            length: self.length(),
            remark: Some(self.remark.clone()).filter(|remark| !remark.is_empty()),
            room: self.room().to_f64(),
            spots: spots.map(|(_, spot)| spot).collect(),
            line: None,
            dead_side: None,
            working: Vec::new(),
            choices: String::new(),
            fork: false,
            rival: None,
            ending: self.ending(),
        };
        match &self.opponent {
            Opponent::Density(adversary) => {
                let area = &packing.area + self.next.as_ref().map_or(Exact::ZERO, Exact::squared);
                let density = target().to_f64();
                view.line = Some(LosingLine { side: (area.to_f64() / density).sqrt(), density });
                view.dead_side = adversary.dead_side().map(Exact::to_f64);
                view.working = adversary.working.clone();
                view.choices = adversary.choices.clone();
                view.fork = self.next.is_some() && adversary.is_at_fork();
            }
            Opponent::Side => {}
            Opponent::Stream(stream) => {
                view.rival = Some(Rival {
                    algorithm: stream.rival.id.into(),
                    container: packing.container.to_string(),
                    sides: packing.squares.iter().map(|square| square.side().to_string()).collect(),
                });
            }
        }
        view
    }

    fn length(&self) -> usize {
        match &self.opponent {
            Opponent::Density(_) => LONGEST,
            Opponent::Side => 5,
            Opponent::Stream(stream) => stream.sides.len(),
        }
    }

    fn room(&self) -> Exact {
        let planned = match &self.opponent {
            Opponent::Density(adversary) => adversary.room(),
            Opponent::Side => 4.into(),
            Opponent::Stream(_) => return self.packing.container.clone(),
        };
        planned.max(&self.packing.container + self.next.clone().unwrap_or(Exact::ZERO))
    }

    /// One of the squares dealt with so far.
    pub fn square(&self, index: usize) -> Option<SquareDetail> {
        let square = self.packing.squares.get(index)?;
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
