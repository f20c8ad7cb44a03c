//! Every way to play well against the 3/7 adversary. The only real choice is where a double square goes.

use crate::duel::Game;
use crate::error::Result;
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Branch {
    /// As in `GameView::choices`.
    pub choices: String,
    pub moves: Vec<String>,
    pub density: f64,
}

/// The finished games in which every square takes the fullest spot, but for the choices. The shortest comes first.
pub fn branches() -> Result<Vec<Branch>> {
    let (mut open, mut finished) = (vec![Vec::new()], Vec::new());
    while let Some(moves) = open.pop() {
        let game = Game::replay("density", "", 0, &moves.join(" "))?;
        let view = game.view();
        if view.next.is_none() {
            finished.push(Branch { choices: view.choices, moves, density: view.density.approx });
            continue;
        }
        let mut spots: Vec<_> = view.spots.iter().collect();
        spots.sort_by(|one, other| other.density.total_cmp(&one.density));
        let mut seen = Vec::new();
        for spot in spots {
            let further = [&moves[..], std::slice::from_ref(&spot.position)].concat();
            let choices = Game::replay("density", "", 0, &further.join(" "))?.view().choices;
            if !seen.contains(&choices) {
                seen.push(choices);
                open.push(further);
            }
        }
    }
    finished.sort_by(|one, other| other.choices.cmp(&one.choices));
    Ok(finished)
}
