//! For the page: algorithms and presets as data, and tools that work on the text of a sequence.

use super::{Js, side, to_js};
use crate::exact::Exact;
use crate::limits;
use crate::runs::{Options, Timeline, Value};
use crate::sides::{Order, Sequence};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Limits {
    file_bytes: usize,
    squares: usize,
    digits: usize,
    exponent: i32,
}

#[derive(Serialize, Tsify)]
struct SidesSummary {
    count: usize,
    area: f64,
    largest: Value,
    smallest: Value,
}

#[wasm_bindgen(unchecked_return_type = "AlgorithmDetail[]")]
pub fn catalogue() -> Js {
    to_js(&crate::catalogue::catalogue())
}

#[wasm_bindgen(unchecked_return_type = "Preset[]")]
pub fn presets() -> Js {
    to_js(&crate::presets::presets())
}

#[wasm_bindgen(unchecked_return_type = "Limits")]
pub fn limits() -> Js {
    use limits::{DIGITS, EXPONENT, FILE_BYTES, SQUARES};
    to_js(&Limits { file_bytes: FILE_BYTES, squares: SQUARES, digits: DIGITS, exponent: EXPONENT })
}

#[wasm_bindgen(js_name = sideValue, unchecked_return_type = "Value")]
pub fn side_value(text: &str) -> Js {
    to_js(&Value::full(&side(text)?))
}

/// Reads a sequence without packing it.
#[wasm_bindgen(js_name = describeSides, unchecked_return_type = "SidesSummary")]
pub fn describe_sides(sides: &str) -> Js {
    let sequence: Sequence = sides.parse()?;
    let distinct = || sequence.repeats().iter().map(|(side, _)| side);
    let [largest, smallest] =
        [distinct().max(), distinct().min()].map(|side| Value::full(side.unwrap_or(&Exact::ZERO)));
    to_js(&SidesSummary { count: sequence.len(), area: sequence.approx_area(), largest, smallest })
}

#[wasm_bindgen(js_name = randomSides)]
pub fn random_sides(seed: u32, count: f64, smallest: &str, largest: &str) -> Js<String> {
    Ok(Sequence::random(seed.into(), count as usize, &side(smallest)?, &side(largest)?)?.to_string())
}

#[wasm_bindgen(js_name = reorderSides)]
pub fn reorder_sides(
    sides: &str,
    #[wasm_bindgen(unchecked_param_type = r#""shuffle" | "increasing" | "decreasing" | "reverse""#)]
    order: &str,
    seed: u32,
) -> Js<String> {
    let order = match order {
        "increasing" => Order::Increasing,
        "decreasing" => Order::Decreasing,
        "reverse" => Order::Reverse,
        _ => Order::Shuffle { seed: seed.into() },
    };
    Ok(sides.parse::<Sequence>()?.reordered(order).to_string())
}

#[wasm_bindgen(js_name = scaleSides)]
pub fn scale_sides(sides: &str, area: &str) -> Js<String> {
    Ok(sides.parse::<Sequence>()?.scaled_to(&side(area)?)?.to_string())
}

#[wasm_bindgen(js_name = classEdges, unchecked_return_type = "ClassEdge[]")]
pub fn class_edges(algorithm: &str, smallest: f64, largest: f64, container: Option<String>) -> Js {
    to_js(&crate::catalogue::class_edges(
        &Timeline::open(algorithm, &Options { container })?,
        smallest,
        largest,
    ))
}
