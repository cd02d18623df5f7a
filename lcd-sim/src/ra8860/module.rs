//! What is soldered around the chip: the glass, the backlight, the supplies and the reset line.

use super::state::{CIRCUIT_BITS, INTERNAL_DIVIDER, INTERNAL_REFERENCE, REGULATOR};
use crate::fittings::{Fittings, shared_options};

/// Which voltages the board feeds the chip besides VDD (table 7-8).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Supply {
    /// None. `D2` must end in 1111b.
    Internal,
    /// VOUT, in place of the booster: 0111b.
    ExternalVout,
    /// The regulator's reference: 1110b.
    ExternalReference,
    /// Both of those: 0110b.
    ExternalVoutAndReference,
    /// V0: 0100b.
    ExternalV0,
    /// V0 and VCM: 0000b.
    ExternalLevels,
}

/// The level at the LED pins that lights the backlight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Leds {
    /// The pins sink the LEDs' current: `B1 00`.
    ActiveLow,
    /// The pins drive transistors: `B1 01`.
    ActiveHigh,
}

/// One RA8860 with its share of the glass.
///
/// In a cascade the master's module describes the supplies and the backlight for all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module {
    pub(super) segments: u8,
    pub(super) normally_black: bool,
    pub(super) leds: Option<Leds>,
    pub(super) supply: Supply,
    external_divider: bool,
    pub(super) vout: u16,
    pub(super) fittings: Fittings,
}

impl Module {
    /// Normally white glass on `segments` lines from SEG0, which needs no supply but VDD.
    ///
    /// # Panics
    /// Unless `segments` is 1 to 80.
    pub const fn new(segments: u8) -> Self {
        assert!(matches!(segments, 1..=80), "an RA8860 drives 1 to 80 SEG lines");
        Self {
            segments,
            normally_black: false,
            leds: None,
            supply: Supply::Internal,
            external_divider: false,
            vout: 13_200,
            fittings: Fittings::new(0x8860),
        }
    }

    shared_options!(supply, external_divider, best_v0, reset, seed);

    /// The glass blocks the light where it is not driven.
    #[must_use]
    pub const fn with_normally_black_glass(self) -> Self {
        Self { normally_black: true, ..self }
    }

    /// States how the backlight is wired. Without it, either polarity works.
    #[must_use]
    pub const fn with_leds(self, leds: Leds) -> Self {
        Self { leds: Some(leds), ..self }
    }

    /// Sets VOUT, from the booster or from outside. V0 must stay below it. The default is four
    /// times 3.3 V.
    #[must_use]
    pub const fn with_vout(self, millivolts: u16) -> Self {
        Self { vout: millivolts, ..self }
    }

    /// The bits of `D2` that this board needs, without CK_OEN.
    pub(super) fn power(&self) -> u8 {
        let circuits = match self.supply {
            Supply::Internal => 0b1111,
            Supply::ExternalVout => 0b0111,
            Supply::ExternalReference => 0b1110,
            Supply::ExternalVoutAndReference => 0b0110,
            Supply::ExternalV0 => 0b0100,
            Supply::ExternalLevels => 0b0000,
        };
        circuits | if self.external_divider { 0 } else { INTERNAL_DIVIDER }
    }

    /// Whether all that `power` switches on belongs on this board and is set up for it.
    pub(super) fn suits(&self, power: u8) -> bool {
        let needed = self.power();
        let choices =
            if power & REGULATOR == 0 { 0 } else { INTERNAL_DIVIDER | INTERNAL_REFERENCE };
        power & !needed & CIRCUIT_BITS == 0 && (power ^ needed) & choices == 0
    }
}
