//! Chooses the columns of a table that hold sides and counts, and reads them.

use super::cell::{is_number, unwrapped};
use super::collector::{Collector, RECTANGLE};
use super::marks::marked;
use super::names::{Role, Summary, role, summary};
use super::report::offset;
use super::text::Text;
use crate::error::{Result, quoted};

pub(super) const MOST_COLUMNS: usize = 1_000;
pub(super) const UNNAMED: &str = "has several numbers, and no header says which is the side; name the columns, \
                                  such as \"side\" and \"count\", or give one side on each line";
pub(super) const SUMMARY: &str =
    "is labelled as a summary or a setting, not a square; give the sides alone, or change the label";
/// Rows that are looked at to tell a column of numbers from one of text.
const SAMPLE: usize = 200;

pub(super) type Visit<'v, 'a> = &'v mut dyn FnMut(&[&'a str]) -> Result<()>;

pub(super) struct Table<'t, 'a> {
    /// Empty if there is no header.
    pub names: Vec<&'a str>,
    /// Visits each row, which has at least one cell. It is called twice.
    pub each_row: &'t dyn Fn(Visit<'_, 'a>) -> Result<()>,
    /// The first column is known to be an index.
    pub indexed: bool,
    /// Cells have no places of their own, so one that is missing would shift the others.
    pub strict: bool,
}

#[derive(Clone)]
struct Column<'a> {
    role: Role,
    /// Its name, or failing that its first filled cell.
    label: &'a str,
    numeric: bool,
    /// Its first value, for as long as the others count up from that.
    counts_from: Option<usize>,
    marks: u8,
}

#[derive(Default)]
struct Choice {
    /// They must agree in every row.
    sides: Vec<usize>,
    count: Option<usize>,
    unit: Option<usize>,
    /// Nothing names the sides, so columns that disagree are no rectangle but a riddle.
    guessed: bool,
}

