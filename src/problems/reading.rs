//! Reads a problem file, and checks it. Every error names its field.

use super::{Limits, Order, Problem, ProblemFile, Score, Supply, sequence};
use crate::error::{Error, Result, quoted};
use crate::exact::Exact;
use crate::packers::{self, Container};
use crate::runs::Timeline;
use crate::search::Constraints;
use crate::sides::read_side;
use serde_json::Value;
use std::fmt::Display;

pub(super) const FORMAT: &str = "squarely-problem";
const VERSION: u64 = 1;
const LARGEST_HAND: usize = 30;
/// In an opening, and in a game. Every move of a game packs them all again.
const MOST_SQUARES: usize = 1000;

fn wrong(field: &str, why: impl Display) -> Error {
    Error::new(format!("The problem's field \"{field}\" is wrong. {why}"))
}

fn demand(holds: bool, field: &str, why: impl Display) -> Result<()> {
    if holds { Ok(()) } else { Err(wrong(field, why)) }
}

fn side(field: &str, text: &str) -> Result<Exact> {
    read_side(text).map_err(|why| wrong(field, format!("{} {why}.", quoted(text))))
}

impl std::str::FromStr for Problem {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let json: Value = serde_json::from_str(text.trim_start_matches('\u{feff}'))
            .map_err(|error| Error::new(format!("A problem must be JSON, and this is not: {error}.")))?;
        demand(json["format"] == FORMAT, "format", format!("It must be \"{FORMAT}\"."))?;
        if let Some(version) = json["version"].as_u64().filter(|version| *version > VERSION) {
            return Err(Error::new(format!(
                "This problem was made by a newer Squarely (version {version})."
            )));
        }
        demand(json["version"] == VERSION, "version", "It must be 1.")?;
        Self::check(serde_path_to_error::deserialize(json).map_err(|error| {
            let cause = error.inner().to_string().replace('`', "\"");
            match error.path().to_string().as_str() {
                "." => Error::new(format!("The problem cannot be read: {cause}.")),
                field => wrong(field, format!("It cannot be read: {cause}.")),
            }
        })?)
    }
}

impl Problem {
    pub(super) fn check(file: ProblemFile) -> Result<Self> {
        demand(!file.title.trim().is_empty(), "title", "It must not be empty.")?;
        let spec = packers::find(&file.algorithm).map_err(|error| wrong("algorithm", error))?;
        demand(
            spec.online,
            "algorithm",
            format!("{} is not online, so the order would not matter.", spec.name),
        )?;
        let (name, is_fixed) = (spec.name, spec.container == Container::Fixed);
        demand(is_fixed || file.container.is_none(), "container", format!("{name} grows its container."))?;
        let container = side("container", file.container.as_deref().unwrap_or("1"))?;
        let suited = if is_fixed {
            "a fixed container, so it must be refusal"
        } else {
            "no refusals, so it must be side, density or ratio"
        };
        demand(is_fixed == (file.score == Score::Refusal), "score", format!("{name} has {suited}."))?;

        let opening = sequence(&file.opening).map_err(|error| wrong("opening", error))?;
        demand(opening.len() <= MOST_SQUARES, "opening", format!("It may have {MOST_SQUARES} squares."))?;
        let mut timeline = Timeline::new(spec, &container);
        timeline.extend(opening.clone()).map_err(|error| wrong("opening", error))?;
        demand(timeline.first_refusal().is_none(), "opening", format!("{name} refuses one of its squares."))?;

        let supply = match (&file.hand, &file.limits) {
            (Some(hand), None) => Supply::Hand(read_hand(hand)?),
            (None, Some(limits)) => {
                demand(file.score != Score::Side, "score", "The side is a score only for a hand.")?;
                Supply::Within(Constraints { opening: opening.clone(), ..read_limits(limits)? })
            }
            _ => return Err(wrong("hand", "A problem has either a hand or the field \"limits\".")),
        };
        let stars = file.stars.iter().map(|text| side("stars", text)).collect::<Result<Vec<_>>>()?;
        demand((1..=3).contains(&stars.len()), "stars", "It must have one to three scores.")?;
        let rises = stars.windows(2).all(|pair| !file.score.meets(&pair[0], &pair[1]));
        demand(rises, "stars", "Each score must be harder to reach than the one before.")?;
        if let Some(id) = file.shows.beside.as_deref().filter(|id| *id != "hindsight") {
            packers::find(id).map_err(|error| wrong("shows.beside", error))?;
        }

        let problem = Self { file, spec, container, opening, supply, stars };
        let par = problem.file.par.as_ref().map(|par| &par.moves);
        for (field, moves) in [("solution", problem.file.solution.as_ref()), ("par.moves", par)] {
            let Some(moves) = moves else { continue };
            let game = problem.judge(moves).map_err(|error| wrong(field, error))?;
            demand(game.stars == problem.stars.len(), field, "That game does not earn every star.")?;
        }
        Ok(problem)
    }
}

fn read_hand(text: &str) -> Result<Vec<Exact>> {
    let hand = sequence(text).map_err(|error| wrong("hand", error))?;
    demand(
        (1..=LARGEST_HAND).contains(&hand.len()),
        "hand",
        format!("It must have 1 to {LARGEST_HAND} squares."),
    )?;
    let mut hand: Vec<Exact> = hand.iter().cloned().collect();
    hand.sort();
    Ok(hand)
}

fn read_limits(limits: &Limits) -> Result<Constraints> {
    let (smallest, largest) =
        (side("limits.smallest", &limits.smallest)?, side("limits.largest", &limits.largest)?);
    demand(
        (1..=MOST_SQUARES).contains(&limits.squares),
        "limits.squares",
        format!("It must be from 1 to {MOST_SQUARES}."),
    )?;
    demand(smallest <= largest, "limits.largest", "It must not be below the smallest side.")?;
    Ok(Constraints {
        opening: Default::default(),
        max_squares: limits.squares,
        smallest,
        largest,
        equal: limits.order == Order::Equal,
        non_increasing: limits.order == Order::NonIncreasing,
    })
}
