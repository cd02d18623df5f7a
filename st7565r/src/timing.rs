//! The ST7565R's timing, for the GPIO buses and for setting up an SPI peripheral.
//!
//! [`Controller::spi_max_hz_3v3`](crate::Controller::spi_max_hz_3v3) has the look-alikes' SPI clock.

use lcd_common::bus::ParallelTiming;

/// The 8080 and 6800 buses at 3.3 V.
pub const PARALLEL_3V3: ParallelTiming =
    ParallelTiming::new(80, 80).with_read_strobe_ns(140, 80).with_cycle_ns(240, 240);

/// The 8080 and 6800 buses at 2.7 V. It is safe at any supply above that, too.
pub const PARALLEL_2V7: ParallelTiming = ParallelTiming::new(220, 180).with_cycle_ns(400, 400);

/// The 8080 and 6800 buses with open-drain data lines that rise within 1 us, such as 10 kΩ with
/// 60 pF. It is safe at any supply.
pub const PARALLEL_OPEN_DRAIN: ParallelTiming = PARALLEL_2V7.with_rise_ns(1_000);

/// The fastest SPI clock at 3.3 V.
pub const SPI_MAX_HZ_3V3: u32 = 20_000_000;

/// The fastest SPI clock at 2.7 V.
pub const SPI_MAX_HZ_2V7: u32 = 10_000_000;
