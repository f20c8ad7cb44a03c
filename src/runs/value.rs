//! A number on its way to the screen.

use crate::exact::Exact;
use serde::Serialize;

/// Longer exact text than this helps no reader.
const LONGEST_SHOWN: usize = 80;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Value {
    pub approx: f64,
    /// Left out when it is huge or costly.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exact: Option<String>,
}

impl Value {
    /// With its exact text, however long.
    pub fn full(value: &Exact) -> Self {
        Self { approx: value.to_f64(), exact: Some(value.to_string()) }
    }

    pub fn approx(approx: f64) -> Self {
        Self { approx, exact: None }
    }
}

impl From<&Exact> for Value {
    fn from(value: &Exact) -> Self {
        let text = (value.long_bits() <= 4 * LONGEST_SHOWN).then(|| value.to_string());
        Self { approx: value.to_f64(), exact: text.filter(|text| text.len() <= LONGEST_SHOWN) }
    }
}
