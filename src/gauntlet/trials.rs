//! The trials, in the order in which they are played.

use super::arena::{Arena, FEWEST_SQUARES};
use super::fault::Fair;
use super::known_games::{IN_A_FIXED_CONTAINER, IN_A_GROWING_CONTAINER};
use super::moves::between;
use super::progress::{Stage, Trial};
use super::sizes::LONGEST;
use super::verdict::Verdict;
use super::{search, shorten};
use crate::duel::WholeAdversary;
use crate::sides::Sequence;
use fastrand::Rng;

const RANDOM_SEQUENCES: usize = 12;
/// Squares in a random sequence for a growing container. One for a fixed container goes on to a refusal.
const RANDOM_LENGTH: usize = 40;
/// What a side of 1 in the campaign becomes in a growing container.
const CAMPAIGN_UNIT: u32 = 10_000;

pub(super) async fn run(mut arena: Arena, seed: u32) -> Verdict {
    match all_trials(&mut arena, &mut Rng::with_seed(seed.into())).await {
        Ok(tested) => Verdict::of_score(&arena, tested),
        Err(fault) => {
            arena.announce(Stage::Shortening, search::END);
            let shortest = shorten::fault(&mut arena, *fault).await;
            Verdict::of_fault(&arena, shortest)
        }
    }
}

/// Gives the share of the search that was done.
async fn all_trials(arena: &mut Arena, random: &mut Rng) -> Fair<f64> {
    arena.trials.push((Trial::Random, None));
    for index in 0..RANDOM_SEQUENCES {
        play_twice(arena, &random_sides(arena.fixed, index, random)).await?;
        if index == 0 {
            arena.show(&arena.round);
        }
    }

    if let Some(container) = arena.fixed {
        arena.trials.push((Trial::AdversaryHalf, None));
        play_twice(arena, &[container / 2 + 1; 2]).await?;
    } else {
        face(arena, Trial::AdversaryDensity, WholeAdversary::density()).await?;
        face(arena, Trial::AdversarySide, WholeAdversary::side()).await?;
    }

    arena.trials.push((Trial::Campaign, None));
    for sides in campaign(arena.fixed) {
        play_twice(arena, &sides).await?;
    }

    arena.trials.push((Trial::Search, None));
    let tested = search::run(arena, random).await?;

    arena.announce(Stage::Shortening, search::END);
    shorten::worst(arena).await?;
    play_twice(arena, &arena.worst.sides.clone()).await?;
    Ok(tested)
}

async fn play_twice(arena: &mut Arena, sides: &[u32]) -> Fair<()> {
    arena.play(sides).await?;
    arena.second_run().await
}

/// Each sequence has a range of sides of its own. The first makes a good picture.
fn random_sides(fixed: Option<u32>, index: usize, random: &mut Rng) -> Vec<u32> {
    let (unit, length) = fixed.map_or((240, RANDOM_LENGTH), |container| (container, LONGEST));
    let largest = unit / [6, 4, 2][index % 3];
    let smallest = largest / [3, 2, 6, 10][index % 4];
    (0..length).map(|_| between(smallest, largest, random)).collect()
}

async fn face(arena: &mut Arena, trial: Trial, mut adversary: WholeAdversary) -> Fair<()> {
    arena.trials.push((trial, None));
    arena.begin()?;
    while let Some(side) = adversary.next()
        && arena.round.sides.len() < FEWEST_SQUARES
    {
        arena.offer(side).await?;
        let Some(&Some(corner)) = arena.round.corners.last() else { break };
        if adversary.place(arena.exact_corner(corner)).is_err() {
            break;
        }
    }
    arena.finish();
    arena.second_run().await
}

/// The best known game of each level that has this kind of container, with its sides rounded up.
fn campaign(fixed: Option<u32>) -> Vec<Vec<u32>> {
    let mut games = Vec::new();
    for game in if fixed.is_some() { IN_A_FIXED_CONTAINER } else { IN_A_GROWING_CONTAINER } {
        let game: Sequence = game.parse().expect("the known games are well written");
        let unit = fixed.unwrap_or(CAMPAIGN_UNIT).into();
        let mut sides: Vec<u32> = game.iter().filter_map(|side| side.times(unit, 1).ceiling()).collect();
        // Another packer may take the whole game, so its last side goes on until one is refused.
        if fixed.is_some()
            && let Some(&last) = sides.last()
        {
            sides.resize(LONGEST, last);
        }
        games.push(sides);
    }
    games
}
