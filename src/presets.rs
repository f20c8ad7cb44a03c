//! Sequences worth watching. An algorithm's first preset is its default scene, so links depend on it.
//! The tests check what each note says.

use crate::runs::DUIJVESTIJN;
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Preset {
    pub id: &'static str,
    pub title: &'static str,
    pub group: &'static str,
    pub algorithm: &'static str,
    pub sides: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub container: Option<&'static str>,
    pub note: &'static str,
    /// If there are any, this is also a preset for comparing `algorithm` with them.
    pub rivals: Vec<&'static str>,
}

fn preset(
    id: &'static str,
    title: &'static str,
    algorithm: &'static str,
    sides: impl Into<String>,
    note: &'static str,
) -> Preset {
    Preset { id, title, group: "", algorithm, sides: sides.into(), container: None, note, rivals: Vec::new() }
}

impl Preset {
    fn against(self, rivals: &[&'static str]) -> Self {
        Self { rivals: rivals.to_vec(), ..self }
    }
}

fn repeated(sides: &str, times: usize) -> String {
    vec![sides; times].join(", ")
}

fn list(sides: impl IntoIterator<Item = i64>) -> String {
    sides.into_iter().map(|side| side.to_string()).collect::<Vec<_>>().join(", ")
}

pub fn presets() -> Vec<Preset> {
    let groups = [
        ("Recursive Shelf", recursive_shelf()),
        ("Growing container", growing()),
        ("Dynamic Staircase", staircase()),
        ("Other algorithms", rivals()),
        ("Known optimum", known_optima()),
        ("For researchers", counterexamples()),
    ];
    groups
        .into_iter()
        .flat_map(|(group, presets)| presets.into_iter().map(move |preset| Preset { group, ..preset }))
        .collect()
}

const MIXED: &str = "0.2, 0.1, 0.05 x 3, 0.11, 0.03 x 9, 0.14, 0.06 x 6, 0.09 x 3, 0.015 x 20, 0.025 x 14, 0.17, \
    0.04 x 9, 0.12, 0.07 x 4, 0.02 x 24, 0.13, 0.055 x 8, 0.1 x 2, 0.012 x 30";

#[rustfmt::skip]
fn recursive_shelf() -> Vec<Preset> {
    let id = "recursive-shelf";
    vec![
        preset("mixed-small", "Small squares of many sizes", id, MIXED,
            "Squares of similar size are stacked in columns in the main area. A few go to buffers, to make up for the gaps.")
            .against(&["brick", "hybrid-shelf", "next-fit-shelf"]),
        preset("class-3", "Class 3 alone", id, "0.07, 0.11, 0.09, 0.08, 0.12, 0.065, 0.1 x 3, 0.07 x 6, 0.115 x 4, 0.08 x 12, 0.09 x 8",
            "Squares alternate between columns in M and the buffer B, so that β keeps up with μ."),
        preset("tight-11-32", "11/32 is tight", id, "1/8+eps x 22",
            "M1 to M4 hold 7, 3, 5 and 6 squares. The 22nd is refused, at an area just above 11/32.")
            .against(&["brick", "hybrid-shelf", "bottom-left"]),
        preset("just-class-3", "Barely class 3", id, "1/16+eps x 93",
            "Each square is half as wide as its column. The 93rd is the first refusal."),
        preset("just-class-4", "Barely class 4", id, "1/32+eps x 409",
            "A row in A, then columns in M and strips in B. The 409th is the first refusal."),
        preset("ceiling", "Ceiling Packing's 3/8 is tight", id, "1/4+eps x 6",
            "Three medium squares along the top and two down the right edge. The 6th is refused."),
        preset("half", "No one can promise more than 1/2", id, "1/2+eps x 2",
            "Two squares just above 1/2 never fit together, online or offline."),
        preset("deep", "Down to class 20", id, (2..=20).map(|class| format!("3/{} x 3", 4 << class)).collect::<Vec<_>>().join(", "),
            "Three squares of every class from 2 to 20. Zoom in on the left of A, where the rows end."),
    ]
}

#[rustfmt::skip]
fn growing() -> Vec<Preset> {
    let id = "dynamic-brick";
    vec![
        preset("growing-mixed", "A container that grows", id, "1, 0.6, 0.3 x 3, 1.42, 0.8, 0.2 x 4, 0.45, 1.1, 0.7 x 2, 0.15 x 6, 2.3, 0.9 x 3, 1.6",
            "Each square gets a brick of its own. When none is free, the largest brick doubles.")
            .against(&["dynamic-greedy"]),
        preset("brick-first", "Case a: the first square", id, "0.9",
            "The first square's brick goes in the corner, and is the largest brick so far."),
        preset("brick-larger", "Case b: a much larger square", id, "0.9, 2.5",
            "The second square needs a brick larger than B_max, which doubles until its new half is large enough."),
        preset("brick-no-room", "Case c: small, but no room", id, "0.9, 0.4",
            "The second square is smaller, but no brick is free. B_max doubles, and the new half is halved."),
        preset("brick-room", "Case d: a free brick", id, "0.9, 0.4, 0.3, 0.6",
            "The last two squares take the smallest free bricks that are large enough, and B_max stays as it is."),
        preset("two-squares", "Two squares reach 0.1716", id, "0.001, sqrt2+eps",
            "A tiny square takes the origin, and the next is just too large for a brick.")
            .against(&["dynamic-greedy"]),
        preset("toward-1-6", "Equal squares approach 1/6", id, "1+eps x 100000",
            "The density falls to 0.16686 in the container, and to 0.125002 in the square around B_max."),
        preset("greedy-rising", "Growing sides", "dynamic-greedy", "1, 1.3, 1.7, 2.2, 2.9, 3.7, 4.8, 6.3, 8.2, 10.6",
            "The small squares sit where the later, larger ones needed the room.")
            .against(&["dynamic-brick"]),
    ]
}

/// From the shortest-path search of `proof::worst`.
const NEAR_ONE_FIFTH: &str = "7.072, 2.001, 1.415, 12.001, 4.001 x 2, 33.942, 11.314, 24.001, 11.314, 22.628, 16.001, \
    22.628, 32.001, 0.1, 22.628, 11.314, 22.628 x 2, 16.001 x 2, 43";
const AT_ONE_FIFTH: &str = "7.071068, 1.000001, 4.242641, 12.72793, 2.000001, 4.000001, 5.656855, 0.06250001, \
    8.000001, 5.656855, 2.828428, 5.656855, 8.000001, 4.000001, 11.31371, 4.000001, 11.31371, 8.000001, 5.656855, \
    8.000001 x 4, 22.62742, 8.000001, 16.00001, 8.000001, 16.00001 x 3, 2.828428, 16.00001 x 2, 22.62742, 16.00001, \
    32.00001 x 2, 22.62742 x 3, 32.00001, 22.62742 x 2, 32.00001, 45.25484 x 2, 22.62742 x 3, 96.00001, 64.00001, \
    11.31371, 45.25484, 64.00001, 45.25484, 90.50967, 45.25484, 90.50967, 64.00001, 32.00001, 90.50967 x 3, \
    45.25484, 90.50967 x 2, 128.0001, 90.50967, 181.0194 x 2, 128.0001 x 3, 181.0194, 128.0001 x 2, 181.0194, \
    256.0001 x 2, 543.0581, 45.25484, 181.0194, 362.0387, 256.0001, 362.0387 x 2, 181.0194, 512.0001, 362.0387, \
    512.0001, 362.0387, 512.0001, 724.0774 x 2, 512.0001, 724.0774, 362.0387, 724.0774, 362.0387, 724.0774 x 2, \
    1024.001 x 4, 512.0001, 1024.001, 2048.001, 724.0774, 1024.001, 724.0774, 1024.001, 2048.001, 1024.001 x 6, \
    2048.001, 128.0001, 2896";

#[rustfmt::skip]
fn staircase() -> Vec<Preset> {
    let id = "dynamic-staircase";
    vec![
        preset("staircase-mixed", "A staircase that grows", id,
            "8, 3.9, 2.7, 5.5, 0.9, 4, 2.6, 7.6, 1.3, 5.4, 3.7, 1.8, 11, 5.2, 2.5, 7.8, 3.8, 5.6, 1.2, 7.5",
            "Each square takes the corner with the lowest price. When the staircase outgrows the board, cells merge in pairs.")
            .against(&["dynamic-brick"]),
        preset("staircase-rules", "All its rules in six squares", id, "9, 0.5, 3, 0.7, 20, 1",
            "A first square, a cell cut into bricks, a block at a corner, a free brick, and a square that merges the cells."),
        preset("staircase-pebble", "A pebble, then a boulder", id, "0.01, 1+eps",
            "The trick that ruins Dynamic Brick leaves this container 79.0 % full.")
            .against(&["dynamic-brick"]),
        preset("staircase-equal", "Equal squares stay above 1/4", id, "1+eps x 20000",
            "At its emptiest the container is 25.3 % full. The same squares take Dynamic Brick close to 1/6.")
            .against(&["dynamic-brick"]),
        preset("staircase-22", "22 squares reach 21.1 %", id, NEAR_ONE_FIFTH,
            "Nearly every square is just too large for a smaller block, so the bank grows as slowly as it can."),
        preset("tight-1-5", "Within a millionth of 1/5", id, AT_ONE_FIFTH,
            "These 122 squares leave the container 0.2000007 full, a hair above its promise of 1/5."),
    ]
}

#[rustfmt::skip]
fn rivals() -> Vec<Preset> {
    vec![
        preset("shelf-trap", "Why shelves need size classes", "next-fit-shelf", repeated("0.2+eps, 0.02 x 39", 4) + ", 0.2+eps",
            "One tall square per shelf wastes nearly all of it. A square is refused before the container is 27 % full.")
            .against(&["recursive-shelf", "brick"]),
        preset("greedy-trap", "Why greed is not enough", "bottom-left", "0.2352, 0.086, 0.062, 0.235, 0.38252 x 2",
            "The first four leave an uneven floor. The fifth comes to rest in the middle, and the sixth fits on no side of it.")
            .against(&["hybrid-shelf"]),
        preset("brick-mixed", "Bricks of many sizes", "brick", MIXED,
            "Small squares fill D1 and D2 first, which keeps B whole for as long as possible."),
        preset("tight-5-16", "5/16 is tight for bricks", "brick", "1/4+eps, 1/2+eps",
            "The first square is too large for D1 and breaks up B, which the second needed whole.")
            .against(&["recursive-shelf", "hybrid-shelf"]),
        preset("hybrid-mixed", "Small left, big right", "hybrid-shelf",
            "0.3, 0.1 x 6, 0.05 x 9, 0.35, 0.12 x 4, 0.03 x 20, 0.09 x 5, 0.07 x 4",
            "Small squares advance evenly on all shelves, so the big ones still find room on the right."),
        preset("offline", "Sorting first", "moon-moser", "0.1 x 6, 0.3, 0.05 x 20, 0.4, 0.2 x 2, 0.15 x 2, 0.02 x 30",
            "Knowing every square in advance, sorted shelves pack any area up to 1/2.")
            .against(&["next-fit-shelf", "recursive-shelf"]),
    ]
}

#[rustfmt::skip]
fn known_optima() -> Vec<Preset> {
    let consecutive = |id, title, count, note| preset(id, title, "dynamic-brick", list(1..=count), note).against(&["dynamic-greedy"]);
    vec![
        preset("duijvestijn", "Duijvestijn's 21 squares", "dynamic-brick", list(DUIJVESTIJN),
            "These 21 different squares tile a square of side 112 exactly.")
            .against(&["dynamic-greedy"]),
        Preset {
            container: Some("112"),
            ..preset("duijvestijn-fixed", "Duijvestijn's 21 squares in 112", "bottom-left", list(DUIJVESTIJN.into_iter().rev()),
                "All 21 fit, with no gap, but only in an arrangement that none of these algorithms finds.")
                .against(&["recursive-shelf", "hybrid-shelf"])
        },
        consecutive("one-to-12", "The squares 1 to 12", 12, "The smallest square that holds them has side 27 (OEIS A005842)."),
        consecutive("one-to-24", "The squares 1 to 24", 24,
            "Their area is exactly 70², yet the smallest square that holds them has side 71 (OEIS A005842)."),
    ]
}

/// Columns of tiny squares leave the end buffers E1 and E2 a hair too narrow for squares of nearly 1/8.
const AGAINST_FIRST_REPAIR: &str = "0.062501 x 15, 0.000244 x 2048, 0.062501, 0.12486, 0.062501 x 3, 0.06252, \
    0.062501, 0.000244 x 3072, 0.062501, 0.12498, 0.062501 x 3, 0.06252, 0.062501, 0.000244 x 1024, 0.062501, \
    0.00196 x 253, 0.12486, 0.062501 x 3, 0.06252, 0.062501 x 2, 0.12498, 0.062501 x 3, 0.06252, 0.062501, \
    0.00782 x 61, 0.062501, 0.12498, 0.062501 x 3, 0.06252, 0.062501 x 2, 0.12498, 0.2501";

#[rustfmt::skip]
fn counterexamples() -> Vec<Preset> {
    let [mended, printed, first_repair] = ["recursive-shelf", "recursive-shelf-printed", "recursive-shelf-first-repair"];
    vec![
        preset("printed-gap", "Where the printed rules fail", printed,
            "0.00819 x 31, 0.14031, 0.0157 x 16, 0.12504 x 16, 0.0627 x 17",
            "As we read the paper's rules, the 81st square is refused at an area of 0.3427, below 11/32. The mended \
             rules pack all 81. The authors have not confirmed our reading.")
            .against(&[first_repair, mended]),
        preset("first-repair-gap", "Where our first repair fails", first_repair, AGAINST_FIRST_REPAIR,
            "Our first repair fills the buffer B4 too early, and refuses a medium square at an area of 0.3410, below \
             11/32. The mended rules pack all 6,511 squares.")
            .against(&[printed, mended]),
    ]
}
