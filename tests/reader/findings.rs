//! What fuzzing and the output of real programs once showed to be wrong.

use super::saved_runs::VERSION_1;
use super::{holds, reads, refusal, refuses};

#[test]
fn a_header_parted_by_spaces_may_have_a_single_row() {
    reads(&[
        ("name  count  side_mm  area\rtile0  2  6/98  3\r", "3/49 x 2", ""),
        ("Tiles for week 3\nside_mm  name\r\n2,11  tile0\r\n", "2.11", ""),
    ]);
}

#[test]
fn numpy_saves_a_tenth_with_the_noise_of_its_float() {
    reads(&[
        ("1.000000000000000056e-01\n2.500000000000000120e-05\n", "0.1 2.5e-5", "shortest decimal"),
        ("1.000000000000000001e-01", "1.000000000000000001e-01", ""),
    ]);
}

#[test]
fn pandas_calls_an_unnamed_column_0_in_every_format() {
    let files =
        ["\"\",\"0\"\n\"0\",\"5\"\n\"1\",\"6\"", "|    |  0 |\n|---:|---:|\n|  0 |  5 |\n|  1 |  6 |"];
    reads(&files.map(|file| (file, "5 6", "")));
}

#[test]
fn a_row_of_units_may_have_dashes() {
    reads(&[("name,side,count\n-,mm,pcs\na,5,2", "5 5", "Line 2")]);
}

#[test]
fn an_empty_cell_in_a_single_column_is_told() {
    reads(&[("side\n5\n\"\"\n6\n", "5 6", "Line 3: \"\"\"\" was skipped as an empty row")]);
    reads(&[("side\n\"\"\n6\n", "6", "Line 2: \"\"\"\" was skipped as an empty row")]);
}

#[test]
fn a_header_alone_holds_no_sides() {
    assert!(refusal("name,side\n").contains("holds no sides"));
}

#[test]
fn a_saved_run_may_have_the_version_1_point_0() {
    let run = VERSION_1.replace("\"version\": 1", "\"version\": 1.0");
    holds(&[(&run, "6/5, 3/2, 1/4+eps x 2, 1/8*sqrt2", "2", "")]);
}

#[test]
fn a_name_that_looks_like_markup_does_not_lose_its_row() {
    for name in ["Grand", "Total eclipse", "(front row)", "[a]", "Item # 3", "\"#1\""] {
        let note = if name.starts_with("Total") { "check that it is one" } else { "" };
        reads(&[(&format!("name,side\n{name},5\nb,7\nGrand Total,12"), "5 7", note)]);
    }
    refuses(&[
        ("id,side\n#1,5\n2,7", 2, "a comment or a row"),
        ("colour,side\nred,7\n#ff0000,5", 3, "a comment or a row"),
    ]);
    reads(&[("id,side\n# 1,5\n2,7", "7", "comment"), ("side,count\n#5,2\n7,1", "7", "comment")]);
}

#[test]
fn the_number_of_sides_above_them_is_not_taken_for_one() {
    reads(&[("3\n0.1 0.2 0.3", "0.1 0.2 0.3", "the number of entries"), ("n=3\n1\n2\n3", "1 2 3", "title")]);
}

#[test]
fn a_doubled_quote_stands_for_one() {
    reads(&[("name,side\na,\"5\"\"\"\nb,\"6\"\"\"", "5 6", "Line 2: \"\"\" is the unit")]);
}

#[test]
fn a_quote_after_a_space_or_on_its_own_does_not_shift_the_columns() {
    reads(&[("name, side\n \"a, b\", 5", "5", ""), ("| name | side |\n| a | 5 |\n| \" | 6 |", "5 6", "")]);
}
