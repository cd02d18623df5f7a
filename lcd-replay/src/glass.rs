//! The options that describe the module around the chip.

use anyhow::{Result, bail};
use clap::{Args, ValueEnum};

use crate::chip::{Chip, Family};
use crate::units::parse_volts;

/// What is not given here is taken to suit the firmware's own settings.
#[derive(Args, Clone, Default, PartialEq)]
#[command(next_help_heading = "The glass (by default, what suits the firmware's own settings)")]
pub struct Glass {
    /// The glass's dots, such as 128x64
    #[arg(long, value_name = "WxH", value_parser = parse_size)]
    pub size: Option<(u8, u8)>,
    /// The RAM column, or the RA8816's segment, at the left edge
    #[arg(long, value_name = "N")]
    pub offset: Option<u8>,
    /// The segment order that shows the picture upright
    #[arg(long, value_name = "ORDER")]
    pub segment_order: Option<Order>,
    /// The common order that shows the picture upright
    #[arg(long, value_name = "ORDER")]
    pub common_order: Option<Order>,
    /// The glass has an icon row
    #[arg(long)]
    pub icons: bool,
    /// The drive voltage at which the glass looks best, such as 9.0V
    #[arg(long, value_name = "VOLTS", value_parser = parse_volts)]
    pub v0: Option<u16>,
    /// Which voltages the board supplies
    #[arg(long)]
    pub supply: Option<Supply>,
    /// Whose resistors set the regulator of an RA8816 or RA8860
    #[arg(long)]
    pub divider: Option<Divider>,
    /// The booster's output on an RA8816 or RA8860, which V0 must stay below
    #[arg(long, value_name = "VOLTS", value_parser = parse_volts)]
    pub vout: Option<u16>,
    /// The logic supply of an ST7565R or AiP16C23, which chooses its timing table [default: 3.3V]
    #[arg(long, value_name = "VOLTS", value_parser = parse_volts)]
    pub vdd: Option<u16>,
    /// ST7565R: the start line that puts RAM line 0 on top
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(..64))]
    pub start_line: Option<u8>,
    /// ST7565R: the bias that --v0 is meant for
    #[arg(long)]
    pub bias: Option<Bias>,
    /// RA8816: the font ROM
    #[arg(long)]
    pub rom: Option<Rom>,
    /// RA8860: the SEG lines of each chip, such as 80,24
    #[arg(long, value_name = "N", value_delimiter = ',')]
    #[arg(value_parser = clap::value_parser!(u8).range(1..=80))]
    pub segments: Vec<u8>,
    /// RA8860: the glass is dark where it is not driven
    #[arg(long)]
    pub normally_black: bool,
    /// RA8860: the level that lights an LED
    #[arg(long)]
    pub leds: Option<Leds>,
    /// AiP16C23: the package [default: lqfp64]
    #[arg(long)]
    pub package: Option<Package>,
    /// AiP16C23: what its VLCD pin is tied to: open, vdd, a supply such as 4.5V, or resistor:2.8V
    #[arg(long, value_name = "WIRING", value_parser = parse_vlcd)]
    pub vlcd: Option<lcd_sim::aip16c23::Vlcd>,
}

impl Glass {
    /// Refuses an option that means nothing to this chip.
    pub fn check(&self, chip: Chip) -> Result<()> {
        use Family::*;
        let options: [(&str, bool, &[Family]); 17] = [
            ("size", self.size.is_some(), &[St7565, Ra8816]),
            ("offset", self.offset.is_some(), &[St7565, Ra8816]),
            ("segment-order", self.segment_order.is_some(), &[St7565, Ra8816]),
            ("common-order", self.common_order.is_some(), &[St7565, Ra8816]),
            ("icons", self.icons, &[St7565, Ra8816]),
            ("supply", self.supply.is_some(), &[St7565, Ra8816, Ra8860]),
            ("divider", self.divider.is_some(), &[Ra8816, Ra8860]),
            ("vout", self.vout.is_some(), &[Ra8816, Ra8860]),
            ("vdd", self.vdd.is_some(), &[St7565, Aip16c23]),
            ("start-line", self.start_line.is_some(), &[St7565]),
            ("bias", self.bias.is_some(), &[St7565]),
            ("rom", self.rom.is_some(), &[Ra8816]),
            ("segments", !self.segments.is_empty(), &[Ra8860]),
            ("normally-black", self.normally_black, &[Ra8860]),
            ("leds", self.leds.is_some(), &[Ra8860]),
            ("package", self.package.is_some(), &[Aip16c23]),
            ("vlcd", self.vlcd.is_some(), &[Aip16c23]),
        ];
        match options.iter().find(|(_, is_given, of)| *is_given && !of.contains(&chip.family())) {
            Some((name, ..)) => bail!("--{name} does not apply to the {chip}"),
            None => Ok(()),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Order {
    Normal,
    Reversed,
}

impl Order {
    pub fn reversed_if(is_reversed: bool) -> Self {
        if is_reversed { Self::Reversed } else { Self::Normal }
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Supply {
    Internal,
    ExternalVout,
    ExternalVref,
    ExternalVoutAndVref,
    ExternalV0,
    External,
}

impl Supply {
    /// What the board brings, in words.
    pub fn voltages(self) -> Option<&'static str> {
        match self {
            Self::Internal => None,
            Self::ExternalVout => Some("the booster's voltage"),
            Self::ExternalVref => Some("the regulator's reference"),
            Self::ExternalVoutAndVref => Some("the booster's voltage and the reference"),
            Self::ExternalV0 => Some("V0"),
            Self::External => Some("all drive voltages"),
        }
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Divider {
    Internal,
    External,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Bias {
    #[value(name = "1/9", alias = "a2")]
    A2,
    #[value(name = "1/7", alias = "a3")]
    A3,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Rom {
    Gb2312,
    Big5,
    Big5Common,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Leds {
    ActiveLow,
    ActiveHigh,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Package {
    Lqfp64,
    Lqfp48,
}

fn parse_size(text: &str) -> Result<(u8, u8), &'static str> {
    let sides = text.split_once(['x', 'X', '×', '*']);
    let size = sides.and_then(|(w, h)| w.trim().parse().ok().zip(h.trim().parse().ok()));
    size.ok_or("give the width and the height, such as 128x64")
}

fn parse_vlcd(text: &str) -> Result<lcd_sim::aip16c23::Vlcd, &'static str> {
    use lcd_sim::aip16c23::Vlcd;
    let wiring = match (text, text.strip_prefix("resistor:")) {
        ("open", _) => Ok(Vlcd::Open),
        ("vdd", _) => Ok(Vlcd::Vdd),
        (_, Some(volts)) => parse_volts(volts).map(Vlcd::Resistor),
        (volts, None) => parse_volts(volts).map(Vlcd::Separate),
    };
    wiring.map_err(|_| "give open, vdd, a voltage such as 4.5V, or resistor:2.8V")
}
