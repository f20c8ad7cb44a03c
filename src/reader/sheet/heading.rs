//! Tells a header from titles and rows, and finds the delimiter.

use super::cells::Delimiter;
use super::lines::{Kind, Lines};
use crate::reader::names::{Role, is_missing, is_phrase, names_unit, role};
use crate::reader::number::{has_digit, is_date, is_digits, is_number};

/// A header is looked for in this many lines.
pub const HEAD_LINES: usize = 200;
/// Cells of a line that are looked at to tell what it is.
const HEAD_CELLS: usize = 2_000;

pub(super) struct Heading<'a> {
    pub header: Option<&'a str>,
    /// The lines under the header and any titles.
    pub body: Lines<'a>,
}

/// How many cells of each kind a line has.
#[derive(Default)]
pub(super) struct Shape {
    pub width: usize,
    pub filled: usize,
    pub numbers: usize,
    wholes: usize,
    /// Words that are likely names of columns.
    names: usize,
    units: usize,
    names_sides: bool,
    begins_with_number: bool,
}

impl Shape {
    pub fn new(line: &str, delimiter: Delimiter) -> Self {
        let mut shape = Self::default();
        for cell in delimiter.cells(line).take(HEAD_CELLS) {
            shape.width += 1;
            shape.filled += usize::from(!cell.is_empty());
            if is_number(&cell.text) {
                shape.begins_with_number |= shape.filled == 1;
                shape.numbers += 1;
                shape.wholes += usize::from(is_digits(&cell.text));
            } else {
                let role = role(&cell.text);
                shape.names_sides |= role.is_side();
                shape.names += usize::from(role != Role::Unknown || cell.text.len() == 1);
                shape.units += usize::from(names_unit(&cell.text));
            }
        }
        shape
    }

    /// Under the delimiter that the line itself suggests.
    fn of(line: &str) -> Self {
        Self::new(line, Delimiter::of(line))
    }
}

impl<'a> Heading<'a> {
    pub fn find(lines: Lines<'a>) -> Self {
        Self::naming_sides(lines.clone()).unwrap_or_else(|| Self::after_titles(lines))
    }

    /// The header is the first line that names a column of sides and has a row under it.
    fn naming_sides(mut lines: Lines<'a>) -> Option<Self> {
        for _ in 0..HEAD_LINES {
            let line = lines.next()?;
            let (header, in_comment) = match line.kind {
                Kind::Content => (line.text, false),
                // numpy writes its header as a comment.
                Kind::Comment => (line.text.strip_prefix('#').unwrap_or_default(), true),
                _ => continue,
            };
            let delimiter = Delimiter::of(header);
            let shape = Shape::new(header, delimiter);
            if shape.numbers == shape.filled && !in_comment {
                return None;
            }
            if !shape.names_sides || shape.numbers > 0 {
                continue;
            }
            let mut body = lines.clone();
            let under = Shape::new(body.contents().next()?, delimiter);
            let mut columns =
                delimiter.cells(header).zip(delimiter.cells(body.contents().next()?)).take(HEAD_CELLS);
            let sides_have_unit =
                columns.any(|(name, cell)| role(&name.text).is_side() && names_unit(&cell.text));
            let is_row_of_units = under.numbers == 0
                && (sides_have_unit || under.units > 0 && under.units + under.names >= under.filled);
            if is_row_of_units {
                body.next_content();
            }
            let first = body.contents().next()?;
            let row = Shape::new(first, delimiter);
            let fits = if delimiter == Delimiter::Gaps {
                row.numbers > 0 && is_spaced_header(header, body.contents(), in_comment)
            } else {
                let is_prose = row.names_sides && row.numbers == 0
                    || in_comment && (is_phrase(header) || row.width != shape.width);
                delimiter.is_in(first) && !is_prose && (row.numbers > 0 || shape.filled > 1)
            };
            if fits {
                return Some(Self { header: Some(header), body });
            }
        }
        None
    }

    /// The last line above the first row may be a header.
    fn after_titles(lines: Lines<'a>) -> Self {
        let mut heading = Self { header: None, body: lines };
        for _ in 0..HEAD_LINES {
            let mut body = heading.body.clone();
            match body.next_content() {
                // Under `side`, a 0 is a bad side, and not the name that pandas gives a column.
                Some(line)
                    if line.trim() == "0"
                        && heading.header.is_some_and(|name| role(name.trim()) == Role::Side) =>
                {
                    break;
                }
                Some(line) if is_title(line, body.contents().next()) => {
                    heading = Self { header: Some(line), body }
                }
                _ => break,
            }
        }
        heading
    }

