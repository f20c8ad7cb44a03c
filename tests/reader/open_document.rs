//! Workbooks in the OpenDocument format (ods).

use super::choices::outcome;
use super::refusal;
use super::seeded::for_all;
use super::workbooks::{spliced, told, zip};
use proptest::prelude::*;
use squarely::read_sides;

fn archive(content: String) -> Vec<u8> {
    zip(&[("content.xml".into(), content)], |size| size)
}

fn content(tables: &str) -> String {
    let hidden = r#"<style name="h"><table-properties table:display="false"/></style>"#;
    format!("<document>{hidden}<office:spreadsheet>{tables}</office:spreadsheet></document>")
}

fn book(rows: &str) -> Vec<u8> {
    archive(content(&format!("<table:table table:name=\"a\">{rows}</table:table>")))
}

fn row(attributes: &str, cells: &str) -> String {
    format!("<table:table-row {attributes}>{cells}</table:table-row>")
}

fn number(value: &str, shown: &str, attributes: &str) -> String {
    format!(
        r#"<table-cell office:value-type="float" office:value="{value}" {attributes}><p>{shown}</p></table-cell>"#
    )
}

fn word(text: &str) -> String {
    format!(r#"<table-cell office:value-type="string"><p>{text}</p></table-cell>"#)
}

/// A sheet with a little of everything.
fn varied_rows() -> String {
    let comment = "<office:annotation><p>count</p></office:annotation>";
    [
        r#"<table-column/><table-column table:visibility="collapse"/>"#.into(),
        row("", &(word("si<span>de</span>").replace("<p>", &format!("{comment}<p>")) + &word("count"))),
        row("", &(number("0.333333333333333", "1/3", "") + &number("2", "2", r#"number-rows-spanned="2""#))),
        row("", &(number("0.30000000000000004", "0,3", "") + "<covered-table-cell/>")),
        row(r#"visibility="filter""#, &number("9", "9", r#"number-columns-repeated="2""#)),
        row(r#"number-rows-repeated="2""#, &number("1", "1", r#"number-columns-repeated="2""#)),
        row("", &number("2", "2", r#"table:formula="of:=AVERAGE([.A2:.A6])""#)),
        row(r#"number-rows-repeated="1048569""#, r#"<table-cell number-columns-repeated="16384"/>"#),
    ]
    .concat()
}

#[test]
fn a_sheet_is_read_as_it_is_shown() {
    let read = told(book(&varied_rows()));
    assert!(read.starts_with("[1/3, 1/3, 3/10, 3/10, 1, 1]"), "{read}");
    for note in
        ["Column B is hidden", "Cell B3 is merged", "Row 4 is hidden", "Cell A7 is a formula that sums"]
    {
        assert!(read.contains(note), "{read}");
    }
}

#[test]
fn a_cell_that_is_no_side_is_named() {
    for (cell, cause) in [
        (
            r#"<table-cell value-type="date" date-value="2024-01-04T00:00:00"/>"#.into(),
            "\"2024-01-04\" is a date",
        ),
        (r#"<table-cell formula="of:=1/4"/>"#.into(), "Cell A2 holds a formula that was never computed"),
        (r#"<table-cell value-type="boolean" boolean-value="true"/>"#.into(), "TRUE"),
        (number("0", "#DIV/0!", ""), "#DIV/0!"),
        (number("3", "3 mm", ""), "not in the unit"),
    ] {
        let message = refusal(book(&(row("", &number("5", "5 cm", "")) + &row("", &cell))));
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn the_first_visible_sheet_with_a_number_is_read_unless_another_is_chosen() {
    let table =
        |attributes: &str, side| format!("<table {attributes}>{}</table>", row("", &number(side, side, "")));
    let tables = [
        table(r#"name="Old" style-name="h""#, "4"),
        r#"<table name="Empty"/>"#.into(),
        table(r#"name="First""#, "5"),
        table(r#"name="Last""#, "6"),
    ];
    let file = archive(content(&tables.concat()));
    assert_eq!(["", "sheet=last", "sheet=2"].map(|options| outcome(&file, options)), ["[5]", "[6]", "[5]"]);
}

#[test]
fn repeats_are_limited() {
    let cells =
        word(&"a".repeat(30_000)).replace("<table-cell", r#"<table-cell number-columns-repeated="1000""#);
    assert!(
        refusal(book(&row(r#"number-rows-repeated="1000""#, &cells))).contains("too large once unpacked")
    );
    let one = number("1", "1", "");
    assert!(refusal(book(&row(r#"number-rows-repeated="4000000000""#, &one))).contains("damaged"));
}

#[test]
fn damaged_xml_gives_sides_or_a_message() {
    let whole = content(&format!("<table name=\"a\">{}</table>", varied_rows()));
    let mut refused = 0;
    for_all(1_000, any::<[prop::sample::Index; 3]>(), |places| {
        match read_sides(&archive(spliced(&whole, places))) {
            Ok(read) => assert!(!read.sides.is_empty()),
            Err(_) => refused += 1,
        }
    });
    assert!((100..950).contains(&refused), "{refused} were refused");
}
