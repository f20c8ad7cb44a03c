//! A program written against the releases 083a7b3 and 89f187f, which uses each public name of the crate.
//!
//! It must go on compiling and passing as it stands. tests/release/recorded.js describes the other such tests.

use squarely::{
    Adversary, Algorithm, Container, Error, Exact, Options, Packer, Run, Sides, Square, algorithms, pack,
    read_sides,
};
use std::fmt::{Debug, Display};

#[test]
fn the_types_keep_their_traits() {
    fn data<T: Clone + Debug + Eq + Send + Sync + 'static>() {}
    fn saved<T: serde::Serialize>() {}
    fn number<T: Ord + Display + From<i64> + std::str::FromStr<Err = Error>>() {}
    fn error<T: std::error::Error>() {}
    fn copied<T: Copy>() {}
    fn settings<T: Clone + Debug + Default + Send + Sync>() {}
    data::<(Algorithm, Container, Error, Exact, Run, Sides, Square)>();
    saved::<(Algorithm, Container, Exact, Run, Square)>();
    number::<Exact>();
    error::<Error>();
    copied::<Container>();
    settings::<Options>();
}

#[test]
fn numbers() -> Result<(), Error> {
    let (third, two): (Exact, Exact) = ("1/3".parse()?, 2.into());
    let mut sum = &third + &two - third.clone() * &two + (&two - two.clone()) * two.clone();
    sum += &-&third;
    assert_eq!(format!("{sum} {sum:?}"), "4/3 4/3");
    assert_eq!(Exact::from_f64(0.1).map(|tenth| tenth.to_f64()), Some(0.1));
    assert!(third < two && "oops".parse::<Exact>().is_err());
    Ok(())
}

#[test]
fn packing() -> Result<(), Error> {
    let all: Vec<Algorithm> = algorithms();
    let Algorithm { id, name, container, online, guarantee, .. } =
        all.into_iter().find(|algorithm| algorithm.id == "brick").unwrap();
    let (id, _): (&'static str, &'static str) = (id, name);
    // With no catch-all arm, as a caller may write it.
    let grows = match container {
        Container::Fixed => false,
        Container::Growing => true,
    };
    assert_eq!((grows, online, guarantee), (false, true, Some("5/16".parse()?)));

    let run: Run = pack(id, "1/4, 2", &Options::default())?;
    run.check()?;
    let Run { algorithm, container, area, squares, .. } = &run;
    assert_eq!((algorithm, container, area), (&id.to_string(), &1.into(), &"1/16".parse()?));
    let describe = |square: &Square| match square {
        Square::Placed { side, x, y, region } => format!("{side} {x} {y} {:?}", region.map(str::to_owned)),
        Square::Refused { side, refused } => format!("{side} {}", String::is_empty(refused)),
    };
    assert_eq!(squares.iter().map(describe).collect::<Vec<_>>(), ["1/4 0 3/4 Some(\"D1\")", "2 false"]);
    assert_eq!(squares[1].side(), &Exact::from(2));
    assert_eq!(serde_json::json!(run)["format"], "squarely-run");

    let mut options = Options::container(String::from("2"));
    options.container = options.container.map(|side| side + "0");
    let mut packer = Packer::new("next-fit-shelf", &options)?;
    let pushed: [Square; 2] = [packer.push("10")?, packer.push_f64(0.1)?];
    assert_eq!(packer.push_all(&[1.0, 21.0])?, 1_usize);
    assert_eq!(packer.run().squares[..2], pushed);
    assert!(Packer::new("moon-moser", &Options::container("1")).is_err());
    Ok(())
}

#[test]
fn reading_and_playing() -> Result<(), Error> {
    let Sides { sides, notes, .. } = read_sides(b"0.5\n1/4\n")?;
    assert_eq!((sides, notes), (vec!["1/2".parse::<Exact>()?, "1/4".parse()?], Vec::<String>::new()));

    let mut adversary = Adversary::new("side")?;
    adversary.place("0", "0")?;
    assert_eq!((adversary.next(), adversary.run().area), (Some(Exact::from(1)), Exact::from(1)));
    Ok(())
}

#[test]
fn the_names_that_89f187f_added() -> Result<(), Error> {
    use squarely::{Pick, ReadOptions, read_sides_with};

    fn data<T: Clone + Debug + Eq + Send + Sync + 'static>() {}
    data::<(Pick, ReadOptions)>();

    let mut options = ReadOptions::default();
    options.format = Some(String::from("table"));
    options.column = Some(Pick::Name(String::from("B")));
    options.counts = Some(Pick::Position(0_usize));
    let _: [&Option<Pick>; 2] = [&options.sheet, &options.instance];
    // With no catch-all arm, as a caller may write it.
    let is_named = |pick: &Pick| match pick {
        Pick::Position(_) => false,
        Pick::Name(_) => true,
    };
    assert!(options.column.as_ref().is_some_and(is_named));
    assert_eq!(read_sides_with(b"a,b\n1,2\n3,4\n", &options)?.sides, [2.into(), 4.into()]);

    let container: Option<Exact> = read_sides(br#"{"container": 5, "sides": [1, 2]}"#)?.container;
    assert_eq!(container, Some(5.into()));
    let staircase = algorithms().into_iter().find(|algorithm| algorithm.id == "dynamic-staircase");
    assert_eq!(staircase.and_then(|algorithm| algorithm.guarantee), Some("1/5".parse()?));
    Ok(())
}
