//! Turns cells into sides, and keeps watch over what must agree across a file: units, and the meaning of `x`.

use super::cell::{
    is_date, mixed_fraction, numpy_float, python_fraction, split_times, split_unit, unwrapped,
};
use super::marks::{COMMA, Convention, EITHER, marked};
use super::names::is_missing;
use super::report::Report;
use super::text::Text;
use crate::error::{Error, Result, grouped};
use crate::exact::{Exact, Scanner};
use crate::limits;
use crate::sides::{Sequence, read_side};
use std::borrow::Cow;

pub(super) const CUT_SHORT: &str =
    "stands for values that were left out; save the whole list, as with to_csv or write.csv";
pub(super) const DATE: &str = "is a date or a range, not a number. Spreadsheets turn 1/4 into a date: \
                               format the column as text, and type it again";
pub(super) const RECTANGLE: &str = "is a rectangle; only squares can be packed";

pub(super) struct Collector<'a> {
    pub report: Report<'a>,
    pub convention: Convention,
    sequence: Sequence,
    /// The unit of the first side, which may be none.
    unit: Option<&'a str>,
    /// The first cell such as `3x3` or `4x5`, taken as a repeat although it could be a width and a height.
    doubtful: Option<&'a str>,
    /// Some cell was surely in the notation for sides.
    notation: bool,
    /// Some cell was surely a width and a height.
    dimensions: bool,
}

