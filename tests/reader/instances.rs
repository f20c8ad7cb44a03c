//! Instances as researchers keep them: counted ones, the codes of tilings, and named values.

use super::{holds, none, refusal, refuses};
use serde::Deserialize;
use squarely::{Pick, ReadOptions, read_sides, read_sides_with};
use std::collections::BTreeMap;
use std::path::Path;

const SIX: &str = "13 11 8 8 5 3";
const TILING: &str = "9 6 3 3 6 6 3 3";
const DEMANDS: &str = "12 x 2, 7 x 3, 4 x 5";

#[derive(Debug, Deserialize)]
struct Expected {
    #[serde(default)]
    sides: Vec<String>,
    container: Option<String>,
    refuse: Option<String>,
}

#[test]
fn a_file_of_each_shape() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/instances");
    let file = |name: &str| std::fs::read(folder.join(name)).unwrap();
    let mut cases: BTreeMap<String, Expected> = serde_json::from_slice(&file("expected.json")).unwrap();
    // Its two columns could as well be sides and counts, so it needs a choice.
    cases.get_mut("bfile.txt").unwrap().refuse = Some("no header says which is the side".into());
    let faults = cases.iter().filter_map(|(name, expected)| {
        let read = read_sides(&file(name));
        let is_right = match (&read, &expected.refuse) {
            (Err(error), Some(cause)) => error.to_string().contains(cause),
            (Ok(read), None) => {
                read.sides.iter().map(ToString::to_string).eq(expected.sides.iter().cloned())
                    && read.container.as_ref().map(ToString::to_string) == expected.container
            }
            _ => false,
        };
        (!is_right).then(|| format!("{name} gave {read:?}"))
    });
    none(faults.collect());
}

#[test]
fn counted_instances() {
    holds(&[
        ("6\n30 30\n13 11 8 8 5 3", SIX, "30", "Line 1: \"6\" was read as the number of entries"),
        ("30 6\n13 11 8\n8 5 3", SIX, "30", "Line 1: \"30\" was read as the container's side"),
        ("6 30\n13\n11\n8\n8\n5\n3", SIX, "30", ""),
        ("30\n6\n13\n11\n8\n8\n5\n3", SIX, "30", ""),
        ("6 30 30\n13 11 8 8 5 3", SIX, "30", ""),
        ("6 30 30 13 11 8 8 5 3", SIX, "30", ""),
        ("1\n6 30\n13 11 8 8 5 3", SIX, "30", ""),
        ("3 30\n13 13\n11 11\n8 8", "13 11 8", "30", ""),
        ("3 30 30\n1 13 13\n2 11 11\n3 8 8", "13 11 8", "30", ""),
        ("3\r\n30\r\n0 13 13\r\n1 11 11\r\n2 8 8\r\n", "13 11 8", "30", ""),
        ("3,,\n30,30,\n1,13,13\n2,11,11\n3,8,8", "13 11 8", "30", ""),
        ("3;;\n2,5;2,5;\n1;0,5;0,5\n2;1,5;1,5\n3;1;1", "0.5 1.5 1", "5/2", ""),
        ("Instance A\n# n\n3\n30 30\nid w h\n1 13 13\n2 11 11\n3 8 8\nEOF", "13 11 8", "30", "comment"),
        ("4\n30\n1 13\n2 11\n3 8\n4 8", "13 11 8 8", "30", ""),
        ("3\n6 6\n1 1\n2 2\n3 3", "1 2 3", "6", ""),
        ("6\n4\n3 3\n3 3\n3 3\n3 3", "3 x 4", "6", ""),
        ("8\n4\n3 3\n3 3\n2 2\n2 2", "3 3 2 2", "8", ""),
        ("3\n0.1 0.2 0.3", "0.1 0.2 0.3", "", ""),
        ("1\n3\n0.5 0.25 0.1", "0.5 0.25 0.1", "1", ""),
        ("15\n9 6 3 3 6 6 3 3", TILING, "15", ""),
        ("3\n15 15\n9 1\n6 3\n3 4", "9, 6 x 3, 3 x 4", "15", "counts"),
        (
            "  1  PROBLEM CLASS\n  3  N. OF ITEMS\n 1 1  RELATIVE AND ABSOLUTE N. OF INSTANCE\n 10 10  HBIN,WBIN\n \
             5 5  H(I),W(I),I=1,...,N\n 4 4\n 2 2\n",
            "5 4 2",
            "10",
            "remark",
        ),
    ]);
}

