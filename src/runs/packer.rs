//! The public way to pack: [`algorithms`], [`pack`] and [`Packer`].

use super::{Run, Square, Timeline};
use crate::error::Result;
use crate::exact::Exact;
use crate::memory;
use crate::packers::{self, Container, Spec};
use crate::sides::{Sequence, bad_side, check_side, read_container, read_side, side_from_f64};
use serde::{Deserialize, Serialize};
use std::borrow::Borrow;
use std::fmt;

/// One of the algorithms that [`pack`] and [`Packer`] know.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Algorithm {
    pub id: &'static str,
    pub name: &'static str,
    pub container: Container,
    /// An offline algorithm sees all sides first, so it works with `pack` but not with `Packer`.
    pub online: bool,
    /// Fixed container: no refusal up to this share of its area. Growing: the density never falls below it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub guarantee: Option<Exact>,
}

impl Algorithm {
    pub(crate) fn of(spec: &Spec) -> Self {
        let &Spec { id, name, container, online, .. } = spec;
        Self { id, name, container, online, guarantee: spec.guarantee() }
    }
}

/// Settings of a run. Start from `Options::default()`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Options {
    /// The side of a fixed container, 1 by default. A growing algorithm does not use it.
    pub container: Option<String>,
}

impl Options {
    /// A fixed container of this side, written like any side.
    pub fn container(side: impl Into<String>) -> Self {
        Self { container: Some(side.into()) }
    }

    /// Like [`Self::container`], for a side that is a number already.
    pub fn container_exact(side: &Exact) -> Self {
        Self::container(side.to_string())
    }
}

impl Timeline {
    pub fn open(algorithm: &str, options: &Options) -> Result<Self> {
        memory::ensure(memory::LITTLE)?;
        Ok(Self::new(packers::find(algorithm)?, &read_container(options.container.as_deref())?))
    }

    /// The work of [`pack`].
    pub(crate) fn packed(algorithm: &str, sides: &str, options: &Options) -> Result<Self> {
        let mut timeline = Self::open(algorithm, options)?;
        timeline.queue(sides.parse()?)?;
        timeline.advance(usize::MAX)?;
        Ok(timeline)
    }
}

/// Every algorithm.
pub fn algorithms() -> Vec<Algorithm> {
    packers::REGISTRY.into_iter().map(Algorithm::of).collect()
}

/// Packs a whole sequence, and goes on after a refusal.
///
/// Sides are parted by commas, semicolons or white space, and written as `0.25`, `1/4`, `2.5e-3` or
/// `1/8+eps`, where `eps` is 1/1,000,000. `1/8 x 22` repeats one.
///
/// ```
/// use squarely::{Options, Square, pack};
///
/// let run = pack("recursive-shelf", "1/8+eps x 22", &Options::default())?;
/// assert!(matches!(run.squares[20], Square::Placed { region: Some("M4"), .. }));
/// assert!(matches!(run.squares[21], Square::Refused { .. }));
/// # Ok::<(), squarely::Error>(())
/// ```
pub fn pack(algorithm: &str, sides: &str, options: &Options) -> Result<Run> {
    Ok(Timeline::packed(algorithm, sides, options)?.run())
}

/// Like [`pack`], for sides that are numbers already. They may be owned or borrowed.
///
/// ```
/// use squarely::{Exact, Options, pack_exact};
///
/// let sides = [3, 2, 2].map(Exact::from);
/// let run = pack_exact("moon-moser", &sides, &Options::container_exact(&5.into()))?;
/// assert_eq!(run.area, 17.into());
/// # Ok::<(), squarely::Error>(())
/// ```
pub fn pack_exact(
    algorithm: &str,
    sides: impl IntoIterator<Item: Borrow<Exact>>,
    options: &Options,
) -> Result<Run> {
    let mut timeline = Timeline::open(algorithm, options)?;
    timeline.extend(checked(sides, &timeline)?)?;
    Ok(timeline.run())
}

/// Collects sides that are valid and that `timeline` has room for, so an endless iterator ends in an error.
fn checked(sides: impl IntoIterator<Item: Borrow<Exact>>, timeline: &Timeline) -> Result<Sequence> {
    let mut sequence = Sequence::default();
    for side in sides {
        timeline.check_room(sequence.len() + 1)?;
        check_side(sequence.len(), side.borrow())?;
        sequence.check_memory()?;
        sequence.push(side.borrow().clone(), 1);
    }
    Ok(sequence)
}

/// An online algorithm that takes squares one at a time. A call that fails changes nothing.
///
/// ```
/// use squarely::{Options, Packer};
///
/// let mut packer = Packer::new("hybrid-shelf", &Options::container("1024"))?;
/// packer.push("1000/3")?;
/// assert_eq!(packer.push_all(&[64.0, 0.1, 2048.0])?, 2);
/// assert!(packer.push("-1").is_err());
/// assert_eq!(packer.run().squares.len(), 4);
/// # Ok::<(), squarely::Error>(())
/// ```
pub struct Packer(pub(crate) Timeline);

