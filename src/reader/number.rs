//! The ways in which a cell may spell a number: `5 mm`, `1/8 x 22`, `3x3`, `1 1/2`, `np.float64(0.5)`.

use super::marks::{Marked, Marks, NO_BREAK_SPACE};
use super::names::{is_month, is_unit, listed};
use crate::exact::{Scanner, Unreadable};
use crate::limits;

pub const TIMES: [char; 3] = ['x', 'X', '×'];

/// The leading digits, and the rest.
pub fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

/// The value of a text that is all digits. Unlike `parse`, it takes no plus sign.
pub fn whole(text: &str) -> Option<usize> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}

/// The digits and the number of decimal places of a text such as `12` or `0.25`, if the digits fit 64 bits.
pub fn plain_decimal(text: &str) -> Option<(u64, usize)> {
    decimal_with(b'.', text)
}

/// The same for any decimal mark.
pub fn decimal_with(mark: u8, text: &str) -> Option<(u64, usize)> {
    if text.len() > 30 {
        return None;
    }
    let (mut digits, mut places) = (0, 0);
    for (at, &byte) in text.as_bytes().iter().enumerate() {
        match byte {
            b'0'..=b'9' if digits < u64::MAX / 10 => digits = digits * 10 + u64::from(byte - b'0'),
            _ if byte == mark && places == 0 && at > 0 && at + 1 < text.len() => places = text.len() - at - 1,
            _ => return None,
        }
    }
    (!text.is_empty()).then_some((digits, places))
}

/// Like [`str::trim`], and much quicker where there is nothing to trim.
pub fn trimmed(text: &str) -> &str {
    let is_solid = |end: Option<&u8>| end.is_some_and(u8::is_ascii_graphic);
    if is_solid(text.as_bytes().first()) && is_solid(text.as_bytes().last()) { text } else { text.trim() }
}

fn is_vulgar_fraction(character: char) -> bool {
    matches!(character, '¼'..='¾' | '⅐'..='⅞')
}

/// Whether the text begins as a number does. [`is_number`] says whether it is one.
pub fn begins_as_number(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0'..=b'9', ..] | [b'.' | b'-' | b'+', b'0'..=b'9' | b'.', ..])
        || text.starts_with(is_vulgar_fraction)
        || ["eps", "ε", "ϵ", "sqrt", "√"].iter().any(|symbol| text.starts_with(symbol))
}

/// Whether the cell is meant as a number, be it a bad side such as 0 or 1/0.
pub fn is_number(cell: &str) -> bool {
    if plain_decimal(cell).is_some() {
        return true;
    }
    let (number, _) = split_unit(split_times(unwrapped(cell)).0);
    if !begins_as_number(number) || is_date(number) {
        return false;
    }
    let unsigned = Marked::new(number.strip_prefix('-').unwrap_or(number));
    let scan = || Scanner::whole(&unsigned.plain(unsigned.fits.likeliest()), limits::SIDE_CHARACTERS);
    mixed_fraction(number).is_some()
        || program_fraction(cell).is_some()
        || unsigned.fits != Marks::NONE && scan().err() != Some(Unreadable::NotANumber)
}

/// Whether the cell is one number with spaces inside, which could also be two: `1 1/2`, `1 024`.
pub fn is_spaced(cell: &str) -> bool {
    let number = Marked::new(cell);
    let grouped = number.fits != Marks::NONE && number.digits.contains([' ', NO_BREAK_SPACE]);
    grouped && !number.rest.starts_with('/') || mixed_fraction(cell).is_some()
}