impl<'a> Collector<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            report: Report::new(text),
            convention: Convention::default(),
            sequence: Sequence::default(),
            unit: None,
            doubtful: None,
            notation: false,
            dimensions: false,
        }
    }

    pub fn len(&self) -> usize {
        self.sequence.len()
    }

    pub fn finish(self) -> Result<(Sequence, Vec<String>)> {
        match self.doubtful {
            Some(cell) if self.dimensions || !self.notation => Err(self.report.fault(
                cell,
                "could be a width by a height, or a side and its repeats; \
                 put the header \"size\" above the first, and use columns \"side\" and \"count\" for the second",
            )),
            _ => Ok((self.sequence, self.report.notes())),
        }
    }

    /// Adds the squares of a cell that has no header.
    pub fn add(&mut self, cell: &'a str) -> Result<()> {
        let (side, count) = self.squares(cell, false, "")?;
        self.push(cell, side, count)
    }

    pub fn push(&mut self, cell: &str, side: Exact, count: usize) -> Result<()> {
        if count > limits::SQUARES - self.len() {
            return Err(self.too_many(cell));
        }
        self.sequence.push(side, count);
        Ok(())
    }

    pub fn too_many(&self, cell: &str) -> Error {
        self.report.fault(cell, &format!("makes too many squares; the limit is {}", grouped(limits::SQUARES)))
    }

    /// A cell's side and how often it is repeated. `sizes` says that its header calls for `3x3` to be one square.
    pub fn squares(&mut self, cell: &'a str, sizes: bool, row_unit: &'a str) -> Result<(Exact, usize)> {
        let (first, second) = split_times(unwrapped(cell));
        let (number, unit) = split_unit(first);
        let side = self.side(cell, number)?;
        let (other, other_unit) = split_unit(second.unwrap_or_default());
        for unit in [unit, other_unit, row_unit] {
            if !unit.is_empty() {
                self.check_unit(cell, unit)?;
            }
        }
        if unit.is_empty() && other_unit.is_empty() && row_unit.is_empty() {
            self.check_unit(cell, "")?;
        }
        if second.is_none() {
            self.notation = true;
            return Ok((side, 1));
        }
        let may_be_width = side.approx() > 0.999;
        if !other.is_digits() || !other_unit.is_empty() || sizes && may_be_width {
            if !other.has_digit() && other.is_ascii() {
                return Err(self.report.fault(cell, "needs a whole number after the x, as in 1/8 x 22"));
            }
            if self.side(cell, other)? != side {
                let why = format!("{RECTANGLE}. A repeat has its count last, as in 1/8 x 22");
                return Err(self.report.fault(cell, &why));
            }
            self.dimensions = true;
            self.report.note(cell, "was read as one square");
            return Ok((side, 1));
        }
        let count = self.count(other)?;
        if count == 0 {
            return Err(self.report.fault(cell, "needs a whole number above 0 after the x"));
        }
        let tight = cell.len() <= first.len() + other.len() + '×'.len_utf8() && !cell.has(" ");
        if number == "1" && count == 1 {
            // One square of side 1, whichever is meant.
        } else if may_be_width && (tight || number == other) {
            self.doubtful = self.doubtful.or(Some(cell));
            self.report.note(cell, "was read as a side and its repeats, not as a width by a height");
        } else {
            self.notation = true;
        }
        Ok((side, count))
    }

    /// A whole number, which programs may write as `3.0` or `3.0e+00`. Any past the limit is just above it.
    pub fn count(&mut self, cell: &'a str) -> Result<usize> {
        let past_limit = limits::SQUARES + 1;
        if cell.is_digits() {
            return Ok(cell.whole().map_or(past_limit, |count| count.min(past_limit)));
        }
        let plain = self.plain(cell, unwrapped(cell))?;
        let whole = Scanner::whole(&plain, limits::SIDE_CHARACTERS).ok().and_then(|value| {
            let count = ((value.approx() + 0.5) as usize).min(past_limit);
            (count == past_limit || value == Exact::decimal(count as u64, 0)).then_some(count)
        });
        whole.ok_or_else(|| self.report.fault(cell, "is not a count; it must be a whole number, 0 or above"))
    }

    fn side(&mut self, cell: &'a str, number: &'a str) -> Result<Exact> {
        let plain = self.plain(cell, number)?;
        read_side(&plain).map_err(|why| {
            let why = match number {
                ".." | "..." | "…" | "⋮" => CUT_SHORT,
                _ if is_missing(number) => {
                    "is a missing or infinite value, not a number; fill it in or remove it"
                }
                _ => why,
            };
            self.report.fault(cell, why)
        })
    }

    /// The number in the notation for sides.
    fn plain(&mut self, cell: &'a str, number: &'a str) -> Result<Cow<'a, str>> {
        if is_date(number) {
            return Err(self.report.fault(cell, DATE));
        }
        if let Some(fraction) = mixed_fraction(number) {
            self.report.note(cell, "was read as a whole number plus a fraction");
            return Ok(fraction.into());
        }
        if let Some(fraction) = python_fraction(cell) {
            return Ok(fraction.into());
        }
        if let Some(shortest) = numpy_float(number) {
            self.report.note(cell, "is a float as numpy saves it, and was read as its shortest decimal");
            return Ok(shortest.into());
        }
        let marked = marked(number);
        if marked.separators == 0 || marked.fits == 0 {
            return Ok(number.into());
        }
        let mut mark = marked.fits;
        if mark == EITHER && marked.last_mark() != 0 {
            mark = self.convention.settle(marked.last_mark()).ok_or_else(|| {
                let why = "could have a decimal mark or a thousands separator; \
                           remove the separator, or add a 0 after the decimals";
                self.report.fault(cell, why)
            })?;
            if self.convention.own == 0 {
                self.report.note(cell, "was read as a decimal, not as thousands");
            }
        }
        let decimal = mark == marked.last_mark();
        if !decimal || marked.separators > 1 {
            self.report.note(cell, "was read with a thousands separator");
        } else if mark == COMMA {
            self.report.note(cell, "was read with a decimal comma");
        } else {
            return Ok(number.into());
        }
        Ok(marked.plain(mark).into())
    }

    fn check_unit(&mut self, cell: &'a str, unit: &'a str) -> Result<()> {
        if self.unit.is_none() && !unit.is_empty() {
            self.report.note(unit, "is the unit of all sides, and was dropped");
        }
        if self.unit.get_or_insert(unit).eq_ignore_ascii_case(unit) {
            return Ok(());
        }
        Err(self.report.fault(cell, "is not in the unit of the sides before it; give all in one unit"))
    }
}
