//! Walks through bracketed text, be it JSON, Python, R or MATLAB, without building a tree.
//!
//! A value is a slice of the text. Numbers stay as they were written, so they are read exactly.

use super::cells::{GAP, word_length};
use super::lines::begins_comment;
use super::names::listed;
use super::text::Text;

const WHITE: &[u8] = b" \t\r\n\xa0";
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
#[inline(never)]
pub(super) fn opened(text: &str) -> Option<&str> {
    let name = text.head(
        text.bytes().take_while(|&byte| byte.is_ascii_alphabetic() || byte == b'.' || byte == b'!').count(),
    );
    let rest = text.tail(name.len());
    (rest.begins_any(b"[{(") && (name.is_empty() || listed(name, LISTS))).then_some(rest)
}

/// The items inside a value, if it is a list or an object.
pub(super) fn inside(value: &str) -> Option<Items<'_>> {
    let bracketed = opened(value)?;
    let items = Items(bracketed.get(1..bracketed.len() - 1)?);
    // In `array([1, 2], dtype=int8)` the list is the first argument.
    if bracketed.len() < value.len()
        && items.0.skip(WHITE).begins("[")
        && let mut arguments = items.clone()
        && let Some(Ok(first)) = arguments.next()
        && arguments.all(|argument| argument.is_ok_and(|argument| !argument.key.is_empty()))
    {
        return first.value.get(1..first.value.len() - 1).map(Items);
    }
    Some(items)
}

/// A value without its quotes, if it has any.
#[inline(never)]
pub(super) fn unquoted(value: &str) -> &str {
    match value.as_bytes() {
        [open @ (b'"' | b'\''), .., close] if open == close => value.head(value.len() - 1).tail(1).trimmed(),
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
            self.0 = self.0.skip(GAP);
            if !self.0.begins_any(b"#/%`") || !begins_comment(self.0) {
                return;
            }
            self.0 = self.0.cut(b"\r\n").1;
        }
    }

    fn item(&mut self) -> Result<Item<'a>, Fault<'a>> {
        let first = self.value()?;
        let rest = self.0.skip(WHITE);
        if !rest.begins_any(b":=") {
            return Ok(Item { key: first.head(0), value: first });
        }
        self.0 = rest.tail(1).skip(WHITE);
        Ok(Item { key: unquoted(first), value: self.value()? })
    }

    fn value(&mut self) -> Result<&'a str, Fault<'a>> {
        let text = self.0;
        let mut length = if text.begins_any(b"\"'") { 0 } else { word_length(text, false) };
        if text.tail(length).begins_any(b"\"'([{") {
            length += closed_length(text.tail(length))?;
        }
        if length == 0 {
            return Err((text, "stands where a value should be"));
        }
        self.0 = text.tail(length);
        Ok(text.head(length))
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
                return Err((text.tail(at), "closes the wrong bracket"));
            }
            b')' | b']' | b'}' => depth -= 1,
            b'#' | b'/' if begins_comment(text.tail(at)) => {
                at += text.tail(at).cut(b"\r\n").0.len();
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
