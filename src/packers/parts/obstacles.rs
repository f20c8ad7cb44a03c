//! Collisions between the few big squares and the many small ones.
//!
//! Small squares keep to reserved shelves and cannot meet each other, so each need only be checked against
//! the big ones. A big square is checked against all that are placed.

use crate::exact::Exact;
use crate::geometry::Tile;
use crate::packers::{Placement, Refusal, Turn};

#[derive(Clone, Default)]
pub struct Obstacles(Vec<(Tile, usize)>);

impl Obstacles {
    #[inline]
    pub fn check_small(&self, (x, y): (&Exact, &Exact), side: &Exact) -> Result<(), Refusal> {
        if self.0.is_empty() {
            return Ok(());
        }
        self.check(Tile { x: x.clone(), y: y.clone(), side: side.clone() })
    }

    fn check(&self, tile: Tile) -> Result<(), Refusal> {
        const REASON: &str = "Its rule allows one place only, and a bigger square lies across it.";
        match self.0.iter().find(|(big, _)| big.overlaps(&tile)) {
            Some(&(_, blocker)) => Err(Refusal::blocked(REASON, tile, blocker)),
            None => Ok(()),
        }
    }

    /// Places a big square, or refuses it for `reason` if any square is in the way.
    pub fn add(
        &mut self,
        tile: Tile,
        (region, class): (&'static str, i32),
        reason: &'static str,
        turn: &mut Turn,
    ) -> Result<Placement, Refusal> {
        if let Some(blocker) = turn.placed.blocker(&tile) {
            return Err(Refusal::blocked(reason, tile, blocker));
        }
        self.0.push((tile.clone(), turn.index));
        Ok(Placement::new(tile.x, tile.y, region, class))
    }
}
