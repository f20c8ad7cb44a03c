//! How well a finished game went, and why it ended as it did.

use super::aim::Spot;
use super::density::LONGEST;
use super::game::{Game, Opponent};
use super::side;
use super::stream::Stream;
use crate::exact::Exact;
use crate::geometry::{Bounds, Tile};
use crate::runs::Value;
use serde::Serialize;
use std::cmp::Ordering;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Ending {
    /// The density, or against the 4/3 adversary the ratio to the best side.
    pub score: Value,
    /// Whether a stream's rival was beaten. An adversary never is.
    pub won: bool,
    /// From 0 to 3. Against an adversary, 3 means that nobody lasts longer or stays smaller.
    pub stars: u8,
    pub cause: Cause,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Cause {
    /// The last square crossed the losing line, though this spot was safe.
    Slipped { safe: Spot },
    /// The last square had no safe position. These other spots overlap neither it nor each other.
    Trapped { others: Vec<Spot> },
    /// The same squares fit in a container of this side, in these places. `centre` is the player's square that
    /// pushed the big one out, if that came.
    Outguessed { side: f64, squares: Vec<Bounds>, centre: Option<Bounds> },
    /// The stream ran out. `unbeaten` is the strongest rival on it, unless the player placed more than all.
    Exhausted { unbeaten: Option<String> },
}

impl Game {
    pub(super) fn ending(&self) -> Option<Ending> {
        match &self.opponent {
            _ if self.next.is_some() => None,
            Opponent::Density(_) => self.density_ending(),
            Opponent::Side => Some(self.side_ending()),
            Opponent::Stream(stream) => Some(self.stream_ending(stream)),
        }
    }

    fn density_ending(&self) -> Option<Ending> {
        let (before, last) = self.packing.before_last()?;
        let spots = self.spots(&before, &last.side);
        let cause = match spots.iter().find(|(_, spot)| !spot.loses) {
            Some((_, safe)) => Cause::Slipped { safe: safe.clone() },
            None => Cause::Trapped { others: clear_of(last, spots) },
        };
        // A star for outlasting the first round, and two for as long as a corner lets you last.
        let stars = match self.packing.tiles.len() {
            LONGEST.. => 3,
            7.. => 2,
            5.. => 1,
            _ => 0,
        };
        Some(Ending { score: Value::full(&self.packing.density()), won: false, stars, cause })
    }

    fn side_ending(&self) -> Ending {
        let ((best, tiles), ratio) = (side::optimum(&self.packing), side::ratio(&self.packing));
        // 3/2 is the best that saving room can give.
        let stars = match ratio.cmp(&Exact::ratio(3, 2)) {
            _ if ratio == Exact::ratio(4, 3) => 3,
            Ordering::Less => 2,
            Ordering::Equal => 1,
            Ordering::Greater => 0,
        };
        let cause = Cause::Outguessed {
            side: best.to_f64(),
            squares: tiles.iter().map(Tile::bounds).collect(),
            centre: side::in_the_centre(&self.packing).map(Tile::bounds),
        };
        Ending { score: Value::full(&ratio), won: false, stars, cause }
    }

    fn stream_ending(&self, stream: &Stream) -> Ending {
        let (outcome, unbeaten) = (stream.outcome(&self.packing), stream.unbeaten(&self.packing));
        let stars = match outcome {
            Ordering::Greater if unbeaten.is_none() => 3,
            Ordering::Greater => 2,
            Ordering::Equal => 1,
            Ordering::Less => 0,
        };
        let cause = Cause::Exhausted { unbeaten: unbeaten.map(|rival| rival.id.into()) };
        Ending { score: Value::full(&self.packing.density()), won: outcome.is_gt(), stars, cause }
    }
}

/// As many of `spots` as can be drawn beside `last` with no overlap, the fullest first.
fn clear_of(last: &Tile, mut spots: Vec<(Tile, Spot)>) -> Vec<Spot> {
    spots.sort_by_key(|(tile, _)| tile.reach());
    let (mut taken, mut clear) = (vec![last.clone()], Vec::new());
    for (tile, spot) in spots {
        if !taken.iter().any(|other| other.overlaps(&tile)) {
            taken.push(tile);
            clear.push(spot);
        }
    }
    clear
}
