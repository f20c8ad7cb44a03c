//! Messages and notes, each about one piece of the file and its line.

use super::cell::Cell;
use crate::error::{Error, grouped, quoted};
use crate::limits;

// Causes that several modules find. Each ends a sentence whose subject is a piece of the file.
pub const COMMENT: &str = "was skipped as a comment";
pub const CUT_SHORT: &str =
    "stands for values that were left out; save the whole list, as with to_csv or write.csv";
pub const DATE: &str = "is a date or a range, not a number. Spreadsheets turn 1/4 into a date: \
                               format the column as text, and type it again";
pub const RECTANGLE: &str = "is a rectangle; only squares can be packed, not rectangles";
pub const REMARK: &str = "was skipped as a remark";
pub const SUMMARY: &str =
    "is labelled as a summary or a setting, not a square; give the sides alone, or change the label";
pub const TITLE: &str = "was skipped as a title";
pub const UNNAMED: &str = "has several numbers, and no header says which is the side. Rectangles cannot be packed; \
                           for squares, choose the column of sides, or name the columns \"side\" and \"count\"";

#[derive(Clone)]
pub struct Report<'a> {
    /// The whole file.
    pub text: &'a str,
    notes: Vec<Note<'a>>,
}

#[derive(Clone)]
struct Note<'a> {
    first: Cell<'a>,
    what: &'static str,
    /// How many later pieces the same was said of.
    more: usize,
}

/// Where `part`, which is a slice of `whole`, begins in it.
pub fn offset(whole: &str, part: &str) -> usize {
    part.as_ptr().addr().wrapping_sub(whole.as_ptr().addr()).min(whole.len())
}

impl<'a> Report<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, notes: Vec::new() }
    }

    /// `why` ends a sentence whose subject is `piece`, a cell or a slice of the file.
    pub fn fault<'p>(&self, piece: impl Into<Cell<'p>>, why: &str) -> Error {
        Error::new(self.sentence(&piece.into(), why))
    }

    pub fn too_many(&self, piece: &str) -> Error {
        self.fault(piece, &format!("makes too many squares; the limit is {}", grouped(limits::SQUARES)))
    }

    /// Like [`Self::fault`], but reading goes on. Notes of one kind are told once, and counted.
    pub fn note<'p>(&mut self, piece: impl Into<Cell<'p>>, what: &'static str) {
        if let Some(note) = self.notes.iter_mut().find(|note| note.what == what) {
            note.more += 1;
            return;
        }
        let Cell { text, source } = piece.into();
        let first = Cell { text: first_line(&text).to_owned().into(), source: self.onwards(source) };
        self.notes.push(Note { first, what, more: 0 });
    }

    /// The notes, in the file's order.
    pub fn into_notes(mut self) -> Vec<String> {
        let place = |note: &Note| offset(self.text, note.first.source);
        self.notes.sort_by_key(place);
        let sentence = |Note { first, what, more }: &Note| match more {
            0 => self.sentence(first, what),
            _ => self.sentence(first, &format!("{what} (and {} more)", grouped(*more))),
        };
        self.notes.iter().map(sentence).collect()
    }

    /// The file from one of its slices to its end.
    pub fn onwards(&self, slice: &str) -> &'a str {
        &self.text[offset(self.text, slice)..]
    }

    fn sentence(&self, subject: &Cell, predicate: &str) -> String {
        let before = &self.text[..offset(self.text, subject.source)];
        let count = |end: &str| before.matches(end).count();
        // "\r\n" and "\r\r\n" end one line each.
        let line = 1 + count("\r") + count("\n") - count("\r\n") - count("\r\r\n");
        format!("Line {}: {} {predicate}.", grouped(line), quoted(first_line(&subject.text).trim()))
    }
}

/// The text before the first line end.
pub fn first_line(text: &str) -> &str {
    &text[..text.bytes().position(|byte| matches!(byte, b'\r' | b'\n')).unwrap_or(text.len())]
}
