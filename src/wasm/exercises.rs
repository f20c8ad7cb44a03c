//! For the page: the marking of the lessons' exercises.

use super::Js;
use super::timeline::Timeline;
use crate::exact::Exact;
use crate::exercises::{self, Challenge};
use wasm_bindgen::prelude::*;

/// A coordinate, which unlike a side may be zero.
fn coordinate(text: &str) -> Js<Exact> {
    if text == "0" { Ok(Exact::ZERO) } else { super::side(text) }
}

#[wasm_bindgen]
impl Timeline {
    /// Whether the last square has its lower left corner exactly here.
    #[wasm_bindgen(js_name = landsAt)]
    pub fn lands_at(&self, x: &str, y: &str) -> Js<bool> {
        Ok(exercises::lands_at(&self.0, &coordinate(x)?, &coordinate(y)?))
    }

    /// Why this run does not meet a challenge, or nothing if it does.
    pub fn shortfall(
        &self,
        given: usize,
        most_squares: usize,
        size_class: Option<i32>,
        target: &str,
    ) -> Js<Option<String>> {
        Ok(Challenge { given, most_squares, class: size_class, target: super::side(target)? }
            .shortfall(&self.0))
    }
}
