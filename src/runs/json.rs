//! A run's squares as JSON, in pieces.
//!
//! This is how they reach JavaScript, whose own parser builds objects several times as fast as wasm can by calling
//! it for each field. The text is the same as serde would write, but serde takes longer than that parser does.

use super::Timeline;
use crate::geometry::Tile;
use std::ops::Range;

/// A piece ends after about this many bytes, so that the whole text is never in memory.
const PIECE: usize = 64 << 10;

impl Timeline {
    /// JSON arrays, which together hold these squares in order.
    pub fn squares_as_json(&self, squares: Range<usize>) -> impl Iterator<Item = String> {
        let mut indices = squares.peekable();
        // Refusals come in long rows with the same cause, which is then put into words once.
        let (mut cause, mut reason) = (None, String::new());
        std::iter::from_fn(move || {
            indices.peek()?;
            let mut json = String::with_capacity(PIECE + 1024);
            while let Some(index) = indices.next_if(|_| json.len() < PIECE) {
                json.push(if json.is_empty() { '[' } else { ',' });
                if let Some(tile) = self.tile(index) {
                    write_placed(&mut json, &tile, self.region(index));
                    continue;
                }
                let label = self.record.label(index);
                if cause.replace((label.text, label.blocker())) != cause {
                    reason = serde_json::Value::from(self.refusal(index)).to_string();
                }
                json.push_str(r#"{"side":""#);
                self.side(index).write_to(&mut json);
                json.extend([r#"","refused":"#, reason.as_str(), "}"]);
            }
            json.push(']');
            Some(json)
        })
    }
}

/// Neither a number nor the name of a region has a character that needs escaping.
fn write_placed(json: &mut String, Tile { x, y, side }: &Tile, region: Option<&str>) {
    json.push_str(r#"{"side":""#);
    side.write_to(json);
    json.push_str(r#"","x":""#);
    x.write_to(json);
    json.push_str(r#"","y":""#);
    y.write_to(json);
    if let Some(region) = region {
        json.push_str(r#"","region":""#);
        json.push_str(region);
    }
    json.push_str(r#""}"#);
}
