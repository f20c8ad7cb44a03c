//! One game of Be the packer: Stay dense, Stay small or Beat a rival. Its whole state follows from the player's
//! moves, so only those are ever stored.

use super::density::DensityAdversary;
use super::packing::{Packing, read_coordinate};
use super::side;
use super::stream::{self, Stream};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::exact::Exact;
use crate::geometry::Tile;
use crate::runs::Run;
use std::cmp::Ordering;

pub(super) enum Opponent {
    Density(DensityAdversary),
    Side,
    Stream(Stream),
}

pub struct Game {
    pub(super) opponent: Opponent,
    pub(super) packing: Packing,
    /// The side to place now, until the game is over.
    pub(super) next: Option<Exact>,
    /// The answer to the last move.
    pub(super) remark: String,
}

impl Game {
    pub(super) fn against(goal: &str) -> Option<Self> {
        let opponent = match goal {
            "density" => Opponent::Density(DensityAdversary::new()),
            "side" => Opponent::Side,
            _ => return None,
        };
        Some(Self::growing(opponent))
    }

    pub(super) fn growing(opponent: Opponent) -> Self {
        Self { opponent, packing: Packing::new(None), next: Some(1.into()), remark: String::new() }
    }

    /// The game `density`, `side` or `stream` after `moves`, such as `0,0 1/2,1 skip`. Only a stream has a
    /// rival and a seed.
    pub fn replay(id: &str, rival: &str, seed: u32, moves: &str) -> Result<Self> {
        let mut game = match Self::against(id) {
            Some(game) => game,
            None if id == "stream" => {
                let (stream, mut packing) =
                    (Stream::new(rival, seed)?, Packing::new(Some(stream::CONTAINER.into())));
                let (next, remark) = stream.answer(&mut packing);
                Self { opponent: Opponent::Stream(stream), packing, next, remark }
            }
            None => {
                return Err(Error::new(format!(
                    "There is no game {}. Choose density, side or stream.",
                    quoted(id)
                )));
            }
        };
        for (index, text) in moves.split_ascii_whitespace().enumerate() {
            match text.split_once(',') {
                Some((x, y)) => game.place(x, y),
                None if text == "skip" => game.skip(),
                None => Err(Error::new("Write it as x,y.")),
            }
            .map_err(|why| {
                Error::new(format!("Move {}, {}, cannot be played. {why}", index + 1, quoted(text)))
            })?;
        }
        Ok(game)
    }

    pub(super) fn in_hand(&self) -> Result<Exact> {
        self.next.clone().ok_or_else(|| ErrorKind::IllegalPlacement.error("The game is over."))
    }

    /// The square in hand at this position, whether or not it is free.
    pub(super) fn tile_at(&self, x: &str, y: &str) -> Result<Tile> {
        Ok(Tile { side: self.in_hand()?, x: read_coordinate("x", x)?, y: read_coordinate("y", y)? })
    }

    pub fn place(&mut self, x: &str, y: &str) -> Result<()> {
        self.place_tile(self.tile_at(x, y)?)
    }

    pub(super) fn place_tile(&mut self, tile: Tile) -> Result<()> {
        self.packing.place(tile.clone())?;
        (self.next, self.remark) = match &mut self.opponent {
            Opponent::Density(adversary) => adversary.answer(&self.packing, &tile),
            Opponent::Side => side::answer(&self.packing),
            Opponent::Stream(stream) => stream.answer(&mut self.packing),
        };
        Ok(())
    }

    /// Lets a square of a stream go by, as an algorithm may.
    fn skip(&mut self) -> Result<()> {
        let Opponent::Stream(stream) = &self.opponent else {
            return Err(Error::new("An adversary's squares must all be placed."));
        };
        self.packing.refuse(self.in_hand()?, "It was skipped.");
        (self.next, self.remark) = stream.answer(&mut self.packing);
        Ok(())
    }

    /// How this finished game ranks against another of its kind; `Greater` is better.
    pub fn compare(&self, other: &Self) -> Ordering {
        self.rank().cmp(&other.rank())
    }

    fn rank(&self) -> (usize, Exact) {
        match self.opponent {
            // By density alone the best game would be to lose narrowly with the first square.
            Opponent::Density(_) => (self.packing.tiles.len(), self.packing.density()),
            Opponent::Side => (0, -&side::ratio(&self.packing)),
            Opponent::Stream(_) => (0, self.packing.density()),
        }
    }

    pub fn run(&self) -> Run {
        let algorithm = match &self.opponent {
            Opponent::Density(_) => "adversary-density".into(),
            Opponent::Side => "adversary-side".into(),
            Opponent::Stream(stream) => format!("stream-{}-against-{}", stream.seed, stream.rival.id),
        };
        let Packing { container, area, squares, .. } = &self.packing;
        Run { algorithm, container: container.clone(), area: area.clone(), squares: squares.clone() }
    }
}
