//! Finds the sides in bracketed text: a list of numbers, of pairs or of records, or an object that holds one.

use super::brackets::{Fault, Item, Items, inside, opened, unquoted};
use super::cell::is_number;
use super::collector::Collector;
use super::layout::r_position;
use super::lines::{Kind, Lines};
use super::marks::{POINT, marked};
use super::names::{Role, listed, role};
use super::report::{Report, offset};
use super::saved_run::{self, SavedRun};
use super::table::{MOST_COLUMNS, Table, Visit};
use super::text::Text;
use crate::error::Result;

/// Keys under which an object may keep its list, besides the names of sides.
const LIST_KEYS: &str = "squares items data values rectangles rects tiles boxes sequence";
/// Objects within objects that are opened on the way to the list.
const DEEPEST: usize = 4;
/// Keys of records that become columns; more are kept only if their names mean something.
const MOST_KEYS: usize = 32;

/// The text from the first bracket on, if the file is of this kind. A title and `sides =` may come before it.
pub(super) fn start(text: &str) -> Option<&str> {
    let mut lines = Lines(text);
    for _ in 0..200 {
        let line = lines.next()?;
        if matches!(line.kind, Kind::Blank | Kind::Comment | Kind::Rule) {
            continue;
        }
        let line = line.text.trimmed();
        let (name, value) = line.cut(b"=<:\",");
        let value = value.skip(b"=<-: ");
        let candidate =
            if line.begins("Out[") || opened(line).is_none() && name.len() < 60 { value } else { line };
        // `[Draft]` and `(front row)` are titles or cells.
        let words = |item: Item| item.value.len() > 2 && !item.value.has_digit();
        let title = !lines.0.trimmed().is_empty()
            && Items(candidate).next().is_some_and(|item| item.is_ok_and(words));
        if opened(candidate).is_some() && !title && r_position(line).is_none() {
            return Some(text.tail(offset(text, candidate)));
        }
        if line.has_digit() {
            return None;
        }
    }
    None
}

pub(super) fn read<'a>(text: &'a str, collector: &mut Collector<'a>) -> Result<Option<SavedRun>> {
    let before = collector.report.text.head(offset(collector.report.text, text));
    if !before.trimmed().is_empty() {
        collector.report.note(before.trimmed(), "was skipped as a title");
    }
    if let Some(run) = saved_run::read(text, collector)? {
        return Ok(Some(run));
    }
    let mut values = Items(text);
    let Some(first) = next(&mut values, &collector.report)? else { return Ok(None) };
    match next(&mut values, &collector.report)? {
        None => read_value(first.value, 0, collector)?,
        // JSON Lines: a record on each line.
        Some(second) if opened(second.value).is_some() && second.key.is_empty() => {
            read_list(Items(text), collector)?
        }
        Some(second) => {
            let rest = text.tail(offset(text, if second.key.is_empty() { second.value } else { second.key }));
            return Err(collector.report.fault(rest, "comes after the end of the list; remove it"));
        }
    }
    Ok(None)
}

#[inline(never)]
pub(super) fn next<'a>(items: &mut Items<'a>, report: &Report) -> Result<Option<Item<'a>>> {
    items.next().transpose().map_err(|(part, why): Fault| report.fault(part, why))
}

fn read_value<'a>(value: &'a str, depth: usize, collector: &mut Collector<'a>) -> Result<()> {
    let Some(items) = inside(value) else { return collector.add(unquoted(value)) };
    let Some(first) = next(&mut items.clone(), &collector.report)? else { return Ok(()) };
    // pandas writes a column as an object with the keys 0, 1, 2, …
    if first.key.is_empty() || first.key == "0" || !value.begins("{") && opened(first.value).is_none() {
        return read_list(items, collector);
    }
    let (mut fields, mut rest) = (Vec::new(), items);
    while let Some(field) = next(&mut rest, &collector.report)?.filter(|_| fields.len() < MOST_COLUMNS) {
        fields.push(field);
    }
    let lists = |test: &dyn Fn(&str) -> bool| -> Vec<Item<'a>> {
        fields.iter().filter(|field| opened(field.value).is_some() && test(field.key)).copied().collect()
    };
    let mut chosen = lists(&|key| role(key).is_side());
    if !chosen.is_empty() {
        chosen = lists(&|key| !matches!(role(key), Role::Unknown | Role::Other));
    }
    if chosen.is_empty() {
        chosen = lists(&|key| listed(key, LIST_KEYS));
    }
    if chosen.is_empty() && fields.iter().any(|field| role(field.key).is_side()) {
        return read_list(Items(value), collector);
    }
    if chosen.is_empty() && fields.len() == 1 {
        chosen = lists(&|key| role(key) == Role::Unknown);
    }
    for field in &fields {
        let is_chosen = chosen.iter().any(|chosen| chosen.key == field.key);
        if !is_chosen && role(field.key) == Role::Count && opened(field.value).is_none() {
            collector.report.note(field.key, "is a field that was skipped, not read as repeats");
        } else if !is_chosen {
            collector.report.note(field.key, "is a field that was skipped");
        }
    }
    let names = lists(&|key| key == "columns").first().and_then(|names| inside(names.value));
    match (&chosen[..], names) {
        // pandas, with orient="split".
        ([data], Some(names)) if data.key == "data" => {
            read_rows(inside(data.value).unwrap_or(Items("")), names_in(names), collector)
        }
        ([list], _) if depth < DEEPEST => read_value(list.value, depth + 1, collector),
        ([first, _, ..], _) if !listed(first.key, LIST_KEYS) => read_columns(&chosen, collector),
        _ => Err(collector
            .report
            .fault(value, "does not hold one list of sides; put it under the key \"sides\"")),
    }
}

