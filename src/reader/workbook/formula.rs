//! Tells a formula that sums up its own row or column, such as `AVERAGE(A2:A9)`, from one that gives a side.

use crate::reader::names::listed;
use crate::reader::number::whole;

#[rustfmt::skip]
const SUMMARIES: &[&str] = &[
    "sum", "sumsq", "sumproduct", "sumif", "sumifs", "average", "averagea", "averageif", "averageifs", "median",
    "min", "max", "count", "counta", "countif", "countifs", "stdev", "stdev.s", "stdev.p", "stdevp", "var", "var.s",
    "var.p", "geomean", "subtotal", "aggregate",
];
/// A summary within one of these is still a summary.
const WRAPPERS: &[&str] = &["round", "iferror"];

/// A row and a column, counted from 1.
pub type Place = (usize, usize);

/// Where a cell's value comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Typed,
    Formula,
    /// It makes use of a summary, as `1-SUM(A2:A9)` does, or sums up its row. It may well be a side.
    Doubtful,
    /// It is a summary of its column and nothing more. Its range may end in the row just above it.
    Summary {
        takes_row_above: bool,
    },
}

/// The formula is as Excel saves it, with English names and no `=`.
pub fn origin(formula: &str, (row, column): Place) -> Origin {
    let formula = formula.replace('$', "").replace("_xlfn.", "");
    let words = || formula.split(['(', ')', ',', ';', ' ', '+', '-', '*', '/', '^']);
    if !words().any(|word| listed(word, SUMMARIES)) {
        return Origin::Formula;
    }
    let ranges = || words().filter_map(range);
    // The last row of an Excel table names its column, as in `SUBTOTAL(109,Table1[side])`.
    let names_column = formula.contains('[') && !formula.contains(['!', '@', '#']);
    let own_column = ranges().find(|(first, last)| first.0 < last.0 && (first.1..=last.1).contains(&column));
    let covers_column = names_column || own_column.is_some();
    let is_whole = words().find(|word| !listed(word, WRAPPERS)).is_some_and(|word| listed(word, SUMMARIES))
        && formula.ends_with(')');
    if covers_column && is_whole {
        Origin::Summary {
            takes_row_above: own_column.is_some_and(|(_, last)| last.0 == row.saturating_sub(1)),
        }
    } else if covers_column || ranges().any(|(first, last)| first.0 == row && last.0 == row) {
        Origin::Doubtful
    } else {
        Origin::Formula
    }
}

/// The corners of a range such as `B2:B3`.
pub fn range(text: &str) -> Option<(Place, Place)> {
    let (first, last) = text.split_once(':')?;
    Some((place(first)?, place(last)?))
}

/// A place such as `AB12`.
pub fn place(text: &str) -> Option<Place> {
    let (letters, row) = text.split_at(text.bytes().take(4).take_while(u8::is_ascii_uppercase).count());
    let column = letters.bytes().fold(0, |column, letter| column * 26 + usize::from(letter - b'A' + 1));
    whole(row).filter(|_| column > 0).map(|row| (row, column))
}

/// The letters of a column, such as `AB` for 28.
pub fn letters(column: usize) -> String {
    match column {
        0 => String::new(),
        _ => format!("{}{}", letters((column - 1) / 26), char::from(b'A' + ((column - 1) % 26) as u8)),
    }
}
