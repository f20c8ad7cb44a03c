use crate::support::*;
use fastrand::Rng;
use squarely::checker::check_tiles;
use squarely::geometry::Tile;

fn check(container: &str, tiles: &[[&str; 3]]) -> Result<(), String> {
    let tiles = tiles.iter().map(|[x, y, side]| Tile { x: exact(x), y: exact(y), side: exact(side) });
    check_tiles(&exact(container), tiles.enumerate()).map_err(|error| error.to_string())
}

#[test]
fn it_sees_a_hair_of_overlap_and_none_in_touching() {
    assert_eq!(check("2", &[["0", "0", "sqrt2"], ["sqrt2", "1", "1/3"]]), Ok(()));
    let overlap = check("2", &[["0", "0", "sqrt2"], ["sqrt2-1e-60", "1", "1/3"]]);
    assert_eq!(overlap, Err("Squares 1 and 2 overlap.".into()));
    for outside in [["-1e-60", "0", "1"], ["0", "-1e-60", "1"], ["1+1e-60", "0", "1"], ["0", "1+1e-60", "1"]]
    {
        assert_eq!(check("2", &[outside]), Err("Square 1 leaves the container.".into()));
    }
}

#[test]
fn it_agrees_with_comparing_all_pairs() {
    let (mut random, mut sound) = (Rng::with_seed(1), 0);
    for _ in 0..5000 {
        let tiles: Vec<[i64; 3]> =
            (0..6).map(|_| [random.i64(0..10), random.i64(0..10), random.i64(1..5)]).collect();
        let apart = |a: &[i64; 3], b: &[i64; 3]| {
            (0..2).any(|axis| a[axis] >= b[axis] + b[2] || b[axis] >= a[axis] + a[2])
        };
        let expected = tiles.iter().enumerate().all(|(index, a)| tiles[..index].iter().all(|b| apart(a, b)));
        let exact_tiles =
            tiles.iter().map(|&[x, y, side]| Tile { x: x.into(), y: y.into(), side: side.into() });
        assert_eq!(check_tiles(&14.into(), exact_tiles.enumerate()).is_ok(), expected, "{tiles:?}");
        sound += usize::from(expected);
    }
    assert!(sound > 200);
}

#[test]
fn it_sees_a_wrong_area() {
    let mut run = run("brick", "1/4");
    run.area = exact("1/16+1e-50");
    assert!(run.check().is_err());
}
