//! One move of Dynamic Staircase, left to the visitor: the corners, their prices, and the adversary's answer to each.
//!
//! The grid stays as it is, with cells √2 wide and 1 high.

use crate::error::{Error, Result};
use crate::exact::Exact;
use crate::geometry::{Bounds, Tile};
use crate::packers::staircase::game::Class;
use crate::packers::staircase::shape::{Corner, Staircase};
use crate::packers::staircase::table::{GAME, NEED};
use serde::Serialize;

/// How many squares the adversary may answer with.
const ANSWER: usize = 2;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CornerChoice {
    pub before: Stairs,
    /// The area packed so far, in the whole units of the prices.
    pub bank: u64,
    pub corners: Vec<CornerOutcome>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CornerOutcome {
    pub price: u64,
    pub affordable: bool,
    /// What the table asks of the staircase that results, and the least that the square itself adds to the bank.
    pub need: u64,
    pub gain: u32,
    /// No other corner leaves the container fuller after the adversary's answer.
    pub best: bool,
    /// The board after the move, and after each square of that answer.
    pub boards: Vec<Stairs>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Stairs {
    pub squares: Vec<Bounds>,
    /// The spent cells.
    pub cells: Vec<Bounds>,
    /// The same, once they have merged in pairs.
    pub merged: Vec<Bounds>,
    pub container: f64,
    pub density: f64,
}

/// The choice for a square of `side`, after squares that each went to the corner with the given number, counted
/// from the top.
pub fn corner_choice(opening: &[(Exact, usize)], side: &Exact) -> Result<CornerChoice> {
    let mut board = Board::EMPTY;
    for (side, number) in opening {
        let corner =
            board.staircase.corners().nth(*number).ok_or_else(|| Error::new("There is no such corner."))?;
        board = board.with(side, class_of(side)?, corner);
        if !GAME.fits(&board.staircase) {
            return Err(Error::new("The opening sticks out of the grid."));
        }
    }
    let class = class_of(side)?;
    let attacks = attacks();
    let moves = GAME.moves(&board.staircase, class, NEED);
    let lines: Vec<_> =
        moves.map(|it| (it, board.with(side, class, it.corner).worst(&attacks, ANSWER))).collect();
    let fullest = lines.iter().map(|(_, line)| end_of(line)).max();
    let affords = |price: u64| board.area.times(2, 1) >= Exact::from(price as i64);
    let corners = lines.iter().map(|(it, line)| CornerOutcome {
        price: it.price,
        need: u64::from(NEED[it.next]) << it.coarsenings,
        gain: class.gain,
        affordable: affords(it.price),
        best: Some(end_of(line)) == fullest,
        boards: line.iter().map(Board::drawn).collect(),
    });
    let bank = (1..).take_while(|&price| affords(price)).count() as u64;
    Ok(CornerChoice { before: board.drawn(), bank, corners: corners.collect() })
}

fn class_of(side: &Exact) -> Result<&'static Class> {
    let class = GAME.classes.iter().find(|class| side.squared() <= Exact::from(i64::from(class.high)));
    class
        .filter(|class| !class.is_small())
        .ok_or_else(|| Error::new("The side must be above 1, and at most 10."))
}

/// For each class but the small one, a side that is a hair too large for the class before.
fn attacks() -> Vec<(Exact, &'static Class)> {
    let attack = |pair: &'static [Class]| {
        let edge = point(Corner { column: pair[0].block.columns, row: pair[0].block.rows });
        (edge.0.min(edge.1) + Exact::ratio(1, 1000), &pair[1])
    };
    GAME.classes.windows(2).map(attack).collect()
}

fn point(Corner { column, row }: Corner) -> (Exact, Exact) {
    (Exact::sqrt2_pow(1).times(column.into(), 1), i64::from(row).into())
}

fn end_of(line: &[Board]) -> Exact {
    line[line.len() - 1].density()
}

#[derive(Clone)]
struct Board {
    staircase: Staircase,
    squares: Vec<Bounds>,
    area: Exact,
    container: Exact,
}

impl Board {
    const EMPTY: Self =
        Self { staircase: Staircase::EMPTY, squares: Vec::new(), area: Exact::ZERO, container: Exact::ZERO };

    fn with(&self, side: &Exact, class: &Class, corner: Corner) -> Self {
        let (x, y) = point(corner);
        let tile = Tile { x, y, side: side.clone() };
        Self {
            staircase: self.staircase.with_block(corner, class.block),
            squares: [&self.squares[..], &[tile.bounds()]].concat(),
            area: &self.area + side.squared(),
            container: tile.reach().max(self.container.clone()),
        }
    }

    fn density(&self) -> Exact {
        self.area.over(&self.container.squared()).unwrap_or(Exact::ZERO)
    }

    /// The boards from this one to the emptiest that so many `squares` can force, whichever corners they are given.
    fn worst(self, attacks: &[(Exact, &Class)], squares: usize) -> Vec<Self> {
        let (mut lowest, mut rest) = (self.density(), Vec::new());
        for (side, class) in attacks.iter().filter(|_| squares > 0) {
            let mut defence: Option<(Exact, Vec<Self>)> = None;
            for corner in self.staircase.corners() {
                let line = self.with(side, class, corner).worst(attacks, squares - 1);
                let end = end_of(&line);
                let holds = end >= lowest;
                if defence.as_ref().is_none_or(|(best, _)| end > *best) {
                    defence = Some((end, line));
                }
                if holds {
                    break;
                }
            }
            if let Some(forced) = defence.filter(|(end, _)| *end < lowest) {
                (lowest, rest) = forced;
            }
        }
        rest.insert(0, self);
        rest
    }

    fn drawn(&self) -> Stairs {
        let width = std::f64::consts::SQRT_2;
        let column = |(column, &height): (u8, &u8)| {
            (0..height).map(move |row| Bounds {
                x: f64::from(column) * width,
                y: row.into(),
                width,
                height: 1.0,
            })
        };
        // Coarsening turns the picture, so its columns are rows here.
        let merged_row = |(row, &length): (u8, &u8)| {
            let y = 2.0 * f64::from(row);
            (0..length).map(move |column| Bounds { x: f64::from(column) * width, y, width, height: 2.0 })
        };
        Stairs {
            merged: (0..).zip(self.staircase.coarsened().heights()).flat_map(merged_row).collect(),
            squares: self.squares.clone(),
            cells: (0..).zip(self.staircase.heights()).flat_map(column).collect(),
            container: self.container.to_f64(),
            density: self.density().to_f64(),
        }
    }
}
