//! Sequences that a blind search misses. A plan moves in whole columns, looks at the packing to tune each side to a
//! hair, and ends with the cheapest medium or large squares that must collide.

use crate::audit::Audit;
use crate::reading::{M_LENGTHS, Reading, UNIT};
use proptest::prelude::*;
use proptest::sample::{Index, select};

const HAIR: i128 = UNIT / 4096;
/// The narrowest column, to which the used length of a shelf is tuned.
const NARROWEST: i128 = UNIT / 64;

#[derive(Clone, Copy, Debug)]
enum Move {
    /// A class 2 square that is this far above 2.
    ClassTwo(i128),
    /// A square of class 3. It has this aim if it may go to a buffer, and is otherwise as small as can be.
    ClassThree(Aim),
    /// Equal squares up to the first one of the next column. Each is h wide, or a hair above h/2.
    Column { h: i128, is_least: bool },
}

#[derive(Clone, Copy, Debug)]
enum Aim {
    Side(i128),
    /// A hair wider than the first open end buffer.
    TooWide,
    ExactlyAsWide,
    /// It wastes the most of B: it leaves a gap of nearly 2, and the next one misses that gap by a hair.
    WasteB,
    /// The largest that still goes to a buffer.
    JustDue,
}

/// The cheapest way to each collision in the proof of the theorem.
#[derive(Clone, Copy, Debug)]
enum Finish {
    Large,
    MediumOverB4,
    MediumRow,
    MediumStack,
    StackThenLarge,
    /// The moves go on until M4 overflows.
    Overflow,
}

#[derive(Clone, Debug)]
pub struct Plan {
    /// How far M1, M2 and M3 are to reach into their ends, if that is tuned.
    reaches: [Option<i128>; 3],
    /// Whether the columns that tune a shelf go on to their step 3, or keep a single square.
    completes_columns: bool,
    /// Made before any other move, so that class 3 may start late.
    opening: Vec<Move>,
    /// A plan repeats a few moves, since a mix of all of them would never press on one rule for long.
    repertoire: Vec<Move>,
    order: Vec<Index>,
    /// The small squares' area at which the finish comes, in 256ths.
    finish: (i128, Finish),
}

fn columns() -> impl Strategy<Value = Move> {
    (0..4u32, prop::bool::weighted(0.8))
        .prop_map(|(halvings, is_least)| Move::Column { h: UNIT >> halvings, is_least })
}

fn moves() -> impl Strategy<Value = Move> {
    let aims = prop_oneof![
        1 => (1..=4096i128).prop_map(|hairs| Aim::Side(UNIT + hairs * HAIR)),
        3 => select(vec![Aim::Side(UNIT + HAIR), Aim::Side(2 * UNIT), Aim::ExactlyAsWide, Aim::JustDue]),
        3 => Just(Aim::TooWide),
        7 => Just(Aim::WasteB),
    ];
    prop_oneof![
        2 => select(vec![HAIR, HAIR, UNIT, 2 * UNIT]).prop_map(Move::ClassTwo),
        6 => aims.prop_map(Move::ClassThree),
        2 => columns(),
    ]
}

pub fn plans() -> impl Strategy<Value = Plan> {
    prop_oneof![6 => any_plan(), 3 => against_b(), 1 => half_full()]
}

/// B fills only if the ends earn little, nearly every column reaches step 3, and B's shelves close with wide gaps.
fn against_b() -> impl Strategy<Value = Plan> {
    let reach = || select(vec![0, UNIT / 2, UNIT - NARROWEST, UNIT, UNIT]).prop_map(Some);
    ([reach(), reach(), reach()], any_plan()).prop_map(|(reaches, mut plan)| {
        plan.repertoire.truncate(1);
        plan.repertoire.extend([Move::ClassThree(Aim::WasteB); 20]);
        let finish = if plan.finish.0 < 68 { (256, Finish::Overflow) } else { plan.finish };
        Plan { reaches, opening: Vec::new(), completes_columns: true, finish, ..plan }
    })
}

/// The theorem is closest to failing when every square is the least of its class.
fn half_full() -> impl Strategy<Value = Plan> {
    (any_plan(), 0..3usize).prop_map(|(plan, threes)| {
        let mut repertoire = vec![Move::ClassThree(Aim::Side(0)); threes];
        repertoire.push(Move::ClassTwo(HAIR));
        Plan { reaches: [None; 3], opening: Vec::new(), repertoire, ..plan }
    })
}

