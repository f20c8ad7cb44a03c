//! Offers squares to the player, judges its answers, and remembers the worst that any trial has found.

use super::fault::{Failure, Fair, Fault, FaultKind, written};
use super::judge::Judge;
use super::player::Player;
use super::progress::{Stage, Status, Trial};
use super::round::{Round, complexity};
use super::score::{Score, binary_value};
use super::sizes::{CONTAINER, LARGEST};
use crate::exact::{Exact, clear_order};
use crate::packers::Container;
use std::cell::RefCell;
use std::cmp::Ordering;
use std::rc::Rc;
use std::task::Poll;

/// After this much of the player's work, a sequence is broken off.
const SEQUENCE_WORK: f64 = 1e8;
/// A player must get through this many squares on that work, so that it cannot dodge the adversaries.
pub(super) const FEWEST_SQUARES: usize = 16;
/// Starting a sequence costs about as much time as offering this many squares.
const START: f64 = 10.0;

/// What a part of the gauntlet may spend, or what has been spent. It ends when either runs out.
#[derive(Clone, Copy, Default)]
pub(super) struct Budget {
    pub squares: f64,
    pub work: f64,
}

pub(super) struct Arena {
    player: Box<dyn Player>,
    /// The container's side, unless it grows.
    pub fixed: Option<u32>,
    status: Rc<RefCell<Status>>,

    /// The sequence under way, or the last one.
    pub round: Round,
    judge: Judge,
    area: u64,
    work_at_start: f64,

    squares: f64,
    pub sequences: u32,
    /// The lowest score of each trial so far. The last is the trial under way.
    pub trials: Vec<(Trial, Option<Score>)>,
    /// Cut off after the square that set its score.
    pub worst: Round,
}

impl Arena {
    pub fn new(player: Box<dyn Player>, container: Container, status: Rc<RefCell<Status>>) -> Self {
        Self {
            player,
            fixed: (container == Container::Fixed).then_some(CONTAINER),
            status,
            round: Round::default(),
            judge: Judge::new(None),
            area: 0,
            work_at_start: 0.0,
            squares: 0.0,
            sequences: 0,
            trials: Vec::new(),
            worst: Round::default(),
        }
    }

    pub fn largest_side(&self) -> u32 {
        self.fixed.unwrap_or(LARGEST)
    }

    pub fn spent(&self) -> Budget {
        Budget { squares: self.squares, work: self.player.work() }
    }

    /// How much of `budget` has gone since `start`, as a share.
    pub fn share(&self, start: Budget, budget: Budget) -> f64 {
        let now = self.spent();
        ((now.squares - start.squares) / budget.squares).max((now.work - start.work) / budget.work)
    }

    pub fn announce(&self, stage: Stage, done: f64) {
        let mut status = self.status.borrow_mut();
        (status.stage, status.done) = (stage, done);
        status.score = self.worst.score.as_ref().map(|score| score.approx);
    }

    /// An earlier picture that nobody has taken yet stays.
    pub fn show(&self, round: &Round) {
        self.status.borrow_mut().picture.get_or_insert_with(|| round.replay(self.fixed, false));
    }

    /// Offers `sides` until one is refused. The outcome is in `self.round`.
    pub async fn play(&mut self, sides: &[u32]) -> Fair<()> {
        self.begin()?;
        for &side in sides {
            if !self.offer(side).await? {
                break;
            }
        }
        self.finish();
        Ok(())
    }

    pub fn begin(&mut self) -> Fair<()> {
        self.round = Round::default();
        self.judge = Judge::new(self.fixed);
        self.area = 0;
        self.work_at_start = self.player.work();
        self.squares += START;
        self.sequences += 1;
        self.player.begin(true).map_err(|failure| self.fault(failure))
    }

    /// Says whether the sequence can go on.
    pub async fn offer(&mut self, side: u32) -> Fair<bool> {
        pause().await;
        self.take_turn(side).map_err(|failure| self.fault(failure))
    }

