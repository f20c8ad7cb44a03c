//! Turns cells into sides, and keeps watch over what must agree across a file: units, and the meaning of `x`.

use super::account::Account;
use super::cell::Cell;
use super::evidence::Extent;
use super::excerpt::Meaning;
use super::marks::{Convention, Marked, Marks};
use super::names::{is_label, is_missing};
use super::number::{
    decimal_with, has_digit, is_date, is_digits, mixed_fraction, numpy_float, plain_decimal,
    program_fraction, split_times, split_unit, unwrapped,
};
use super::report::{CUT_SHORT, DATE, RECTANGLE, Report};
use super::sheet::cells::Delimiter;
use super::{Contents, SavedRun};
use crate::error::{Error, Result};
use crate::exact::{Exact, Scanner};
use crate::limits;
use crate::sides::{Sequence, read_side};
use std::borrow::Cow;

const DECIMAL_COMMA: &str = "was read with a decimal comma";
pub const NOT_SQUARE: &str = "gives a container that is not a square, so only the sides were read";

#[derive(Clone)]
pub struct Collector<'a> {
    pub report: Report<'a>,
    pub convention: Convention,
    pub account: Account,
    pub container: Option<Exact>,
    pub run: Option<SavedRun>,
    /// The file has stated a container, be it a square or not.
    has_container: bool,
    sequence: Sequence,
    /// The unit of the first side, once there is one. It is empty if that side has none.
    unit: Option<String>,
    /// The complaint about the first cell such as `3x3`, taken as a repeat although it could be a width by a height.
    doubt: Option<Error>,
    /// Some cell was surely in the notation for sides, where `x` repeats.
    saw_notation: bool,
    /// Some cell was surely a width by a height.
    saw_dimensions: bool,
}

/// What a table says about the cell of a side.
#[derive(Clone, Copy, Default)]
pub struct Context<'c> {
    /// Its header is `size` or the like, so `3x3` is one square.
    pub is_size: bool,
    /// Its row's cell in a column of units.
    pub unit: Option<&'c Cell<'c>>,
}

impl<'a> Collector<'a> {
    pub fn new(text: &'a str, account: Account) -> Self {
        Self {
            report: Report::new(text),
            convention: Convention::default(),
            account,
            container: None,
            run: None,
            has_container: false,
            sequence: Sequence::default(),
            unit: None,
            doubt: None,
            saw_notation: false,
            saw_dimensions: false,
        }
    }

    pub fn len(&self) -> usize {
        self.sequence.len()
    }

    pub fn sides(&self) -> impl Iterator<Item = &Exact> {
        self.sequence.iter()
    }

    pub fn extent(&self) -> Extent {
        let mut extent = Extent::default();
        self.sequence.repeats().iter().for_each(|(side, count)| extent.add(side.approx(), *count));
        let largest = self.sequence.repeats().iter().map(|(side, _)| side).max();
        Extent { largest: largest.map_or(0.0, Exact::to_f64), ..extent }
    }

    pub fn finish(self) -> Result<Contents> {
        let Self { sequence, container, run, .. } = self;
        match self.doubt {
            Some(doubt) if self.saw_dimensions || !self.saw_notation => Err(doubt),
            _ => Ok(Contents { sequence, notes: self.report.into_notes(), container, run }),
        }
    }

    #[inline]
    pub fn highlight(&mut self, piece: &str, meaning: Meaning) {
        self.account.highlights.add(self.report.text, piece, meaning);
    }

    /// Has the excerpt show the lines from `first` on as a table.
    pub fn show_table(&mut self, first: &str, delimiter: Delimiter) {
        self.account.highlights.set_table(self.report.text, first, delimiter);
    }

    /// Takes note of the cell in which the file says how many squares, or rows, it holds.
    pub fn state_number(&mut self, cell: &Cell) {
        self.highlight(cell.source, Meaning::Number);
        self.report.note(cell, "was read as the number of entries, not as a side");
    }

    pub fn has_container(&self) -> bool {
        self.has_container
    }

