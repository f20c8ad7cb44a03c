//! A seeded stream of squares, offered to the player and to an algorithm alike. Most area wins.

use super::board::Board;
use crate::error::{Error, Result};
use crate::exact::Exact;
use crate::packers::{self, Container, Spec};
use crate::runs::Timeline;
use std::cmp::Ordering;

/// Whole sides in a container of 24 keep sums easy, and meet the algorithms' halves, thirds and eighths.
pub(super) const CONTAINER: i64 = 24;
const SIDES: [i64; 16] = [2, 2, 3, 3, 3, 4, 4, 4, 5, 5, 6, 6, 7, 8, 9, 10];
/// A tenth more than the container holds, so that nobody places everything.
const OFFERED_AREA: i64 = CONTAINER * CONTAINER * 11 / 10;

pub(super) struct Stream {
    pub rival: &'static Spec,
    pub seed: u32,
    pub sides: Vec<Exact>,
    rival_area: Exact,
}

impl Stream {
    pub fn new(rival: &str, seed: u32) -> Result<Self> {
        let rival = packers::find(rival)?;
        if rival.container != Container::Fixed || !rival.online {
            return Err(Error::new(
                [rival.name, " cannot play: the rival must be online, with a fixed container."].concat(),
            ));
        }
        let sides = deal(seed);
        let mut timeline = Timeline::new(rival, &CONTAINER.into());
        for side in &sides {
            timeline.push(side)?;
        }
        Ok(Self { rival, seed, rival_area: timeline.area(sides.len()), sides })
    }

    /// Refuses squares until one fits somewhere. Gives that one, if any, and what there is to say.
    pub fn answer(&self, board: &mut Board) -> (Option<Exact>, String) {
        let mut remark = String::new();
        while let Some(side) = self.sides.get(board.squares.len()) {
            if !board.corners(side).is_empty() {
                return (Some(side.clone()), remark);
            }
            board.refuse(side.clone(), "It fitted nowhere.");
            remark += &format!("No room for square {}, of side {side}. ", board.squares.len());
        }
        let verdict = match self.outcome(board) {
            Ordering::Greater => "You win",
            Ordering::Equal => "A draw",
            Ordering::Less => "You lose",
        };
        let (name, theirs) = (self.rival.name, &self.rival_area);
        let rest = if remark.is_empty() { "" } else { " The rest fitted nowhere." };
        (None, format!("{verdict}: you placed an area of {}, and {name} placed {theirs}.{rest}", board.area))
    }

    pub fn outcome(&self, board: &Board) -> Ordering {
        board.area.cmp(&self.rival_area)
    }
}

/// Links hold only the seed, so this must never change. That is why it is SplitMix64 written out, and not a
/// library's generator.
fn deal(seed: u32) -> Vec<Exact> {
    let (mut state, mut area, mut sides) = (u64::from(seed), 0, Vec::new());
    while area < OFFERED_AREA {
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (state ^ state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        let side = SIDES[(mixed >> 60) as usize];
        area += side * side;
        sides.push(side.into());
    }
    sides
}
