//! What a caller may choose where a file can be read in more than one way.

use crate::error::{Error, Result, quoted};

/// Choices for [`read_sides_with`](super::read_sides_with). The reader works out whatever is left unset.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ReadOptions {
    /// `list`, `column`, `table`, `transposed`, `counted`, `tiling`, `instance-rows`, `named` or `brackets`.
    pub format: Option<String>,
    /// The sheet of a workbook.
    pub sheet: Option<Pick>,
    /// The instance, in a file that holds several.
    pub instance: Option<Pick>,
    /// The column, or the named list, that holds the sides.
    pub column: Option<Pick>,
    /// The column that says how often each square comes. Position 0 means that none does.
    pub counts: Option<Pick>,
}

/// One of a file's sheets, instances or columns.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Pick {
    /// Counted from 1.
    Position(usize),
    /// In upper or lower case.
    Name(String),
}

/// An option that picks one of several things in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Question {
    Sheet,
    Instance,
    Column,
    Counts,
}

impl Question {
    pub const ALL: [Self; 4] = [Self::Sheet, Self::Instance, Self::Column, Self::Counts];

    /// The name of its option.
    pub fn id(self) -> &'static str {
        ["sheet", "instance", "column", "counts"][self as usize]
    }
}

impl ReadOptions {
    pub(super) fn answer(&self, question: Question) -> Option<&Pick> {
        [&self.sheet, &self.instance, &self.column, &self.counts][question as usize].as_ref()
    }
}

/// A way to read a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Format {
    Named,
    Tiling,
    Counted,
    InstanceRows,
    Brackets,
    Transposed,
    Table,
    Column,
    List,
}

/// Each format with its id and a title for the page, in the order in which they are tried.
pub(super) const FORMATS: [(Format, &str, &str); 9] = [
    (Format::Named, "named", "Named values"),
    (Format::Tiling, "tiling", "A table code or Bouwkamp code"),
    (Format::Counted, "counted", "A count or container, then the squares"),
    (Format::InstanceRows, "instance-rows", "An instance on each line"),
    (Format::Brackets, "brackets", "Lists or records in brackets"),
    (Format::Transposed, "transposed", "A table with a square in each column"),
    (Format::Table, "table", "A table with a square in each row"),
    (Format::Column, "column", "One number on each line"),
    (Format::List, "list", "A list: every number is a side"),
];

impl Format {
    pub fn id(self) -> &'static str {
        FORMATS[self as usize].1
    }

    pub fn title(self) -> &'static str {
        FORMATS[self as usize].2
    }

    pub(super) fn find(id: &str) -> Result<Self> {
        FORMATS.iter().find(|(_, known, _)| *known == id).map(|(format, ..)| *format).ok_or_else(|| {
            let ids = FORMATS.map(|(_, id, _)| id).join(", ");
            Error::new(format!("There is no format {}. Choose from {ids}.", quoted(id)))
        })
    }
}
