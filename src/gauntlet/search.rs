//! The search for a packer's worst sequence. It sees only the packer's answers.
//!
//! It scans for class edges, tries some well-known patterns, anneals many short plans from nothing, anneals the best
//! few further, and at last slides each of their sides as far as that lowers the score.

use super::arena::{Arena, Budget};
use super::edges::Scan;
use super::fault::Fair;
use super::moves::{Moves, Plan, below, between};
use super::patterns::{combs, openers, ramps};
use super::progress::Stage;
use super::round::Round;
use super::sizes::LONGEST;
use fastrand::Rng;

const BUDGET: Budget = Budget { squares: 400_000.0, work: 2.5e9 };
/// How much of the whole gauntlet is done when the search ends.
pub(super) const END: f64 = 0.95;

// The shares of the budget at which each part ends.
const SCAN_END: f64 = 0.1;
const RESTARTS_END: f64 = 0.45;
const RESUMING_END: f64 = 0.95;
const SLIDING_END: f64 = 0.99;

/// The share of the budget for each restart, and for each time that a good plan is taken up again.
const RESTART: f64 = 0.005;
const RESUME: f64 = 0.015;
/// The most squares in a new plan for a growing container, where no refusal cuts a useless sequence short.
const GROWING_LENGTH: u32 = 60;
const ELITES: usize = 8;
/// At the start of a restart, a plan may be taken although it scores up to this share more.
const HOT: f64 = 0.1;
/// Above any score: a full container, and one more square as large.
const UNSCORED: f64 = 3.0;

#[derive(Clone)]
struct Candidate {
    plan: Plan,
    cost: f64,
    /// The range of sides that its restart drew from.
    range: (u32, u32),
}

struct Search<'a> {
    arena: &'a mut Arena,
    random: &'a mut Rng,
    start: Budget,
    edges: Vec<u32>,
}

/// Gives the share of its squares that the search could offer before the player's work ran out.
pub(super) async fn run(arena: &mut Arena, random: &mut Rng) -> Fair<f64> {
    let mut search = Search { start: arena.spent(), arena, random, edges: Vec::new() };
    // The best first. The earlier trials' worst is the one to beat.
    let mut elites: Vec<Candidate> = search.worst_so_far().into_iter().collect();
    let mut scan = Scan::new();
    while search.progress() < SCAN_END && scan.advance(search.arena).await? {}
    search.edges = scan.edges;
    let whole = search.arena.largest_side();
    let length = if search.arena.fixed.is_some() { LONGEST } else { GROWING_LENGTH as usize };
    for plans in [ramps(whole, length), combs(whole, length), openers(&search.edges, length)] {
        if let Some(found) = search.best_of(plans).await? {
            admit(&mut elites, found);
        }
    }

    while search.progress() < RESUMING_END {
        let (from, share, heat) = if search.progress() < RESTARTS_END || elites.is_empty() {
            (search.fresh_candidate(), RESTART, HOT)
        } else {
            let mut elite =
                elites.remove(below(elites.len(), search.random).min(below(ELITES, search.random)));
            // A good plan may want more squares, or smaller ones, than its restart allowed.
            elite.plan.length = (elite.plan.length * 5 / 4 + 1).min(LONGEST);
            elite.range.0 = elite.range.0.div_ceil(2);
            (elite, RESUME, HOT / 4.0)
        };
        admit(&mut elites, search.anneal(from, share, heat).await?);
        search.arena.show(&search.arena.worst);
    }
    for elite in elites {
        search.slide(elite).await?;
    }
    search.snap_to_edges().await?;
    // Tiny squares are the ones that a lowest class, or a loop that halves, treats worst.
    for side in [1, search.arena.largest_side() / LONGEST as u32 + 1] {
        search.arena.play(&[side; LONGEST]).await?;
    }

    let spent = search.arena.spent();
    let [squares, work] = [
        (spent.squares - search.start.squares) / BUDGET.squares,
        (spent.work - search.start.work) / BUDGET.work,
    ];
    Ok(if work < RESUMING_END { 1.0 } else { squares.min(1.0) })
}

/// Keeps the best few, the best first.
fn admit(elites: &mut Vec<Candidate>, found: Candidate) {
    elites.insert(elites.partition_point(|elite| elite.cost <= found.cost), found);
    elites.truncate(ELITES);
}

