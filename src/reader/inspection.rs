//! A reading together with what the page shows of it: the first lines, and the other ways to read the file.

use super::account::{Account, Menu};
use super::excerpt::ExcerptLine;
use super::options::{FORMATS, Format, ReadOptions};
use super::{Contents, decode, read_text};
use crate::error::Result;

/// Other formats are tried on this many bytes at the start of a text.
const TRIAL_BYTES: usize = 1 << 16;

pub struct Inspection {
    pub contents: Result<Contents>,
    pub format: Option<Format>,
    /// The formats that make sense of the file, each in a different way. Found only while nothing is chosen.
    pub formats: Vec<Format>,
    /// The questions that have more than one answer.
    pub menus: Vec<Menu>,
    pub excerpt: Vec<ExcerptLine>,
}

pub fn inspect(file: &[u8], options: &ReadOptions) -> Inspection {
    let mut account = Account { options: options.clone(), ..Account::default() };
    let (mut formats, mut excerpt) = (Vec::new(), Vec::new());
    let contents = decode(file, &mut account).and_then(|(text, notes)| {
        let contents = read_text(&text, notes, &mut account);
        if contents.is_err() {
            account.highlights.clear();
        }
        excerpt = account.highlights.excerpt(&text);
        if (ReadOptions { sheet: None, ..options.clone() }) == ReadOptions::default() {
            formats = sensible_formats(&text, &account, contents.is_ok());
        }
        contents
    });
    account.menus.retain(|menu| menu.entries.len() > 1);
    Inspection { contents, format: account.format, formats, menus: account.menus, excerpt }
}

/// The format that was recognised, if it leads anywhere, and then those that give other sides or another choice.
fn sensible_formats(text: &str, account: &Account, was_read: bool) -> Vec<Format> {
    let offers_choice = |account: &Account| account.menus.iter().any(|menu| menu.entries.len() > 1);
    let mut formats: Vec<Format> =
        account.format.filter(|_| was_read || offers_choice(account)).into_iter().collect();
    if account.is_named && !formats.is_empty() {
        return formats;
    }
    let cut = text
        .as_bytes()
        .get(..TRIAL_BYTES)
        .map(|start| start.iter().rposition(|byte| *byte == b'\n').unwrap_or(0));
    let sample = &text[..cut.unwrap_or(text.len())];
    let mut readings = Vec::new();
    for format in account.format.into_iter().chain(FORMATS.iter().rev().map(|(format, ..)| *format)) {
        let options = ReadOptions { format: Some(format.id().into()), ..ReadOptions::default() };
        let mut trial = Account { options, ..Account::default() };
        let reading =
            read_text(sample, Vec::new(), &mut trial).ok().map(|read| (read.sequence, read.container));
        let is_new =
            if reading.is_some() { !readings.contains(&reading) } else { !was_read && offers_choice(&trial) };
        if is_new && !formats.contains(&format) {
            formats.push(format);
        }
        readings.push(reading);
    }
    formats
}
