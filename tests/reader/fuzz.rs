//! Seeded fuzzing. `SQUARELY_FUZZ=1000` runs a thousand times as many cases.

use super::encodings::utf16;
use super::saved_runs::VERSION_1;
use fastrand::Rng;
use squarely::sides::{Sequence, read_side};
use squarely::{Exact, read_sides};

fn each_seed(test: impl Fn(&mut Rng)) {
    let scale = std::env::var("SQUARELY_FUZZ").map_or(1, |scale| scale.parse().unwrap());
    (0..3_000 * scale).for_each(|seed| test(&mut Rng::with_seed(seed)));
}

fn pick<'a>(random: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[random.usize(..choices.len())]
}

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "0", "1", "5", "024", "0.5", "1,5", "1/4", "e9", "99999999999999999999", ".", ",", ", ", ";", "\t", " ", "|", "\n",
    "\r", "\n\n", "\"", "'", "\\", "[", "]", "{", "}", "(", ")", ":", "=", "#", " # ", "//", "x", " x ", "×", "-", "+",
    "/", "eps", "ε", "¼", "√2", "\u{a0}", "à", "…", "mm", "side", "count", "w", "h", "n", "Total", "sep=", "[1] ",
    "array(", "Fraction(", "dtype: ", "\"data\":", "\"columns\":", "Jan", "NA",
];

fn mutate(random: &mut Rng, mut file: Vec<u8>) -> Vec<u8> {
    for _ in 0..random.usize(1..4) {
        let at = random.usize(..=file.len());
        let end = file.len().min(at + random.usize(..6));
        match random.u8(..8) {
            0 => file.truncate(at),
            1 => file.insert(at, random.u8(..)),
            2 => drop(file.drain(at..end)),
            3 => drop(file.splice(at..end, pick(random, PIECES).bytes())),
            _ => drop(file.splice(at..at, pick(random, PIECES).bytes())),
        }
    }
    file
}

/// Any bytes give valid sides or a short message, and never a panic.
fn survives(file: &[u8]) -> Option<Vec<Exact>> {
    let shown = String::from_utf8_lossy(file);
    let result = std::panic::catch_unwind(|| squarely::reader::read(file));
    match result.unwrap_or_else(|_| panic!("panicked on {shown:?}")) {
        Ok(read) => {
            let sides: Vec<_> = read.sequence.repeats().iter().map(|(side, _)| side.clone()).collect();
            assert!(sides.iter().all(|side| read_side(&side.to_string()).is_ok()), "{shown:?}");
            Some(sides)
        }
        Err(error) => {
            let message = error.to_string();
            assert!(message.len() < 500 && message.ends_with('.'), "{shown:?} gave {message}");
            None
        }
    }
}

/// A table of known sides in a random dialect, with a header that names them.
fn table(random: &mut Rng) -> (String, Vec<Exact>) {
    let delimiter = pick(random, &[",", ";", "\t", ", ", " | ", "  "]);
    let (comma, quote_all, end) = (random.bool(), random.u8(..4) == 0, pick(random, &["\n", "\r\n", "\r"]));
    let mut names = vec![pick(random, &["side", "Side", "size", "Seitenlänge", "side_mm", "width"])];
    names.extend(["count", "id", "name", "area"].into_iter().filter(|_| random.bool()));
    names.extend((names[0] == "width").then_some("height"));
    random.shuffle(&mut names);
    let line = |cells: Vec<String>| {
        let quoted =
            |cell: &String| quote_all || cell.contains(delimiter.trim_matches(' ')) && delimiter != "  ";
        let cells = cells.iter().map(|cell| if quoted(cell) { format!("\"{cell}\"") } else { cell.clone() });
        cells.collect::<Vec<_>>().join(delimiter) + end
    };
    let mut file =
        pick(random, &["", "", "Tiles for week 3\n", "# by hand, 2024\n", "Sizes\n\n"]).to_string();
    file += &line(names.iter().map(|name| name.to_string()).collect());
    let mut sides = Vec::new();
    for row in 0..random.usize(1..6) {
        let side = match random.u8(..4) {
            0 => random.u32(1..2000).to_string(),
            1 => format!("{}/{}", random.u8(1..9), random.u8(1..99)),
            2 => format!("{}.{}e-0{}", random.u8(1..9), random.u8(..99), random.u8(..9)),
            _ => format!("{}.{}", random.u8(..3), random.u8(1..99)),
        };
        let count = if names.contains(&"count") { random.usize(1..4) } else { 1 };
        sides.extend(std::iter::repeat_n(read_side(&side).unwrap(), count));
        let cell = |name: &&str| match *name {
            "count" => count.to_string(),
            "id" => (row + 1).to_string(),
            "name" => format!("tile{row}"),
            "area" => (row * 7 + 3).to_string(),
            _ if comma => side.replace('.', ","),
            _ => side.clone(),
        };
        file += &line(names.iter().map(cell).collect());
        file += pick(random, &["", "", "", end, "# checked\n"]);
    }
    (file, sides)
}

