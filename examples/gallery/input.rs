//! The command line.

use std::path::PathBuf;

use clap::{Arg, Command, value_parser};

/// What the user asked to see.
pub struct Input {
    /// For the graphic screens.
    pub text: Option<String>,
    /// For the segment screens.
    pub number: Option<Decimal>,
    /// Where the files go.
    pub out: PathBuf,
}

impl Input {
    /// Ends the program with a message if the arguments are wrong.
    pub fn from_arguments() -> Self {
        let option = |name: &'static str, value: &'static str, help: &'static str| {
            Arg::new(name).long(name).value_name(value).help(help).allow_hyphen_values(true)
        };
        let mut matches = Command::new("gallery")
            .about("Shows each LCD driver on a model of its chip")
            .arg(option("text", "TEXT", "Text for the graphic screens"))
            .arg(
                option("number", "N", "A decimal such as -0.5 for the segment screens")
                    .value_parser(Decimal::parse),
            )
            .arg(
                option("out", "DIR", "Where CHIP.png and CHIP.vcd go")
                    .value_parser(value_parser!(PathBuf))
                    .default_value("target/gallery"),
            )
            .get_matches();
        Self {
            text: matches.remove_one("text"),
            number: matches.remove_one("number"),
            out: matches.remove_one("out").unwrap_or_default(),
        }
    }
}

/// `value` with its last `decimals` digits after the point: -5 and 1 is -0.5.
#[derive(Clone, Copy, Debug)]
pub struct Decimal {
    /// All the digits.
    pub value: i32,
    /// How many of them follow the point.
    pub decimals: u8,
}

impl Decimal {
    fn parse(text: &str) -> Result<Self, &'static str> {
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        let digits = format!("{}{fraction}", whole.strip_prefix(['-', '+']).unwrap_or(whole));
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err("expected a decimal number such as -0.5");
        }
        match (format!("{whole}{fraction}").parse(), fraction.len().try_into()) {
            (Ok(value), Ok(decimals)) => Ok(Self { value, decimals }),
            _ => Err("it has more digits than any of the screens"),
        }
    }
}
