//! The sizes that all trials share.

/// The side of the fixed container. Every fraction of it from 1/2 to 1/16 is a whole number.
pub const CONTAINER: u32 = 720_720;
/// The largest side that is offered to a growing container, apart from an adversary's.
pub(super) const LARGEST: u32 = 1 << 20;
/// The most squares in a sequence.
pub(super) const LONGEST: usize = 300;
