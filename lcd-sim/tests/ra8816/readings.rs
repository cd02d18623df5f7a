//! Each open point of the datasheet, on a chip that reads it in the usual way and on one that does not.

use std::fmt::Debug;

use embedded_hal::i2c::I2c;
use lcd_sim::Model;
use lcd_sim::ra8816::Reading::{self, *};
use lcd_sim::ra8816::{Module, Ra8816Model};

use crate::rig::{GB_128X64, Rig};
use crate::wires::{ADDRESS, Parallel};

fn modules(reading: Reading) -> [Module; 2] {
    [GB_128X64, GB_128X64.with_reading(reading)]
}

/// Checks what `probe` finds with the usual reading, and then with the other.
#[track_caller]
fn differs<T: Debug + PartialEq>(reading: Reading, expected: [T; 2], probe: fn(&mut Rig) -> T) {
    assert_eq!(modules(reading).map(|module| probe(&mut Rig::with(module))), expected);
}

/// A window of 32x16 dots in the corner, with its first dot lit.
fn window(rig: &mut Rig) {
    rig.at(0, 0).data(&[0x80]);
    rig.set(&[(0x0A, 0x03), (0x0B, 0x0F)]);
}

fn rules(chip: &Ra8816Model) -> Vec<&'static str> {
    chip.board().take_reports().iter().map(|report| report.rule()).collect()
}

#[test]
fn the_mirror() {
    differs(MirrorOverAllSegments, [vec![(111, 0), (127, 1)], vec![(127, 0)]], |rig| {
        rig.at(2, 0).data(&[0x80]);
        rig.at(0, 1).data(&[0x80]);
        rig.at(0x11, 2).data(&[0xFF]);
        rig.set(&[(0x11, 0xF1)]);
        rig.dots()
    });
}

#[test]
fn bursts_on_i2c() {
    let outcomes = modules(I2cOneMemoryByte).map(|module| {
        let mut rig = Rig::on(Ra8816Model::i2c(module, ADDRESS)).init();
        rig.bus.i2c.write(ADDRESS, &[0x80, 0x11, 0x22]).unwrap();
        let mut read = [0; 2];
        rig.at(0, 0).bus.i2c.write_read(ADDRESS, &[0x80], &mut read).unwrap();
        (rig.chip.ram(1, 0), read, rules(&rig.chip))
    });
    assert_eq!(
        outcomes,
        [(0x22, [0x11, 0x22], vec![]), (0, [0x11, 0xFF], vec!["ra8816.i2c-chain"])]
    );
}

#[test]
fn the_order_of_nibbles() {
    let outcomes = modules(LowNibbleFirst).map(|module| {
        let mut rig = Rig::on(Parallel::i8080(Ra8816Model::i8080_4bit(module)));
        rig.reset();
        rig.chip.set_inputs(0x5A);
        rig.data(&[0x12]);
        let inputs = rig.get(if module == GB_128X64 { 0x15 } else { 0x51 });
        (rig.chip.ram(0, 0), inputs)
    });
    assert_eq!(outcomes, [(0x12, 0x5A), (0x21, 0xA5)]);
    assert!(Rig::with(GB_128X64.with_reading(LowNibbleFirst)).chip.is_showing());
}

#[test]
fn memory() {
    differs(DummyMemoryRead, [vec![1, 2, 4], vec![0, 1, 2]], |rig| {
        rig.data(&[1, 2, 4]);
        rig.at(0, 0).read(3)
    });
    differs(ClearSparesBuffers, [[0, 0, 0], [0, 0xFF, 0xFF]], |rig| {
        let places = [(0x00, 0x00), (0x20, 0x00), (0x00, 0x40)];
        rig.set(&[(0x03, 0x40)]);
        places.into_iter().for_each(|(x, y)| rig.at(x, y).data(&[0xFF]));
        rig.set(&[(0x01, 0x42)]);
        places.map(|(x, y)| rig.chip.ram(x, y))
    });
    differs(HiddenRamAliases, [[0, 0], [0x11, 0x22]], |rig| {
        rig.set(&[(0x02, 0x78)]);
        rig.at(0x11, 0x00).data(&[0x11]);
        rig.at(0x00, 0x22).data(&[0x22]);
        [rig.chip.ram(1, 0), rig.chip.ram(0, 2)]
    });
}

