//! Bad input and input past a limit get a message that names the cause, and change nothing.

use crate::support::*;
use squarely::{Options, Packer, Square, limits, pack};

fn message(algorithm: &str, sides: &str) -> String {
    pack(algorithm, sides, &Options::default()).unwrap_err().to_string()
}

#[test]
fn a_bad_side_is_named_with_its_position() {
    let long = format!("0.{}", "1".repeat(400));
    let huge = "9".repeat(3_000_000);
    let cases = [
        ("0", "is zero"),
        ("1/2-1/2", "is zero"),
        ("-0.25", "is negative"),
        ("1-sqrt2", "is negative"),
        ("NaN", "not a number"),
        ("Infinity", "not a number"),
        ("0.1abc", "not a number"),
        ("0.1*5", "not a number"),
        ("1.2.3", "not a number"),
        ("1e", "not a number"),
        ("1/0", "divides by zero"),
        ("1e101", "too large"),
        ("1e-101", "too small"),
        ("1e999999999", "exponent"),
        ("1e-99999999999999999999", "exponent"),
        ("0.1 x 0", "whole number above 0"),
        ("0.1 x 2.5", "whole number above 0"),
        ("0.1 x", "whole number above 0"),
        ("0.1 x 1,000", "comma in its count"),
        ("0.1 x 99999999999999", "2,000,000"),
        ("0.1 x 999999999999999999999999999", "2,000,000"),
        ("0.1 x 1999998", "2,000,000"),
        ("1/2/3/4/5/6/7/8/9/10/11/12/13", "too long"),
        (&long, "300 digits"),
        (&huge, "300 digits"),
    ];
    for (side, cause) in cases {
        let message = message("brick", &format!("0.1 x 2, 0.2 {side}"));
        assert!(
            message.starts_with("Side 4, \"") && message.contains(cause) && message.len() < 200,
            "{message}"
        );
    }
    assert_eq!(
        message("brick", "0.1\n0.2\n-3"),
        "Line 3: Side 3, \"-3\", is negative; a side must be above 0."
    );
}

#[test]
fn a_bad_algorithm_or_container_is_named() {
    assert!(
        message("shelf", "1").starts_with("There is no algorithm \"shelf\". Choose one of: recursive-shelf,")
    );
    let error = pack("brick", "1", &Options::container("0")).unwrap_err();
    assert_eq!(error.to_string(), "The container's side, \"0\", is zero; a side must be above 0.");
    assert!(
        Packer::new("moon-moser", &Options::default())
            .err()
            .unwrap()
            .to_string()
            .contains("all squares at once")
    );
}

#[test]
fn a_failed_call_changes_nothing() {
    let mut packer = Packer::new("recursive-shelf", &Options::default()).unwrap();
    packer.push("0.1").unwrap();
    for bad in [0.0, -1.0, f64::NAN, f64::INFINITY, 1e-300] {
        assert!(packer.push_f64(bad).unwrap_err().to_string().starts_with("Side 2, "));
        assert!(packer.push_all(&[0.1, 0.3, bad]).unwrap_err().to_string().starts_with("Side 3, "));
    }
    assert!(packer.push("0.1 x 2").is_err());
    assert!(
        matches!(packer.push("2"), Ok(Square::Refused { refused, .. }) if refused.contains("larger than the container"))
    );
    packer.push_all(&[0.1, 0.3]).unwrap();
    assert_eq!(packer.run(), run("recursive-shelf", "0.1, 2, 0.1, 0.3"));
}

#[test]
fn the_limit_on_squares_is_reached_but_not_passed() {
    let mut packer = Packer::new("brick", &Options::container("4096")).unwrap();
    assert_eq!(packer.push_all(&vec![1.0; limits::SQUARES]), Ok(2_000_000));
    assert_eq!(
        packer.push("1").unwrap_err().to_string(),
        "Too many squares: the limit for Brick is 2,000,000."
    );
    assert_eq!(
        message("bottom-left", "0.001 x 5001"),
        "Too many squares: the limit for Bottom Left is 5,000."
    );
}

#[test]
fn numbers_that_would_grow_without_end_are_stopped() {
    let coprime = |count: u64| (0..count).map(|n| format!("1/1{:0>249} ", 6 * n + 1)).collect::<String>();
    for algorithm in ["recursive-shelf", "moon-moser", "dynamic-brick"] {
        assert!(
            message(algorithm, &coprime(200).replace("1/", "1e245/"))
                .contains("exact numbers pass their limit")
        );
    }
    let filling = format!("{} 1e-9 x 1000000", coprime(60).replace("1/", "1e245/"));
    assert!(message("next-fit-shelf", &filling).contains("exact numbers pass their limit"));
}

#[test]
fn the_harmonic_sides_fit_and_stay_exact() {
    let sides: String = (4..=1500).map(|n| format!("1/{n} ")).collect();
    for algorithm in ["recursive-shelf", "brick", "hybrid-shelf"] {
        let run = run(algorithm, &sides);
        assert_eq!(first_refusal(&run), None);
        assert!(run.area.to_string().len() > 2000);
    }
}
