use super::choices::outcome;
use super::refusal;
use super::seeded::for_all;
use miniz_oxide::deflate::compress_to_vec;
use proptest::prelude::any;
use proptest::sample::Index;
use squarely::limits::WORKBOOK_BYTES;
use squarely::read_sides;

const REAL: &[u8] = include_bytes!("../fixtures/instances/workbook.xlsx");

/// A zip archive. `stated` gives the size that it states for a file of each true size, so that it can be wrong.
pub fn zip(files: &[(String, String)], stated: fn(usize) -> usize) -> Vec<u8> {
    let (mut archive, mut directory) = (Vec::new(), Vec::new());
    let word = |value: usize| (value as u32).to_le_bytes();
    for (name, text) in files {
        let packed = compress_to_vec(text.as_bytes(), 1);
        let checksum = rawzip::crc32(text.as_bytes()).to_le_bytes();
        let sizes = [checksum, word(packed.len()), word(stated(text.len())), word(name.len())].concat();
        let header = [&[20, 0, 0, 0, 8, 0, 0, 0, 0, 0][..], &sizes].concat();
        directory.extend(
            [b"PK\x01\x02\x14\0", &header[..], &[0; 10], &word(archive.len()), name.as_bytes()].concat(),
        );
        archive.extend([b"PK\x03\x04", &header[..], name.as_bytes(), &packed].concat());
    }
    let end =
        [*b"PK\x05\x06", word(0), word(files.len() * 0x10001), word(directory.len()), word(archive.len())];
    [archive, directory, end.concat(), vec![0; 2]].concat()
}

/// The files of a workbook with these sheets, each given by its attributes and its rows.
fn parts(sheets: &[(&str, &str)]) -> Vec<(String, String)> {
    let each = |write: &dyn Fn(usize, &str) -> String| -> String {
        sheets.iter().enumerate().map(|(at, (attributes, _))| write(at, attributes)).collect()
    };
    let strings = "<si><t>Tiles, March</t></si><si><r><t>Si</t></r><r><t>de</t></r><rPh><t>x</t></rPh></si>\
         <si><t>St&#252;ck</t></si><si><t xml:space=\"preserve\">\"a\"\n&amp; b</t></si>";
    let styles = "<numFmts><numFmt numFmtId=\"164\" formatCode=\"0.0&quot; mm&quot;\"/>\
                  <numFmt numFmtId=\"165\" formatCode=\"d\\-mmm\"/><numFmt numFmtId=\"166\" formatCode=\"0\\ \\c\\m\"/></numFmts>\
                  <cellStyleXfs><xf numFmtId=\"14\"/></cellStyleXfs>\
                  <cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"164\"/><xf numFmtId=\"165\"/><xf numFmtId=\"14\"/>\
                  <xf numFmtId=\"13\"/><xf numFmtId=\"166\"/></cellXfs>";
    let shared = [
        ("workbook.xml".into(), each(&|at, attributes| format!("<sheet {attributes} r:id=\"r{at}\"/>"))),
        (
            "_rels/workbook.xml.rels".into(),
            each(&|at, _| format!("<Relationship Id=\"r{at}\" Target=\"s{at}.xml\"/>")),
        ),
        ("sharedStrings.xml".into(), strings.into()),
        ("styles.xml".into(), styles.into()),
    ];
    let own = sheets.iter().enumerate().map(|(at, (_, rows))| (format!("s{at}.xml"), rows.to_string()));
    let file = |(name, xml): (String, String)| {
        (format!("xl/{name}"), format!("<?xml version=\"1.0\"?><x:a>{xml}</x:a>"))
    };
    shared.into_iter().chain(own).map(file).collect()
}

fn workbook(rows: &str) -> Vec<u8> {
    zip(&parts(&[("name=\"Sheet1\"", rows)]), |size| size)
}

/// The sides and the notes.
pub fn told(file: Vec<u8>) -> String {
    let read = read_sides(&file).unwrap();
    format!("{:?} {}", read.sides, read.notes.join(" "))
}