impl Search<'_> {
    fn progress(&self) -> f64 {
        let share = self.arena.share(self.start, BUDGET);
        self.arena.announce(Stage::Search, END * share.min(1.0));
        share
    }

    fn moves(&mut self, (smallest, largest): (u32, u32)) -> Moves<'_> {
        Moves { edges: &self.edges, fixed: self.arena.fixed, smallest, largest, random: self.random }
    }

    fn worst_so_far(&self) -> Option<Candidate> {
        let Round { sides, score, .. } = &self.arena.worst;
        let repeats = sides.chunk_by(u32::eq).map(|run| (run[0], run.len())).collect();
        let range = (sides.iter().min()?.div_ceil(8), self.arena.largest_side());
        let plan = Plan { repeats, cycles: false, length: (2 * sides.len() + 10).min(LONGEST), drift: 0 };
        Some(Candidate { plan, cost: score.as_ref()?.approx, range })
    }

    async fn best_of(&mut self, plans: Vec<Plan>) -> Fair<Option<Candidate>> {
        let mut best: Option<Candidate> = None;
        for mut plan in plans {
            if self.progress() >= RESTARTS_END {
                break;
            }
            let cost = self.cost(&mut plan).await?;
            if best.as_ref().is_none_or(|best| cost < best.cost) {
                let range = (plan.repeats[0].0.div_ceil(8), self.arena.largest_side());
                best = Some(Candidate { plan, cost, range });
            }
        }
        Ok(best)
    }

    /// Large squares give fair answers at once, and would crowd out the better ones that take longer to build.
    /// So each restart has its own range of sides, and its own length.
    fn fresh_candidate(&mut self) -> Candidate {
        let most = self.arena.largest_side();
        let largest = if self.random.u8(..3) == 0 { most } else { between(most / 10, most, self.random) };
        let smallest = largest / between(4, 200, self.random);
        let length = match self.arena.fixed {
            Some(_) => between(20, LONGEST as u32, self.random),
            None => between(3, GROWING_LENGTH, self.random),
        };
        let plan = self.moves((smallest, largest)).first_plan(length as usize);
        Candidate { plan, cost: f64::INFINITY, range: (smallest, largest) }
    }

    /// Plays a plan, and drops the part of it that came after its score was set.
    async fn cost(&mut self, plan: &mut Plan) -> Fair<f64> {
        self.arena.play(&plan.sides(self.arena.largest_side())).await?;
        let round = &self.arena.round;
        let Some(score) = &round.score else {
            // Nothing was refused, so larger squares are a step in the right direction.
            let last = round.sides.last().copied().unwrap_or(0);
            return Ok(UNSCORED - f64::from(last) / f64::from(self.arena.largest_side()));
        };
        plan.cut(round.scored_at);
        Ok(score.approx)
    }

    /// Gives the best candidate that it met.
    async fn anneal(&mut self, mut best: Candidate, share: f64, heat: f64) -> Fair<Candidate> {
        let end = self.progress() + share;
        let (mut plan, mut cost) = (best.plan.clone(), best.cost);
        while self.progress() < end {
            let mut next = self.moves(best.range).neighbour(&plan);
            let next_cost = self.cost(&mut next).await?;
            let temperature = heat * (end - self.progress()).max(0.0) / share;
            if next_cost < best.cost {
                (best.plan, best.cost) = (next.clone(), next_cost);
            }
            if next_cost <= cost * (1.0 + temperature * self.random.f64() * self.random.f64()) {
                (plan, cost) = (next, next_cost);
            }
        }
        Ok(best)
    }

    /// Tries the worst sequence with each of its sides that lies just above a class edge moved onto that edge.
    async fn snap_to_edges(&mut self) -> Fair<()> {
        for &edge in &self.edges {
            let snap = |&side: &u32| if (edge..edge + edge / 50).contains(&side) { edge } else { side };
            let snapped: Vec<u32> = self.arena.worst.sides.iter().map(snap).collect();
            if snapped != self.arena.worst.sides && self.arena.share(self.start, BUDGET) < 1.0 {
                self.arena.play(&snapped).await?;
            }
        }
        Ok(())
    }

    /// Moves each side by ever smaller steps while the score falls. It comes to rest just past whatever edge
    /// makes the sequence bad, also one that depends on the squares before it.
    async fn slide(&mut self, Candidate { mut plan, mut cost, .. }: Candidate) -> Fair<()> {
        let mut at = 0;
        while let Some(&(side, _)) = plan.repeats.get(at) {
            let mut step = side / 16;
            while step > 0 && at < plan.repeats.len() && self.progress() < SLIDING_END {
                let (side, before) = (plan.repeats[at].0, cost);
                for moved in [side.saturating_sub(step).max(1), (side + step).min(self.arena.largest_side())]
                {
                    let mut next = plan.clone();
                    next.repeats[at].0 = moved;
                    let next_cost = self.cost(&mut next).await?;
                    if next_cost < cost {
                        (plan, cost) = (next, next_cost);
                        break;
                    }
                }
                if cost == before {
                    step /= 2;
                }
            }
            at += 1;
        }
        Ok(())
    }
}
