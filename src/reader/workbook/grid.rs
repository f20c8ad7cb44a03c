//! The cells of a sheet, and their text: a line for each row, with tabs between the cells. Line 7 of a message is
//! thus row 7.

use super::archive::too_large;
use super::damaged;
use super::formula::{Origin, Place, letters};
use super::value::Value;
use crate::error::{Result, grouped};
use crate::reader::names::is_unit;
use crate::reader::number::{begins_as_number, is_date};
use crate::{limits, memory};
use std::collections::{BTreeMap, BTreeSet};
use std::iter::repeat_n;
use std::ops::Range;

/// The limits of Excel and of LibreOffice.
pub const MOST_ROWS: usize = 1 << 20;
pub const MOST_COLUMNS: usize = 1 << 14;
/// The least that a cell counts against the limit. Repeats then make about as many cells as XML could spell out.
const CELL_BYTES: usize = 16;
/// Stands for a row that is left out. The reader takes it for a rule, and passes over it.
const LEFT_OUT: &str = "---";

#[derive(Clone)]
struct Entry {
    place: Place,
    /// Where its value is in [`Grid::values`], and how many bytes of a unit follow there.
    value: Range<usize>,
    unit_length: u8,
    is_number: bool,
    origin: Origin,
}

#[derive(Default)]
pub struct Grid {
    /// Bytes that the cells may still take.
    pub room: usize,
    /// The filled cells, row by row.
    cells: Vec<Entry>,
    /// The values of all cells in one string, which takes far less memory than a string for each.
    values: String,
    /// The units that number formats show.
    units: BTreeSet<String>,
    hidden_rows: BTreeSet<usize>,
    hidden_columns: BTreeSet<usize>,
    /// The first cell of each merged block, and the block's last row.
    merges: Vec<(Place, usize)>,
    /// For each note, the first cell that it is about, and how many there are.
    notes: BTreeMap<&'static str, (Place, usize)>,
}

impl Grid {
    pub fn new(room: usize) -> Self {
        Self { room, ..Self::default() }
    }

    /// Cells must come in order.
    pub fn put(&mut self, place: Place, value: &Value, origin: Origin, is_row_hidden: bool) -> Result<()> {
        if value.text.is_empty() {
            return Ok(());
        }
        let is_on_sheet = (1..=MOST_ROWS).contains(&place.0) && (1..=MOST_COLUMNS).contains(&place.1);
        if !is_on_sheet || self.cells.last().is_some_and(|last| last.place >= place) {
            return Err(damaged());
        }
        if is_row_hidden {
            self.hidden_rows.insert(place.0);
        } else if let Some(note) = value.note {
            self.note(place, note);
        }
        let text = match value.text.as_str() {
            // A comment in the first column is one in a CSV file too.
            comment if place.1 == 1 && comment.starts_with("\"# ") => comment.trim_matches('"'),
            // A plain 0 at the top would pass for the name that pandas gives a column.
            "0" if origin != Origin::Typed => "0.0",
            text => text,
        };
        let unit = value.unit.as_deref().unwrap_or_default();
        self.spend(text.len() + unit.len())?;
        self.units.extend(value.unit.as_deref().map(str::to_lowercase));
        // A date in the first row is more likely a title than a side that went wrong.
        let is_number = begins_as_number(text.trim_start_matches('"')) && (place.0 > 1 || !is_date(text))
            || value.is_uncomputed();
        let value = self.values.len()..self.values.len() + text.len();
        self.values.extend([text, unit]);
        self.cells.push(Entry { place, value, unit_length: unit.len() as u8, is_number, origin });
        Ok(())
    }

    pub fn hide_columns(&mut self, first: usize, last: usize) -> Result<()> {
        (first..=last.min(MOST_COLUMNS)).try_for_each(|column| {
            self.hidden_columns.insert(column);
            self.spend(0)
        })
    }

    pub fn merge(&mut self, first: Place, last_row: usize) -> Result<()> {
        self.merges.push((first, last_row.min(MOST_ROWS)));
        self.spend(0)
    }

    /// Counts a cell with this much text against the limit, and makes sure of the memory for it.
    fn spend(&mut self, bytes: usize) -> Result<()> {
        self.room = self.room.checked_sub(bytes.max(CELL_BYTES)).ok_or_else(too_large)?;
        if self.cells.len() == self.cells.capacity() || self.values.len() + bytes > self.values.capacity() {
            memory::ensure(2 * (size_of_val(&self.cells[..]) + self.values.len() + bytes))?;
            self.cells.reserve(1);
            self.values.reserve(bytes);
        }
        Ok(())
    }

    fn note(&mut self, place: Place, what: &'static str) {
        self.notes.entry(what).or_insert((place, 0)).1 += 1;
    }

    pub fn has_number(&self) -> bool {
        self.cells.iter().any(|cell| cell.is_number)
    }

    /// The text, and notes on what it leaves out or assumes.
    pub fn into_text(mut self) -> Result<(String, Vec<String>)> {
        self.fill_merged()?;
        // A header names the columns even if it is hidden.
        let first_number = self.cells.iter().find(|cell| cell.is_number).map_or(0, |cell| cell.place.0);
        let mut left_out = self.hidden_rows.split_off(&first_number);
        for &row in &left_out {
            self.note((row, 0), "is hidden or filtered out, and was skipped");
        }
        left_out.extend(self.closing_summaries(&left_out));
        for column in self.cells.iter().map(|cell| cell.place.1).collect::<BTreeSet<_>>() {
            if self.hidden_columns.contains(&column) {
                self.note((0, column), "is hidden, and was treated like the others");
            }
        }
        let mut notes = Vec::from_iter(&self.notes);
        notes.sort_by_key(|(_, (place, _))| *place);
        let notes = notes.into_iter().map(|(what, &(place, count))| sentence(place, what, count));
        Ok((self.text(&left_out)?, notes.collect()))
    }