    /// Takes the container from the cells of its side, or of its width and height. Call it after the sides are read.
    pub fn state_container(&mut self, cells: &[Cell]) -> Result<()> {
        let Some(first) = cells.first() else { return Ok(()) };
        let mut lengths = Vec::new();
        for cell in cells {
            self.highlight(cell.source, Meaning::Container);
            let (width, height) = split_times(unwrapped(&cell.text));
            for (number, unit) in [width].into_iter().chain(height).map(split_unit) {
                if let Some(unit) = unit.filter(|_| self.unit.as_deref() != Some("")) {
                    self.check_unit(cell, &cell.part(unit))?;
                }
                // A strip has no top, and its height is written as 0 or -1.
                let is_open = matches!(number, "0" | "-1");
                lengths.push(if is_open { None } else { Some(self.side(cell, number)?) });
            }
        }
        self.has_container = true;
        self.container = lengths[0].clone().filter(|_| lengths.iter().all(|length| *length == lengths[0]));
        self.report.note(
            first,
            if self.container.is_some() { "was read as the container's side" } else { NOT_SQUARE },
        );
        Ok(())
    }

    /// Adds the squares of a cell that is in no table.
    pub fn add(&mut self, cell: &Cell) -> Result<()> {
        let (side, count) = self.squares(cell, Context::default())?;
        self.push(cell.source, side, count)
    }

    pub fn push(&mut self, source: &str, side: Exact, count: usize) -> Result<()> {
        if count > limits::SQUARES - self.len() {
            return Err(self.report.too_many(source));
        }
        self.sequence.check_memory()?;
        self.sequence.push(side, count);
        Ok(())
    }

    /// A cell's side, and how often it is repeated.
    pub fn squares(&mut self, cell: &Cell, context: Context) -> Result<(Exact, usize)> {
        self.highlight(cell.source, Meaning::Side);
        if let Some(side) = context.unit.map_or_else(|| self.plain_side(cell), |_| None) {
            self.saw_notation = true;
            return Ok((side, 1));
        }
        let (before_x, after_x) = split_times(unwrapped(&cell.text));
        let (number, unit) = split_unit(before_x);
        let side = self.side(cell, number)?;
        let (other, other_unit) = after_x.map_or(("", None), split_unit);
        let mut has_unit = false;
        for unit in
            unit.iter().chain(&other_unit).map(|unit| cell.part(unit)).chain(context.unit.map(Cell::from))
        {
            self.check_unit(cell, &unit)?;
            has_unit = true;
        }
        if !has_unit {
            self.check_unit(cell, &Cell::default())?;
        }
        if after_x.is_none() {
            self.saw_notation = true;
            return Ok((side, 1));
        }

        // Nobody writes `0.1x3` for a rectangle, but `4x3` may well be one.
        let may_be_width = side.approx() > 0.999;
        if !is_digits(other) || other_unit.is_some() || context.is_size && may_be_width {
            self.check_height(cell, other, &side)?;
            return Ok((side, 1));
        }
        let count = self.count(&cell.part(other))?;
        if count == 0 {
            return Err(self.report.fault(cell, "needs a whole number above 0 after the x"));
        }
        let is_tight =
            cell.text.len() <= before_x.len() + other.len() + "×".len() && !cell.text.contains(' ');
        if number == "1" && count == 1 {
            // One square of side 1, whichever is meant.
        } else if may_be_width && (is_tight || number == other) {
            let why = "could be a width by a height, or a side and its repeats; put the header \"size\" above \
                       the first, and use columns \"side\" and \"count\" for the second";
            self.doubt.get_or_insert_with(|| self.report.fault(cell, why));
            self.report.note(cell, "was read as a side and its repeats, not as a width by a height");
        } else {
            self.saw_notation = true;
        }
        Ok((side, count))
    }

    /// The quick way for what nearly all cells are: a decimal with no unit.
    fn plain_side(&mut self, cell: &Cell) -> Option<Exact> {
        let own = self.convention.own;
        let (mark, marks) = if own == Marks::COMMA { (b',', own) } else { (b'.', Marks::POINT) };
        let (digits, places) = decimal_with(mark, &cell.text)?;
        let could_be_thousands = places == 3 && own != marks;
        let is_plain = digits > 0 && !could_be_thousands && self.unit.as_ref().is_some_and(String::is_empty);
        if is_plain && places > 0 && mark == b',' {
            self.report.note(cell, DECIMAL_COMMA);
        }
        is_plain.then(|| Exact::decimal(digits, -(places as i32)))
    }

