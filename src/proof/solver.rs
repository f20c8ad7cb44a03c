//! Finds Dynamic Staircase's table for a size of board and a density to keep. It starts from zeros, and raises
//! entries until the conditions of `docs/staircase.md` hold. That gives the smallest such table.

use super::verifier::Claim;
use crate::error::Result;
use crate::packers::staircase::game::Game;
use crate::packers::staircase::shape::Staircase;

/// The least table, or `None` if the game is lost: no table keeps this fraction on this board.
pub fn solve(columns: u8, rows: u8, fraction: (u32, u32)) -> Result<Option<Claim>> {
    Ok(solve_from(Game::new(columns, rows, fraction)?, None))
}

/// The table for the largest fraction with this denominator that the board can keep, found by bisection.
/// `tell` hears each numerator that was tried, and whether it was won.
pub fn solve_best(
    (columns, rows): (u8, u8),
    denominator: u32,
    mut tell: impl FnMut(u32, bool),
) -> Result<Option<Claim>> {
    // No algorithm keeps more than 3/7.
    let (mut best, mut won, mut lost) = (None, 0, denominator * 3 / 7 + 1);
    while won + 1 < lost {
        let numerator = won.midpoint(lost);
        let claim = solve_from(Game::new(columns, rows, (numerator, denominator))?, best.as_ref());
        tell(numerator, claim.is_some());
        *(if claim.is_some() { &mut won } else { &mut lost }) = numerator;
        best = claim.or(best);
    }
    Ok(best)
}

/// How many staircases a packer that follows this table can ever meet. It would never read the other entries.
pub fn count_reachable(claim: &Claim) -> Result<usize> {
    let game = Game::new(claim.columns, claim.rows, claim.fraction)?;
    let staircases = game.staircases();
    // A staircase is met either after a move, or when the next square has just coarsened the grid.
    let mut met = vec![[false; 2]; staircases.len()];
    let mut open = vec![(game.index(&Staircase::EMPTY), true)];
    while let Some((index, just_coarsened)) = open.pop() {
        if !std::mem::replace(&mut met[index][usize::from(just_coarsened)], true) {
            let staircase = &staircases[index];
            let classes = game.classes.iter().filter(|class| !just_coarsened || game.is_huge(class));
            open.extend(classes.map(|class| (game.best_move(staircase, class, &claim.need).next, false)));
            open.push((game.index(&staircase.coarsened()), true));
        }
    }
    Ok(met.iter().filter(|ways| ways.contains(&true)).count())
}

/// A larger fraction only raises tolls, so the least table of an `easier` one is a valid start.
fn solve_from(game: Game, easier: Option<&Claim>) -> Option<Claim> {
    let mut solver = Solver::new(game);
    if let Some(easier) = easier {
        (solver.need, solver.huge) = (easier.need.clone(), easier.huge.clone());
    }
    loop {
        match solver.pass() {
            Needs::Rising => {}
            Needs::RunningAway => return None,
            Needs::Settled => break,
        }
    }
    let Solver { game, need, huge, .. } = solver;
    Some(Claim { columns: game.board.columns, rows: game.board.rows, fraction: game.fraction, need, huge })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Needs {
    Rising,
    Settled,
    /// They will grow without end.
    RunningAway,
}

/// A table that starts from zeros, and is raised one pass at a time.
pub struct Solver {
    game: Game,
    pub staircases: Vec<Staircase>,
    pub need: Vec<u32>,
    huge: Vec<u32>,
}

impl Solver {
    pub fn new(game: Game) -> Self {
        let staircases = game.staircases();
        Self { need: vec![0; staircases.len()], huge: vec![0; staircases.len()], staircases, game }
    }

    pub fn pass(&mut self) -> Needs {
        let Self { game, staircases, need, huge } = self;
        let mut raised = false;
        // A move that does not coarsen leads to a later staircase, so going backwards settles those in one pass.
        for (index, staircase) in staircases.iter().enumerate().rev() {
            let Some(entries) = required(game, staircase, need, huge) else { return Needs::RunningAway };
            raised |= entries != (need[index], huge[index]);
            (need[index], huge[index]) = entries;
        }
        // Condition 4 pins the first. The second coarsens to itself, so by condition 3 it would double for ever.
        let must_stay_zero = [Staircase::EMPTY, Staircase::new(&[1])];
        match must_stay_zero.iter().any(|staircase| huge[game.index(staircase)] > 0) {
            true => Needs::RunningAway,
            false if raised => Needs::Rising,
            false => Needs::Settled,
        }
    }
}

/// The entries of one staircase, raised as far as conditions 1 to 3 ask. `None` if they have run away.
fn required(game: &Game, staircase: &Staircase, need: &[u32], huge: &[u32]) -> Option<(u32, u32)> {
    let index = game.index(staircase);
    let mut own_huge = u64::from(huge[index]).max(2 * u64::from(huge[game.index(&staircase.coarsened())]));
    let mut own_need = u64::from(need[index]);
    for class in &game.classes {
        let entry = if game.is_huge(class) { &mut own_huge } else { &mut own_need };
        let mut best = u64::MAX;
        // Most entries are high enough already, and one affordable move shows it.
        let affordable = game.moves(staircase, class, need).any(|it| {
            best = best.min(it.price);
            best <= *entry
        });
        if !affordable {
            *entry = best;
        }
    }
    Some((own_need.max(own_huge).try_into().ok()?, own_huge.try_into().ok()?))
}
