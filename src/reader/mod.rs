//! Reads sides from files as people have them. `docs/files.md` says what is read, assumed and refused.
//!
//! [`encoding`] turns bytes into text, or [`workbook`] does for a spreadsheet, and [`formats`] tries each format
//! in turn. A format only finds cells, the pieces of text that hold one value each. The [`collector`] turns cells
//! into sides, so a number may be spelled in the same ways in every format.
//!
//! | module | its job |
//! |---|---|
//! | [`nested`] | finds the sides among lists, objects and named values |
//! | [`sheet`] | finds the header, rows and delimiter, for the formats made of lines |
//! | [`table`] | chooses and reads the columns of a table, in whatever format it came |
//! | [`number`], [`marks`], [`names`] | how numbers are spelled, and what words mean |
//! | [`evidence`] | whether an unnamed number could be the container of some sides |
//! | [`report`] | messages and notes that name a line |
//! | [`options`], [`account`] | what a caller may choose, and what was chosen |
//! | [`inspection`], [`excerpt`] | what the page shows of a reading |
//!
//! Where a file has two sensible readings, the reader stops rather than pick one, and an option settles it.

mod account;
mod cell;
mod collector;
mod encoding;
mod evidence;
mod excerpt;
mod formats;
mod inspection;
mod marks;
mod names;
mod nested;
mod number;
mod options;
mod report;
mod sheet;
mod table;
mod workbook;

use crate::error::{Error, Result};
use crate::exact::Exact;
use crate::sides::Sequence;
use crate::{limits, memory};
use account::Account;
pub use account::Menu;
use collector::Collector;
pub use excerpt::{ExcerptLine, Meaning};
pub use formats::saved_run::{Fingerprint, SavedRun, SavedSquare};
pub use inspection::{Inspection, inspect};
pub use options::{Format, Pick, Question, ReadOptions};
use std::borrow::Cow;

/// What [`read_sides`] found in a file.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Sides {
    /// In the file's order, with repeats written out.
    pub sides: Vec<Exact>,
    /// What was skipped or assumed, a sentence each.
    pub notes: Vec<String>,
    /// The side of the container, if the file states one and it is a square.
    pub container: Option<Exact>,
}

/// Reads the sides in a list, a table, a workbook (xlsx or ods), a packing instance or a saved run.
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
    read_sides_with(file, &ReadOptions::default())
}

/// Like [`read_sides`], for a file that can be read in more than one way.
///
/// ```
/// use squarely::{Pick, ReadOptions, read_sides_with};
///
/// let mut options = ReadOptions::default();
/// options.column = Some(Pick::Position(2));
/// assert_eq!(read_sides_with(b"1 3\n2 5\n", &options)?.sides, [3.into(), 5.into()]);
/// # Ok::<(), squarely::Error>(())
/// ```
pub fn read_sides_with(file: &[u8], options: &ReadOptions) -> Result<Sides> {
    let Contents { sequence, notes, container, .. } = read_with(file, options)?;
    let mut sides = Vec::with_capacity(sequence.len());
    sides.extend(sequence.iter().cloned());
    Ok(Sides { sides, notes, container })
}

/// All that a file holds, with repeats kept as counts.
pub struct Contents {
    pub sequence: Sequence,
    pub notes: Vec<String>,
    pub container: Option<Exact>,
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

pub fn read(file: &[u8]) -> Result<Contents> {
    read_with(file, &ReadOptions::default())
}

pub fn read_with(file: &[u8], options: &ReadOptions) -> Result<Contents> {
    let mut account = Account { options: options.clone(), ..Account::default() };
    let (text, notes) = decode(file, &mut account)?;
    read_text(&text, notes, &mut account)
}

/// The file's text, and notes on what was assumed or left out to get it.
fn decode<'a>(file: &'a [u8], account: &mut Account) -> Result<(Cow<'a, str>, Vec<String>)> {
    check_size(file.len())?;
    if workbook::recognises(file) {
        workbook::decode(file, account).map(|(text, notes)| (text.into(), notes))
    } else {
        encoding::decode(file).map(|(text, note)| (text, Vec::from_iter(note.map(String::from))))
    }
}

/// A format may list every value of the text before it reads one, and a list that grows needs three times its size.
fn check_memory(text: &str) -> Result<()> {
    const BYTES_PER_VALUE: usize = 3 * size_of::<nested::Item>();
    let numbers =
        text.as_bytes().windows(2).filter(|pair| pair[0].is_ascii_digit() && !pair[1].is_ascii_digit());
    memory::ensure(numbers.take(limits::SQUARES).count() * BYTES_PER_VALUE + memory::LITTLE)
}

/// Fills in the account whether or not the text can be read.
fn read_text(text: &str, notes: Vec<String>, account: &mut Account) -> Result<Contents> {
    check_memory(text)?;
    let mut collector = Collector::new(text, std::mem::take(account));
    let outcome = formats::read(text, &mut collector);
    *account = std::mem::take(&mut collector.account);
    // A line of a workbook's text does not show its sheet, its formulas or the hidden rows around it.
    let is_workbook = account.menus.iter().any(|menu| menu.question == Question::Sheet);
    let explained = |error: Error| {
        if is_workbook && !notes.is_empty() {
            Error::new(format!("{error} {}", notes.join(" ")))
        } else {
            error
        }
    };
    let mut contents = outcome.and_then(|()| collector.finish()).map_err(explained)?;
    if contents.sequence.is_empty() && contents.run.is_none() {
        return Err(explained(Error::new(
            "The file holds no sides. Write them like 0.25, 1/4 or 1/8+eps x 22.",
        )));
    }
    account.check_options_were_used()?;
    contents.notes.extend(notes);
    Ok(contents)
}