impl<'a> Table<'_, 'a> {
    pub fn read(&self, collector: &mut Collector<'a>) -> Result<()> {
        let (mut columns, rows) = self.survey(collector)?;
        if rows == 0 {
            return Ok(());
        }
        let choice = self.choose(&mut columns, rows, collector)?;
        for (at, column) in columns.iter().enumerate() {
            let is_side = choice.sides.contains(&at);
            let is_read = is_side || choice.count == Some(at);
            *if is_read { &mut collector.convention.own } else { &mut collector.convention.nearby } |=
                column.marks;
            let what = match is_side {
                _ if column.label.is_empty() || columns.len() == 1 && self.names.is_empty() => continue,
                true if choice.sides[0] == at => "heads the column that was read as the sides",
                true => "heads a column that equals the sides, so each row is one square",
                false if is_read => "heads the column that was read as counts",
                false if column.numeric && column.role != Role::Other => {
                    "heads a column of numbers that was skipped"
                }
                false => "heads a column that was skipped",
            };
            collector.report.note(column.label, what);
        }
        let (mut sum, mut first, mut last) = (0.0, None, None);
        let mut doubted = None;
        (self.each_row)(&mut |row| {
            check_labels(row, &mut doubted, collector)?;
            let (cell, side) = self.read_row(row, &columns, &choice, collector)?;
            sum += side;
            first = first.or(Some((cell, side)));
            last = Some((cell, side, row[0].is_empty() && !columns[0].label.is_empty()));
            Ok(())
        })?;
        // These may be sides like any other, so floats are good enough to raise the doubt.
        if let Some((cell, side, unlabelled)) =
            last.filter(|last| rows > 2 && (2.0 * last.1 / sum - 1.0).abs() < 1e-9)
        {
            if unlabelled {
                return Err(collector
                    .report
                    .fault(cell, "may be a total; remove its row, or label it \"Total\""));
            }
            if rows > 3 && side > 0.0 {
                collector.report.note(cell, "was read as a side, though it is the sum of those above");
            }
        }
        if let Some((cell, _)) =
            first.filter(|(cell, _)| columns.len() == 1 && rows > 3 && cell.whole() == Some(rows - 1))
        {
            collector.report.note(cell, "was read as a side, though it is the number of those below");
        }
        Ok(())
    }

    fn survey(&self, collector: &Collector<'a>) -> Result<(Vec<Column<'a>>, usize)> {
        let column = |label| Column { role: role(label), label, numeric: false, counts_from: None, marks: 0 };
        let mut columns: Vec<Column> = self.names.iter().map(|name| column(name)).collect();
        let mut rows = 0;
        (self.each_row)(&mut |row| {
            for (at, &cell) in row.iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
                if at >= MOST_COLUMNS || at >= self.names.len() && !self.names.is_empty() {
                    let why = "has more cells than there are columns; put quotes around any that hold the delimiter";
                    return Err(collector.report.fault(span(collector, row), why));
                }
                if at >= columns.len() {
                    columns.resize(at + 1, column(""));
                }
                let column = &mut columns[at];
                if column.label.is_empty() {
                    column.label = cell;
                }
                column.numeric = column.numeric || rows < SAMPLE && is_number(cell);
                column.marks |= marked(unwrapped(cell)).evidence();
                column.counts_from = match column.counts_from {
                    _ if rows == 0 => cell.whole(),
                    from => from.filter(|&from| cell.whole() == Some(from.wrapping_add(rows))),
                };
            }
            rows += 1;
            Ok(())
        })?;
        Ok((columns, rows))
    }

    fn choose(&self, columns: &mut [Column<'a>], rows: usize, collector: &Collector<'a>) -> Result<Choice> {
        let filled = with(columns, &|column| !column.label.is_empty());
        let first = filled.first().copied().unwrap_or(0);
        if filled.len() > 1 && self.is_index(columns, first, rows) {
            columns[first].role = Role::Other;
        }
        let named = |role| with(columns, &|column| column.role == role);
        let mut choice = Choice { sides: named(Role::Side), ..Choice::default() };
        if choice.sides.is_empty() {
            choice.sides = named(Role::SideLike);
        }
        if choice.sides.is_empty() {
            choice.sides = named(Role::Dimension);
            if choice.sides.len() < 2 {
                choice.sides.extend(with(columns, &|column| column.role == Role::Size && column.numeric));
            }
        }
        if choice.sides.is_empty() {
            choice.sides = named(Role::Size);
        }
        let vague = with(columns, &|column| column.role == Role::CountOrIndex && column.numeric);
        if choice.sides.is_empty() {
            choice.guessed = true;
            let alone = filled.len() == 1;
            choice.sides = with(columns, &|column| {
                let free = column.role == Role::Unknown || alone && column.role == Role::CountOrIndex;
                free && (column.numeric || alone && !column.label.is_empty())
            });
        }
        // Next to a column of dates or of mistyped sides, row numbers would be the only numbers.
        let row_numbers = |&side: &usize| {
            choice.guessed && filled.len() > 1 && rows > 2 && columns[side].counts_from == Some(1)
        };
        if choice.sides.is_empty() || choice.sides.len() == 1 && row_numbers(&choice.sides[0]) {
            let why = "heads no column of sides, and no other was found; name that column \"side\"";
            return Err(collector.report.fault(columns.get(first).map_or("", |column| column.label), why));
        }
        let mut counts = named(Role::Count);
        if counts.is_empty() && filled.len() > 1 {
            counts = vague;
        }
        match counts[..] {
            [] => {}
            [count] if count != first || columns[count].role == Role::Count => choice.count = Some(count),
            [.., count] => {
                let why =
                    "may or may not hold the counts; name the counts \"count\", and any other column \"id\"";
                return Err(collector.report.fault(columns[count].label, why));
            }
        }
        choice.unit = named(Role::Unit).first().copied().filter(|&unit| !columns[unit].numeric);
        Ok(choice)
    }

    /// Whether the first filled column only numbers the rows.
    fn is_index(&self, columns: &[Column], first: usize, rows: usize) -> bool {
        let column = &columns[first];
        let others_have_fractions = columns[first + 1..].iter().any(|other| other.marks != 0);
        match (column.role, column.counts_from) {
            _ if self.indexed => first == 0,
            // pandas and R leave the name of the index empty.
            _ if self.names.get(first).is_some_and(|name| name.is_empty() || name.begins("Unnamed")) => {
                columns[first + 1..].iter().any(|other| other.numeric)
            }
            (Role::CountOrIndex, Some(from)) => rows > 1 || from < 2,
            (Role::Unknown, Some(0)) => rows > 1 || !self.names.is_empty(),
            // 1, 2, 3 beside whole numbers may as well be sides beside their counts.
            (Role::Unknown, Some(1)) => rows > 2 && others_have_fractions,
            _ => false,
        }
    }

    /// Adds the row's squares, and gives the cell of its side with the side's rough value.
    fn read_row(
        &self,
        row: &[&'a str],
        columns: &[Column],
        choice: &Choice,
        collector: &mut Collector<'a>,
    ) -> Result<(&'a str, f64)> {
        let whole = span(collector, row);
        let cell = |at: Option<usize>| at.and_then(|at| row.get(at).copied()).unwrap_or_default();
        if row.len() < columns.len() {
            if self.strict {
                return Err(collector
                    .report
                    .fault(whole, "has fewer cells than there are columns; fill them in"));
            }
            collector
                .report
                .note(whole, "has fewer cells than there are columns; check that it is not cut short");
        }
        let mut squares = None;
        for &at in &choice.sides {
            if cell(Some(at)).is_empty() {
                let why = format!(
                    "has no value in the column of {}; fill it in or remove the row",
                    quoted(columns[at].label)
                );
                return Err(collector.report.fault(whole, &why));
            }
            let next = collector.squares(row[at], columns[at].role == Role::Size, cell(choice.unit))?;
            if squares.as_ref().is_some_and(|squares| *squares != next) {
                return Err(collector.report.fault(whole, if choice.guessed { UNNAMED } else { RECTANGLE }));
            }
            squares = Some(next);
        }
        let count = match cell(choice.count) {
            "" if choice.count.is_some() => {
                collector.report.note(whole, "has no count, so it was read as one square");
                1
            }
            "" => 1,
            count => collector.count(count)?,
        };
        if count == 0 {
            collector.report.note(whole, "has a count of 0, and was skipped");
        }
        let Some((side, repeats)) = squares else { return Ok((whole, 0.0)) };
        let approx = side.approx();
        collector.push(whole, side, repeats.saturating_mul(count))?;
        Ok((row[choice.sides[0]], approx))
    }
}

/// Stops at a row of statistics, as pandas' `describe` prints and spreadsheets have under a table.
/// `doubted` is the first label that only may be one; a second, different one settles it.
fn check_labels<'a>(
    row: &[&'a str],
    doubted: &mut Option<&'a str>,
    collector: &mut Collector<'a>,
) -> Result<()> {
    for &cell in row.iter().filter(|_| row.len() > 1) {
        match summary(cell) {
            Summary::No => {}
            Summary::Perhaps if *doubted.get_or_insert(cell) == cell => {
                collector.report.note(cell, "labels a row that was read as a square; check that it is one");
            }
            _ => return Err(collector.report.fault(span(collector, row), SUMMARY)),
        }
    }
    Ok(())
}

fn with(columns: &[Column], test: &dyn Fn(&Column) -> bool) -> Vec<usize> {
    (0..columns.len()).filter(|&at| test(&columns[at])).collect()
}

/// The text from a row's first cell to its last.
fn span<'a>(collector: &Collector<'a>, row: &[&'a str]) -> &'a str {
    let text = collector.report.text;
    let (start, last) = (offset(text, row[0]), row[row.len() - 1]);
    text.get(start..offset(text, last) + last.len()).unwrap_or(row[0])
}
