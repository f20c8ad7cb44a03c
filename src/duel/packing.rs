//! The squares that a player has placed, and where the next may go.

use crate::error::{Error, ErrorKind, Result, quoted};
use crate::exact::{Exact, Scanner, Unreadable};
use crate::geometry::Tile;
use crate::limits;
use crate::runs::Square;

pub(super) struct Packing {
    /// Every square dealt with, placed or not.
    pub squares: Vec<Square>,
    /// The placed ones, with their index in `squares`.
    pub tiles: Vec<(usize, Tile)>,
    pub area: Exact,
    pub container: Exact,
    pub fixed: bool,
}

impl Packing {
    /// A fixed container of this side, or with `None` a growing one.
    pub fn new(container: Option<Exact>) -> Self {
        let (fixed, container) = (container.is_some(), container.unwrap_or(Exact::ZERO));
        Self { squares: Vec::new(), tiles: Vec::new(), area: Exact::ZERO, container, fixed }
    }

    pub fn density(&self) -> Exact {
        density(&self.area, &self.container)
    }

    /// The growing packing as it was before its last square, and that square.
    pub fn before_last(&self) -> Option<(Self, &Tile)> {
        let ((_, last), earlier) = self.tiles.split_last()?;
        let mut before = Self::new(None);
        for (_, tile) in earlier {
            before.place(tile.clone()).ok()?;
        }
        Some((before, last))
    }

    /// The container's side and the density that placing `tile` would give.
    pub fn with(&self, tile: &Tile) -> (Exact, Exact) {
        let container = tile.reach().max(self.container.clone());
        let density = density(&(&self.area + tile.side.squared()), &container);
        (container, density)
    }

    fn blocker(&self, tile: &Tile) -> Option<usize> {
        self.tiles.iter().find(|(_, other)| other.overlaps(tile)).map(|(index, _)| *index)
    }

    fn holds(&self, tile: &Tile) -> bool {
        tile.x >= Exact::ZERO && tile.y >= Exact::ZERO && (!self.fixed || tile.reach() <= self.container)
    }

    pub fn allows(&self, tile: &Tile) -> bool {
        self.holds(tile) && self.blocker(tile).is_none()
    }

    /// Like [`Self::allows`], with the reason.
    pub fn check(&self, tile: &Tile) -> Result<()> {
        match self.blocker(tile) {
            Some(index) => {
                Err(ErrorKind::IllegalPlacement
                    .error(format!("There it would overlap square {}.", index + 1)))
            }
            None if self.holds(tile) => Ok(()),
            None => Err(ErrorKind::IllegalPlacement.error("There it would stick out of the container.")),
        }
    }

    pub fn place(&mut self, tile: Tile) -> Result<()> {
        self.check(&tile)?;
        self.area += &tile.side.squared();
        self.container = tile.reach().max(self.container.clone());
        self.tiles.push((self.squares.len(), tile.clone()));
        self.squares.push(Square::Placed { side: tile.side, x: tile.x, y: tile.y, region: None });
        Ok(())
    }

    pub fn refuse(&mut self, side: Exact, why: &str) {
        self.squares.push(Square::Refused { side, refused: why.into() });
    }

    /// The free positions that rest against something on the left and below, lowest first. Any free position
    /// can slide to one of them, so a square with none fits nowhere.
    pub fn corners(&self, side: &Exact) -> Vec<Tile> {
        let mut corners: Vec<Tile> = Vec::new();
        let supports = || self.tiles.iter().map(|(_, tile)| Some(tile)).chain([None]);
        for left in supports() {
            for below in supports() {
                let (x, y) = (left.map_or(Exact::ZERO, Tile::right), below.map_or(Exact::ZERO, Tile::top));
                let tile = Tile { x, y, side: side.clone() };
                let rests = left.is_none_or(|left| left.y < tile.top() && tile.y < left.top())
                    && below.is_none_or(|below| below.x < tile.right() && tile.x < below.right());
                if rests && self.allows(&tile) && !corners.contains(&tile) {
                    let earlier =
                        corners.iter().filter(|other| (&other.y, &other.x) < (&tile.y, &tile.x)).count();
                    corners.insert(earlier, tile);
                }
            }
        }
        corners
    }
}

/// `area` as a share of a square of this side, and 0 if there is no square.
pub(super) fn density(area: &Exact, side: &Exact) -> Exact {
    area.over(&side.squared()).unwrap_or(Exact::ZERO)
}

/// Reads the coordinate called `name`. Its limits are those of a side, since later sides are made from it.
pub(super) fn read_coordinate(name: &str, text: &str) -> Result<Exact> {
    const TOO_LONG: &str = "is too long; the limit is 300 digits";
    let why = match Scanner::whole(text, limits::SIDE_CHARACTERS) {
        Err(Unreadable::TooLong) => TOO_LONG,
        Err(Unreadable::Exponent) => "has an exponent past the limit",
        Err(why) => why.reason(),
        Ok(value) if value < Exact::ZERO => "is negative; the container's walls are at 0",
        Ok(value) if value > Exact::decimal(1, limits::EXPONENT) => "is too large; the limit is 1e100",
        Ok(value) if value.long_bits() > limits::DIGITS * 10 / 3 => TOO_LONG,
        Ok(value) => return Ok(value),
    };
    Err(Error::new(format!("The position {name}, {}, {why}.", quoted(text))))
}
