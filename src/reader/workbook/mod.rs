//! A workbook (xlsx or ods), turned into the text that copying one of its sheets would give.
//!
//! A workbook is a zip archive of XML files. [`archive`] unpacks them within a limit, and [`xml`] walks through one.
//! [`xlsx`] and [`ods`] find a sheet's cells, [`value`] and [`formula`] tell what each means, and [`grid`] writes
//! them as text. `docs/reader.md` says why no spreadsheet library does this.

mod archive;
mod formula;
mod grid;
mod ods;
mod value;
mod xlsx;
mod xml;

use super::account::Account;
use super::cell::Cell;
use super::options::Question;
use crate::error::{Error, Result, quoted};
use crate::limits;
use archive::Archive;
use grid::Grid;

pub fn recognises(file: &[u8]) -> bool {
    file.starts_with(b"PK\x03\x04")
}

/// The text of one sheet, and notes on what the text does not show.
pub fn decode(file: &[u8], account: &mut Account) -> Result<(String, Vec<String>)> {
    let mut archive = Archive::new(file)?;
    if let Some(content) = archive.part("content.xml")? {
        return read_sheet(&ods::visible_sheets(&content)?, account, |sheet, grid| ods::fill(sheet, grid));
    }
    let book = xlsx::Book::open(&mut archive)?;
    read_sheet(&book.visible_sheets, account, |path, grid| {
        book.fill(&archive.part(path)?.ok_or_else(damaged)?, grid)
    })
}

/// Reads the sheet that the options pick, or else the first that holds a number. Each comes with its name.
fn read_sheet<Sheet>(
    sheets: &[(String, Sheet)],
    account: &mut Account,
    mut fill: impl FnMut(&Sheet, &mut Grid) -> Result<()>,
) -> Result<(String, Vec<String>)> {
    let names: Vec<Cell> = sheets.iter().map(|(name, _)| name.as_str().into()).collect();
    let picked = account.ask(Question::Sheet, &names)?;
    let mut room = limits::WORKBOOK_BYTES;
    for (position, (name, sheet)) in
        (1..).zip(sheets).filter(|(at, _)| picked.is_none_or(|picked| picked == *at))
    {
        let mut grid = Grid::new(room);
        fill(sheet, &mut grid)?;
        if grid.has_number() || picked.is_some() {
            account.settle(Question::Sheet, position);
            let (text, mut notes) = grid.into_text()?;
            if sheets.len() > 1 {
                notes.push(format!("Of the workbook's {} sheets, {} was read.", sheets.len(), quoted(name)));
            }
            return Ok((text, notes));
        }
        room = grid.room;
    }
    Err(Error::new("The workbook holds no sides: none of its sheets has a number."))
}

/// Sheets and styles are looked up one by one, so their number is bounded.
fn check_count(count: usize) -> Result<()> {
    if count > 2_000 {
        Err(Error::new("The workbook has too many sheets or formats: the limit is 2,000."))
    } else {
        Ok(())
    }
}

fn damaged() -> Error {
    Error::new("The workbook is damaged or cut short. Save it again, or save it as CSV.")
}
