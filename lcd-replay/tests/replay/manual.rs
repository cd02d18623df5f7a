//! The output that docs/replay.md shows is what the program prints.

use crate::firmware::Spi;
use crate::run::replay;
use crate::wave::{MS, US, Wave};

const MANUAL: &str = include_str!("../../../docs/replay.md");

/// Firmware for an LCM12864-14 that has two faults: it is hasty after the reset, and lacks `AF`.
fn blank() -> Wave {
    let mut firmware = Spi { half_period: 243, gap: 2 * US, ..Spi::new() };
    firmware.wave.hold("RES", false, MS);
    firmware.wave.hold("RES", true, 20 * US);
    firmware.commands(&[0xA2, 0xA0, 0xC8, 0x24, 0x81, 40, 0x2F]).picture().finish()
}

/// Checks the block that follows the command. A line `[...]` stands for lines that are left out.
#[track_caller]
fn assert_shown(file: impl AsRef<[u8]>, name: &str, options: &str, status: i32) {
    let command = format!("$ lcd-replay {name} {options}\n");
    let (_, rest) = MANUAL.split_once(&command).expect("the manual lacks the command");
    let (shown, _) = rest.split_once("```").unwrap();
    let parts: Vec<&str> = shown.split("[...]\n").collect();
    replay(file, options).gives(status, &parts);
}

#[test]
fn a_blank_screen() {
    assert_shown(blank().sr(24), "blank.sr", "--chip st7565r", 0);
}

#[test]
fn the_log() {
    assert_shown(blank().sr(24), "blank.sr", "--chip st7565r --log", 0);
}

#[test]
fn channels_without_names() {
    let mut wave = blank();
    wave.names = (0..wave.names.len()).map(|number| format!("Channel {number}")).collect();
    assert_shown(wave.sampled(24_000_000).logic2(), "digital.csv", "--chip st7565r", 2);
}

#[test]
fn too_few_samples() {
    assert_shown(blank().sr(4), "slow.sr", "--chip st7565r", 1);
}
