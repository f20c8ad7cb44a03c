//! Splits a line into cells, by a delimiter or into words.

use crate::reader::cell::Cell;
use crate::reader::marks::NO_BREAK_SPACE;
use crate::reader::names::is_unit;
use crate::reader::number::{TIMES, begins_as_number, split_digits, trimmed};
use csv_core::{ReadFieldResult, Reader, ReaderBuilder, Terminator};
use std::cell::RefCell;

/// What stands between the items of a typed list.
pub const GAP: [char; 7] = [' ', '\t', '\r', '\n', NO_BREAK_SPACE, ',', ';'];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Delimiter {
    /// An ASCII character, as in CSV.
    Char(char),
    /// Spaces, or a comma that is not between two digits: the way lists are typed.
    Gaps,
    /// The line is one cell.
    None,
}

impl Delimiter {
    pub const COMMA: Self = Self::Char(',');

    /// The delimiter that a line most likely uses. Commas rank lowest, since they may be decimal commas.
    pub fn of(line: &str) -> Self {
        const RANKED: [char; 4] = [',', '|', ';', '\t'];
        let (mut best, mut quoted, mut previous) = (None, false, ',');
        for character in line.trim().chars() {
            if character == '"' {
                // After a digit, it is the sign for inches.
                quoted = !quoted && !previous.is_ascii_digit();
            }
            let only_pads = character == '\t' && matches!(previous, ',' | ';');
            if !quoted && !only_pads {
                best = best.max(RANKED.iter().position(|&delimiter| delimiter == character));
            }
            previous = if character == '\t' { previous } else { character };
        }
        best.map_or(Self::Gaps, |rank| Self::Char(RANKED[rank]))
    }

    pub fn is_in(self, line: &str) -> bool {
        matches!(self, Self::Char(delimiter) if line.contains(delimiter))
    }

    /// The cells of a line, trimmed and without their quotes.
    pub fn cells(self, line: &str) -> impl Iterator<Item = Cell<'_>> {
        let mut unread = Some(line);
        std::iter::from_fn(move || {
            let cell;
            (cell, unread) = match self {
                Self::Char(delimiter) => split_field(unread?, delimiter),
                Self::Gaps => split_word(unread?)?,
                Self::None => (unread?, None),
            };
            Some(unquoted(trimmed(cell)))
        })
    }
}

/// The first field of a CSV line as it is written, and what follows its delimiter.
fn split_field(line: &str, delimiter: char) -> (&str, Option<&str>) {
    // A field with no quote inside it, as nearly all are, needs no parser.
    let bytes = line.as_bytes();
    let from = if bytes.first() == Some(&b'"') { quoted_length(line).unwrap_or(0) } else { 0 };
    match bytes[from..].iter().position(|&byte| byte == delimiter as u8 || byte == b'"').map(|at| from + at) {
        None => (line, None),
        Some(at) if bytes[at] != b'"' => (&line[..at], Some(&line[at + 1..])),
        Some(_) => parse_field(line, delimiter),
    }
}

#[cold]
fn parse_field(line: &str, delimiter: char) -> (&str, Option<&str>) {
    thread_local! {
        /// Building a parser costs as much as parsing hundreds of lines, so the last one is kept.
        static PARSER: RefCell<Option<(char, Reader)>> = const { RefCell::new(None) };
    }
    // People put a space before a quoted field, and use a lone quote as a ditto mark. CSV allows neither.
    let padding = line.len() - line.trim_start_matches(' ').len();
    let is_ditto = line[padding..].strip_prefix('"').is_some_and(|rest| !rest.contains('"'));
    let mut end = padding + usize::from(is_ditto);
    PARSER.with_borrow_mut(|kept| {
        kept.take_if(|(built_for, _)| *built_for != delimiter);
        let (_, parser) = kept.get_or_insert_with(|| {
            // The line has been cut out already, and no text holds a zero byte.
            (
                delimiter,
                ReaderBuilder::new().delimiter(delimiter as u8).terminator(Terminator::Any(0)).build(),
            )
        });
        parser.reset();
        while end < line.len() {
            // The parser's copy of the field is dropped, since a message needs its place in the file.
            let (result, read, _) = parser.read_field(&line.as_bytes()[end..], &mut [0; 64]);
            end += read;
            if matches!(result, ReadFieldResult::Field { .. }) {
                return (&line[..end - 1], Some(&line[end..]));
            }
        }
        (line, None)
    })
}

