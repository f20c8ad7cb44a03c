//! The general case: a + b√2 with big rationals a and b.

use dashu_base::{BitTest, Sign};
use dashu_ratio::RBig;
use std::cmp::Ordering;
use std::f64::consts::SQRT_2;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Wide {
    pub plain: RBig,
    pub root: RBig,
}

impl Wide {
    pub fn rational(plain: RBig) -> Self {
        Self { plain, root: RBig::ZERO }
    }

    pub fn add(&self, other: &Self) -> Self {
        Self { plain: sum(&self.plain, &other.plain), root: sum(&self.root, &other.root) }
    }

    pub fn neg(&self) -> Self {
        Self { plain: -&self.plain, root: -&self.root }
    }

    pub fn mul(&self, other: &Self) -> Self {
        if self.root.is_zero() && other.root.is_zero() {
            return Self::rational(&self.plain * &other.plain);
        }
        let roots = &self.root * &other.root;
        Self {
            plain: sum(&(&self.plain * &other.plain), &sum(&roots, &roots)),
            root: sum(&(&self.plain * &other.root), &(&self.root * &other.plain)),
        }
    }

    /// 1 / (a + b√2) = (a − b√2) / (a² − 2b²). The number must not be zero.
    pub fn reciprocal(&self) -> Self {
        if self.root.is_zero() {
            return Self::rational(&RBig::ONE / &self.plain);
        }
        let norm = self.norm();
        Self { plain: &self.plain / &norm, root: -(&self.root / &norm) }
    }

    /// a² − 2b², which is zero only for zero.
    fn norm(&self) -> RBig {
        let roots = &self.root * &self.root;
        sum(&(&self.plain * &self.plain), &-sum(&roots, &roots))
    }

    pub fn sign(&self) -> Ordering {
        match (sign(&self.plain), sign(&self.root)) {
            (only, Ordering::Equal) | (Ordering::Equal, only) => only,
            (plain, root) if plain == root || sign(&self.norm()).is_gt() => plain,
            (_, root) => root,
        }
    }

    /// Relative error below 10⁻¹², even where the two parts nearly cancel.
    pub fn approx(&self) -> f64 {
        let plain = self.plain.to_f64_fast();
        if self.root.is_zero() {
            return plain;
        }
        let root = self.root.to_f64_fast();
        let value = plain + root * SQRT_2;
        if value.abs() >= plain.abs() / 128.0 {
            return value;
        }
        (&self.norm() / &self.root).to_f64_fast() / (plain / root - SQRT_2)
    }

    /// The length of the longest of its four integers.
    pub fn bits(&self) -> usize {
        let bits = |part: &RBig| part.numerator().bit_len().max(part.denominator().bit_len());
        bits(&self.plain).max(bits(&self.root))
    }

    /// At least the memory that it takes behind a pointer. `dashu` may leave a quarter of its words unused.
    pub fn bytes(&self) -> usize {
        let bits = |part: &RBig| part.numerator().bit_len() + part.denominator().bit_len();
        192 + (bits(&self.plain) + bits(&self.root)) / 8 * 5 / 4
    }
}

/// Most numbers have one part only, and skipping the zero saves a pass over a long denominator.
fn sum(a: &RBig, b: &RBig) -> RBig {
    match (a.is_zero(), b.is_zero()) {
        (_, true) => a.clone(),
        (true, _) => b.clone(),
        _ => a + b,
    }
}

fn sign(value: &RBig) -> Ordering {
    match value.sign() {
        _ if value.is_zero() => Ordering::Equal,
        Sign::Positive => Ordering::Greater,
        Sign::Negative => Ordering::Less,
    }
}
