//! How a step says what it did.
//!
//! Words cost far more than a placement, so they are passed as closures that run only when the step is
//! replayed for someone to read.

use super::{Candidate, Grid};
use crate::exact::Exact;
use crate::geometry::Bounds;
use serde::Serialize;

#[derive(Default)]
pub struct Trace {
    /// The shelf that this step reserved. A step opens at most one, so its index names the shelf.
    pub opened: Option<Reserved>,
    /// The index of the step that had opened the shelf which this one closed.
    pub closed: Option<usize>,
    story: Option<Box<Story>>,
}

/// A row or column set aside for one class.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reserved {
    pub bounds: Bounds,
    pub class: i32,
}

#[derive(Default)]
pub struct Story {
    /// Lines of the rule listing; the last is the one that fired.
    pub rules: Vec<usize>,
    pub sentences: Vec<String>,
    pub changes: Vec<Change>,
    pub miss: Option<Miss>,
    /// The grid as it was before each change that the step made to it.
    pub grids: Vec<Grid>,
    pub candidates: Vec<Candidate>,
}

/// Where a square was refused for lack of room, with no one square to blame.
#[derive(Clone, Copy)]
pub struct Miss {
    /// The space that it asked for, with the square in its lower left corner.
    pub wanted: Bounds,
    /// The space that there was.
    pub room: Bounds,
    /// A sentence for a packer that tries no place in particular: which one is shown instead.
    pub note: Option<&'static str>,
}

impl Miss {
    pub fn new(wanted: Bounds, room: Bounds) -> Self {
        Self { wanted, room, note: None }
    }

    /// A square in the lower left corner of `room`.
    pub fn in_corner(room: Bounds, side: &Exact) -> Self {
        Self::new(Bounds { width: side.approx(), height: side.approx(), ..room }, room)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Change {
    pub bounds: Bounds,
    pub label: String,
    pub kind: ChangeKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum ChangeKind {
    Opened,
    Closed,
    /// The bounds are the brick that was halved across its long side.
    Split,
    /// The bounds are the new largest brick.
    Doubled,
}

impl Trace {
    pub fn listening() -> Self {
        Self { story: Some(Box::default()), ..Self::default() }
    }

    pub fn into_story(self) -> Story {
        self.story.map(|story| *story).unwrap_or_default()
    }

    #[inline]
    pub(super) fn rule(&mut self, rule: impl Into<usize>) {
        if let Some(story) = &mut self.story {
            story.pass(rule.into());
        }
    }

    /// Passes through `rule` and adds a sentence.
    #[inline]
    pub(super) fn tell(&mut self, rule: impl Into<usize>, sentence: impl Fn() -> String) {
        self.rule(rule);
        self.say(sentence);
    }

    #[inline]
    pub(super) fn say(&mut self, sentence: impl Fn() -> String) {
        if let Some(story) = &mut self.story {
            story.add(&sentence);
        }
    }

    /// Notes where a square was tried. Every refusal that names no square in the way must call this.
    pub(super) fn miss(&mut self, miss: impl Fn() -> Miss) {
        if let Some(story) = &mut self.story {
            story.miss = Some(miss());
        }
    }

    #[inline]
    pub(super) fn change(&mut self, kind: ChangeKind, what: impl Fn() -> (Bounds, String)) {
        if let Some(story) = &mut self.story {
            story.change(kind, &what);
        }
    }

    /// Notes the grid as it is, before the step changes it.
    pub(super) fn leave_grid(&mut self, grid: impl Fn() -> Grid) {
        if let Some(story) = &mut self.story {
            story.grids.push(grid());
        }
    }

    /// Notes the places that the step chose between.
    pub(super) fn weigh(&mut self, candidates: impl Fn() -> Vec<Candidate>) {
        if let Some(story) = &mut self.story {
            story.candidates = candidates();
        }
    }
}

// Kept out of line, so that the words do not weigh on the code that places squares.
impl Story {
    #[cold]
    #[inline(never)]
    fn pass(&mut self, rule: usize) {
        self.rules.retain(|&earlier| earlier != rule);
        self.rules.push(rule);
    }

    #[cold]
    #[inline(never)]
    fn add(&mut self, sentence: &dyn Fn() -> String) {
        self.sentences.push(sentence());
    }

    #[cold]
    #[inline(never)]
    fn change(&mut self, kind: ChangeKind, what: &dyn Fn() -> (Bounds, String)) {
        let (bounds, label) = what();
        self.changes.push(Change { bounds, label, kind });
    }
}
