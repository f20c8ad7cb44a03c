//! Decides whether the rows of a text are a table or one list, and what their commas mean.

use super::cell::{is_date, is_number, is_spaced, split_times};
use super::cells::{SPACE, WHOLE, cells};
use super::collector::{Collector, DATE};
use super::heading::{self, Heading, is_spaced_header};
use super::lines::Lines;
use super::marks::{COMMA, POINT, marked};
use super::names::{is_phrase, names_unit, role};
use super::report::offset;
use super::table::{MOST_COLUMNS, SUMMARY, Table, UNNAMED};
use super::text::Text;
use crate::error::Result;
use crate::limits;

pub(super) fn read<'a>(text: &'a str, collector: &mut Collector<'a>) -> Result<()> {
    let Heading { header, body, mut delimiter, mut indexed } = heading::find(text, &mut collector.report)?;
    let Some(first) = Lines(body).content() else { return Ok(()) };
    if r_position(first).is_some() {
        if let Some(title) = header {
            collector.report.note(title, "was skipped as a title");
        }
        return read_r_vector(body, collector);
    }
    let mut names = header.map_or(Vec::new(), |header| names(header, body, delimiter));
    if delimiter == b',' && names.len() < 2 && has_decimal_commas(body, !names.is_empty(), collector)? {
        delimiter = SPACE;
    }
    let rows = Rows::survey(body, delimiter, collector)?;
    // In a tally, the index holds the sides and the values count them.
    let tally = || {
        let named = matches!(names[..], [name] if role(name).is_side()) && !rows.numbered;
        rows.most == 2 && (named || rows.decimals_first || text.has("Name: count,"))
    };
    if indexed && tally() {
        let why = "looks like a side and its count, as from value_counts; \
                   put the header \"side count\" above the rows, and remove the footer";
        return Err(collector.report.fault(first, why));
    }
    if let Some(header) = header {
        // R's `summary`.
        if header.has("1st Qu.") {
            return Err(collector.report.fault(header, SUMMARY));
        }
        // A printed frame, and R's write.table, have no name for their first column.
        let unnamed_index = rows.least == names.len() + 1 && rows.most == rows.least;
        let printed = delimiter == SPACE && header.begins("  ") || first.begins("\"") && header.begins("\"");
        if unnamed_index && !names.is_empty() && (printed && !rows.decimals_first || rows.numbered) {
            names.insert(0, header.head(0));
            indexed = true;
        } else if names.len() == 1 && rows.most > 1 && delimiter == SPACE && rows.spaced && rows.count > 1 {
            delimiter = WHOLE;
        } else if names.len() == 1 && rows.most > 1 || names.is_empty() {
            names.clear();
            collector.report.note(header, "was skipped as a title");
        }
    }
    if names.is_empty() && !indexed && rows.is_list(delimiter, collector)? {
        return read_list(body, delimiter, &rows, collector);
    }
    collector.convention.semicolons = delimiter == b';';
    let each_row = |visit: &mut dyn FnMut(&[&'a str]) -> Result<()>| {
        let (mut lines, mut row) = (Lines(body), Vec::new());
        while let Some(line) = lines.content() {
            row.clear();
            row.extend(cells(line, delimiter).take(MOST_COLUMNS + 1));
            visit(&row)?;
        }
        Ok(())
    };
    Table { names, each_row: &each_row, indexed, strict: delimiter == SPACE }.read(collector)
}

/// The names in a header, or none if it is a title.
fn names<'a>(header: &'a str, body: &str, delimiter: u8) -> Vec<&'a str> {
    let spaced = delimiter == SPACE && is_spaced_header(header, body, false);
    let several = spaced || delimiter != SPACE && header.as_bytes().contains(&delimiter);
    let names: Vec<_> = cells(header, if several { delimiter } else { WHOLE }).take(MOST_COLUMNS).collect();
    match names[..] {
        [side, unit] if delimiter == b',' && names_unit(unit) => {
            vec![side]
        }
        [name]
            if (is_phrase(name) || name.has(" ") || name.has("="))
                && !role(name).is_side()
                && !name.ends_any(b")") =>
        {
            Vec::new()
        }
        _ => names,
    }
}

