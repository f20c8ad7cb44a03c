//! Finds the sheets and cells of an OpenDocument workbook. All are in one file, where a cell has both its value and
//! the text that it shows, and where equal rows and cells are written once with a number of repeats.

use super::formula::{Origin, origin};
use super::grid::{Grid, MOST_COLUMNS};
use super::value::{Format, Value};
use super::xml::{self, Attributes, Event};
use super::{archive, check_count, damaged};
use crate::error::Result;
use crate::reader::report::offset;

/// The name of each sheet that is not hidden, and its XML.
pub fn visible_sheets(content: &str) -> Result<Vec<(String, &str)>> {
    let (mut sheets, mut hidden_styles, mut style) = (Vec::new(), Vec::new(), String::new());
    let (mut is_spreadsheet, mut depth, mut open) = (false, 0, None);
    xml::walk(content, |event| {
        match event {
            Event::Start("spreadsheet", _) => is_spreadsheet = true,
            Event::Start("style", named) => style = named.get("name").into(),
            Event::Start("table-properties", table) if table.get("display") == "false" => {
                hidden_styles.push(std::mem::take(&mut style));
            }
            Event::Start(tag @ "table", table) => {
                depth += 1;
                if depth == 1 && !hidden_styles.iter().any(|hidden| hidden == table.get("style-name")) {
                    let start = content[..offset(content, tag)].rfind('<').ok_or_else(damaged)?;
                    open = Some((xml::unescaped(table.get("name")), &content[start..]));
                }
            }
            Event::End(tag @ "table") => {
                depth -= 1;
                if let Some((name, onwards)) = open.take_if(|_| depth == 0) {
                    let at = offset(onwards, tag);
                    sheets.push((name, &onwards[..=at + onwards[at..].find('>').ok_or_else(damaged)?]));
                }
            }
            _ => {}
        }
        check_count(sheets.len().max(hidden_styles.len()))
    })?;
    if is_spreadsheet { Ok(sheets) } else { Err(archive::not_a_workbook()) }
}

/// A cell as its tag describes it.
#[derive(Default)]
struct Written {
    kind: String,
    value: String,
    formula: Option<String>,
    shown: String,
    repeats: usize,
    rows_spanned: usize,
    /// A merged cell lies over it.
    is_covered: bool,
}

pub fn fill(sheet: &str, grid: &mut Grid) -> Result<()> {
    let (mut row, mut column, mut columns_described) = (1_usize, 1_usize, 0_usize);
    let (mut row_repeats, mut is_hidden) = (1, false);
    // The filled cells of the row so far, each with its columns.
    let (mut cell, mut cells) = (Written::default(), Vec::new());
    // How deep the walk is within comments and drawings, whose text is not the cell's.
    let mut aside = 0;
    let hides = |attributes: Attributes| matches!(attributes.get("visibility"), "collapse" | "filter");
    xml::walk(sheet, |event| {
        match event {
            Event::Start(tag, _) if aside > 0 || is_aside(tag) => aside += 1,
            Event::End(_) if aside > 0 => aside -= 1,
            _ if aside > 0 => {}
            Event::Start("table-column", columns) => {
                let first = columns_described.saturating_add(1);
                columns_described =
                    columns_described.saturating_add(times(columns, "number-columns-repeated"));
                if hides(columns) {
                    grid.hide_columns(first, columns_described)?;
                }
            }
            Event::Start("table-row", at) => {
                (column, row_repeats, is_hidden) = (1, times(at, "number-rows-repeated"), hides(at));
            }
            Event::Start(tag @ ("table-cell" | "covered-table-cell"), at) => cell = Written::new(tag, at),
            Event::Start("p" | "s" | "tab" | "line-break", _) => cell.shown.push(' '),
            Event::Text(text) => cell.shown += &xml::unescaped(text),
            Event::End("table-cell" | "covered-table-cell") => {
                let (columns, value) = (column..column.saturating_add(cell.repeats), cell.value());
                column = columns.end;
                if !value.text.is_empty() && !cell.is_covered {
                    let origin =
                        cell.formula.as_ref().map_or(Origin::Typed, |it| origin(it, (row, columns.start)));
                    cells.push((columns, value, origin, cell.rows_spanned));
                }
                cell = Written { repeats: 1, ..Written::default() };
            }
            Event::End("table-row") => {
                let rows = row..row.saturating_add(row_repeats);
                row = rows.end;
                // A sheet ends with a million repeats of an empty row.
                for row in rows.take_while(|_| !cells.is_empty()) {
                    for (columns, value, origin, rows_spanned) in &cells {
                        for column in columns.clone() {
                            grid.put((row, column), value, *origin, is_hidden)?;
                            if *rows_spanned > 1 {
                                grid.merge((row, column), row.saturating_add(rows_spanned - 1))?;
                            }
                        }
                    }
                }
                cells.clear();
            }
            _ => {}
        }
        if cells.len() > MOST_COLUMNS { Err(damaged()) } else { Ok(()) }
    })
}

fn is_aside(tag: &str) -> bool {
    matches!(tag, "annotation" | "frame" | "custom-shape" | "rect" | "ellipse" | "line" | "g" | "shapes")
}

fn times(attributes: Attributes, name: &str) -> usize {
    attributes.number(name).unwrap_or(1).max(1)
}

impl Written {
    fn new(tag: &str, cell: Attributes) -> Self {
        let kind = cell.get("value-type");
        // `of:=SUM([.A2:.A9])` is Excel's `SUM(A2:A9)`.
        let formula = cell.get("formula").split_once('=').map(|(_, formula)| {
            xml::unescaped(formula).replace("[.", "").replace(":.", ":").replace(['[', ']'], "")
        });
        let value = match kind {
            "date" => "date-value",
            "string" => "string-value",
            "boolean" => "boolean-value",
            _ => "value",
        };
        Self {
            kind: kind.into(),
            value: xml::unescaped(cell.get(value)),
            formula,
            shown: String::new(),
            repeats: times(cell, "number-columns-repeated"),
            rows_spanned: times(cell, "number-rows-spanned"),
            is_covered: tag != "table-cell",
        }
    }

    fn value(&self) -> Value {
        let shown = self.shown.trim();
        // An error such as `#DIV/0!` may have the value 0.
        let is_error = shown.starts_with('#') || shown.starts_with("Err:");
        match (self.kind.as_str(), self.value.parse()) {
            ("float" | "percentage" | "currency", Ok(number)) if !is_error => {
                Value::number(number, &Format::from_shown(shown))
            }
            ("date", _) => Value::date(&self.value),
            ("boolean", _) => Value::text(&self.value.to_uppercase()),
            ("" | "float", _) if self.formula.is_some() && self.shown.is_empty() => Value::uncomputed(),
            _ => Value::text(if shown.is_empty() { &self.value } else { shown }),
        }
    }
}
