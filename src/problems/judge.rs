//! Judges a game of a problem: checks that its moves are allowed, plays them, and gives the score and the stars.

use super::{Limits, Problem, Score, Supply, sequence};
use crate::error::{Error, Result, grouped};
use crate::exact::Exact;
use crate::runs::Timeline;
use crate::search::{Constraints, Goal};
use crate::sides::Sequence;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Judgement {
    /// The moves that count: a refusal ends the game, and any after it are dropped.
    pub moves: Sequence,
    /// `None` before the first move, until a hand has been sent whole, and in a fixed container until a square is refused.
    pub score: Option<Exact>,
    pub stars: usize,
    /// How many more squares may be sent. The game is over at 0.
    pub left: usize,
}

impl Score {
    /// The search's name for it. The side is only for hands, which need no search.
    pub fn goal(self) -> Option<Goal> {
        match self {
            Self::Side => None,
            Self::Ratio => Some(Goal::Ratio),
            Self::Density => Some(Goal::Density),
            Self::Refusal => Some(Goal::Refusal),
        }
    }

    pub fn measure(self, timeline: &Timeline) -> Option<Exact> {
        self.goal().map_or_else(|| Some(timeline.container(timeline.len())), |goal| goal.measure(timeline))
    }

    /// Whether `score` is at least as good for the player as `target`.
    pub fn meets(self, score: &Exact, target: &Exact) -> bool {
        self.goal().map_or_else(|| score >= target, |goal| goal.meets(score, target))
    }

    /// Any score beats none.
    pub(super) fn beats(self, score: &Option<Exact>, other: &Option<Exact>) -> bool {
        score.as_ref().is_some_and(|score| other.as_ref().is_none_or(|other| !self.meets(other, score)))
    }
}

impl Problem {
    /// Fails, naming the limit, if the moves break one.
    pub fn judge(&self, moves: &str) -> Result<Judgement> {
        Ok(self.play(&sequence(moves)?)?.0)
    }

    /// The judgement, and the whole run from the opening on.
    pub fn play(&self, offered: &Sequence) -> Result<(Judgement, Timeline)> {
        if offered.len() > self.squares() {
            let (sent, most) = (grouped(offered.len()), grouped(self.squares()));
            return Err(Error::new(format!("That makes {sent} squares, and this level allows {most}.")));
        }
        match &self.supply {
            Supply::Hand(hand) => check_hand(hand, offered)?,
            Supply::Within(limits) => {
                check_limits(limits, self.file.limits.as_ref().expect("it has limits"), offered)?
            }
        }

        let mut timeline = Timeline::new(self.spec, &self.container);
        timeline.extend(self.opening.clone())?;
        let (mut moves, mut left) = (Sequence::default(), self.squares());
        for side in offered.iter() {
            moves.push(side.clone(), 1);
            left = if timeline.push(side)? { left - 1 } else { 0 };
            if left == 0 {
                break;
            }
        }

        let counts = if matches!(self.supply, Supply::Hand(_)) { left == 0 } else { !moves.is_empty() };
        let score = counts.then(|| self.file.score.measure(&timeline)).flatten();
        let earns =
            |target: &&Exact| score.as_ref().is_some_and(|score| self.file.score.meets(score, target));
        let stars = self.stars.iter().filter(earns).count();
        Ok((Judgement { moves, score, stars, left }, timeline))
    }

    /// Whether `moves` score strictly better than `others`. Any score beats none.
    pub fn beats(&self, moves: &str, others: &str) -> Result<bool> {
        Ok(self.file.score.beats(&self.judge(moves)?.score, &self.judge(others)?.score))
    }
}

fn check_hand(hand: &[Exact], moves: &Sequence) -> Result<()> {
    let mut held = hand.to_vec();
    for side in moves.iter() {
        let Some(index) = held.iter().position(|other| other == side) else {
            let further = if hand.contains(side) { " further" } else { "" };
            return Err(Error::new(format!("The hand has no{further} square of side {}.", side.readable())));
        };
        held.swap_remove(index);
    }
    Ok(())
}

/// A message gives the range as the file has `written` it.
fn check_limits(limits: &Constraints, written: &Limits, moves: &Sequence) -> Result<()> {
    let mut before: Option<&Exact> = None;
    for (index, side) in moves.iter().enumerate() {
        let broken = match before {
            _ if *side < limits.smallest || *side > limits.largest => {
                let (Limits { smallest, largest, .. }, side) = (written, side.readable());
                format!(
                    "be from {smallest} to {largest}, and your square {} would have side {side}",
                    index + 1
                )
            }
            Some(first) if limits.equal && side != first => {
                format!("all equal the first, {}", first.readable())
            }
            Some(last) if limits.non_increasing && side > last => {
                format!("never grow, and the last was {}", last.readable())
            }
            _ => {
                before = Some(side);
                continue;
            }
        };
        return Err(Error::new(format!("In this level the sides must {broken}.")));
    }
    Ok(())
}
