//! Files that the release 083a7b3 read rightly must give the same sides and notes for ever.
//!
//! The fixture was recorded from the built package of commit 083a7b3, and is never recorded again. It holds the
//! inputs of that commit's tests, two instances, and small samples as spreadsheets, editors and people save them.

use super::none;
use serde::Deserialize;
use squarely::sides::Sequence;
use squarely::{Sides, read_sides};

/// The release's notes say that it skipped the container of these. Their sides are still held to it.
const STATE_A_CONTAINER: [&str; 5] = [
    r#"{"name": "hall", "container": 10, "sides": [5, 5, 6]}"#,
    r#"{"container": 10, "sides": [5]}"#,
    r#"{"size": 30, "squares": [13, 11, 8, 8, 5, 3]}"#,
    "containerSide,sideLength\n10,5\n10,6",
    "Tiles;;\nContainer;10;\n;;\n;Side;Note\n;5;a\n;6;\n;;",
];

#[derive(Deserialize)]
struct Recorded {
    from: String,
    #[serde(flatten)]
    file: File,
    sides: String,
    notes: Vec<String>,
}

#[derive(Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
enum File {
    Text(String),
    /// For a file that is not UTF-8.
    Hex(String),
}

impl File {
    fn bytes(&self) -> Vec<u8> {
        match self {
            Self::Text(text) => text.clone().into_bytes(),
            Self::Hex(hex) => (0..hex.len())
                .step_by(2)
                .map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap())
                .collect(),
        }
    }
}

#[test]
fn what_the_release_read_rightly_reads_the_same() {
    let lines = include_str!("../fixtures/reader-083a7b3.jsonl").lines();
    assert_eq!(lines.clone().count(), 724);
    let faults = lines.filter_map(|line| {
        let Recorded { from, file, sides, notes } = serde_json::from_str(line).unwrap();
        let sequence: Sequence = sides.parse().unwrap();
        let states_container =
            matches!(&file, File::Text(text) if STATE_A_CONTAINER.contains(&text.trim_end()));
        let is_rest_right =
            |read: &Sides| if states_container { read.container.is_some() } else { read.notes == notes };
        match read_sides(&file.bytes()) {
            Ok(read) if read.sides.iter().eq(sequence.iter()) && is_rest_right(&read) => None,
            other => Some(format!("{from}: {file:?}\n    gave {other:?}\n    not {sides} {notes:?}")),
        }
    });
    none(faults.collect());
}
