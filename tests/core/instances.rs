//! Public instances with known optima. `SQUARELY_INSTANCES` names their folder, and `npm test` then runs these too.

use crate::promises::assert_density;
use crate::support::*;
use serde_json::Value;
use squarely::sides::{Order, Sequence};

/// Each instance's sides, and the side of a square known to hold them.
fn instances() -> Vec<(Sequence, i64)> {
    let folder = std::env::var_os("SQUARELY_INSTANCES").expect("SQUARELY_INSTANCES is not set");
    let mut all = Vec::new();
    for name in ["csplib_prob009", "mrs_perkins_quilts", "consecutive_squares_A005842"] {
        let text =
            std::fs::read_to_string(std::path::Path::new(&folder).join(format!("{name}.json"))).unwrap();
        for instance in serde_json::from_str::<Value>(&text).unwrap()["instances"].as_array().unwrap() {
            let number = |value: &Value| value.as_i64().unwrap();
            all.push(match instance["sides"].as_array() {
                Some(sides) => (
                    sides.iter().map(|side| number(side).into()).collect(),
                    number(&instance["optimal_side"]),
                ),
                None => {
                    ((1..=number(&instance["n"])).map(Into::into).collect(), number(&instance["best_side"]))
                }
            });
        }
    }
    assert!(all.len() > 200);
    all
}

#[test]
#[ignore = "needs SQUARELY_INSTANCES"]
fn dynamic_brick_keeps_its_promises_in_any_order() {
    for (sides, best) in instances() {
        for order in (0..4).map(|seed| Order::Shuffle { seed }).chain([Order::Increasing, Order::Decreasing])
        {
            let text = sides.reordered(order).to_string();
            let run = run("dynamic-brick", &text);
            assert_density(&run, &text);
            assert!(run.container <= exact("2*sqrt2") * squarely::Exact::from(best), "{text}");
        }
    }
}

#[test]
#[ignore = "needs SQUARELY_INSTANCES"]
fn the_range_of_the_optimum_holds_the_published_side() {
    for (sides, best) in instances().into_iter().filter(|(sides, _)| sides.len() <= 25) {
        let optimum = timeline("dynamic-brick", &sides.to_string()).optimum(sides.len()).unwrap();
        assert!(
            optimum.lower.approx <= best as f64 + 1e-9 && best as f64 <= optimum.upper.approx,
            "{sides}: {optimum:?}"
        );
    }
}

#[test]
#[ignore = "needs SQUARELY_INSTANCES"]
fn scaled_to_the_bound_every_instance_fits() {
    for (sides, _) in instances() {
        for algorithm in squarely::algorithms().iter().filter(|it| it.container == squarely::Container::Fixed)
        {
            let Some(bound) = &algorithm.guarantee else { continue };
            let text = sides.scaled_to(bound).unwrap().reordered(Order::Shuffle { seed: 1 }).to_string();
            assert_eq!(first_refusal(&run(algorithm.id, &text)), None, "{} on {text}", algorithm.id);
        }
    }
}