/// The text with one short piece replaced by another of its own.
pub fn spliced(text: &str, [at, from, length]: [Index; 3]) -> String {
    let length = length.index(12);
    let [at, from] = [at, from].map(|place| place.index(text.len() - length));
    [&text[..at], &text[from..from + length], &text[at + length..]].concat()
}

/// Rows with a cell for each word. `8=SUM(A1:A2)` is a formula with its result.
fn rows(lines: &[&str]) -> String {
    let cell = |word: &str| match word.split_once('=') {
        Some((value, formula)) => format!("<c><f>{formula}</f><v>{value}</v></c>"),
        None if word == "_" => "<c/>".into(),
        None if word.parse::<f64>().is_ok() => format!("<c><v>{word}</v></c>"),
        None => format!("<c t=\"inlineStr\"><is><t>{word}</t></is></c>"),
    };
    lines.iter().map(|line| format!("<row>{}</row>", line.split(' ').map(cell).collect::<String>())).collect()
}

#[test]
fn cells_are_read_as_the_spreadsheet_shows_them() {
    let file = workbook(
        r#"<row r="1"><c r="A1" t="s"><v>0</v></c></row>
           <row r="3"><c r="B3" t="inlineStr"><is><t>name</t></is></c><c t="s"><v>1</v></c><c r="E3" t="s"><v>2</v></c></row>
           <row r="4"><c r="B4" t="s"><v>3</v></c><c r="C4" s="1"><v>0.10000000000000001</v></c><c r="E4"><v>2</v></c></row>
           <row><c r="C5"><f>1/4</f><v>2.5E-1</v></c><c r="D5" s="2"/></row>
           <row><c r="C6" t="str"><v>1/3</v></c><c r="E6"><v>1</v></c></row>"#,
    );
    assert_eq!(outcome(&file, ""), "[1/10, 1/10, 1/4, 1/3]");
    let comment = r#"<row><c t="str"><v># Saved: 2017-05-14</v></c></row><row><c><v>5</v></c></row>"#;
    assert_eq!(outcome(workbook(comment), ""), "[5]");
    let notes = read_sides(&file).unwrap().notes.join(" ");
    assert!(notes.contains("Line 3: \"Stück\" heads") && !notes.contains("cut short"), "{notes}");
}

