//! [`Adversary`], the public type with which a program plays the packer against one of the two adversaries.

use super::Game;
use crate::error::{Error, Result, quoted};
use crate::exact::Exact;
use crate::runs::Run;
use std::fmt;

/// Chooses squares for you to place in a growing container, and wins whatever you do.
///
/// The container is the smallest square with a corner at the origin that holds all squares.
///
/// | goal | how the game ends |
/// |---|---|
/// | `"density"` | the density is at most 3/7 + 1/1000, within 11 squares |
/// | `"side"` | the container's side is at least 4/3 of the best possible, within 5 squares |
///
/// ```
/// use squarely::Adversary;
///
/// let mut adversary = Adversary::new("side")?;
/// for (x, y) in [("0", "0"), ("1", "0"), ("0", "1"), ("1", "1")] {
///     adversary.place(x, y)?;
/// }
/// assert_eq!(adversary.next(), Some(2.into()));
/// assert!(adversary.place("1", "1").is_err());
/// adversary.place("2", "0")?;
/// assert_eq!(adversary.next(), None);
/// assert_eq!(adversary.run().container, 4.into()); // 3 would have been enough
/// # Ok::<(), squarely::Error>(())
/// ```
pub struct Adversary(Game);

impl Adversary {
    /// `goal` is `"density"` or `"side"`.
    pub fn new(goal: &str) -> Result<Self> {
        let unknown = || Error::new(format!("There is no goal {}. Choose density or side.", quoted(goal)));
        Game::against(goal).map(Self).ok_or_else(unknown)
    }

    /// The side of the square to place now, or `None` when the game is over.
    pub fn next(&self) -> Option<Exact> {
        self.0.next.clone()
    }

    /// Puts that square's lower left corner at (`x`, `y`), each written like `0.25`, `1/3` or `1+1/2*sqrt2`.
    ///
    /// Fails, and changes nothing, if the square would overlap another, if the game is over, or if a
    /// coordinate is unreadable, negative, above 1e100 or longer than 300 digits.
    pub fn place(&mut self, x: &str, y: &str) -> Result<()> {
        self.0.place(x, y)
    }

    /// Like [`Self::place`], for coordinates that are numbers already.
    ///
    /// ```
    /// let mut adversary = squarely::Adversary::new("density")?;
    /// let (mut x, y) = (0.into(), 0.into());
    /// while let Some(side) = adversary.next() {
    ///     adversary.place_exact(&x, &y)?;
    ///     x += &side;
    /// }
    /// assert_eq!(adversary.run().container, x);
    /// # Ok::<(), squarely::Error>(())
    /// ```
    pub fn place_exact(&mut self, x: &Exact, y: &Exact) -> Result<()> {
        self.place(&x.to_string(), &y.to_string())
    }

    /// The squares placed so far. Its algorithm is `adversary-density` or `adversary-side`.
    pub fn run(&self) -> Run {
        self.0.run()
    }
}

impl fmt::Debug for Adversary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Adversary").field("next", &self.0.next).field("run", &self.run()).finish()
    }
}
