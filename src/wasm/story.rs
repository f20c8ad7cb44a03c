//! For the page: what the story shows.

use super::timeline::Timeline;
use super::{Js, side, to_js};
use crate::packers::staircase::game::Game;
use crate::proof::solver::Solver;
use crate::story;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = ceilingBranches, unchecked_return_type = "Branch[]")]
pub fn ceiling_branches() -> Js {
    to_js(&story::branches()?)
}

#[wasm_bindgen(js_name = sheetFolds, unchecked_return_type = "[Bounds, Bounds][]")]
pub fn sheet_folds(square: &str) -> Js {
    to_js(&story::folds(&side(square)?))
}

#[wasm_bindgen(js_name = brickProof, unchecked_return_type = "BrickProof | undefined")]
pub fn brick_proof(timeline: &Timeline) -> Js {
    to_js(&story::brick_proof(&timeline.0))
}

/// The opening's squares have these `sides`, and went to the corners with these `numbers`.
#[wasm_bindgen(js_name = cornerChoice, unchecked_return_type = "CornerChoice")]
pub fn corner_choice(sides: Vec<String>, numbers: &[usize], next: &str) -> Js {
    let opening = sides.iter().zip(numbers).map(|(text, &number)| Ok((side(text)?, number)));
    to_js(&story::corner_choice(&opening.collect::<Js<Vec<_>>>()?, &side(next)?)?)
}

/// Solves a staircase's table in view.
#[wasm_bindgen]
pub struct TableSolver(Solver);

#[wasm_bindgen]
impl TableSolver {
    #[wasm_bindgen(constructor)]
    pub fn new(columns: u8, rows: u8, percent: u32) -> Js<TableSolver> {
        Ok(Self(Solver::new(Game::new(columns, rows, (percent, 100))?)))
    }

    #[wasm_bindgen(unchecked_return_type = "Needs")]
    pub fn pass(&mut self) -> Js {
        to_js(&self.0.pass())
    }

    pub fn needs(&self) -> Vec<u32> {
        self.0.need.clone()
    }

    /// The heights of the columns of the staircase with this place in `needs`.
    pub fn heights(&self, index: usize) -> Vec<u8> {
        self.0.staircases.get(index).map_or(Vec::new(), |staircase| staircase.heights().to_vec())
    }
}
