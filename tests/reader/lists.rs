use super::{reads, refusal, refuses};
use squarely::read_sides;

#[test]
fn a_clean_list_needs_no_note() {
    for file in ["0.5\n0.25\n1/3\n", "0.5, 0.25, 1/3", "0.5 0.25 1/3", "[0.5, 0.25, \"1/3\"]", "1/8+eps x 22"]
    {
        assert_eq!(read_sides(file.as_bytes()).unwrap().notes, [""; 0], "{file}");
    }
}

#[test]
fn the_notation_is_that_of_pack() {
    let same = [
        "1/2-eps, 1/8+eps x 22; 2.5e-3",
        "1/2 - eps  1/8 + eps x 3",
        "¼ ⅓ 1/8+ε × 2",
        "0.5,0.25,0.125",
        "1,2,3",
        "100,200,300",
        "1, 5",
        "1 1/2 1/4",
        "1/2,1/4",
        "0.5,3",
        "3/4+1/8*sqrt2, √2",
        "0.1x3",
        "4 x 5",
        "0.1 x 3\n0.2 x 2",
        "0.1, 0.2, 0.3\n0.4, 0.5",
        "0.1, 0.2,\n0.3, 0.4",
        "0.5, 0.25\n0.125\n1/3",
        "0.3, 0.1 x 3\n0.2 x 2, 0.4",
        "8\u{a0}16\u{a0}32",
        "\t0.1\t\n\t0.2\n",
        "\t0.1, 0.2",
        "0.1,\n0.2,\n",
        "5.\n.5",
    ];
    reads(&same.map(|text| (text, text, "")));
    reads(&[("1.125; 2.375", "1.125; 2.375", "not as thousands")]);
}

#[test]
fn titles_comments_and_totals_are_skipped_and_told() {
    reads(&[
        ("side\n0.5\n\n0.25", "0.5 0.25", "Line 1: \"side\""),
        ("Squares for week 3\n\nSide (mm)\n5\n6", "5 6", "\"Squares for week 3\" was skipped as a title"),
        ("Week 3\n5\n6", "5 6", "title"),
        ("2024 tiling contest\n5\n6", "5 6", "title"),
        ("[Draft]\n5\n6", "5 6", "Draft"),
        ("Square sides\n0.1 0.2 0.3", "0.1 0.2 0.3", "title"),
        ("sides\n0.1, 0.2, 0.3", "0.1 0.2 0.3", "title"),
        ("# sides in mm\n1 2 3\n4 5", "1 2 3 4 5", "comment"),
        ("# one\n0.5 # two\n// three\n% 4\n0.25 // five", "0.5 0.25", "comment (and 4 more)"),
        ("sides: 0.5, 0.25", "0.5 0.25", "label"),
        ("side;0,5;0,25", "0.5 0.25", "label"),
        ("5\n6\nTotal: 11", "5 6", "Line 3: \"Total: 11\" was skipped as a total"),
        ("5\n6\n\nMeasured by the night shift\n", "5 6", "remark"),
        ("0\n0.5\n0.25\n", "0.5 0.25", "\"0\""),
        ("```\n5\n6\n```", "5 6", ""),
        ("3\n0.1\n0.2\n0.4", "3 0.1 0.2 0.4", "the number of those below"),
        ("0.1\n0.2\n0.4\n0.7", "0.1 0.2 0.4 0.7", "the sum of those above"),
    ]);
}

#[test]
fn decimal_commas_and_thousands_are_read_where_the_file_settles_them() {
    reads(&[
        ("0,5", "0.5", "decimal comma"),
        ("0,5\n0,25\n1,5\n2", "0.5 0.25 1.5 2", "decimal comma"),
        ("1,05\n2,5", "1.05 2.5", ""),
        ("1,5; 2,25", "1.5 2.25", ""),
        ("1,5\t2,25\t3", "1.5 2.25 3", ""),
        ("0,5 0,25", "0.5 0.25", ""),
        ("0,5, 0,25", "0.5 0.25", ""),
        ("0,5 x 2", "0.5 0.5", ""),
        ("\"1,5\"\n\"2,5\"", "1.5 2.5", ""),
        ("Seite\n1,5\n2,25", "1.5 2.25", ""),
        ("side, cm\n1,5\n2,25", "1.5 2.25", ""),
        ("side\n2,50E-03\n1,25E+01", "0.0025 12.5", ""),
        ("side\n1.234,5\n1.024\n0,5", "1234.5 1024 0.5", "thousands"),
        ("side\n1,234.5\n1,024\n987.5", "1234.5 1024 987.5", "thousands"),
        ("side\n1\u{202f}234,5\n1\u{a0}024\n7", "1234.5 1024 7", "thousands"),
        ("side\n1 024\n512", "1024 512", "thousands"),
        ("1’024.5\n512", "1024.5 512", "thousands"),
        ("512\n1.024", "512 1.024", "as a decimal, not as thousands"),
        ("side\n1 1/2\n 3/4\n2 1/4", "1.5 0.75 2.25", "plus a fraction"),
    ]);
}

