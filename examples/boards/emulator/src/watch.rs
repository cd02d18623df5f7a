//! Runs any program on one of the four boards, and shows what the glass does.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, anyhow, ensure};
use clap::{Args, ValueEnum};
use lcd_common::glass::{Dot, Outputs};
use lcd_sim::ra8816::Ra8816Model;
use lcd_sim::{Screen, Severity};

use crate::examples::{AIP16C23_DOTS, RA8860_DOTS};
use crate::pico::{Pico, Wiring};
use crate::program::Program;
use crate::wirings;

/// How often the glass is looked at. A picture counts once it has stood for this long.
const GLANCE: Duration = Duration::from_millis(20);
const KEY_HELD: Duration = Duration::from_millis(100);

#[derive(Args)]
pub struct Options {
    /// The program, built for thumbv6m-none-eabi
    elf: PathBuf,
    /// The board, wired as for that chip's program in examples/boards/README.md
    #[arg(long)]
    chip: Chip,
    /// How long to run, in the Pico's time
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u32).range(1..))]
    seconds: u32,
    /// Holds a key of the RA8816 for 100 ms: 7@3500 is key 7 after 3,500 ms
    #[arg(long, value_name = "KEY@MS", value_parser = parse_press)]
    press: Vec<(u8, Duration)>,
    /// Saves the last screen. A segment chip's has a pixel for each SEG and COM
    #[arg(long, value_name = "FILE")]
    png: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Chip {
    St7565r,
    Aip16c23,
    Ra8860,
    Ra8816,
}

fn parse_press(text: &str) -> Result<(u8, Duration)> {
    let parts = text.split_once('@').and_then(|(key, ms)| key.parse().ok().zip(ms.parse().ok()));
    match parts {
        Some((key @ 0..20, ms)) => Ok((key, Duration::from_millis(u32::into(ms)))),
        _ => Err(anyhow!("give a key from 0 to 19 and a time in milliseconds, such as 7@3500")),
    }
}

/// The glass, and what its picture leaves out.
type View = (Screen, String);

struct Bench {
    wiring: Wiring,
    view: Box<dyn Fn() -> View>,
    keypad: Option<Ra8816Model>,
}

fn dot_map(outputs: Outputs, is_lit: impl Fn(Dot) -> bool) -> Screen {
    let (width, height) = (u32::from(*outputs.segs().end()) + 1, outputs.coms().into());
    Screen::from_fn(width, height, |seg, com| is_lit(Dot::new(seg as u16, com as u8)))
}

fn bench(chip: Chip) -> Bench {
    match chip {
        Chip::St7565r => {
            let (chip, wiring) = wirings::st7565r_spi();
            Bench { wiring, view: Box::new(move || (chip.screen(), String::new())), keypad: None }
        }
        Chip::Ra8816 => {
            let (chip, wiring) = wirings::ra8816_8080();
            let keypad = Some(chip.clone());
            Bench { wiring, view: Box::new(move || (chip.screen(), String::new())), keypad }
        }
        Chip::Aip16c23 => {
            let (chip, wiring) = wirings::aip16c23_with_sensor();
            let view = move || {
                let dots = chip.dots();
                (dot_map(AIP16C23_DOTS, |dot| dots.is_lit(dot)), String::new())
            };
            Bench { wiring, view: Box::new(view), keypad: None }
        }
        Chip::Ra8860 => {
            let (chip, wiring) = wirings::ra8860_three_wire();
            let view = move || {
                let colors = RA8860_DOTS.dots().filter_map(|dot| chip.color(dot));
                let mut names: Vec<_> = colors.map(|color| format!("{color:?}")).collect();
                names.sort();
                names.dedup();
                let dots = chip.dots();
                (dot_map(RA8860_DOTS, |dot| dots.is_lit(dot)), names.join(", "))
            };
            Bench { wiring, view: Box::new(view), keypad: None }
        }
    }
}

pub fn run(options: &Options) -> Result<()> {
    ensure!(options.press.is_empty() || options.chip == Chip::Ra8816, "only the RA8816 has keys");
    let program = Program::load(&options.elf)?;
    let Bench { wiring, view, keypad } = bench(options.chip);
    let mut pico = Pico::start(&program, wiring)?;

    let (mut previous, mut shown) = (view(), view());
    let (mut has_lit_a_dot, mut lines_printed, mut outcome) = (false, 0, Ok(()));
    let mut time = Duration::ZERO;
    while outcome.is_ok() && time < Duration::from_secs(options.seconds.into()) {
        let glance = time..time + GLANCE;
        for (keypad, &(key, start)) in keypad.iter().cycle().zip(&options.press) {
            if glance.contains(&start) {
                keypad.press_key(key);
            } else if glance.contains(&(start + KEY_HELD)) {
                keypad.release_key(key);
            }
        }
        time = glance.end;
        outcome = pico.run_until(time);
        for line in &pico.log[lines_printed..] {
            println!("{:9.3} s  {:5}  {}", line.time.as_secs_f64(), line.level, line.text);
        }
        lines_printed = pico.log.len();

        let current = view();
        has_lit_a_dot |= !current.0.is_blank();
        if current == previous && current != shown {
            println!("{:9.3} s  glass  {}\n{}", time.as_secs_f64(), current.1, current.0);
            shown = current.clone();
        }
        previous = current;
    }

    if let Some(path) = &options.png {
        let saved = view().0.picture().save_png(path);
        saved.map_err(|why| anyhow!("cannot write {}: {why}", path.display()))?;
    }
    let reports = pico.board().reports();
    reports.iter().for_each(|report| println!("{report}"));
    outcome?;
    pico.check_log()?;
    let errors = reports.iter().filter(|report| report.severity() == Severity::Error);
    ensure!(errors.count() == 0, "the program broke a rule of the datasheet");
    ensure!(has_lit_a_dot, "the glass stayed blank; check --chip and the program's pins");
    Ok(())
}
