//! The number type against plain big rationals, at the edges of its fast path too.

use crate::support::exact;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use fastrand::Rng;
use squarely::Exact;
use squarely::sides::Sequence;
use std::cmp::Ordering;

/// a + b√2, with no fast path and no floats.
#[derive(Clone)]
struct Model(RBig, RBig);

impl Model {
    fn exact(&self) -> Exact {
        exact(&self.0.to_string()) + exact(&self.1.to_string()) * exact("sqrt2")
    }

    fn text(&self) -> String {
        match (self.0.is_zero(), self.1.is_zero()) {
            (_, true) => self.0.to_string(),
            (true, _) => format!("{}*sqrt2", self.1),
            _ => format!("{}+{}*sqrt2", self.0, self.1).replace("+-", "-"),
        }
    }

    /// x·|x| grows with x, so a + b√2 has the sign of a·|a| + 2b·|b|.
    fn sign(&self) -> Ordering {
        let signed_square = |x: &RBig| x * x * x.signum();
        (signed_square(&self.0) + signed_square(&self.1) * RBig::from(2)).cmp(&RBig::ZERO)
    }
}

/// The fast path counts units of 1 / (2³⁴ · 3² · 5²¹), below 2¹²⁵ of them.
fn rational(random: &mut Rng) -> RBig {
    let power = |base: u8, exponent: usize| UBig::from(base).pow(exponent);
    let unit = power(2, 34) * power(3, 2) * power(5, 21);
    let (numerator, denominator) = match random.u8(..5) {
        0 => ((IBig::ONE << random.usize(122..129)) + random.i8(-2..3), unit),
        1 => (random.i8(-3..4).into(), unit * random.u8(1..4)),
        2 => (
            random.i64(..).into(),
            power(2, random.usize(..37)) * power(3, random.usize(..4)) * power(5, random.usize(..24)),
        ),
        3 => (random.i32(-99..99).into(), random.u32(1..99).into()),
        _ => (random.i32(..).into(), power(10, random.usize(..9))),
    };
    RBig::from_parts(if random.bool() { numerator } else { -numerator }, denominator)
}

fn model(random: &mut Rng) -> Model {
    match random.u8(..6) {
        0 => Model(rational(random), rational(random)),
        1 | 2 => Model(RBig::ZERO, rational(random)),
        _ => Model(rational(random), RBig::ZERO),
    }
}

#[test]
fn arithmetic_order_and_text_match_big_rationals() {
    let mut random = Rng::with_seed(1);
    for _ in 0..20_000 {
        let (a, b) = (model(&mut random), model(&mut random));
        let (x, y) = (a.exact(), b.exact());
        let (sum, difference) = (Model(&a.0 + &b.0, &a.1 + &b.1), Model(&a.0 - &b.0, &a.1 - &b.1));
        let product = Model(&a.0 * &b.0 + &a.1 * &b.1 * RBig::from(2), &a.0 * &b.1 + &a.1 * &b.0);
        for (ours, expected) in [(&x + &y, &sum), (&x - &y, &difference), (&x * &y, &product)] {
            assert_eq!(ours.to_string(), expected.text(), "{x} and {y}");
            assert_eq!(ours, exact(&expected.text()), "one value has two forms");
        }
        assert_eq!(x.cmp(&y), difference.sign(), "{x} and {y}");
        assert_eq!(&x + &y - &y, x);
    }
}

#[test]
fn the_best_approximations_of_sqrt2_fall_on_alternate_sides() {
    let (mut p, mut q) = (UBig::ONE, UBig::ONE);
    for round in 0..300 {
        let (fraction, expected) =
            (exact(&format!("{p}/{q}")), [Ordering::Less, Ordering::Greater][round % 2]);
        assert_eq!(fraction.cmp(&exact("sqrt2")), expected);
        let gap = &fraction - exact("sqrt2");
        assert_eq!(gap.cmp(&0.into()), expected);
        // |p/q − √2| = 1 / (q · (p + q√2)), which has no cancellation.
        let (p_float, q_float) = (p.to_f64().value(), q.to_f64().value());
        assert!((gap.to_f64().abs() * q_float * (p_float + q_float * 2f64.sqrt()) - 1.0).abs() < 1e-12);
        (p, q) = (&p + &q + &q, &p + &q);
    }
}

#[test]
fn a_float_means_its_shortest_decimal() {
    let mut random = Rng::with_seed(2);
    let edges =
        [0.1, 0.1 + 0.2, 1e-21, 1e-22, 5e11, 499_999_999_999.999, 1e15, 1e23, f64::MAX, 5e-324, -2.5, 0.0];
    let short = (0..50_000).map(|_| {
        let digits = 10u64.pow(random.u32(1..18));
        format!("{}e{}", random.u64(1..digits), random.i32(-30..8)).parse().unwrap()
    });
    for value in short.chain(edges) {
        assert_eq!(Exact::from_f64(value), Some(exact(&value.to_string())), "{value:e}");
    }
    assert_eq!([f64::NAN, f64::INFINITY].map(Exact::from_f64), [None, None]);
}

#[test]
fn total_area_matches_a_plain_sum() {
    let mut random = Rng::with_seed(3);
    for count in 0..70 {
        let sides: Sequence = (0..count).map(|_| model(&mut random).exact()).collect();
        assert_eq!(sides.area(), sides.iter().fold(Exact::from(0), |sum, side| sum + side * side));
    }
}