#[test]
fn what_has_two_readings_is_refused() {
    refuses(&[
        ("1,5", 1, "one number or two"),
        ("1,5\n2,25", 1, "one number or two"),
        ("3\n1,5", 2, "one number or two"),
        ("0,5\n1,7\n2,3", 1, "one number or two"),
        ("item 1,5\nitem 2,7", 1, "one number or two"),
        ("1,234.5\n987.5", 1, "one number or two"),
        ("1,000", 1, "thousands"),
        ("side\n512\n1,024", 3, "thousands"),
        ("1 024", 1, "one number"),
        ("128\u{a0}256\u{a0}512", 1, "one number"),
        ("1 500\n512", 1, "several numbers"),
        ("1 1/2\n3/4\n1/4", 1, "several numbers"),
        ("1 1/2; 2 1/4", 1, "one number"),
        ("0.1 x 1,000", 1, "one number"),
    ]);
}

#[test]
fn an_x_is_a_repeat_or_makes_a_square_or_is_refused() {
    reads(&[
        ("0.5x0.5\n0.25 × 0.25", "0.5 0.25", "one square"),
        ("3x3 cm\n5 cm x 5 cm", "3 5", "unit"),
        ("size\n3x3\n5 x 5", "3 5", "one square"),
        ("5, 3x3, 2", "5 3 3 3 2", "not as a width by a height"),
        ("1x1", "1", ""),
    ]);
    refuses(&[
        ("1x1\n2x2\n3x3", 2, "width by a height"),
        ("640x480\n800x600", 1, "width by a height"),
        ("0.5x0.5\n2x2\n7", 2, "width by a height"),
        ("size\n3x3\n4x5", 3, "rectangle"),
        ("0.5 x 0.25", 1, "rectangle"),
        ("3 x 0.5", 1, "count last"),
        ("0.5 x", 1, "after the x"),
        ("0.5 x 0", 1, "above 0"),
    ]);
}

#[test]
fn a_bad_value_is_never_skipped() {
    refuses(&[
        ("0.5\nabc\n0.25", 2, "\"abc\" is not a number"),
        ("0.5\n0.25\nnot a number", 3, "not a number"),
        ("0.5, abc, 0.25", 1, "\"abc\""),
        ("oops, 0.5, 0.3\n0.2", 1, "oops"),
        ("O.5\n0.25", 1, "not a number"),
        ("0.1.2\n0.25", 1, "not a number"),
        ("NaN\n0.25", 1, "missing"),
        ("0.5\n#N/A\n0.25", 2, "#N/A"),
        ("#DIV/0!\n0.25", 1, "#DIV/0!"),
        ("0.5\n########\n0.25", 2, "###"),
        ("0.5\n-\n0.25", 2, "missing"),
        ("0.5\n0\n", 2, "zero"),
        ("−0.5\n1", 1, "negative"),
        ("0.5 -0.25", 1, "negative"),
        ("1/0\n1", 1, "zero"),
        ("50%\n25%", 1, "not a number"),
        ("5 mm\n6 cm", 2, "one unit"),
        ("5\n6 cm", 2, "one unit"),
        ("1/2, 1/3, ...", 1, "left out"),
        ("0.5\r\n\r\n0.25\rx", 4, "\"x\""),
    ]);
    for file in ["", " \n", "# nothing", "[]"] {
        assert!(refusal(file).contains("holds no sides"), "{file:?}");
    }
}

#[test]
fn a_fraction_that_became_a_date_is_named() {
    for date in ["04-Jan", "Jan-32", "04. Jan", "1/4/2024", "2024-01-04", "01.04.2024", "01/04", "20-10"] {
        refuses(&[(&format!("side\n0.5\n{date}"), 3, "date"), (&format!("{date}\n0.5"), 1, "date")]);
    }
}

#[test]
fn a_vector_printed_by_r() {
    reads(&[
        ("> sides\n [1] 0.500 0.250\n [3] 1.125\n", "0.5 0.25 1.125", "printed by R"),
        ("[1] 7", "7", "printed by R"),
    ]);
    refuses(&[
        ("[1] 0.5 0.25\n[9] 0.1", 2, "follow on"),
        ("[1] 0.5 NA", 1, "missing"),
        ("[1] 0.5\n [ reached getOption(\"max.print\") -- omitted 9 entries ]", 2, "left out"),
    ]);
}
