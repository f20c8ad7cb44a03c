//! What each column of a table holds, and which of them are the sides, the counts and the unit.

use super::Table;
use crate::error::{Error, Result};
use crate::reader::cell::Cell;
use crate::reader::collector::Collector;
use crate::reader::marks::{Marked, Marks};
use crate::reader::names::ContainerName;
use crate::reader::names::{Role, any_word, container_name, role};
use crate::reader::number::{decimal_with, is_number, plain_decimal, unwrapped, whole};
use crate::reader::options::Question;
use crate::reader::report::Report;

pub const MOST_COLUMNS: usize = 1_000;
/// Rows that are looked at to tell a column of numbers from one of text.
const SAMPLE: usize = 200;

#[derive(Clone, Default)]
pub(super) struct Column<'a> {
    pub role: Role,
    /// Its name, or failing that its first filled cell.
    pub label: Cell<'a>,
    pub numeric: bool,
    /// The decimal marks that its numbers prove.
    pub marks: Marks,
    /// Its first value, if the others count up from that.
    counts_from: Option<usize>,
    /// Its one value, if it is named for a container and all its cells agree.
    pub container: Option<Cell<'a>>,
}

/// The columns that are read, by their positions.
pub(super) struct Choice {
    /// At least one. Several, such as a width and a height, must agree in every row.
    pub sides: Vec<usize>,
    pub count: Option<usize>,
    pub unit: Option<usize>,
    /// No header names the sides.
    pub guessed: bool,
}

fn positions(columns: &[Column], test: impl Fn(&Column) -> bool) -> Vec<usize> {
    (0..columns.len()).filter(|&at| test(&columns[at])).collect()
}

impl<'a> Table<'_, 'a> {
    pub(super) fn survey(&self, report: &Report) -> Result<Vec<Column<'a>>> {
        let named =
            |name: &Cell<'a>| Column { role: role(&name.text), label: name.clone(), ..Column::default() };
        let mut columns: Vec<_> = self.names.iter().map(named).collect();
        let most = if columns.is_empty() { MOST_COLUMNS } else { columns.len() };
        self.each_row(|index, row| {
            for (at, cell) in row.iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
                if at >= most {
                    let why = "has more cells than there are columns; put quotes around any that hold the delimiter";
                    return Err(report.unknown_layout(super::span(report, row), why));
                }
                if at >= columns.len() {
                    columns.resize(at + 1, Column::default());
                }
                columns[at].observe(index, cell);
            }
            Ok(())
        })?;
        for (column, &role) in columns.iter_mut().zip(self.roles) {
            column.role = role;
        }
        // Beside `item_width`, the column `bin_width` is no side. Beside nothing else, `plate_width` is.
        if columns.iter().any(|column| column.role.is_side() && column.container.is_none()) {
            columns
                .iter_mut()
                .filter(|column| column.container.is_some())
                .for_each(|column| column.role = Role::Other);
        } else {
            columns
                .iter_mut()
                .filter(|column| column.role != Role::Other)
                .for_each(|column| column.container = None);
        }
        let first = columns.iter().position(|column| !column.label.is_empty()).unwrap_or(0);
        if positions(&columns, |column| !column.label.is_empty()).len() > 1 && self.is_index(&columns, first)
        {
            columns[first].role = Role::Other;
        }
        Ok(columns)
    }

    /// Whether the first filled column only numbers the rows.
    fn is_index(&self, columns: &[Column], first: usize) -> bool {
        let (column, others) = (&columns[first], &columns[first + 1..]);
        if self.indexed || !self.roles.is_empty() {
            return self.indexed && first == 0;
        }
        // pandas and R leave the name of the index empty.
        if self.names.get(first).is_some_and(|name| name.is_empty() || name.text.starts_with("Unnamed")) {
            return others.iter().any(|other| other.numeric);
        }
        match (column.role, column.counts_from) {
            (Role::CountOrIndex, Some(from)) => self.rows > 1 || from < 2,
            (Role::Unknown, Some(0)) => self.rows > 1 || !self.names.is_empty(),
            // 1, 2, 3 beside whole numbers may as well be sides beside their counts.
            (Role::Unknown, Some(1)) => {
                self.rows > 2 && others.iter().any(|other| other.marks != Marks::NONE)
            }
            _ => false,
        }
    }
}

