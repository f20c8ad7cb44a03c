//! Exact numbers of the form a + b√2, with a and b rational.
//!
//! Ordinary values are machine integers ([`ticks`]) and all others are big rationals ([`wide`]). A value
//! that fits the first form is always in it, and nothing outside this folder can tell the two apart.

mod denominator;
mod digits;
mod float;
mod odd_factor;
mod ops;
mod parse;
mod rounding;
mod spreadsheet;
mod stored;
mod sum;
mod text;
mod ticks;
mod wide;

pub(crate) use denominator::CommonDenominator;
pub(crate) use float::nearest_float;
pub(crate) use parse::{Scanner, Unreadable};
pub(crate) use stored::{Store, Stored};
pub(crate) use sum::total_area;
pub(crate) use text::shortest;

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use std::borrow::Cow;
use std::cmp::Ordering;
use std::f64::consts::SQRT_2;
use std::sync::Arc;
use ticks::Ticks;
use wide::Wide;

/// An exact number a + b√2, with a and b rational.
///
/// ```
/// use squarely::Exact;
///
/// let tenth: Exact = "0.1".parse()?;
/// assert_eq!(&tenth + &tenth + &tenth, "3/10".parse()?);
/// assert_eq!("sqrt2/4".parse::<Exact>()?.to_string(), "1/4*sqrt2");
/// # Ok::<(), squarely::Error>(())
/// ```
#[derive(Clone)]
pub struct Exact(Repr);

// With a shorter tag, wasm copies a number in pieces that straddle its fields, and the processor stalls on each.
#[derive(Clone)]
#[repr(u64)]
enum Repr {
    Plain(Ticks),
    /// A multiple of √2, never zero. Each coordinate of a brick is either this or plain.
    Root(Ticks),
    /// With its approximation, which settles most comparisons.
    Wide(Arc<(Wide, f64)>),
}

impl Exact {
    pub(crate) const ZERO: Self = Self(Repr::Plain(Ticks::ZERO));

    /// The denominator must not be zero.
    pub(crate) fn ratio(numerator: i64, denominator: u64) -> Self {
        Self::from_wide(Wide::rational(RBig::from_parts(numerator.into(), denominator.into())))
    }

    /// `digits` · 10^`exponent`.
    pub(crate) fn decimal(digits: u64, exponent: i32) -> Self {
        let quick = usize::try_from(-exponent).ok().and_then(|places| Ticks::from_decimal(digits, places));
        quick.map_or_else(|| Self::scientific(digits.into(), exponent), |ticks| Self(Repr::Plain(ticks)))
    }

    fn scientific(digits: UBig, exponent: i32) -> Self {
        let power = UBig::from(10u8).pow(exponent.unsigned_abs() as usize);
        let (numerator, denominator) =
            if exponent < 0 { (digits, power) } else { (digits * power, UBig::ONE) };
        Self::from_wide(Wide::rational(RBig::from_parts(numerator.into(), denominator)))
    }

    /// √2 to the power `exponent`.
    pub(crate) fn sqrt2_pow(exponent: i32) -> Self {
        let twos = exponent.div_euclid(2);
        let power = RBig::from_parts(IBig::ONE << twos.max(0) as usize, UBig::ONE << (-twos).max(0) as usize);
        let odd = exponent % 2 != 0;
        Self::from_wide(if odd { Wide { plain: RBig::ZERO, root: power } } else { Wide::rational(power) })
    }

    /// A float's shortest decimal, so that `0.1` is one tenth. `None` for NaN and the infinities.
    pub fn from_f64(value: f64) -> Option<Self> {
        Self::from_short_f64(value).or_else(|| format!("{value:e}").parse().ok())
    }

    /// Like [`Self::from_f64`], but only for a positive float of ordinary size and at most 15 digits.
    #[inline]
    pub(crate) fn from_short_f64(value: f64) -> Option<Self> {
        Ticks::from_short_float(value).map(|ticks| Self(Repr::Plain(ticks)))
    }

    /// A float for drawing and display, within 10⁻¹² of the value in relative terms.
    pub fn to_f64(&self) -> f64 {
        match self.0 {
            Repr::Plain(ticks) => ticks.to_f64(),
            _ => self.approx(),
        }
    }

    /// Like [`Self::to_f64`], quicker and less tidy in the last digit.
    #[inline]
    pub(crate) fn approx(&self) -> f64 {
        match &self.0 {
            Repr::Plain(ticks) => ticks.approx(),
            Repr::Root(ticks) => ticks.approx() * SQRT_2,
            Repr::Wide(wide) => wide.1,
        }
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        matches!(self.0, Repr::Plain(Ticks::ZERO))
    }

    #[inline]
    pub(crate) fn is_positive(&self) -> bool {
        *self > Self::ZERO
    }

    /// Whether it is off the fast path.
    #[inline]
    pub(crate) fn is_wide(&self) -> bool {
        matches!(self.0, Repr::Wide(_))
    }

    /// The length of the longest integer in a number that is off the fast path, and 0 for one on it.
    #[inline]
    pub(crate) fn long_bits(&self) -> usize {
        if let Repr::Wide(wide) = &self.0 { wide.0.bits() } else { 0 }
    }

    pub(crate) fn half(&self) -> Self {
        match self.0 {
            Repr::Plain(ticks) if ticks.count() % 2 == 0 => {
                Self(Repr::Plain(Ticks::restore(ticks.count() / 2)))
            }
            _ => self.times(1, 2),
        }
    }

    /// This number times `numerator` / `denominator`.
    pub(crate) fn times(&self, numerator: i64, denominator: u64) -> Self {
        self * Self::ratio(numerator, denominator)
    }

    pub(crate) fn squared(&self) -> Self {
        self * self
    }

    /// `None` when `divisor` is zero.
    pub(crate) fn over(&self, divisor: &Self) -> Option<Self> {
        (!divisor.is_zero()).then(|| Self::from_wide(self.wide().mul(&divisor.wide().reciprocal())))
    }

    fn wide(&self) -> Cow<'_, Wide> {
        match &self.0 {
            Repr::Plain(ticks) => Cow::Owned(Wide::rational(ticks.to_rational())),
            Repr::Root(ticks) => Cow::Owned(Wide { plain: RBig::ZERO, root: ticks.to_rational() }),
            Repr::Wide(wide) => Cow::Borrowed(&wide.0),
        }
    }

    fn from_wide(wide: Wide) -> Self {
        let quick = if wide.root.is_zero() {
            Ticks::from_rational(&wide.plain).map(Repr::Plain)
        } else if wide.plain.is_zero() {
            Ticks::from_rational(&wide.root).map(Repr::Root)
        } else {
            None
        };
        Self(quick.unwrap_or_else(|| {
            let approx = wide.approx();
            Repr::Wide(Arc::new((wide, approx)))
        }))
    }
}

/// A hundred times the relative error of [`Exact::approx`]. Floats that differ by more show the true order.
pub(crate) const CLEAR_MARGIN: f64 = 1e-10;

/// The order of two numbers, where their approximations are far enough apart to settle it. Overflow and underflow
/// give `None`.
#[inline]
pub(crate) fn clear_order(a: f64, b: f64) -> Option<Ordering> {
    let margin = (a.abs() + b.abs()) * CLEAR_MARGIN + 1e-280;
    ((a - b).abs() > margin).then_some(if a < b { Ordering::Less } else { Ordering::Greater })
}

impl From<i64> for Exact {
    fn from(value: i64) -> Self {
        Self::ratio(value, 1)
    }
}
