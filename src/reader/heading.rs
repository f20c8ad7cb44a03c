//! Finds where the rows of a text begin and end, their header, and their delimiter.

use super::cell::{is_date, is_number};
use super::cells::{SPACE, begins_as_number, cells, delimiter_of};
use super::collector::CUT_SHORT;
use super::lines::{Kind, Lines};
use super::names::{Role, is_missing, is_phrase, names_unit, role};
use super::report::{Report, offset};
use super::text::Text;
use crate::error::Result;

/// A header is looked for in this many lines.
const HEAD_LINES: usize = 200;
/// Cells of a line that are looked at to tell what it is.
const HEAD_CELLS: usize = 2_000;

pub(super) struct Heading<'a> {
    pub header: Option<&'a str>,
    /// The text from the first row to the last.
    pub body: &'a str,
    pub delimiter: u8,
    /// A pandas footer shows that each row begins with its index.
    pub indexed: bool,
}

/// What a line looks like under a delimiter.
#[derive(Default)]
struct Shape {
    width: usize,
    filled: usize,
    numbers: usize,
    wholes: usize,
    known: usize,
    units: usize,
    names_sides: bool,
    begins_with_number: bool,
}

fn shape(line: &str, delimiter: u8) -> Shape {
    let mut shape = Shape::default();
    for cell in cells(line, delimiter).take(HEAD_CELLS) {
        shape.width += 1;
        if cell.is_empty() {
            continue;
        }
        shape.filled += 1;
        if is_number(cell) {
            shape.begins_with_number |= shape.filled == 1;
            shape.numbers += 1;
            shape.wholes += usize::from(cell.is_digits());
        } else {
            let role = role(cell);
            shape.names_sides |= role.is_side();
            shape.known += usize::from(role != Role::Unknown || cell.len() == 1);
            shape.units += usize::from(names_unit(cell));
        }
    }
    shape
}

#[inline(never)]
fn own_shape(line: &str) -> Shape {
    shape(line, delimiter_of(line))
}

pub(super) fn find<'a>(text: &'a str, report: &mut Report<'a>) -> Result<Heading<'a>> {
    let (declared, text) = match text.skip(b"\"").as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', delimiter @ (b'\t' | b' '..=b'~'), ..] => {
            let mut lines = Lines(text);
            lines.next();
            (Some(*delimiter), lines.0)
        }
        _ => (None, text),
    };
    let (header, body) = named_header(text).unwrap_or_else(|| after_titles(text));
    let mut heading = Heading { header, body, delimiter: SPACE, indexed: false };
    let mut rows = Lines(body);
    let mut delimiter = header.map_or(SPACE, delimiter_of);
    let first = Lines(body).content().unwrap_or_default();
    // `Side, mm` names one column.
    let one_name = |header: Shape| header.filled <= header.units + 1 && header.units > 0;
    if !first.as_bytes().contains(&delimiter) || header.is_some_and(|header| one_name(own_shape(header))) {
        delimiter = SPACE;
    }
    let spaced_names = header.is_some_and(|header| is_spaced_header(header, body, false));
    while !spaced_names
        && delimiter == SPACE
        && let Some(row) = rows.content()
    {
        delimiter = delimiter_of(row);
    }
    heading.delimiter = declared.unwrap_or(delimiter);
    heading.skip_rest(text, report)?;
    Ok(heading)
}

/// Whether words parted by spaces name columns, as in `side count`, rather than make a title.
pub(super) fn is_spaced_header(line: &str, body: &str, in_comment: bool) -> bool {
    let names = shape(line, SPACE);
    let mut rows = Lines(body);
    let mut fits = || {
        let row = rows.content().map(|row| (shape(row, SPACE), delimiter_of(row)));
        // A printed frame has no name for its index.
        row.is_some_and(|(row, delimiter)| {
            (row.width == names.width || row.width == names.width + 1 && line.begins_any(b" \""))
                && (delimiter == SPACE
                    || delimiter == b',' && row.numbers > 0 && !line.has(",") && row.width > 1)
        })
    };
    let plural = line.trimmed().ends_with("es") && !line.begins("  ");
    delimiter_of(line) == SPACE
        && names.width > 1
        && !is_phrase(line)
        && fits()
        && (names.known == names.width
            || !in_comment && !plural && (names.known > 1 || fits() || line.begins_any(b" \"")))
}

/// The first line that names a column of sides and has a row under it, and the text after it.
fn named_header(text: &str) -> Option<(Option<&str>, &str)> {
    let mut lines = Lines(text);
    for _ in 0..HEAD_LINES {
        let line = lines.next()?;
        // numpy writes its header as a comment.
        let in_comment = line.kind == Kind::Comment;
        let names = if in_comment { line.text.after("#").unwrap_or_default() } else { line.text };
        if line.kind != Kind::Content && !in_comment {
            continue;
        }
        let delimiter = delimiter_of(names);
        let header = shape(names, delimiter);
        if header.numbers == header.filled && !in_comment {
            return None;
        }
        if !header.names_sides || header.numbers > 0 {
            continue;
        }
        let mut body = lines.clone();
        let mut first = body.content()?;
        let mut start = lines.0;
        let under = shape(first, delimiter);
        if under.units > 0 && under.numbers == 0 && under.units + under.known >= under.filled {
            (start, first) = (body.0, body.content()?);
        }
        let row = shape(first, delimiter);
        let fits = if delimiter == SPACE {
            row.numbers > 0 && is_spaced_header(names, start, in_comment)
        } else {
            let prose = row.names_sides && row.numbers == 0
                || in_comment && (is_phrase(names) || row.width != header.width);
            first.as_bytes().contains(&delimiter) && !prose && (row.numbers > 0 || header.filled > 1)
        };
        if fits {
            return Some((Some(names), start));
        }
    }
    None
}

