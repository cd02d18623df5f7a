//! What is soldered around the chip: the glass, the supplies and the reset line.

use crate::fittings::{Fittings, shared_options};

/// Which chip is fitted. They differ in `AC`, `AD` and `F8`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Silicon {
    /// Datasheet v1.5: `AC` alone turns the static indicator off, and `AD n` turns it on.
    V1_5,
    /// Datasheet v1.7: `AC 00` sleeps and `AD 00` wakes.
    V1_7,
    /// NT7534, KS0713 or SPLC501C: like v1.5, but `F8` is a test command.
    WithoutBoosterCommand,
}

/// The logic supply, which selects the timing table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Vdd {
    /// 3.3 V: SPI up to 20 MHz, parallel cycles of 240 ns.
    V3_3,
    /// 2.7 V: SPI up to 10 MHz, parallel cycles of 400 ns.
    V2_7,
}

/// Which drive voltages the board brings, and so which power control command it needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Supply {
    /// None: `2F`.
    Internal,
    /// VOUT, in place of the booster: `2B`.
    ExternalVout,
    /// V0, in place of the regulator too: `29`.
    ExternalV0,
    /// V0 to V4: `28`.
    ExternalLevels,
}

impl Supply {
    /// The chip's circuits that must run, as the low bits of the power control command.
    pub(super) fn circuits(self) -> u8 {
        match self {
            Self::Internal => 0b111,
            Self::ExternalVout => 0b011,
            Self::ExternalV0 => 0b001,
            Self::ExternalLevels => 0b000,
        }
    }
}

/// The duty that the chip's pins select.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Duty {
    /// 32 lines and the icon row.
    OneIn33,
    /// 48 lines and the icon row.
    OneIn49,
    /// 52 lines and the icon row.
    OneIn53,
    /// 54 lines and the icon row.
    OneIn55,
    /// 64 lines and the icon row.
    OneIn65,
}

impl Duty {
    const fn lines(self) -> u8 {
        match self {
            Self::OneIn33 => 32,
            Self::OneIn49 => 48,
            Self::OneIn53 => 52,
            Self::OneIn55 => 54,
            Self::OneIn65 => 64,
        }
    }

    /// A lit dot's RMS voltage as a share of V0, with `A2` or `A3` in force.
    pub(super) fn lit_share(self, bias_a3: bool) -> f32 {
        let [a2, a3]: [f32; 2] = match self {
            Self::OneIn65 => [9.0, 7.0],
            Self::OneIn33 => [6.0, 5.0],
            _ => [8.0, 6.0],
        };
        let (bias, commons) = (if bias_a3 { a3 } else { a2 }, f32::from(self.lines() + 1));
        ((bias * bias + commons - 1.0) / commons).sqrt() / bias
    }
}

/// A display module: how its glass is wired to the chip, and what else is on its board.
///
/// The wiring is given as the settings that show RAM upright. A driver that sends others gets the
/// mirrored or shifted picture that it would get on the real module.
///
/// ```
/// use lcd_sim::st7565r::Module;
///
/// // Upright with A1 C0, on columns 4 to 131.
/// const NHD_C12832: Module = Module::new(128, 32).with_column_offset(4).with_reversed_segments();
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module {
    pub(super) width: u8,
    pub(super) height: u8,
    column_offset: u8,
    segments_reversed: bool,
    commons_reversed: bool,
    start_line: u8,
    pub(super) duty: Duty,
    pub(super) icon_row: bool,
    pub(super) best_with_a3: bool,
    pub(super) supply: Supply,
    pub(super) vdd: Vdd,
    pub(super) silicon: Silicon,
    pub(super) fittings: Fittings,
}

impl Module {
    /// The LCM12864-14: 128x64, upright with `A0 C8` on columns 0 to 127, best at 9.0 V.
    pub const LCM12864_14: Self = Self::new(128, 64).with_reversed_commons().with_best_v0(9000);