    /// A whole number, which programs may write as `3.0` or `3.0e+00`. Any past the limit is just above it.
    pub fn count(&mut self, cell: &Cell) -> Result<usize> {
        let past_limit = limits::SQUARES + 1;
        if let Some((count, 0)) = plain_decimal(&cell.text) {
            return Ok(count.min(past_limit as u64) as usize);
        }
        if is_digits(&cell.text) {
            return Ok(cell.text.parse().unwrap_or(past_limit).min(past_limit));
        }
        let number = self.in_notation(cell, unwrapped(&cell.text))?;
        let count = Scanner::whole(&number, limits::SIDE_CHARACTERS).ok().and_then(|value| {
            let nearest = (value.approx().round() as usize).min(past_limit);
            (nearest == past_limit || value == Exact::decimal(nearest as u64, 0)).then_some(nearest)
        });
        count.ok_or_else(|| self.report.fault(cell, "is not a count; it must be a whole number, 0 or above"))
    }

    fn side(&mut self, cell: &Cell, number: &str) -> Result<Exact> {
        read_side(&self.in_notation(cell, number)?).map_err(|why| {
            let why = match number {
                ".." | "..." | "…" | "⋮" => CUT_SHORT,
                _ if is_missing(number) => {
                    "is a missing or infinite value, not a number; fill it in or remove it"
                }
                _ if is_label(&cell.text) => return self.report.unknown_layout(cell, "is not a number"),
                _ => why,
            };
            self.report.fault(cell, why)
        })
    }

    /// A number of the cell, spelled as the notation for sides spells it.
    fn in_notation<'n>(&mut self, cell: &Cell, number: &'n str) -> Result<Cow<'n, str>> {
        if is_date(number) {
            Err(self.report.fault(cell, DATE))
        } else if let Some(fraction) = mixed_fraction(number) {
            self.report.note(cell, "was read as a whole number plus a fraction");
            Ok(fraction.into())
        } else if let Some(fraction) = program_fraction(&cell.text) {
            Ok(fraction.into())
        } else if let Some(shortest) = numpy_float(number) {
            self.report.note(cell, "is a float as numpy saves it, and was read as its shortest decimal");
            Ok(shortest.into())
        } else {
            self.with_decimal_point(cell, number)
        }
    }

    fn with_decimal_point<'n>(&mut self, cell: &Cell, number: &'n str) -> Result<Cow<'n, str>> {
        let marked = Marked::new(number);
        let mut separators = marked.separators();
        let Some(last) = separators.next_back().filter(|_| marked.fits != Marks::NONE) else {
            return Ok(number.into());
        };
        let mut mark = marked.fits.likeliest();
        if marked.fits == Marks::BOTH && matches!(last, '.' | ',') {
            let why = "could have a decimal mark or a thousands separator; \
                       remove the separator, or add a 0 after the decimals";
            mark = self.convention.settle(last).ok_or_else(|| self.report.fault(cell, why))?;
            if self.convention.own == Marks::NONE {
                self.report.note(cell, "was read as a decimal, not as thousands");
            }
        }
        if mark != last || separators.next().is_some() {
            self.report.note(cell, "was read with a thousands separator");
        } else if mark == ',' {
            self.report.note(cell, DECIMAL_COMMA);
        } else {
            return Ok(number.into());
        }
        Ok(marked.plain(mark).into())
    }

    /// In a cell that is a width by a height, the two must be equal.
    fn check_height(&mut self, cell: &Cell, height: &str, width: &Exact) -> Result<()> {
        if !has_digit(height) && height.is_ascii() {
            return Err(self.report.fault(cell, "needs a whole number after the x, as in 1/8 x 22"));
        }
        if self.side(cell, height)? != *width {
            let why = format!("{RECTANGLE}. A repeat has its count last, as in 1/8 x 22");
            return Err(self.report.fault(cell, &why));
        }
        self.saw_dimensions = true;
        self.report.note(cell, "was read as one square");
        Ok(())
    }

    fn check_unit(&mut self, cell: &Cell, unit: &Cell) -> Result<()> {
        if self.unit.is_none() && !unit.is_empty() {
            self.report.note(unit, "is the unit of all sides, and was dropped");
        }
        if self.unit.get_or_insert_with(|| unit.text.to_string()).eq_ignore_ascii_case(&unit.text) {
            return Ok(());
        }
        Err(self.report.fault(cell, "is not in the unit of the sides before it; give all in one unit"))
    }
}
