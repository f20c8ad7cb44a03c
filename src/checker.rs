//! An independent check of a packing: every square inside the container, and no two overlapping.
//!
//! It shares nothing with the packers but the number type. A vertical line sweeps from left to right.
//! The squares it crosses are disjoint as long as no fault was found, so they can be kept in order of
//! height, and a newcomer need only be compared with one neighbour. That makes it O(n log n).

use crate::error::{ErrorKind, Result};
use crate::exact::Exact;
use crate::geometry::Tile;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

/// Checks numbered squares against the container [0, `container`]². Messages count from 1.
pub fn check_tiles(container: &Exact, tiles: impl IntoIterator<Item = (usize, Tile)>) -> Result<()> {
    let mut tiles: Vec<(usize, Tile)> = tiles.into_iter().collect();
    tiles.sort_by(|(_, a), (_, b)| a.x.cmp(&b.x));
    let mut crossed: BTreeMap<&Exact, (Exact, usize)> = BTreeMap::new();
    let mut right_edges: BinaryHeap<Reverse<(Exact, &Exact)>> = BinaryHeap::new();

    for (index, Tile { x, y, side }) in &tiles {
        let (right, top) = (x + side, y + side);
        if !side.is_positive() {
            return Err(ErrorKind::IllegalPlacement
                .error(format!("Square {} has a side that is not above 0.", index + 1)));
        }
        if *x < Exact::ZERO || *y < Exact::ZERO || right > *container || top > *container {
            return Err(
                ErrorKind::IllegalPlacement.error(format!("Square {} leaves the container.", index + 1))
            );
        }
        while let Some(Reverse((edge, bottom))) = right_edges.peek()
            && edge <= x
        {
            crossed.remove(bottom);
            right_edges.pop();
        }
        if let Some((_, (other_top, other))) = crossed.range::<&Exact, _>(..&top).next_back()
            && other_top > y
        {
            let (first, second) = (index.min(other) + 1, index.max(other) + 1);
            return Err(ErrorKind::IllegalPlacement.error(format!("Squares {first} and {second} overlap.")));
        }
        crossed.insert(y, (top, *index));
        right_edges.push(Reverse((right, y)));
    }
    Ok(())
}