#[test]
fn the_numbers_after_the_height() {
    holds(&[
        ("3\n30 30\n12 12 2\n7 7 3\n4 4 5", DEMANDS, "30", "counts"),
        ("3\n30 30\n12 12 144\n7 7 49\n4 4 16", "12 7 4", "30", "skipped"),
        ("3\n30 30\n12 12 2 66\n7 7 3 35\n4 4 5 24", DEMANDS, "30", ""),
        ("3\n10\n30 30\n12 12 66 2\n7 7 35 3\n4 4 24 5", DEMANDS, "30", "a number above the squares"),
        ("1\n3\n30 30\n12 12 0 2 66\n7 7 0 3 35\n4 4 0 5 24", DEMANDS, "30", ""),
        ("3\n30 30\n1 12 12 0 2 66\n2 7 7 0 3 35\n3 4 4 0 5 24", DEMANDS, "30", ""),
        ("3\n30 30\n1 12 12 1 1 0\n2 7 7 1 1 0\n3 4 4 1 1 0", "12 7 4", "30", ""),
        ("3\n30 30\n1 1 1 2 2 0\n2 2 2 1 1 0\n3 3 3 1 1 0", "1 1 2 3", "30", ""),
        ("30 30\n3\n13 13 1 1\n11 11 14 1\n8 8 1 14", "13 11 8", "30", ""),
        ("30 30\n3\n0 0 13 13\n13 0 11 11\n0 13 8 8", "13 11 8", "30", ""),
        ("30 30\n2\n13 13 0 0 False\n11 11 0 13 False", "13 11", "30", ""),
    ]);
    refuses(&[("3\n30 30\n12 12 66\n7 7 35\n4 4 24", 3, "counts or profits")]);
}

#[test]
fn a_container_that_is_no_square_is_noted() {
    let files = [
        "3\n30 20\n13 13\n11 11\n8 8",
        "3\n30 -1\n1 13 13 1 1 0\n2 11 11 1 1 0\n3 8 8 1 1 0",
        "W = 30; H = 20; tiles = [13, 11, 8];",
        "{\"bin\": {\"width\": 30, \"height\": 20}, \"sides\": [13, 11, 8]}",
        "Container: 30 x 20\n13\n11\n8",
        "problem(1, 30, 20, [13, 11, 8]).",
    ];
    holds(&files.map(|file| (file, "13 11 8", "", "not a square")));
    holds(&[
        ("5 5 3 3 2 1 1", "5 5 3 3 2 1 1", "", "could begin a head"),
        ("(3,2)(1,1)", "3 2 1 1", "", "not a square"),
    ]);
}

#[test]
fn an_instance_that_does_not_add_up_is_refused() {
    refuses(&[
        ("6\n30 30\n1 13 13\n2 11 11\n3 8 8", 1, "no number in it matches the 3 rows"),
        ("30\n6\n13 13\n11 11\n8 8\n8 8", 1, "the 4 rows below. If it has a count, check that"),
        ("6\n30 30\n13 13\n11 11\n8 8\n8 8\n5 5\n3 3\n2 2", 1, "no number in it matches"),
        ("6 30\n13 11 8 8 5", 1, "the 5 sides"),
        ("30\n13 11 8 8 5 3", 1, "choose its format"),
        ("3\n30 30\n13 13\n11 12\n8 8", 4, "\"11 12\" is a rectangle"),
        ("3\n30\n1 13 14\n2 11 12\n3 8 9", 3, "rectangle"),
        ("2\n30 30\n13 13\n0 0", 4, "zero"),
        ("8 15 15 9 6 3 3 6 6 3 2", 1, "do not fill"),
        ("8 15 15 9 6 3 3 6 6 3", 1, "do not fill"),
        ("8 15 15 (9,6)(3,3)(6,6,3)", 1, "do not fill"),
        ("(9,6)(3,3)(6,6,3)(4)", 1, "do not fill"),
    ]);
    holds(&[("4\n30 30\n13 13\n11 11\n8 8", "30 13 11 8", "", "could hold all the others")]);
}

