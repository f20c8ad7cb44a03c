//! Reads a table, whatever format it came in: once to choose its [`columns`], and once for the squares.

mod columns;

use super::cell::Cell;
use super::collector::{Collector, Context};
use super::evidence::approx;
use super::excerpt::Meaning;
use super::names::{Role, Summary, is_label, summary};
use super::number::whole;
use super::options::Question;
use super::report::{RECTANGLE, Report, SUMMARY, UNNAMED, offset};
use crate::error::{Result, quoted};
use crate::exact::Exact;
pub use columns::MOST_COLUMNS;
use columns::{Choice, Column};

const SKIPPED: &str = "heads a column that was skipped";

pub struct Table<'t, 'a> {
    /// Empty if there is no header.
    pub names: &'t [Cell<'a>],
    /// What the columns hold, where the format has worked that out. If empty, their names decide.
    pub roles: &'t [Role],
    pub rows: usize,
    /// Appends the cells of a row, at least one, to a buffer. A long table is thus never held as cells.
    pub fill_row: &'t dyn Fn(usize, &mut Vec<Cell<'a>>),
    /// The first column is known to be an index.
    pub indexed: bool,
    /// Cells have no places of their own, so one that is missing would shift the others.
    pub strict: bool,
}

impl<'t, 'a> Table<'t, 'a> {
    /// A table in which every row has all its cells.
    pub fn new(names: &'t [Cell<'a>], rows: usize, fill_row: &'t dyn Fn(usize, &mut Vec<Cell<'a>>)) -> Self {
        Self { names, roles: &[], rows, fill_row, indexed: false, strict: true }
    }

    pub fn read(&self, collector: &mut Collector) -> Result<()> {
        if self.rows == 0 {
            return Ok(());
        }
        let mut columns = self.survey(&collector.report)?;
        columns::follow_options(&mut columns, collector)?;
        let choice = columns::choose(&columns, self.rows, &collector.report)?;
        let account = &mut collector.account;
        account.settle(Question::Column, choice.sides[0] + 1);
        account.settle(Question::Counts, choice.count.map_or(0, |at| at + 1));
        account.is_named = !choice.guessed && !self.names.is_empty();
        self.announce(&columns, &choice, collector);
        let (mut sum, mut doubted_label) = (0.0, None);
        self.each_row(|index, row| {
            check_labels(row, &mut doubted_label, &mut collector.report)?;
            let side = self.read_row(row, &columns, &choice, collector)?.approx();
            let (cell, report) = (&row[choice.sides[0]], &mut collector.report);
            if index == 0 && columns.len() == 1 && self.rows > 3 && whole(&cell.text) == Some(self.rows - 1) {
                report.note(cell, "was read as a side, though it is the number of those below");
            }
            // The last side may be a side like any other, so floats are good enough to raise the doubt.
            if index + 1 == self.rows && self.rows > 2 && (side - sum).abs() < (side + sum) * 1e-9 {
                if row[0].is_empty() && !columns[0].label.is_empty() {
                    return Err(report.fault(cell, "may be a total; remove its row, or label it \"Total\""));
                } else if self.rows > 3 {
                    report.note(cell, "was read as a side, though it is the sum of those above");
                }
            }
            sum += side;
            Ok(())
        })?;
        // This waits until now, so that a table of rectangles is refused for being one.
        if let Some(column) = columns.iter().find(|column| column.role == Role::Doubtful) {
            let why =
                "heads a column that could hold counts or profits; choose the column of counts, or none";
            return Err(collector.report.fault(&column.label, why));
        }
        state_container(&columns, collector)
    }

    fn each_row(&self, mut visit: impl FnMut(usize, &[Cell<'a>]) -> Result<()>) -> Result<()> {
        let mut row = Vec::new();
        (0..self.rows).try_for_each(|index| {
            row.clear();
            (self.fill_row)(index, &mut row);
            visit(index, &row)
        })
    }

    /// Notes what becomes of each column, and tells the collector which decimal marks they use.
    fn announce(&self, columns: &[Column], choice: &Choice, collector: &mut Collector) {
        for (at, column) in columns.iter().enumerate() {
            let (is_side, is_count) = (choice.sides.contains(&at), choice.count == Some(at));
            if is_side || is_count {
                collector.convention.own |= column.marks;
            } else {
                collector.convention.nearby |= column.marks;
            }
            let what = match column {
                _ if column.label.is_empty() || columns.len() == 1 && self.names.is_empty() => continue,
                _ if at == choice.sides[0] => "heads the column that was read as the sides",
                _ if is_side => "heads a column that equals the sides, so each row is one square",
                _ if is_count => "heads the column that was read as counts",
                Column { container: Some(_), .. } => continue,
                Column { numeric: false, .. } | Column { role: Role::Other, .. } => SKIPPED,
                _ => "heads a column of numbers that was skipped",
            };
            collector.report.note(&column.label, what);
        }
    }

    /// Adds the row's squares, and gives their side.
    fn read_row(
        &self,
        row: &[Cell],
        columns: &[Column],
        choice: &Choice,
        collector: &mut Collector,
    ) -> Result<Exact> {
        let source = span(&collector.report, row);
        if row.len() < columns.len() && self.strict {
            return Err(collector
                .report
                .unknown_layout(source, "has fewer cells than there are columns; fill them in"));
        } else if row.len() < columns.len() {
            collector
                .report
                .note(source, "has fewer cells than there are columns; check that it is not cut short");
        }
        let filled = |at: usize| row.get(at).filter(|cell| !cell.is_empty());
        let squares_in = |at: usize, collector: &mut Collector| {
            let Some(cell) = filled(at) else {
                let name = quoted(&columns[at].label.text);
                let why = format!("has no value in the column of {name}; fill it in or remove the row");
                return Err(if row.iter().any(|cell| is_label(&cell.text)) {
                    collector.report.unknown_layout(source, "is not a row of the table above it")
                } else {
                    collector.report.fault(source, &why)
                });
            };
            let is_size = columns[at].role == Role::Size;
            collector.squares(cell, Context { is_size, unit: choice.unit.and_then(filled) })
        };
        let squares = squares_in(choice.sides[0], collector)?;
        for &at in &choice.sides[1..] {
            if squares_in(at, collector)? != squares {
                return Err(collector.report.fault(source, if choice.guessed { UNNAMED } else { RECTANGLE }));
            }
        }
        let count = match choice.count.map(filled) {
            Some(Some(cell)) => {
                collector.highlight(cell.source, Meaning::Count);
                collector.count(cell)?
            }
            Some(None) => {
                collector.report.note(source, "has no count, so it was read as one square");
                1
            }
            None => 1,
        };
        if count == 0 {
            collector.report.note(source, "has a count of 0, and was skipped");
        }
        let (side, repeats) = squares;
        collector.push(source, side.clone(), repeats.saturating_mul(count))?;
        Ok(side)
    }
}

/// A column such as `container`, with one value in every row, states the container if each square would fit.
fn state_container(columns: &[Column], collector: &mut Collector) -> Result<()> {
    let stating: Vec<&Column> =
        columns.iter().filter(|column| column.container.is_some() && !column.role.is_side()).collect();
    let cells: Vec<Cell> = stating.iter().filter_map(|column| column.container.clone()).collect();
    if cells.is_empty() || cells.iter().any(|cell| approx(&cell.text) >= collector.extent().largest) {
        return collector.state_container(&cells);
    }
    stating.iter().for_each(|column| collector.report.note(&column.label, SKIPPED));
    Ok(())
}

/// Stops at a row of statistics, as pandas' `describe` prints and spreadsheets have under a table.
/// `doubted` is the first label that only may be one; a second, different one settles it.
fn check_labels(row: &[Cell], doubted: &mut Option<String>, report: &mut Report) -> Result<()> {
    for cell in row.iter().filter(|_| row.len() > 1) {
        match summary(&cell.text) {
            Summary::No => {}
            Summary::Perhaps if *doubted.get_or_insert_with(|| cell.text.to_string()) == cell.text => {
                report.note(cell, "labels a row that was read as a square; check that it is one");
            }
            _ => return Err(report.fault(span(report, row), SUMMARY)),
        }
    }
    Ok(())
}

/// The slice of the file from a row's first cell to its last.
fn span<'a>(report: &Report<'a>, row: &[Cell]) -> &'a str {
    let (first, last) = (row[0].source, row[row.len() - 1].source);
    let start = offset(report.text, first);
    let between = report.text.get(start..offset(report.text, last) + last.len());
    // The fields of a record may come in any order, so its last cell may stand before its first.
    between.unwrap_or(&report.text[start..start + first.len()])
}
