//! Why a screen looks wrong, and the causes that all chips share.

use std::fmt;
use std::ops::RangeInclusive;

use lcd_sim::Screen;

use crate::units::volts;

#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    Blank,
    Faint,
    Black,
    ProbablyFaint,
    ProbablyBlack,
}

pub struct Cause {
    pub look: Look,
    /// What happened, and then what to do.
    pub text: String,
}

impl Look {
    pub fn because(self, text: impl Into<String>) -> Cause {
        Cause { look: self, text: text.into() }
    }
}

impl fmt::Display for Look {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Blank => "blank",
            Self::Faint => "faint",
            Self::Black => "black",
            Self::ProbablyFaint => "probably faint",
            Self::ProbablyBlack => "probably black",
        })
    }
}

/// Judges a drive voltage against the one that the glass needs. `cure` says how to reach that.
pub fn contrast(millivolts: u32, needed: u32, cure: &str) -> Option<Cause> {
    // These shares are where the models' pictures fade and darken.
    let (look, fault) = match 100 * millivolts / needed.max(1) {
        ..78 => (Look::Blank, "far too low, too faint to see"),
        78..92 => (Look::Faint, "too low"),
        92..=112 => return None,
        _ => (Look::Black, "too high"),
    };
    let (actual, needed) = (volts(millivolts), volts(needed));
    Some(look.because(format!(
        "the contrast is {fault}. The drive voltage is {actual}, and the glass needs {needed}. {cure}"
    )))
}

/// Judges a drive voltage against those that any glass is likely to need.
pub fn unusual_contrast(millivolts: u32, usual: RangeInclusive<u32>) -> Option<Cause> {
    let (look, cure) = match millivolts {
        _ if usual.contains(&millivolts) => return None,
        _ if millivolts < *usual.start() => (Look::ProbablyFaint, "Raise"),
        _ => (Look::ProbablyBlack, "Lower"),
    };
    Some(look.because(format!(
        "V0 is {}, and glass of this size seldom works outside {} to {}. {cure} the regulator \
         ratio or the contrast. With --v0, the voltage is checked against your glass.",
        volts(millivolts),
        volts(*usual.start()),
        volts(*usual.end())
    )))
}

/// Explains a driven glass that shows nothing. `how_to_write` is for firmware that sent no data.
pub fn empty_picture(has_data: bool, ram: &Screen, how_to_write: &str) -> Cause {
    Look::Blank.because(match (has_data, ram.is_blank()) {
        (false, _) => format!("no display data was written to RAM. {how_to_write}"),
        (true, true) => "display RAM holds nothing but zeros. Draw something, and flush it.".into(),
        (true, false) => "all that was drawn lies outside the glass. Check the addresses and the \
                          size; --ram shows where it went."
            .into(),
    })
}

pub fn is_all_lit(screen: &Screen) -> bool {
    screen.lit_pixels().count() as u32 == screen.width() * screen.height()
}