fn split_word(text: &str) -> Option<(&str, Option<&str>)> {
    let text = text.trim_start_matches(GAP);
    let quoted = quoted_length(text).unwrap_or(0);
    let (word, rest) = text.split_at(quoted + word_length(&text[quoted..], Place::Line));
    (!word.is_empty()).then_some((word, Some(rest)))
}

fn unquoted(cell: &str) -> Cell<'_> {
    if cell.as_bytes().first() != Some(&b'"') || quoted_length(cell) != Some(cell.len()) {
        return cell.into();
    }
    let source = trimmed(&cell[1..cell.len() - 1]);
    if source.bytes().any(|byte| byte == b'"') {
        Cell { text: source.replace("\"\"", "\"").into(), source }
    } else {
        source.into()
    }
}

/// The length of the quoted cell at the start, if there is one and it closes. A doubled quote stands for one.
pub(super) fn quoted_length(text: &str) -> Option<usize> {
    let mut rest = text.as_bytes();
    while let [b'"', inside @ ..] = rest {
        rest = &inside[inside.iter().position(|&byte| byte == b'"')? + 1..];
    }
    Some(text.len() - rest.len()).filter(|&length| length > 0)
}

/// Where a word stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    /// Here `1,5` is one word.
    Line,
    /// Here every comma ends a word, and so do brackets, `:` and `=`.
    Brackets,
}

/// The length of the first word. Spaces do not end a number: `1/8 + eps x 22` and `5 mm` are one word each.
pub fn word_length(text: &str, place: Place) -> usize {
    let mut end = unbroken(text, place).len();
    while begins_as_number(text) {
        let after = text[end..].trim_start_matches([' ', NO_BREAK_SPACE]);
        let next = unbroken(after, place);
        if next.is_empty() || !continues(&text[..end], next) {
            break;
        }
        end = text.len() - after.len() + next.len();
    }
    end
}

/// Whether `next`, after a space, still belongs to the number.
fn continues(number: &str, next: &str) -> bool {
    let is_operator = |c: char| TIMES.contains(&c) || matches!(c, '/' | '*' | '+' | '-');
    match next.strip_prefix(is_operator) {
        _ if number.ends_with(is_operator) && !number.ends_with("px") => true,
        Some("") => true,
        // `0.5 -0.25` is two numbers, the second negative, but `0.5 -eps` is one.
        Some(operand) if next.starts_with(['+', '-']) => operand.starts_with(['e', 'ε']),
        Some(operand) => begins_as_number(operand),
        None => is_unit(next),
    }
}

/// The text before the first gap.
fn unbroken(text: &str, place: Place) -> &str {
    let is_gap = |&(at, character): &(usize, char)| {
        let digits_around = || {
            let after_digit = text[..at].ends_with(|c: char| c.is_ascii_digit());
            if after_digit { split_digits(&text[at + character.len_utf8()..]).0.len() } else { 0 }
        };
        match character {
            ' ' | '\t' | '\r' | '\n' | ';' => true,
            ',' => place == Place::Brackets || digits_around() == 0,
            // Before three digits, it may group thousands.
            NO_BREAK_SPACE => digits_around() != 3,
            '(' | ')' | '[' | ']' | '{' | '}' | ':' | '=' => place == Place::Brackets,
            _ => false,
        }
    };
    text.char_indices().find(is_gap).map_or(text, |(at, _)| &text[..at])
}
