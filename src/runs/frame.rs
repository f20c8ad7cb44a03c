//! Everything there is to say about one step.

use super::{Tally, Timeline, Value};
use crate::error::{Result, grouped};
use crate::exact::Exact;
use crate::geometry::Bounds;
use crate::packers::{Change, Outline, Reasoning, Story, Trace};
use serde::Serialize;

/// Beyond these, a frame's totals are floats, so that scrubbing a long run stays instant.
const EXACT_STEPS: usize = 2_000;
const EXACT_DENOMINATOR_BITS: usize = 256;

/// The state after `step` squares were offered.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Frame {
    pub step: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub square: Option<SquareDetail>,
    pub sentence: String,
    /// Lines of the rule listing that were passed through; the last is the one that fired.
    pub rules: Vec<usize>,
    pub changes: Vec<Change>,
    pub outlines: Vec<Outline>,
    pub variables: Vec<VariableValue>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reasoning: Option<Reasoning>,
    /// Of a refusal: the place that was tried.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub attempt: Option<Bounds>,
    /// Of a refusal: the index of the square in the way.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub blocker: Option<usize>,
    /// Of a refusal with no square in the way: the space that was too small, unless that is the container.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub room: Option<Bounds>,
    /// Of a refusal: the column that the square would have opened, if that is wider than the square.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub needed: Option<Bounds>,
    /// The space reserved for this square alone.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub slot: Option<Bounds>,
    pub placed: usize,
    pub refused: usize,
    pub area: Value,
    pub container: Value,
    pub density: Value,
    /// Left out until a square is placed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lowest_density: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first_refusal: Option<FirstRefusal>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FirstRefusal {
    pub step: usize,
    /// Counts the refused square too, and for an offline algorithm the whole sequence.
    pub density: Value,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename = "Variable")]
pub struct VariableValue {
    pub symbol: &'static str,
    pub meaning: &'static str,
    pub value: Value,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SquareDetail {
    pub index: usize,
    pub side: Value,
    pub size_class: i32,
    pub class_name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub x: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub y: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub region: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refused: Option<String>,
}

impl Timeline {
    /// Why square `index` was refused and what was in the way, or `None` if it was placed.
    pub fn refusal(&self, index: usize) -> Option<String> {
        let label = self.record.label(index);
        (!label.is_placed()).then(|| match label.blocker() {
            Some(other) => {
                format!(
                    "{} Square {}, of side {}, is in the way.",
                    label.text,
                    grouped(other + 1),
                    self.side(other).readable()
                )
            }
            None => label.text.into(),
        })
    }

    pub fn region(&self, index: usize) -> Option<&'static str> {
        let label = self.record.label(index);
        (label.is_placed() && !label.text.is_empty()).then_some(label.text)
    }

    /// The space reserved for square `index` alone, if it was placed and its algorithm reserves any.
    fn slot(&self, index: usize) -> Option<Bounds> {
        let [x, y, _, width, height, _] = self.geometry(index..index + 1).next()?;
        (width > 0.0).then_some(Bounds { x, y, width, height })
    }

    pub fn square_detail(&self, index: usize) -> SquareDetail {
        let (side, tile) = (self.side(index), self.tile(index));
        let size_class = self.ladder().class_of(&side);
        SquareDetail {
            index,
            side: Value::full(&side),
            size_class,
            class_name: self.class_name(size_class),
            x: tile.as_ref().map(|tile| Value::full(&tile.x)),
            y: tile.as_ref().map(|tile| Value::full(&tile.y)),
            region: self.region(index),
            refused: self.refusal(index),
        }
    }

    /// Whether exact totals after `step` steps cost little enough to work out for every frame.
    pub(super) fn is_short(&self, step: usize) -> bool {
        step <= EXACT_STEPS && self.denominator_bits(step) <= EXACT_DENOMINATOR_BITS
    }

    /// `step` is at most [`Self::len`].
    pub fn frame(&self, step: usize) -> Frame {
        let index = step.checked_sub(1);
        let mut strategy = self.strategy_at(index.unwrap_or(0));
        let mut trace = Trace::listening();
        let refusal = index.and_then(|index| self.replay(&mut *strategy, index, &mut trace));
        let Story { rules, sentences, mut changes, miss, grids, candidates } = trace.into_story();
        let square = index.map(|index| self.square_detail(index));
        let sentence = match &square {
            None => "The container is empty.".into(),
            Some(SquareDetail { index, refused: Some(reason), .. }) => {
                // Whatever the step began to do was taken back.
                changes.clear();
                let note = miss.and_then(|miss| miss.note).map_or(String::new(), |note| format!(" {note}"));
                format!("Side {} is refused. {reason}{note}", self.side(*index).readable())
            }
            Some(_) => sentences.join(" "),
        };
        let attempt = index.zip(refusal.as_ref()).map(|(index, refusal)| {
            let side = self.side(index).approx();
            let wanted = refusal.collision.as_ref().map(|collision| collision.0.bounds());
            // A square that is larger than the container never reaches the packer, and is shown at the origin.
            let (x, y) = wanted.or(miss.map(|miss| miss.wanted)).map_or((0.0, 0.0), |it| (it.x, it.y));
            Bounds { x, y, width: side, height: side }
        });

        let tally = self.tally(step);
        let value =
            |step, approx, exact: &dyn Fn() -> Option<Exact>| match self.is_short(step).then(exact).flatten()
            {
                Some(exact) => Value::from(&exact),
                None => Value::approx(approx),
            };
        Frame {
            step,
            square,
            sentence,
            rules,
            changes,
            outlines: strategy.outlines(),
            variables: (strategy.variables().into_iter())
                .map(|it| VariableValue {
                    symbol: it.symbol,
                    meaning: it.meaning,
                    value: Value::from(&it.value),
                })
                .collect(),
            reasoning: (strategy.grid()).map(|grid| Reasoning {
                grid,
                earlier: grids,
                candidates,
                meter: strategy.meter(tally.area),
            }),
            attempt,
            blocker: refusal.and_then(|refusal| refusal.collision).map(|collision| collision.1),
            room: miss.map(|miss| miss.room),
            needed: miss
                .map(|miss| miss.wanted)
                .filter(|it| attempt.is_some_and(|square| it.width > square.width)),
            slot: index.and_then(|index| self.slot(index)),
            placed: tally.placed,
            refused: step - tally.placed,
            area: value(step, tally.area, &|| Some(self.area(step))),
            container: match self.fixed_container() {
                Some(side) => side.into(),
                None => value(step, tally.container, &|| Some(self.container(step))),
            },
            density: value(step, tally.density(), &|| Some(self.density(step))),
            lowest_density: (tally.placed > 0).then(|| {
                value(step, tally.lowest_density, &|| self.lowest_density(step).map(|(_, density)| density))
            }),
            first_refusal: tally.first_refusal.map(|index| {
                let known = self.known_at(index);
                let Tally { area, refused_area, container, .. } = self.tally(known);
                let exact = || self.first_refusal().map(|(_, density)| density);
                FirstRefusal {
                    step: index + 1,
                    density: value(known, (area + refused_area) / container.powi(2), &exact),
                }
            }),
        }
    }

    /// The frame after `count` more squares of this side. Nothing changes, but waiting squares are dropped.
    pub fn preview(&mut self, side: &Exact, count: usize) -> Result<Frame> {
        self.check_online()?;
        self.check_room(count)?;
        let before = self.len();
        let frame = (0..count).try_for_each(|_| self.push(side).map(drop)).map(|()| self.frame(self.len()));
        self.truncate(before);
        frame
    }
}
