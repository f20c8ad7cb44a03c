//! Exact division by an odd constant, done by multiplying. Wasm has no instruction to divide 128 bits.
//!
//! An odd number has an inverse modulo 2¹²⁸. Multiplying by it takes each of the number's multiples to its
//! quotient, and so must take everything else to something larger than any quotient.

pub(super) struct OddFactor {
    pub value: u64,
    inverse: u128,
    largest_quotient: u128,
}

impl OddFactor {
    pub const fn new(value: u64) -> Self {
        // Newton's method: each round doubles the number of correct bits.
        let (odd, mut inverse) = (value as u128, 1u128);
        while inverse.wrapping_mul(odd) != 1 {
            inverse = inverse.wrapping_mul(2u128.wrapping_sub(inverse.wrapping_mul(odd)));
        }
        Self { value, inverse, largest_quotient: u128::MAX / odd }
    }

    /// `None` if there would be a remainder.
    #[inline]
    pub fn divide(&self, number: u128) -> Option<u128> {
        Some(number.wrapping_mul(self.inverse)).filter(|&quotient| quotient <= self.largest_quotient)
    }
}
