//! The packing that a ratio is measured against, with its positions, so that it can be drawn beside the player's.

use crate::exact::Exact;
use crate::geometry::Tile;
use crate::packers;
use crate::runs::Timeline;

/// Given the sides from the largest down, these make the packings that `Timeline::best_offline_side` weighs.
const OFFLINE_PACKERS: [&str; 2] = ["dynamic-greedy", "moon-moser"];

/// The squares of a run, packed by someone who knew them all beforehand.
pub struct Hindsight {
    pub container: Exact,
    /// In the order of their arrival.
    pub tiles: Vec<Tile>,
}

/// The first `step` squares in the smallest container that we find, or in the run's own if that is fixed.
/// `None` if there are no squares, or we find no such packing.
pub fn hindsight(timeline: &Timeline, step: usize) -> Option<Hindsight> {
    if step == 0 {
        return None;
    }
    let container = timeline.fixed_container().cloned().unwrap_or_else(|| timeline.best_offline_side(step).0);
    let mut sorted: Vec<(Exact, usize)> = (0..step).map(|index| (timeline.side(index), index)).collect();
    sorted.sort_by(|a, b| b.0.cmp(&a.0));
    let offline = OFFLINE_PACKERS.into_iter().filter_map(|id| pack_sorted(id, &sorted, &container));
    let online = (0..step).map(|index| timeline.tile(index)).collect::<Option<Vec<Tile>>>();
    let tiles = offline.chain(online).find(|tiles| tiles.iter().all(|tile| tile.reach() <= container))?;
    Some(Hindsight { container, tiles })
}

/// Packs sides that come with their numbers, and puts the tiles back in the order of those. `None` on a refusal.
fn pack_sorted(algorithm: &str, sorted: &[(Exact, usize)], container: &Exact) -> Option<Vec<Tile>> {
    let mut timeline = Timeline::new(packers::find(algorithm).ok()?, container);
    timeline.extend(sorted.iter().map(|(side, _)| side.clone()).collect()).ok()?;
    let mut tiles = vec![None; sorted.len()];
    for (rank, (_, index)) in sorted.iter().enumerate() {
        tiles[*index] = timeline.tile(rank);
    }
    tiles.into_iter().collect()
}
