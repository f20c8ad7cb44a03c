//! The finite game: the board, the size classes, the moves and their prices.
//!
//! Lengths are in units of u, the short side of a cell. Areas are in *halves*, u²/2. All is in whole numbers.

use super::shape::{Block, Corner, Staircase};
use crate::error::{Error, Result};

/// It has 30 million staircases, and a solver keeps them all in memory.
const LARGEST_BOARD: Block = Block { columns: 12, rows: 16 };
/// Keeps the squares in [`covers`] within 128 bits.
const LARGEST_DENOMINATOR: u32 = 10_000;

/// The squares whose squared side lies in (`low`, `high`].
#[derive(Clone, Debug)]
pub struct Class {
    pub low: u32,
    pub high: u32,
    pub block: Block,
    /// The least that a move adds to the bank.
    pub gain: u32,
    /// For each corner, by column and row: the bank that pays for the container which the move needs.
    tolls: Vec<Vec<u32>>,
}

impl Class {
    /// A small square fits in one cell, and gets a brick instead of the whole block.
    pub fn is_small(&self) -> bool {
        self.low == 0
    }
}

/// A block put at a corner.
#[derive(Clone, Copy, Debug)]
pub struct Move {
    pub corner: Corner,
    /// How often the staircase must then be coarsened to fit the board (k).
    pub coarsenings: u32,
    /// The index of the staircase that results (s′).
    pub next: usize,
    /// The least bank that makes the move safe.
    pub price: u64,
}

pub struct Game {
    pub board: Block,
    /// The density to keep (δ), as numerator and denominator.
    pub fraction: (u32, u32),
    /// From the smallest to the largest.
    pub classes: Vec<Class>,
    /// `lower[i][h]` counts the ways to fill the columns from i on with heights below h.
    lower: Vec<Vec<usize>>,
}

impl Game {
    pub fn new(columns: u8, rows: u8, fraction: (u32, u32)) -> Result<Self> {
        let Block { columns: most_columns, rows: most_rows } = LARGEST_BOARD;
        // Otherwise a staircase that fits could, once coarsened, no longer fit.
        if !(1..=most_columns).contains(&columns) || !(columns..=most_rows.min(2 * columns)).contains(&rows) {
            return Err(Error::new(format!(
                "A board has 1 to {most_columns} columns, from as many to twice as many rows, and at most {most_rows} rows."
            )));
        }
        if !(1..fraction.1).contains(&fraction.0) || fraction.1 > LARGEST_DENOMINATOR {
            return Err(Error::new(format!(
                "The fraction must lie between 0 and 1, with a denominator of at most {LARGEST_DENOMINATOR}."
            )));
        }
        let board = Block { columns, rows };
        Ok(Self { board, fraction, classes: classes(board, fraction), lower: count_lower(board) })
    }

    /// The largest squared side that has a class. A larger square coarsens the grid first.
    pub fn largest(&self) -> u32 {
        self.classes[self.classes.len() - 1].high
    }

    /// Whether a square that has just coarsened the grid can be of this class.
    pub fn is_huge(&self, class: &Class) -> bool {
        2 * class.high > self.largest()
    }

    #[inline]
    pub fn fits(&self, staircase: &Staircase) -> bool {
        staircase.height(0) <= self.board.rows && staircase.height(self.board.columns) == 0
    }

    /// Every staircase that fits, in dictionary order: (), (1), (1, 1), …, (2), (2, 1), ….
    pub fn staircases(&self) -> Vec<Staircase> {
        let mut heights = vec![0; self.board.columns.into()];
        let mut all = vec![Staircase::EMPTY];
        let ceiling =
            |heights: &[u8], column| if column == 0 { self.board.rows } else { heights[column - 1] };
        while let Some(column) =
            (0..heights.len()).rfind(|&column| heights[column] < ceiling(&heights, column))
        {
            heights[column] += 1;
            heights[column + 1..].fill(0);
            all.push(Staircase::new(&heights));
        }
        all
    }

    /// The place of a staircase among [`Self::staircases`], and so in the table.
    #[inline]
    pub fn index(&self, staircase: &Staircase) -> usize {
        (0..).zip(&self.lower).map(|(column, lower)| lower[usize::from(staircase.height(column))]).sum()
    }

