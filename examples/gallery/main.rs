//! Runs each driver against its chip's model, and shows what the glass would show.
//!
//! `cargo run --example gallery [-- --text TEXT --number N --out DIR]`

mod aip16c23;
mod exhibit;
mod input;
mod ra8816;
mod ra8860;
mod st7565r;

use std::process::ExitCode;

use exhibit::Outcome;
use input::Input;

type Show = fn(&Input) -> Outcome;

const CHIPS: &[(&str, Show)] = &[
    ("st7565r", st7565r::show),
    ("ra8816", ra8816::show),
    ("aip16c23", aip16c23::show),
    ("ra8860", ra8860::show),
];

fn main() -> ExitCode {
    let input = Input::from_arguments();
    let mut exit_code = ExitCode::SUCCESS;
    for (chip, show) in CHIPS {
        if let Err(error) = show(&input).and_then(|exhibit| exhibit.present(chip, &input.out)) {
            eprintln!("error: {chip}: {error}");
            exit_code = ExitCode::FAILURE;
        }
    }
    exit_code
}
