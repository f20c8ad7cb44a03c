use super::choices::outcome;
use super::refusal;
use miniz_oxide::deflate::compress_to_vec;
use squarely::limits::WORKBOOK_BYTES;
use squarely::read_sides;

const REAL: &[u8] = include_bytes!("../fixtures/instances/workbook.xlsx");

/// A zip archive. `stated` gives the size that it states for a file of each true size, so that it can be wrong.
fn zip(files: &[(String, String)], stated: fn(usize) -> usize) -> Vec<u8> {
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
                  <numFmt numFmtId=\"165\" formatCode=\"d\\-mmm\"/></numFmts>\
                  <cellStyleXfs><xf numFmtId=\"14\"/></cellStyleXfs>\
                  <cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"164\"/><xf numFmtId=\"165\"/><xf numFmtId=\"14\"/></cellXfs>";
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