/// `2024-01-04`, `1/4/2024`, `01.04.2024`, `4-Jan`, `Jan-32`, `04. Jan`, `01/04`, and the range `20-10`.
/// Several of these would pass for a difference or a quotient.
pub fn is_date(text: &str) -> bool {
    let (first, rest) = split_digits(text);
    let separator = match rest.as_bytes() {
        [] => return false,
        [separator @ (b'-' | b'/' | b'.'), b'0'..=b'9', ..] if !first.is_empty() => char::from(*separator),
        _ => {
            let month = text.trim_matches(|c: char| c.is_ascii_digit() || "-./ ".contains(c));
            return month != text && is_month(month);
        }
    };
    match split_digits(&rest[1..]) {
        (_, "") => separator == '-' || separator == '/' && first.starts_with('0') && first.len() == 2,
        (second, rest) => second.len() <= 2 && rest.strip_prefix(separator).is_some_and(is_digits),
    }
}

/// A number without what programs print around it: `Decimal('0.5')`, Excel's `="1/4"` and `'1/4`, R's `3L`.
pub fn unwrapped(cell: &str) -> &str {
    let is_type = |name: &str| {
        listed(name, &["decimal", "fraction", "rational", "float", "int"])
            || ["np.float", "np.int", "np.uint"].iter().any(|numpy| name.starts_with(numpy))
    };
    let inner = if begins_as_number(cell) {
        cell
    } else {
        let call = cell.strip_suffix(')').and_then(|call| call.split_once('('));
        let argument = call.filter(|(name, _)| is_type(name)).map_or(cell, |(_, argument)| argument);
        argument.trim_matches(['=', '"', '\''])
    };
    inner.strip_suffix('L').filter(|digits| is_digits(digits)).unwrap_or(inner)
}

/// What stands before an `x`, and what stands after it. The `x` of the unit `px` does not count.
pub fn split_times(cell: &str) -> (&str, Option<&str>) {
    let is_times = |&(at, sign): &(usize, &str)| at > 0 && !(sign == "x" && cell[..at].ends_with('p'));
    match cell.match_indices(TIMES).find(is_times) {
        Some((at, sign)) => (cell[..at].trim(), Some(cell[at + sign.len()..].trim())),
        None => (cell, None),
    }
}

/// The number, and its unit if it has one.
pub fn split_unit(text: &str) -> (&str, Option<&str>) {
    let number = text.trim_end_matches(|last: char| last.is_ascii_alphabetic() || last == 'µ' || last == '"');
    let unit = &text[number.len()..];
    if !unit.is_empty() && is_unit(unit) { (number.trim(), Some(unit)) } else { (text, None) }
}

/// `1 1/2`, as a spreadsheet shows fractions, or `1 ½`, in the notation for sides.
pub fn mixed_fraction(number: &str) -> Option<String> {
    let (whole, rest) = split_digits(number);
    let fraction = rest.strip_prefix([' ', NO_BREAK_SPACE])?.trim_start();
    let is_proper = match fraction.split_once('/') {
        Some((top, bottom)) => {
            is_digits(top) && is_digits(bottom) && (top.len(), top) < (bottom.len(), bottom)
        }
        None => fraction.strip_prefix(is_vulgar_fraction) == Some(""),
    };
    (is_proper && !whole.is_empty()).then(|| format!("{whole}+{fraction}"))
}

/// Python's `Fraction(1, 3)` or Julia's `1//3`, in the notation for sides.
pub fn program_fraction(cell: &str) -> Option<String> {
    let (top, bottom) = match cell.strip_prefix("Fraction(") {
        Some(arguments) => arguments.trim_end_matches(')').split_once(',')?,
        None => {
            (split_digits(cell).0, split_digits(cell).1.strip_prefix("//").filter(|rest| is_digits(rest))?)
        }
    };
    is_digits(top).then(|| format!("{top}/{}", bottom.trim()))
}

/// The float that numpy's `savetxt` wrote as `1.000000000000000056e-01`, if that is what the text is.
/// The digits must be just those of a float, so a number that was meant exactly is left alone.
pub fn numpy_float(number: &str) -> Option<String> {
    let (digits, exponent) = number.split_at_checked(20)?;
    if !exponent.starts_with(['e', 'E']) || digits.ends_with("0000") {
        return None;
    }
    let float: f64 = number.parse().ok()?;
    format!("{float:.18e}").starts_with(digits).then(|| format!("{float:e}"))
}