impl<'a> Column<'a> {
    fn observe(&mut self, row: usize, cell: &Cell<'a>) {
        if row == 0 && names_container(&self.label.text) && is_number(&cell.text) {
            self.container = Some(cell.clone());
        }
        self.container.take_if(|first| first.text != cell.text);
        if self.label.is_empty() {
            self.label = cell.clone();
        }
        self.numeric = self.numeric || row < SAMPLE && is_number(&cell.text);
        match plain_decimal(&cell.text) {
            Some((_, 0)) => {}
            // Only with three places could the point part thousands.
            Some((_, places)) if places != 3 || self.marks == Marks::POINT => self.marks |= Marks::POINT,
            None if self.marks == Marks::COMMA && decimal_with(b',', &cell.text).is_some() => {}
            None if !cell.text.bytes().any(|byte| matches!(byte, b'.' | b',')) => {}
            _ => self.marks |= Marked::new(unwrapped(&cell.text)).evidence(),
        }
        self.counts_from = match row {
            0 => whole(&cell.text),
            _ => self.counts_from.filter(|from| whole(&cell.text) == Some(from.wrapping_add(row))),
        };
    }
}

/// A column named just `bin` or `sheet` says which one a square is in.
fn names_container(name: &str) -> bool {
    container_name(name).is_some_and(|sureness| match sureness {
        ContainerName::Sure => true,
        ContainerName::Likely => any_word(name, &["size", "side", "width", "height", "length", "w", "h"]),
        ContainerName::Possible => false,
    })
}

/// Offers the columns as choices, and gives their roles to those that the options pick.
pub(super) fn follow_options(columns: &mut [Column], collector: &mut Collector) -> Result<()> {
    let labels: Vec<Cell> = columns.iter().map(|column| column.label.clone()).collect();
    let sides = collector.account.ask(Question::Column, &labels)?;
    let counts = collector.account.ask(Question::Counts, &labels)?;
    if sides.is_some() && sides == counts {
        return Err(Error::new("The sides and the counts cannot be the same column."));
    }
    for (position, column) in (1..).zip(columns) {
        let is_counts = matches!(column.role, Role::Count | Role::CountOrIndex | Role::Doubtful);
        column.role = match column.role {
            Role::Size if sides == Some(position) => Role::Size,
            _ if sides == Some(position) => Role::Side,
            _ if counts == Some(position) => Role::Count,
            role if sides.is_some() && role.is_side() || counts.is_some() && is_counts => Role::Other,
            role => role,
        };
        column.container.take_if(|_| [sides, counts].contains(&Some(position)));
    }
    Ok(())
}

pub(super) fn choose(columns: &[Column], rows: usize, report: &Report) -> Result<Choice> {
    let filled = positions(columns, |column| !column.label.is_empty());
    let (first, alone) = (filled.first().copied().unwrap_or(0), filled.len() == 1);
    let named = |role| positions(columns, |column| column.role == role);
    let numeric = |role| positions(columns, |column| column.role == role && column.numeric);

    let mut dimensions = named(Role::Dimension);
    // Beside both a width and a height, a size is something else, such as an area.
    if dimensions.len() < 2 {
        dimensions.extend(numeric(Role::Size));
    }
    let by_preference = [named(Role::Side), named(Role::SideLike), dimensions, named(Role::Size)];
    let by_name = by_preference.into_iter().find(|sides| !sides.is_empty());
    let guessed = by_name.is_none();
    let sides = by_name.unwrap_or_else(|| match filled[..] {
        [only] if matches!(columns[only].role, Role::Unknown | Role::CountOrIndex) => vec![only],
        _ => numeric(Role::Unknown),
    });
    // Next to a column of dates or of mistyped sides, row numbers would be the only numbers.
    let are_row_numbers = |at: usize| guessed && !alone && rows > 2 && columns[at].counts_from == Some(1);
    if sides.is_empty() || sides.len() == 1 && are_row_numbers(sides[0]) {
        let why = "heads no column of sides, and no other was found; name that column \"side\"";
        return Err(
            report.unknown_layout(columns.get(first).map_or("".into(), |column| column.label.clone()), why)
        );
    }

    let mut counts = named(Role::Count);
    if counts.is_empty() && !alone {
        counts = numeric(Role::CountOrIndex);
    }
    // Beside `Demand`, the column `DemandMax` is only a bound.
    if counts.len() > 1 {
        let exact = counts.iter().copied().filter(|&at| !any_word(&columns[at].label.text, &["max"]));
        counts = Some(exact.collect::<Vec<_>>()).filter(|exact| !exact.is_empty()).unwrap_or(counts);
    }
    let count = match counts[..] {
        [] => None,
        [count] if count != first || columns[count].role == Role::Count => Some(count),
        [.., count] => {
            let why = "may or may not hold the counts; choose the column of counts, or name it \"count\" and any other \"id\"";
            return Err(report.fault(&columns[count].label, why));
        }
    };
    let unit = named(Role::Unit).first().copied().filter(|&unit| !columns[unit].numeric);
    Ok(Choice { sides, count, unit, guessed })
}