#[test]
fn a_cell_that_is_no_side_is_named() {
    for (cell, cause) in [
        (r#"<c s="2"><v>45295</v></c>"#, "Line 2: \"2024-01-04\" is a date"),
        (r#"<c s="3"><v>45352</v></c>"#, "\"2024-03-01\" is a date"),
        (r#"<c s="3"><v>1e300</v></c>"#, "\"9999-12-31\" is a date"),
        (r#"<c t="e"><v>#DIV/0!</v></c>"#, "#DIV/0!"),
        (r#"<c t="b"><v>1</v></c>"#, "TRUE"),
        ("<c><f>A1*2</f><v/></c>", "#FORMULA!"),
        (r#"<c t="s"><v>99</v></c>"#, "damaged"),
        ("<c><v>1</c", "damaged"),
    ] {
        let message = refusal(workbook(&format!("<row><c><v>5</v></c></row><row>{cell}</row>")));
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn the_first_sheet_with_a_number_is_read_unless_another_is_chosen() {
    let number = |number: u32| format!("<row><c><v>{number}</v></c></row>");
    let sheets = [
        ("name=\"Old\" state=\"hidden\"", &*number(4)),
        ("name=\"Notes\"", r#"<row><c t="s"><v>0</v></c></row>"#),
        ("name=\"A &amp; B\"", &number(5)),
        ("name=\"Last\"", &number(6)),
    ];
    let file = zip(&parts(&sheets), |size| size);
    assert_eq!(["", "sheet=last", "sheet=2"].map(|options| outcome(&file, options)), ["[5]", "[6]", "[5]"]);
    assert_eq!(read_sides(&file).unwrap().notes, ["Of the workbook's 3 sheets, \"A & B\" was read."]);
    let with_bad_side = zip(&parts(&[("name=\"a\"", &number(0)), ("name=\"b\"", &number(1))]), |size| size);
    assert!(refusal(with_bad_side).ends_with("2 sheets, \"a\" was read."));
    assert!(refusal(workbook("")).contains("none of its sheets has a number"));
}

#[test]
fn what_a_workbook_unpacks_to_is_limited() {
    let files = parts(&[("name=\"a\"", "<row><c><v>5</v></c></row>")]);
    assert!(
        refusal(zip(&files, |_| WORKBOOK_BYTES + 1)).contains("too large once unpacked: the limit is 128 MB")
    );
    assert!(refusal(zip(&files, |size| size - 1)).contains("damaged"));
    let far_cells = r#"<row><c r="XFD1"><v>1</v></c></row>"#.repeat(WORKBOOK_BYTES / 16_000);
    assert!(refusal(workbook(&far_cells)).contains("too large once unpacked"));
    assert!(refusal(workbook(r#"<row r="4000000000"><c><v>1</v></c></row>"#)).contains("damaged"));
}

#[test]
fn damage_never_changes_the_sides() {
    let mut refused = 0;
    for at in 0..REAL.len() {
        let mut file = REAL.to_vec();
        file[at] ^= 1 << (at % 8);
        match read_sides(&file) {
            Ok(read) => assert_eq!(format!("{:?}", read.sides), "[13, 11, 8, 8, 5, 3]", "byte {at}"),
            Err(_) => refused += 1,
        }
    }
    assert!(refused > 1000, "only {refused} were refused");
    assert!(refusal(&REAL[..REAL.len() / 2]).contains("cut short"));
    assert!(refusal(zip(&[("content.xml".into(), "<a/>".into())], |size| size)).contains("ods"));
}

#[test]
fn a_closing_summary_is_skipped_and_any_other_is_told() {
    let (skipped, doubted) = ("so its row was skipped", "check that it was not taken for a side");
    for (lines, sides, note) in [
        (&["side", "5", "3", "4=AVERAGE(A2:A3)"][..], "[5, 3]", skipped),
        (&["5", "3", "_", "8=SUM($A$1:$A$2)", "4=ROUND(MEDIAN(A1:A2),1)"], "[5, 3]", "(and 1 more)"),
        (&["side count", "5 2", "3 1", "_ 3=SUM(B2:B3)"], "[5, 5, 3]", skipped),
        (&["side", "5", "3", "8=SUBTOTAL(109,Table1[side])"], "[5, 3]", skipped),
        (&["side", "0.5", "0.3", "0.2=1-SUM(A2:A3)"], "[1/2, 3/10, 1/5]", doubted),
        (&["side", "5", "3", "5=MAX(A2:A3)", "2"], "[5, 3, 5, 2]", doubted),
        (&["side", "1", "1", "2=SUM(A2:A3)", "3=SUM(A3:A4)", "5=SUM(A4:A5)"], "[1, 1, 2, 3, 5]", doubted),
        (&["side area", "5 25", "3 25=MAX(B1:B2)"], "[5, 3]", doubted),
        (&["5 3 4=AVERAGE(A1:B1)"], "[5, 3, 4]", doubted),
    ] {
        let read = told(workbook(&rows(lines)));
        assert!(read.starts_with(sides) && read.contains(note), "{lines:?}: {read}");
    }
    for formula in ["A1/2", "SUM(Other!A1:A9)", "MAX(B1:B9)", "MIN(A1,3)"] {
        assert_eq!(told(workbook(&rows(&["6", &format!("3={formula}")]))), "[6, 3] ", "{formula}");
    }
}

#[test]
fn a_formula_without_a_result_is_never_passed_over() {
    for lines in [
        &["=1/4", "5"][..],
        &["side", "=1/4", "=1/8"],
        &["name side", "a =1/4", "b 5"],
        &["side count", "5 =1+1"],
    ] {
        let message = refusal(workbook(&rows(lines)));
        assert!(message.contains("a formula that was never computed"), "{lines:?}: {message}");
    }
    assert!(refusal(workbook(&rows(&["0=1-1", "5"]))).contains("zero"));
    assert_eq!(outcome(workbook(&rows(&["side area", "5 =A2^2"])), ""), "[5]");
}

#[test]
fn a_number_is_read_with_its_format() {
    let column = |cells: &[(u8, &str)]| {
        let row = |(style, value): &(u8, &str)| format!("<row><c s=\"{style}\"><v>{value}</v></c></row>");
        workbook(&cells.iter().map(row).collect::<String>())
    };
    assert_eq!(
        told(column(&[(4, "2.3333333333333335"), (4, "1.0309278350515464E-2"), (4, "3")])),
        "[7/3, 1/97, 3] "
    );
    assert!(told(column(&[(4, "0.333")])).starts_with("[333/1000] Cell A1 shows a rounded fraction"));
    assert!(told(column(&[(0, "9.9999999999999978E-2")])).starts_with("[1/10] Cell A1 was rounded"));
    assert_eq!(told(column(&[(5, "2"), (0, "3")])), "[2, 3] ");
    assert!(refusal(column(&[(5, "2"), (1, "3")])).contains("not in the unit"));
}

#[test]
fn a_merged_cell_holds_for_each_row_that_has_something_else() {
    let merged = |lines: &[&str], ranges: &[&str]| {
        let merges: String = ranges.iter().map(|range| format!("<mergeCell ref=\"{range}\"/>")).collect();
        outcome(workbook(&(rows(lines) + &merges)), "")
    };
    assert_eq!(merged(&["side count unit", "5 2 mm", "4", "3 1"], &["B2:B3", "C2:C4"]), "[5, 5, 4, 4, 3]");
    assert_eq!(merged(&["side count", "5 2", "_", "3 1"], &["A2:A3", "B2:B3"]), "[5, 5, 3]");
    assert_eq!(merged(&["Tiles", "side count", "5 2"], &["A1:B1"]), "[5, 5]");
}

#[test]
fn a_hidden_row_is_skipped_and_keeps_its_number() {
    let hidden = r#"<row hidden="1"><c><v>9</v></c></row>"#;
    let file = |last| workbook(&[&rows(&["5"]), hidden, &rows(&[last])].concat());
    assert_eq!(told(file("3")), "[5, 3] Row 2 is hidden or filtered out, and was skipped.");
    assert!(refusal(file("-3")).starts_with("Line 3: "));
    let hidden_header = rows(&["side count", "5 5"]).replacen("<row>", "<row hidden=\"1\">", 1);
    assert_eq!(outcome(workbook(&hidden_header), ""), "[5, 5, 5, 5, 5]");
    let columns = r#"<col min="2" max="9" hidden="1"/>"#.to_owned();
    assert!(told(workbook(&(columns + &rows(&["side count", "5 2"])))).contains("Column B is hidden"));
}

#[test]
fn escaped_characters_are_decoded() {
    let read = told(workbook(&rows(&["side_x000D_ a_x005F_x000D_", "5_x000D__x000A_ b"])));
    assert!(read.starts_with("[5] Line 1: \"side\" heads") && read.contains("\"a_x000D_\""), "{read}");
}

#[test]
fn dates_may_count_from_1904() {
    let mut files =
        parts(&[("name=\"a\"", r#"<row><c><v>5</v></c></row><row><c s="3"><v>43833</v></c></row>"#)]);
    files[0].1 = files[0].1.replace("<sheet", "<workbookPr date1904=\"1\"/><sheet");
    assert!(refusal(zip(&files, |size| size)).contains("\"2024-01-04\" is a date"));
}

#[test]
fn damaged_xml_gives_sides_or_a_message() {
    let sheet = rows(&["side count", "5 2", "0.25=1/4", "4=SUM(A2:A3)"]) + r#"<mergeCell ref="B2:B3"/>"#;
    let whole = parts(&[("name=\"a\"", &sheet)]);
    let mut refused = 0;
    for_all(1_000, (0..whole.len(), any::<[Index; 3]>()), |(part, places)| {
        let mut files = whole.clone();
        files[part].1 = spliced(&files[part].1, places);
        match read_sides(&zip(&files, |size| size)) {
            Ok(read) => assert!(!read.sides.is_empty()),
            Err(_) => refused += 1,
        }
    });
    assert!((100..950).contains(&refused), "{refused} were refused");
}
