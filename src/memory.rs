//! Turns running out of memory into an error.
//!
//! In wasm a failed allocation is a trap, which stops a call halfway and ruins the object that it was changing.
//! So work that keeps taking memory stops now and then, at a point where all is in order, and asks whether there
//! is enough to reach the next such point.

use crate::error::{ErrorKind, Result};

/// More than any work takes between two questions, with enough left over to take a call back or read a run.
pub(crate) const SPARE: usize = 2 << 20;
/// Enough to start a run, or to hand one piece of it to JavaScript.
pub(crate) const LITTLE: usize = 512 << 10;

/// Fails unless `bytes` can be allocated now. They are freed at once, and the allocations that follow reuse them.
///
/// Outside wasm this never fails, since an operating system promises more memory than it has.
pub(crate) fn ensure(bytes: usize) -> Result<()> {
    let mut trial = Vec::<u8>::new();
    if cfg!(target_arch = "wasm32") && trial.try_reserve_exact(bytes).is_err() {
        return Err(ErrorKind::TooLarge
            .error("There is not enough memory. Use fewer squares, or free another run first."));
    }
    // Otherwise the compiler would leave out an allocation that nothing uses.
    std::hint::black_box(&trial);
    Ok(())
}