#[test]
fn user_glyphs_and_codes() {
    fn define(rig: &mut Rig) {
        rig.set(&[(0x17, 0x00)]);
        (0..32).for_each(|byte| rig.set(&[(0x18, byte)]));
    }
    differs(GlyphRowByRow, [[1, 16], [2, 1]], |rig| {
        define(rig);
        rig.set(&[(0x03, 0x03)]);
        rig.text(&[0xFF, 0xF0]);
        [rig.chip.ram(0, 1), rig.chip.ram(1, 0)]
    });
    differs(GlyphReadRunsOn, [0, 1], |rig| {
        define(rig);
        let [first, second] = [(); 2].map(|()| {
            rig.set(&[(0x17, 0x00)]);
            rig.get(0x18)
        });
        second.wrapping_sub(first) % 32
    });
    differs(HalfCodeSurvivesModeChange, [false, true], |rig| {
        rig.set(&[(0x03, 0x03)]);
        rig.text(&[0xD6]);
        rig.set(&[(0x03, 0x02)]);
        rig.text(b"A");
        rig.chip.is_mid_access()
    });
}

#[test]
fn the_window_and_manual_scrolling() {
    differs(WindowHeightAsIs, [8 * 4, 8 * 3], |rig| {
        rig.set(&[(0x0B, 0x83), (0x13, 0x10)]);
        rig.dots().len()
    });
    differs(ScrollModeChoosesAxis, [[(0, 3), (0, 3)], [(0, 0), (0, 3)]], |rig| {
        window(rig);
        [0x08, 0x28].map(|control| {
            rig.set(&[(0x0E, control), (0x0C, 0x03)]);
            rig.dots()[0]
        })
    });
    differs(ScrollMovesRam, [vec![(0, 0)], vec![(11, 0)]], |rig| {
        window(rig);
        rig.set(&[(0x0C, 11), (0x0E, 0x00)]);
        rig.dots()
    });
    let reported = vec!["ra8816.scroll-offset"];
    differs(OffsetWithinWindow, [(vec![(1, 0)], vec![]), (vec![(0, 0)], reported)], |rig| {
        window(rig);
        rig.set(&[(0x0E, 0x14), (0x0C, 47)]);
        (rig.dots(), rules(&rig.chip))
    });
}

#[test]
fn automatic_scrolling() {
    differs(FixedScrollBuffer, [[0xFF, 0x00], [0x00, 0xFF]], |rig| {
        window(rig);
        rig.set(&[(0x03, 0x80), (0x0E, 0x35)]);
        rig.wait_ms(16 * 16);
        rig.at(0x20, 1).data(&[0xFF]);
        [rig.chip.ram(0x00, 1), rig.chip.ram(0x20, 1)]
    });
    let reported = vec!["ra8816.write-while-scrolling"];
    differs(IconsLockedWhileScrolling, [(0xFF, vec![]), (0x00, reported)], |rig| {
        rig.set(&[(0x0E, 0x21)]);
        rig.at(0, 0x50).data(&[0xFF]);
        (rig.chip.ram(0, 0x50), rules(&rig.chip))
    });
}

#[test]
fn keys() {
    differs(WakingKeyIsLost, [[true, true], [false, true]], |rig| {
        rig.set(&[(0x07, 0x8C), (0x01, 0x0B)]);
        [(); 2].map(|()| {
            rig.chip.press_key(3);
            rig.wait_ms(300);
            let is_reported = rig.chip.is_interrupting();
            rig.chip.release_key(3);
            rig.wait_ms(100);
            rig.set(&[(0x0F, 0x00)]);
            is_reported
        })
    });
    differs(PressedKeyReadsHigh, [0x1B, 0x04], |rig| {
        rig.chip.press_key(2);
        rig.set(&[(0x07, 0x90)]);
        rig.get(0x07)
    });
    // The slowest scan takes 8.192 ms.
    differs(StrobeChangeTakesAScan, [[0x5D, 0x5D], [0x3F, 0x5D]], |rig| {
        rig.chip.press_key(11);
        rig.set(&[(0x07, 0x83), (0x07, 0x91)]);
        rig.wait_ms(9);
        rig.set(&[(0x07, 0x92)]);
        [8191, 1].map(|microseconds| {
            rig.wait_us(microseconds);
            rig.get(0x07)
        })
    });
}

#[test]
fn flags_and_the_backlight() {
    differs(WritingOneSetsFlag, [0x00, 0x0D], |rig| {
        rig.set(&[(0x0F, 0xFD)]);
        rig.get(0x0F)
    });
    differs(BacklightTimerRunsOn, [true, false], |rig| {
        for _ in 0..2 {
            rig.set(&[(0x16, 0x80)]);
            rig.wait_ms(600);
        }
        rig.chip.is_el_on()
    });
}
