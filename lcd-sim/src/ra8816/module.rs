//! What is fixed when a module is made: the ROM, the glass and its wiring, and the supply.

use std::time::Duration;

use super::clock::Clock;
use super::reading::{Reading, Readings};
use super::registers::Registers;
use super::rom::Rom;
use crate::board::nanos;
use crate::fittings::{Fittings, shared_options};

pub(super) const SEG_PADS: usize = 144;

/// Which voltages the board feeds the chip besides VDD (table 6-2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Supply {
    /// None. 11h must start with 1111b.
    Internal,
    /// VLCD: 0111b.
    ExternalVlcd,
    /// The regulator's reference: 1011b.
    ExternalReference,
    /// Both of those: 0011b.
    ExternalVlcdAndReference,
    /// V0: 0001b.
    ExternalV0,
    /// V0 to V4: 0000b.
    ExternalLevels,
}

impl Supply {
    pub(super) fn bits(self) -> u8 {
        match self {
            Self::Internal => 0b1111,
            Self::ExternalVlcd => 0b0111,
            Self::ExternalReference => 0b1011,
            Self::ExternalVlcdAndReference => 0b0011,
            Self::ExternalV0 => 0b0001,
            Self::ExternalLevels => 0b0000,
        }
    }
}

/// A display module with an RA8816 on it. These are facts of the hardware: firmware that assumes
/// others gets a wrong picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module {
    pub(super) width: usize,
    pub(super) height: usize,
    pub(super) rom: Rom,
    pub(super) first_segment: usize,
    pub(super) segments_reversed: bool,
    pub(super) commons_reversed: bool,
    pub(super) icon_row: bool,
    pub(super) supply: Supply,
    pub(super) external_divider: bool,
    pub(super) vlcd_millivolts: u32,
    /// In chip time.
    pub(super) frame_ns: u64,
    pub(super) clock: Clock,
    pub(super) readings: Readings,
    pub(super) fittings: Fittings,
}

impl Module {
    /// A glass of `width` by `height` dots that is upright while SDIR and CDIR are 0. It starts at
    /// SEG0, has no icons, and needs no supply but VDD.
    ///
    /// # Panics
    /// Unless `width` is 1 to 144 and `height` is 32, 48, 54 or 64.
    pub const fn new(width: u8, height: u8, rom: Rom) -> Self {
        assert!(width >= 1 && width as usize <= SEG_PADS, "an RA8816 drives 1 to 144 columns");
        assert!(matches!(height, 32 | 48 | 54 | 64), "an RA8816 drives 32, 48, 54 or 64 rows");
        Self {
            width: width as usize,
            height: height as usize,
            rom,
            first_segment: 0,
            segments_reversed: false,
            commons_reversed: false,
            icon_row: false,
            supply: Supply::Internal,
            external_divider: false,
            vlcd_millivolts: 12_000,
            frame_ns: 16_000_000,
            clock: Clock::INTERNAL,
            readings: Readings::USUAL,
            fittings: Fittings::new(0x8816),
        }
    }

    shared_options! {
        /// An upright picture then needs SDIR = 1.
        reversed_segments,
        /// An upright picture then needs CDIR = 1.
        reversed_commons,
        /// They hang on COMS.
        icon_row,
        supply, external_divider, best_v0, reset, seed,
    }

    /// Wires the glass to the pads from SEG`first` on.
    ///
    /// # Panics
    /// If the glass would reach past SEG143.
    #[must_use]
    pub const fn with_first_segment(self, first: u8) -> Self {
        assert!(first as usize + self.width <= SEG_PADS, "the glass reaches past SEG143");
        Self { first_segment: first as usize, ..self }
    }

    /// Sets VLCD, from the booster or from outside. V0 must stay below it. The default is the
    /// maximum, 12 V.
    #[must_use]
    pub const fn with_vlcd(self, millivolts: u16) -> Self {
        Self { vlcd_millivolts: millivolts as u32, ..self }
    }

    /// Sets the length of a frame, the unit of scrolling and blinking. The default is 16 ms.
    /// An [external clock](Self::with_external_clock) scales it.
    ///
    /// # Panics
    /// Unless `time` is more than zero and at most a second.
    #[must_use]
    pub fn with_frame_time(self, time: Duration) -> Self {
        assert!(!time.is_zero() && time <= Duration::from_secs(1), "a frame lasts up to a second");
        Self { frame_ns: nanos(time), ..self }
    }

    /// Clocks the chip from EXT_CLK. At 50 kHz, half the usual 100 kHz, all that the chip times
    /// takes twice as long: text, SRST and MCLR, the key scan, a frame and the EL timer.
    ///
    /// # Panics
    /// Unless `hertz` is 1 kHz to 1 MHz.
    #[must_use]
    pub const fn with_external_clock(self, hertz: u32) -> Self {
        assert!(matches!(hertz, 1_000..=1_000_000), "the clock must be 1 kHz to 1 MHz");
        Self { clock: Clock::external(hertz), ..self }
    }

    /// Makes the chip take the other reading of a point that the datasheet leaves open. Call it once
    /// for each.
    ///
    /// ```
    /// use lcd_sim::ra8816::{Module, Reading, Rom};
    ///
    /// const NARROW: Module = Module::new(132, 64, Rom::Gb).with_reading(Reading::MirrorOverAllSegments);
    /// ```
    #[must_use]
    pub const fn with_reading(self, reading: Reading) -> Self {
        Self { readings: self.readings.with(reading), ..self }
    }

    /// The value of 02h that suits the ROM and the glass (tables 5-2 and 5-3).
    pub(super) fn size_code(&self) -> u8 {
        let width = (self.first_segment + self.width).div_ceil(16) - 1;
        let height = [32, 48, 54].into_iter().filter(|&rows| rows < self.height).count();
        (width << 4 | usize::from(self.rom == Rom::Gb) << 3 | height) as u8
    }

    /// The value of 11h that suits the supply and shows RAM upright.
    pub(super) fn driver_code(&self) -> u8 {
        let directions = u8::from(self.commons_reversed) << 1 | u8::from(self.segments_reversed);
        self.supply.bits() << 4 | 0x08 | directions
    }

    /// Whether these settings give the glass its voltages.
    pub(super) fn is_driven(&self, registers: &Registers) -> bool {
        let regulates = self.supply.bits() & 0b0010 != 0;
        registers.supplies() == self.supply.bits()
            && (!regulates || registers.internal_divider() != self.external_divider)
    }
}
