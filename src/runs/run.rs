//! The result of a run, which is also the saved JSON file.

use crate::checker::check_tiles;
use crate::error::{ErrorKind, Result};
use crate::exact::{Exact, total_area};
use crate::geometry::Tile;
use serde::Serialize;

/// Where every square went. Serde writes and reads it in the `squarely-run` format.
///
/// Reading a run does not check its packing. [`Run::check`] does that.
///
/// ```
/// use squarely::{Run, pack};
///
/// let run = pack("brick", "1/4 x 2, 0.9", &Default::default())?;
/// let saved = serde_json::to_string(&run)?;
/// assert_eq!(serde_json::from_str::<Run>(&saved)?, run);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Run {
    /// The algorithm's id.
    pub algorithm: String,
    /// The container's side; for a growing one, after the last square.
    pub container: Exact,
    /// The total area of the placed squares.
    pub area: Exact,
    /// In input order.
    pub squares: Vec<Square>,
}

/// What became of one square.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(untagged)]
pub enum Square {
    /// `x` and `y` are the lower left corner.
    Placed {
        side: Exact,
        x: Exact,
        y: Exact,
        #[serde(skip_serializing_if = "Option::is_none")]
        region: Option<&'static str>,
    },
    /// `refused` says why, and what was in the way.
    Refused { side: Exact, refused: String },
}

impl Run {
    pub(crate) const FORMAT: &str = "squarely-run";
    pub(crate) const VERSION: u32 = 1;

    /// Checks exactly, with code that the packers do not use, that every placed square is inside the
    /// container, that no two overlap, and that their areas add up to `area`.
    ///
    /// ```
    /// let mut run = squarely::pack("brick", "1/4 x 4", &Default::default())?;
    /// assert!(run.check().is_ok());
    /// run.squares[1] = run.squares[0].clone();
    /// assert_eq!(run.check().unwrap_err().to_string(), "Squares 1 and 2 overlap.");
    /// # Ok::<(), squarely::Error>(())
    /// ```
    pub fn check(&self) -> Result<()> {
        let tiles =
            || self.squares.iter().enumerate().filter_map(|(index, square)| Some((index, square.tile()?)));
        check_tiles(&self.container, tiles())?;
        if total_area(tiles().map(|(_, tile)| tile.side)) != self.area {
            return Err(
                ErrorKind::IllegalPlacement.error("The run's area is not that of its placed squares.")
            );
        }
        Ok(())
    }
}

impl Square {
    /// The side, whether it was placed or not.
    pub fn side(&self) -> &Exact {
        let (Self::Placed { side, .. } | Self::Refused { side, .. }) = self;
        side
    }

    fn tile(&self) -> Option<Tile> {
        let Self::Placed { side, x, y, .. } = self else { return None };
        Some(Tile { x: x.clone(), y: y.clone(), side: side.clone() })
    }
}

impl super::Timeline {
    pub fn square(&self, index: usize) -> Square {
        match self.tile(index) {
            Some(Tile { x, y, side }) => Square::Placed { side, x, y, region: self.region(index) },
            None => {
                Square::Refused { side: self.side(index), refused: self.refusal(index).unwrap_or_default() }
            }
        }
    }

    pub fn run(&self) -> Run {
        Run {
            squares: (0..self.len()).map(|index| self.square(index)).collect(),
            ..self.run_without_squares()
        }
    }

    pub(crate) fn run_without_squares(&self) -> Run {
        Run {
            algorithm: self.spec().id.into(),
            container: self.container(self.len()),
            area: self.area(self.len()),
            squares: Vec::new(),
        }
    }
}