/// The last line before the first row, which may be a header, and the text after it.
fn after_titles(text: &str) -> (Option<&str>, &str) {
    let (mut last, mut lines) = (None, Lines(text));
    for _ in 0..HEAD_LINES {
        let mut ahead = lines.clone();
        let Some(line) = ahead.content() else { break };
        if !is_title(line, ahead.clone().content()) {
            break;
        }
        (last, lines) = (Some(line), ahead);
    }
    (last, lines.0)
}

fn is_title(line: &str, next: Option<&str>) -> bool {
    let Some(next) = next else { return own_shape(line).names_sides && !line.has_digit() };
    let (this, below) = (own_shape(line), own_shape(next));
    let delimiter = delimiter_of(line);
    if this.numbers == 0 {
        // A first side that is mistyped or missing must not pass for a header.
        let may_be_row = this.filled == 1 || this.width == below.width && delimiter != SPACE;
        return below.numbers == 0 && below.names_sides
            || !(is_date(line.trimmed())
                || may_be_row && cells(line, delimiter).take(HEAD_CELLS).any(is_bad_value));
    }
    // pandas names its columns 0, 1, … unless told otherwise, and 0 is never a side.
    let only_zero = line.strip(b" \"|\t").skip(b",;\"") == "0";
    if only_zero || line.begins(",0,1") || line.begins(";0;1") {
        return true;
    }
    // `Week 3` is a title, unless the lines below look like it.
    let alike = delimiter == delimiter_of(next)
        && (this.width == below.width || below.numbers > 0 && below.numbers < below.filled);
    let words = this.filled - this.numbers;
    let sentence =
        if this.begins_with_number { delimiter == SPACE && words > 1 } else { words >= this.numbers };
    sentence && !alike && (this.wholes == this.numbers || words > 2)
}

/// `NA`, `#REF!` or `O.5`, as opposed to names such as `V1` and `side_2`.
fn is_bad_value(cell: &str) -> bool {
    let named = matches!(cell.as_bytes(), [b'A'..=b'Z' | b'a'..=b'z' | 0xc3.., b'0'..=b'9' | b'A'.., ..]);
    is_missing(cell) || cell.begins("#") && cell.len() > 1 || cell.has_digit() && !named && !cell.has("=")
}

impl<'a> Heading<'a> {
    /// Notes every line that is not read, and takes remarks off the end of the body.
    fn skip_rest(&mut self, text: &'a str, report: &mut Report<'a>) -> Result<()> {
        let start = offset(text, self.body);
        let (mut rows, mut after_gap, mut remarks) = (0, false, None);
        let (mut labelled, mut gap) = (false, None);
        for line in Lines(text) {
            let at = offset(text, line.text);
            let is_header = self.header.is_some_and(|header| (at..=at + 1).contains(&offset(text, header)));
            match line.kind {
                _ if is_header => {}
                Kind::Content if at < start => report.note(line.text, "was skipped as a title"),
                Kind::Content => {
                    let worded = !begins_as_number(line.text.skip(b" \""));
                    labelled |= rows == 0 && worded && self.delimiter == SPACE;
                    let remark = after_gap && rows > 0 && worded && !labelled && self.is_remark(line.text);
                    remarks = if remark { remarks.or(Some(at)) } else { None };
                    after_gap = remark;
                    if let Some(gap) = gap.take().filter(|_| rows > 0 && !remark) {
                        report.note(gap, "was skipped as an empty row");
                    }
                    rows += 1;
                }
                Kind::Blank => (after_gap, gap) = (true, gap.or(Some(line.text))),
                Kind::Rule => {}
                Kind::Comment if at >= start && self.may_be_row(line.text) => {
                    let why = "could be a comment or a row; begin a comment with \"# \", or put quotes around the cell";
                    return Err(report.fault(line.text, why));
                }
                Kind::Comment => report.note(line.text, "was skipped as a comment"),
                Kind::Total => report.note(line.text, "was skipped as a total"),
                Kind::Footer => {
                    self.indexed |= line.text.has("dtype: ");
                    report.note(line.text, "was skipped as a footer; printed values may be rounded");
                }
                Kind::Ellipsis => return Err(report.fault(line.text, CUT_SHORT)),
                Kind::Unclosed => {
                    return Err(
                        report.fault(line.text, "opens a quote that never closes; the file may be cut short")
                    );
                }
            }
            if !line.comment.is_empty() {
                report.note(line.comment, "was skipped as a comment");
            }
        }
        if let Some(end) = remarks {
            report.note(text.tail(end), "was skipped as a remark under the sides");
            self.body = &text[start..end];
        }
        Ok(())
    }

    /// `#1,0.5` under `id,side`, where the first cell may well begin with a comment's sign.
    fn may_be_row(&self, comment: &str) -> bool {
        let Some(header) = self.header.filter(|_| self.delimiter != SPACE) else { return false };
        let row = shape(comment, self.delimiter);
        let sides_first = cells(header, self.delimiter).next().is_some_and(|name| role(name).is_side());
        !comment.begins("# ")
            && !comment.begins("//")
            && !sides_first
            && row.numbers > 0
            && row.width == shape(header, self.delimiter).width
    }

    /// Several words in one cell, the first of which is a word indeed.
    fn is_remark(&self, line: &str) -> bool {
        let words = shape(line, SPACE);
        let one_cell = self.delimiter == SPACE || shape(line, self.delimiter).numbers == 0;
        one_cell && words.filled > 1 && words.filled > 2 * words.numbers
    }
}
