//! The chip's timing, for the GPIO buses and for setting up an I2C peripheral.

use lcd_common::bus::{ParallelTiming, SerialTiming};

/// The 8080 and 6800 buses, 8 or 4 bits wide.
// Every strobe idles for a data cycle, because a command strobe may be followed by a data strobe.
pub const PARALLEL: ParallelTiming =
    ParallelTiming::new(90, 10).with_cycle_ns(400, 400).with_setup_ns(10);

/// [`PARALLEL`] for open-drain data lines that rise within 1 µs, such as 10 kΩ with 60 pF.
pub const PARALLEL_OPEN_DRAIN: ParallelTiming = PARALLEL.with_rise_ns(1_000);

/// The 3-wire bus and both 4-wire buses.
pub const SERIAL: SerialTiming = SerialTiming::new(100, 100).with_access_ns(3600);

/// [`SERIAL`] for an open-drain data line that rises within 1 µs, such as 10 kΩ with 60 pF.
pub const SERIAL_OPEN_DRAIN: SerialTiming = SERIAL.with_rise_ns(1_000);

/// The pace of a product whose chip lost frames at higher speeds: 500 kHz, and 500 µs between
/// frames. Try it if glyphs or settings come out wrong. A full flush takes about 0.6 s.
pub const SERIAL_SLOW: SerialTiming =
    SerialTiming::new(1_000, 1_000).with_access_ns(3600).with_gap_us(500);

/// The fastest I2C clock.
pub const I2C_MAX_HZ: u32 = 500_000;