#[test]
fn lists_that_only_resemble_instances_stay_lists() {
    let lists = [
        "1 1 1 1",
        "2 2 1 1 1",
        "2, 5, 6",
        "13 11\n8 8 5 3",
        "9 8 4\n3 2 2\n1",
        "1\n2 3\n4 5 6",
        "5\n3 3 3\n2 2 2 2",
        "1\n5 6 7",
        "1, 1/4 x 16",
    ];
    holds(&lists.map(|list| (list, list, "", "")));
    holds(
        &["20 6 5 5 4 3 2 1", "20\n6\n5\n5\n4\n3\n2\n1"].map(|list| (list, list, "", "could begin a head")),
    );
    holds(&[
        ("4 2 2 1 1 1 1", "4 2 2 1 1 1 1", "", "could be the code of a tiling"),
        ("6 13 11 8 8 5 3", "6 13 11 8 8 5 3", "", "could begin a head"),
        ("[[5, 5], [5, 5]]", "5 5", "", "could be the code of a tiling"),
        ("3 3\n2 2\n1 1\n1 1", "3 2 1 1", "", ""),
        ("2\n0,5\n0,25", "2 0.5 0.25", "", ""),
        ("side\n8\n15\n15\n9\n6\n3\n3\n6\n6\n3\n3", "8 15 15 9 6 3 3 6 6 3 3", "", ""),
        ("id,side,tags\n3,9,\"[1,2,3]\"", "9", "", ""),
        ("name,side,count\nedge,5,2\ntop,6,1", "5 5 6", "", ""),
    ]);
}

#[test]
fn the_codes_of_tilings() {
    let codes = [
        "8,15,15,9,6,3,3,6,6,3,3",
        "[8, 15, 15, 9, 6, 3, 3, 6, 6, 3, 3]",
        "8 15 15 9 6 3\n3 6 6 3 3",
        "# mine\n8 15 15 (9,6)(3,3)(6,6,3)(3) * 15A 2024",
        "15A: (9, 6), (3, 3), (6, 6, 3), (3)",
        "(9,6)(3,3)\n(6,6,3)(3)",
        "code = [\n  [9, 6],\n  [3, 3],\n  [6, 6, 3],\n  [3],\n]\n",
        "{{9,6},{3,3},{6,6,3},{3}}",
        "{{15}, {9,6,3,3,6,6,3,3}}",
        "15 (9,6)(3,3)(6,6,3)(3)",
        "8 15 (9,6)(3,3)(6,6,3)(3)",
        "15 15 (9,6)(3,3)(6,6,3)(3).\r\n",
        "8 : 15A : 15 x 15 (9,6)(3,3)(6,6,3)(3)",
        "8 15 15 (9,6)(3,3)(6,6,3)(3) * 8 : 15A",
        "Order 8, side 15\n(9,6)(3,3)(6,6,3)(3)",
        "order,width,code\n8,15,\"(9,6)(3,3)(6,6,3)(3)\"",
        "{\"width\": 15, \"code\": \"(9,6)(3,3)(6,6,3)(3)\"}",
        "size = 15\ncode = [[9,6],[3,3],[6,6,3],[3]]",
    ];
    holds(&codes.map(|code| (code, TILING, "15", "")));
    holds(&[
        ("{\"code\": \"(9,6)(3,3)(6,6,3)(3)\", \"sides\": [5, 6]}", "5 6", "", ""),
        ("{\"sides\": [5, 6],\n\"code\": \"(9,6)(3,3)(6,6,3)(3)\"}", "5 6", "", ""),
    ]);
}

