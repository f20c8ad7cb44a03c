//! Arithmetic and comparison. Each operator tries the machine integers and falls back on big rationals.

use super::{Exact, Repr, Ticks, clear_order};
use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

#[inline]
fn add(a: &Exact, b: &Exact) -> Exact {
    if let (Repr::Plain(a), Repr::Plain(b)) = (&a.0, &b.0)
        && let Some(sum) = Ticks::new(a.count() + b.count())
    {
        return Exact(Repr::Plain(sum));
    }
    add_mixed(a, b)
}

#[inline(never)]
fn add_mixed(a: &Exact, b: &Exact) -> Exact {
    if let (Repr::Root(a), Repr::Root(b)) = (&a.0, &b.0)
        && let Some(sum) = Ticks::new(a.count() + b.count())
    {
        return if sum == Ticks::ZERO { Exact::ZERO } else { Exact(Repr::Root(sum)) };
    }
    match (a.is_zero(), b.is_zero()) {
        (true, _) => b.clone(),
        (_, true) => a.clone(),
        _ => Exact::from_wide(a.wide().add(&b.wide())),
    }
}

#[inline(never)]
fn sub(a: &Exact, b: &Exact) -> Exact {
    add(a, &-b)
}

#[inline(never)]
fn mul(a: &Exact, b: &Exact) -> Exact {
    Exact::from_wide(a.wide().mul(&b.wide()))
}

/// Implements an operator for every mix of owned and borrowed operands.
macro_rules! operator {
    ($name:ident, $method:ident) => {
        operator!($name, $method, Exact, Exact);
        operator!($name, $method, Exact, &Exact);
        operator!($name, $method, &Exact, Exact);
        operator!($name, $method, &Exact, &Exact);
    };
    ($name:ident, $method:ident, $left:ty, $right:ty) => {
        impl $name<$right> for $left {
            type Output = Exact;
            #[inline]
            fn $method(self, other: $right) -> Exact {
                $method(&self, &other)
            }
        }
    };
}
operator!(Add, add);
operator!(Sub, sub);
operator!(Mul, mul);

impl AddAssign<&Exact> for Exact {
    fn add_assign(&mut self, other: &Exact) {
        *self = add(self, other);
    }
}

impl Neg for &Exact {
    type Output = Exact;
    fn neg(self) -> Exact {
        match &self.0 {
            Repr::Plain(ticks) => Exact(Repr::Plain(Ticks::restore(-ticks.count()))),
            Repr::Root(ticks) => Exact(Repr::Root(Ticks::restore(-ticks.count()))),
            Repr::Wide(wide) => Exact::from_wide(wide.0.neg()),
        }
    }
}

impl Ord for Exact {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Repr::Plain(a), Repr::Plain(b)) => a.cmp(b),
            _ => compare_mixed(self, other),
        }
    }
}

#[inline(never)]
fn compare_mixed(a: &Exact, b: &Exact) -> Ordering {
    if let (Repr::Root(a), Repr::Root(b)) = (&a.0, &b.0) {
        return a.cmp(b);
    }
    clear_order(a.approx(), b.approx())
        .unwrap_or_else(|| if a == b { Ordering::Equal } else { a.wide().add(&b.wide().neg()).sign() })
}

impl PartialOrd for Exact {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Each value has one form only, so equality needs no arithmetic.
impl PartialEq for Exact {
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Repr::Plain(a), Repr::Plain(b)) | (Repr::Root(a), Repr::Root(b)) => a == b,
            (Repr::Wide(a), Repr::Wide(b)) => a.0 == b.0,
            _ => false,
        }
    }
}

impl Eq for Exact {}

impl Hash for Exact {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::mem::discriminant(&self.0).hash(state);
        match &self.0 {
            Repr::Plain(ticks) | Repr::Root(ticks) => ticks.hash(state),
            Repr::Wide(wide) => wide.0.hash(state),
        }
    }
}
