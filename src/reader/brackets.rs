//! Walks through bracketed text, be it JSON, Python, R or MATLAB, without building a tree.
//!
//! A value is a slice of the text. Numbers stay as they were written, so they are read exactly.

use super::cells::{split_where, word_length};
use super::lines::begins_comment;
use super::names::listed;

const LISTS: &str = "c list tuple array np.array numpy.array np.asarray tensor torch.tensor pd.series vec!";

/// The text at fault, and why.
pub(super) type Fault<'a> = (&'a str, &'static str);

#[derive(Clone, Copy)]
pub(super) struct Item<'a> {
    /// Without quotes; empty in a list.
    pub key: &'a str,
    /// As written.
    pub value: &'a str,
}

/// The items that stand one after another in some text.
#[derive(Clone)]
pub(super) struct Items<'a>(pub &'a str);

/// The text from the opening bracket on, if it begins with a list or an object.
pub(super) fn opened(text: &str) -> Option<&str> {
    let (name, rest) = split_where(text, |byte| !byte.is_ascii_alphabetic() && byte != b'.' && byte != b'!');
    (rest.starts_with(['[', '{', '(']) && (name.is_empty() || listed(name, LISTS))).then_some(rest)
}

/// The items inside a value, if it is a list or an object.
pub(super) fn inside(value: &str) -> Option<Items<'_>> {
    let bracketed = opened(value)?;
    let items = Items(bracketed.get(1..bracketed.len() - 1)?);
    // In `array([1, 2], dtype=int8)` the list is the first argument.
    if bracketed.len() < value.len()
        && items.0.trim_start().starts_with('[')
        && let mut arguments = items.clone()
        && let Some(Ok(first)) = arguments.next()
        && arguments.all(|argument| argument.is_ok_and(|argument| !argument.key.is_empty()))
    {
        return first.value.get(1..first.value.len() - 1).map(Items);
    }
    Some(items)
}

/// A value without its quotes, if it has any.
pub(super) fn unquoted(value: &str) -> &str {
    match value.as_bytes() {
        [open @ (b'"' | b'\''), .., close] if open == close => value[1..value.len() - 1].trim(),
        _ => value,
    }
}

impl<'a> Iterator for Items<'a> {
    type Item = Result<Item<'a>, Fault<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.skip_gap();
        if self.0.is_empty() {
            return None;
        }
        let item = self.item();
        if item.is_err() {
            self.0 = "";
        }
        Some(item)
    }
}

impl<'a> Items<'a> {
    fn skip_gap(&mut self) {
        loop {
            self.0 =
                self.0.trim_start_matches(|next: char| next.is_whitespace() || next == ',' || next == ';');
            if !self.0.starts_with(['#', '/', '%', '`']) || !begins_comment(self.0) {
                return;
            }
            self.0 = split_where(self.0, |byte| matches!(byte, b'\r' | b'\n')).1;
        }
    }

    fn item(&mut self) -> Result<Item<'a>, Fault<'a>> {
        let first = self.value()?;
        let Some(rest) = self.0.trim_start().strip_prefix([':', '=']) else {
            return Ok(Item { key: &first[..0], value: first });
        };
        self.0 = rest.trim_start();
        Ok(Item { key: unquoted(first), value: self.value()? })
    }

    fn value(&mut self) -> Result<&'a str, Fault<'a>> {
        let text = self.0;
        let mut length = if text.starts_with(['"', '\'']) { 0 } else { word_length(text, false) };
        if text[length..].starts_with(['"', '\'', '(', '[', '{']) {
            length += closed_length(&text[length..])?;
        }
        if length == 0 {
            return Err((text, "stands where a value should be"));
        }
        self.0 = &text[length..];
        Ok(&text[..length])
    }
}

/// The length of the string or brackets at the start.
fn closed_length(text: &str) -> Result<usize, Fault<'_>> {
    let bytes = text.as_bytes();
    let (mut at, mut depth, mut quote) = (0, 0usize, 0);
    while at < bytes.len() {
        match bytes[at] {
            b'\\' if quote != 0 => at += 1,
            byte if quote != 0 => quote = if byte == quote { 0 } else { quote },
            byte @ (b'"' | b'\'') => quote = byte,
            b'(' | b'[' | b'{' => depth += 1,
            // An opening bracket and its partner are one or two apart in ASCII.
            close @ (b')' | b']' | b'}') if depth == 1 && !matches!(close.wrapping_sub(bytes[0]), 1 | 2) => {
                return Err((&text[at..], "closes the wrong bracket"));
            }
            b')' | b']' | b'}' => depth -= 1,
            b'#' | b'/' if begins_comment(&text[at..]) => {
                at += split_where(&text[at..], |byte| matches!(byte, b'\r' | b'\n')).0.len();
            }
            _ => {}
        }
        at += 1;
        if depth == 0 && quote == 0 {
            return Ok(at);
        }
    }
    Err((text, "is never closed; the file may be cut short"))
}
