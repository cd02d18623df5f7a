//! Random calls of the RA8816, often with an argument at or past its limit.

use embedded_graphics::prelude::*;
use fastrand::Rng;
use ra8816::{
    Area, Cursor, Debounce, Font, Interrupts, KeyScan, ScanPeriod, Supply, WakeSources, Waveform,
    Wrap,
};

use super::LINE;
use super::Own::{self, *};
use super::reference::{HEIGHT, WIDTH};
use super::registers::{BIASES, CLOCKS, CURRENTS, DIRECTIONS, RATIOS};
use crate::chip::{any, around, noise};
use crate::expected::Look;
use crate::picture::Turn;
use crate::reference::area;

pub fn call(rng: &mut Rng, window: Size) -> Own {
    match rng.u8(..10) {
        0..3 => text(rng),
        3 | 4 => panel(rng),
        5..8 => effect(rng, window),
        8 => peripheral(rng),
        _ => direct(rng),
    }
}

fn text(rng: &mut Rng) -> Own {
    let look = Look {
        font: any(rng, &[Font::Large, Font::Large, Font::LargeTable2, Font::Small]),
        bold: rng.u8(..4) == 0,
        inverse: rng.u8(..3) == 0,
        wrap: any(rng, &[Wrap::Characters, Wrap::Off]),
    };
    let x = i32::from(around(rng, WIDTH / 8)) * 8 + any(rng, &[0, 0, 0, 0, 0, 0, 3, i32::MIN]);
    let point = Point::new(x, around(rng, HEIGHT).into());
    match rng.u8(..16) {
        0 => ClearText,
        1 | 2 => SetUserGlyph(any(rng, &[1, 1, 7, 8]), [(); 16].map(|()| rng.u16(..))),
        3 => SetCursor(Cursor::Steady { height: any(rng, &[0, 1, 8, 17]) }),
        4 => SetCursor(any(rng, &[Cursor::Off, Cursor::Blinking { height: 3 }])),
        5 => any(rng, &[&HomeCursor, &HardwareClear, &ReadTextIntoFrame]).clone(),
        _ => DrawText(
            any(rng, &["", "g", "A中B", "温\n\u{E001}\u{E007}", "ab\ncd", "A😀"]),
            point,
            look,
        ),
    }
}

fn panel(rng: &mut Rng) -> Own {
    match rng.u8(..13) {
        0 | 1 => SetOrientation(Turn::random(rng)),
        2 => SetDisplayOn(rng.u8(..4) > 0),
        3 => SetContrast(around(rng, 32)),
        4 => SetV0Millivolts(any(rng, &[0, 4_000, 6_500, 9_000, 11_900, 12_001, u16::MAX])),
        5 => SetRatio(any(rng, &RATIOS).0),
        6 => SetBias(any(rng, &BIASES)),
        7 if rng.bool() => SetWaveform(Waveform::TypeB),
        7 => SetWaveform(Waveform::TypeC { row: around(rng, 64) }),
        8 => SetBoosterClock(any(rng, &CLOCKS)),
        9 => SetDriveCurrent(any(rng, &CURRENTS)),
        10 => SetSupply(Supply::Internal),
        _ => SetIcon(around(rng, WIDTH), rng.u8(..4) > 0),
    }
}

fn effect(rng: &mut Rng, window: Size) -> Own {
    let (direction, which) = (any(rng, &DIRECTIONS), any(rng, &[Area::Screen, Area::Window]));
    let windows =
        [LINE, LINE, area(0, 0, 8, 1), area(8, 8, 16, 24), area(3, 0, 8, 8), area(0, 0, 0, 9)];
    match rng.u8(..20) {
        0..3 => SetWindow(any(rng, &windows)),
        3 => SetWindow(area(any(rng, &[0, -8, i32::MAX]), 0, any(rng, &[32, u32::MAX]), 32)),
        4 | 5 => SetScroll(direction, rng.bool(), around(rng, 32)),
        6 => StartAutoScroll(direction, rng.bool(), around(rng, 16)),
        7 => StartAutoScroll(DIRECTIONS[1], true, 0),
        8 => SetAutoScrollPaused(rng.bool()),
        9 | 10 => StopScroll,
        11 => any(rng, &[&SetInverse(true), &SetInverse(false), &SetInverseArea(which)]).clone(),
        12 => any(rng, &[&SetBlink(true), &SetBlink(false), &SetBlinkArea(which)]).clone(),
        13 => SetBlinkFrames(any(rng, &[0, 8, 12, 128, 136])),
        14 if rng.bool() => WriteScrollBuffer(direction, 16, window.height, rng.u8(..)),
        14 => WriteScrollBuffer(direction, window.width, 16, rng.u8(..)),
        15 => WriteScrollBufferText(direction, any(rng, &["A中", "\u{E001}", "😀"])),
        16..19 => StepMarquee(any(rng, &[0, 1, 15, 16, 16, 17])),
        _ => FeedMarquee,
    }
}

fn peripheral(rng: &mut Rng) -> Own {
    let automatic = KeyScan::Automatic(ScanPeriod::Ms4, Debounce::Scans64);
    match rng.u8(..14) {
        0 | 1 => SetInterrupts(Interrupts::from_bits_truncate(rng.u8(..))),
        2 => ClearInterrupts(Interrupts::from_bits_truncate(rng.u8(..))),
        3 => SetWakeSources(WakeSources::from_bits_truncate(rng.u8(..))),
        4 | 5 => SetKeyScan(any(rng, &[KeyScan::Off, automatic, KeyScan::Manual(ScanPeriod::Ms2)])),
        6 => SetIoOutputs(rng.u8(..)),
        7 => SetIoLevels(rng.u8(..)),
        8 => SetIoDirection(around(rng, 8), rng.bool()),
        9 => SetIoLevel(around(rng, 8), rng.bool()),
        10 => StartBacklight(any(rng, &[0, 1, 2, 3, 30, 32])),
        11 => StopBacklight,
        _ => any(rng, &[&ReadKeyEvent, &ReadKeys, &ReadInterrupts, &ReadIoLevels]).clone(),
    }
}

fn direct(rng: &mut Rng) -> Own {
    match rng.u8(..8) {
        0 => SendRawRegister(any(rng, &[0x14, 0x19, 0xFF]), rng.u8(..)),
        1 | 2 => SendRawData(noise(rng, 6)),
        3 => ReadRawRegister(any(rng, &[0x07, 0x0F, 0x15, 0x19])),
        4 => ReadUserGlyph(around(rng, 8)),
        5 => ReadRam(around(rng, 64), 0x20, around(rng, 3)),
        _ => ReadRam(around(rng, 0x51), around(rng, WIDTH / 8), around(rng, 4)),
    }
}
