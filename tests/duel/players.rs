//! Players for the packer's seat. They judge overlap and density by themselves, not by asking the adversary.

use crate::exact;
use fastrand::Rng;
use squarely::geometry::Tile;
use squarely::{Adversary, Exact, Run, Square};

pub fn tiles(run: &Run) -> Vec<Tile> {
    let tile = |square: &Square| match square.clone() {
        Square::Placed { side, x, y, .. } => Some(Tile { x, y, side }),
        Square::Refused { .. } => None,
    };
    run.squares.iter().filter_map(tile).collect()
}

/// Whether the density is at most 3/7 + 1/1000.
pub fn is_lost(tiles: &[Tile]) -> bool {
    let area = tiles.iter().fold(exact("0"), |area, tile| area + &tile.side * &tile.side);
    let container = tiles.iter().map(Tile::reach).max().unwrap();
    area <= &container * &container * exact("3/7+1/1000")
}

pub fn loses_at(placed: &[Tile], tile: &Tile) -> bool {
    is_lost(&[placed, std::slice::from_ref(tile)].concat())
}

pub fn is_free(placed: &[Tile], tile: &Tile) -> bool {
    tile.x >= exact("0") && tile.y >= exact("0") && !placed.iter().any(|other| other.overlaps(tile))
}

/// Every free position whose left and bottom edges line up with a wall or with the far edge of a square.
pub fn tidy_places(placed: &[Tile], side: &Exact) -> Vec<Tile> {
    let edges = |edge: fn(&Tile) -> Exact| {
        let mut edges: Vec<_> = placed.iter().map(edge).chain([exact("0")]).collect();
        edges.sort();
        edges.dedup();
        edges
    };
    let (xs, ys) = (edges(Tile::right), edges(Tile::top));
    let all =
        xs.iter().flat_map(|x| ys.iter().map(|y| Tile { x: x.clone(), y: y.clone(), side: side.clone() }));
    all.filter(|tile| is_free(placed, tile)).collect()
}

#[derive(Clone, Copy, Debug)]
pub enum Style {
    Tidy,
    /// Gaps of up to a side, in sixteenths, so that exact fits between squares come up.
    Sloppy,
    /// Gaps of very different sizes, with awkward denominators and √2.
    OffGrid,
    FarAway,
}

impl Style {
    fn gap(self, side: &Exact, rng: &mut Rng) -> Exact {
        side * exact(&match self {
            Self::Sloppy if rng.bool() => format!("{}/16", rng.u32(0..=16)),
            Self::OffGrid if rng.bool() => {
                let root = if rng.u8(..4) == 0 { "*sqrt2" } else { "" };
                format!("{}e-{}/997{root}", rng.u32(0..700), rng.u32(0..4))
            }
            Self::FarAway if rng.u8(..6) == 0 => format!("1e{}", rng.u32(0..90)),
            _ => "0".into(),
        })
    }

    /// A free position. A `stubborn` player takes one that loses the density game only if it finds no other.
    pub fn choose(self, placed: &[Tile], side: &Exact, stubborn: bool, rng: &mut Rng) -> Tile {
        let mut places = tidy_places(placed, side);
        if stubborn && places.iter().any(|tile| !loses_at(placed, tile)) {
            places.retain(|tile| !loses_at(placed, tile));
        }
        let mut any = || places[rng.usize(..places.len())].clone();
        let (fallback, tries) = (any(), [(); 8].map(|()| any()));
        tries
            .into_iter()
            .map(|Tile { x, y, side }| Tile {
                x: x + self.gap(&side, rng),
                y: y + self.gap(&side, rng),
                side,
            })
            .find(|tile| is_free(placed, tile) && !(stubborn && loses_at(placed, tile)))
            .unwrap_or(fallback)
    }
}

/// Plays a game to its end, which must come within 11 squares and pass the checker.
pub fn play(goal: &str, mut choose: impl FnMut(&[Tile], &Exact) -> Tile) -> Run {
    let mut adversary = Adversary::new(goal).unwrap();
    let mut placed = Vec::new();
    while let Some(side) = adversary.next() {
        assert!(placed.len() < 11, "the game goes on after {placed:?}");
        let tile = choose(&placed, &side);
        adversary.place(&tile.x.to_string(), &tile.y.to_string()).unwrap();
        placed.push(tile);
    }
    let run = adversary.run();
    run.check().unwrap();
    assert_eq!(tiles(&run), placed);
    assert_eq!(Some(&run.container), placed.iter().map(Tile::reach).max().as_ref());
    run
}
