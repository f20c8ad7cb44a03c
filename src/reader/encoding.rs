//! From bytes to text: the encoding, files that are not text at all, and characters that only look plain.

use crate::error::{Error, Result};
use crate::memory;
use std::borrow::Cow;
use yore::code_pages::CP1252;

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// How files that are not read begin, and what they are.
const SIGNATURES: [(&[u8], &str); 11] = [
    (b"\xd0\xcf\x11\xe0", "an old Excel workbook (xls), or one with a password"),
    (b"\x93NUMPY", "a binary numpy array"),
    (b"\x1f\x8b", "compressed"),
    (b"%PDF", "a PDF"),
    (b"<?xml", "XML"),
    (b"<!", "a web page"),
    (b"<html", "a web page"),
    (b"<table", "a web page"),
    (b"{\\rtf", "rich text (RTF)"),
    (b"\xff\xfe\0\0", "in UTF-32"),
    (b"\0\0\xfe\xff", "in UTF-32"),
];

/// The text, and a note if its encoding had to be assumed.
pub fn decode(file: &[u8]) -> Result<(Cow<'_, str>, Option<&'static str>)> {
    let begins = |with: &[u8]| file.get(..with.len()).is_some_and(|start| start.eq_ignore_ascii_case(with));
    if let Some((_, kind)) = SIGNATURES.iter().find(|(signature, _)| begins(signature)) {
        return Err(not_text(kind));
    }
    let mut note = None;
    let text = match file {
        // With no byte-order mark, UTF-16 shows in the zero byte of its first character.
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(file, u16::from_le_bytes)?.into(),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(file, u16::from_be_bytes)?.into(),
        _ => match str::from_utf8(file) {
            Ok(text) => text.trim_start_matches(BYTE_ORDER_MARK).into(),
            // Read as Windows-1252, the first byte of a broken ε or ¼ would turn into something else.
            Err(_) if file.starts_with(BYTE_ORDER_MARK.as_bytes()) => return Err(broken("UTF-8")),
            Err(_) => {
                note = Some("The file is not UTF-8, so it was read as Windows-1252.");
                memory::ensure(3 * file.len())?;
                CP1252.decode(file)
            }
        },
    };
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\t' | b'\n' | b'\r')) {
        return Ok((text, note));
    }
    if text.bytes().any(|byte| matches!(byte, 0..=8 | 14..=25)) {
        return Err(not_text("binary"));
    }
    let is_plain = text.chars().all(|character| plain_character(character) == Some(character));
    Ok((if is_plain { text } else { plain(&text).into() }, note))
}

pub fn utf16(file: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, []) = file.as_chunks() else { return Err(broken("UTF-16")) };
    let characters = char::decode_utf16(pairs.iter().copied().map(unit));
    characters.map(|character| character.map_err(|_| broken("UTF-16"))).collect()
}

fn not_text(kind: &str) -> Error {
    Error::new(format!("The file is {kind}. Save it as CSV or plain text in UTF-8, or paste the sides."))
}

fn broken(encoding: &str) -> Error {
    Error::new(format!(
        "The file is damaged or cut short: it begins as {encoding} but has a broken character."
    ))
}

/// The text with plain characters in place of those that word processors and input methods type.
pub fn plain(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    plain.extend(text.chars().filter_map(plain_character));
    plain
}

/// `None` for an invisible character.
fn plain_character(character: char) -> Option<char> {
    match character {
        // Nearly all characters are these, so they are settled first.
        ' '..='~' => Some(character),
        '\u{1a}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}' => None,
        '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\u{2007}' | '\u{2009}' | '\u{202f}' => Some('\u{a0}'),
        '\u{2000}'..='\u{200a}' | '\u{3000}' => Some(' '),
        '‘' | '’' => Some('\''),
        '–' | '−' => Some('-'),
        '⁄' => Some('/'),
        // The full-width forms are in the order of ASCII.
        '！'..='～' => char::from_u32(character as u32 - '！' as u32 + '!' as u32),
        _ => Some(character),
    }
}

/// A column's name with its accented letters as they were meant, so that it can be looked up.
pub fn with_accents_mended(name: &str) -> String {
    if name.is_ascii() {
        return name.into();
    }
    // One stray byte has a whole UTF-8 file read as Windows-1252, which turns `ü` into `Ã¼`.
    let as_utf8 = CP1252.encode(name).ok().and_then(|bytes| String::from_utf8(bytes.into()).ok());
    // macOS may write `ü` as a `u` and a separate accent. These are the pairs that known names have.
    let pairs = ["a\u{308}", "o\u{308}", "u\u{308}", "a\u{300}", "e\u{301}", "o\u{302}", "n\u{303}"];
    let letters = pairs.into_iter().zip(["ä", "ö", "ü", "à", "é", "ô", "ñ"]);
    letters.fold(as_utf8.unwrap_or_else(|| name.into()), |name, (pair, letter)| {
        name.replace(pair, letter).replace(&pair.to_ascii_uppercase(), letter)
    })
}
