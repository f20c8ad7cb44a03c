//! Decimal marks and thousands separators: `0,5`, `1.234,5`, `1,234.5`, `1 234`, `1'234`.

use super::cells::NO_BREAK_SPACE;
use super::text::Text;

pub(super) const POINT: u8 = 1;
pub(super) const COMMA: u8 = 2;
/// `1,234` and `1.234` fit both.
pub(super) const EITHER: u8 = POINT | COMMA;

/// The digits and separators at the start of a number.
pub(super) struct Marked<'a> {
    pub digits: &'a str,
    /// An exponent, say, or `+eps`.
    pub rest: &'a str,
    /// The decimal marks under which `digits` is well formed.
    pub fits: u8,
    /// The last separator, as `.`, `,`, `'` or a space. 0 if there is none.
    pub last: u8,
    pub separators: usize,
}

pub(super) fn marked(text: &str) -> Marked<'_> {
    let (lead, mut rest) = text.cut_digits();
    let may_group = (1..=3).contains(&lead.len()) && !lead.begins("0");
    let (mut last, mut separators, mut groups, mut fits) = (0, 0, may_group, EITHER);
    loop {
        let (separator, length) = match rest.as_bytes() {
            [separator @ (b'.' | b',' | b'\'' | b' '), b'0'..=b'9', ..] => (*separator, 1),
            [0xc2, 0xa0, b'0'..=b'9', ..] => (b' ', NO_BREAK_SPACE.len()),
            _ => break,
        };
        let group;
        (group, rest) = rest.tail(length).cut_digits();
        let (as_decimal, as_group) = match separator {
            b'.' => (POINT, COMMA),
            b',' => (COMMA, POINT),
            _ => (0, EITHER),
        };
        // A decimal mark comes last, after nothing or after groups that another separator parts.
        let decimal = last == 0 || groups && separator != last;
        groups = groups && group.len() == 3 && (last == 0 || separator == last);
        fits = if decimal { as_decimal } else { 0 } | if groups { as_group } else { 0 };
        last = separator;
        separators += 1;
    }
    Marked { digits: text.head(text.len() - rest.len()), rest, fits, last, separators }
}

impl Marked<'_> {
    /// The decimal mark that this number proves its file to use, or 0.
    pub fn evidence(&self) -> u8 {
        if self.fits == EITHER { 0 } else { self.fits }
    }

    /// The mark that the last separator would be, if it is a point or a comma.
    pub fn last_mark(&self) -> u8 {
        match self.last {
            b'.' => POINT,
            b',' => COMMA,
            _ => 0,
        }
    }

    /// The number with a decimal point and no groups, given the file's decimal mark.
    pub fn plain(&self, mark: u8) -> String {
        let mark = if mark == COMMA { b',' } else { b'.' };
        let mut plain = String::new();
        for byte in self.digits.bytes().filter(|&byte| byte == mark || byte.is_ascii_digit()) {
            plain.push(if byte == mark { '.' } else { byte.into() });
        }
        plain + self.rest
    }
}

/// What the rest of a file says about a number that fits both marks.
#[derive(Clone, Copy, Default)]
pub(super) struct Convention {
    /// The marks proved by the columns that are read.
    pub own: u8,
    /// The marks proved by other columns, which may hold versions or dates.
    pub nearby: u8,
    /// Semicolons part the columns, as spreadsheets have it where the comma is the decimal mark.
    pub semicolons: bool,
}

impl Convention {
    /// The decimal mark for a number whose one separator is `seen`, unless it could be either.
    pub fn settle(self, seen: u8) -> Option<u8> {
        let usual = if self.semicolons { COMMA } else { POINT };
        match (self.own, self.nearby) {
            (POINT | COMMA, _) => Some(self.own),
            (0, 0) => (seen == usual).then_some(seen),
            // Another column may confirm a decimal mark, but is too weak to turn 1,125 into 1125.
            (0, nearby) => (nearby & seen != 0).then_some(seen),
            _ => None,
        }
    }
}
