//! The chip's timing, for the GPIO buses and for setting up an I2C peripheral.

use lcd_common::bus::{ParallelTiming, SerialTiming};

/// The 8080 and 6800 buses, 8 or 4 bits wide.
// Every strobe idles for a data cycle, because a command strobe may be followed by a data strobe.
pub const PARALLEL: ParallelTiming =
    ParallelTiming::new(90, 10).with_cycle_ns(400, 400).with_setup_ns(10);

/// The 3-wire bus and both 4-wire buses.
pub const SERIAL: SerialTiming = SerialTiming::new(100, 100).with_access_ns(3600);

/// The fastest I2C clock.
pub const I2C_MAX_HZ: u32 = 500_000;
