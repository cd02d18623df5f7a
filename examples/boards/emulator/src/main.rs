//! Runs Pico programs on rp2040js, wired pin by pin to the models of `lcd-sim`. Start it with `run`.

mod cancelling;
mod examples;
mod link;
mod pico;
#[path = "../firmware/src/plan.rs"]
mod plan;
mod program;
mod timing;
mod watch;
mod wirings;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::{Parser, Subcommand};

use crate::program::Program;

/// Judges a program. It may put pictures into the directory.
type Check = fn(&Program, &Path) -> Result<()>;

/// Each program by its name.
const CHECKS: [(&str, Check); 13] = [
    ("st7565r-async", examples::st7565r_async),
    ("aip16c23-shared-i2c", examples::aip16c23_shared_i2c),
    ("ra8860-three-wire", examples::ra8860_three_wire),
    ("ra8816-keypad", examples::ra8816_keypad),
    ("cancel-st7565r", cancelling::st7565r),
    ("cancel-shared-spi", cancelling::st7565r),
    ("cancel-aip16c23", cancelling::aip16c23),
    ("cancel-ra8860", cancelling::ra8860),
    ("cancel-ra8816", cancelling::ra8816),
    ("time-busy-wait", timing::busy_wait),
    ("time-ra8860-three-wire", timing::ra8860_three_wire),
    ("time-ra8816-8080", timing::ra8816_8080),
    ("time-ra8816-three-wire", timing::ra8816_three_wire),
];

/// Runs Pico programs on an emulator, wired pin by pin to models of the chips. With no command, it
/// checks all of the project's programs.
#[derive(Parser)]
#[command(bin_name = "run")]
struct Options {
    /// Where `run` has built the programs
    #[arg(long, hide = true)]
    target_dir: PathBuf,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Checks the project's programs whose names start with NAME, such as `cancel` or `time`
    Check {
        name: Option<String>,
        /// Holds this file to the checks of that one program
        #[arg(long, value_name = "FILE", requires = "name")]
        elf: Option<PathBuf>,
    },
    /// Runs a program of your own, and shows its log, its screens and the rules that it breaks
    Watch(watch::Options),
}

fn check(name: &str, elf: Option<&Path>, target_dir: &Path) -> Result<()> {
    let chosen: Vec<_> = CHECKS.iter().filter(|(program, _)| program.starts_with(name)).collect();
    let names = CHECKS.map(|(program, _)| program).join(", ");
    ensure!(!chosen.is_empty(), "no program's name starts with {name:?}; there are {names}");
    ensure!(elf.is_none() || chosen.len() == 1, "--elf needs the name of one of {names}");

    let pictures = target_dir.join("screens");
    let mut failed = 0;
    for (name, check) in &chosen {
        println!("\n== {name}");
        let built = target_dir.join("thumbv6m-none-eabi/release").join(name);
        let program = Program::load(elf.unwrap_or(&built));
        if let Err(why) = program.and_then(|program| check(&program, &pictures)) {
            println!("FAILED: {why:#}");
            failed += 1;
        }
    }
    println!("\n{} passed, {failed} failed", chosen.len() - failed);
    ensure!(failed == 0, "not every program passed");
    Ok(())
}

fn main() -> ExitCode {
    let Options { target_dir, command } = Options::parse();
    let outcome = match command {
        None => check("", None, &target_dir),
        Some(Command::Check { name, elf }) => {
            check(&name.unwrap_or_default(), elf.as_deref(), &target_dir)
        }
        Some(Command::Watch(options)) => watch::run(&options),
    };
    let Err(why) = outcome else { return ExitCode::SUCCESS };
    eprintln!("error: {why:#}");
    ExitCode::FAILURE
}
