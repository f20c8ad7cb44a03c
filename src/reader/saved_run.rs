//! Reads a saved run: the JSON form of [`Run`](crate::Run).

use super::brackets::{Items, inside, unquoted};
use super::collector::Collector;
use super::nested::next;
use super::text::Text;
use crate::error::{Error, Result, quoted};
use crate::exact::Exact;
use crate::sides::read_side;

/// Only a run of at most this many squares keeps its positions. It is enough for any game played by hand.
const MOST_POSITIONS: usize = 5_000;

/// What a saved run holds besides its sides.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SavedRun {
    pub algorithm: String,
    pub container: String,
    /// The side, x and y of each square, as written. A refused square has an empty x and y.
    pub squares: Vec<[String; 3]>,
}

impl SavedRun {
    pub(crate) const FORMAT: &str = "squarely-run";
    pub(crate) const VERSION: u32 = 1;
}

/// `None` if the text is some other JSON.
pub(super) fn read<'a>(text: &'a str, collector: &mut Collector<'a>) -> Result<Option<SavedRun>> {
    if !text.begins("{") {
        return Ok(None);
    }
    // The fields are read up to any damage, so that a file cut short still shows what it was.
    let mut rest = Items(text.tail(1));
    let [format, version, algorithm, container, area, squares] =
        fields(&mut rest, ["format", "version", "algorithm", "container", "area", "squares"]);
    if format != SavedRun::FORMAT {
        return Ok(None);
    }
    // Some tools write every number with a point.
    let version = version.strip_suffix(".0").unwrap_or(version);
    if version.is_digits() && version.whole().is_none_or(|version| version > SavedRun::VERSION as usize) {
        return Err(Error::new(format!(
            "This run was saved by a newer Squarely (version {}). This one reads version {}.",
            quoted(version),
            SavedRun::VERSION
        )));
    }
    let mut read = || {
        let mut whole = Items(text);
        next(&mut whole, &collector.report)?;
        if let Some(extra) = next(&mut whole, &collector.report)? {
            return Err(collector.report.fault(extra.value, "comes after its end"));
        }
        let list = inside(squares).filter(|_| squares.begins("["));
        let (Some(list), "1", false, false) = (list, version, algorithm.is_empty(), container.is_empty())
        else {
            return Err(Error::new(
                "It needs a version of 1, an algorithm, a container and a list of squares.",
            ));
        };
        let mut run =
            SavedRun { algorithm: algorithm.into(), container: container.into(), squares: Vec::new() };
        if !container.parse::<Exact>().is_ok_and(|side| side >= Exact::ZERO) {
            return Err(collector.report.fault(container, "is not the side of a container"));
        }
        let placed = read_squares(list, &mut run, collector)?;
        let stated = area.parse::<Exact>().map_or(-1.0, |area| area.approx());
        // Only a note hangs on this, and the exact area of 1/2, 1/3, 1/4, … would be dear.
        if (stated - placed).abs() > placed * 1e-9 {
            collector
                .report
                .note(text, "has an area that is not that of its squares, so it was changed after saving");
        }
        Ok(Some(run))
    };
    read().map_err(|error| Error::new(format!("This saved run is damaged. {error}")))
}

/// Gives the rough area of the placed squares.
fn read_squares<'a>(mut list: Items<'a>, run: &mut SavedRun, collector: &mut Collector<'a>) -> Result<f64> {
    let mut area = 0.0;
    while let Some(square) = next(&mut list, &collector.report)? {
        let [side, x, y] = fields(&mut inside(square.value).unwrap_or(Items("")), ["side", "x", "y"]);
        if side.is_empty() {
            return Err(collector.report.fault(square.value, "is a square with no side"));
        }
        let value = read_side(side).map_err(|why| collector.report.fault(side, why))?;
        area += if x.is_empty() { 0.0 } else { value.approx() * value.approx() };
        collector.push(side, value, 1)?;
        if collector.len() <= MOST_POSITIONS {
            run.squares.push([side, x, y].map(String::from));
        }
    }
    if collector.len() > MOST_POSITIONS {
        run.squares = Vec::new();
    }
    Ok(area)
}

/// The values under some keys, without quotes. One that is absent is empty.
fn fields<'a, const N: usize>(items: &mut Items<'a>, keys: [&str; N]) -> [&'a str; N] {
    let mut values = [""; N];
    for item in items.flatten() {
        if let Some(at) = keys.iter().position(|key| *key == item.key) {
            values[at] = unquoted(item.value);
        }
    }
    values
}
