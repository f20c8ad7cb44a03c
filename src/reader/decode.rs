//! From bytes to text: the encoding, files that are not text at all, and characters that only look plain.

use crate::error::{Error, Result};
use std::borrow::Cow;

const SIGNATURES: [(&[u8], &str); 9] = [
    (b"PK\x03\x04", "a workbook (xlsx, ods) or a zip archive"),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook (xls)"),
    (b"\x93NUMPY", "a binary numpy array"),
    (b"\x1f\x8b", "compressed"),
    (b"%PDF", "a PDF"),
    (b"<?xml", "XML"),
    (b"<!", "a web page"),
    (b"<table", "a web page"),
    (b"{\\rtf", "rich text (RTF)"),
];

/// Bytes 0x80 to 0x9f of Windows-1252. The rest are their own code points.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// The text, and a note if its encoding had to be assumed.
pub(super) fn decode(file: &[u8]) -> Result<(Cow<'_, str>, Option<&'static str>)> {
    if let Some((_, kind)) = SIGNATURES.iter().find(|(signature, _)| file.starts_with(signature)) {
        return Err(not_text(kind));
    }
    let mut note = None;
    let text = match file {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return Err(not_text("in UTF-32")),
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(file, 0)?.into(),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(file, 1)?.into(),
        _ => match str::from_utf8(file) {
            Ok(text) => Cow::Borrowed(text),
            // Read as Windows-1252, the first byte of a broken ε or ¼ would turn into something else.
            Err(_) if file.starts_with(b"\xef\xbb\xbf") => return Err(broken("UTF-8")),
            Err(_) => {
                note = Some("The file is not UTF-8, so it was read as Windows-1252.");
                windows_1252(file).into()
            }
        },
    };
    if text.bytes().any(|byte| matches!(byte, 0..=8 | 14..=25)) {
        return Err(not_text("binary"));
    }
    Ok((plain(text), note))
}

fn not_text(kind: &str) -> Error {
    Error::new(format!("The file is {kind}. Save it as CSV or plain text in UTF-8, or paste the sides."))
}

fn broken(encoding: &str) -> Error {
    Error::new(format!(
        "The file is damaged or cut short: it begins as {encoding} but has a broken character."
    ))
}

/// `low` is the position of the less significant byte in each pair.
fn utf16(file: &[u8], low: usize) -> Result<String> {
    let (pairs, odd) = file.as_chunks::<2>();
    let mut text = String::with_capacity(pairs.len());
    for character in
        char::decode_utf16(pairs.iter().map(|pair| u16::from_le_bytes([pair[low], pair[1 - low]])))
    {
        text.push(character.map_err(|_| broken("UTF-16"))?);
    }
    if odd.is_empty() { Ok(text) } else { Err(broken("UTF-16")) }
}

fn windows_1252(file: &[u8]) -> String {
    let mut text = String::with_capacity(file.len());
    for &byte in file {
        let special =
            (0x80..0xa0).contains(&byte).then(|| WINDOWS_1252.chars().nth(usize::from(byte) - 0x80));
        text.push(special.flatten().unwrap_or(byte.into()));
    }
    text
}

/// The plain form of what word processors and input methods type, or `None` for an invisible character.
fn plain_character(character: char) -> Option<char> {
    Some(match character {
        '\u{1a}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}' => {
            return None;
        }
        '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\u{2007}' | '\u{2009}' | '\u{202f}' => '\u{a0}',
        '\u{2000}'..='\u{200a}' | '\u{3000}' => ' ',
        '‘' | '’' => '\'',
        '–' | '−' => '-',
        '⁄' => '/',
        '！'..='～' => char::from((character as u32 - 0xfee0) as u8),
        _ => character,
    })
}

fn plain(text: Cow<'_, str>) -> Cow<'_, str> {
    // A byte-order mark is too common to be worth a copy of the file.
    let text = match text {
        Cow::Borrowed(text) => Cow::Borrowed(text.strip_prefix('\u{feff}').unwrap_or(text)),
        owned => owned,
    };
    if text.chars().all(|character| plain_character(character) == Some(character)) {
        return text;
    }
    Cow::Owned(text.chars().filter_map(plain_character).collect())
}
