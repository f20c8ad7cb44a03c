//! `readSides`, and the same reader in the form that the page needs.

use super::timeline::Timeline;
use super::{Js, side, text, to_js};
use crate::exact::Exact;
use crate::memory;
use crate::packers::{self, Container};
use crate::reader::{self, Contents, ExcerptLine, Menu, Pick, Question, ReadOptions, SavedRun, SavedSquare};
use crate::runs::superseded_packer;
use crate::sides::Sequence;
use js_sys::{Array, ArrayBuffer, JsString, Reflect, Symbol, Uint8Array};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/**
 * Choices for a file that can be read in more than one way. A sheet, an instance or a column is picked by its name,
 * or by its position counted from 1. `column` holds the sides, and `counts: 0` says that no column holds counts.
 */
export type ReadOptions = {
  format?: "list" | "column" | "table" | "transposed" | "counted" | "tiling" | "instance-rows" | "named" | "brackets";
  sheet?: number | string;
  instance?: number | string;
  column?: number | string;
  counts?: number | string;
};
"#;

/// Sides cross into JavaScript in texts of about this many bytes, since each crossing costs more than a side does.
const BATCH_BYTES: usize = 1 << 15;
/// A side that comes more often than this in a row crosses only once.
const FEW_REPEATS: usize = 8;

#[derive(Serialize)]
struct Sides {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    sides: Array,
    notes: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    container: Option<Exact>,
}

#[derive(Serialize, Tsify)]
struct Opened {
    /// In the notation for sides.
    sides: String,
    count: usize,
    notes: Vec<String>,
    /// The side of the container that the file states.
    #[serde(skip_serializing_if = "Option::is_none")]
    container: Option<String>,
    /// Only if the file is a saved run.
    #[serde(skip_serializing_if = "Option::is_none")]
    run: Option<OpenedRun>,
}

impl Opened {
    fn new(Contents { sequence, notes, container, run }: Contents) -> Js<Self> {
        let run = run.map(|run| OpenedRun::new(run, &sequence)).transpose()?;
        let container = container.map(|side| side.compact());
        Ok(Self { sides: sequence.to_string(), count: sequence.len(), notes, container, run })
    }
}

/// How a file was read. It has either `opened` or `problem`.
#[derive(Serialize, Tsify)]
struct Inspected {
    #[serde(skip_serializing_if = "Option::is_none")]
    opened: Option<Opened>,
    #[serde(skip_serializing_if = "Option::is_none")]
    problem: Option<String>,
    /// The id of the format that was recognised or chosen, or empty.
    format: &'static str,
    /// The id and title of each format that makes sense of the file. Empty once anything but a sheet is chosen.
    formats: Vec<(&'static str, &'static str)>,
    menus: Vec<FileMenu>,
    excerpt: Vec<ExcerptLine>,
}

#[derive(Serialize, Tsify)]
struct FileMenu {
    #[tsify(type = r#""sheet" | "instance" | "column" | "counts""#)]
    option: &'static str,
    entries: Vec<String>,
    /// Counted from 1. For counts, 0 means none.
    #[serde(skip_serializing_if = "Option::is_none")]
    chosen: Option<usize>,
}

#[derive(Serialize, Tsify)]
struct OpenedRun {
    /// An algorithm's id, or the name of a game played by hand.
    algorithm: String,
    /// Why `algorithm` is not the one that the file names, if it is not.
    #[serde(skip_serializing_if = "Option::is_none")]
    renamed: Option<String>,
    /// The side to choose for the container. Left out if that is 1, as usual, or if it cannot be chosen.
    #[serde(skip_serializing_if = "Option::is_none")]
    container: Option<String>,
    /// Empty for a run that is too long to be a game.
    squares: Vec<SavedSquare>,
}

impl OpenedRun {
    fn new(run: SavedRun, sides: &Sequence) -> Js<Self> {
        let is_fixed = packers::find(&run.algorithm).is_ok_and(|spec| spec.container == Container::Fixed);
        let chosen =
            (is_fixed && run.container != 1.into()).then(|| side(&run.container.to_string())).transpose()?;
        let (earlier, renamed) = superseded_packer(&run, sides).unzip();
        let algorithm = earlier.map_or(run.algorithm, |spec| spec.id.into());
        Ok(Self { algorithm, renamed, container: chosen.map(|side| side.to_string()), squares: run.squares })
    }
}

fn bytes(file: &JsValue) -> Js<Vec<u8>> {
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
    memory::ensure(length as usize + memory::LITTLE)?;
    // Copying from a detached buffer throws, and its length is 0.
    Ok(if length > 0.0 { file.unchecked_ref::<Uint8Array>().to_vec() } else { Vec::new() })
}

