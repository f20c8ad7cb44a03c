//! Finds the sheets and cells of an Excel workbook. Its files, called parts, point to each other through links.

use super::archive::{Archive, not_a_workbook, too_large};
use super::formula::{Origin, origin, place, range};
use super::grid::{Grid, MOST_COLUMNS, MOST_ROWS};
use super::value::{Format, Value};
use super::xml::{self, Event};
use super::{check_count, damaged};
use crate::error::Result;
use crate::limits;
use crate::reader::number::whole;
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Default)]
pub struct Book {
    /// The name of each, and the path of its part.
    pub visible_sheets: Vec<(String, String)>,
    /// Cells refer to these by position.
    strings: Vec<String>,
    formats: Vec<Rc<Format>>,
    counts_from_1904: bool,
    /// The program that wrote the book computes no formulas, and may have saved 0 as their result.
    awaits_computing: bool,
}

impl Book {
    pub fn open(archive: &mut Archive) -> Result<Self> {
        let path = linked(&links(archive, "")?, "/officeDocument").unwrap_or("xl/workbook.xml".into());
        let (part, links) = (archive.part(&path)?.ok_or_else(not_a_workbook)?, links(archive, &path)?);
        let mut book = Self::default();
        xml::walk(&part, |event| {
            match event {
                Event::Start("workbookPr", settings) => book.counts_from_1904 |= settings.is_true("date1904"),
                Event::Start("calcPr", settings) => {
                    book.awaits_computing = settings.is_true("fullCalcOnLoad")
                }
                Event::Start("sheet", sheet) if matches!(sheet.get("state"), "" | "visible") => {
                    let link = links.iter().find(|link| link.id == sheet.get("id")).ok_or_else(damaged)?;
                    book.visible_sheets
                        .push((decoded(&xml::unescaped(sheet.get("name"))), link.path.clone()));
                }
                _ => {}
            }
            check_count(book.visible_sheets.len())
        })?;
        let mut shared = |kind: &str| {
            let path = linked(&links, kind).unwrap_or(format!("xl{kind}.xml"));
            archive.part(&path).map(Option::unwrap_or_default)
        };
        book.strings = strings(&shared("/sharedStrings")?)?;
        book.formats = formats(&shared("/styles")?)?;
        Ok(book)
    }

    pub fn fill(&self, sheet: &str, grid: &mut Grid) -> Result<()> {
        let (mut row, mut column, mut is_hidden) = (0, 0, false);
        let (mut kind, mut style, mut content) = (String::new(), 0, Content::default());
        xml::walk(sheet, |event| {
            content.follow(&event);
            match event {
                Event::Start("col", columns) if columns.is_true("hidden") => {
                    let [first, last] = ["min", "max"].map(|end| columns.number(end).unwrap_or(0));
                    grid.hide_columns(first, last)?;
                }
                Event::Start("row", at) => {
                    (row, column, is_hidden) = (at.number("r").unwrap_or(row + 1), 0, at.is_true("hidden"));
                }
                Event::Start("c", cell) => {
                    column = place(cell.get("r")).map_or(column + 1, |(_, column)| column);
                    cell.get("t").clone_into(&mut kind);
                    style = cell.number("s").unwrap_or(0);
                    content.text.clear();
                    content.formula = None;
                }
                Event::End("c") => {
                    let place = (row, column);
                    let origin =
                        content.formula.as_ref().map_or(Origin::Typed, |formula| origin(formula, place));
                    grid.put(place, &self.value(&kind, style, &content)?, origin, is_hidden)?;
                }
                Event::Start("mergeCell", merged) => {
                    let (first, last) = range(merged.get("ref")).unwrap_or_default();
                    grid.merge(first, last.0)?;
                }
                _ => {}
            }
            if row > MOST_ROWS || column > MOST_COLUMNS { Err(damaged()) } else { Ok(()) }
        })
    }

    fn value(&self, kind: &str, style: usize, content: &Content) -> Result<Value> {
        let (written, general) = (content.text.trim(), Format::default());
        let format = self.formats.get(style).map_or(&general, Rc::as_ref);
        let has_no_result = written.is_empty() || written == "0" && self.awaits_computing;
        Ok(match (kind, written.parse()) {
            ("" | "n", _) if content.formula.is_some() && has_no_result => Value::uncomputed(),
            _ if written.is_empty() => Value::default(),
            ("s", _) => Value::text(whole(written).and_then(|at| self.strings.get(at)).ok_or_else(damaged)?),
            ("b", _) => Value::text(if written == "0" { "FALSE" } else { "TRUE" }),
            ("d", _) => Value::date(written),
            ("" | "n", Ok(days)) if format.is_date => Value::days(days, self.counts_from_1904),
            ("" | "n", Ok(number)) => Value::number(number, format),
            _ => Value::text(&decoded(written)),
        })
    }
}

