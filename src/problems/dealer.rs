//! Makes puzzles without end, one for each seed.

use super::reading::FORMAT;
use super::{Problem, ProblemFile, Supply};
use crate::duel::SplitMix;
use crate::error::Result;
use serde_json::json;

/// Each packer with the side of its container, if that is fixed. Greedy comes most often.
const PACKERS: [(&str, Option<u64>); 4] = [
    ("dynamic-greedy", None),
    ("bottom-left", Some(10)),
    ("dynamic-greedy", None),
    ("next-fit-shelf", Some(10)),
];

/// The first hand from this seed that makes a good puzzle: neither sorting wins, and at most one order in five does.
///
/// Links hold only the seed, so this must never change.
pub fn deal(seed: u32) -> Result<ProblemFile> {
    let mut random = SplitMix::new(seed);
    let (algorithm, container) = PACKERS[(random.draw() % 4) as usize];
    let count = 5 + random.draw() % 2;
    loop {
        let mut sides: Vec<u64> = (0..count).map(|_| 1 + random.draw() % 6).collect();
        sides.sort_unstable();
        let area: u64 = sides.iter().map(|side| side * side).sum();
        // Any refusal wins, so the star is for the share of the container that the whole hand would cover.
        let star = container.map_or("1".into(), |side| format!("{area}/{}", side * side));
        let hand = sides.iter().map(u64::to_string).collect::<Vec<_>>().join(", ");
        let file = json!({
            "format": FORMAT, "version": 1, "title": format!("Puzzle {seed}"), "algorithm": algorithm, "hand": hand,
            "container": container.map(|side| side.to_string()), "stars": [star],
            "score": if container.is_some() { "refusal" } else { "side" },
        });
        let mut problem: Problem = file.to_string().parse()?;
        let best = problem.best()?;
        let Some(score) = best.game.score else { continue };
        if container.is_none() {
            problem.file.stars = vec![score.to_string()];
            problem.stars = vec![score];
        }
        if is_good(&problem)? {
            return Ok(ProblemFile { solution: Some(best.moves.to_string()), ..problem.file });
        }
    }
}

fn is_good(problem: &Problem) -> Result<bool> {
    let (Supply::Hand(hand), Some(census)) = (&problem.supply, problem.best()?.census) else {
        return Ok(false);
    };
    let [rising, falling] = [hand.iter().cloned().collect(), hand.iter().rev().cloned().collect()];
    let sorting_wins = problem.play(&rising)?.0.stars + problem.play(&falling)?.0.stars > 0;
    Ok(!sorting_wins && 5 * census.winning <= census.orders)
}
