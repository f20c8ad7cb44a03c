//! The bindings. They convert and forward, and decide nothing.
//!
//! `public.rs`, `readSides` and `Adversary` are the stable interface. All else is for the page alone.

mod catalogue;
mod coverage;
mod duel;
mod exercises;
mod gauntlet;
mod problems;
mod proof;
mod public;
#[cfg(feature = "reader")]
mod reader;
mod run;
mod search;
mod spreadsheet;
mod story;
mod timeline;

use crate::error::quoted;
use crate::exact::Exact;
use crate::{limits, memory};
use serde::Serialize;
use wasm_bindgen::prelude::*;

type Js<T = JsValue> = Result<T, JsError>;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen]
extern "C" {
    /// A global in windows, workers and Node alike, where `web_sys::window` would find only the first.
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static PERFORMANCE: web_sys::Performance;
}

/// The clock for time slices, in milliseconds.
fn now() -> f64 {
    PERFORMANCE.with(web_sys::Performance::now)
}

fn to_js(value: &impl Serialize) -> Js {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

/// A string argument. wasm-bindgen's own conversion would trap on any other type.
fn text(value: &JsValue, what: &str) -> Js<String> {
    let not_text = || JsError::new(&format!("{what} must be a string."));
    let text = value.dyn_ref::<js_sys::JsString>().ok_or_else(not_text)?;
    let length = text.length() as usize;
    if length > limits::FILE_BYTES {
        return Err(JsError::new(&format!(
            "{what} is too long: the limit is {} MB.",
            limits::FILE_BYTES >> 20
        )));
    }
    if length > memory::LITTLE / 8 {
        // wasm-bindgen copies ASCII as it is, and otherwise moves it to a place three times as large.
        let is_ascii = text.search(&js_sys::RegExp::new(r"[^\0-\x7f]", "")) < 0;
        memory::ensure(if is_ascii { length } else { 4 * length })?;
    }
    value.as_string().ok_or_else(not_text)
}

/// Reads one side, for a message that has no position to give.
fn side(text: &str) -> Js<Exact> {
    crate::sides::read_side(text).map_err(|why| JsError::new(&format!("{} {why}.", quoted(text))))
}
