//! The notation for a sequence: sides parted by commas, semicolons or white space, as in `1/2, 1/8+eps x 22`.

use super::Sequence;
use super::side::{bad_side, fault};
use crate::error::{Error, ErrorKind, Result, grouped};
use crate::exact::{Exact, Scanner, Unreadable};
use crate::limits;
use std::fmt;
use std::str::FromStr;

fn is_separator(character: char) -> bool {
    character == ',' || character == ';' || character.is_whitespace()
}

impl FromStr for Sequence {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut reading = Reading::new(text);
        reading.advance(usize::MAX)?;
        Ok(reading.into_sequence())
    }
}

/// A text that is being read as a sequence. A long one can be read a little at a time.
pub struct Reading<Text> {
    text: Text,
    /// How many bytes of the text are behind us.
    done: usize,
    sequence: Sequence,
}

impl<Text: AsRef<str>> Reading<Text> {
    pub fn new(text: Text) -> Self {
        Self { text, done: 0, sequence: Sequence::default() }
    }

    /// Reads up to `items` more sides, each with its count, and says whether the text has ended.
    pub fn advance(&mut self, items: usize) -> Result<bool> {
        let Self { text, done, sequence } = self;
        let text = text.as_ref();
        let mut scanner = Scanner::new(&text[*done..], limits::SIDE_CHARACTERS);
        for _ in 0..items {
            scanner.rest = scanner.rest.trim_start_matches(is_separator);
            let start = scanner.rest;
            *done = text.len() - start.len();
            if start.is_empty() {
                return Ok(true);
            }
            let item = item(&mut scanner);
            let error = |why: &str| locate(text, start, scanner.rest, sequence.len(), why);
            let (side, count) = item.map_err(|why| error(&why))?;
            if count > limits::SQUARES - sequence.len() {
                let why = format!("makes too many squares; the limit is {}", grouped(limits::SQUARES));
                return Err(ErrorKind::TooLarge.error(error(&why).to_string()));
            }
            sequence.check_memory()?;
            sequence.push(side, count);
        }
        *done = text.len() - scanner.rest.len();
        Ok(false)
    }

    /// The share of the text that has been read, from 0 to 1.
    pub fn progress(&self) -> f64 {
        self.done as f64 / self.text.as_ref().len().max(1) as f64
    }

    /// The sides read so far.
    pub fn into_sequence(self) -> Sequence {
        self.sequence
    }
}

/// One side and how often it is repeated.
fn item(scanner: &mut Scanner) -> std::result::Result<(Exact, usize), String> {
    let side = scanner.number().map_err(Unreadable::reason)?;
    let after_side = scanner.rest;
    scanner.skip_spaces();
    let repeated = scanner.eat(&['x', 'X', '×']);
    let count = if repeated {
        scanner.skip_spaces();
        // Digits that overflow are simply too many squares.
        Some(scanner.digits())
            .filter(|digits| !digits.is_empty())
            .map_or(0, |digits| digits.parse().unwrap_or(usize::MAX))
    } else {
        scanner.rest = after_side;
        1
    };
    let ended = scanner.rest.is_empty() || scanner.rest.starts_with(is_separator);
    if repeated && (count == 0 || !ended) {
        return Err("needs a whole number above 0 after the x, as in 1/8 x 22".into());
    }
    if !ended {
        return Err(Unreadable::NotANumber.reason().into());
    }
    if repeated
        && let Some(group) = scanner.rest.strip_prefix(",0").and_then(|rest| rest.get(..2))
        && group.bytes().all(|byte| byte.is_ascii_digit())
    {
        return Err("has a comma in its count; write 1000, not 1,000".into());
    }
    fault(&side).map_or(Ok((side, count)), |why| Err(why.into()))
}

/// The message for the item that begins at `start`, where reading stopped at `stop`.
fn locate(text: &str, start: &str, stop: &str, index: usize, why: &str) -> Error {
    let end = start.len() - stop.len() + stop.find(is_separator).unwrap_or(stop.len());
    let item = start[..end].trim_end();
    if !text.trim().contains('\n') {
        return bad_side(index, item, why);
    }
    let line = text[..text.len() - start.len()].matches('\n').count() + 1;
    Error::new(format!("Line {}: {}", grouped(line), bad_side(index, item, why)))
}

impl fmt::Display for Sequence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (position, (side, count)) in self.repeats().iter().enumerate() {
            write!(f, "{}{}", if position > 0 { ", " } else { "" }, side.compact())?;
            if *count > 1 {
                write!(f, " x {count}")?;
            }
        }
        Ok(())
    }
}
