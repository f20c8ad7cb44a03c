//! Splits a line into cells, by a delimiter or into words.

use super::names::is_unit;
use super::text::Text;

/// A run of spaces, or a comma that is not between two digits: the way lists are typed.
pub(super) const SPACE: u8 = b' ';
/// No delimiter: the line is one cell.
pub(super) const WHOLE: u8 = b'\n';
/// What stands between the items of a list.
pub(super) const GAP: &[u8] = b" \t\r\n\xa0,;";
pub(super) const NO_BREAK_SPACE: &str = "\u{a0}";

/// Whether the text begins as a number does. Whether it is one is for [`super::cell`] to say.
pub(super) fn begins_as_number(text: &str) -> bool {
    match text.as_bytes() {
        [b'0'..=b'9', ..] | [b'.' | b'-' | b'+', b'0'..=b'9' | b'.', ..] => true,
        [b'e', b'p', b's', ..] | [b's', b'q', b'r', b't', ..] => true,
        _ => matches!(text.chars().next(), Some('¼'..='¾' | '⅐'..='⅞' | '√' | 'ε' | 'ϵ')),
    }
}

/// The length of the quoted cell at the start, in which a doubled quote stands for one. `None` if it never closes.
pub(super) fn quoted_length(bytes: &[u8]) -> Option<usize> {
    let mut at = 1;
    loop {
        match bytes[at..] {
            [] => return None,
            [b'"', b'"', ..] => at += 2,
            [b'"', ..] => return Some(at + 1),
            _ => at += 1,
        }
    }
}

/// The delimiter that a line most likely uses. Commas come last, since they may be decimal commas.
pub(super) fn delimiter_of(line: &str) -> u8 {
    const BY_RANK: [u8; 5] = [SPACE, b',', b'|', b';', b'\t'];
    let (mut rank, mut quoted, mut previous) = (0, false, b',');
    // A tab after another delimiter only pads it.
    for byte in line.trimmed().bytes() {
        let found = match byte {
            b',' => 1,
            b'|' => 2,
            b';' => 3,
            b'\t' if !matches!(previous, b',' | b';') => 4,
            _ => 0,
        };
        quoted = if byte == b'"' { !quoted && !previous.is_ascii_digit() } else { quoted };
        rank = if quoted { rank } else { rank.max(found) };
        previous = if byte == b'\t' { previous } else { byte };
    }
    BY_RANK[rank]
}

/// The cells of a line, trimmed and without their quotes.
#[derive(Clone)]
pub(super) struct Cells<'a> {
    rest: Option<&'a str>,
    delimiter: u8,
}

pub(super) fn cells(line: &str, delimiter: u8) -> Cells<'_> {
    Cells { rest: Some(line), delimiter }
}

impl<'a> Iterator for Cells<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let mut rest = self.rest?;
        if self.delimiter == SPACE {
            rest = rest.skip(GAP);
            if rest.is_empty() {
                return None;
            }
        }
        let padding = rest.bytes().take_while(|&byte| byte == b' ').count();
        let bytes = &rest.as_bytes()[padding..];
        let quoted = if bytes.first() == Some(&b'"') { quoted_length(bytes).unwrap_or(0) } else { 0 };
        let from = padding + quoted;
        let end = from
            + match self.delimiter {
                SPACE => word_length(rest.tail(from), true),
                WHOLE => rest.len() - from,
                delimiter => rest.tail(from).bytes().take_while(|&byte| byte != delimiter).count(),
            };
        self.rest = rest.get(end + usize::from(self.delimiter != SPACE)..);
        let cell = rest.head(end).trimmed();
        Some(if quoted > 0 && cell.len() == quoted { cell.head(quoted - 1).tail(1).trimmed() } else { cell })
    }
}

/// The length of the first word. `1/8 + eps x 22` and `5 mm` are one word each, and so is `1,5` with `commas`.
pub(super) fn word_length(text: &str, commas: bool) -> usize {
    const OPERATORS: &[u8] = b"xX/*+-";
    let mut end = run_length(text, commas);
    while begins_as_number(text) {
        let word = text.head(end);
        let after = text.tail(end).skip(b" \xa0");
        let next = after.head(run_length(after, commas));
        let operand = if next.begins_any(OPERATORS) { Some(next.tail(1)) } else { next.after("×") };
        let joins = match operand {
            _ if next.is_empty() => false,
            _ if word.ends_any(OPERATORS) && !word.ends_with("px") || word.ends_with("×") => true,
            // `0.5 -0.25` is two numbers, the second negative.
            Some(operand) if next.begins_any(b"+-") => {
                operand.is_empty() || operand.begins("e") || operand.begins("ε")
            }
            Some(operand) => operand.is_empty() || begins_as_number(operand),
            None => is_unit(next),
        };
        if !joins {
            break;
        }
        end = text.len() - after.len() + next.len();
    }
    end
}

fn run_length(text: &str, commas: bool) -> usize {
    let bytes = text.as_bytes();
    let after_digit = |at: usize| at > 0 && bytes[at - 1].is_ascii_digit();
    let ends = |&at: &usize| match bytes[at..] {
        [b' ' | b'\t' | b'\r' | b'\n' | b';', ..] => true,
        [b',', b'0'..=b'9', ..] => !(commas && after_digit(at)),
        [b',', ..] => true,
        // A no-break space before three digits may group thousands.
        [0xc2, 0xa0, ..] => {
            !(after_digit(at) && text.tail(at + NO_BREAK_SPACE.len()).cut_digits().0.len() == 3)
        }
        [b'(' | b')' | b'[' | b']' | b'{' | b'}' | b':' | b'=', ..] => !commas,
        _ => false,
    };
    (0..bytes.len()).find(ends).unwrap_or(bytes.len())
}