/// Whether the commas are inside numbers rather than between them. Fails where both would make sense.
fn has_decimal_commas<'a>(body: &'a str, one_column: bool, collector: &Collector<'a>) -> Result<bool> {
    let (mut lines, mut first, mut count) = (Lines(body), None, 0);
    let (mut zero_before, mut zero_after, mut numbered, mut rows) = (false, false, true, 0);
    while let Some(line) = lines.content() {
        rows += 1;
        if line.has("\"") {
            return Ok(false);
        }
        for word in cells(line, SPACE).filter(|word| word.has(",")) {
            let number = marked(word.after("-").unwrap_or(word));
            if number.fits == 0 || number.rest.has(",") || number.rest.begins("/") {
                return Ok(false);
            }
            let (whole, decimals) = number.digits.cut_digits();
            zero_before |= whole == "0";
            zero_after |= matches!(decimals.as_bytes(), [b',', b'0', ..]);
            numbered &= whole.whole() == Some(count);
            count += 1;
            first =
                first.or(Some((word, number.separators > 1 && number.fits != COMMA && number.last == b',')));
        }
    }
    match first {
        None => Ok(false),
        // 100,200,300 on its own is a list.
        Some((_, true)) if rows == 1 && !zero_after => Ok(false),
        // No side is 0 or begins with 0 and a digit, though an index may run 0, 1, 2.
        Some(_) if one_column || zero_after || zero_before && !(numbered && count > 1) => Ok(true),
        Some((word, _)) => Err(collector.report.fault(
            word,
            "could be one number or two; for one, use a decimal point or put the header \"side\" above it, \
             and for two, put a space after the comma or name the columns",
        )),
    }
}

/// How the rows of a text compare.
struct Rows<'a> {
    count: usize,
    /// The first row, if it is just the number of cells that follow.
    length: Option<&'a str>,
    /// Filled cells in the narrowest row, and in the widest.
    least: usize,
    most: usize,
    widest: &'a str,
    /// Rows of two cells of which one is a whole number: an index, a count, or part of the other.
    pairs: usize,
    repeats: bool,
    worded: bool,
    /// Every row of several cells could be one number, as `1 1/2` could.
    spaced: bool,
    /// The first cells count the rows.
    numbered: bool,
    decimals_first: bool,
    /// Each row but the last ends in a comma.
    continued: bool,
}

impl<'a> Rows<'a> {
    fn survey(body: &'a str, delimiter: u8, collector: &mut Collector<'a>) -> Result<Self> {
        let mut rows = Self {
            count: 0,
            length: None,
            least: usize::MAX,
            most: 0,
            widest: body,
            pairs: 0,
            repeats: false,
            worded: false,
            spaced: true,
            numbered: true,
            decimals_first: false,
            continued: false,
        };
        let (mut lines, mut from_one, mut open_ends, mut filled) = (Lines(body), 0, 0, 0);
        while let Some(line) = lines.content() {
            // `04. Jan` would fall into two words.
            if delimiter == SPACE && is_date(line.trimmed()) {
                return Err(collector.report.fault(line, DATE));
            }
            let (mut width, mut wholes) = (0, false);
            for cell in cells(line, delimiter).filter(|cell| !cell.is_empty()) {
                if width == 0 {
                    from_one = if rows.count == 0 { usize::from(cell == "1") } else { from_one };
                    rows.numbered = rows.numbered && cell.whole() == Some(rows.count + from_one);
                    rows.decimals_first |= cell.has(".");
                }
                if rows.count == 0 && width < MOST_COLUMNS {
                    rows.worded |= !is_number(cell);
                }
                rows.repeats |= split_times(cell).1.is_some() && !rows.repeats && is_number(cell);
                wholes |= cell.is_digits();
                width += 1;
            }
            if width > rows.most {
                (rows.most, rows.widest) = (width, line);
            }
            filled += width;
            rows.least = rows.least.min(width);
            rows.pairs += usize::from(width == 2 && wholes);
            rows.spaced = rows.spaced && (width < 2 || is_spaced(line.trimmed()));
            let open = line.trimmed().ends_any(b",");
            rows.continued = !open && open_ends == rows.count;
            open_ends += usize::from(open);
            rows.count += 1;
            if rows.count > limits::SQUARES {
                return Err(collector.too_many(line));
            }
        }
        rows.numbered &= rows.count > 1;
        rows.length = Lines(body)
            .content()
            .filter(|first| first.trimmed().whole().is_some_and(|length| length == filled - 1));
        Ok(rows)
    }