fn any_plan() -> impl Strategy<Value = Plan> {
    let reach = || {
        let tuned = select(vec![0, NARROWEST, UNIT / 2, UNIT - NARROWEST, UNIT - NARROWEST, UNIT]);
        prop::option::weighted(0.8, tuned)
    };
    let opening = prop_oneof![4 => Just(Vec::new()), 1 => prop::collection::vec(columns(), 1..50)];
    let finish = prop_oneof![
        2 => (20..40i128, Just(Finish::Large)),
        3 => (68..84i128, Just(Finish::MediumOverB4)),
        3 => (40..76i128, Just(Finish::MediumRow)),
        2 => (20..32i128, select(vec![Finish::MediumStack, Finish::StackThenLarge])),
        4 => Just((256, Finish::Overflow)),
    ];
    let (repertoire, order) =
        (prop::collection::vec(moves(), 1..4), prop::collection::vec(any::<Index>(), 1..40));
    ([reach(), reach(), reach()], any::<bool>(), opening, repertoire, order, finish).prop_map(
        |(reaches, completes_columns, opening, repertoire, order, finish)| Plan {
            reaches,
            completes_columns,
            opening,
            repertoire,
            order,
            finish,
        },
    )
}

impl Plan {
    pub fn carry_out(&self, algorithm: &str) -> Audit {
        let mut audit = Audit::new(algorithm);
        let repeated = self.order.iter().cycle().map(|index| index.get(&self.repertoire));
        for next in self.opening.iter().chain(repeated) {
            if audit.is_over() || audit.reading.small_area >= self.finish.0 * UNIT * UNIT {
                break;
            }
            self.tune_shelf(&mut audit);
            make(*next, &mut audit);
        }
        for side in last_sides(self.finish.1, &audit.reading) {
            audit.send(side);
        }
        audit.finish()
    }

    /// Near the end of a shelf, fills it to the planned reach with ever narrower columns.
    fn tune_shelf(&self, audit: &mut Audit) {
        let shelf = audit.reading.current_m();
        let Some(Some(reach)) = self.reaches.get(shelf) else { return };
        let missing = |it: &Reading| M_LENGTHS[shelf] - 2 * UNIT + reach - it.used_m[shelf];
        while (NARROWEST..2 * UNIT).contains(&missing(&audit.reading)) && audit.reading.current_m() == shelf {
            let h = (0..).map(|halvings| UNIT >> halvings).find(|h| *h <= missing(&audit.reading)).unwrap();
            make(Move::Column { h, is_least: true }, audit);
            while self.completes_columns && !audit.reading.classes[&h].had_step_3 && !audit.is_over() {
                audit.send(h);
            }
            if audit.is_over() {
                break;
            }
        }
    }
}

fn make(next: Move, audit: &mut Audit) {
    match next {
        Move::ClassTwo(above) => audit.send(2 * UNIT + above),
        Move::ClassThree(aim) => {
            let waits = |it: &Reading| it.classes.get(&(2 * UNIT)).is_some_and(|class| class.had_step_3);
            if waits(&audit.reading) {
                audit.send(UNIT + HAIR);
            } else {
                audit.send(side_for(aim, &audit.reading).clamp(UNIT + HAIR, 2 * UNIT));
            }
        }
        Move::Column { h, is_least } => {
            let before = audit.reading.used_m;
            while audit.reading.used_m == before && !audit.is_over() {
                audit.send(if is_least { h / 2 + h / 4096 } else { h });
            }
        }
    }
}

fn side_for(aim: Aim, it: &Reading) -> i128 {
    let end_width = it.first_open_end().map(|shelf| 2 * UNIT - it.ends[shelf].reach);
    // Step 3 first adds 1 to μ.
    let largest_due = 5 * UNIT - it.surplus() - HAIR;
    let gap = it.gap_in_b();
    match aim {
        Aim::Side(side) => side,
        Aim::TooWide => end_width.map_or(0, |width| width + HAIR),
        Aim::ExactlyAsWide => end_width.unwrap_or(0),
        Aim::JustDue => largest_due,
        Aim::WasteB if it.debt == 0 => 0,
        Aim::WasteB if gap < 2 * UNIT => largest_due.min(gap) + HAIR,
        Aim::WasteB if gap < 4 * UNIT => largest_due.min(gap - 2 * UNIT + UNIT / 16),
        // Only with the least surplus may a square of nearly 2 go to B. It falls to that after the largest that is due.
        Aim::WasteB if it.surplus() > 3 * UNIT + UNIT / 16 => largest_due,
        Aim::WasteB => 0,
    }
}

fn last_sides(finish: Finish, it: &Reading) -> Vec<i128> {
    let least_medium = 4 * UNIT + HAIR;
    match finish {
        Finish::Large => vec![12 * UNIT - it.used_b[1] + HAIR],
        Finish::MediumOverB4 => vec![(8 * UNIT - it.used_b[3] + HAIR).min(8 * UNIT)],
        Finish::MediumRow => {
            let free = 14 * UNIT - it.used_m[2].max(it.used_m[3]);
            let count = (free / (4 * UNIT)).clamp(1, 3);
            vec![(free / count / HAIR * HAIR + HAIR).max(least_medium); count as usize]
        }
        Finish::MediumStack => vec![least_medium; 6],
        Finish::StackThenLarge => vec![least_medium, least_medium, 8 * UNIT + HAIR],
        Finish::Overflow => Vec::new(),
    }
}