#[test]
fn named_values() {
    let files = [
        "int: n = 6;\nint: size = 30; /* mm */\narray[1..n] of int: s = [13, 11, 8, % big\n 8, 5, 3];",
        "pack_x = 30; pack_y = 30; n = 6;\npack_s = array1d(1..n, [13,11,8,8,5,3]);",
        "size = [30, 30];\ntiles = array2d(1..6, 1..2, [13,13,11,11,8,8,8,8,5,5,3,3]);",
        "letting size be 30\nletting sizes be function(1 --> 13, 2 --> 11, 3 --> 8, 4-->8, 5-->5, 6-->3)",
        "param n := 6;\nparam W := 30;\nparam size := 1 13 2 11 3 8\n4 8 5 5 6 3;",
        "title = \"Hall 2\"\nsides = [\n  13, 11, 8,\n  8, 5, 3,\n]\n\n[container]\nwidth = 30\nheight = 30\n",
        "[instance]\ncontainer = 30\nsides = [13, 11, 8, 8, 5, 3]",
        "bin = { w = 30, h = 30 }\n[[squares]]\nside = 13\n[[squares]]\nside = 11\n[[squares]]\nside = 8\ncount = 2\n\
         [[squares]]\nside = 5\n[[squares]]\nside = 3",
        "---\ncontainer:\n  width: 30\n  height: 30\nsides:\n  - 13\n  - 11\n  - 8\n  - 8\n  - 5\n  - 3\n",
        "board: 30\nsquares:\n- side: 13\n- side: 11\n- side: 8\n  count: 2\n- side: 5\n- side: 3",
        "import numpy as np\nSIZE_SQUARE = 30\nSIZE_SUBSQUARE = np.array([13, 11, 8, 8, 5, 3])\nNB = len(SIZE_SUBSQUARE)",
        "const int side = 30;\nconst int sizes[6] = {13, 11, 8, 8, 5, 3};",
        "int board = 30;\nint[] tiles = new int[] {13, 11, 8, 8, 5, 3};",
        "letting sizemaster be 30\nletting sizes be sequence(13,11,8,8,5,3)",
        "paper_shape = [30,30];\nn_pieces = 6;\npieces_shape = [|13,13|11,11|8,8|8,8|5,5|3,3|];",
        "floor = [30,30];\npresents = [|13,13|11,11|8,8|8,8|5,5|3,3|];",
        "W, H = 30, 30\nsquares = [13, 11, 8, 8, 5, 3]",
        "W = H = 30\nsquares = [13, 11, 8, 8, 5, 3]",
        "val s = 30\nval side = Array(13, 11, 8, 8, 5, 3)",
        "size(30).\nsquares([13,11,8,8,5,3]).",
        "board <- 30\nsides <- c(13, 11, 8, 8, 5, 3)",
        "sides: list[int] = [13, 11, 8, 8, 5, 3]\nboard: int = 30",
        "L = 30\nsides = [13, 11, 8, 5, 3]\ncounts = [1, 1, 2, 1, 1]",
        "W=30\ntiles = [13, 11, 8, 5, 3]\ndemand = [1, 1, 2, 1, 1]",
        "Number of squares: 6\nContainer size: 30\nSides: 13,11,8,8,5,3",
        "sides: 13 11 8\n8 5 3\ncontainer: 30 30",
        "container = 30\n13\n11\n8\n8\n5\n3",
        "# board: 30x30\n13 11 8 8 5 3",
        "container,30\nsides,13,11,8,8,5,3",
        "Container;30;\n;;\nside;count;\n13;1;\n11;1;\n8;2;\n5;1;\n3;1;",
        "bin_width,item_width,copies\n30,13,1\n30,11,1\n30,8,2\n30,5,1\n30,3,1",
        "{\"container\": {\"width\": 30, \"height\": 30}, \"n\": 6, \"items\": [[13,13],[11,11],[8,8],[8,8],[5,5],[3,3]]}",
        "{\"bin_size\": [30, 30], \"data\": {\"sides\": [13, 11, 8, 8, 5, 3]}}",
        "{\"instances\": [{\"id\": 1, \"optimal_side\": 30, \"sides\": [13, 11, 8, 8, 5, 3]}]}",
        "{ 1, 6, 30, {13,11,8,8,5,3} },",
        "problem(3, 30, 30,\t[13, 11, 8,\n 8, 5, 3]).",
    ];
    holds(&files.map(|file| (file, SIX, "30", "")));
    holds(&[
        (
            "language ESSENCE' 1.0\n$ mine\nletting board be 30\nletting sizes be [13, 11, 8, 8, 5, 3; int(1..6)]",
            SIX,
            "30",
            "names no value",
        ),
        ("{\"size\": 6, \"sides\": [13, 11, 8, 8, 5, 3]}", SIX, "", "\"size\" is a field that was skipped"),
        ("{\"n\": 7, \"sides\": [13, 11, 8, 8, 5, 3]}", SIX, "", "is not the number of sides"),
        ("{\"m\": 15, \"sides\": [9, 6, 3, 3, 6, 6, 3, 3]}", TILING, "15", ""),
        ("w = 100;\nn = 2;\nx = [40, 25];\ny = [40, 25];", "40 25", "100", ""),
        ("bin,side\n1,5\n1,6", "5 6", "", ""),
        ("Plate 2\n0.5\n0.25", "0.5 0.25", "", "Plate 2"),
    ]);
    refuses(&[
        ("n = 2;\nw = [5, 6];\nh = [5, 7];", 2, "rectangle"),
        ("n = 6\nsize = 30", 1, "no list of sides"),
        ("board = 30\nsides = [5, 6] * 2", 2, "programs are not run"),
        ("board = 30\nsides = [5, 6]\nsides.append(7)", 3, "changes a list"),
        ("board = 30\nsides = [5, 6", 2, "cut short"),
        ("board: 30\nsides: 5 6 oops 7", 2, "oops"),
        ("container = 1 m\nsides = [5 mm, 6 mm]", 1, "one unit"),
    ]);
}

