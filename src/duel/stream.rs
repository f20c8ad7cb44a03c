//! The game Beat a rival. A seed decides a list of squares, called a *stream*, and both the player and an algorithm
//! are offered it. Whoever places more area wins.

use super::packing::Packing;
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
        if !can_play(rival) {
            return Err(Error::new(
                [rival.name, " cannot play: the rival must be online, with a fixed container."].concat(),
            ));
        }
        let sides = deal(seed);
        Ok(Self { rival, seed, rival_area: area_placed(rival, &sides)?, sides })
    }

    /// Refuses squares until one fits somewhere. Gives that one, if any, and what there is to say.
    pub fn answer(&self, packing: &mut Packing) -> (Option<Exact>, String) {
        let mut remark = String::new();
        while let Some(side) = self.sides.get(packing.squares.len()) {
            if !packing.corners(side).is_empty() {
                return (Some(side.clone()), remark);
            }
            packing.refuse(side.clone(), "It fitted nowhere.");
            remark += &format!("No room for square {}, of side {side}. ", packing.squares.len());
        }
        let result = match self.outcome(packing) {
            Ordering::Greater => "You win",
            Ordering::Equal => "A draw",
            Ordering::Less => "You lose",
        };
        let (name, theirs) = (self.rival.name, &self.rival_area);
        let rest = if remark.is_empty() { "" } else { " What you had left fitted nowhere." };
        (None, format!("{result}: you placed an area of {}, and {name} placed {theirs}.{rest}", packing.area))
    }

    pub fn outcome(&self, packing: &Packing) -> Ordering {
        packing.area.cmp(&self.rival_area)
    }

    /// The rival that places most of this stream, if the player did not place more.
    pub fn unbeaten(&self, packing: &Packing) -> Option<&'static Spec> {
        let rivals = packers::REGISTRY.iter().copied().filter(|spec| can_play(spec));
        let areas = rivals.filter_map(|spec| Some((spec, area_placed(spec, &self.sides).ok()?)));
        let (strongest, area) = areas.max_by(|(_, one), (_, other)| one.cmp(other))?;
        (area >= packing.area).then_some(strongest)
    }
}

fn can_play(rival: &Spec) -> bool {
    rival.container == Container::Fixed && rival.online
}

fn area_placed(rival: &'static Spec, sides: &[Exact]) -> Result<Exact> {
    let mut timeline = Timeline::new(rival, &CONTAINER.into());
    for side in sides {
        timeline.push(side)?;
    }
    Ok(timeline.area(sides.len()))
}

/// Links hold only a seed, so its numbers must never change. That is why SplitMix64 is written out here, and not taken
/// from a library.
pub(crate) struct SplitMix(u64);

impl SplitMix {
    pub fn new(seed: u32) -> Self {
        Self(seed.into())
    }

    pub fn draw(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }
}

fn deal(seed: u32) -> Vec<Exact> {
    let (mut random, mut area, mut sides) = (SplitMix::new(seed), 0, Vec::new());
    while area < OFFERED_AREA {
        let side = SIDES[(random.draw() >> 60) as usize];
        area += side * side;
        sides.push(side.into());
    }
    sides
}
