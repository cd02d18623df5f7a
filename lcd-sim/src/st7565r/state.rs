//! The chip's registers and RAM.

use std::fmt;

use fastrand::Rng;

use super::command::Command;
use super::silicon::Silicon;

pub(super) const COLUMNS: usize = 132;
pub(super) const ICON_PAGE: usize = 8;
pub(super) const PAGES: usize = 9;

/// The regulator's bit in [`Settings::power`].
pub(super) const REGULATOR: u8 = 0b010;

/// The chip's registers, without the page and column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// `AF`, not `AE`.
    pub display_on: bool,
    /// 0 to 63, from `40`..`7F`.
    pub start_line: u8,
    /// `A1`, not `A0`.
    pub segments_reversed: bool,
    /// `C8`, not `C0`.
    pub commons_reversed: bool,
    /// `A7`, not `A6`.
    pub inverse: bool,
    /// `A5`, not `A4`.
    pub all_points: bool,
    /// `A3`, not `A2`.
    pub bias_a3: bool,
    /// From `28`..`2F`: bit 2 booster, bit 1 regulator, bit 0 follower.
    pub power: u8,
    /// 0 to 7, from `20`..`27`.
    pub ratio: u8,
    /// 0 to 63, from `81 n`.
    pub volume: u8,
    /// From `F8 n`.
    pub booster: u8,
    /// From `AD n`: 0 off, 1 slow, 2 fast, 3 steady. Always 0 on a chip without the indicator.
    pub indicator: u8,
    /// After `AC 00` on v1.7.
    pub sleep: bool,
    /// Between `E0` and `EE`.
    pub read_modify_write: bool,
    /// After a test command, until a reset or the command that leaves it, on most chips `E3`.
    pub test_mode: bool,
    /// The first byte of a two-byte command whose second has not come.
    pub unfinished_command: Option<u8>,
    /// From the UC1701's `FA n`: bit 7 the temperature slope, bits 1 and 0 wrap column and page.
    /// Always 90h on the other chips.
    pub advanced: u8,
    /// In the ST7567A's second command set, between `FF` and `FE`.
    pub extended: bool,
}

impl Settings {
    /// After a pulse on /RES.
    pub(super) const RESET: Self = Self {
        display_on: false,
        start_line: 0,
        segments_reversed: false,
        commons_reversed: false,
        inverse: false,
        all_points: false,
        bias_a3: false,
        power: 0,
        ratio: 4,
        volume: 0x20,
        booster: 0,
        indicator: 0,
        sleep: false,
        read_modify_write: false,
        test_mode: false,
        unfinished_command: None,
        advanced: 0x90,
        extended: false,
    };

    /// Noise in every register. Stored pictures of power-up noise depend on the number of draws.
    fn random(rng: &mut Rng, silicon: Silicon) -> Self {
        let booster_bits = silicon.booster_bits();
        Self {
            display_on: rng.bool(),
            start_line: rng.u8(..64),
            segments_reversed: rng.bool(),
            commons_reversed: rng.bool(),
            inverse: rng.bool(),
            all_points: rng.bool(),
            bias_a3: rng.bool(),
            power: rng.u8(..8),
            ratio: rng.u8(..8),
            volume: rng.u8(..64),
            booster: if booster_bits == 0 { 0 } else { rng.u8(..=booster_bits) },
            indicator: if silicon.has_indicator() { rng.u8(..4) } else { 0 },
            sleep: silicon == Silicon::V1_7 && rng.bool(),
            read_modify_write: rng.bool(),
            advanced: if silicon == Silicon::Uc1701 { rng.u8(..) & 0x83 | 0x10 } else { 0x90 },
            unfinished_command: (rng.u8(..4) == 0).then_some(0x81),
            ..Self::RESET
        }
    }

    /// Before the first reset.
    pub(super) fn at_power_up(rng: &mut Rng, silicon: Silicon) -> Self {
        Self { display_on: false, power: 0, unfinished_command: None, ..Self::random(rng, silicon) }
    }

    /// Any state that commands can put this chip in.
    pub(super) fn scrambled(rng: &mut Rng, silicon: Silicon) -> Self {
        let settings = Self::random(rng, silicon);
        let first_byte = rng.choice(Command::first_bytes(silicon));
        let is_astray = rng.u8(..4) == 0;
        let extended = is_astray && silicon == Silicon::St7567a;
        Self {
            test_mode: is_astray && !extended,
            extended,
            unfinished_command: settings.unfinished_command.and(first_byte).filter(|_| !extended),
            ..settings
        }
    }

    /// After `E2`.
    pub(super) fn after_software_reset(self) -> Self {
        let Self { start_line, commons_reversed, ratio, volume, .. } = Self::RESET;
        let (read_modify_write, test_mode) = (false, false);
        Self { start_line, commons_reversed, ratio, volume, read_modify_write, test_mode, ..self }
    }

    /// V0, while the regulator runs.
    pub(super) fn regulated_millivolts(&self) -> Option<u32> {
        (self.power & REGULATOR != 0).then(|| self.v0_millivolts())
    }

    /// The V0 that ratio and volume ask of the regulator, to the nearest millivolt.
    pub(super) fn v0_millivolts(&self) -> u32 {
        let half_ratios = 6 + u32::from(self.ratio);
        (half_ratios * 1050 * (99 + u32::from(self.volume)) + 81) / 162
    }

    /// Whether the chip is in power save: display off with all points on.
    pub fn power_save(&self) -> bool {
        !self.display_on && self.all_points
    }
}

/// The settings and RAM at one moment.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Snapshot {
    /// The registers.
    pub settings: Settings,
    /// RAM by page and column. Page 8, the icon row, holds only bit 0.
    pub ram: [[u8; 132]; 9],
}

impl fmt::Debug for Snapshot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}", self.settings)?;
        for (page, bytes) in self.ram.iter().enumerate() {
            write!(f, "\npage {page}: ")?;
            bytes.iter().try_for_each(|byte| write!(f, "{byte:02X}"))?;
        }
        Ok(())
    }
}