fn read_options(value: Option<JsValue>) -> Js<ReadOptions> {
    // `files.map(readSides)` passes an index here.
    let Some(value) = value.filter(|value| !value.is_null_or_undefined() && value.as_f64().is_none()) else {
        return Ok(ReadOptions::default());
    };
    let field = |name: &str| {
        let field = Reflect::get(&value, &name.into())
            .map(|field| Some(field).filter(|it| !it.is_null_or_undefined()));
        field.map_err(|_| JsError::new("The options must be an object, such as { column: 2 }."))
    };
    let pick = |question: Question| -> Js<Option<Pick>> {
        let Some(pick) = field(question.id())? else { return Ok(None) };
        Ok(Some(match pick.as_f64() {
            Some(number) if number >= 0.0 && number.fract() == 0.0 => Pick::Position(number as usize),
            _ => Pick::Name(text(
                &pick,
                &format!("The option {}, unless it is a whole number,", question.id()),
            )?),
        }))
    };
    Ok(ReadOptions {
        format: field("format")?.map(|format| text(&format, "The option format")).transpose()?,
        sheet: pick(Question::Sheet)?,
        instance: pick(Question::Instance)?,
        column: pick(Question::Column)?,
        counts: pick(Question::Counts)?,
    })
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(extends = Array)]
    type Texts;

    /// `texts.push(...more)`.
    #[wasm_bindgen(method, variadic, js_name = push)]
    fn push_all(this: &Texts, more: &Array);
}

/// Each side as exact text, with repeats written out.
fn side_texts(sequence: &Sequence) -> Array {
    let texts: Texts = Array::new().unchecked_into();
    let (mut batch, mut written) = (String::new(), 0);
    for (side, count) in sequence.repeats() {
        let start = batch.len();
        side.write_to(&mut batch);
        batch.push(' ');
        let (end, is_many) = (batch.len(), *count > FEW_REPEATS);
        (1..if is_many { 1 } else { *count }).for_each(|_| batch.extend_from_within(start..end));
        written += count;
        if is_many || batch.len() > BATCH_BYTES || written == sequence.len() {
            texts.push_all(&JsString::from(batch.trim_end()).split(" "));
            batch.clear();
        }
        if is_many {
            let (last, filled) = (texts.at(-1), texts.length());
            texts.set_length(written as u32);
            texts.fill(&last, filled, written as u32);
        }
    }
    texts.into()
}

/// Reads the sides in a list, a table, a workbook (xlsx or ods), a packing instance or a saved run.
/// `container` is the side of the square container that the file states, and `notes` says what was skipped or assumed.
/// Throws if the file holds a bad value, or is ambiguous; `options` can then say how to read it.
#[wasm_bindgen(js_name = readSides, unchecked_return_type = "{ sides: Exact[]; notes: string[]; container?: Exact }")]
pub fn read_sides(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] file: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions | number")] options: Option<JsValue>,
) -> Js {
    let Contents { sequence, notes, container, .. } =
        reader::read_with(&bytes(file)?, &read_options(options)?)?;
    to_js(&Sides { sides: side_texts(&sequence), notes, container })
}

#[wasm_bindgen(js_name = openFile, unchecked_return_type = "Opened")]
pub fn open_file(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] file: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions")] options: Option<JsValue>,
) -> Js {
    to_js(&Opened::new(reader::read_with(&bytes(file)?, &read_options(options)?)?)?)
}

/// Like `openFile`, with an account of the reading. A file that cannot be read gets one too.
#[wasm_bindgen(js_name = inspectFile, unchecked_return_type = "Inspected")]
pub fn inspect_file(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] file: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions")] options: Option<JsValue>,
) -> Js {
    let inspection = reader::inspect(&bytes(file)?, &read_options(options)?);
    let menu = |Menu { question, entries, chosen }| FileMenu { option: question.id(), entries, chosen };
    to_js(&Inspected {
        problem: inspection.contents.as_ref().err().map(ToString::to_string),
        opened: inspection.contents.ok().map(Opened::new).transpose()?,
        format: inspection.format.map_or("", |format| format.id()),
        formats: inspection.formats.iter().map(|format| (format.id(), format.title())).collect(),
        menus: inspection.menus.into_iter().map(menu).collect(),
        excerpt: inspection.excerpt,
    })
}

/// A file's sides may be in any unit, so they often come out far too large for the container on show.
#[wasm_bindgen(js_name = overflowOf, unchecked_return_type = "Overflow | undefined")]
pub fn overflow_of(timeline: &Timeline) -> Js {
    to_js(&timeline.0.overflow())
}
