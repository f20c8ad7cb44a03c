//! Hunts for an algorithm's worst case: `cargo run --release --example search -- brick`.

use squarely::search::{Constraints, Goal, Search};
use squarely::sides::read_side;
use squarely::{Exact, packers};
use std::error::Error;
use std::process::ExitCode;
use std::time::Instant;

const USAGE: &str = "\
Usage: cargo run --release --example search -- [ALGORITHM] [OPTIONS]

With no ALGORITHM, every algorithm is searched in turn.

  --tries N          sequences to try (default 1000000); the same N and seed give the same find
  --seconds N        search for this long instead
  --seed N           default 1
  --goal G           refusal, density, ratio or property-1 (default: what the promise is about)
  --squares N        the most squares in a sequence
  --smallest SIDE    the range of sides
  --largest SIDE
  --opening SIDES    squares that come first
  --equal            equal sides only
  --non-increasing   no side above the one before";

const SLICE: u64 = 1_000;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let outcome = match arguments.first().map(String::as_str) {
        Some("--help" | "-h") => {
            println!("{USAGE}");
            Ok(())
        }
        Some(algorithm) if !algorithm.starts_with('-') => search(algorithm, &arguments[1..]),
        _ => squarely::algorithms().iter().try_for_each(|algorithm| search(algorithm.id, &arguments)),
    };
    outcome.map_or_else(
        |error| {
            eprintln!("{error}\nTry --help.");
            ExitCode::from(2)
        },
        |()| ExitCode::SUCCESS,
    )
}

fn search(algorithm: &str, arguments: &[String]) -> Outcome {
    let spec = packers::find(algorithm)?;
    let mut options = Options(arguments.to_vec());
    let goal = match options.value("--goal")?.as_deref() {
        None => Goal::usual(spec),
        Some("refusal") => Goal::Refusal,
        Some("density") => Goal::Density,
        Some("ratio") => Goal::Ratio,
        Some("property-1") => Goal::MainDensity,
        Some(other) => return Err(format!("There is no goal \"{other}\".").into()),
    };
    let usual = Constraints::usual(spec, goal);
    let constraints = Constraints {
        opening: options.value("--opening")?.unwrap_or_default().parse()?,
        max_squares: options.number("--squares")?.map_or(usual.max_squares, |count| count as usize),
        smallest: options.side("--smallest")?.unwrap_or(usual.smallest),
        largest: options.side("--largest")?.unwrap_or(usual.largest),
        equal: options.flag("--equal"),
        non_increasing: options.flag("--non-increasing"),
    };
    let (seed, seconds) = (options.number("--seed")?.unwrap_or(1), options.number("--seconds")?);
    let tries = options.number("--tries")?.unwrap_or(if seconds.is_some() { u64::MAX } else { 1_000_000 });
    if let Some(unknown) = options.0.first() {
        return Err(format!("\"{unknown}\" is not an option.").into());
    }

    let (mut search, start) = (Search::new(spec, goal, constraints, seed)?, Instant::now());
    let mut shown = f64::INFINITY;
    while search.tried() < tries && seconds.is_none_or(|seconds| start.elapsed().as_secs() < seconds) {
        search.advance(SLICE.min(tries - search.tried()));
        if let Some((score, squares)) = search.best().filter(|(score, _)| (score - shown).abs() > 1e-5) {
            eprintln!("  {score:.6} with {squares} squares, after {} tries", search.tried());
            shown = score;
        }
    }
    println!("{algorithm}: {} tries from seed {seed} in {:.0?}", search.tried(), start.elapsed());
    let Some(finding) = search.finding()? else {
        println!("  nothing found within these constraints");
        return Ok(());
    };
    println!("  score {:.6}, exactly {}\n  sides {}", finding.score.to_f64(), finding.score, finding.sides);
    let breaks_promise = |bound| match goal {
        Goal::Refusal => finding.score <= bound,
        Goal::Density => finding.score < bound,
        Goal::Ratio => false,
        Goal::MainDensity => finding.score < 1.into(),
    };
    if spec.guarantee().is_some_and(breaks_promise) {
        println!("  THIS IS A COUNTEREXAMPLE. Please report it.");
    }
    Ok(())
}

/// The arguments not yet taken.
struct Options(Vec<String>);

impl Options {
    fn take(&mut self, name: &str) -> Option<usize> {
        self.0.iter().position(|argument| argument == name).inspect(|&at| drop(self.0.remove(at)))
    }

    fn flag(&mut self, name: &str) -> bool {
        self.take(name).is_some()
    }

    fn value(&mut self, name: &str) -> Outcome<Option<String>> {
        match self.take(name) {
            Some(at) if at == self.0.len() => Err(format!("{name} needs a value.").into()),
            at => Ok(at.map(|at| self.0.remove(at))),
        }
    }

    fn number(&mut self, name: &str) -> Outcome<Option<u64>> {
        let read =
            |text: String| text.parse().map_err(|_| format!("{name} needs a whole number, not \"{text}\"."));
        Ok(self.value(name)?.map(read).transpose()?)
    }

    fn side(&mut self, name: &str) -> Outcome<Option<Exact>> {
        let read = |text: String| read_side(&text).map_err(|why| format!("{name} \"{text}\" {why}."));
        Ok(self.value(name)?.map(read).transpose()?)
    }
}
