//! For the page: the check of Dynamic Staircase's table, in slices of time.

use super::{Js, now, to_js};
use crate::proof::packers_claim;
use crate::proof::verifier::Verifier;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
struct ProofProgress {
    /// How many staircases have passed, and of how many. The proof holds when the two are equal.
    checked: usize,
    staircases: usize,
    classes: usize,
    /// Which condition failed, and where. The check goes no further.
    #[serde(skip_serializing_if = "Option::is_none")]
    fault: Option<String>,
}

#[wasm_bindgen]
pub struct ProofCheck {
    verifier: Verifier,
    checked: usize,
}

#[wasm_bindgen]
impl ProofCheck {
    /// To show that the check can fail, `lowered` picks an entry of `need` to lower by one in a copy of the table.
    #[wasm_bindgen(constructor)]
    pub fn new(lowered: Option<usize>) -> Js<ProofCheck> {
        let mut claim = packers_claim();
        if let Some(index) = lowered {
            let entry = claim.need.get_mut(index).filter(|entry| **entry > 0);
            *entry.ok_or_else(|| JsError::new("The table has no such entry to lower."))? -= 1;
        }
        Ok(Self { verifier: Verifier::new(claim).map_err(|why| JsError::new(&why))?, checked: 0 })
    }

    /// Checks staircases for about this long.
    #[wasm_bindgen(unchecked_return_type = "ProofProgress")]
    pub fn advance(&mut self, milliseconds: f64) -> Js {
        let (deadline, staircases) = (now() + milliseconds, self.verifier.staircases());
        let mut fault = None;
        while self.checked < staircases && fault.is_none() {
            fault = self.verifier.check(self.checked).err();
            self.checked += usize::from(fault.is_none());
            if now() >= deadline {
                break;
            }
        }
        to_js(&ProofProgress { checked: self.checked, staircases, classes: self.verifier.classes(), fault })
    }
}

#[wasm_bindgen(js_name = staircaseTable)]
pub fn staircase_table() -> String {
    crate::proof::table_csv()
}
