//! Answers from the literature, and placements worked out on paper from the rules.

use crate::support::*;
use squarely::Square;

pub const GAP: &str = "0.00819 x 31, 0.14031, 0.0157 x 16, 0.12504 x 16, 0.0627 x 17";

fn regions(algorithm: &str, sides: &str) -> Vec<&'static str> {
    let region =
        |square: &Square| if let Square::Placed { region: Some(name), .. } = square { *name } else { "" };
    run(algorithm, sides).squares.iter().map(region).collect()
}

#[test]
fn recursive_shelf_refuses_where_the_paper_is_tight() {
    for (side, count) in [("1/8", 22), ("1/16", 93), ("1/32", 409), ("1/4", 6), ("1/2", 2)] {
        for algorithm in ["recursive-shelf", "recursive-shelf-printed", "recursive-shelf-first-repair"] {
            assert_eq!(
                first_refusal(&run(algorithm, &format!("{side}+eps x {count}"))),
                Some(count),
                "{side}"
            );
        }
    }
}

#[test]
fn class_two_fills_m1_to_m4_with_7_3_5_and_6() {
    let regions = regions("recursive-shelf", "1/8+eps x 22");
    let count = |name| regions.iter().filter(|region| **region == name).count();
    assert_eq!(["M1", "M2", "M3", "M4"].map(count), [7, 3, 5, 6]);
    assert_eq!(regions[10..21].join(" "), "M3 M4 M3 M4 M3 M4 M3 M3 M4 M4 M4");
}

#[test]
fn the_printed_rule_refuses_below_11_32_and_the_mended_one_does_not() {
    assert_eq!(first_refusal(&run("recursive-shelf-printed", GAP)), Some(81));
    let mended = run("recursive-shelf", GAP);
    assert_eq!(first_refusal(&mended), None);
    assert!(mended.area < exact("11/32"));
    assert_eq!(format!("{:.10}", mended.area.to_f64()), "0.3427020508");
}

#[test]
fn class_three_alternates_between_b_and_its_columns() {
    // β reaches 0.2 in B. The third opens a column and credits 0.0375. The fourth makes μ = 1/16, and
    // β + x = 0.3375 ≥ 0.3125 keeps it in the column.
    let expected = ["0 1/4", "1/10 1/4", "0 0", "0 1/10", "1/8 0"];
    assert_eq!(corners(&run("recursive-shelf", "0.1 x 5")), expected);
}

#[test]
fn rows_in_a_stack_in_order_of_first_arrival() {
    assert_eq!(corners(&run("recursive-shelf", "1/32, 1/16, 1/32")), ["0 3/8", "0 13/32", "1/32 3/8"]);
}

#[test]
fn the_right_edge_starts_under_the_deepest_square_above_it() {
    assert_eq!(corners(&run("recursive-shelf", "0.45, 0.3, 0.3"))[2], "7/10 2/5");
    assert_eq!(corners(&run("recursive-shelf", "0.5, 0.26, 0.3, 0.26"))[2..], ["7/10 11/25", "37/50 9/50"]);
    assert_eq!(corners(&run("recursive-shelf", "0.42, 0.3, 0.27, 0.5"))[3], "1/2 1/5");
}

#[test]
fn reserved_space_blocks_nothing_but_a_square_does() {
    // The column of class 3 is 1/4 high, but its one square ends at 1/10; the squares in B end at 7/20.
    assert_eq!(first_refusal(&run("recursive-shelf", "0.1 x 3, 0.8")), None);
    let run = run("recursive-shelf", "0.1 x 3, 0.8+eps");
    let Square::Refused { refused, .. } = &run.squares[3] else { panic!("placed") };
    assert!(refused.ends_with("Square 2, of side 0.1, is in the way."), "{refused}");
}

#[test]
fn brick_is_tight_at_5_16_and_tries_d1_d2_b() {
    assert_eq!(first_refusal(&run("brick", "1/4+eps, 1/2+eps")), Some(2));
    assert_eq!(corners(&run("brick", "1/4 x 4")), ["0 3/4", "1/4*sqrt2 3/4", "0 0", "1/4 0"]);
    assert_eq!(regions("brick", "1/4 x 3"), ["D1", "D2", "B"]);
    assert_eq!(corners(&run("brick", "0.70710679, 0.70710678")), ["refused", "0 0"]);
}

