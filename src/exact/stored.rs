//! Numbers at rest: 16 bytes each, for the record of a long run.
//!
//! A number on the fast path fits those bytes. For any other they hold its float and its place in a [`Store`].
//! As a big rational, even 1/7000 would take about 100 bytes there, so short ones are written out as plain bytes.

use super::{Exact, Repr, Ticks, Wide};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use std::f64::consts::SQRT_2;
use std::sync::Arc;

/// Two bits of tag under a count of ticks, or under a place in the [`Store`] and, in the upper half, a float. It is
/// packed so that a step of the record needs little padding.
#[derive(Clone, Copy)]
#[repr(Rust, packed(4))]
pub(crate) struct Stored(i128);

const PLAIN: i128 = 0;
const ROOT: i128 = 1;
const SHARED: i128 = 2;
const WRITTEN: i128 = 3;

/// Reading a written number means reducing a fraction, which costs too much for longer integers than this.
const WRITTEN_BITS: usize = 1024;
/// A short run takes little memory in any case, so its numbers are kept ready for use.
const ALWAYS_SHARED: usize = 4096;
/// Bytes in a page of written numbers.
const PAGE: usize = 1 << 16;
/// Four integers, each with its length and room for a sign.
const LONGEST_WRITTEN: usize = 4 * (WRITTEN_BITS / 8 + 2);

impl Stored {
    /// The same as [`Exact::approx`].
    #[inline]
    pub fn approx(self) -> f64 {
        match self.0 & 3 {
            PLAIN => self.ticks().approx(),
            ROOT => self.ticks().approx() * SQRT_2,
            _ => f64::from_bits((self.0 >> 64) as u64),
        }
    }

    /// The same as [`Exact::to_f64`].
    #[inline]
    pub fn to_f64(self) -> f64 {
        if self.0 & 3 == PLAIN { self.ticks().to_f64() } else { self.approx() }
    }

    #[inline]
    fn ticks(self) -> Ticks {
        Ticks::restore(self.0 >> 2)
    }

    fn place(self) -> usize {
        (self.0 as u64 >> 2) as usize
    }
}

/// Holds the numbers that do not fit a [`Stored`].
#[derive(Clone, Default)]
pub(crate) struct Store {
    shared: Vec<Arc<(Wide, f64)>>,
    pages: Vec<Vec<u8>>,
    bytes: usize,
}

impl Store {
    #[inline]
    pub fn put(&mut self, value: &Exact) -> Stored {
        match &value.0 {
            Repr::Plain(ticks) => Stored(ticks.count() << 2 | PLAIN),
            Repr::Root(ticks) => Stored(ticks.count() << 2 | ROOT),
            Repr::Wide(wide) => self.put_wide(wide),
        }
    }

    #[cold]
    fn put_wide(&mut self, wide: &Arc<(Wide, f64)>) -> Stored {
        let (tag, place) = if self.shared.len() < ALWAYS_SHARED || wide.0.bits() > WRITTEN_BITS {
            self.bytes += wide.0.bytes();
            self.shared.push(wide.clone());
            (SHARED, self.shared.len() - 1)
        } else {
            (WRITTEN, self.write(&wide.0))
        };
        Stored(i128::from(wide.1.to_bits()) << 64 | (place as i128) << 2 | tag)
    }

    /// Writes each integer as its length and its bytes. A part that is zero needs no denominator.
    fn write(&mut self, wide: &Wide) -> usize {
        if self.pages.last().is_none_or(|page| page.len() + LONGEST_WRITTEN > PAGE) {
            self.pages.push(Vec::with_capacity(PAGE));
            self.bytes += PAGE;
        }
        let last = self.pages.len() - 1;
        let page = &mut self.pages[last];
        let place = last * PAGE + page.len();
        let mut write = |bytes: Box<[u8]>| {
            page.push(bytes.len() as u8);
            page.extend_from_slice(&bytes);
        };
        for part in [&wide.plain, &wide.root] {
            write(part.numerator().to_le_bytes());
            if !part.is_zero() {
                write(part.denominator().to_le_bytes());
            }
        }
        place
    }

    #[inline]
    pub fn get(&self, stored: Stored) -> Exact {
        Exact(match stored.0 & 3 {
            PLAIN => Repr::Plain(stored.ticks()),
            ROOT => Repr::Root(stored.ticks()),
            _ => Repr::Wide(self.get_wide(stored)),
        })
    }

    #[cold]
    fn get_wide(&self, stored: Stored) -> Arc<(Wide, f64)> {
        if stored.0 & 3 == SHARED {
            return self.shared[stored.place()].clone();
        }
        let mut rest = &self.pages[stored.place() / PAGE][stored.place() % PAGE..];
        let mut next = || {
            let bytes;
            (bytes, rest) = rest[1..].split_at(rest[0].into());
            bytes
        };
        let mut part = || match IBig::from_le_bytes(next()) {
            zero if zero.is_zero() => RBig::ZERO,
            numerator => RBig::from_parts(numerator, UBig::from_le_bytes(next())),
        };
        Arc::new((Wide { plain: part(), root: part() }, stored.approx()))
    }

    /// Numbers must be released in the reverse of the order they were put.
    pub fn release(&mut self, stored: Stored) {
        let (page, start) = (stored.place() / PAGE, stored.place() % PAGE);
        match stored.0 & 3 {
            SHARED => self.bytes -= self.shared.pop().map_or(0, |wide| wide.0.bytes()),
            WRITTEN if start > 0 => self.pages[page].truncate(start),
            WRITTEN => self.bytes -= self.pages.pop().map_or(0, |_| PAGE),
            _ => {}
        }
    }

    /// At least the memory that its numbers take.
    #[inline]
    pub fn bytes(&self) -> usize {
        self.bytes
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_of_every_form_come_back_and_give_back_their_memory() {
        let forms =
            ["0.1", "sqrt2", "1/7", "-128/7", "1-sqrt2/3", "sqrt2/7", "1e306", "-1e-307", "1e-310+sqrt2"];
        let forms = forms.map(|text| text.parse::<Exact>().unwrap());
        let numbers: Vec<Exact> =
            (1..3000).flat_map(|n| forms.iter().map(move |it| it.times(n, 1))).collect();
        let mut store = Store::default();
        let stored: Vec<Stored> = numbers.iter().map(|number| store.put(number)).collect();
        assert!(store.pages.len() > 1);
        for (number, &stored) in numbers.iter().zip(&stored).rev() {
            assert_eq!(store.get(stored), *number);
            assert_eq!((stored.approx(), stored.to_f64()), (number.approx(), number.to_f64()));
            store.release(stored);
        }
        assert_eq!(store.bytes(), 0);
    }
}
