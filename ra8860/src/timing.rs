//! The chip's timing, for the GPIO bus and for setting up an SPI or I2C peripheral.

use lcd_common::bus::SerialTiming;

/// The 3-wire bus and both 4-wire buses, at 3.3 V and at 5 V.
pub const SERIAL: SerialTiming = SerialTiming::new(100, 100);

/// [`SERIAL`] for an open-drain data line that rises within 1 us, such as 10 kΩ with 60 pF.
pub const SERIAL_OPEN_DRAIN: SerialTiming = SERIAL.with_rise_ns(1_000);

/// The fastest SPI clock.
pub const SPI_MAX_HZ: u32 = 5_000_000;

/// The slowest I2C clock that the datasheet covers.
pub const I2C_MIN_HZ: u32 = 100_000;

/// The fastest I2C clock.
pub const I2C_MAX_HZ: u32 = 400_000;