    /// Whether rows with no header are one list that runs over the lines.
    fn is_list(&self, delimiter: u8, collector: &Collector<'a>) -> Result<bool> {
        if self.count == 1 {
            return Ok(true);
        }
        if self.most == 1 || self.worded {
            return Ok(false);
        }
        if let Some(length) = self.length {
            let why =
                "could be a side or the number of sides; remove it, or put it on one line with the next";
            return Err(collector.report.fault(length, why));
        }
        if self.repeats && self.least < self.most || self.continued {
            return Ok(true);
        }
        if self.least == self.most {
            return Ok(self.repeats && self.pairs == 0);
        }
        // Sides with a count on some lines only, or a table with gaps or with its length on top.
        let typed = delimiter == b',' && self.widest.has(", ");
        if self.most == 2 && self.pairs > usize::from(typed) || self.count > 2 && self.numbered {
            return Err(collector.report.fault(self.widest, UNNAMED));
        }
        Ok(true)
    }
}

fn read_list<'a>(body: &'a str, delimiter: u8, rows: &Rows<'a>, collector: &mut Collector<'a>) -> Result<()> {
    let mut body = body;
    // `sides: 0.1, 0.2`, or a table's row with its name in front.
    let first = Lines(body).content().unwrap_or_default();
    let (label, values) = first.cut(b":=,;\t0123456789");
    if role(label.trimmed()).is_side() && !values.is_empty() {
        collector.report.note(label, "was skipped as a label");
        body = body.tail(offset(body, values)).skip(b":=");
    }
    if rows.count > 1 {
        collector.report.note(rows.widest, "holds several sides; all lines were read as one list");
    }
    for reading in [false, true] {
        let mut lines = Lines(body);
        while let Some(line) = lines.content() {
            for cell in cells(line, delimiter) {
                for word in cells(cell, SPACE) {
                    if !reading {
                        collector.convention.own |= marked(word).evidence();
                    } else if is_spaced(cell)
                        || is_spaced(word)
                        || matches!(word.as_bytes(), [b'0', b'0'..=b'9', ..])
                    {
                        let why = "could be one number or part of two; write it without separators, like 1024 or 3/2";
                        return Err(collector.report.fault(cell, why));
                    } else {
                        collector.add(word)?;
                    }
                }
            }
        }
    }
    Ok(())
}

/// R begins each printed line with the position of its first value: `[13] 0.5 0.25`.
pub(super) fn r_position(line: &str) -> Option<(usize, &str)> {
    let (position, rest) = line.trimmed().after("[")?.cut_digits();
    Some((position.whole()?, rest.after("] ").filter(|values| !values.trimmed().is_empty())?))
}

fn read_r_vector<'a>(body: &'a str, collector: &mut Collector<'a>) -> Result<()> {
    collector.convention.own = POINT;
    let mut lines = Lines(body);
    while let Some(line) = lines.content() {
        let Some((_, values)) = r_position(line).filter(|(position, _)| *position == collector.len() + 1)
        else {
            return Err(collector
                .report
                .fault(line, "does not follow on from the lines above; paste one whole vector"));
        };
        collector.report.note(line, "was read as printed by R, without its [position]; it may be rounded");
        for word in cells(values, SPACE) {
            collector.add(word)?;
        }
    }
    Ok(())
}