#[test]
fn dynamic_brick_doubles_right_then_up() {
    let run = run("dynamic-brick", "1 x 5");
    assert_eq!(corners(&run), ["0 0", "1 0", "0 1*sqrt2", "1 1*sqrt2", "2 0"]);
    assert_eq!(run.container, 3.into());
}

#[test]
fn equal_squares_drive_dynamic_brick_to_its_bounds() {
    let mut timeline = timeline("dynamic-brick", "");
    let (side, mut around_largest) = (exact("1+eps"), f64::INFINITY);
    for count in 1..=100_000 {
        timeline.push(&side).unwrap();
        let long_side = timeline.variables()[0].value.to_f64();
        around_largest = around_largest.min(f64::from(count) * (side.to_f64() / long_side).powi(2));
    }
    assert_eq!(format!("{around_largest:.6}"), "0.125002");
    assert_eq!(format!("{:.5}", timeline.lowest_density(100_000).unwrap().1.to_f64()), "0.16686");
}

#[test]
fn hybrid_shelf_goes_round_m0_to_m3() {
    let regions = regions("hybrid-shelf", "1/6 x 21");
    assert_eq!(regions[..4].join(" "), "I1 I2 I1 I2");
    assert_eq!(regions[12..].join(" "), "M0 M1 M2 M3 M0 M1 M2 M3 M0");
}

#[test]
fn hybrid_shelf_puts_big_squares_on_the_floor_and_in_columns() {
    assert_eq!(
        corners(&run("hybrid-shelf", "1/3 x 6")),
        ["2/3 0", "1/3 0", "0 0", "2/3 2/3", "2/3 1/3", "1/3 2/3"]
    );
    assert_eq!(corners(&run("hybrid-shelf", "0.35 x 3")), ["13/20 13/20", "3/10 13/20", "13/20 0"]);
}

#[test]
fn shelves_with_and_without_sorting() {
    assert_eq!(corners(&run("next-fit-shelf", "0.2, 0.6, 0.3, 0.5")), ["0 0", "1/5 0", "0 3/5", "refused"]);
    assert_eq!(corners(&run("moon-moser", "0.2, 0.6, 0.3, 0.4")), ["3/10 3/5", "0 0", "0 3/5", "3/5 0"]);
}

#[test]
fn decimals_and_thirds_touch_exactly() {
    for algorithm in ["next-fit-shelf", "bottom-left", "moon-moser"] {
        for (sides, count) in [("0.1", 100), ("1/3", 9), ("1/7", 49)] {
            let run = run(algorithm, &format!("{sides} x {}", count + 1));
            assert_eq!((first_refusal(&run), run.area), (Some(count + 1), 1.into()), "{algorithm} {sides}");
        }
    }
}

#[test]
fn a_side_equal_to_the_container_fits_wherever_the_rules_allow() {
    for algorithm in ["recursive-shelf", "hybrid-shelf", "moon-moser", "next-fit-shelf", "bottom-left"] {
        assert_eq!(
            corners(&run(algorithm, "1+1e-30, 1, 1e-30")),
            ["refused", "0 0", "refused"],
            "{algorithm}"
        );
    }
}

#[test]
fn the_worst_known_sequence_for_hybrid_shelf() {
    let sides = "2.00000001, 1.00000001 x 7, 2.00000001, 1.00000001, 2.00000001, 1.00000001 x 4, 0.26767001, \
        1.00000001, 0.001153146, 1.00000001 x 12, 0.0900442, 0.05222565, 0.03029089, 0.01756873, 0.01018987, \
        0.005910129, 0.00342788, 0.001988175, 0.0006688289, 0.0900442 x 20, 0.10907181, 1.00000001 x 16, \
        1.017192315, 0.71000001, 0.46150001, 0.15524861, 0.001153146 x 1734, 0.0006688289 x 5980, 2.0004924661";
    let run = squarely::pack("hybrid-shelf", sides, &squarely::Options::container("12")).unwrap();
    assert_eq!((first_refusal(&run), run.check()), (Some(run.squares.len()), Ok(())));
    let last = run.squares.last().unwrap().side();
    assert_eq!(format!("{:.6}", (&run.area + last * last).to_f64() / 144.0), "0.410005");
}
