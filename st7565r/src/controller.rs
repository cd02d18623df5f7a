//! The controllers that are sold as ST7565, and where their datasheets differ.

use lcd_common::InvalidValue;
use lcd_common::power::ResetTiming;

use crate::command;
use crate::values::{Booster, ST7565R_MAX_V0_MILLIVOLTS, Status};

/// The chip on a module. All have the ST7565R's RAM and basic commands, and differ in the rest.
///
/// Name it with [`ConfigBuilder::controller`](crate::ConfigBuilder::controller). The driver then
/// sends only what that chip's datasheet lists, and refuses a call that the chip lacks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Controller {
    /// Sitronix ST7565R, built to datasheet 1.5 or 1.7.
    #[default]
    St7565r,
    /// Sitronix ST7565P, built to datasheet 2. It has no indicator.
    St7565p,
    /// Sitronix ST7567. It has no indicator.
    St7567,
    /// Sitronix ST7567A. It has I2C, but no indicator and no 6x booster.
    St7567a,
    /// Sitronix ST7567S. It has I2C, but no indicator and no 6x booster.
    St7567s,
    /// UltraChip UC1701. It has no indicator and no booster command.
    Uc1701,
    /// Novatek NT7534. It has no booster command.
    Nt7534,
}

impl Controller {
    /// The absolute maximum of the drive voltage V0. The driver refuses any setting above it.
    pub const fn max_v0_millivolts(self) -> u16 {
        self.datasheet().max_v0_millivolts
    }

    /// The fastest SPI clock at 3.3 V.
    pub const fn spi_max_hz_3v3(self) -> u32 {
        match self {
            Self::Uc1701 => 33_333_333,
            Self::Nt7534 => 8_333_333,
            _ => crate::timing::SPI_MAX_HZ_3V3,
        }
    }

    pub(crate) const fn datasheet(self) -> &'static Datasheet {
        match self {
            Self::St7565r => &ST7565R,
            Self::St7565p => &ST7565P,
            Self::St7567 => &ST7567,
            Self::St7567a => &ST7567A,
            Self::St7567s => &ST7567S,
            Self::Uc1701 => &UC1701,
            Self::Nt7534 => &NT7534,
        }
    }
}

/// One controller's differences. They are data and not branches of the code, so that a program
/// links only the datasheet that its `Config` points to.
#[derive(Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Datasheet {
    pub controller: Controller,
    pub reset: ResetTiming,
    /// The wait after the reset command.
    pub software_reset_ms: u8,
    /// Whether the reset command may switch the supplies off.
    pub software_reset_stops_supplies: bool,
    pub max_v0_millivolts: u16,
    has_booster_command: bool,
    booster_x6_code: Option<u8>,
    pub has_indicator: bool,
    /// What the UC1701 has in place of a booster command.
    program_control: Option<[u8; 2]>,
    /// What comes before display off and all points on, to enter power save.
    pub before_power_save: &'static [u8],
    /// What ends the maker's test mode, short of a reset.
    pub leave_test_mode: &'static [u8],
    /// Whether a stray byte may select a command set in which the reset command is unknown.
    pub has_second_command_set: bool,
    /// The status bits that mean the opposite of the ST7565R's.
    inverted_status_bits: u8,
}

/// Every chip is content with a pulse of 20 us. The ST7565R needs 1 ms after it, and its power
/// command is due within 5 ms, so the wait is no longer than that.
pub const ST7565R: Datasheet = Datasheet {
    controller: Controller::St7565r,
    reset: ResetTiming::new(1, 1),
    software_reset_ms: 1,
    software_reset_stops_supplies: false,
    max_v0_millivolts: ST7565R_MAX_V0_MILLIVOLTS,
    has_booster_command: true,
    booster_x6_code: Some(0x03),
    has_indicator: true,
    program_control: None,
    before_power_save: &command::SLEEP_MODE,
    leave_test_mode: &[command::NO_OPERATION],
    has_second_command_set: false,
    inverted_status_bits: 0,
};

const ST7565P: Datasheet = Datasheet {
    controller: Controller::St7565p,
    max_v0_millivolts: 14_500,
    has_indicator: false,
    before_power_save: &[],
    ..ST7565R
};

const ST7567: Datasheet = Datasheet {
    controller: Controller::St7567,
    max_v0_millivolts: 14_000,
    booster_x6_code: Some(0x02),
    inverted_status_bits: Status::NORMAL_SEGMENT_ORDER,
    ..ST7565P
};

/// The firmware of its I2C modules, which have no reset pin, waits 10 ms after the reset command.
const ST7567S: Datasheet = Datasheet {
    controller: Controller::St7567s,
    software_reset_ms: 10,
    booster_x6_code: None,
    ..ST7567
};

const ST7567A: Datasheet = Datasheet {
    controller: Controller::St7567a,
    leave_test_mode: &[command::ST7567A_FIRST_COMMAND_SET, command::NO_OPERATION],
    has_second_command_set: true,
    ..ST7567S
};

/// Its datasheet contradicts itself on what the reset command resets. Only a reset ends its test
/// mode.
const UC1701: Datasheet = Datasheet {
    controller: Controller::Uc1701,
    reset: ResetTiming::new(1, 6),
    software_reset_ms: 6,
    software_reset_stops_supplies: true,
    max_v0_millivolts: 13_200,
    has_booster_command: false,
    booster_x6_code: None,
    has_indicator: false,
    program_control: Some(command::UC1701_DEFAULT_CONTROL),
    before_power_save: &[],
    leave_test_mode: &[],
    has_second_command_set: false,
    inverted_status_bits: Status::NORMAL_SEGMENT_ORDER | Status::DISPLAY_OFF,
};

/// The booster command of the others is a test command here.
const NT7534: Datasheet = Datasheet {
    controller: Controller::Nt7534,
    max_v0_millivolts: 15_000,
    has_booster_command: false,
    booster_x6_code: None,
    before_power_save: &[command::INDICATOR_OFF],
    leave_test_mode: &[command::NT7534_LEAVE_TEST_MODE],
    ..ST7565R
};

impl Datasheet {
    /// The command that sets this factor, or why the chip has none.
    pub const fn booster_command(&self, booster: Booster) -> Result<[u8; 2], InvalidValue> {
        match (booster, self.booster_x6_code) {
            _ if !self.has_booster_command => {
                Err(InvalidValue::new("this controller has no booster command"))
            }
            (Booster::X6, None) => Err(InvalidValue::new("this controller has no 6x booster")),
            (Booster::X6, Some(code)) => Ok(command::booster(code)),
            _ => Ok(command::booster(booster as u8)),
        }
    }

    /// The booster command or the program control, whichever the chip has and the module may get.
    pub const fn optional_command(&self, booster: Option<Booster>) -> Option<[u8; 2]> {
        let Some(booster) = booster else { return self.program_control };
        match self.booster_command(booster) {
            Ok(command) => Some(command),
            Err(_) => self.program_control,
        }
    }

    pub const fn status(&self, byte: u8) -> Status {
        Status(byte ^ self.inverted_status_bits)
    }
}
