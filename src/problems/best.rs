//! The best play that can be found: by trying every order of a hand, and otherwise by a search.

use super::{Judgement, Problem, Supply, sequence};
use crate::error::Result;
use crate::exact::Exact;
use crate::search::{Constraints, Search};
use crate::sides::Sequence;

/// Every hand of eight squares has at most this many orders. Of a hand with more, this many random ones are tried.
pub const MOST_ORDERS: usize = 40_320;
const TRIES: u32 = 50_000;

pub struct Best {
    /// A hand is listed whole, even if a refusal ends the game sooner.
    pub moves: Sequence,
    pub game: Judgement,
    /// Given if every order of a hand was tried, so that no play is better.
    pub census: Option<Census>,
}

pub struct Census {
    /// Orders that differ only in equal squares count once.
    pub orders: usize,
    /// Those that earn every star.
    pub winning: usize,
    /// An order that is kindest to the packer.
    pub kindest: Sequence,
}

impl Problem {
    pub fn best(&self) -> Result<Best> {
        let (plays, is_complete) = match &self.supply {
            Supply::Hand(hand) => orders(hand),
            Supply::Within(limits) => (self.searched(limits)?, false),
        };
        let given = self.file.solution.iter().chain(self.file.par.iter().map(|par| &par.moves));
        let given = given.filter(|_| !is_complete).map(|moves| sequence(moves));
        let judged = |moves: Result<Sequence>| moves.and_then(|moves| Ok((self.play(&moves)?.0, moves)));
        let games = plays.into_iter().map(Ok).chain(given).map(judged).collect::<Result<Vec<_>>>()?;

        let beats = |one: &Judgement, other: &Judgement| self.file.score.beats(&one.score, &other.score);
        let (mut best, mut kindest) = (&games[0], &games[0]);
        for each in &games {
            best = if beats(&each.0, &best.0) { each } else { best };
            kindest = if beats(&kindest.0, &each.0) { each } else { kindest };
        }
        let census = is_complete.then(|| Census {
            orders: games.len(),
            winning: games.iter().filter(|(game, _)| game.stars == self.stars.len()).count(),
            kindest: kindest.1.clone(),
        });
        Ok(Best { moves: best.1.clone(), game: best.0.clone(), census })
    }

    /// The search knows only the container of side 1, so the sides are scaled to that and back.
    fn searched(&self, limits: &Constraints) -> Result<Vec<Sequence>> {
        let down = |side: &Exact| side.over(&self.container).expect("a container is not empty");
        let (smallest, largest) = (down(&limits.smallest), down(&limits.largest));
        let scaled =
            Constraints { opening: limits.opening.iter().map(down).collect(), smallest, largest, ..*limits };
        let (seed, tries) = self.file.par.as_ref().map_or((1, TRIES), |par| (par.seed, par.tries));
        let goal = self.file.score.goal().expect("only a hand is scored by its side");
        let mut search = Search::new(self.spec, goal, scaled, seed.into())?;
        search.advance(tries.into());
        let sides = search.finding()?.map(|finding| finding.sides).unwrap_or_default();
        Ok(vec![sides.iter().map(|side| side * &self.container).collect()])
    }
}

/// The orders of a sorted hand to try, and whether those are all that it has.
fn orders(hand: &[Exact]) -> (Vec<Sequence>, bool) {
    let (mut order, mut all) = (hand.to_vec(), Vec::new());
    while all.len() < MOST_ORDERS {
        all.push(order.iter().cloned().collect());
        if !next_order(&mut order) {
            return (all, true);
        }
    }
    let mut random = fastrand::Rng::with_seed(1);
    all.fill_with(|| {
        random.shuffle(&mut order);
        order.iter().cloned().collect()
    });
    (all, false)
}

/// Steps to the next order in dictionary order, unless this is the last.
fn next_order(order: &mut [Exact]) -> bool {
    let Some(pivot) = order.windows(2).rposition(|pair| pair[0] < pair[1]) else { return false };
    let larger = order.iter().rposition(|side| *side > order[pivot]).expect("its neighbour is larger");
    order.swap(pivot, larger);
    order[pivot + 1..].reverse();
    true
}
