//! The chip's registers and RAM.

use std::fmt;

use fastrand::Rng;

use super::Silicon;

pub(super) const COLUMNS: usize = 132;
pub(super) const ICON_PAGE: usize = 8;
pub(super) const PAGES: usize = 9;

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
    /// From `AD n`: 0 off, 1 slow, 2 fast, 3 steady. Always 0 on v1.7.
    pub indicator: u8,
    /// After `AC 00` on v1.7.
    pub sleep: bool,
    /// Between `E0` and `EE`.
    pub read_modify_write: bool,
    /// After a test command, until `E2`, `E3` or a reset.
    pub test_mode: bool,
    /// The first byte of a two-byte command whose second has not come.
    pub unfinished_command: Option<u8>,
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
    };

    pub(super) fn random(rng: &mut Rng, silicon: Silicon) -> Self {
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
            booster: if silicon == Silicon::WithoutBoosterCommand { 0 } else { rng.u8(..4) },
            indicator: if silicon == Silicon::V1_7 { 0 } else { rng.u8(..4) },
            sleep: silicon == Silicon::V1_7 && rng.bool(),
            read_modify_write: rng.bool(),
            test_mode: false,
            unfinished_command: (rng.u8(..4) == 0).then_some(0x81),
        }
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
