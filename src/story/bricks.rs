//! The three steps of the proof that Dynamic Brick keeps 1/8, as rectangles on any board that it has packed.

use crate::exact::Exact;
use crate::geometry::Bounds;
use crate::packers::OutlineKind;
use crate::runs::Timeline;
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct BrickProof {
    /// The square that made the largest brick double last, and its own brick.
    pub opener: usize,
    pub brick: Bounds,
    /// The half of that brick which the square does not fit.
    pub half: Bounds,
    /// The free bricks in the older half of the largest brick, each with a place for it in `brick`.
    pub gaps: Vec<(Bounds, Bounds)>,
    pub largest: Bounds,
}

/// `None` until the largest brick has doubled.
pub fn brick_proof(timeline: &Timeline) -> Option<BrickProof> {
    let outlines = |step, kind| {
        let all = timeline.frame(step).outlines.into_iter();
        all.filter(move |outline| outline.kind == kind).map(|outline| outline.bounds)
    };
    let largest = outlines(timeline.len(), OutlineKind::Bound).next()?;
    let opener =
        (1..timeline.len()).rfind(|&step| outlines(step, OutlineKind::Bound).next() != Some(largest))?;
    let brick = timeline.frame(opener + 1).slot?;
    let [older, _] = halves(largest);
    let is_older =
        |gap: &Bounds| gap.x + gap.width / 2.0 < older.width && gap.y + gap.height / 2.0 < older.height;
    let gaps =
        outlines(timeline.len(), OutlineKind::Free).filter(is_older).map(|gap| (gap, place_in(brick, gap)));
    Some(BrickProof { opener, brick, half: halves(brick)[0], gaps: gaps.collect(), largest })
}

/// Folding a brick again and again leaves one far half of each smaller size. This is the one as large as `gap`.
fn place_in(brick: Bounds, gap: Bounds) -> Bounds {
    let folds = (brick.width * brick.height / (gap.width * gap.height)).log2().round() as usize;
    halves((1..folds).fold(brick, |rest, _| halves(rest)[0]))[1]
}

/// The near half and the far half.
fn halves(brick: Bounds) -> [Bounds; 2] {
    let Bounds { x, y, width, height } = brick;
    if width > height {
        [x, x + width / 2.0].map(|x| Bounds { x, width: width / 2.0, ..brick })
    } else {
        [y, y + height / 2.0].map(|y| Bounds { y, height: height / 2.0, ..brick })
    }
}

/// The halves after each fold of a sheet of 1 by √2, for as long as a square of this side still fits one.
pub fn folds(side: &Exact) -> Vec<[Bounds; 2]> {
    let mut sheet = Bounds { x: 0.0, y: 0.0, width: 1.0, height: std::f64::consts::SQRT_2 };
    let fitting = (1..).take_while(|&fold| *side <= Exact::sqrt2_pow(-fold));
    fitting
        .map(|_| {
            let both = halves(sheet);
            sheet = both[0];
            both
        })
        .collect()
}
