//! Small steps through text, by bytes.
//!
//! The standard library's pattern methods put a copy of a UTF-8 decoder and its checks wherever they are
//! called. The reader has a hundred such calls and the page has a size limit, so these are never inlined.

/// In a set of bytes, `\xa0` stands for the no-break space.
pub(super) trait Text {
    /// The text from a byte on.
    fn tail(&self, at: usize) -> &str;
    /// The text before a byte.
    fn head(&self, end: usize) -> &str;
    fn trimmed(&self) -> &str;
    /// Without the leading bytes that are in `set`.
    fn skip(&self, set: &[u8]) -> &str;
    /// Without the bytes at either end that are in `set`, which is ASCII.
    fn strip(&self, set: &[u8]) -> &str;
    /// What follows `prefix`, if the text begins with it.
    fn after(&self, prefix: &str) -> Option<&str>;
    fn begins(&self, prefix: &str) -> bool;
    fn begins_any(&self, set: &[u8]) -> bool;
    fn ends_any(&self, set: &[u8]) -> bool;
    fn has(&self, part: &str) -> bool;
    /// Splits before the first byte that is in `set`, which is ASCII.
    fn cut(&self, set: &[u8]) -> (&str, &str);
    /// The leading digits, and the rest.
    fn cut_digits(&self) -> (&str, &str);
    fn is_digits(&self) -> bool;
    fn has_digit(&self) -> bool;
    /// The value, if the text is all digits and not too many.
    fn whole(&self) -> Option<usize>;
}

impl Text for str {
    #[inline(never)]
    fn tail(&self, at: usize) -> &str {
        &self[at..]
    }

    #[inline(never)]
    fn head(&self, end: usize) -> &str {
        &self[..end]
    }

    #[inline(never)]
    fn trimmed(&self) -> &str {
        self.trim()
    }

    #[inline(never)]
    fn skip(&self, set: &[u8]) -> &str {
        let mut rest = self.as_bytes();
        loop {
            rest = match rest {
                [0xc2, 0xa0, rest @ ..] if set.contains(&0xa0) => rest,
                [byte, rest @ ..] if set.contains(byte) => rest,
                _ => return self.tail(self.len() - rest.len()),
            };
        }
    }

    #[inline(never)]
    fn strip(&self, set: &[u8]) -> &str {
        let text = self.skip(set);
        text.head(text.len() - text.bytes().rev().take_while(|byte| set.contains(byte)).count())
    }

    #[inline(never)]
    fn after(&self, prefix: &str) -> Option<&str> {
        self.strip_prefix(prefix)
    }

    #[inline(never)]
    fn begins(&self, prefix: &str) -> bool {
        self.starts_with(prefix)
    }

    #[inline(never)]
    fn begins_any(&self, set: &[u8]) -> bool {
        self.bytes().next().is_some_and(|byte| set.contains(&byte))
    }

    #[inline(never)]
    fn ends_any(&self, set: &[u8]) -> bool {
        self.bytes().next_back().is_some_and(|byte| set.contains(&byte))
    }

    #[inline(never)]
    fn has(&self, part: &str) -> bool {
        let part = part.as_bytes();
        self.as_bytes().windows(part.len()).any(|window| window[0] == part[0] && window == part)
    }

    #[inline(never)]
    fn cut(&self, set: &[u8]) -> (&str, &str) {
        self.split_at(self.bytes().take_while(|byte| !set.contains(byte)).count())
    }

    #[inline(never)]
    fn cut_digits(&self) -> (&str, &str) {
        self.split_at(self.bytes().take_while(u8::is_ascii_digit).count())
    }

    #[inline(never)]
    fn is_digits(&self) -> bool {
        !self.is_empty() && self.bytes().all(|byte| byte.is_ascii_digit())
    }

    #[inline(never)]
    fn has_digit(&self) -> bool {
        self.bytes().any(|byte| byte.is_ascii_digit())
    }

    #[inline(never)]
    fn whole(&self) -> Option<usize> {
        self.parse().ok().filter(|_| self.is_digits())
    }
}