    /// The header's delimiter if the first row has it too, and otherwise the first that any row has.
    pub fn delimiter(&self) -> Delimiter {
        if let Some(header) = self.header {
            let (delimiter, shape) = (Delimiter::of(header), Shape::of(header));
            // `Side, mm` names one column.
            let is_name_and_unit = shape.units > 0 && shape.filled <= shape.units + 1;
            let is_shared = self.body.contents().next().is_some_and(|first| delimiter.is_in(first));
            if is_shared && !is_name_and_unit || is_spaced_header(header, self.body.contents(), false) {
                return delimiter;
            }
        }
        // A long single column is settled without cutting it into lines.
        if !self.body.rest.bytes().any(|byte| matches!(byte, b',' | b'|' | b';' | b'\t')) {
            return Delimiter::Gaps;
        }
        self.body
            .contents()
            .map(Delimiter::of)
            .find(|&found| found != Delimiter::Gaps)
            .unwrap_or(Delimiter::Gaps)
    }
}

/// Whether words parted by spaces name the columns of these rows, as in `side count`, rather than make a title.
pub(super) fn is_spaced_header<'a>(
    line: &str,
    mut rows: impl Iterator<Item = &'a str>,
    in_comment: bool,
) -> bool {
    let header = Shape::new(line, Delimiter::Gaps);
    // A printed frame, and R's write.table, have no name for their index.
    let may_omit_index = line.starts_with([' ', '"']);
    let mut next_row_fits = || {
        rows.next().is_some_and(|text| {
            let (row, delimiter) = (Shape::new(text, Delimiter::Gaps), Delimiter::of(text));
            let has_decimal_commas = delimiter == Delimiter::COMMA && row.numbers > 0 && !line.contains(',');
            (row.width == header.width || row.width == header.width + 1 && may_omit_index)
                && (delimiter == Delimiter::Gaps || has_decimal_commas)
        })
    };
    // As in `Square sides` or `Tile sizes`.
    let is_plural = line.trim_end().ends_with("es") && !line.starts_with("  ");
    Delimiter::of(line) == Delimiter::Gaps
        && header.width > 1
        && !is_phrase(line)
        && next_row_fits()
        && (header.names == header.width
            || !in_comment && !is_plural && (header.names > 1 || may_omit_index || next_row_fits()))
}

/// Whether a line stands above the rows, rather than being the first of them.
fn is_title(line: &str, next: Option<&str>) -> bool {
    let (this, delimiter) = (Shape::of(line), Delimiter::of(line));
    let Some(next) = next else { return this.names_sides && !has_digit(line) };
    let below = Shape::of(next);
    if this.numbers == 0 {
        // A first side that is mistyped or missing must not pass for a header.
        let may_be_row = this.filled == 1 || this.width == below.width && delimiter != Delimiter::Gaps;
        let is_bad_row = is_date(line.trim())
            || may_be_row && delimiter.cells(line).take(HEAD_CELLS).any(|cell| is_bad_value(&cell.text));
        return below.numbers == 0 && below.names_sides || !is_bad_row;
    }
    // pandas names its columns 0, 1, … unless told otherwise, and 0 is never a side.
    let is_zero = line.trim_matches([' ', '"', '|', '\t']).trim_start_matches([',', ';', '"']) == "0";
    if is_zero || line.starts_with(",0,1") || line.starts_with(";0;1") {
        return true;
    }
    // `Week 3` is a title, unless the line below looks like it.
    let is_alike = delimiter == Delimiter::of(next)
        && (this.width == below.width || below.numbers > 0 && below.numbers < below.filled);
    let words = this.filled - this.numbers;
    let is_sentence = if this.begins_with_number {
        delimiter == Delimiter::Gaps && words > 1
    } else {
        words >= this.numbers
    };
    is_sentence && !is_alike && (this.wholes == this.numbers || words > 2)
}

/// `NA`, `#REF!` or `O.5`, as opposed to names such as `V1` and `side_2`.
fn is_bad_value(cell: &str) -> bool {
    let is_name = matches!(cell.as_bytes(), [b'A'..=b'Z' | b'a'..=b'z', b'0'..=b'9' | b'A'.., ..])
        || cell.starts_with(|accented: char| accented >= 'À');
    is_missing(cell)
        || cell.starts_with('#') && cell != "#"
        || has_digit(cell) && !is_name && !cell.contains('=')
}
