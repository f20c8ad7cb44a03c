//! Files as people have them: each must give the right sides, or a message that names the line and the cause.

mod brackets;
mod choices;
mod encodings;
mod findings;
mod fuzz;
mod instances;
mod limits;
mod lists;
mod open_document;
mod overflow;
mod release;
mod reported;
mod saved_runs;
#[path = "../common/seeded.rs"]
mod seeded;
mod summaries;
mod tables;
mod workbooks;

use squarely::read_sides;
use squarely::sides::Sequence;

/// All that a reading may remark without its case asking for it: which part of the file was taken for what. Any other
/// note tells of a guess or a doubt.
const ROUTINE: [&str; 11] = [
    "heads the column that was read as",
    "heads a column that",
    "heads a column of numbers that was skipped",
    "was read as the",
    "was read as a Bouwkamp code",
    "was read with a decimal comma",
    "was skipped as a",
    "is a field that was skipped",
    "holds several sides",
    "begins a table with a square in each column",
    "has no count",
];

/// Whether some note has this text. If the text is empty, every note must be routine.
fn notes_fit(notes: &[String], text: &str) -> bool {
    if text.is_empty() {
        notes.iter().all(|note| ROUTINE.iter().any(|routine| note.contains(routine)))
    } else {
        notes.iter().any(|note| note.contains(text))
    }
}

/// Each file gives these sides, and notes that fit this text.
#[track_caller]
fn reads(cases: &[(&str, &str, &str)]) {
    holds(&cases.iter().map(|&(file, sides, note)| (file, sides, "", note)).collect::<Vec<_>>());
}

/// The same, and each file gives this container, or none if that is empty.
#[track_caller]
fn holds(cases: &[(&str, &str, &str, &str)]) {
    let faults = cases.iter().filter_map(|&(file, sides, container, note)| {
        let expected = (sides.parse::<Sequence>().unwrap().iter().cloned().collect(), container.parse().ok());
        match read_sides(file.as_bytes()) {
            Ok(read)
                if (read.sides.clone(), read.container.clone()) == expected
                    && notes_fit(&read.notes, note) =>
            {
                None
            }
            other => Some(format!("{file:?}\n    gave {other:?}")),
        }
    });
    none(faults.collect());
}

/// Each file is refused, with this line and this cause.
#[track_caller]
fn refuses(cases: &[(&str, usize, &str)]) {
    let faults = cases.iter().filter_map(|&(file, line, cause)| {
        match read_sides(file.as_bytes()).map_err(|error| error.to_string()) {
            Err(message) if message.contains(&format!("Line {line}: ")) && message.contains(cause) => None,
            other => Some(format!("{file:?}\n    gave {other:?}")),
        }
    });
    none(faults.collect());
}

#[track_caller]
fn none(faults: Vec<String>) {
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[track_caller]
fn refusal(file: impl AsRef<[u8]>) -> String {
    read_sides(file.as_ref()).unwrap_err().to_string()
}
