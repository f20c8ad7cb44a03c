//! Ways to write a number: canonical for programs, compact for lists of sides, readable for sentences.

use super::digits::{write_digits, write_short};
use super::{Exact, Repr, Ticks, Wide};
use dashu_base::{PowerOfTwo, Sign, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;
use std::fmt;

/// The canonical form: `3`, `11/32`, `1/4*sqrt2`, `1-1/2*sqrt2`.
impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::with_capacity(32);
        self.write_to(&mut text);
        f.write_str(&text)
    }
}

fn write_ticks(text: &mut String, ticks: Ticks) {
    let (numerator, denominator) = ticks.lowest_terms();
    if numerator < 0 {
        text.push('-');
    }
    write_short(text, numerator.unsigned_abs());
    if denominator > 1 {
        text.push('/');
        write_short(text, denominator);
    }
}

fn write_fraction(text: &mut String, value: &RBig) {
    if value.sign() == Sign::Negative {
        text.push('-');
    }
    write_digits(text, &value.numerator().unsigned_abs());
    if !value.is_int() {
        text.push('/');
        write_digits(text, value.denominator());
    }
}

fn write_wide(text: &mut String, Wide { plain, root }: &Wide) {
    if !plain.is_zero() {
        write_fraction(text, plain);
    }
    if root.is_zero() {
        return;
    }
    if !plain.is_zero() && root.sign() == Sign::Positive {
        text.push('+');
    }
    write_fraction(text, root);
    text.push_str("*sqrt2");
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

/// Reads a string, in any form that [`str::parse`] takes. A float is not taken, since it may have been rounded.
impl<'de> serde::Deserialize<'de> for Exact {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}

impl Exact {
    /// Appends the canonical form. For many numbers this is much quicker than formatting each.
    pub(crate) fn write_to(&self, text: &mut String) {
        match &self.0 {
            Repr::Plain(ticks) => write_ticks(text, *ticks),
            Repr::Root(ticks) => {
                write_ticks(text, *ticks);
                text.push_str("*sqrt2");
            }
            Repr::Wide(wide) => write_wide(text, &wide.0),
        }
    }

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

    /// The decimal, for a number that was most likely typed as one: `1.42` for 71/50. Halves, eighths and
    /// fifths read better as fractions, and so does a decimal of more than 30 places.
    #[doc(hidden)]
    pub fn natural_decimal(&self) -> Option<String> {
        let wide = self.wide();
        let (denominator, five) = (wide.plain.denominator(), UBig::from(5u8));
        let is_short_decimal = (UBig::from(10u8).pow(30) % denominator).is_zero();
        let is_natural = wide.root.is_zero() && (denominator % &five).is_zero() && *denominator != five;
        (is_short_decimal && is_natural).then(|| decimal(&wide.plain)).flatten()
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
    let mut digits = String::new();
    write_digits(
        &mut digits,
        &(value.numerator().unsigned_abs() * (five.pow(places - fives) << (places - twos))),
    );
    Some(match digits.len().checked_sub(places) {
        _ if places == 0 => digits,
        Some(whole @ 1..) => format!("{}.{}", &digits[..whole], &digits[whole..]),
        _ if places > digits.len() + 6 => format!("{digits}e-{places}"),
        _ => format!("0.{digits:0>places$}"),
    })
}

/// A float to so many significant digits, written like [`shortest`].
fn rounded(value: f64, digits: usize) -> String {
    shortest(format!("{value:.*e}", digits - 1).parse().unwrap_or(value))
}

/// A float with just enough digits to tell it from its neighbours, and an exponent only when it is very large
/// or very small.
pub(crate) fn shortest(value: f64) -> String {
    if value == 0.0 || (1e-6..1e12).contains(&value.abs()) {
        format!("{value}")
    } else {
        format!("{value:e}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_numbers_that_look_typed_become_decimals() {
        let decimal_of = |text: &str| text.parse::<Exact>().unwrap().natural_decimal();
        assert_eq!(["71/50", "1/8+eps"].map(decimal_of), [Some("1.42".into()), Some("0.125001".into())]);
        for text in ["3", "3/2", "1/8", "2/5", "1/15", "1e-31", "-3/10", "3/10*sqrt2"] {
            assert_eq!(decimal_of(text), None, "{text}");
        }
    }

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
