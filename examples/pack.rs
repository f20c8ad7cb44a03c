//! Prints a run as JSON: `cargo run --example pack -- brick "1/4+eps, 1/2+eps" [CONTAINER]`.

use squarely::{Options, pack};
use std::process::ExitCode;

fn main() -> ExitCode {
    let mut arguments = std::env::args().skip(1);
    let (Some(algorithm), Some(sides)) = (arguments.next(), arguments.next()) else {
        eprintln!("Usage: cargo run --example pack -- ALGORITHM SIDES [CONTAINER]");
        return ExitCode::from(2);
    };
    let options = arguments.next().map(Options::container).unwrap_or_default();
    match pack(&algorithm, &sides, &options) {
        Ok(run) => {
            println!("{}", serde_json::json!(run));
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