fn read_list<'a>(items: Items<'a>, collector: &mut Collector<'a>) -> Result<()> {
    let mut rest = items.clone();
    let Some(first) = next(&mut rest, &collector.report)? else { return Ok(()) };
    if let Some(row) = inside(first.value) {
        // A matrix of one row, unless that could be a width and a height.
        let is_matrix =
            rest.clone().next().is_none() && row.clone().nth(2).is_some() && !first.value.begins("{");
        let is_flat =
            |item: std::result::Result<Item, Fault>| item.is_ok_and(|item| opened(item.value).is_none());
        if is_matrix && row.clone().all(is_flat) {
            return read_list(row, collector);
        }
        let names = names_in(row);
        if !first.value.begins("{")
            && names.iter().any(|name| role(name).is_side())
            && !names.iter().any(|name| is_number(name))
        {
            return read_rows(rest, names, collector);
        }
        return read_rows(items, Vec::new(), collector);
    }
    let mut rest = items.clone();
    while let Some(item) = next(&mut rest, &collector.report)? {
        let bare = unquoted(item.value) == item.value;
        collector.convention.own |= if bare { POINT } else { marked(unquoted(item.value)).evidence() };
    }
    let mut rest = items;
    while let Some(Item { key, value }) = next(&mut rest, &collector.report)? {
        // `1:5` is a range in R and MATLAB, and `1,5; 2,5` has decimal commas.
        let range = key.has_digit() && key.whole() != Some(collector.len()) && is_number(key);
        let comma = matches!(rest.0.as_bytes(), [b',', b'0'..=b'9', ..]) && {
            let after = rest.0.tail(1).cut_digits().1;
            after.begins(";") || value == "0"
        };
        if range || comma {
            let part =
                collector.report.text.tail(offset(collector.report.text, if range { key } else { value }));
            return Err(collector
                .report
                .fault(part, "is not a plain list; write each side out, with a decimal point"));
        }
        collector.add(unquoted(value))?;
    }
    Ok(())
}

fn names_in(list: Items<'_>) -> Vec<&str> {
    list.flatten().take(MOST_COLUMNS).map(|name| unquoted(name.value)).collect()
}

/// A list of pairs, or of records, whose keys are the names of columns.
fn read_rows<'a>(rows: Items<'a>, mut names: Vec<&'a str>, collector: &mut Collector<'a>) -> Result<()> {
    let (mut rest, mut keyed) = (rows.clone(), false);
    while let Some(row) = next(&mut rest, &collector.report)? {
        let unlike = || collector.report.fault(row.value, "is not like the other items of its list");
        let mut fields =
            inside(row.value).filter(|fields| fields.clone().next().is_some()).ok_or_else(unlike)?;
        while let Some(Item { key, .. }) = next(&mut fields, &collector.report)? {
            keyed |= !key.is_empty();
            if keyed == key.is_empty() {
                return Err(unlike());
            }
            let room = if names.len() < MOST_KEYS {
                true
            } else {
                names.len() < 2 * MOST_KEYS && role(key) != Role::Unknown
            };
            if keyed && room && !names.contains(&key) {
                names.push(key);
            }
        }
    }
    let each_row = |visit: Visit<'_, 'a>| {
        let mut cells = Vec::new();
        for row in rows.clone().flatten() {
            cells.clear();
            cells.resize(if keyed { names.len() } else { 0 }, row.value.head(0));
            for field in inside(row.value).into_iter().flatten().flatten().take(MOST_COLUMNS + 1) {
                match names.iter().position(|name| keyed && *name == field.key) {
                    Some(at) => cells[at] = unquoted(field.value),
                    None if !keyed => cells.push(unquoted(field.value)),
                    None => {}
                }
            }
            visit(&cells)?;
        }
        Ok(())
    };
    collector.convention.nearby = POINT;
    Table { names: names.clone(), each_row: &each_row, indexed: false, strict: true }.read(collector)
}

/// An object with a list for each column: `{"side": [...], "count": [...]}`.
fn read_columns<'a>(columns: &[Item<'a>], collector: &mut Collector<'a>) -> Result<()> {
    let report = Report::new(collector.report.text);
    let each_row = |visit: Visit<'_, 'a>| {
        let mut lists: Vec<Items> = columns.iter().filter_map(|column| inside(column.value)).collect();
        let mut cells = Vec::new();
        loop {
            cells.clear();
            for list in &mut lists {
                cells.extend(next(list, &report)?.map(|item| unquoted(item.value)));
            }
            match cells.len() {
                0 => return Ok(()),
                filled if filled == lists.len() => visit(&cells)?,
                _ => return Err(report.fault(cells[0], "has no partner; the lists differ in length")),
            }
        }
    };
    let names = columns.iter().map(|column| column.key).collect();
    collector.convention.nearby = POINT;
    Table { names, each_row: &each_row, indexed: false, strict: true }.read(collector)
}
