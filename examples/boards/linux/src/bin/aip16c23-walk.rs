//! Lights an AiP16C23's dots one by one, to map a glass. The wiring is in the README.

use std::io::stdin;
use std::path::PathBuf;
use std::process::ExitCode;
use std::thread::sleep;
use std::time::Duration;

use aip16c23::bus::I2c;
use aip16c23::glass::{GlassTarget, Walk};
use aip16c23::{Aip16c23, Config, Layout, Supply};
use anyhow::{Context, Result};
use clap::Parser;
use linux::{explain, named, report};
use linux_embedded_hal::{Delay, I2cdev};

const LAYOUTS: &[(&str, Layout)] = &[
    ("55x4", Layout::Lqfp64_55x4),
    ("51x8", Layout::Lqfp64_51x8),
    ("35x8", Layout::Lqfp48_35x8),
    ("56x4", Layout::Ht16c23_56x4),
    ("52x8", Layout::Ht16c23_52x8),
];

const SUPPLIES: &[(&str, Supply)] =
    &[("vlcd-pin", Supply::VlcdPin), ("vlcd-resistor", Supply::VlcdResistor), ("vdd", Supply::Vdd)];

/// Lights all dots of an AiP16C23 and then one at a time, and prints which.
#[derive(Parser)]
struct Arguments {
    /// The I2C bus, such as /dev/i2c-1
    i2c: PathBuf,
    /// SEG lines x COM lines: 35x8 is the 48-pin chip, and 56x4 and 52x8 are the HT16C23's
    #[arg(long, value_parser = named(LAYOUTS), default_value = "55x4")]
    layout: Layout,
    /// The drive voltage: VLCD tied to a supply, VLCD through a resistor, or VDD with VLCD free
    #[arg(long, value_parser = named(SUPPLIES), default_value = "vlcd-pin")]
    supply: Supply,
    /// Go on after this time, instead of on Enter
    #[arg(long, value_name = "MS")]
    step_ms: Option<u64>,
}

fn main() -> ExitCode {
    report(run(Arguments::parse()))
}

fn run(Arguments { i2c: path, layout, supply, step_ms }: Arguments) -> Result<()> {
    let config =
        Config::builder(layout, supply).build().context("--supply does not suit --layout")?;
    let i2c = I2cdev::new(&path).map_err(|why| explain("an I2C bus", &path, why))?;
    let mut lcd = Aip16c23::new(I2c::new(i2c), config);
    lcd.set_all(true);
    lcd.init(&mut Delay).with_context(|| {
        format!("no answer at address 3Eh on {}; check SDA, SCL and the supply", path.display())
    })?;
    println!("All dots are lit.{}", if step_ms.is_none() { " Enter goes on." } else { "" });

    let mut walk = Walk::new();
    while wait(step_ms)? {
        let Some(dot) = walk.step(&mut lcd) else { break };
        lcd.flush()?;
        println!("{dot}");
    }
    Ok(lcd.sleep(&mut Delay)?)
}

/// Waits for the time, or else for Enter. Returns `false` at the end of the input.
fn wait(step_ms: Option<u64>) -> Result<bool> {
    let Some(step_ms) = step_ms else {
        return Ok(stdin().read_line(&mut String::new())? > 0);
    };
    sleep(Duration::from_millis(step_ms));
    Ok(true)
}
