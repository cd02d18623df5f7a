//! The command line.

use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use clap::Parser;

use crate::capture::Request;
use crate::chip::{Chip, Family};
use crate::glass::Glass;
use crate::units::{Nanos, listed, parse_rate, parse_time};
use crate::wiring::{Bus, Probe, Role};

const EXIT_STATUS: &str = "\
Exit status:
  0  no errors, or only advice
  1  errors, or a recording that cannot be trusted
  2  a file or options that cannot be used";

/// Plays a logic analyser's recording to a model of an LCD controller. It shows the screen, says
/// why it is blank, and prints the firmware's settings.
#[derive(Parser)]
#[command(version, after_help = EXIT_STATUS)]
pub struct Options {
    /// The recording: VCD, sigrok .sr, or CSV from Saleae, Kingst, DSView or sigrok
    pub capture: PathBuf,
    /// The controller
    #[arg(long, ignore_case = true)]
    pub chip: Chip,
    /// spi, i2c, 3-wire, 4-wire-a, 4-wire-b, 8080, 6800, 8080-4bit or 6800-4bit [default: by the
    /// channels' names]
    #[arg(long, value_parser = Bus::parse)]
    pub bus: Option<Bus>,
    /// Which channel a wire is on, such as sck=D1, a0="Channel 3" or rst=none
    #[arg(long, value_name = "WIRE=NAME", value_parser = Probe::parse)]
    pub wire: Vec<Probe>,
    /// The chip's 7-bit I2C address, such as 3F; for a cascade, the master's first [default: as
    /// recorded]
    #[arg(long, value_name = "HEX", value_delimiter = ',', value_parser = parse_address)]
    pub address: Vec<u8>,
    /// Start here, such as at 319.5ms, from a running chip
    #[arg(long, value_name = "TIME", allow_hyphen_values = true, value_parser = parse_time)]
    pub from: Option<Nanos>,
    /// Stop here
    #[arg(long, value_name = "TIME", allow_hyphen_values = true, value_parser = parse_time)]
    pub to: Option<Nanos>,
    /// The sample rate, such as 24MHz [default: as the file states or shows it]
    #[arg(long, value_name = "RATE", value_parser = parse_rate)]
    pub sample_rate: Option<f64>,
    /// List the traffic as named commands
    #[arg(long)]
    pub log: bool,
    /// Draw the module as a PNG
    #[arg(long, value_name = "FILE")]
    pub png: Option<PathBuf>,
    /// Write display RAM as a plain PBM
    #[arg(long, value_name = "FILE")]
    pub ram: Option<PathBuf>,
    /// Write every distinct screen as an animated GIF
    #[arg(long, value_name = "FILE")]
    pub animation: Option<PathBuf>,
    #[command(flatten)]
    pub glass: Glass,
}

impl Options {
    /// Refuses options that do not go together.
    pub fn check(&self) -> Result<()> {
        let chip = self.chip;
        self.glass.check(chip)?;
        if let Some(bus) = self.bus.filter(|bus| !chip.buses().contains(bus)) {
            let buses = listed(chip.buses().iter().map(|bus| bus.option()), "or");
            let is_look_alike = chip.family() == Family::St7565 && bus == Bus::I2c;
            let hint = if is_look_alike { ". Modules on I2C carry an st7567s" } else { "" };
            bail!("the {chip} has no --bus {}; choose {buses}{hint}", bus.option());
        }
        if let Some((from, to)) = self.from.zip(self.to) {
            ensure!(from < to, "--from must be before --to");
        }
        let has_slaves = self.wire.iter().any(|probe| matches!(probe.role, Role::Cs(1..)));
        ensure!(!has_slaves || chip.most_in_cascade() > 1, "--wire cs1 is for a cascade of RA8860");
        self.check_addresses()?;
        let outputs: Vec<&PathBuf> =
            [&self.png, &self.ram, &self.animation].into_iter().flatten().collect();
        for (index, output) in outputs.iter().enumerate() {
            let real = output.canonicalize().ok();
            let is_capture = real.is_some() && real == self.capture.canonicalize().ok();
            ensure!(!is_capture, "{} is the recording, and would be overwritten", output.display());
            ensure!(!outputs[..index].contains(output), "{} is named twice", output.display());
        }
        Ok(())
    }

    fn check_addresses(&self) -> Result<()> {
        let (chip, most) = (self.chip, self.chip.most_in_cascade());
        ensure!(
            self.address.is_empty() || self.buses().contains(&Bus::I2c),
            "--address is for I2C"
        );
        ensure!(self.address.len() <= most, "--address takes at most {most} for the {chip}");
        for (index, &address) in self.address.iter().enumerate() {
            ensure!(
                chip.owner_of(address) == Some(address),
                "--address {address:02X}: the {chip} answers at {}",
                chip.addresses().1
            );
            ensure!(
                !self.address[..index].contains(&address),
                "--address names {address:02X} twice"
            );
        }
        Ok(())
    }

    /// The buses that the recording may be of.
    pub fn buses(&self) -> Vec<Bus> {
        let given = self.bus.or((!self.address.is_empty()).then_some(Bus::I2c));
        self.chip
            .buses()
            .iter()
            .copied()
            .filter(|&bus| given.is_none_or(|given| given == bus))
            .collect()
    }

    pub fn request(&self) -> Request {
        Request { from: self.from, to: self.to, sample_rate: self.sample_rate }
    }
}

fn parse_address(text: &str) -> Result<u8, &'static str> {
    let text = text.to_lowercase();
    let digits = text.strip_prefix("0x").or(text.strip_suffix('h')).unwrap_or(&text);
    u8::from_str_radix(digits, 16).map_err(|_| "give a hexadecimal address, such as 3F")
}
