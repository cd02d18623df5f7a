//! What is soldered around the chip: the glass, the supplies and the reset line.

use super::silicon::Silicon;
use super::state::{REGULATOR, Settings};
use crate::fittings::{Fittings, shared_options};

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

    pub(super) fn is_served_by(self, circuits: u8) -> bool {
        circuits & self.circuits() == self.circuits()
    }

    pub(super) fn is_external(self) -> bool {
        self != Self::Internal
    }

    pub(super) fn feeds_v0(self) -> bool {
        self.circuits() & REGULATOR == 0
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
    const fn smallest_for(lines: u8) -> Self {
        match lines {
            ..=32 => Self::OneIn33,
            33..=48 => Self::OneIn49,
            49..=52 => Self::OneIn53,
            53..=54 => Self::OneIn55,
            _ => Self::OneIn65,
        }
    }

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

    /// The EA DOGS102: a UC1701, 102x64, upright with `A1 C0`, best at ratio `27` and volume 14.
    pub const DOGS102: Self = Self::new(102, 64)
        .with_silicon(Silicon::Uc1701)
        .with_reversed_segments()
        .with_best_v0(9521);

    /// The Mini12864 of 3D printers: a UC1701, 128x64, upright with `A0 C8`, best at ratio `23` and
    /// volume 39.
    pub const MINI12864: Self = Self::LCM12864_14.with_silicon(Silicon::Uc1701).with_best_v0(8050);

    /// Pimoroni's GFX HAT: an ST7567, 128x64, upright with `A0 C8`, best at bias `A3`, ratio `23` and
    /// volume 58.
    pub const GFX_HAT: Self =
        Self::LCM12864_14.with_silicon(Silicon::St7567).with_best_v0(9158).with_bias_a3();

    /// The ENH-DG128064: an ST7567, 128x64, upright with `A1 C0`, best at ratio `23` and volume 50.
    pub const ENH_DG128064: Self = Self::new(128, 64)
        .with_silicon(Silicon::St7567)
        .with_reversed_segments()
        .with_best_v0(8692);

    /// The four-pin I2C 12864: an ST7567S at 3Fh with no reset pin, 128x64, upright with `A0 C8`,
    /// best at ratio `25` and volume 32.
    pub const ST7567S_I2C_12864: Self =
        Self::LCM12864_14.with_silicon(Silicon::St7567s).with_best_v0(9340).without_reset_pin();

    /// Glass that is upright with `A0 C0` and start line 0, from column 0, at the smallest duty that
    /// fits. The chip is v1.7 at 3.3 V, on its own supplies.
    ///
    /// # Panics
    /// Unless the size is 1x1 to 132x64. The icon row is [extra](Self::with_icon_row).
    pub const fn new(width: u8, height: u8) -> Self {
        assert!(matches!((width, height), (1..=132, 1..=64)), "the glass must be 1x1 to 132x64");
        Self {
            width,
            height,
            column_offset: 0,
            segments_reversed: false,
            commons_reversed: false,
            start_line: 0,
            duty: Duty::smallest_for(height),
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

    /// Sets the start line that puts RAM line 0 at the top. Such glass lies on the later commons, so
    /// the duty grows to reach them.
    ///
    /// # Panics
    /// Above 63.
    #[must_use]
    pub const fn with_start_line(self, start_line: u8) -> Self {
        assert!(start_line < 64, "the start line must be 0 to 63");
        let module = Self { start_line, ..self };
        let lines = module.lines_needed();
        if lines > self.duty.lines() { module.with_duty(Duty::smallest_for(lines)) } else { module }
    }

    /// Sets the duty, for glass that uses only the first of the lines that the chip scans.
    ///
    /// # Panics
    /// If the duty has fewer lines than the glass and its start line need.
    #[must_use]
    pub const fn with_duty(self, duty: Duty) -> Self {
        assert!(
            duty.lines() >= self.lines_needed(),
            "this duty has fewer lines than the glass and its start line need"
        );
        Self { duty, ..self }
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

    /// Sets which chip is fitted.
    #[must_use]
    pub const fn with_silicon(self, silicon: Silicon) -> Self {
        Self { silicon, ..self }
    }

    shared_options! {
        /// The glass is upright with `A1`.
        reversed_segments,
        /// The glass is upright with `C8`.
        reversed_commons,
        /// The icons are on page 8.
        icon_row,
        ///
        /// It is meant for bias `A2`, unless [`with_bias_a3`](Self::with_bias_a3) says otherwise.
        best_v0,
        ///
        /// They are on until [`set_external_supply`](super::St7565rModel::set_external_supply) says
        /// otherwise, and a reset shorts V0 to V4.
        supply,
        reset,
        seed,
    }

    /// The settings that show RAM upright, at the best contrast.
    pub(super) fn suitable_settings(&self) -> Settings {
        let upright = Settings {
            display_on: true,
            start_line: self.start_line,
            segments_reversed: self.segments_reversed,
            commons_reversed: self.commons_reversed,
            bias_a3: self.best_with_a3,
            power: self.supply.circuits(),
            ..Settings::RESET
        };
        let Some(best) = self.fittings.best_drive else { return upright };
        (0..8)
            .flat_map(|ratio| (0..64).map(move |volume| Settings { ratio, volume, ..upright }))
            .min_by_key(|settings| settings.v0_millivolts().abs_diff(best.into()))
            .unwrap_or(upright)
    }

    /// Which of the chip's lines, in the order of scanning, drives row `y` of the upright picture.
    const fn scanned_line(&self, y: u8) -> u8 {
        (y + 64 - self.start_line) % 64
    }

    /// How many lines the chip must scan to reach every row.
    const fn lines_needed(&self) -> u8 {
        let end = self.scanned_line(0) + self.height;
        if end > 64 { 64 } else { end }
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
        let (lines, upright) = (self.duty.lines(), self.scanned_line(y));
        let scanned =
            if commons_reversed == self.commons_reversed { upright } else { lines - 1 - upright };
        usize::from((start_line + scanned) % 64)
    }
}
