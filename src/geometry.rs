//! Squares and rectangles. The origin is bottom left and y points up.

use crate::exact::Exact;
use serde::Serialize;

/// A square in its place; `x` and `y` are its lower left corner.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tile {
    pub x: Exact,
    pub y: Exact,
    pub side: Exact,
}

impl Tile {
    pub fn right(&self) -> Exact {
        &self.x + &self.side
    }

    pub fn top(&self) -> Exact {
        &self.y + &self.side
    }

    /// The side of the smallest square at the origin that holds this one.
    pub fn reach(&self) -> Exact {
        (&self.x).max(&self.y) + &self.side
    }

    /// Whether the two share any area. Touching is no overlap.
    pub fn overlaps(&self, other: &Self) -> bool {
        self.x < other.right() && other.x < self.right() && self.y < other.top() && other.y < self.top()
    }

    pub fn bounds(&self) -> Bounds {
        Bounds::of(&self.x, &self.y, &self.side, &self.side)
    }
}

#[derive(Clone, Debug)]
pub struct Rect {
    pub x: Exact,
    pub y: Exact,
    pub width: Exact,
    pub height: Exact,
}

impl Rect {
    pub fn bounds(&self) -> Bounds {
        Bounds::of(&self.x, &self.y, &self.width, &self.height)
    }
}

/// A rectangle in floats. It is for drawing, and no rule may look at it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Bounds {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Bounds {
    pub fn of(x: &Exact, y: &Exact, width: &Exact, height: &Exact) -> Self {
        Self { x: x.approx(), y: y.approx(), width: width.approx(), height: height.approx() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    Left,
    Right,
    Up,
    Down,
}
