//! Reads one number: `0.25`, `2.5e-3`, `1/4`, `¼`, `1/8+eps`, `3/4+1/8*sqrt2`, `2√2`.
//!
//! ```text
//! number = [sign] term {sign term}
//! term   = factor {"/" factor | ["*"] symbol}
//! factor = decimal | vulgar fraction | symbol
//! symbol = "eps" | "ε" | "sqrt2" | "√2"
//! ```
//!
//! `*` joins only symbols, because whoever writes `0.1*5` may well mean five squares.

use super::Exact;
use crate::error::{Error, quoted};
use dashu_int::UBig;
use std::str::FromStr;

/// Far beyond any side, yet small enough that working out the power costs nothing.
const LARGEST_EXPONENT: i32 = 2_000;
/// Room for any position or area of a run within the limits.
const LONGEST_NUMBER: usize = 200_000;
/// Sums and quotients multiply denominators, so a short text must not chain many of them.
const MOST_FACTORS: usize = 12;

const FRACTIONS: [(char, i64, u64); 18] = [
    ('½', 1, 2),
    ('⅓', 1, 3),
    ('⅔', 2, 3),
    ('¼', 1, 4),
    ('¾', 3, 4),
    ('⅕', 1, 5),
    ('⅖', 2, 5),
    ('⅗', 3, 5),
    ('⅘', 4, 5),
    ('⅙', 1, 6),
    ('⅚', 5, 6),
    ('⅐', 1, 7),
    ('⅛', 1, 8),
    ('⅜', 3, 8),
    ('⅝', 5, 8),
    ('⅞', 7, 8),
    ('⅑', 1, 9),
    ('⅒', 1, 10),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unreadable {
    NotANumber,
    DividesByZero,
    Exponent,
    TooLong,
}

impl Unreadable {
    /// Completes a sentence whose subject is the text.
    pub fn reason(self) -> &'static str {
        match self {
            Self::NotANumber => "is not a number; write it like 0.25, 1/4, 2.5e-3 or 1/8+eps",
            Self::DividesByZero => "divides by zero",
            Self::Exponent => "has an exponent past the limit; sides lie between 1e-100 and 1e100",
            Self::TooLong => "is too long; the limit for a side is 300 digits",
        }
    }
}

/// A cursor over text that holds numbers.
pub(crate) struct Scanner<'a> {
    pub rest: &'a str,
    longest: usize,
    factors: usize,
}

impl<'a> Scanner<'a> {
    /// Turns down any run of more than `longest` digits before working on it.
    pub fn new(text: &'a str, longest: usize) -> Self {
        Self { rest: text, longest, factors: 0 }
    }

    /// Reads the whole text as one number.
    pub fn whole(text: &'a str, longest: usize) -> Result<Exact, Unreadable> {
        let mut scanner = Self::new(text.trim(), longest);
        let value = scanner.number()?;
        if scanner.rest.is_empty() { Ok(value) } else { Err(Unreadable::NotANumber) }
    }

    /// Reads a number and stops after it.
    pub fn number(&mut self) -> Result<Exact, Unreadable> {
        self.factors = 0;
        let mut sum = Exact::ZERO;
        let mut negative = self.sign().unwrap_or(false);
        loop {
            let term = self.term()?;
            sum = if negative { sum - term } else { sum + term };
            match self.joining_sign() {
                Some(sign) => negative = sign,
                None => return Ok(sum),
            }
        }
    }

    /// `1/2 - eps` and `1/2 -eps` are one number, but `0.5 -0.25` is two, the second negative.
    fn joining_sign(&mut self) -> Option<bool> {
        let start = self.rest;
        let gap_before = self.skip_spaces();
        if let Some(negative) = self.sign() {
            let gap_after = self.skip_spaces();
            if !gap_before || gap_after || self.rest.starts_with(['e', 'ε']) {
                return Some(negative);
            }
        }
        self.rest = start;
        None
    }

    fn term(&mut self) -> Result<Exact, Unreadable> {
        let mut product = self.factor()?;
        loop {
            let start = self.rest;
            let gap = self.skip_spaces();
            if self.eat(&['/', '⁄']) {
                self.skip_spaces();
                product = product.over(&self.factor()?).ok_or(Unreadable::DividesByZero)?;
            } else if self.eat(&['*', '·']) {
                self.skip_spaces();
                product = product * self.symbol()?.ok_or(Unreadable::NotANumber)?;
            } else if !gap && let Some(symbol) = self.symbol()? {
                product = product * symbol;
            } else {
                self.rest = start;
                return Ok(product);
            }
        }
    }

