//! Finds where a game's space was lost, so that the page can point at it. Nothing here affects a score.

use super::{Problem, Score, sequence};
use crate::error::Result;
use crate::exact::Exact;
use crate::geometry::{Bounds, Tile};
use crate::packers::OutlineKind;
use crate::runs::Timeline;
use serde::Serialize;

/// The packing at the moment that sets the score. A part is missing if the packing has nothing of its kind.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Review {
    /// The number of squares by that moment, with the opening. The last of them is the deciding square.
    pub step: usize,
    /// The index of the first square that reaches farthest from the corner.
    pub farthest: Option<usize>,
    /// The index of the player's smallest square, if it has at most a quarter of the deciding square's side.
    pub pebble: Option<usize>,
    /// Of the bricks and blocks that hold one square each, the one with the most empty area.
    pub slot: Option<Reserve>,
    /// Likewise of the shelves.
    pub shelf: Option<Reserve>,
    /// The brick in the corner that the deciding square would have had, but for a smaller first square.
    pub spoilt: Option<Bounds>,
    /// The largest brick that is still free.
    pub free_brick: Option<Bounds>,
    /// The strip that a growing container includes only because it must be square.
    pub margin: Option<Bounds>,
    pub gap: Option<Gap>,
}

/// Space that is set aside for some squares, and the share of it that they fill.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Reserve {
    pub bounds: Bounds,
    pub full: f64,
}

/// The largest empty square in the container just before the deciding square came.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Gap {
    pub bounds: Bounds,
    /// Whether the deciding square would have gone in.
    pub wide_enough: bool,
}

impl Problem {
    /// `None` for a game that has no score.
    pub fn review(&self, moves: &str) -> Result<Option<Review>> {
        let (judgement, timeline) = self.play(&sequence(moves)?)?;
        let step = match self.file.score {
            Score::Density => timeline.lowest_density(timeline.len()).map_or(0, |(step, _)| step),
            _ => timeline.len(),
        };
        Ok(judgement
            .score
            .as_ref()
            .map(|_| Review::at(&timeline, timeline.len() - judgement.moves.len(), step)))
    }
}

impl Review {
    /// The first `opening` squares were given.
    fn at(timeline: &Timeline, opening: usize, step: usize) -> Self {
        // A refusal ends a game, so only the last square can be missing here.
        let tiles: Vec<Tile> = (0..step).map_while(|index| timeline.tile(index)).collect();
        let slots: Vec<Bounds> = (timeline.geometry(0..tiles.len()))
            .map(|[x, y, _, width, height, _]| Bounds { x, y, width, height })
            .filter(|slot| slot.width > 0.0)
            .collect();
        let shelves = timeline.shelves().iter().filter(|shelf| shelf.opened_by < step);
        let free = timeline.frame(step).outlines.into_iter().filter(|it| it.kind == OutlineKind::Free);
        Self {
            step,
            farthest: (0..tiles.len()).rev().max_by_key(|&index| tiles[index].reach()),
            pebble: (opening..tiles.len())
                .min_by_key(|&index| &tiles[index].side)
                .filter(|&index| tiles[index].side.times(4, 1) <= timeline.side(step - 1)),
            slot: most_wasteful(slots.iter().copied(), &tiles),
            shelf: most_wasteful(shelves.map(|shelf| shelf.bounds), &tiles),
            spoilt: spoilt(&slots),
            free_brick: free.map(|outline| outline.bounds).max_by(|a, b| area(a).total_cmp(&area(b))),
            margin: timeline.fixed_container().is_none().then(|| margin(&tiles)).flatten(),
            gap: widest_gap(&tiles[..step - 1], &timeline.container(step - 1))
                .map(|gap| Gap { bounds: gap.bounds(), wide_enough: gap.side >= timeline.side(step - 1) }),
        }
    }
}

fn area(bounds: &Bounds) -> f64 {
    bounds.width * bounds.height
}

fn holds_centre(outer: &Bounds, inner: &Bounds) -> bool {
    (outer.x..outer.x + outer.width).contains(&(inner.x + inner.width / 2.0))
        && (outer.y..outer.y + outer.height).contains(&(inner.y + inner.height / 2.0))
}

fn most_wasteful(spaces: impl Iterator<Item = Bounds>, tiles: &[Tile]) -> Option<Reserve> {
    let reserve = |bounds: Bounds| {
        let inside = tiles.iter().map(Tile::bounds).filter(|tile| holds_centre(&bounds, tile));
        Reserve { bounds, full: inside.map(|tile| area(&tile)).sum::<f64>() / area(&bounds) }
    };
    let waste = |reserve: &Reserve| area(&reserve.bounds) * (1.0 - reserve.full);
    spaces.map(reserve).max_by(|a, b| waste(a).total_cmp(&waste(b)))
}

fn spoilt(slots: &[Bounds]) -> Option<Bounds> {
    let [first, last] = slots else { return None };
    // Bricks of different sizes differ by a factor of 2 or more, which floats cannot mistake.
    (area(last) > 1.5 * area(first)).then_some(Bounds { x: 0.0, y: 0.0, ..*last })
}

fn margin(tiles: &[Tile]) -> Option<Bounds> {
    let (right, top) = (tiles.iter().map(Tile::right).max()?, tiles.iter().map(Tile::top).max()?);
    match right.cmp(&top) {
        std::cmp::Ordering::Greater => Some(Bounds::of(&Exact::ZERO, &top, &right, &(&right - &top))),
        std::cmp::Ordering::Less => Some(Bounds::of(&right, &Exact::ZERO, &(&top - &right), &top)),
        std::cmp::Ordering::Equal => None,
    }
}

/// An empty square can slide left and down until it touches something, so only such corners are tried.
fn widest_gap(tiles: &[Tile], container: &Exact) -> Option<Tile> {
    let edges = |far: fn(&Tile) -> Exact| std::iter::once(Exact::ZERO).chain(tiles.iter().map(far));
    let grown_from = |x: Exact, y: Exact| {
        let ahead = tiles.iter().filter(|tile| tile.right() > x && tile.top() > y);
        let room = ahead.map(|tile| (&tile.x - &x).max(&tile.y - &y));
        Tile { side: room.fold(container - (&x).max(&y), Exact::min), x, y }
    };
    let corners = edges(Tile::right).flat_map(|x| edges(Tile::top).map(move |y| (x.clone(), y)));
    let gaps = corners.map(|(x, y)| grown_from(x, y)).filter(|gap| gap.side.is_positive());
    gaps.max_by(|a, b| a.side.cmp(&b.side))
}
