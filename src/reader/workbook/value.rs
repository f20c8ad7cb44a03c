//! What a cell holds, as text. A workbook keeps every number as a float, and only the cell's format shows that it
//! is a date, a fraction or a length in some unit.

use crate::exact::shortest;
use crate::reader::encoding::plain;
use crate::reader::names::is_unit;
use crate::reader::number::split_unit;
use jiff::SignedDuration;
use jiff::civil::date;

const UNCOMPUTED: &str =
    "holds a formula that was never computed; open the workbook in a spreadsheet and save it again";
const ROUNDED: &str = "was rounded to the 15 digits that a spreadsheet shows";
const NOT_THE_FRACTION: &str = "shows a rounded fraction, and was read as the decimal that it holds";

#[derive(Clone, Default)]
pub struct Value {
    pub text: String,
    /// The unit that the cell's format shows after the number.
    pub unit: Option<String>,
    /// It ends a sentence whose subject is the cell.
    pub note: Option<&'static str>,
}

/// What a number format tells of its number.
#[derive(Clone, Default)]
pub struct Format {
    pub is_date: bool,
    /// How many digits the denominator may have, if the number is shown as a fraction.
    denominator_digits: Option<usize>,
    unit: Option<String>,
}

impl Format {
    /// From a code of Excel's, such as `d-mmm`, `# ?/?` or `0.0" mm"`.
    pub fn from_code(code: &str) -> Self {
        let (mut symbols, mut literal) = (String::new(), String::new());
        let mut characters = code.chars();
        while let Some(character) = characters.next() {
            match character {
                '"' => literal.extend(characters.by_ref().take_while(|next| *next != '"')),
                '\\' => literal.extend(characters.next()),
                '[' => drop(characters.find(|next| *next == ']')),
                '_' | '*' => drop(characters.next()),
                // The rest is for negative numbers, zero and text.
                ';' => break,
                _ => symbols.push(character.to_ascii_lowercase()),
            }
        }
        Self {
            is_date: symbols.contains(['d', 'm', 'y', 'h', 's']),
            denominator_digits: denominator_digits(&symbols),
            unit: Some(literal.trim()).filter(|word| is_unit(word)).map(String::from),
        }
    }

    /// From a number as it is shown, such as `1 1/3` or `5.0 mm`.
    pub fn from_shown(shown: &str) -> Self {
        let (number, unit) = split_unit(shown.trim());
        Self { is_date: false, denominator_digits: denominator_digits(number), unit: unit.map(String::from) }
    }
}

fn denominator_digits(number: &str) -> Option<usize> {
    number.split_once('/').map(|(_, denominator)| denominator.trim().len())
}

impl Value {
    /// Text on one line, in quotes if it holds anything that could part cells or begin a comment.
    pub fn text(text: &str) -> Self {
        let text = plain(text).replace(char::is_control, " ");
        let text = text.trim();
        let needs_quotes = text.contains([',', ';', '|', '"', '#', '%']);
        let text = if needs_quotes { format!("\"{}\"", text.replace('"', "\"\"")) } else { text.into() };
        Self { text, ..Self::default() }
    }

    /// A date such as `2024-01-04`, or `2024-01-04T12:00:00`, whose time is dropped.
    pub fn date(written: &str) -> Self {
        Self::text(written.split('T').next().unwrap_or_default())
    }

    /// A date as Excel counts it. A spreadsheet turns `1/4` into a date, which must not be read as a side of 45,295.
    pub fn days(days: f64, counts_from_1904: bool) -> Self {
        let start = if counts_from_1904 { date(1904, 1, 1) } else { date(1899, 12, 30) };
        Self::date(&start.saturating_add(SignedDuration::from_hours(24 * i64::from(days as u32))).to_string())
    }

    /// A program that writes a formula may leave its result to the spreadsheet.
    pub fn uncomputed() -> Self {
        Self { text: "#FORMULA!".into(), unit: None, note: Some(UNCOMPUTED) }
    }

    pub fn is_uncomputed(&self) -> bool {
        self.note == Some(UNCOMPUTED)
    }

    /// The float of `=1-0.7` is 0.30000000000000004, but a spreadsheet shows and copies 0.3.
    pub fn number(number: f64, format: &Format) -> Self {
        let shown = fifteen_digits(number);
        let (text, note) = match format.denominator_digits.filter(|_| shown > 0.0 && shown.fract() != 0.0) {
            Some(digits) => match fraction(shown, 10_f64.powi(digits.min(6) as i32)) {
                Some(fraction) => (fraction, None),
                None => (shortest(shown), Some(NOT_THE_FRACTION)),
            },
            None => (shortest(shown), (shown != number).then_some(ROUNDED)),
        };
        Self { text, unit: format.unit.clone(), note }
    }
}

fn fifteen_digits(number: f64) -> f64 {
    // Most numbers are short already, and this test is much quicker than writing one out.
    if number.abs() < 1e9 && (number * 1e6).round() / 1e6 == number {
        return number;
    }
    format!("{number:.14e}").parse().unwrap_or(number)
}

/// The fraction with a denominator below `limit` that equals the number to 15 digits, found by continued fractions.
fn fraction(number: f64, limit: f64) -> Option<String> {
    let (mut previous, mut denominator, mut rest) = (0.0, 1.0, number);
    while denominator < limit {
        let numerator = (number * denominator).round();
        if fifteen_digits(numerator / denominator) == number {
            return Some(format!("{numerator}/{denominator}"));
        }
        rest = rest.fract().recip();
        (previous, denominator) = (denominator, rest.floor() * denominator + previous);
    }
    None
}
