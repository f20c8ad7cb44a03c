//! The made-up files in `tests/fixtures/reported/`, each of which shows a fault reported against other readers.

use super::{reads, refusal, refuses};
use squarely::read_sides;

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/reported/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn workbooks_give_the_sides_that_they_show() {
    for (name, sides, note) in [
        ("seventeen-digits.xlsx", "[7/10, 3/10]", "Cell A3 was rounded to the 15 digits"),
        ("summary-formula.xlsx", "[5, 3]", "Cell A4 is a formula that sums up its column"),
        ("filtered-rows.xlsx", "[5, 8]", "Row 3 is hidden or filtered out, and was skipped (and 1 more)."),
        ("merged-count.xlsx", "[5, 5, 5, 4, 4, 4, 2, 2]", "Cell B3 is merged"),
        ("fraction-format.xlsx", "[1/3, 2/3]", "read as the sides"),
        ("calc.ods", "[5, 5, 3]", "read as counts"),
        ("backslash-parts.xlsx", "[5, 5, 3]", "read as counts"),
        ("root-parts.xlsx", "[5, 5, 3]", "read as counts"),
        ("utf16-parts.xlsx", "[5, 5, 3]", "read as counts"),
    ] {
        let read = read_sides(&fixture(name)).unwrap();
        assert_eq!(format!("{:?}", read.sides), sides, "{name}");
        assert!(read.notes.join(" ").contains(note), "{name}: {:?}", read.notes);
    }
}

#[test]
fn workbooks_that_hold_no_true_sides_are_refused() {
    for (name, cause) in [
        ("uncomputed-formula.xlsx", "Cell A2 holds a formula that was never computed"),
        ("units-in-format.xlsx", "Line 3: \"30mm\" is not in the unit of the sides before it"),
    ] {
        let message = refusal(fixture(name));
        assert!(message.contains(cause), "{name}: {message}");
    }
}

#[test]
fn an_unknown_layout_is_refused_as_that() {
    let reported = ["objects-then-items.txt", "key-value-rows.txt", "head-without-count.txt"].map(fixture);
    let others =
        ["id,side\n1,5\nid,side\n2,6", "side\n5\n6\ncount\n2\n1", "name,side\na,5,7", "id,area\n1,9\n2,4"];
    for file in reported.into_iter().chain(others.map(Vec::from)) {
        let message = refusal(file);
        assert!(message.contains("does not know this layout") && message.contains("side,count"), "{message}");
        assert!(!message.contains("damaged") && !message.contains("cut short"), "{message}");
    }
    reads(&[("side,count\n0.5,2", "0.5 0.5", "")]);
}

#[test]
fn one_bad_value_is_not_blamed_on_the_layout() {
    for file in ["side\n5\nabc", "name,side\na,5\nb,", "side\n5\n0"] {
        assert!(!refusal(file).contains("layout"), "{}", refusal(file));
    }
}

#[test]
fn a_zero_under_the_header_is_no_second_header() {
    refuses(&[("side\n0\n0.5\n0.25", 2, "zero")]);
}
