//! Reads sides from files as people have them. `docs/files.md` says what is read, assumed and refused.
//!
//! ```text
//! bytes ─ decode ─┬─ lines ── layout ──┬─ table ─┬─ collector ── sides
//!                 └─ brackets ─ nested ┴─────────┤
//!                             └ saved_run ───────┘
//! ```
//!
//! Every cell is a slice of the one decoded text, so nothing is kept per row, and a message finds its line
//! from the slice alone. Where a file has two sensible readings, the reader stops rather than pick one.

mod brackets;
mod cell;
mod cells;
mod collector;
mod decode;
mod heading;
mod layout;
mod lines;
mod marks;
mod names;
mod nested;
mod report;
mod saved_run;
mod table;
mod text;

use crate::error::{Error, Result};
use crate::exact::Exact;
use crate::limits;
use crate::sides::Sequence;
use collector::Collector;
pub use saved_run::SavedRun;

/// What [`read_sides`] found in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sides {
    /// In the file's order, with repeats written out.
    pub sides: Vec<Exact>,
    /// What was skipped or assumed, a sentence each.
    pub notes: Vec<String>,
}

/// Reads the sides in a text, CSV, TSV or JSON file, a printed list or table, or a saved run.
///
/// A file that is ambiguous, or holds a rectangle or a bad value, gives an error that names the line.
///
/// ```
/// let file = squarely::read_sides(b"Tiles for the hall\nside;count\n0,5;2\n0,125;1\n")?;
/// let sides: Vec<String> = file.sides.iter().map(ToString::to_string).collect();
/// assert_eq!(sides, ["1/2", "1/2", "1/8"]);
/// assert_eq!(file.notes[0], "Line 1: \"Tiles for the hall\" was skipped as a title.");
///
/// assert!(squarely::read_sides(b"1,5").is_err()); // one and a half, or a 1 and a 5?
/// # Ok::<(), squarely::Error>(())
/// ```
pub fn read_sides(file: &[u8]) -> Result<Sides> {
    let Reading { sequence, notes, .. } = read(file)?;
    let mut sides = Vec::with_capacity(sequence.len());
    sides.extend(sequence.iter().cloned());
    Ok(Sides { sides, notes })
}

/// All that a file holds, with repeats kept as counts.
pub struct Reading {
    pub sequence: Sequence,
    pub notes: Vec<String>,
    pub run: Option<SavedRun>,
}

pub fn check_size(bytes: usize) -> Result<()> {
    if bytes > limits::FILE_BYTES {
        return Err(Error::new(format!(
            "The file is too large: the limit is {} MB.",
            limits::FILE_BYTES >> 20
        )));
    }
    Ok(())
}

pub fn read(file: &[u8]) -> Result<Reading> {
    check_size(file.len())?;
    let (text, assumption) = decode::decode(file)?;
    let mut collector = Collector::new(&text);
    let run = match nested::start(&text) {
        Some(start) => nested::read(start, &mut collector)?,
        None => layout::read(&text, &mut collector).map(|()| None)?,
    };
    let (sequence, mut notes) = collector.finish()?;
    if sequence.is_empty() && run.is_none() {
        return Err(Error::new("The file holds no sides. Write them like 0.25, 1/4 or 1/8+eps x 22."));
    }
    notes.extend(assumption.map(String::from));
    Ok(Reading { sequence, notes, run })
}