#[test]
fn tables_on_their_side_rows_of_units_and_julia() {
    let files = [
        "name,a,b\nside,5,6\ncount,2,1",
        ",0,1,2,\nside,5,5,6,",
        ",0,1,2\ntile,5,5,6",
        "name,a,b,\nside,5,6,\ncount,2,,",
        "Tiles\nwidth\t5\t5\t6\nheight\t5\t5\t6",
        "      0  1  2\nside  5  5  6",
        "| | 0 | 1 |\n|---|---|---|\n| side | 5 | 6 |\n| count | 2 | 1 |",
        "name,side,weight\n,[mm],kg\na,5,1\nb,5,1\nc,6,2",
        "side count\nmm -\n5 2\n6 1",
        "Rational{Int64}[5//1, 10//2, 6//1] // three",
        "3-element Vector{Rational{Int64}}:\n 5//1\n 5//1\n 6//1",
        "5//1, 5//1, 6//1",
        "new int[]{5, 5, 6}",
    ];
    holds(&files.map(|file| (file, "5 5 6", "", "")));
    refuses(&[("width,5,6,7\nheight,5,6,8", 1, "rectangle"), ("[1//0]", 1, "zero")]);
}

#[test]
fn of_several_instances_one_must_be_chosen() {
    let catalogues = [
        "6 3 3 2 1 1 1 1 1\n8 15 15 9 6 3 3 6 6 3 3",
        "6 3 3 (2,1)(1)(1,1,1) * a\n8 15 15 (9,6)(3,3)(6,6,3)(3) * b",
        "2\n3 30\n13 11 8 \n8 15\n9 6 3 3 6 6 3 3",
        "2\n2\n30 30\n5 5 0 1 9\n6 6 0 1 9\n5\n15 15\n9 9 0 1 9\n6 6 0 1 9\n3 3 0 2 9\n6 6 0 2 9\n3 3 0 2 9",
        "No | Squares | Size | List of sizes\n--|--|--|--\n1 | 3 | 30 | [13,11,8]\n8 | 8 | 15 | [9,6,3,3,6,6,3,3]",
        "[{\"size\": 30, \"squares\": [13]}, {\"size\": 15, \"squares\": [9,6,3,3,6,6,3,3]}]",
        "[a]\nbase = 30\nsides = [13]\n[b]\nbase = 15\nsides = [9,6,3,3,6,6,3,3]",
    ];
    for file in catalogues {
        assert!(refusal(file).contains("holds 2 instances"), "{file}: {}", refusal(file));
        let second = instance(file.as_bytes(), 2);
        assert_eq!(second, (TILING.into(), "15".into()), "{file}");
    }
}

/// The sides and the container of one instance of a catalogue.
fn instance(file: &[u8], position: usize) -> (String, String) {
    let mut options = ReadOptions::default();
    options.instance = Some(Pick::Position(position));
    let read = read_sides_with(file, &options).unwrap();
    let sides: Vec<_> = read.sides.iter().map(ToString::to_string).collect();
    (sides.join(" "), read.container.map_or(String::new(), |side| side.to_string()))
}

/// Each published squared square reads the same from its catalogue and in the layouts that others keep it in.
#[test]
#[ignore = "needs SQUARELY_INSTANCES"]
fn published_instances() {
    let folder = std::env::var_os("SQUARELY_INSTANCES").expect("SQUARELY_INSTANCES is not set");
    let file = std::fs::read(Path::new(&folder).join("csplib_prob009.json")).unwrap();
    let catalogue: serde_json::Value = serde_json::from_slice(&file).unwrap();
    for (position, published) in (1..).zip(catalogue["instances"].as_array().unwrap()) {
        let list = &published["sides"];
        let sides: Vec<String> = list.as_array().unwrap().iter().map(ToString::to_string).collect();
        let (n, side, row) = (sides.len(), published["optimal_side"].to_string(), sides.join(" "));
        let table: String =
            (1..).zip(&sides).map(|(id, side)| format!("{id} {side} {side} 1 1 0\n")).collect();
        assert_eq!(instance(&file, position), (row.clone(), side.clone()));
        for text in [
            format!("{n} {side} {side} {row}"),
            format!("{side} {row}"),
            format!("{n}\n{side} {side}\n{table}"),
            format!("{position} | {n} | {side} | {list}"),
            format!("n = {n}; size = {side}; s = {list};"),
        ] {
            assert_eq!(instance(text.as_bytes(), 1), (row.clone(), side.clone()), "{text}");
        }
    }
}
