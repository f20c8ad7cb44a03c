//! A text as a sheet: a header, rows and a delimiter. Every other line is skipped, with a note.

pub mod cells;
pub mod heading;
mod layout;
pub mod lines;

use super::cell::Cell;
use super::names::role;
use super::number::begins_as_number;
use super::report::{COMMENT, CUT_SHORT, Report, TITLE, offset};
use crate::error::Result;
use crate::limits;
use cells::Delimiter;
use heading::{Heading, Shape};
use lines::{Kind, Lines};

pub struct Sheet<'a> {
    /// The line above the rows. It may yet turn out to be a title.
    pub header: Option<&'a str>,
    /// The names of the columns, once [`Self::settle_columns`] has found any.
    pub names: Vec<Cell<'a>>,
    pub rows: Vec<&'a str>,
    pub delimiter: Delimiter,
    /// Each row is known to begin with its index, as pandas prints it.
    pub indexed: bool,
}

impl<'a> Sheet<'a> {
    pub fn new(text: &'a str, report: &mut Report) -> Result<Self> {
        let mut lines = Lines { rest: text };
        let declared = declared_delimiter(text);
        if declared.is_some() {
            lines.next();
        }
        let heading = Heading::find(lines.clone());
        let delimiter = declared.unwrap_or_else(|| heading.delimiter());
        let mut sheet =
            Self { header: heading.header, names: Vec::new(), rows: Vec::new(), delimiter, indexed: false };
        sheet.gather_rows(lines, offset(report.text, heading.body.rest), report)?;
        Ok(sheet)
    }

    /// Keeps the rows, which begin at the byte `body` of the file, and notes every other line.
    fn gather_rows(&mut self, lines: Lines<'a>, body: usize, report: &mut Report) -> Result<()> {
        // A header in a comment begins one byte into its line.
        let header = self.header.map(|header| offset(report.text, header));
        // The first empty line since the last row, and the first of the remarks that end the rows so far.
        let (mut gap, mut first_remark) = (None, None);
        for line in lines {
            let at = offset(report.text, line.text);
            match line.kind {
                _ if header
                    .is_some_and(|header| header == at || header == at + 1 && !line.text.is_empty()) => {}
                Kind::Content if at < body => report.note(line.text, TITLE),
                Kind::Content => {
                    // Above the first row, an empty line only sets off the header, but `""` is a cell with no side.
                    let is_empty_cell = |gap: &str| gap == "\"\"" && offset(report.text, gap) >= body;
                    let gap = gap.take().filter(|&gap| !self.rows.is_empty() || is_empty_cell(gap));
                    let is_set_off = gap.is_some() && !self.rows.is_empty() || first_remark.is_some();
                    if is_set_off && self.is_remark(line.text) {
                        first_remark.get_or_insert((self.rows.len(), line.text));
                    } else if self.rows.len() == limits::SQUARES {
                        return Err(report.too_many(line.text));
                    } else {
                        first_remark = None;
                        gap.inspect(|&gap| report.note(gap, "was skipped as an empty row"));
                    }
                    if self.rows.len() < limits::SQUARES {
                        self.rows.push(line.text);
                    }
                }
                Kind::Blank => gap = gap.or(Some(line.text)),
                Kind::Rule => {}
                Kind::Comment if at >= body && self.may_be_row(line.text) => {
                    let why = "could be a comment or a row; begin a comment with \"# \", or put quotes around the cell";
                    return Err(report.fault(line.text, why));
                }
                Kind::Comment => report.note(line.text, COMMENT),
                Kind::Total => report.note(line.text, "was skipped as a total"),
                Kind::Footer => {
                    self.indexed |= line.text.contains("dtype: ");
                    report.note(line.text, "was skipped as a footer; printed values may be rounded");
                }
                Kind::Ellipsis => return Err(report.fault(line.text, CUT_SHORT)),
                Kind::Unclosed => {
                    return Err(
                        report.fault(line.text, "opens a quote that never closes; the file may be cut short")
                    );
                }
            }
            if let Some(comment) = line.end_comment {
                report.note(comment, COMMENT);
            }
        }
        if let Some((rows, remark)) = first_remark {
            report.note(report.onwards(remark), "was skipped as a remark under the sides");
            self.rows.truncate(rows);
        }
        Ok(())
    }

    /// `#1,0.5` under `id,side`, where the first cell may well begin with a comment's sign.
    fn may_be_row(&self, comment: &str) -> bool {
        let (Some(header), Delimiter::Char(_)) = (self.header, self.delimiter) else { return false };
        if comment.starts_with("# ") || comment.starts_with("//") {
            return false;
        }
        let row = Shape::new(comment, self.delimiter);
        let names = || self.delimiter.cells(header);
        row.numbers > 0
            && names().take(row.width + 1).count() == row.width
            && !names().next().is_some_and(|name| role(&name.text).is_side())
    }

    /// Whether a line is a sentence, under rows that could not be mistaken for one.
    fn is_remark(&self, line: &str) -> bool {
        let is_worded = |line: &str| !begins_as_number(line.trim_start_matches([' ', '"']));
        let is_apart = match self.delimiter {
            Delimiter::Gaps => is_worded(line) && !is_worded(self.rows[0]),
            delimiter => is_worded(line) && Shape::new(line, delimiter).numbers == 0,
        };
        is_apart && {
            let words = Shape::new(line, Delimiter::Gaps);
            words.filled > 1 && words.filled > 2 * words.numbers
        }
    }
}

/// The delimiter that a first line such as Excel's `sep=;` declares.
fn declared_delimiter(text: &str) -> Option<Delimiter> {
    let (key, rest) = text.trim_start_matches('"').split_at_checked("sep=".len())?;
    match rest.chars().next().filter(|_| key.eq_ignore_ascii_case("sep="))? {
        ' ' => Some(Delimiter::Gaps),
        delimiter @ ('\t' | '!'..='~') => Some(Delimiter::Char(delimiter)),
        _ => None,
    }
}
