//! The fast path: a number as a whole count of one tiny unit.
//!
//! The unit is 1 / (2³⁴ · 3² · 5²¹), so integers up to 5·10¹¹, decimals of up to 21 places, thirds, ninths
//! and their repeated halves are all whole. Adding and comparing them is one 128-bit operation, with no
//! common denominator to find.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

const TWOS: u32 = 34;
const THREES: u32 = 2;
const FIVES: u32 = 21;
pub(super) const PER_UNIT: u128 = (1 << TWOS) * 3u128.pow(THREES) * 5u128.pow(FIVES);

/// Counts stay below this, so a sum of two cannot overflow and [`super::Stored`] has two bits to spare.
const BOUND: i128 = 1 << 125;

/// `DECIMALS[k]` is 10^k as a float, and the ticks in 10^-k.
const DECIMALS: [(f64, u128); FIVES as usize + 1] = {
    let mut table = [(1.0, PER_UNIT); FIVES as usize + 1];
    let mut k = 1;
    while k < table.len() {
        table[k] = (table[k - 1].0 * 10.0, table[k - 1].1 / 10);
        k += 1;
    }
    table
};

/// Packed, because an `i128`'s own alignment would make every `Exact` a third larger.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(Rust, packed(8))]
pub(super) struct Ticks(i128);

impl Ticks {
    pub const ZERO: Self = Self(0);

    #[inline]
    pub fn new(count: i128) -> Option<Self> {
        (-BOUND < count && count < BOUND).then_some(Self(count))
    }

    /// For a count that came out of [`Self::count`].
    #[inline]
    pub fn restore(count: i128) -> Self {
        Self(count)
    }

    #[inline]
    pub fn count(self) -> i128 {
        self.0
    }

    /// `digits` / 10^`places`.
    pub fn from_decimal(digits: u64, places: usize) -> Option<Self> {
        let count = DECIMALS.get(places)?.1.checked_mul(digits.into())?;
        Self::new(count.try_into().ok()?)
    }

    /// The shortest decimal of a positive float, if a quick test finds it.
    ///
    /// Two decimals of at most 15 digits never round to the same float, so any one that rounds to
    /// `value` is the shortest.
    #[inline]
    pub fn from_short_float(value: f64) -> Option<Self> {
        if !(value > 0.0 && value < 5e11) {
            return None;
        }
        let binary_digits = (value.to_bits() >> 52) as i32 - 1022;
        // 1234/4096 is just above log₁₀ 2.
        let places = (14 - ((binary_digits * 1234) >> 12)).min(FIVES as i32);
        let (scale, ticks) = DECIMALS[places as usize];
        let digits = (value * scale + 0.5) as i64;
        (digits < 10i64.pow(15) && digits as f64 / scale == value)
            .then(|| Self((u128::from(digits as u64) * ticks) as i128))
    }

    pub fn from_rational(value: &RBig) -> Option<Self> {
        let denominator = u128::try_from(value.denominator()).ok()?;
        if !PER_UNIT.is_multiple_of(denominator) {
            return None;
        }
        Self::new(i128::try_from(value.numerator()).ok()?.checked_mul((PER_UNIT / denominator) as i128)?)
    }

    pub fn to_rational(self) -> RBig {
        let (numerator, denominator) = self.lowest_terms();
        RBig::from_parts(IBig::from(numerator), UBig::from(denominator))
    }

    pub fn lowest_terms(self) -> (i128, u128) {
        let twos = self.count().trailing_zeros().min(TWOS);
        let mut fraction = (self.count().unsigned_abs() >> twos, PER_UNIT >> twos);
        for factor in const { [16, 8, 4, 2, 1] }.map(|power| 5u128.pow(power)).into_iter().chain([3, 3]) {
            if fraction.1.is_multiple_of(factor) && fraction.0.is_multiple_of(factor) {
                fraction = (fraction.0 / factor, fraction.1 / factor);
            }
        }
        (fraction.0 as i128 * self.count().signum(), fraction.1)
    }

    /// Within a few units in the last place. Converts by halves, which wasm does in hardware.
    #[inline]
    pub fn approx(self) -> f64 {
        const SPLIT: u32 = 63;
        let size = self.count().unsigned_abs();
        let (high, low) = ((size >> SPLIT) as i64, size as i64 & i64::MAX);
        let value = (high as f64 * (1u64 << SPLIT) as f64 + low as f64) * (1.0 / PER_UNIT as f64);
        if self.count() < 0 { -value } else { value }
    }
}
