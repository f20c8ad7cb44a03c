//! Watches how long a run's exact numbers can get.

use super::{Exact, Repr};
use dashu_base::{BitTest, Gcd};
use dashu_int::UBig;

/// The least common denominator of some numbers, leaving out those on the fast path.
#[derive(Clone)]
pub(crate) struct CommonDenominator(UBig);

impl Default for CommonDenominator {
    fn default() -> Self {
        Self(UBig::ONE)
    }
}

impl CommonDenominator {
    /// What it becomes with `value` among the numbers, or `None` if it stays as it is.
    #[inline]
    pub fn with(&self, value: &Exact) -> Option<Self> {
        let Repr::Wide(wide) = &value.0 else { return None };
        let plain = self.with_denominator(wide.0.plain.denominator());
        plain.as_ref().unwrap_or(self).with_denominator(wide.0.root.denominator()).or(plain)
    }

    fn with_denominator(&self, denominator: &UBig) -> Option<Self> {
        if denominator.is_one() {
            return None;
        }
        let missing = denominator / (&self.0).gcd(denominator);
        (!missing.is_one()).then(|| Self(&self.0 * &missing))
    }

    pub fn bits(&self) -> usize {
        self.0.bit_len()
    }
}