    /// Glass that is upright with `A0 C0` and start line 0, from column 0, at the smallest duty that
    /// fits. The chip is v1.7 at 3.3 V, on its own supplies.
    ///
    /// # Panics
    /// Unless the size is 1x1 to 132x64. The icon row is [extra](Self::with_icon_row).
    pub const fn new(width: u8, height: u8) -> Self {
        assert!(matches!((width, height), (1..=132, 1..=64)), "the glass must be 1x1 to 132x64");
        let duty = match height {
            ..=32 => Duty::OneIn33,
            33..=48 => Duty::OneIn49,
            49..=52 => Duty::OneIn53,
            53..=54 => Duty::OneIn55,
            _ => Duty::OneIn65,
        };
        Self {
            width,
            height,
            column_offset: 0,
            segments_reversed: false,
            commons_reversed: false,
            start_line: 0,
            duty,
            icon_row: false,
            best_with_a3: false,
            supply: Supply::Internal,
            vdd: Vdd::V3_3,
            silicon: Silicon::V1_7,
            fittings: Fittings::new(0x7565),
        }
    }

    /// Sets the RAM column at the left edge of the upright picture.
    ///
    /// # Panics
    /// If the glass would pass column 131.
    #[must_use]
    pub const fn with_column_offset(self, column_offset: u8) -> Self {
        assert!(column_offset <= 132 - self.width, "the glass would pass column 131");
        Self { column_offset, ..self }
    }

    /// The glass is upright with `A1`.
    #[must_use]
    pub const fn with_reversed_segments(self) -> Self {
        Self { segments_reversed: true, ..self }
    }

    /// The glass is upright with `C8`.
    #[must_use]
    pub const fn with_reversed_commons(self) -> Self {
        Self { commons_reversed: true, ..self }
    }

    /// Sets the start line that puts RAM line 0 at the top.
    ///
    /// # Panics
    /// Above 63.
    #[must_use]
    pub const fn with_start_line(self, start_line: u8) -> Self {
        assert!(start_line < 64, "the start line must be 0 to 63");
        Self { start_line, ..self }
    }

    /// Sets the duty, for glass that uses only the first of the lines that the chip scans.
    ///
    /// # Panics
    /// If the duty has fewer lines than the glass.
    #[must_use]
    pub const fn with_duty(self, duty: Duty) -> Self {
        assert!(duty.lines() >= self.height, "this duty has fewer lines than the glass");
        Self { duty, ..self }
    }

    /// The glass has an icon for each column, on page 8.
    #[must_use]
    pub const fn with_icon_row(self) -> Self {
        Self { icon_row: true, ..self }
    }

    /// The [best V0](Self::with_best_v0) is meant for bias `A3`.
    #[must_use]
    pub const fn with_bias_a3(self) -> Self {
        Self { best_with_a3: true, ..self }
    }

    /// Sets the logic supply.
    #[must_use]
    pub const fn with_vdd(self, vdd: Vdd) -> Self {
        Self { vdd, ..self }
    }

    /// Sets the chip's version.
    #[must_use]
    pub const fn with_silicon(self, silicon: Silicon) -> Self {
        Self { silicon, ..self }
    }

    shared_options! {
        ///
        /// It is meant for bias `A2`, unless [`with_bias_a3`](Self::with_bias_a3) says otherwise.
        best_v0,
        supply,
        reset,
        seed,
    }

    /// The RAM column that the dots at `x` show.
    pub(super) fn column(&self, x: u8, segments_reversed: bool) -> usize {
        let upright = self.column_offset + x;
        usize::from(if segments_reversed == self.segments_reversed {
            upright
        } else {
            131 - upright
        })
    }

    /// The RAM line that the dots at `y` show.
    pub(super) fn line(&self, y: u8, commons_reversed: bool, start_line: u8) -> usize {
        let lines = self.duty.lines();
        let upright = (y + lines - self.start_line % lines) % lines;
        let scanned =
            if commons_reversed == self.commons_reversed { upright } else { lines - 1 - upright };
        usize::from((start_line + scanned) % 64)
    }
}
