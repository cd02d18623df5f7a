//! The command set: pure encoding, no I/O.

use crate::{Bias, Blink, FrameRate, Layout, Supply};

/// The chip's only I2C address.
pub const ADDRESS: u8 = 0x3E;
/// How long the bus stays quiet after power-up (section 5.1).
pub const POWER_ON_RESET_MS: u16 = 1;
/// How long VDD stays off for the next power-on reset to work (section 4.2).
pub const POWER_OFF_MS: u16 = 20;

/// A command and its parameter. Each goes in a transfer of its own.
#[derive(Clone, Copy, Debug)]
pub struct Command(pub [u8; 2]);

impl Command {
    /// Oscillator and display off.
    pub const STANDBY: Self = Self([0x84, 0b00]);

    /// Only moves the RAM pointer, which the driver sets before every access.
    pub const NO_OPERATION: Self = Self::ram(0);

    /// Sets the RAM pointer. Data or a read follows within the same transfer.
    pub const fn ram(address: u8) -> Self {
        Self([0x80, address])
    }

    pub const fn drive_mode(layout: Layout, bias: Bias) -> Self {
        Self([0x82, (layout.has_eight_coms() as u8) << 1 | bias as u8])
    }

    /// Runs the oscillator.
    pub const fn running(display_on: bool) -> Self {
        Self([0x84, 0b10 | display_on as u8])
    }

    pub const fn frame_rate(rate: FrameRate) -> Self {
        Self([0x86, rate as u8])
    }

    pub const fn blink(blink: Blink) -> Self {
        Self([0x88, blink as u8])
    }

    pub const fn voltage(supply: Supply, contrast: u8) -> Self {
        Self([0x8A, supply as u8 | if supply.is_adjustable() { contrast } else { 0 }])
    }
}
