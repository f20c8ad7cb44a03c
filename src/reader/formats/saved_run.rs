//! A saved run: the JSON form of [`Run`](crate::Run).

use super::literal;
use crate::error::{Error, Result, quoted};
use crate::exact::Exact;
use crate::reader::cell::Cell;
use crate::reader::collector::Collector;
use crate::reader::excerpt::Meaning;
use crate::reader::nested::{Item, Syntax};
use crate::reader::number::{is_digits, whole};
use crate::sides::read_side;
use std::hash::{DefaultHasher, Hash, Hasher};

/// Only a run of at most this many squares keeps its positions. It is enough for any game played by hand.
const MOST_POSITIONS: usize = 5_000;

/// What a saved run holds besides its sides.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SavedRun {
    pub algorithm: String,
    pub container: Exact,
    /// Empty for a long run.
    pub squares: Vec<SavedSquare>,
    /// Of every square, however long the run is.
    pub positions: Fingerprint,
}

/// Stands for a list of positions, so that two lists can be compared without keeping them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Fingerprint(u64);

impl Fingerprint {
    /// Adds the next square's corner, as exact text. A refused square has none.
    pub fn add(&mut self, corner: Option<(&str, &str)>) {
        let mut hasher = DefaultHasher::new();
        (self.0, corner).hash(&mut hasher);
        self.0 = hasher.finish();
    }
}

/// Its numbers are as they were written. A refused square has no x and y.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct SavedSquare {
    pub side: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub x: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub y: Option<String>,
}

impl SavedRun {
    pub(crate) const FORMAT: &str = "squarely-run";
    pub(crate) const VERSION: u32 = 1;
}

/// The fields are scanned up to any damage, so that a run that is cut short still shows what it was.
pub(super) fn recognises(text: &str) -> bool {
    let is_format = |field: Item| field.name().text == "format" && field.cell().text == SavedRun::FORMAT;
    text.strip_prefix('{').is_some_and(|fields| literal::scan(fields).flatten().any(is_format))
}

pub(super) fn read(text: &str, syntax: &dyn Syntax, collector: &mut Collector) -> Result<SavedRun> {
    let damaged = |error| Error::new(format!("This saved run is damaged. {error}"));
    let fields = match syntax.top_level(text, &collector.report).map_err(damaged)?[..] {
        [run] => syntax.open(run, &collector.report),
        [_, extra, ..] => Err(collector.report.fault(extra.value, "comes after its end")),
        [] => Ok(Vec::new()),
    };
    let fields = fields.map_err(damaged)?;
    let version = cell(&fields, "version").unwrap_or_default().text;
    // Some tools write every number with a point.
    let version = version.strip_suffix(".0").unwrap_or(&version);
    if is_digits(version) && whole(version).is_none_or(|version| version > SavedRun::VERSION as usize) {
        return Err(Error::new(format!(
            "This run was saved by a newer Squarely (version {}). This one reads version {}.",
            quoted(version),
            SavedRun::VERSION
        )));
    }
    read_fields(text, version, &fields, syntax, collector).map_err(damaged)
}

fn read_fields(
    text: &str,
    version: &str,
    fields: &[Item],
    syntax: &dyn Syntax,
    collector: &mut Collector,
) -> Result<SavedRun> {
    let list = field(fields, "squares").filter(|list| list.value.starts_with('['));
    let ("1", Some(algorithm), Some(container), Some(list)) =
        (version, cell(fields, "algorithm"), cell(fields, "container"), list)
    else {
        return Err(Error::new("It needs a version of 1, an algorithm, a container and a list of squares."));
    };
    collector.highlight(container.source, Meaning::Container);
    collector.container = read_side(&container.text).ok();
    collector.account.is_named = true;
    let Some(container) = container.text.parse().ok().filter(|side| *side >= Exact::ZERO) else {
        return Err(collector.report.fault(container, "is not the side of a container"));
    };
    let list = syntax.open(list, &collector.report)?;
    let (mut squares, mut positions, mut placed_area) = (Vec::new(), Fingerprint::default(), 0.0);
    for &square in &list {
        let fields = syntax.open(square, &collector.report)?;
        let Some(side) = cell(&fields, "side") else {
            return Err(collector.report.fault(square.value, "is a square with no side"));
        };
        let value = read_side(&side.text).map_err(|why| collector.report.fault(&side, why))?;
        let [x, y] = ["x", "y"].map(|name| cell(&fields, name).map(|cell| cell.text));
        positions.add(x.as_deref().zip(y.as_deref()));
        placed_area += if x.is_some() { value.approx().powi(2) } else { 0.0 };
        collector.highlight(side.source, Meaning::Side);
        collector.push(side.source, value, 1)?;
        if list.len() <= MOST_POSITIONS {
            squares.push(SavedSquare { side: side.text.into(), x: x.map(Into::into), y: y.map(Into::into) });
        }
    }
    // Only a note hangs on this, and the exact area of 1/2, 1/3, 1/4, … would be dear.
    let stated = cell(fields, "area").and_then(|area| area.text.parse::<Exact>().ok());
    if stated.is_none_or(|area| (area.approx() - placed_area).abs() > placed_area * 1e-9) {
        let what = "has an area that is not that of its squares, so it was changed after saving";
        collector.report.note(text, what);
    }
    Ok(SavedRun { algorithm: algorithm.text.into(), container, squares, positions })
}

/// Of fields with the same name, the last one counts, as in JavaScript.
fn field<'a>(fields: &[Item<'a>], name: &str) -> Option<Item<'a>> {
    fields.iter().rfind(|field| field.name().text == name).copied()
}

fn cell<'a>(fields: &[Item<'a>], name: &str) -> Option<Cell<'a>> {
    field(fields, name).map(Item::cell).filter(|cell| !cell.is_empty())
}
