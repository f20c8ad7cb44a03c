//! The fast path: a number as a whole count of one tiny unit.
//!
//! The unit is 1 / (2³⁴ · 3² · 5²¹), so integers up to 5·10¹¹, decimals of up to 21 places, thirds, ninths
//! and their repeated halves are all whole. Adding and comparing them is one 128-bit operation, with no
//! common denominator to find.

use super::odd_factor::OddFactor;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

const TWOS: u32 = 34;
const THREES: u32 = 2;
const FIVES: u32 = 21;
const ODD_PART: u64 = 3u64.pow(THREES) * 5u64.pow(FIVES);
pub(super) const PER_UNIT: u128 = (ODD_PART as u128) << TWOS;

/// Trying each of these once, in this order, cancels any divisor of [`ODD_PART`].
const FACTORS: [OddFactor; 7] = {
    const fn fives(count: u32) -> OddFactor {
        OddFactor::new(5u64.pow(count))
    }
    [fives(16), fives(8), fives(4), fives(2), fives(1), OddFactor::new(3), OddFactor::new(3)]
};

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
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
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
        let whole = value as i32;
        if f64::from(whole) == value {
            // In two halves, since a product of 128 bits is a call in wasm.
            let (high, low) = (whole as u64 * (ODD_PART >> 32), whole as u64 * (ODD_PART & 0xffff_ffff));
            return Some(Self(((i128::from(high) << 32) + i128::from(low)) << TWOS));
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
        let (mut numerator, mut odd) = (self.count().unsigned_abs() >> twos, ODD_PART);
        if let Some(quotient) = const { OddFactor::new(ODD_PART) }.divide(numerator) {
            (numerator, odd) = (quotient, 1);
        } else {
            for factor in &FACTORS {
                if odd.is_multiple_of(factor.value)
                    && let Some(quotient) = factor.divide(numerator)
                {
                    (numerator, odd) = (quotient, odd / factor.value);
                }
            }
        }
        let numerator = if self.count() < 0 { -(numerator as i128) } else { numerator as i128 };
        (numerator, u128::from(odd) << (TWOS - twos))
    }

    /// The nearest float, so that 170 and 0.1 come out as they were written. At a tie it is either neighbour.
    #[inline]
    pub fn to_f64(self) -> f64 {
        self.by_size(|size| if size == 0 { 0.0 } else { corrected(estimate(size), size) })
    }

    /// Within a few units in the last place.
    #[inline]
    pub fn approx(self) -> f64 {
        self.by_size(estimate)
    }

    /// Applies a conversion that takes no negative count. Sides and positions are never negative.
    #[inline]
    fn by_size(self, convert: impl Fn(u128) -> f64) -> f64 {
        #[cold]
        #[inline(never)]
        fn negative(count: i128, convert: impl Fn(u128) -> f64) -> f64 {
            -convert(count.unsigned_abs())
        }
        if self.count() < 0 { negative(self.count(), convert) } else { convert(self.count() as u128) }
    }
}

/// Converts by halves, which wasm does in hardware.
#[inline]
fn estimate(count: u128) -> f64 {
    const SPLIT: u32 = 63;
    let (high, low) = ((count >> SPLIT) as i64, count as i64 & i64::MAX);
    (high as f64 * (1u64 << SPLIT) as f64 + low as f64) * (1.0 / PER_UNIT as f64)
}

/// Takes the error out of an estimate above 0.
#[inline]
fn corrected(estimate: f64, count: u128) -> f64 {
    // The estimate is `digits` times its last place, and the true value is count · 2^`shift` / ODD_PART times it.
    let bits = estimate.to_bits();
    let (exponent, digits) = (bits >> 52, bits & ((1 << 52) - 1) | 1 << 52);
    let (last_place, shift) = (f64::from_bits((exponent - 52) << 52), 1075 - exponent as i32 - TWOS as i32);
    // The two differ by a few places at most, so the lowest 64 bits of each are enough to subtract them.
    let (high, low) = ((count >> 64) as u64, count as u64);
    let scaled = match shift {
        ..0 => low >> -shift | high << (64 + shift),
        0..64 => low << shift,
        _ => 0,
    };
    let shortfall = scaled.wrapping_sub(digits.wrapping_mul(ODD_PART)) as i64;
    estimate + shortfall as f64 * (1.0 / ODD_PART as f64) * last_place
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Counts of every length and sign, most of them with factors in common with the unit.
    fn counts() -> impl Iterator<Item = Ticks> {
        let mut random = fastrand::Rng::with_seed(1);
        (0..20_000).filter_map(move |_| {
            let common = 3i128.pow(random.u32(..4)) * 5i128.pow(random.u32(..26)) * (1 << random.u32(..40));
            Ticks::new(common.checked_mul(random.i128(..) >> random.u32(2..128))?)
        })
    }

    #[test]
    fn lowest_terms_and_floats_agree_with_the_library() {
        for ticks in counts() {
            let exact = RBig::from_parts(ticks.count().into(), PER_UNIT.into());
            let (numerator, denominator) = ticks.lowest_terms();
            assert_eq!((&numerator.into(), &denominator.into()), (exact.numerator(), exact.denominator()));
            let float = ticks.to_f64();
            let miss = |float: f64| (RBig::try_from(float).unwrap() - &exact).sqr();
            assert!(miss(float) <= miss(float.next_up()).min(miss(float.next_down())), "{exact}");
        }
    }
}
