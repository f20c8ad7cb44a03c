use super::refusal;
use squarely::reader::read;
use squarely::{Options, Square, algorithms, pack, read_sides};

pub const VERSION_1: &str = include_str!("../fixtures/run-v1.json");

#[test]
fn a_version_1_file_still_reads() {
    let reading = read(VERSION_1.as_bytes()).unwrap();
    let run = reading.run.unwrap();
    assert_eq!((&run.algorithm[..], run.container), ("recursive-shelf", 2.into()));
    assert_eq!(reading.sequence, "6/5, 3/2, 1/4+eps x 2, 1/8*sqrt2".parse().unwrap());
    assert_eq!(
        serde_json::json!(run.squares[..2]),
        serde_json::json!([{ "side": "6/5", "x": "4/5", "y": "4/5" }, { "side": "3/2" }])
    );
    assert_eq!(reading.notes, [""; 0]);
}

#[test]
fn the_run_of_every_algorithm_reads_back() {
    for algorithm in algorithms() {
        for sides in ["", "2/3, 0.9, 1/8+eps x 3, sqrt2/9, 1e-30"] {
            let run = pack(algorithm.id, sides, &Options::default()).unwrap();
            let file = read_sides(&serde_json::to_vec(&run).unwrap()).unwrap();
            assert!(file.sides.iter().eq(run.squares.iter().map(Square::side)), "{}", algorithm.id);
            assert_eq!(file.notes, [""; 0]);
        }
    }
}

#[test]
fn the_order_of_fields_is_free_and_unknown_ones_are_passed_over() {
    let mut run: serde_json::Value = serde_json::from_str(VERSION_1).unwrap();
    run["comment"] = serde_json::json!({ "sides": [9] });
    assert_eq!(read_sides(&serde_json::to_vec_pretty(&run).unwrap()), read_sides(VERSION_1.as_bytes()));
}

#[test]
fn a_newer_run_says_so_whatever_else_has_changed() {
    assert!(refusal(r#"{"format": "squarely-run", "version": 2, "tiles": []}"#).contains("newer Squarely"));
}

#[test]
fn a_damaged_run_says_so() {
    for (old, new) in [
        ("\"version\": 1", "\"version\": \"one\""),
        ("\"algorithm\"", "\"algo\""),
        ("\"container\": \"2\"", "\"container\": \"-2\""),
        ("\"squares\"", "\"tiles\""),
        ("\"side\": \"3/2\"", "\"size\": \"3/2\""),
        ("\"side\": \"3/2\"", "\"side\": \"3/0\""),
    ] {
        assert!(VERSION_1.contains(old));
        assert!(refusal(VERSION_1.replace(old, new)).starts_with("This saved run is damaged."), "{new}");
    }
    let named = VERSION_1.find("\"version\"").unwrap();
    for end in (named..VERSION_1.trim_end().len()).filter(|&end| VERSION_1.is_char_boundary(end)) {
        assert!(refusal(&VERSION_1[..end]).contains("damaged"), "cut at {end}");
    }
}

#[test]
fn a_run_changed_by_hand_is_read_with_a_note() {
    let changed = read_sides(VERSION_1.replace("\"6/5\"", "\"1\"").as_bytes()).unwrap();
    assert!(changed.notes[0].contains("changed after saving"));
}

#[test]
fn a_run_by_rules_that_were_since_corrected_is_told_by_its_positions() {
    let packer_for = |made_by, sides: &str, container| {
        let mut run = pack(made_by, sides, &Options::container(container)).unwrap();
        run.algorithm = "recursive-shelf".into();
        let file = read(&serde_json::to_vec(&run).unwrap()).unwrap();
        squarely::runs::superseded_packer(&file.run.unwrap(), &file.sequence).map(|(spec, _)| spec.id)
    };
    let old = "recursive-shelf-first-repair";
    let presets = squarely::presets::presets();
    let long = &presets.iter().find(|preset| preset.id == "first-repair-gap").unwrap().sides;
    for (sides, container) in [(&long[..], "1"), ("25 x 4, 15, 10 x 3", "100")] {
        assert_eq!(packer_for(old, sides, container), Some(old));
        assert_eq!(packer_for("recursive-shelf", sides, container), None);
        assert_eq!(packer_for("brick", sides, container), None);
    }
    // Where both rules agree, the run keeps its name.
    assert_eq!(packer_for(old, "1/8+eps x 22", "1"), None);
}
