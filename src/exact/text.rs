//! Three ways to write a number: canonical for programs, compact for lists of sides, readable for sentences.

use super::digits::digits;
use super::{Exact, Repr, Wide};
use dashu_base::{PowerOfTwo, Sign, UnsignedAbs};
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
            write_fraction(f, &wide.plain)?;
        }
        if wide.root.is_zero() {
            return Ok(());
        }
        if !wide.plain.is_zero() && wide.root.sign() == Sign::Positive {
            f.write_str("+")?;
        }
        write_fraction(f, &wide.root)?;
        f.write_str("*sqrt2")
    }
}

fn write_fraction(f: &mut fmt::Formatter<'_>, value: &RBig) -> fmt::Result {
    let sign = if value.sign() == Sign::Negative { "-" } else { "" };
    write!(f, "{sign}{}", digits(&value.numerator().unsigned_abs()))?;
    if value.is_int() { Ok(()) } else { write!(f, "/{}", digits(value.denominator())) }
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
            let factor = Self::from_wide(Wide::rational(wide.root.clone())).to_string();
            let (numerator, denominator) = factor.split_at(factor.find('/').unwrap_or(factor.len()));
            Some(format!("{}√2{denominator}", if numerator == "1" { "" } else { numerator }))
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
    let digits = digits(&(value.numerator().unsigned_abs() * (five.pow(places - fives) << (places - twos))));
    Some(match digits.len().checked_sub(places) {
        _ if places == 0 => digits,
        Some(whole @ 1..) => format!("{}.{}", &digits[..whole], &digits[whole..]),
        _ if places > digits.len() + 6 => format!("{digits}e-{places}"),
        _ => format!("0.{digits:0>places$}"),
    })
}

/// A float to so many significant digits, with an exponent only when it is very large or very small.
pub(crate) fn rounded(value: f64, digits: usize) -> String {
    tidied(format!("{value:.*e}", digits - 1))
}

/// Like [`rounded`], with just enough digits to tell the float from its neighbours.
pub(crate) fn shortest(value: f64) -> String {
    tidied(format!("{value:e}"))
}

/// Works on the text, because reading it back as a float would add a table of 10 KB to the page.
fn tidied(scientific: String) -> String {
    let Some((mantissa, Ok(exponent))) =
        scientific.split_once('e').map(|(left, right)| (left, right.parse::<i32>()))
    else {
        return scientific;
    };
    let (sign, mantissa) = mantissa.split_at(usize::from(mantissa.starts_with('-')));
    let all = mantissa.replace('.', "");
    let digits = all.trim_end_matches('0');
    let point = |whole: usize| match digits.split_at_checked(whole) {
        Some((whole, places)) if !places.is_empty() => format!("{sign}{whole}.{places}"),
        _ => format!("{sign}{digits:0<whole$}"),
    };
    match exponent {
        -6..0 => format!("{sign}0.{}{digits}", "0".repeat((-exponent - 1) as usize)),
        0..12 => point(exponent as usize + 1),
        _ => format!("{}e{exponent}", point(1)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floats_are_written_tidily() {
        let values = [0.0, 1.0, -0.25, 1200.0, 99999.5, 1.23456e-6, 4e-7, 1.5e12, f64::NAN];
        assert_eq!(
            values.map(|value| rounded(value, 4)).join(" "),
            "0 1 -0.25 1200 100000 0.000001235 4e-7 1.5e12 NaN"
        );
        assert_eq!(shortest(0.1 + 0.2), "0.30000000000000004");
    }
}