    fn factor(&mut self) -> Result<Exact, Unreadable> {
        self.count_factor()?;
        if let Some(fraction) = self.vulgar_fraction() {
            return Ok(fraction);
        }
        match self.symbol()? {
            Some(symbol) => Ok(symbol),
            None => self.decimal(),
        }
    }

    fn symbol(&mut self) -> Result<Option<Exact>, Unreadable> {
        if !self.rest.starts_with(['e', 'ε', 'ϵ', 's', '√']) {
            return Ok(None);
        }
        self.count_factor()?;
        let mut word = |words: &[&str]| {
            words.iter().find_map(|word| self.rest.strip_prefix(word)).map(|rest| self.rest = rest).is_some()
        };
        Ok(if word(&["eps", "ε", "ϵ"]) {
            Some(Exact::decimal(1, -6))
        } else {
            word(&["sqrt2", "sqrt(2)", "√2"]).then(|| Exact::sqrt2_pow(1))
        })
    }

    fn vulgar_fraction(&mut self) -> Option<Exact> {
        let next = self.rest.chars().next().filter(|next| !next.is_ascii())?;
        let (_, numerator, denominator) = FRACTIONS.iter().find(|fraction| fraction.0 == next)?;
        self.rest = &self.rest[next.len_utf8()..];
        Some(Exact::ratio(*numerator, *denominator))
    }

    fn decimal(&mut self) -> Result<Exact, Unreadable> {
        let whole = self.digits();
        let places = if self.eat(&['.']) { self.digits() } else { "" };
        let length = whole.len() + places.len();
        if length == 0 {
            return Err(Unreadable::NotANumber);
        }
        if length > self.longest {
            return Err(Unreadable::TooLong);
        }
        let exponent = self.exponent()? - places.len() as i32;
        let value = if length <= 19 {
            let digits =
                whole.bytes().chain(places.bytes()).fold(0, |sum, digit| sum * 10 + u64::from(digit - b'0'));
            Exact::decimal(digits, exponent)
        } else {
            let digits = UBig::from_str(&[whole, places].concat()).map_err(|_| Unreadable::NotANumber)?;
            Exact::scientific(digits, exponent)
        };
        // 1½ is one and a half.
        Ok(match (exponent == 0).then(|| self.vulgar_fraction()).flatten() {
            Some(fraction) => value + fraction,
            None => value,
        })
    }

    fn exponent(&mut self) -> Result<i32, Unreadable> {
        if self.rest.starts_with("eps") || !self.eat(&['e', 'E']) {
            return Ok(0);
        }
        let negative = self.sign().unwrap_or(false);
        match self.digits() {
            "" => Err(Unreadable::NotANumber),
            digits => match digits.parse::<i32>() {
                Ok(size @ ..=LARGEST_EXPONENT) => Ok(if negative { -size } else { size }),
                _ => Err(Unreadable::Exponent),
            },
        }
    }

    fn count_factor(&mut self) -> Result<(), Unreadable> {
        self.factors += 1;
        if self.factors > MOST_FACTORS { Err(Unreadable::TooLong) } else { Ok(()) }
    }

    /// Whether the sign is minus, if there is one.
    fn sign(&mut self) -> Option<bool> {
        if self.eat(&['-', '−']) { Some(true) } else { self.eat(&['+']).then_some(false) }
    }

    pub fn digits(&mut self) -> &'a str {
        let (digits, rest) = self.rest.split_at(self.rest.bytes().take_while(u8::is_ascii_digit).count());
        self.rest = rest;
        digits
    }

    pub fn eat(&mut self, any_of: &[char]) -> bool {
        self.rest.strip_prefix(any_of).map(|rest| self.rest = rest).is_some()
    }

    /// Skips spaces, but neither tabs nor line ends, which part one number from the next.
    pub fn skip_spaces(&mut self) -> bool {
        let before = self.rest.len();
        self.rest = self.rest.trim_start_matches([' ', '\u{a0}', '\u{2009}', '\u{202f}']);
        self.rest.len() < before
    }
}

impl FromStr for Exact {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Scanner::whole(text, LONGEST_NUMBER)
            .map_err(|why| Error::new(format!("{} {}.", quoted(text), why.reason())))
    }
}