#[test]
fn a_table_in_any_dialect_gives_its_sides() {
    each_seed(|random| {
        let (text, sides) = table(random);
        let file = if random.bool() { text.clone().into_bytes() } else { utf16(&text, u16::to_le_bytes) };
        assert_eq!(read_sides(&file).map(|read| read.sides), Ok(sides), "{text:?}");
    });
}

#[test]
fn a_line_in_the_notation_reads_as_pack_reads_it_or_not_at_all() {
    let items =
        ["3", "12", "250", "0.5", "1.125", "1/4", "¼", "1/8+eps", "1/2 - ε", "2e-3", "0.1 x 3", "7x2"];
    each_seed(|random| {
        let separator = pick(random, &[", ", " ", "; ", ";", "\t", ",", "\n"]);
        let text = (0..random.usize(1..6)).map(|_| pick(random, &items)).collect::<Vec<_>>().join(separator);
        let expected: Vec<_> = text.parse::<Sequence>().unwrap().iter().cloned().collect();
        match read_sides(text.as_bytes()) {
            Ok(read) => assert_eq!(read.sides, expected, "{text:?}"),
            Err(error) => assert!(error.to_string().contains("could be"), "{text:?}: {error}"),
        }
    });
}

#[test]
fn damaged_tables_and_lists_do_no_harm() {
    let lists = [
        "x = np.array([[0.5, 0.5], [1, 1]], dtype=float)",
        r#"{"columns": ["side", "n"], "data": [[0.5, 2], ["1/4", 1]]}"#,
        r#"{"side": {"0": 5, "1": 6}, "count": [1, 2]}"#,
        r#"[{"w": 5, "h": 5}, {"w": 1, "h": 1, "count": 2}]"#,
        "   side\n0   0.5\n1   1.5\ndtype: float64",
        " [1] 0.5 1\n [3] 2",
    ];
    each_seed(|random| {
        let file = if random.bool() { table(random).0 } else { pick(random, &lists).into() };
        survives(&mutate(random, file.into_bytes()));
        survives((0..random.usize(..12)).map(|_| pick(random, PIECES)).collect::<String>().as_bytes());
    });
}

#[test]
fn a_damaged_run_that_is_still_json_gives_the_sides_that_a_json_parser_finds() {
    each_seed(|random| {
        let file = mutate(random, VERSION_1.into());
        let (Some(sides), Ok(run)) = (survives(&file), serde_json::from_slice::<serde_json::Value>(&file))
        else {
            return;
        };
        let side = |square: &serde_json::Value| read_side(square["side"].as_str()?).ok();
        let found = run["squares"]
            .as_array()
            .and_then(|squares| squares.iter().map(side).collect::<Option<Vec<_>>>());
        if let Some(mut found) = found {
            found.dedup();
            assert_eq!(sides, found, "{}", String::from_utf8_lossy(&file));
        }
    });
}