impl Packer {
    /// Fails for an unknown or offline algorithm, or an unreadable container.
    pub fn new(algorithm: &str, options: &Options) -> Result<Self> {
        let timeline = Timeline::open(algorithm, options)?;
        timeline.check_online()?;
        Ok(Self(timeline))
    }

    /// Offers one square, written as in [`pack`].
    pub fn push(&mut self, side: &str) -> Result<Square> {
        self.offer(&read_side(side).map_err(|why| bad_side(self.0.len(), side, why))?)
    }

    /// Offers one square. A float means its shortest decimal, so 0.1 is one tenth.
    pub fn push_f64(&mut self, side: f64) -> Result<Square> {
        self.offer(&side_from_f64(self.0.len(), side)?)
    }

    /// Offers one square whose side is a number already.
    pub fn push_exact(&mut self, side: &Exact) -> Result<Square> {
        check_side(self.0.len(), side)?;
        self.offer(side)
    }

    fn offer(&mut self, side: &Exact) -> Result<Square> {
        self.0.push(side)?;
        Ok(self.0.square(self.0.len() - 1))
    }

    /// Offers many squares, and says how many were placed. A message counts positions within `sides`.
    pub fn push_all(&mut self, sides: &[f64]) -> Result<usize> {
        self.push_pieces(sides.len(), [sides].into_iter())
    }

    /// Like [`Self::push_all`], for exact sides from any iterator. They may be owned or borrowed.
    ///
    /// ```
    /// use squarely::{Exact, Options, Packer, Square};
    ///
    /// let mut packer = Packer::new("next-fit-shelf", &Options::container("6"))?;
    /// assert_eq!(packer.push_all_exact((1..=4).map(Exact::from))?, 3);
    /// let refused = packer.squares().position(|square| matches!(square, Square::Refused { .. }));
    /// assert_eq!(refused, Some(3));
    /// # Ok::<(), squarely::Error>(())
    /// ```
    pub fn push_all_exact(&mut self, sides: impl IntoIterator<Item: Borrow<Exact>>) -> Result<usize> {
        let before = self.0.len();
        self.0.extend(checked(sides, &self.0)?)?;
        Ok((before..self.0.len()).filter(|&index| self.0.record.label(index).is_placed()).count())
    }

    /// Like [`Self::push_all`], for `count` sides that need not all be in memory.
    pub(crate) fn push_pieces(
        &mut self,
        count: usize,
        pieces: impl Iterator<Item: AsRef<[f64]>>,
    ) -> Result<usize> {
        self.0.check_room(count)?;
        let (before, mut placed) = (self.0.len(), 0);
        for piece in pieces {
            let first = self.0.len() - before;
            placed += self.push_piece(first, piece.as_ref()).inspect_err(|_| self.0.truncate(before))?;
        }
        Ok(placed)
    }

    /// `first` is the position of the first side, for a message.
    fn push_piece(&mut self, first: usize, sides: &[f64]) -> Result<usize> {
        let mut placed = 0;
        for (index, &side) in (first..).zip(sides) {
            placed += usize::from(self.0.push(&side_from_f64(index, side)?)?);
        }
        Ok(placed)
    }

    /// The lower left corner, x and y, of each square offered so far, or two NaNs for a refused one.
    ///
    /// These are floats, and far quicker to get than [`Self::run`]. Whole numbers below 5·10¹¹ come out exactly, and
    /// any other coordinate is right to twelve digits.
    ///
    /// ```
    /// let mut packer = squarely::Packer::new("next-fit-shelf", &Default::default())?;
    /// packer.push_all(&[0.1, 0.2, 0.3])?;
    /// assert_eq!(packer.positions(), [[0.0, 0.0], [0.1, 0.0], [0.3, 0.0]]);
    /// # Ok::<(), squarely::Error>(())
    /// ```
    pub fn positions(&self) -> Vec<[f64; 2]> {
        let mut positions = Vec::with_capacity(self.0.len());
        self.0.positions().for_each(|piece| positions.extend(piece));
        positions
    }

    /// What became of each square offered so far. Unlike [`Self::run`], it builds the squares one at a time.
    pub fn squares(&self) -> impl ExactSizeIterator<Item = Square> + DoubleEndedIterator {
        (0..self.0.len()).map(|index| self.0.square(index))
    }

    /// Everything offered so far.
    pub fn run(&self) -> Run {
        self.0.run()
    }
}

impl fmt::Debug for Packer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Packer")
            .field("algorithm", &self.0.spec().id)
            .field("container", &self.0.container(self.0.len()))
            .field("offered", &self.0.len())
            .finish_non_exhaustive()
    }
}