    /// Repeats a merged number or unit in each of its rows that holds something else. A row that holds nothing is
    /// only there to make the one above it taller.
    fn fill_merged(&mut self) -> Result<()> {
        let written = self.cells.len();
        for (first, last_row) in std::mem::take(&mut self.merges) {
            let find =
                |cells: &[Entry], place| cells[..written].binary_search_by_key(&place, |cell| cell.place);
            let Ok(at) = find(&self.cells, first) else { continue };
            let merged = self.cells[at].clone();
            if !merged.is_number && !is_unit(&self.values[merged.value.clone()]) {
                continue;
            }
            for row in first.0 + 1..=last_row {
                self.spend(0)?;
                let is_filled = find(&self.cells, (row, 0)) != find(&self.cells, (row + 1, 0));
                if is_filled && find(&self.cells, (row, first.1)).is_err() {
                    self.cells.push(Entry { place: (row, first.1), ..merged.clone() });
                    self.note((row, first.1), "is merged with the cell above, and was given its value");
                }
            }
        }
        self.cells.sort_unstable_by_key(|cell| cell.place);
        if self.cells.is_sorted_by(|left, right| left.place < right.place) { Ok(()) } else { Err(damaged()) }
    }

    /// The rows at the foot of a column that only sum it up. Any other summary could be a side, so it gets a note.
    fn closing_summaries(&mut self, hidden: &BTreeSet<usize>) -> Vec<usize> {
        let (mut closing, mut notes) = (Vec::new(), Vec::new());
        let last_values = self.last_values();
        for row in self.rows().filter(|row| !hidden.contains(&row[0].place.0)) {
            let closes = |cell: &&Entry| {
                matches!(cell.origin, Origin::Summary { .. }) && last_values[cell.place.1] < cell.place.0
            };
            let sums_up = |cell: &&Entry| matches!(cell.origin, Origin::Summary { .. } | Origin::Doubtful);
            let has_typed_number = row.iter().any(|cell| cell.is_number && cell.origin == Origin::Typed);
            if let Some(cell) = row.iter().find(closes).filter(|_| !has_typed_number) {
                closing.push(cell.place.0);
                notes.push((cell.place, "is a formula that sums up its column, so its row was skipped"));
            } else if let Some(cell) = row.iter().find(sums_up) {
                notes.push((
                    cell.place,
                    "is a formula that sums up other cells; check that it was not taken for a side",
                ));
            }
        }
        notes.into_iter().for_each(|(place, what)| self.note(place, what));
        closing
    }

    /// For each column, the last row with a number that could be a side. A summary that takes in the summary above it
    /// could be one, since that is how 1, 1, 2, 3, 5 is made.
    fn last_values(&self) -> Vec<usize> {
        let (mut values, mut summaries) = (vec![0; MOST_COLUMNS + 1], vec![0; MOST_COLUMNS + 1]);
        for &Entry { place: (row, column), origin, .. } in self.cells.iter().filter(|cell| cell.is_number) {
            if let Origin::Summary { takes_row_above } = origin {
                let above = std::mem::replace(&mut summaries[column], row);
                if above + 1 != row || !takes_row_above {
                    continue;
                }
            }
            values[column] = row;
        }
        values
    }

    fn rows(&self) -> impl Iterator<Item = &[Entry]> {
        self.cells.chunk_by(|left, right| left.place.0 == right.place.0)
    }

    fn text(&self, left_out: &BTreeSet<usize>) -> Result<String> {
        let (mut text, mut line, mut width) = (String::new(), 1, 1);
        for row in self.rows() {
            text.extend(repeat_n('\n', row[0].place.0 - line));
            line = row[0].place.0;
            if left_out.contains(&line) {
                text += LEFT_OUT;
                continue;
            }
            let mut column = 1;
            for Entry { place, value, unit_length, .. } in row {
                text.extend(repeat_n('\t', place.1 - column));
                column = place.1;
                // A sheet's only unit changes nothing, and is often formatted on some of its cells only.
                let unit_length = if self.units.len() > 1 { usize::from(*unit_length) } else { 0 };
                text += &self.values[value.start..value.end + unit_length];
            }
            // The row is made as wide as those above it, so that empty cells at its end do not look like a cut.
            width = width.max(column);
            text.extend(repeat_n('\t', width - column));
            // One far column can be used in every row.
            if text.len() > limits::WORKBOOK_BYTES {
                return Err(too_large());
            }
        }
        Ok(text)
    }
}

/// A note on `count` cells. A place with a row or column of 0 stands for a whole column or row.
fn sentence(first: Place, what: &str, count: usize) -> String {
    let subject = match first {
        (row, 0) => format!("Row {}", grouped(row)),
        (0, column) => format!("Column {}", letters(column)),
        (row, column) => format!("Cell {}{row}", letters(column)),
    };
    let more = if count > 1 { format!(" (and {} more)", grouped(count - 1)) } else { String::new() };
    format!("{subject} {what}{more}.")
}
