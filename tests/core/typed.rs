//! The calls that take `Exact` values, the kinds of error, and the standard traits of the public types.

use serde_json::{Value, json};
use squarely::{
    Adversary, Container, Error, ErrorKind, Exact, Options, Packer, Run, algorithms, pack, pack_exact,
    read_sides,
};
use std::collections::HashSet;

const SIDES: &str = "1/4, 1/7, 1/7, sqrt2/9, 0.9, 1/8+eps, 1e-30, 2";

fn exact(list: &str) -> Vec<Exact> {
    list.split(", ").map(|text| text.parse().unwrap()).collect()
}

fn kind<T: std::fmt::Debug>(outcome: Result<T, Error>) -> ErrorKind {
    outcome.unwrap_err().kind()
}

#[test]
fn exact_sides_go_where_their_text_does() -> Result<(), Error> {
    let (sides, options) = (exact(SIDES), Options::default());
    for algorithm in algorithms() {
        let run = pack(algorithm.id, SIDES, &options)?;
        assert_eq!(pack_exact(algorithm.id, &sides, &options)?, run);
        if algorithm.online {
            let mut packer = Packer::new(algorithm.id, &options)?;
            assert_eq!(packer.push_exact(&sides[0])?, run.squares[0]);
            let placed = packer.push_all_exact(sides.iter().skip(1).cloned())?;
            assert_eq!(placed, packer.positions()[1..].iter().filter(|[x, _]| !x.is_nan()).count());
            assert_eq!(packer.squares().collect::<Vec<_>>(), run.squares);
        }
    }
    Ok(())
}

#[test]
fn what_a_file_holds_can_be_packed() -> Result<(), Error> {
    let file = read_sides(br#"{"container": 5, "sides": [3, 2, 2]}"#)?;
    let run = pack_exact("moon-moser", file.sides, &Options::container_exact(&file.container.unwrap()))?;
    assert_eq!((run.container, run.area), (5.into(), 17.into()));
    Ok(())
}

#[test]
fn a_bad_exact_side_is_named_and_changes_nothing() -> Result<(), Error> {
    let mut packer = Packer::new("dynamic-brick", &Options::default())?;
    packer.push("1")?;
    let before = packer.run();
    for bad in exact("0, -1, 1e101, 1e-101") {
        let error = packer.push_all_exact([1.into(), 2.into(), bad.clone()]).unwrap_err();
        assert!(error.to_string().starts_with("Side 3, "), "{error}");
        assert_eq!(kind(packer.push_exact(&bad)), ErrorKind::InvalidInput);
        assert_eq!(kind(pack_exact("brick", [&bad], &Options::default())), ErrorKind::InvalidInput);
        assert_eq!(kind(Packer::new("brick", &Options::container_exact(&bad))), ErrorKind::InvalidInput);
    }
    assert_eq!(kind(packer.push_all_exact(std::iter::repeat(Exact::from(1)))), ErrorKind::TooLarge);
    assert_eq!(packer.run(), before);
    Ok(())
}

#[test]
fn errors_have_kinds() -> Result<(), Error> {
    let options = Options::default();
    assert_eq!(kind("oops".parse::<Exact>()), ErrorKind::InvalidInput);
    assert_eq!(kind(read_sides(b"1,5")), ErrorKind::InvalidInput);
    assert_eq!(kind(pack("oops", "1", &options)), ErrorKind::UnknownAlgorithm);
    assert_eq!(kind(Packer::new("moon-moser", &options)), ErrorKind::OfflineAlgorithm);
    assert_eq!(kind(pack("dynamic-greedy", "1 x 5001", &options)), ErrorKind::TooLarge);

    let mut run = pack("brick", "1/4 x 2", &options)?;
    run.squares[1] = run.squares[0].clone();
    assert_eq!(kind(run.check()), ErrorKind::IllegalPlacement);

    let (mut adversary, zero) = (Adversary::new("side")?, Exact::from(0));
    adversary.place_exact(&zero, &zero)?;
    assert_eq!(kind(adversary.place_exact(&zero, &zero)), ErrorKind::IllegalPlacement);
    assert_eq!(kind(adversary.place_exact(&(-1).into(), &zero)), ErrorKind::InvalidInput);
    Ok(())
}

#[test]
fn equal_numbers_hash_alike_however_they_were_made() {
    let written = exact("0.5, 1/2, 1/7, 2/14, sqrt2, 1, 1+sqrt2, 0");
    let [half, _, seventh, _, root, one, ..] = &written[..] else { unreachable!() };
    let computed =
        [half + seventh - seventh, root * root * half, root - root, one + root, seventh * root * root * half];
    assert_eq!(written.iter().chain(&computed).collect::<HashSet<_>>().len(), 6);
}

#[test]
fn every_algorithms_runs_are_read_back() -> Result<(), Error> {
    let mut random = fastrand::Rng::with_seed(1);
    for algorithm in algorithms() {
        for round in 0..60 {
            // Large and small squares first by turns, so that every region gets one.
            let largest = [700, 500, 250, 120, 60][round % 5];
            let sides: Vec<String> = (0..80).map(|_| format!("{}/1001", random.u32(10..largest))).collect();
            let run = pack(algorithm.id, &sides.join(","), &Options::default())?;
            let read: Run = serde_json::from_value(json!(run)).unwrap();
            assert_eq!(HashSet::from([read, run]).len(), 1, "{}", algorithm.id);
        }
    }
    Ok(())
}

#[test]
fn a_damaged_run_is_refused_with_the_cause() -> Result<(), Error> {
    let saved = json!(pack("brick", "1/4", &Options::default())?);
    for (field, value, cause) in [
        ("/format", json!("other"), "the format is \"other\""),
        ("/version", json!(2), "version 2"),
        ("/area", json!(0.0625), "expected a string"),
        ("/squares/0/x", json!("1/0"), "\"1/0\""),
        ("/squares/0/y", Value::Null, "both x and y"),
        ("/squares/0/region", json!("Z9"), "region \"Z9\""),
    ] {
        let mut damaged = saved.clone();
        *damaged.pointer_mut(field).unwrap() = value;
        let message = serde_json::from_value::<Run>(damaged).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    Ok(())
}

#[test]
fn settings_are_read_from_json() -> serde_json::Result<()> {
    let read: (Options, Options, Container) =
        serde_json::from_value(json!([{}, { "container": "2" }, "fixed"]))?;
    assert_eq!(read, (Options::default(), Options::container("2"), Container::Fixed));
    Ok(())
}

#[test]
fn a_packer_and_an_adversary_show_their_state() -> Result<(), Error> {
    let mut packer = Packer::new("brick", &Options::container("2"))?;
    packer.push("1/3")?;
    assert_eq!(format!("{packer:?}"), r#"Packer { algorithm: "brick", container: 2, offered: 1, .. }"#);
    assert!(format!("{:?}", Adversary::new("side")?).starts_with("Adversary { next: Some(1), "));
    Ok(())
}
