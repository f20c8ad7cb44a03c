//! What counts as the side of a square.

use crate::error::{Error, Result, grouped, quoted};
use crate::exact::{Exact, Scanner, Unreadable};
use crate::limits;

/// log₂ 10 is just below 10/3.
const MOST_BITS: usize = limits::DIGITS * 10 / 3;

/// Why a number cannot be a side, as the end of a sentence whose subject is the number.
#[inline]
pub(super) fn fault(value: &Exact) -> Option<&'static str> {
    if !value.is_positive() {
        return Some(if value.is_zero() {
            "is zero; a side must be above 0"
        } else {
            "is negative; a side must be above 0"
        });
    }
    match value.long_bits() {
        0 => None,
        bits => long_fault(value, bits),
    }
}

#[cold]
fn long_fault(value: &Exact, bits: usize) -> Option<&'static str> {
    let size = value.approx();
    if size < 1e-99 && *value < Exact::decimal(1, -limits::EXPONENT) {
        Some("is too small; the limit is 1e-100")
    } else if size > 1e99 && *value > Exact::decimal(1, limits::EXPONENT) {
        Some("is too large; the limit is 1e100")
    } else {
        (bits > MOST_BITS).then_some(Unreadable::TooLong.reason())
    }
}

/// Reads one side. The error ends a sentence whose subject is the text, so the caller can say where it stood.
pub fn read_side(text: &str) -> std::result::Result<Exact, &'static str> {
    let value = Scanner::whole(text, limits::SIDE_CHARACTERS).map_err(Unreadable::reason)?;
    fault(&value).map_or(Ok(value), Err)
}

/// The side of a fixed container, which is 1 unless given.
pub fn read_container(text: Option<&str>) -> Result<Exact> {
    let text = text.unwrap_or("1");
    read_side(text).map_err(|why| Error::new(format!("The container's side, {}, {why}.", quoted(text))))
}

/// The message for the side at `index`, counted from 0.
#[cold]
pub(crate) fn bad_side(index: usize, text: &str, why: &str) -> Error {
    Error::new(format!("Side {}, {}, {why}.", grouped(index + 1), quoted(text)))
}

#[inline]
pub(crate) fn check_side(index: usize, value: &Exact) -> Result<()> {
    fault(value).map_or(Ok(()), |why| Err(bad_side(index, &value.readable(), why)))
}

/// A float's shortest decimal, as the side at `index`.
#[inline]
pub(crate) fn side_from_f64(index: usize, value: f64) -> Result<Exact> {
    Exact::from_short_f64(value).map_or_else(|| side_from_long_f64(index, value), Ok)
}

#[inline(never)]
fn side_from_long_f64(index: usize, value: f64) -> Result<Exact> {
    let why = match Exact::from_f64(value) {
        Some(side) => match fault(&side) {
            None => return Ok(side),
            Some(why) => why,
        },
        None if value.is_nan() => "is not a number",
        None => "is not finite",
    };
    Err(bad_side(index, &crate::exact::shortest(value), why))
}
