//! Splits text into lines, and tells those that may hold data from comments, rules, totals and footers.

use super::cells::{begins_as_number, has_digit, quoted_length, split_digits, split_where};
use super::names::{is_total, listed};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// A title, a header or a row.
    Content,
    /// Empty, or nothing but delimiters.
    Blank,
    /// `|---|---|`, or a tibble's `<dbl>`.
    Rule,
    Comment,
    /// What pandas and databases print under a table.
    Footer,
    Total,
    /// It says that rows were left out.
    Ellipsis,
    /// It opens a quote that never closes.
    Unclosed,
}

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    /// Without a comment at its end.
    pub text: &'a str,
    pub kind: Kind,
    /// The comment at its end, or nothing.
    pub comment: &'a str,
}

#[derive(Clone)]
pub(super) struct Lines<'a>(pub &'a str);

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        let text = self.0;
        if text.is_empty() {
            return None;
        }
        let bytes = text.as_bytes();
        let is_comment = begins_comment(text.trim_start_matches([' ', '\t']));
        let (mut at, mut previous, mut comment, mut unclosed) = (0, b',', is_comment.then_some(0), false);
        while at < bytes.len() && !matches!(bytes[at], b'\r' | b'\n') {
            match bytes[at..] {
                _ if comment.is_some() || unclosed => {}
                // A quoted cell may hold line ends.
                [b'"', ..] if matches!(previous, b',' | b';' | b'\t') => match quoted_length(&bytes[at..]) {
                    Some(length) => at += length - 1,
                    None => unclosed = true,
                },
                [b' ' | b'\t', b'#', b' ', ..] | [b' ' | b'\t', b'/', b'/', ..] => comment = Some(at),
                [b' ', b'#', next, ..] if previous.is_ascii_digit() && next.is_ascii_lowercase() => {
                    comment = Some(at)
                }
                _ => {}
            }
            previous = if bytes[at] == b' ' { previous } else { bytes[at] };
            at += 1;
        }
        let line_end = match bytes[at..] {
            [] => 0,
            // Python's csv module writes this on Windows.
            [b'\r', b'\r', b'\n', ..] => 3,
            [b'\r', b'\n', ..] => 2,
            _ => 1,
        };
        self.0 = &text[at + line_end..];
        let (text, comment) = text[..at].split_at(comment.filter(|_| !is_comment).unwrap_or(at));
        Some(Line {
            text,
            comment,
            kind: if unclosed { Kind::Unclosed } else { kind(text.trim(), is_comment) },
        })
    }
}

impl<'a> Lines<'a> {
    /// The next line that may hold data.
    pub fn content(&mut self) -> Option<&'a str> {
        self.find(|line| line.kind == Kind::Content).map(|line| line.text)
    }
}

/// Also a console's prompt or a code fence, but not a spreadsheet's `#N/A`, `#DIV/0!` or `#####`.
pub(super) fn begins_comment(line: &str) -> bool {
    match line.as_bytes() {
        [b'#', ..] => {
            let word = split_where(&line[1..], |byte| !byte.is_ascii_uppercase() && byte != b'#');
            let too_narrow = word.0.starts_with("##") && word.0.len() < 20 && !word.1.starts_with(' ');
            !(too_narrow || word.0 == "NV" || !word.0.is_empty() && word.1.starts_with(['/', '!', '?']))
        }
        [b'%' | b'`', ..] | [b'/', b'/', ..] | [b'>', b' ' | b'>', ..] => true,
        _ => line.starts_with("In [") || line.starts_with("Out[") && line.trim_end().ends_with(':'),
    }
}

fn kind(line: &str, is_comment: bool) -> Kind {
    let inner = line.trim_start_matches([',', ';', '|', '"', '\t', ' ', '\u{a0}']);
    let (index, label) = split_digits(inner);
    let label = label.trim_start_matches([',', ';', '|', '"', '\t', ' ']);
    if inner.is_empty() {
        return Kind::Blank;
    }
    if !index.is_empty() && (label.is_empty() || begins_as_number(label)) {
        return Kind::Content;
    }
    let (label, values) =
        split_where(label, |byte| matches!(byte, b',' | b';' | b'|' | b'"' | b'\t' | b'0'..=b':' | b'='));
    let bracketed = line.starts_with(['[', '(']);
    if is_comment && line.contains(" more row") || line.starts_with("[ reached") || line.starts_with("..") {
        Kind::Ellipsis
    } else if is_comment {
        Kind::Comment
    } else if line.contains("dtype: ") || bracketed && line.contains(" row") {
        Kind::Footer
    } else if line.len() > 2 && line.bytes().all(|byte| b"-=+|:_ \t".contains(&byte)) || is_types(line) {
        Kind::Rule
    } else if has_digit(values) && is_total(label.trim_end()) {
        Kind::Total
    } else {
        Kind::Content
    }
}

fn is_types(line: &str) -> bool {
    line.get(..5).is_some_and(|first| listed(first, "<dbl> <int> <chr> <fct>"))
}
