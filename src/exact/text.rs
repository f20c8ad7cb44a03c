//! Three ways to write a number: canonical for programs, compact for lists of sides, readable for sentences.

use super::{Exact, Repr};
use dashu_base::{PowerOfTwo, Sign};
use dashu_int::UBig;
use dashu_ratio::RBig;
use std::fmt;

/// The canonical form: `3`, `11/32`, `1/4*sqrt2`, `1-1/2*sqrt2`.
impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Repr::Plain(ticks) = self.0 {
            return match ticks.lowest_terms() {
                (numerator, 1) => write!(f, "{numerator}"),
                (numerator, denominator) => write!(f, "{numerator}/{denominator}"),
            };
        }
        let wide = self.wide();
        if !wide.plain.is_zero() {
            write!(f, "{}", wide.plain)?;
        }
        if wide.root.is_zero() {
            return Ok(());
        }
        let plus = !wide.plain.is_zero() && wide.root.sign() == Sign::Positive;
        write!(f, "{}{}*sqrt2", if plus { "+" } else { "" }, wide.root)
    }
}

impl fmt::Debug for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl serde::Serialize for Exact {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Exact {
    /// Exact text as a person would type it: `1.42` and `0.125001`, but `1/8` and `1/3`.
    pub(crate) fn compact(&self) -> String {
        let canonical = self.to_string();
        if !canonical.contains('/') || canonical.ends_with("sqrt2") {
            return canonical;
        }
        let wide = self.wide();
        let is_halving = self.approx() < 1.0 && wide.plain.denominator().is_power_of_two();
        decimal(&wide.plain)
            .filter(|decimal| !is_halving && decimal.len() <= canonical.len() + 4)
            .unwrap_or(canonical)
    }

    /// For a sentence: exact where that is short, and otherwise rounded and marked with `≈`.
    pub(crate) fn readable(&self) -> String {
        let wide = self.wide();
        let text = if self.long_bits() > 64 {
            None
        } else if wide.root.is_zero() {
            Some(self.compact())
        } else if wide.plain.is_zero() {
            let (numerator, denominator) = (wide.root.numerator(), wide.root.denominator());
            let factor = if numerator.is_one() { String::new() } else { numerator.to_string() };
            Some(if denominator.is_one() {
                format!("{factor}√2")
            } else {
                format!("{factor}√2/{denominator}")
            })
        } else {
            None
        };
        text.filter(|text| text.len() <= 12).unwrap_or_else(|| format!("≈{}", rounded(self.approx(), 5)))
    }
}

/// The decimal expansion, if it ends.
fn decimal(value: &RBig) -> Option<String> {
    let twos = value.denominator().trailing_zeros()?;
    let (mut rest, mut fives, five) = (value.denominator() >> twos, 0, UBig::from(5u8));
    while (&rest % &five).is_zero() {
        rest = &rest / &five;
        fives += 1;
    }
    if !rest.is_one() || value.sign() == Sign::Negative {
        return None;
    }
    let places = twos.max(fives);
    let digits = (value.numerator() * (five.pow(places - fives) << (places - twos))).to_string();
    Some(match digits.len().checked_sub(places) {
        _ if places == 0 => digits,
        Some(whole @ 1..) => format!("{}.{}", &digits[..whole], &digits[whole..]),
        _ if places > digits.len() + 6 => format!("{digits}e-{places}"),
        _ => format!("0.{digits:0>places$}"),
    })
}

/// A float to so many significant digits, with an exponent only when it is very large or very small.
pub(crate) fn rounded(value: f64, digits: usize) -> String {
    let short: f64 = format!("{value:.*e}", digits - 1).parse().unwrap_or(value);
    if short == 0.0 || (1e-6..1e12).contains(&short.abs()) { short.to_string() } else { format!("{short:e}") }
}
