//! Splits text into lines, and tells those that may hold data from comments, rules, totals and footers.

use super::cells::{begins_as_number, quoted_length};
use super::names::{is_total, listed};
use super::text::Text;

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
        let is_comment = begins_comment(text.skip(b" \t"));
        let (mut at, mut previous, mut comment, mut unclosed) = (0, b',', is_comment.then_some(0), false);
        while at < bytes.len() && !matches!(bytes[at], b'\r' | b'\n') {
            match bytes[at..] {
                _ if comment.is_some() || unclosed => {}
                // A quoted cell may hold line ends.
                [b'"', ..] if matches!(previous, b',' | b';' | b'\t') => match quoted_length(&bytes[at..]) {
                    Some(length) => at += length - 1,
                    None => unclosed = true,
                },
                // `Item # 3` is a name, but `1/8+eps # 3 more` has a comment.
                [b' ', b'#', b' ', b'0'..=b'9', ..] if previous.is_ascii_alphabetic() && previous != b's' => {
                }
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
        self.0 = text.tail(at + line_end);
        let (text, comment) = text.head(at).split_at(comment.filter(|_| !is_comment).unwrap_or(at));
        Some(Line {
            text,
            comment,
            kind: if unclosed { Kind::Unclosed } else { kind(text.trimmed(), is_comment) },
        })
    }
}

impl<'a> Lines<'a> {
    /// The next line that may hold data.
    #[inline(never)]
    pub fn content(&mut self) -> Option<&'a str> {
        self.find(|line| line.kind == Kind::Content).map(|line| line.text)
    }
}

/// Also a console's prompt or a code fence, but not a spreadsheet's `#N/A`, `#DIV/0!` or `#####`.
pub(super) fn begins_comment(line: &str) -> bool {
    match line.as_bytes() {
        [b'#', ..] => {
            let rest = line.skip(b"#ABCDEFGHIJKLMNOPQRSTUVWXYZ");
            let word = line.head(line.len() - rest.len()).tail(1);
            let too_narrow = word.begins("##") && word.len() < 20 && !rest.begins(" ");
            !(too_narrow || word == "NV" || !word.is_empty() && rest.begins_any(b"/!?"))
        }
        [b'%' | b'`', ..] | [b'/', b'/', ..] | [b'>', b' ' | b'>', ..] => true,
        _ => line.begins("In [") || line.begins("Out[") && line.trimmed().ends_any(b":"),
    }
}

fn kind(line: &str, is_comment: bool) -> Kind {
    let inner = line.skip(b",;|\"\t \xa0");
    let (index, label) = inner.cut_digits();
    let label = label.skip(b",;|\"\t ");
    if inner.is_empty() {
        return Kind::Blank;
    }
    if !index.is_empty() && (label.is_empty() || begins_as_number(label)) {
        return Kind::Content;
    }
    let (label, values) = label.cut(b",;|\"\t:=0123456789");
    let bracketed = matches!(line.as_bytes(), [b'[' | b'(', b'0'..=b'9', .., b']' | b')']);
    if is_comment && line.has(" more row") || line.begins("[ reached") || line.begins("..") {
        Kind::Ellipsis
    } else if is_comment {
        Kind::Comment
    } else if line.has("dtype: ") || line.has(" in set (") || bracketed && line.has(" row") {
        Kind::Footer
    } else if line.len() > 2 && line.skip(b"-=+|:_ \t").is_empty() || is_types(line) {
        Kind::Rule
    } else if values.has_digit() && is_total(label.trimmed()) {
        Kind::Total
    } else {
        Kind::Content
    }
}

fn is_types(line: &str) -> bool {
    line.get(..5).is_some_and(|first| listed(first, "<dbl> <int> <chr> <fct>"))
}
