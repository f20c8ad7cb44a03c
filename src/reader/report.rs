//! Messages and notes, each about one piece of the file and its line.

use super::text::Text;
use crate::error::{Error, grouped, quoted};

pub(super) struct Report<'a> {
    pub text: &'a str,
    notes: Vec<Note<'a>>,
}

struct Note<'a> {
    first: &'a str,
    what: &'static str,
    more: usize,
}

/// Where `part`, which is a slice of `whole`, begins in it.
#[inline(never)]
pub(super) fn offset(whole: &str, part: &str) -> usize {
    part.as_ptr().addr().wrapping_sub(whole.as_ptr().addr()).min(whole.len())
}

impl<'a> Report<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, notes: Vec::new() }
    }

    /// `why` ends a sentence whose subject is `part`, a slice of the text.
    #[inline(never)]
    pub fn fault(&self, part: &str, why: &str) -> Error {
        Error::new(self.sentence(part, why))
    }

    /// Like [`Self::fault`], but reading goes on. Notes of one kind are told once, in the file's order, and counted.
    #[inline(never)]
    pub fn note(&mut self, part: &'a str, what: &'static str) {
        match self.notes.iter_mut().find(|note| note.what == what) {
            Some(note) => note.more += 1,
            None => {
                let earlier = |note: &&Note| offset(self.text, note.first) <= offset(self.text, part);
                let at = self.notes.iter().take_while(earlier).count();
                self.notes.insert(at, Note { first: part, what, more: 0 });
            }
        }
    }

    pub fn notes(&self) -> Vec<String> {
        let mut sentences = Vec::new();
        for note in &self.notes {
            let more =
                if note.more > 0 { format!(" (and {} more)", grouped(note.more)) } else { String::new() };
            sentences.push(self.sentence(note.first, &format!("{}{more}", note.what)));
        }
        sentences
    }

    fn sentence(&self, part: &str, predicate: &str) -> String {
        let bytes = self.text.as_bytes();
        let ends_line = |&at: &usize| match bytes[at..] {
            [b'\r', b'\n', ..] | [b'\r', b'\r', b'\n', ..] => false,
            _ => matches!(bytes[at], b'\r' | b'\n'),
        };
        let line = 1 + (0..offset(self.text, part)).filter(ends_line).count();
        let first_line = part.cut(b"\r\n").0;
        format!("Line {}: {} {predicate}.", grouped(line), quoted(first_line.trimmed()))
    }
}
