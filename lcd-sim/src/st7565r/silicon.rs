//! The chips that are sold as an ST7565, and the figures in which their datasheets differ.

/// Which chip is fitted. The [module's docs](super#the-chips) list the differences.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Silicon {
    /// The ST7565R of datasheet v1.5: `AC` alone turns the static indicator off, and `AD n` turns it on.
    V1_5,
    /// The ST7565R of datasheet v1.7: `AC 00` sleeps and `AD 00` wakes.
    V1_7,
    /// A clone such as the KS0713 or SPLC501C: like v1.5, but `F8` is a test command.
    WithoutBoosterCommand,
    /// The ST7565P of datasheet v2.
    St7565p,
    /// The plain ST7567.
    St7567,
    /// The ST7567S, which also has I2C.
    St7567s,
    /// The ST7567A, which also has I2C and a second command set.
    St7567a,
    /// UltraChip's UC1701.
    Uc1701,
    /// Novatek's NT7534.
    Nt7534,
}

impl Silicon {
    /// The name in reports.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::V1_5 | Self::V1_7 | Self::WithoutBoosterCommand => "ST7565R",
            Self::St7565p => "ST7565P",
            Self::St7567 => "ST7567",
            Self::St7567s => "ST7567S",
            Self::St7567a => "ST7567A",
            Self::Uc1701 => "UC1701",
            Self::Nt7534 => "NT7534",
        }
    }

    /// Whether the ST7565R's own datasheet holds for it.
    pub(super) fn is_st7565r(self) -> bool {
        matches!(self, Self::V1_5 | Self::V1_7 | Self::WithoutBoosterCommand)
    }

    pub(super) fn is_st7567(self) -> bool {
        matches!(self, Self::St7567 | Self::St7567s | Self::St7567a)
    }

    pub(super) fn has_indicator(self) -> bool {
        matches!(self, Self::V1_5 | Self::WithoutBoosterCommand | Self::Nt7534)
    }

    /// The second bytes of `F8`, on a chip where that sets the booster.
    pub(super) fn booster_codes(self) -> &'static [u8] {
        match self {
            Self::V1_5 | Self::V1_7 | Self::St7565p => &[0, 1, 3],
            Self::St7567 => &[0, 1, 2],
            Self::St7567s | Self::St7567a => &[0, 1],
            Self::WithoutBoosterCommand | Self::Uc1701 | Self::Nt7534 => &[],
        }
    }

    /// The bits of the booster's register.
    pub(super) fn booster_bits(self) -> u8 {
        self.booster_codes().iter().fold(0, |bits, code| bits | code)
    }

    /// The shortest pulse on /RES at 3.3 V, and the wait after it, in nanoseconds.
    pub(super) fn reset_times(self) -> (u64, u64) {
        match self {
            Self::V1_5 | Self::V1_7 | Self::WithoutBoosterCommand => (1_000, 1_000_000),
            Self::St7565p => (3_000, 3_000),
            Self::St7567 | Self::St7567s | Self::St7567a => (5_000, 5_000),
            Self::Uc1701 => (3_000, 6_000_000),
            Self::Nt7534 => (20_000, 2_000),
        }
    }

    /// The absolute maximum of V0, in millivolts.
    pub(super) fn highest_v0(self) -> u32 {
        match self {
            Self::V1_5 | Self::V1_7 | Self::WithoutBoosterCommand => 13_500,
            Self::St7565p => 14_500,
            Self::St7567 | Self::St7567s | Self::St7567a => 14_000,
            Self::Uc1701 => 13_200,
            Self::Nt7534 => 15_000,
        }
    }

    /// The shortest SPI period at 3.3 V, in nanoseconds.
    pub(super) fn spi_period(self) -> u64 {
        match self {
            Self::Uc1701 => 30,
            Self::Nt7534 => 120,
            _ => 50,
        }
    }
}
