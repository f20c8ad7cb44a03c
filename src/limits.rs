//! Every limit on input. `docs/limits.md` gives the reasons.

use crate::error::{Error, ErrorKind, grouped};

/// Bytes in a file or text of sides, and so in a run that is saved. The most squares, all refused, take about 350 MB.
pub const FILE_BYTES: usize = 512 << 20;
/// Bytes that are unpacked from one workbook, and bytes in its cells once repeats are written out.
pub const WORKBOOK_BYTES: usize = 128 << 20;
/// Squares in one run, repeats and refusals included.
pub const SQUARES: usize = 2_000_000;
/// Squares in a run of a greedy packer, whose every step looks at all the free space.
pub const GREEDY_SQUARES: usize = 5_000;
/// Digits in a side's numerator, and in its denominator, in lowest terms.
pub const DIGITS: usize = 300;
/// Characters in the text of one side: room for `a/b+c/d*sqrt2` at [`DIGITS`] each.
pub const SIDE_CHARACTERS: usize = 2_000;
/// Sides lie between 10^-EXPONENT and 10^EXPONENT, so that their areas still fit a float for drawing.
pub const EXPONENT: i32 = 100;
/// Bits in the common denominator of a run's sides, which bounds every position and the total area.
pub const DENOMINATOR_BITS: usize = 1 << 16;
/// Bytes that one run may keep: its steps, its exact numbers, and the saved states of its algorithm.
pub const RUN_BYTES: usize = 384 << 20;

pub(crate) fn too_many_squares(limit: usize) -> Error {
    ErrorKind::TooLarge.error(format!("Too many squares: the limit is {}.", grouped(limit)))
}
