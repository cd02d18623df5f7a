//! What the emulator's own programs and the host that judges them agree on. Both compile this file.

/// A pulse on this GPIO covers a timed call, or says that a trial is over.
pub const MARK_GPIO: u8 = 26;
/// High at the end of a trial whose flush was dropped.
pub const DROPPED_GPIO: u8 = 27;
/// The host raises it after a failed trial, for an `init`, so that one failure counts once.
pub const START_OVER_GPIO: u8 = 28;

/// Trials for each clock rate. The last few drop times come too late.
pub const TRIALS: u32 = 230;
pub const SPI_CLOCKS_HZ: [u32; 2] = [4_000_000, 1_000_000];
pub const I2C_CLOCKS_HZ: [u32; 2] = [400_000, 100_000];

pub const RA8816_ADDRESS: u8 = 0x20;
/// The rows that the RA8816's trials draw on. A full screen on I2C would only make them slow.
pub const RA8816_ROWS: u32 = 4;

/// Byte `index` of a trial's noise. As a picture it has the leftmost dot in the highest bit.
pub fn noise(trial: u32, index: u32) -> u8 {
    let seed = (trial << 12 | index).wrapping_mul(0x9E37_79B1);
    ((seed ^ seed >> 15).wrapping_mul(0x85EB_CA6B) >> 24) as u8
}

/// Whether a trial lights this dot of a segment glass.
pub fn lights(trial: u32, seg: u16, com: u8) -> bool {
    noise(trial, seg.into()) >> com & 1 != 0
}

/// The delays with which a flush is timed, in order.
pub const DELAYS: [&str; 4] =
    ["BusyWait", "embassy-time at 1 MHz", "The same in TickDelay", "32,768 Hz ticks (imitated)"];

/// The waits with which `BusyWait` is timed, in order.
pub const WAITS_NS: [u32; 9] = [1, 55, 56, 57, 100, 310, 1_500, 50_000, 5_000_000];
