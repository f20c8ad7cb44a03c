//! A few thousand steps of a record, kept small.
//!
//! The largest cost of a long run is touching fresh memory. So a step holds only its three numbers, and shares its
//! [`Label`] with the last step of its size class, whose label is nearly always the same.

use crate::exact::Stored;

/// Size classes that differ by a multiple of this take each other's place in [`Page::latest`].
const CLASSES: usize = 32;

pub(super) struct Page {
    pub steps: Vec<Step>,
    /// There are never more labels than steps.
    labels: Vec<Label>,
    /// For each size class, the position of the label that is worth comparing with a new one.
    latest: [u16; CLASSES],
}

pub(super) struct Step {
    pub side: Stored,
    pub x: Stored,
    pub y: Stored,
    label: u16,
}

/// All that is known of a step besides its numbers.
#[derive(Clone, Copy)]
pub(super) struct Label {
    /// The region, or the reason for a refusal.
    pub text: &'static str,
    pub outcome: Outcome,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Outcome {
    Placed { class: i16, slot: [f32; 2] },
    Refused { blocker: Option<u32> },
}

impl Label {
    pub fn is_placed(&self) -> bool {
        matches!(self.outcome, Outcome::Placed { .. })
    }

    pub fn blocker(&self) -> Option<usize> {
        let Outcome::Refused { blocker } = self.outcome else { return None };
        blocker.map(|index| index as usize)
    }
}

impl Page {
    /// The most steps in a page.
    pub const STEPS: usize = 4096;

    pub fn with_capacity(steps: usize) -> Self {
        Self { steps: Vec::with_capacity(steps), labels: Vec::new(), latest: [0; CLASSES] }
    }

    pub fn label(&self, step: &Step) -> &Label {
        &self.labels[usize::from(step.label)]
    }

    #[inline(always)]
    pub fn push(&mut self, [side, x, y]: [Stored; 3], label: Label) {
        let class = if let Outcome::Placed { class, .. } = label.outcome { class as usize } else { 0 };
        let latest = &mut self.latest[class % CLASSES];
        // Comparing the texts by their addresses is quicker, and a false difference only costs one more label.
        let is_same = |known: &Label| std::ptr::eq(known.text, label.text) && known.outcome == label.outcome;
        if !self.labels.get(usize::from(*latest)).is_some_and(is_same) {
            *latest = self.labels.len() as u16;
            self.labels.push(label);
        }
        self.steps.push(Step { side, x, y, label: *latest });
    }

    pub fn pop(&mut self) -> Option<Step> {
        let step = self.steps.pop();
        // A step adds one label at most, so the first n steps use none but the first n labels.
        self.labels.truncate(self.steps.len());
        step
    }
}