    /// One move for each corner, priced by the table `need`.
    #[inline]
    pub fn moves(
        &self,
        staircase: &Staircase,
        class: &Class,
        need: &[impl Copy + Into<u64>],
    ) -> impl Iterator<Item = Move> {
        staircase.corners().map(move |corner| {
            let (mut after, mut coarsenings) = (staircase.with_block(corner, class.block), 0);
            while !self.fits(&after) {
                (after, coarsenings) = (after.coarsened(), coarsenings + 1);
            }
            let next = self.index(&after);
            let toll = class.tolls[usize::from(corner.column)][usize::from(corner.row)];
            // Each coarsening doubles the unit of area, and so halves the bank.
            let for_later = (need[next].into() << coarsenings).saturating_sub(class.gain.into());
            Move { corner, coarsenings, next, price: for_later.max(toll.into()) }
        })
    }

    /// The move of least price, and on a tie the one nearest the origin.
    pub fn best_move(&self, staircase: &Staircase, class: &Class, need: &[impl Copy + Into<u64>]) -> Move {
        let moves = self.moves(staircase, class, need);
        moves.min_by_key(|it| (it.price, it.corner.squared_reach())).expect("every staircase has a corner")
    }
}

/// A class ends wherever a square would need one more column or one more row.
fn classes(board: Block, fraction: (u32, u32)) -> Vec<Class> {
    let squared_width = |columns: u8| 2 * u32::from(columns).pow(2);
    let squared_height = |rows: u8| u32::from(rows).pow(2);
    let largest = squared_width(board.columns).max(squared_height(board.rows));
    let (mut classes, mut low, mut block) = (Vec::new(), 0, Block { columns: 1, rows: 1 });
    while low < largest {
        let high = squared_width(block.columns).min(squared_height(block.rows));
        let toll = |column, row| toll(fraction, (low, high), Corner { column, row });
        let tolls = (0..=board.columns).map(|column| (0..=board.rows).map(|row| toll(column, row)).collect());
        classes.push(Class { low, high, block, gain: (2 * low).max(1), tolls: tolls.collect() });
        *(if high == squared_width(block.columns) { &mut block.columns } else { &mut block.rows }) += 1;
        low = high;
    }
    classes
}

fn toll(fraction: (u32, u32), (low, high): (u32, u32), corner: Corner) -> u32 {
    if low == 0 {
        // Later squares may fill the cell without a move, so pay for all of it now.
        let far = Corner { column: corner.column + 1, row: corner.row + 1 };
        return (2 * fraction.0 * far.squared_reach()).div_ceil(fraction.1);
    }
    let mut halves = 0;
    while !covers(halves, fraction, (low, high), corner) {
        halves += 1;
    }
    // The bank counts free bricks too, and so may exceed the packed area by nearly 1.
    if halves == 0 { 0 } else { halves + 1 }
}

/// Whether `halves` ≥ 2m, where m is the most by which δ(ρ + x)² exceeds x² for a side x of the class.
///
/// With δ = p/q and d = q − p, the maximum is at x = pρ/d, or at the nearer end of the class. Multiplied by q,
/// the question is whether q·halves − 2pρ² + 2dx² ≥ 4pρx, and squaring that takes away the roots.
fn covers(halves: u32, fraction: (u32, u32), (low, high): (u32, u32), corner: Corner) -> bool {
    let [halves, p, q, low, high, rho2] =
        [halves, fraction.0, fraction.1, low, high, corner.squared_reach()].map(i128::from);
    let d = q - p;
    // Both are scaled by d², which makes them whole.
    let x2 = (p * p * rho2).clamp(low * d * d, high * d * d);
    let left = (q * halves - 2 * p * rho2) * d * d + 2 * d * x2;
    left >= 0 && left * left >= 16 * p * p * rho2 * x2 * d * d
}

/// Pascal's triangle, in the form that [`Game::index`] sums over.
fn count_lower(board: Block) -> Vec<Vec<usize>> {
    let (columns, rows) = (usize::from(board.columns), usize::from(board.rows));
    let mut lower = vec![vec![0; rows + 1]; columns];
    for column in (0..columns).rev() {
        for height in 1..=rows {
            let to_the_right = lower.get(column + 1).map_or(1, |next| next[height]);
            lower[column][height] = lower[column][height - 1] + to_the_right;
        }
    }
    lower
}
