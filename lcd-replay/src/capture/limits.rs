//! What a file may hold at most. docs/replay.md states the same.

use crate::units::{Nanos, SECOND};

pub const CHANNELS: usize = 64;
pub const LINE_BYTES: usize = 64 << 10;
/// For all that stands before the first level, and for the `metadata` of a `.sr` file.
pub const HEADER_BYTES: usize = 1 << 20;
pub const UNPACKED_BYTES: u64 = 8 << 30;
/// Moments at which some channel changes. Each takes about three bytes of a temporary file.
pub const CHANGES: u64 = 1_000_000_000;
pub const DAYS: i64 = 30;
pub const LENGTH: Nanos = DAYS * 86_400 * SECOND;

pub fn check_channels(count: usize) -> anyhow::Result<()> {
    anyhow::ensure!(
        count <= CHANNELS,
        "it has more channels than the limit of {CHANNELS}; export only the display's"
    );
    Ok(())
}
