//! Stops a file that looks like a counted instance, but whose count is wrong or missing, from being read as one list.

use super::columns::Sample;
use super::rows::Row;
use crate::error::{Result, grouped};
use crate::reader::evidence::Extent;
use crate::reader::report::Report;

pub fn check(rows: &[Row], report: &Report) -> Result<()> {
    let found = match (table_under_head(rows), list_under_head(rows)) {
        (Some(rows), _) => format!("{} rows", grouped(rows)),
        (_, Some(sides)) => format!("{} sides", grouped(sides)),
        _ => return Ok(()),
    };
    let why = format!(
        "looks like the head of an instance, but no number in it matches the {found} below. \
         If it has a count, check that; if it is a plain list or table, choose its format"
    );
    Err(report.unknown_layout(rows[0].text, &why))
}

/// The length of a table that stands under rows of another width. A list that merely wraps has no such rows.
fn table_under_head(rows: &[Row]) -> Option<usize> {
    let table = rows.chunk_by(|above, below| above.width == below.width).max_by_key(|run| run.len())?;
    let head: Vec<_> = rows.iter().take_while(|row| !std::ptr::eq(*row, &table[0])).collect();
    let width = table[0].width;
    if width < 2 || head.iter().all(|row| row.width == width || row.width > 3) || head[0].width > 3 {
        return None;
    }
    let is_whole = |row: &Row| row.values().iter().all(|value| value.fract() == 0.0);
    let sample = Sample::of(table);
    // Equal sides may be gathered on a line, as in `3 3 3`.
    let is_gathered = width > 2 && table.iter().all(|row| row.values().chunk_by(f64::eq).count() == 1);
    let has_pattern = sample.has_ids() || sample.pair().is_some() && !is_gathered;
    let is_table = has_pattern && table.len() + head.len() > 3 && table.len() > 1
        || table.len() > 3
            && width <= 6
            && head[0].width < width
            && !is_gathered
            && table.iter().take(20).all(is_whole);
    (is_table && head.iter().any(|row| is_whole(row))).then_some(table.len())
}

/// The length of a list on the last line, under a number that is nearly its length or that could contain it.
fn list_under_head(rows: &[Row]) -> Option<usize> {
    let (list, head) =
        rows.split_last().filter(|(list, head)| list.width > 4 && (1..=2).contains(&head.len()))?;
    let head: Vec<f64> = head.iter().flat_map(|row| row.values()).take(4).collect();
    let extent = Extent::of(&list.values());
    let is_near = |number: &f64| number.fract() == 0.0 && (number - extent.count as f64).abs() <= 2.0;
    let could_contain = |number: &f64| extent.is_within(&[*number]);
    let is_head = match head[..] {
        [only] => is_near(&only) && only != extent.largest + 1.0 || could_contain(&only) && only > 1.0,
        [_, _] | [_, _, _] => head.iter().any(is_near) && head.iter().any(could_contain),
        _ => false,
    };
    is_head.then_some(extent.count)
}
