//! The proof in `docs/recursive-shelf.md`, held against real packings.

mod audit;
mod lemmas;
mod plans;
mod reading;
#[path = "../common/seeded.rs"]
mod seeded;

use audit::{Audit, FIRST_REPAIR, MENDED, PRINTED};
use reading::UNIT;
use seeded::for_all;
use squarely::presets::presets;
use std::collections::BTreeMap;

fn preset(id: &str) -> String {
    presets().into_iter().find(|preset| preset.id == id).unwrap().sides
}

/// How many of the seeded plans show each thing that `observe` names.
fn tally(
    algorithm: &'static str,
    observe: impl Fn(&Audit) -> Vec<&'static str>,
) -> BTreeMap<&'static str, u32> {
    let mut counts = BTreeMap::new();
    for_all(600, plans::plans(), |plan| {
        for name in observe(&plan.carry_out(algorithm)) {
            *counts.entry(name).or_default() += 1;
        }
    });
    println!("{algorithm}: {counts:#?}");
    counts
}

#[test]
fn every_lemma_holds_after_every_square() {
    let counts = tally(MENDED, |audit| {
        assert!(audit.breaches.is_empty(), "{:?} on {}", audit.breaches, audit.sides());
        audit.reading.cases.iter().chain(&audit.ending).copied().collect()
    });
    // The lemmas say little about a run that never gets into their cases.
    for case in [
        "a square too wide for an end buffer",
        "a square in an end buffer",
        "a row in an end buffer",
        "an end buffer closed by its height",
        "a shelf closed with a gap above 2",
        "a class 3 start with end buffers",
        "B4 used",
        "B full, M3 open",
        "B full, the end buffer of M3 open",
        "B full, all end buffers closed",
        "M4 overflows",
        "the medium stack passes the floor",
        "large against medium",
        "large against B2",
        "medium against M1",
        "medium against B4",
        "medium against M3",
        "medium against M4",
        "refused within 1 of 88",
    ] {
        assert!(counts.get(case).is_some_and(|&count| count >= 2), "too few plans reach: {case}");
    }
}

#[test]
fn the_same_plans_catch_both_wrong_rules() {
    let broken = |algorithm| tally(algorithm, |audit| audit.breaches.iter().copied().collect());
    assert!(broken(PRINTED).contains_key("Lemma 6"));
    assert!(broken(FIRST_REPAIR).contains_key("Lemma 7(c)"));
}

#[test]
fn each_counterexample_breaks_a_lemma_that_uses_no_credit_and_then_the_theorem() {
    for (id, wrong, lemma, squares, area) in [
        ("printed-gap", PRINTED, "Lemma 8", 81, "0.342702050800"),
        ("first-repair-gap", FIRST_REPAIR, "Lemma 7(c)", 6511, "0.340983188225"),
    ] {
        let audit = Audit::of(wrong, &preset(id));
        assert!(
            audit.breaches.contains(lemma) && audit.breaches.contains("the theorem"),
            "{:?}",
            audit.breaches
        );
        let share = audit.reading.area() as f64 / (256 * UNIT * UNIT) as f64;
        assert_eq!((audit.whole.len(), format!("{share:.12}").as_str()), (squares, area));

        let mended = Audit::of(MENDED, &preset(id));
        assert!(mended.breaches.is_empty() && !mended.is_over() && mended.whole.len() == squares);
    }
}

#[test]
fn the_mended_rules_put_the_refused_squares_in_m4() {
    for (id, index, corner) in
        [("printed-gap", 80, "1561/12500 4377/5000"), ("first-repair-gap", 6509, "39/64 812501/1000000")]
    {
        let run = squarely::pack(MENDED, &preset(id), &squarely::Options::default()).unwrap();
        let squarely::Square::Placed { x, y, region, .. } = &run.squares[index] else { panic!("{id}") };
        assert_eq!((format!("{x} {y}").as_str(), *region), (corner, Some("M4")));
    }
}

#[test]
fn the_lemmas_hold_on_the_presets() {
    for preset in presets().into_iter().filter(|preset| preset.algorithm == MENDED && preset.id != "deep") {
        assert_eq!(Audit::of(MENDED, &preset.sides).breaches, [].into(), "{}", preset.id);
    }
}

/// Thin columns and strips leave a gap of nearly 1/16 in each of M1 to M3 and B1 to B4. Nothing less fills B before
/// class 3 has a column, and `docs/recursive-shelf.md` shows that the first such column then never fits.
#[test]
fn a_class_3_start_can_meet_a_full_b() {
    let fills_b = "1/16 x 50, 1/2048 x 1280, 1/16 x 30, 1/1024 x 640, 1/16 x 36, 1/4096 x 2048, 1/16 x 66, \
        1/128 x 64, 1/2048 x 768, 1/16 x 20, 1/1024 x 384, 1/16 x 30";
    let before = Audit::of(MENDED, fills_b);
    assert!(before.reading.b_is_full && !before.is_over());

    let audit = Audit::of(MENDED, &format!("{fills_b}, 1/16+eps"));
    assert!(audit.reading.cases.contains("a class 3 start turned away"));
    assert_eq!((audit.ending.as_slice(), &audit.breaches), (&["M4 overflows"][..], &[].into()));
    let frame = audit.whole.frame(audit.whole.len());
    let rules = frame.rules.iter().map(|&rule| audit.whole.spec().rules[rule]);
    assert_eq!(rules.filter(|rule| rule.contains("makes B full")).count(), 1);
}
