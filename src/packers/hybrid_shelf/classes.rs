//! Hybrid Shelf's size classes: large, medium, small, and then the subclasses of very small squares.

use crate::exact::Exact;

pub(super) const LARGE: i32 = 0;
pub(super) const MEDIUM: i32 = 1;
pub(super) const SMALL: i32 = 2;

/// Digits kept in 12·h[i].
const DIGITS: u32 = 7;

/// The largest side of a class in a container of side 1.
pub(super) fn bound(class: i32) -> Exact {
    match class {
        ..=LARGE => Exact::sqrt2_pow(-2 * class),
        MEDIUM => Exact::ratio(1, 3),
        SMALL => Exact::ratio(1, 6),
        _ => subclass_bound(class - SMALL),
    }
}

/// h[i], which is h[i − 1] times a ratio. Each product is rounded up, so that the denominators stay short
/// and no ratio falls below the one that the proof needs.
fn subclass_bound(subclass: i32) -> Exact {
    let (mut digits, mut exponent) = (10u64.pow(DIGITS - 1), 1 - DIGITS as i32);
    for percent in [71, 65].into_iter().chain(std::iter::repeat(58)).take(subclass as usize - 1) {
        (digits, exponent) = (digits * percent, exponent - 2);
        while digits >= 10u64.pow(DIGITS) {
            (digits, exponent) = (digits.div_ceil(10), exponent + 1);
        }
    }
    Exact::decimal(digits, exponent).times(1, 12)
}

pub(super) fn name(class: i32) -> String {
    match class {
        ..LARGE => "too large".into(),
        LARGE => "large".into(),
        MEDIUM => "medium".into(),
        SMALL => "small".into(),
        _ => format!("very small, subclass {}", class - SMALL),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_keeps_every_ratio_at_or_just_above_the_stated_one() {
        assert_eq!(subclass_bound(1), Exact::ratio(1, 12));
        for subclass in 1..200 {
            let percent = [71, 65].get(subclass as usize - 1).copied().unwrap_or(58);
            let (stated, rounded) =
                (subclass_bound(subclass).times(percent, 100), subclass_bound(subclass + 1));
            assert!(
                stated <= rounded && rounded <= stated.times(1_000_001, 1_000_000),
                "subclass {subclass}"
            );
        }
    }
}
