//! The chip's timing, for the GPIO bus and for setting up an SPI or I2C peripheral.

use lcd_common::bus::SerialTiming;

/// The 3-wire bus and both 4-wire buses, at 3.3 V and at 5 V.
pub const SERIAL: SerialTiming = SerialTiming::new(100, 100);

/// The fastest SPI clock.
pub const SPI_MAX_HZ: u32 = 5_000_000;

/// The slowest I2C clock that the datasheet covers.
pub const I2C_MIN_HZ: u32 = 100_000;

/// The fastest I2C clock.
pub const I2C_MAX_HZ: u32 = 400_000;
