//! Numbers, packers, runs and the search. One binary, so that the crate is linked once.

mod bad_input;
mod checker;
mod exact;
mod greedy;
mod instances;
mod known_answers;
mod long_runs;
mod presets;
mod promises;
#[cfg(feature = "reader")]
mod release;
mod search;
#[path = "../common/seeded.rs"]
mod seeded;
mod sequences;
mod steps;
mod support;
mod timeline;
#[cfg(feature = "reader")]
mod typed;