    fn take_turn(&mut self, side: u32) -> Result<bool, Failure> {
        let answer = self.player.offer(side);
        self.round.sides.push(side);
        self.round.corners.push(*answer.as_ref().unwrap_or(&None));
        self.area += u64::from(side).pow(2);
        self.squares += 1.0;
        let number = self.round.sides.len();
        let Some(corner) = answer? else {
            let Some(container) = self.fixed else {
                let message = format!(
                    "Square {number}, of side {side}, was refused. \
                     A growing container has room for every square, so return [x, y] each time."
                );
                return Err(Failure::new(FaultKind::Refusal, message));
            };
            self.score_within(&Exact::decimal(container.into(), 0));
            return Ok(false);
        };
        if self.player.timeline().is_none() {
            self.judge.place(side, corner)?;
        }
        if self.fixed.is_none() {
            self.score_density(side, corner);
        }
        let has_time = self.player.work() - self.work_at_start < SEQUENCE_WORK;
        if !has_time && number < FEWEST_SQUARES {
            let message =
                format!("The packer is too slow: by square {number} it had used up a whole sequence's work.");
            return Err(Failure::new(FaultKind::Time, message));
        }
        Ok(has_time)
    }

    /// The density only falls when the newest square makes the container grow. So it is enough to measure it within
    /// that square's reach: at any other step, this gives too high a value to matter.
    fn score_density(&mut self, side: u32, [x, y]: [f64; 2]) {
        let reach = x.max(y) + f64::from(side);
        let lowest = self.round.score.as_ref().map_or(1.0, |score| score.approx);
        if clear_order(self.area as f64 / reach / reach, lowest) != Some(Ordering::Greater) {
            let [x, y] = self.exact_corner([x, y]);
            self.score_within(&(x.max(y) + Exact::decimal(side.into(), 0)));
        }
    }

    /// The exact value of the last answer.
    pub fn exact_corner(&self, corner: [f64; 2]) -> [Exact; 2] {
        let tile = self.player.timeline().and_then(|timeline| timeline.tile(timeline.len() - 1));
        tile.map_or_else(|| corner.map(binary_value), |tile| [tile.x, tile.y])
    }

    fn score_within(&mut self, container: &Exact) {
        let score = Score::new(self.area, container);
        if against(&score, &self.round.score).is_lt() {
            (self.round.score, self.round.scored_at) = (Some(score), self.round.sides.len());
        }
    }

    /// Counts the round's score for the trial under way.
    pub fn finish(&mut self) {
        let Round { score: Some(score), scored_at, sides, .. } = &self.round else { return };
        if let Some((_, lowest)) = self.trials.last_mut()
            && against(score, lowest).is_lt()
        {
            *lowest = Some(score.clone());
        }
        let simpler = || complexity(&sides[..*scored_at]).cmp(&complexity(&self.worst.sides));
        if against(score, &self.worst.score).then_with(simpler).is_lt() {
            self.worst = self.round.clone();
            self.worst.truncate(*scored_at);
        }
    }

    /// Offers the last round's sides again, without wiping the player's memory, and expects the same answers.
    pub async fn second_run(&mut self) -> Fair<()> {
        let (started, work_at_start) = (self.player.begin(false), self.player.work());
        for index in 0..self.round.sides.len() {
            pause().await;
            self.squares += 1.0;
            let (side, first) = (self.round.sides[index], self.round.corners[index]);
            let second = match started.clone().and_then(|()| self.player.offer(side)) {
                Ok(second) if second != first => format!("the answer was {}.", written(second)),
                Err(failure) => format!("it failed. {}", failure.message),
                Ok(_) if self.player.work() - work_at_start < SEQUENCE_WORK => continue,
                Ok(_) => break,
            };
            let message = format!(
                "The packer answers differently on a second run of the same sequence. \
                 For square {}, of side {side}, it first answered {}, and the second time {second} \
                 Keep every variable inside the function packer, and use neither Math.random nor the clock.",
                index + 1,
                written(first),
            );
            self.round.truncate(index + 1);
            return Err(self.fault(Failure::new(FaultKind::Unsteady, message)));
        }
        Ok(())
    }

    fn fault(&self, failure: Failure) -> Box<Fault> {
        Box::new(Fault { failure, round: self.round.clone() })
    }
}

/// Any score is lower than none.
fn against(score: &Score, other: &Option<Score>) -> Ordering {
    other.as_ref().map_or(Ordering::Less, |other| score.compare(other))
}

/// Hands control back to [`super::Gauntlet::advance`], once.
fn pause() -> impl Future<Output = ()> {
    let mut paused = false;
    std::future::poll_fn(
        move |_| if std::mem::replace(&mut paused, true) { Poll::Ready(()) } else { Poll::Pending },
    )
}
