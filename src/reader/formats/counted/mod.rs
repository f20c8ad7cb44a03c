//! A counted instance: a head with the number of squares and perhaps the container, and then the squares.
//! OR-Library, 2DPackLib, strip packing benchmarks and programming contests all write these, each in its own order.
//!
//! ```text
//! 3                 30              6 30
//! 30 30             3               13 11 8 8 5 3
//! 1 12 12 2 2 0     13 13
//! 2 7 7 3 3 0       11 11
//! 3 4 4 5 5 0       8 8
//! ```
//!
//! Nothing is named, so everything is recognised by evidence. [`head`] finds the number that matches what follows
//! it, [`columns`] tells what the columns hold, and [`near_miss`] stops a file with a wrong head from passing as a plain list.

mod columns;
mod head;
mod near_miss;
mod rows;

use super::Outcome;
use super::list::add_words;
use crate::error::Result;
use crate::reader::cell::Cell;
use crate::reader::collector::Collector;
use crate::reader::report::{REMARK, offset};
use crate::reader::sheet::lines::{Kind, Lines, note_line};
use crate::reader::table::Table;
use head::{Instance, Strength};
use rows::{Row, Rows};

pub(super) fn read<'a>(text: &'a str, collector: &mut Collector<'a>) -> Result<Outcome<'a>> {
    let Some(Rows { rows, is_one_line }) = Rows::find(text) else { return Ok(Outcome::NotThis) };
    let (instances, insists) = (head::instances(&rows), collector.account.insists());
    match instances.first().map(|first| (first, first.strength(is_one_line))) {
        Some((_, Strength::Strong)) => {}
        Some((_, Strength::Weak | Strength::Faint)) if insists => {}
        Some((first, Strength::Weak)) if first.body.len() > 3 => {
            let note =
                "was read as a side, though it could begin a head that gives the count or the container";
            return Ok(Outcome::Possible(first.numbers[0].source, note));
        }
        _ => {
            near_miss::check(&rows, &collector.report)?;
            return Ok(Outcome::NotThis);
        }
    }
    let starts: Vec<Cell> =
        instances.iter().map(|it| collector.report.onwards(it.head[0].text).into()).collect();
    let instance = &instances[collector.account.instance(&starts)?];
    if instances.len() == 1 {
        note_skipped(text, &rows, collector);
    }
    read_instance(instance, collector)?;
    Ok(Outcome::Read)
}

fn read_instance<'a>(instance: &Instance<'_, 'a>, collector: &mut Collector) -> Result<()> {
    let body = instance.body;
    if instance.is_table() {
        let roles = columns::roles(body, &instance.lengths());
        let fill_row = |index: usize, row: &mut Vec<Cell<'a>>| row.extend(body[index].numbers());
        collector.show_table(instance.head[0].text, body[0].delimiter);
        Table { roles: &roles, ..Table::new(&[], body.len(), &fill_row) }.read(collector)?;
        if instance.container.is_empty() && body.len() > 3 && head::first_could_hold_others(body) {
            collector.report.note(body[0].text, "was read as a square, though it could hold all the others");
        }
    } else {
        add_words(&|| Box::new(body.iter().flat_map(Row::numbers)), collector)?;
    }
    let is_used =
        |number: &Cell| instance.container.iter().chain(&instance.count).any(|used| used.is_at(number));
    for number in instance.numbers.iter().filter(|number| !is_used(number)) {
        collector.report.note(number, "is a number above the squares that was skipped");
    }
    instance.count.iter().for_each(|count| collector.state_number(count));
    collector.state_container(&instance.container)
}

/// Notes the titles, the comments, and the words after the numbers of a row.
fn note_skipped(text: &str, rows: &[Row], collector: &mut Collector) {
    let mut rows = rows.iter().filter(|row| row.width > 0).peekable();
    for line in (Lines { rest: text }) {
        let end = offset(text, line.text) + line.text.len();
        let mut is_row = false;
        while let Some(row) = rows.next_if(|row| line.kind == Kind::Content && offset(text, row.text) < end) {
            is_row = true;
            if let Some(remark) = row.remark {
                collector.report.note(remark, REMARK);
            }
        }
        if !is_row {
            note_line(&line, &mut collector.report);
        }
    }
}
