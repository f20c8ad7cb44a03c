//! Numbers at rest: 16 bytes each, for the record of a long run.

use super::{Exact, Repr, Ticks};

/// Two bits of tag under a count of ticks, or under a position in the [`Store`].
#[derive(Clone, Copy)]
#[repr(Rust, packed(8))]
pub(crate) struct Stored(i128);

const PLAIN: i128 = 0;
const ROOT: i128 = 1;
const WIDE: i128 = 2;

/// Holds the numbers that do not fit a [`Stored`].
#[derive(Default)]
pub(crate) struct Store {
    wide: Vec<Exact>,
    long_bytes: usize,
}

impl Store {
    #[inline]
    pub fn put(&mut self, value: &Exact) -> Stored {
        match value.0 {
            Repr::Plain(ticks) => Stored(ticks.count() << 2 | PLAIN),
            Repr::Root(ticks) => Stored(ticks.count() << 2 | ROOT),
            Repr::Wide(_) => self.put_wide(value),
        }
    }

    #[cold]
    fn put_wide(&mut self, value: &Exact) -> Stored {
        self.long_bytes += long_bytes(value);
        self.wide.push(value.clone());
        Stored(((self.wide.len() - 1) as i128) << 2 | WIDE)
    }

    #[inline]
    pub fn get(&self, stored: Stored) -> Exact {
        let payload = stored.0 >> 2;
        match stored.0 & 3 {
            PLAIN => Exact(Repr::Plain(Ticks::restore(payload))),
            ROOT => Exact(Repr::Root(Ticks::restore(payload))),
            _ => self.wide[payload as usize].clone(),
        }
    }

    /// Numbers must be released in the reverse of the order they were put.
    pub fn release(&mut self, stored: Stored) {
        if stored.0 & 3 == WIDE {
            self.long_bytes -= self.wide.pop().as_ref().map_or(0, long_bytes);
        }
    }

    /// Roughly what the digits of its long numbers take.
    #[inline]
    pub fn long_bytes(&self) -> usize {
        self.long_bytes
    }
}

/// A numerator and a denominator, beyond the words that every big rational has in any case.
fn long_bytes(value: &Exact) -> usize {
    2 * (value.long_bits() / 8).saturating_sub(16)
}