struct Link {
    id: String,
    kind: String,
    path: String,
}

/// The links of the part at this path. The empty path stands for the whole archive.
fn links(archive: &mut Archive, path: &str) -> Result<Vec<Link>> {
    let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let mut links = Vec::new();
    xml::walk(&archive.part(&format!("{folder}_rels/{name}.rels"))?.unwrap_or_default(), |event| {
        if let Event::Start("Relationship", link) = event {
            let target = xml::unescaped(link.get("Target")).replace('\\', "/");
            let mut steps = Vec::from_iter(folder.split_terminator('/').filter(|_| !target.starts_with('/')));
            for step in target.split('/') {
                match step {
                    "" | "." => {}
                    ".." => drop(steps.pop()),
                    _ => steps.push(step),
                }
            }
            links.push(Link {
                id: link.get("Id").into(),
                kind: link.get("Type").into(),
                path: steps.join("/"),
            });
        }
        check_count(links.len())
    })?;
    Ok(links)
}

fn linked(links: &[Link], kind: &str) -> Option<String> {
    links.iter().find(|link| link.kind.ends_with(kind)).map(|link| link.path.clone())
}

fn strings(part: &str) -> Result<Vec<String>> {
    let (mut strings, mut content) = (Vec::new(), Content::default());
    xml::walk(part, |event| {
        content.follow(&event);
        if matches!(event, Event::End("si")) {
            strings.push(decoded(&std::mem::take(&mut content.text)));
        }
        if strings.len() > 2 * limits::SQUARES { Err(too_large()) } else { Ok(()) }
    })?;
    Ok(strings)
}

/// The number format of each style. Many styles share one.
fn formats(part: &str) -> Result<Vec<Rc<Format>>> {
    let from_code = |code: &str| Rc::new(Format::from_code(code));
    let dates = (14..=22).chain(27..=36).chain(45..=47).chain(50..=58).map(|id| (id, "d"));
    let built_in = dates.chain([(12, "# ?/?"), (13, "# ??/??")]);
    let mut known: BTreeMap<usize, _> = built_in.map(|(id, code)| (id, from_code(code))).collect();
    let (mut formats, mut in_cell_styles, mut custom, general) = (Vec::new(), false, 0, Rc::default());
    xml::walk(part, |event| {
        match event {
            Event::Start("numFmt", format) if formats.is_empty() => {
                let code = xml::unescaped(format.get("formatCode"));
                known.insert(format.number("numFmtId").unwrap_or(0), from_code(&code));
                custom += 1;
            }
            Event::Start("cellXfs", _) => in_cell_styles = true,
            Event::End("cellXfs") => in_cell_styles = false,
            Event::Start("xf", style) if in_cell_styles => {
                formats
                    .push(Rc::clone(known.get(&style.number("numFmtId").unwrap_or(0)).unwrap_or(&general)));
            }
            _ => {}
        }
        check_count(custom)
    })?;
    Ok(formats)
}

/// Gathers the text of a cell or a shared string, which may come in several runs.
#[derive(Default)]
struct Content {
    text: String,
    formula: Option<String>,
    in_text: bool,
    in_formula: bool,
    /// Within the pronunciation that Japanese text may carry.
    is_muted: bool,
}

impl Content {
    fn follow(&mut self, event: &Event) {
        match event {
            Event::Start("v" | "t", _) => self.in_text = true,
            Event::Start("f", _) => (self.in_formula, self.formula) = (true, Some(String::new())),
            Event::End("v" | "t" | "f") => (self.in_text, self.in_formula) = (false, false),
            Event::Start("rPh", _) => self.is_muted = true,
            Event::End("rPh") => self.is_muted = false,
            Event::Text(text) if self.in_formula => self.formula = Some(xml::unescaped(text)),
            Event::Text(text) if self.in_text && !self.is_muted => self.text += &xml::unescaped(text),
            _ => {}
        }
    }
}

/// Excel writes a character that XML cannot hold by its number, such as `_x000D_` for a carriage return.
fn decoded(written: &str) -> String {
    let (mut text, mut rest) = (String::new(), written);
    while let Some((before, after)) = rest.split_once("_x") {
        text += before;
        let digits = after.get(..5).and_then(|escape| escape.strip_suffix('_'));
        match digits.and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?)) {
            Some(character) => {
                text.push(character);
                rest = &after[5..];
            }
            None => {
                text += "_x";
                rest = after;
            }
        }
    }
    text + rest
}
