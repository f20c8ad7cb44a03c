use fastrand::Rng;
use squarely::catalogue::just_above;
use squarely::packers::{Container, Spec};
use squarely::runs::Timeline;
use squarely::sides::Sequence;
use squarely::{Exact, Options, Run, Square};

pub fn exact(text: &str) -> Exact {
    text.parse().unwrap()
}

/// Every run that a test makes goes through the checker.
pub fn run(algorithm: &str, sides: &str) -> Run {
    let run = squarely::pack(algorithm, sides, &Options::default()).unwrap();
    run.check().unwrap_or_else(|error| panic!("{algorithm} on {sides}: {error}"));
    run
}

pub fn timeline(algorithm: &str, sides: &str) -> Timeline {
    let mut timeline = Timeline::open(algorithm, &Options::default()).unwrap();
    timeline.extend(sides.parse().unwrap()).unwrap();
    timeline
}

/// Counted from 1.
pub fn first_refusal(run: &Run) -> Option<usize> {
    run.squares.iter().position(|square| matches!(square, Square::Refused { .. })).map(|index| index + 1)
}

pub fn corners(run: &Run) -> Vec<String> {
    let corner = |square: &Square| match square {
        Square::Placed { x, y, .. } => format!("{x} {y}"),
        Square::Refused { .. } => "refused".into(),
    };
    run.squares.iter().map(corner).collect()
}

/// Repeats of sides at, just above, just below and between the algorithm's class edges, until the total area
/// would pass `area` or there are `most` squares.
pub fn edgy_sides(spec: &'static Spec, area: &Exact, most: usize, random: &mut Rng) -> Sequence {
    let mut ladder = Timeline::new(spec, &1.into()).ladder();
    let top = if spec.container == Container::Fixed { "1" } else { "8" };
    let (first, last) = (ladder.class_of(&exact(top)), ladder.class_of(&exact("0.004")));
    let (from, burst) = (random.i32(first..first + 6), random.f64() * 5.0);
    let (mut sides, mut total, mut misses) = (Sequence::default(), Exact::from(0), 0);
    while sides.len() < most && misses < 30 {
        let class = random.i32(from..=last).min(random.i32(from..=last));
        let (low, high) = (ladder.rung(class + 1), ladder.rung(class));
        let side = match random.u8(..8) {
            0..4 => just_above(low, 6),
            4 => high.clone(),
            5 => high - exact("1e-9"),
            _ => low + (high - low) * exact(&format!("{}/1000", random.u32(1..1000))),
        };
        let (each, wanted) = (&side * &side, (burst * random.f64()).exp() as usize);
        let fitting = (0..wanted.min(most - sides.len())).take_while(|_| {
            let next = &total + &each;
            (next <= *area).then(|| total = next).is_some()
        });
        let count = fitting.count();
        misses += usize::from(count == 0);
        sides.push(side, count);
    }
    sides
}
