//! The gauntlet: trials that look for a packer's faults and for its worst sequence.
//!
//! The packer is a black box that is offered whole-number sides. Every budget counts squares or the packer's own
//! work, and none counts time, so a seed gives one verdict on every machine. `docs/gauntlet.md` has the method.
//!
//! The trials are `async` only so that they can pause: [`Gauntlet::advance`] runs them for one square.

mod arena;
mod edges;
mod fault;
mod judge;
mod known_games;
mod moves;
mod patterns;
mod player;
mod progress;
mod round;
mod score;
mod search;
mod shorten;
mod sizes;
mod trials;
mod verdict;

pub use fault::{Failure, FaultKind};
pub use judge::Judge;
pub use player::{BuiltIn, Player};
pub use progress::{Stage, Status, Trial};
pub use round::{Replay, Step};
pub use score::binary_value;
pub use sizes::CONTAINER;
pub use verdict::{TrialScore, Verdict};

use crate::packers::Container;
use arena::Arena;
use std::cell::RefCell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

pub struct Gauntlet {
    trials: Pin<Box<dyn Future<Output = Verdict>>>,
    status: Rc<RefCell<Status>>,
    verdict: Option<Verdict>,
}

impl Gauntlet {
    pub fn new(player: Box<dyn Player>, container: Container, seed: u32) -> Self {
        let status = Rc::<RefCell<Status>>::default();
        let arena = Arena::new(player, container, status.clone());
        Self { trials: Box::pin(trials::run(arena, seed)), status, verdict: None }
    }

    /// Offers one more square. Gives the verdict once there is one.
    pub fn advance(&mut self) -> Option<&Verdict> {
        if self.verdict.is_none()
            && let Poll::Ready(verdict) = self.trials.as_mut().poll(&mut Context::from_waker(Waker::noop()))
        {
            self.verdict = Some(verdict);
        }
        self.verdict.as_ref()
    }

    /// How far the trials have come. Each picture is given once.
    pub fn status(&mut self) -> Status {
        let mut status = self.status.borrow_mut();
        Status { picture: status.picture.take(), ..*status }
    }
}
