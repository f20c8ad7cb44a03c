//! The parts of one cell: `5 mm`, `1/8 x 22`, `3x3`, `1 1/2`, `np.float64(0.5)`.

use super::cells::{NO_BREAK_SPACE, begins_as_number};
use super::marks::{EITHER, marked};
use super::names::{is_unit, listed};
use super::text::Text;
use crate::exact::{Scanner, Unreadable};
use crate::limits;

const WRAPPERS: &str = "decimal fraction rational float int";
const MONTHS: &str = "jan feb mar apr may jun jul aug sep oct nov dec mrz mär mai okt dez janv févr mars avr juin juil \
                      août sept déc";

/// A number without what programs print around it: `Decimal('0.5')`, Excel's `="1/4"` and `'1/4`, R's `3L`.
pub(super) fn unwrapped(cell: &str) -> &str {
    let mut inner = cell;
    if !begins_as_number(cell) {
        let (name, rest) = cell.cut(b"(");
        let numpy = name.begins("np.float") || name.begins("np.int") || name.begins("np.uint");
        if rest.ends_any(b")") && (numpy || listed(name, WRAPPERS)) {
            inner = rest.head(rest.len() - 1).tail(1);
        }
        inner = inner.strip(b"=\"'");
    }
    match inner.cut_digits() {
        (digits, "L") if !digits.is_empty() => digits,
        _ => inner,
    }
}

/// What stands before an `x`, and what stands after it.
pub(super) fn split_times(cell: &str) -> (&str, Option<&str>) {
    let bytes = cell.as_bytes();
    for at in 1..bytes.len() {
        let length = match bytes[at - 1..] {
            [b'p', b'x', ..] => continue,
            [_, b'x' | b'X', ..] => 1,
            [_, 0xc3, 0x97, ..] => '×'.len_utf8(),
            _ => continue,
        };
        return (cell.head(at).trimmed(), Some(cell.tail(at + length).trimmed()));
    }
    (cell, None)
}

/// The number, and its unit or nothing.
pub(super) fn split_unit(text: &str) -> (&str, &str) {
    let number = text.trim_end_matches(|last: char| last.is_ascii_alphabetic() || last == 'µ' || last == '"');
    let unit = text.tail(number.len());
    if !unit.is_empty() && is_unit(unit) { (number.trimmed(), unit) } else { (text, "") }
}

/// `1 1/2`, as a spreadsheet shows fractions, or `1 ½`, in the notation for sides.
pub(super) fn mixed_fraction(number: &str) -> Option<String> {
    let (whole, rest) = number.cut_digits();
    let fraction = Some(rest.skip(b" \xa0")).filter(|fraction| fraction.len() < rest.len())?;
    let (top, bottom) = fraction.cut_digits();
    let proper = match bottom.after("/") {
        Some(bottom) => top.is_digits() && bottom.is_digits() && (top.len(), top) < (bottom.len(), bottom),
        // One character: ¼ to ¾, or ⅐ to ⅞.
        None => matches!(fraction.as_bytes(), [0xc2, 0xbc..=0xbe] | [0xe2, 0x85, 0x90..=0x9e]),
    };
    (proper && !whole.is_empty()).then(|| format!("{whole}+{fraction}"))
}

/// Python's `Fraction(1, 3)`, in the notation for sides.
pub(super) fn python_fraction(cell: &str) -> Option<String> {
    let (top, bottom) = cell.after("Fraction(")?.strip(b")").cut_digits();
    Some(format!("{top}/{}", bottom.after(",")?.trimmed()))
}

/// The float that numpy's `savetxt` wrote as `1.000000000000000056e-01`, if that is what the text is.
/// The digits must be just those of a float, so a number that was meant exactly is left alone.
pub(super) fn numpy_float(number: &str) -> Option<String> {
    let (digits, exponent) = number.split_at_checked(20)?;
    if !exponent.begins_any(b"eE") || digits.ends_with("0000") {
        return None;
    }
    // Not `f64`'s own parser, whose table would add 10 KB to the page.
    let float = crate::sides::read_side(number).ok()?.nearest_f64();
    format!("{float:.18e}").begins(digits).then(|| format!("{float:e}"))
}

/// `2024-01-04`, `1/4/2024`, `01.04.2024`, `4-Jan`, `Jan-32`, `04. Jan`, `01/04`, and the range `20-10`.
/// Several of these would pass for a difference or a quotient.
pub(super) fn is_date(text: &str) -> bool {
    let (first, rest) = text.cut_digits();
    let separator = match rest.as_bytes() {
        [] => return false,
        [separator @ (b'-' | b'/' | b'.'), b'0'..=b'9', ..] if !first.is_empty() => *separator,
        _ => {
            let month = text.strip(b"0123456789-./ ");
            return month.len() < text.len() && listed(month, MONTHS);
        }
    };
    let (second, rest) = rest.tail(1).cut_digits();
    match rest.as_bytes() {
        [] => separator == b'-' || separator == b'/' && first.begins("0") && first.len() == 2,
        [again, b'0'..=b'9', ..] => *again == separator && second.len() <= 2 && rest.tail(1).is_digits(),
        _ => false,
    }
}

/// Whether the cell is meant as a number, be it a bad side such as 0 or 1/0.
pub(super) fn is_number(cell: &str) -> bool {
    let number = split_unit(split_times(unwrapped(cell)).0).0;
    if !begins_as_number(number) || is_date(number) {
        return false;
    }
    let unsigned = marked(number.after("-").unwrap_or(number));
    let reads =
        |text: &str| Scanner::whole(text, limits::SIDE_CHARACTERS).err() != Some(Unreadable::NotANumber);
    mixed_fraction(number).is_some()
        || python_fraction(cell).is_some()
        || unsigned.fits != 0 && reads(&unsigned.plain(unsigned.fits))
}

/// Whether the cell is one number with spaces inside, which could also be two: `1 1/2`, `1 024`.
pub(super) fn is_spaced(cell: &str) -> bool {
    let number = marked(cell);
    let grouped = number.fits & EITHER != 0 && (number.digits.has(" ") || number.digits.has(NO_BREAK_SPACE));
    grouped && !number.rest.begins("/") || mixed_fraction(cell).is_some()
}
