//! What happened to every square of a run, in under 100 bytes each.

use super::page::{Label, Outcome, Page, Step};
use crate::exact::{Exact, Store};
use crate::geometry::{Bounds, Tile};
use crate::packers::{Placement, Refusal, Reserved, Trace};

#[derive(Default)]
pub(super) struct Record {
    /// One growing vector would need up to three times the memory in wasm, which never gives any back.
    pages: Vec<Page>,
    len: usize,
    numbers: Store,
    pub shelves: Vec<Shelf>,
}

/// A reserved row or column, and the indices of the squares that opened and closed it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shelf {
    pub bounds: Bounds,
    pub class: i32,
    pub opened_by: usize,
    pub closed_by: Option<usize>,
}

impl Record {
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// The memory of the numbers that are off the fast path.
    #[inline]
    pub fn number_bytes(&self) -> usize {
        self.numbers.bytes()
    }

    /// At most this much memory is in use, since a step has one label of its own at most.
    pub fn bytes(&self) -> usize {
        let steps = self.len * (size_of::<Step>() + size_of::<Label>());
        steps + self.number_bytes() + self.shelves.capacity() * size_of::<Shelf>()
    }

    fn step(&self, index: usize) -> &Step {
        &self.pages[index / Page::STEPS].steps[index % Page::STEPS]
    }

    pub fn label(&self, index: usize) -> &Label {
        self.pages[index / Page::STEPS].label(self.step(index))
    }

    #[inline]
    pub fn side(&self, index: usize) -> Exact {
        self.numbers.get(self.step(index).side)
    }

    /// `None` for a refused square.
    #[inline]
    pub fn tile(&self, index: usize) -> Option<Tile> {
        let step = self.step(index);
        let get = |stored| self.numbers.get(stored);
        self.label(index).is_placed().then(|| Tile { x: get(step.x), y: get(step.y), side: get(step.side) })
    }

    /// x, y and side as floats; `None` for a refused square.
    #[inline]
    pub fn approx(&self, index: usize) -> Option<[f64; 3]> {
        let step = self.step(index);
        self.label(index).is_placed().then(|| [step.x.approx(), step.y.approx(), step.side.approx()])
    }

    #[inline]
    pub fn approx_side(&self, index: usize) -> f64 {
        self.step(index).side.approx()
    }

    /// x and y of every square as floats, and NaN for a refused one. They come a page at a time.
    pub fn positions(&self) -> impl Iterator<Item = Vec<[f64; 2]>> {
        self.pages.iter().map(|page| {
            let position = |step: &Step| {
                if page.label(step).is_placed() { [step.x.to_f64(), step.y.to_f64()] } else { [f64::NAN; 2] }
            };
            page.steps.iter().map(position).collect()
        })
    }

    #[inline(always)]
    pub fn push_placed(&mut self, side: &Exact, placement: &Placement, trace: &Trace) {
        if trace.opened.is_some() || trace.closed.is_some() {
            self.note_shelves(trace);
        }
        let outcome = Outcome::Placed { class: placement.class as i16, slot: placement.slot };
        self.push([side, &placement.x, &placement.y], placement.region, outcome);
    }

    pub fn push_refused(&mut self, side: &Exact, refusal: &Refusal) {
        let blocker = refusal.collision.as_ref().map(|collision| collision.1 as u32);
        self.push([side, &Exact::ZERO, &Exact::ZERO], refusal.reason, Outcome::Refused { blocker });
    }

    #[inline(always)]
    fn push(&mut self, [side, x, y]: [&Exact; 3], text: &'static str, outcome: Outcome) {
        let numbers = [self.numbers.put(side), self.numbers.put(x), self.numbers.put(y)];
        let page = self.len / Page::STEPS;
        if page == self.pages.len() {
            self.add_page();
        }
        self.pages[page].push(numbers, Label { text, outcome });
        self.len += 1;
    }

    #[cold]
    fn add_page(&mut self) {
        // The first page grows by itself, since most runs are short.
        self.pages.push(Page::with_capacity(if self.pages.is_empty() { 0 } else { Page::STEPS }));
    }

    #[cold]
    fn note_shelves(&mut self, trace: &Trace) {
        if let Some(Reserved { bounds, class }) = trace.opened {
            self.shelves.push(Shelf { bounds, class, opened_by: self.len, closed_by: None });
        }
        if let Some(Ok(position)) =
            trace.closed.map(|opener| self.shelves.binary_search_by_key(&opener, |shelf| shelf.opened_by))
        {
            self.shelves[position].closed_by = Some(self.len);
        }
    }

    pub fn truncate(&mut self, len: usize) {
        while self.len > len {
            self.len -= 1;
            if let Some(Step { side, x, y, .. }) = self.pages[self.len / Page::STEPS].pop() {
                [y, x, side].into_iter().for_each(|stored| self.numbers.release(stored));
            }
        }
        self.pages.truncate(len / Page::STEPS + 1);
        self.shelves.retain(|shelf| shelf.opened_by < len);
        for shelf in &mut self.shelves {
            shelf.closed_by = shelf.closed_by.filter(|&closer| closer < len);
        }
    }
}
