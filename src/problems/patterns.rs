//! Makes many moves from one rule, such as "halve the side each time", so that a player need not send them one by
//! one.

use super::{Problem, sequence};
use crate::error::{Error, Result, quoted};
use crate::exact::Exact;
use crate::sides::{Sequence, read_side};

/// Each product is longer than the last, so a long run of them would be slow to work out.
const MOST_SHRINKING: usize = 100;

/// `count` sides, of which each is `factor` times the one before.
pub fn shrinking(first: &Exact, factor: &str, count: usize) -> Result<Sequence> {
    let Some(factor) = read_side(factor).ok().filter(|factor| *factor <= 1.into()) else {
        let given = quoted(factor);
        return Err(Error::new(format!("The factor must be above 0 and at most 1, and {given} is not.")));
    };
    if count > MOST_SHRINKING {
        return Err(Error::new(format!("A shrinking pattern has at most {MOST_SHRINKING} squares.")));
    }
    Ok(std::iter::successors(Some(first.clone()), |side| Some(side * &factor)).take(count).collect())
}

impl Problem {
    /// The further moves that send `moves` again and again, until the game ends.
    pub fn repeated(&self, moves: &str) -> Result<Sequence> {
        let moves = sequence(moves)?;
        let round: Vec<&Exact> = moves.iter().collect();
        let (game, _) = self.play(&round.into_iter().cycle().take(self.squares()).cloned().collect())?;
        Ok(game.moves.iter().skip(moves.len()).cloned().collect())
    }
}
