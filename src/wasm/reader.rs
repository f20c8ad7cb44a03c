//! `readSides`, and the same reader in the form that the page needs.

use super::Js;
use crate::reader::{self, Reading};
use js_sys::{Array, ArrayBuffer, Object, Reflect, Symbol, Uint8Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** `sides` is in the notation for sides. `run` is a saved run's algorithm, its container, then side, x and y of each square. */
export type Opened = { sides: string; notes: string[]; count: number; run?: string[] };
"#;

fn read(file: &JsValue) -> Js<Reading> {
    // By the tag, because `instanceof` fails for an array from another frame or test sandbox.
    let is_bytes = ArrayBuffer::is_view(file)
        && Reflect::get(file, &Symbol::to_string_tag()).is_ok_and(|tag| tag == "Uint8Array");
    if !is_bytes {
        return Err(JsError::new(
            "The file must be a Uint8Array. For text, use new TextEncoder().encode(text).",
        ));
    }
    // As a float, since a length of 2³² would wrap around to nothing.
    let length = Reflect::get(file, &"length".into()).ok().and_then(|length| length.as_f64()).unwrap_or(0.0);
    reader::check_size(length as usize)?;
    // Copying from a detached buffer throws, and its length is 0.
    let bytes = if length > 0.0 { file.unchecked_ref::<Uint8Array>().to_vec() } else { Vec::new() };
    Ok(reader::read(&bytes)?)
}

fn strings(texts: &[String]) -> JsValue {
    let array = Array::new();
    for text in texts {
        array.push(&text.into());
    }
    array.into()
}

fn object(fields: &[(&str, JsValue)]) -> JsValue {
    let object = Object::new();
    for (key, value) in fields {
        // Setting a property of a new plain object cannot fail.
        let _ = Reflect::set(&object, &(*key).into(), value);
    }
    object.into()
}

/// Reads the sides in a text, CSV, TSV or JSON file, a printed list or table, or a saved run.
/// `notes` says what was skipped or assumed. Throws if the file is ambiguous or holds a bad value.
#[wasm_bindgen(js_name = readSides, unchecked_return_type = "{ sides: Exact[]; notes: string[] }")]
pub fn read_sides(#[wasm_bindgen(unchecked_param_type = "Uint8Array")] file: &JsValue) -> Js {
    let Reading { sequence, notes, .. } = read(file)?;
    let sides = Array::new();
    for (side, count) in sequence.repeats() {
        let side = side.to_string().into();
        for _ in 0..*count {
            sides.push(&side);
        }
    }
    Ok(object(&[("sides", sides.into()), ("notes", strings(&notes))]))
}

#[wasm_bindgen(js_name = openFile, unchecked_return_type = "Opened")]
pub fn open_file(#[wasm_bindgen(unchecked_param_type = "Uint8Array")] file: &JsValue) -> Js {
    let Reading { sequence, notes, run } = read(file)?;
    let run = run.map_or(JsValue::UNDEFINED, |run| {
        let mut texts = vec![run.algorithm, run.container];
        texts.append(&mut run.squares.into_flattened());
        strings(&texts)
    });
    Ok(object(&[
        ("sides", sequence.to_string().into()),
        ("notes", strings(&notes)),
        ("count", (sequence.len() as f64).into()),
        ("run", run),
    ]))
}
