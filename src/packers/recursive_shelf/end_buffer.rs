//! What is left at the end of a closed M1, M2 or M3. It fills upwards.
//!
//! ```text
//!        <------ 1/8 ------>
//! -------+-----+-----------+
//!  used  :     |    ^      |
//!        :     |  buffer   |
//! -------+-----+-----------+
//!        <- ℓ ->
//! ```

use super::Variant;
use crate::exact::Exact;
use crate::geometry::{Direction, Rect};
use crate::packers::parts::Lane;
use crate::packers::{ChangeKind, Trace};

#[derive(Clone)]
pub(super) struct EndBuffer {
    pub stack: Lane,
    /// εᵢ in the paper.
    pub credit: Exact,
    pub open: bool,
}

impl EndBuffer {
    /// The buffer that `main` leaves as it closes.
    pub fn left_by(
        main: &Lane,
        name: &'static str,
        eighth: &Exact,
        variant: Variant,
        trace: &mut Trace,
    ) -> Self {
        let width = (main.length() - &main.used).min(eighth.clone());
        let reach = eighth - &width;
        let Rect { x, y, height, .. } = Rect::clone(&main.rect);
        let x = if main.fills == Direction::Right { x + main.length() - &width } else { x };
        let stack = Lane::new(name, Rect { x, y, width, height }, Direction::Up);
        let twice_reach = &reach + &reach;
        let open = twice_reach < *eighth;
        // An open buffer needs the area 2ℓᵢ to pay for squares that are too wide for it, so that is no credit yet.
        let credit = if open && variant == Variant::Mended { Exact::ZERO } else { twice_reach };
        let buffer = Self { open, stack, credit };
        if buffer.open {
            buffer.report(ChangeKind::Opened, trace);
        }
        buffer
    }

    pub fn width(&self) -> &Exact {
        &self.stack.rect.width
    }

    /// Adds to εᵢ, and closes the buffer once that or its stack has reached 1/8.
    pub fn add_credit(&mut self, amount: &Exact, eighth: &Exact, trace: &mut Trace) {
        self.credit += amount;
        if self.credit >= *eighth || self.stack.used >= *eighth {
            self.open = false;
            self.credit = (&self.credit).max(eighth).clone();
            self.report(ChangeKind::Closed, trace);
        }
    }

    fn report(&self, kind: ChangeKind, trace: &mut Trace) {
        trace.change(kind, || (self.stack.rect.bounds(), format!("end buffer {}", self.stack.name)));
    }
}
