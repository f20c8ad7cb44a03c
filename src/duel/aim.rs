//! Turns pointing and arrow keys into exact positions. Floats only say which position is meant; the position
//! itself, and whether it is free, are exact.

use super::density::target;
use super::game::{Game, Opponent};
use super::packing::Packing;
use crate::error::{Error, Result};
use crate::exact::Exact;
use crate::geometry::{Bounds, Tile};
use crate::runs::Value;
use serde::Serialize;

/// A square that overlaps others by up to this share of its side is pushed clear of them.
const PUSH: f64 = 0.4;

/// A position for the square in hand, and what placing it there would do.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Aim {
    pub x: Value,
    pub y: Value,
    pub container: f64,
    pub density: f64,
    /// Why it cannot go there.
    pub fault: Option<String>,
    /// Whether the density would fall to the adversary's target.
    pub loses: bool,
}

/// A free position in which a square rests against something on the left and below.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Spot {
    pub bounds: Bounds,
    /// As a move.
    pub position: String,
    pub density: f64,
    pub loses: bool,
}

impl Game {
    /// At a position that was typed.
    pub fn aim_at(&self, x: &str, y: &str) -> Result<Aim> {
        Ok(self.aim(&self.tile_at(x, y)?))
    }

    /// With its lower left corner near (`x`, `y`). Edges within `reach` attract it; away from them it lands
    /// on a grid a little finer than `reach`.
    pub fn aim_near(&self, x: f64, y: f64, reach: f64) -> Result<Aim> {
        let side = self.in_hand()?;
        let (xs, ys) = (self.choices(&side, false, x, reach), self.choices(&side, true, y, reach));
        let mut best = (f64::INFINITY, Tile { x: xs[0].1.clone(), y: ys[0].1.clone(), side: side.clone() });
        for (x_cost, x) in &xs {
            for (y_cost, y) in &ys {
                let tile = Tile { x: x.clone(), y: y.clone(), side: side.clone() };
                if x_cost + y_cost < best.0 && self.packing.allows(&tile) {
                    best = (x_cost + y_cost, tile);
                }
            }
        }
        Ok(self.aim(&best.1))
    }

    /// At the next free position from (`x`, `y`) along an axis where one of its edges lines up with another.
    /// With none in that direction, it stays.
    pub fn aim_along(&self, x: &str, y: &str, vertical: bool, forwards: bool) -> Result<Aim> {
        let from = self.tile_at(x, y)?;
        let start = if vertical { &from.y } else { &from.x };
        let mut best: Option<(Exact, Tile)> = None;
        for stop in self.stops(&from.side, vertical) {
            let distance = if forwards { &stop - start } else { start - &stop };
            let mut tile = from.clone();
            *(if vertical { &mut tile.y } else { &mut tile.x }) = stop;
            let nearer = best.as_ref().is_none_or(|(least, _)| distance < *least);
            if distance.is_positive() && nearer && self.packing.allows(&tile) {
                best = Some((distance, tile));
            }
        }
        Ok(self.aim(best.as_ref().map_or(&from, |(_, tile)| tile)))
    }

    /// In one of the spots where it rests on the left and below; `index` goes round them, safe ones first.
    pub fn aim_spot(&self, index: usize) -> Result<Aim> {
        let spots = self.spots(&self.packing, &self.in_hand()?);
        let index = index.checked_rem(spots.len()).ok_or_else(|| Error::new("It fitted nowhere."))?;
        Ok(self.aim(&spots[index].0))
    }

    /// The spots for a square in `packing`: the safe ones, then those that lose, each lowest first. Sliding left
    /// or down never makes the container larger, so if no spot is safe then no position is.
    pub(super) fn spots(&self, packing: &Packing, side: &Exact) -> Vec<(Tile, Spot)> {
        let judge = |tile: Tile| {
            let (_, density) = packing.with(&tile);
            let (bounds, position) = (tile.bounds(), format!("{},{}", tile.x, tile.y));
            let spot = Spot { bounds, position, density: density.to_f64(), loses: self.loses_at(&density) };
            (tile, spot)
        };
        let mut spots: Vec<_> = packing.corners(side).into_iter().map(judge).collect();
        spots.sort_by_key(|(_, spot)| spot.loses);
        spots
    }

    fn loses_at(&self, density: &Exact) -> bool {
        matches!(self.opponent, Opponent::Density(_)) && *density <= target()
    }

    /// The coordinates on one axis at which an edge of the square lines up with a wall or another's edge.
    fn stops(&self, side: &Exact, vertical: bool) -> Vec<Exact> {
        let mut stops = vec![Exact::ZERO, &self.packing.container - side];
        for (_, tile) in &self.packing.tiles {
            let near = if vertical { &tile.y } else { &tile.x };
            for edge in [near.clone(), near + &tile.side] {
                stops.push(&edge - side);
                stops.push(edge);
            }
        }
        stops
    }

    /// What `wanted` may mean on one axis, each with a cost. The first is the grid's.
    fn choices(&self, side: &Exact, vertical: bool, wanted: f64, reach: f64) -> Vec<(f64, Exact)> {
        let far_wall = if self.packing.fixed { (&self.packing.container - side).approx() } else { 1e9 };
        let wanted = wanted.max(0.0).min(far_wall);
        // A stream's sides are whole, so nothing is gained between whole positions.
        let mut cells = 1u32;
        while !self.packing.fixed && cells < 1 << 20 && f64::from(cells) * reach < 2.0 {
            cells *= 2;
        }
        let mut choices = vec![(reach, Exact::ratio((wanted * f64::from(cells) + 0.5) as i64, cells.into()))];
        for stop in self.stops(side, vertical) {
            let distance = (stop.approx() - wanted).abs();
            if distance <= reach.max(PUSH * side.approx()) {
                choices.push((distance, stop));
            }
        }
        choices
    }

    fn aim(&self, tile: &Tile) -> Aim {
        let (container, density) = self.packing.with(tile);
        Aim {
            x: Value::full(&tile.x),
            y: Value::full(&tile.y),
            container: container.approx(),
            density: density.approx(),
            fault: self.packing.check(tile).err().map(|why| why.to_string()),
            loses: self.loses_at(&density),
        }
    }
}
