//! The real chip's answers are compared with the model's.

use crate::firmware::i2c;
use crate::run::replay;
use crate::wave::{US, Wave};

#[test]
fn an_answer_on_i2c() {
    let reading = |answer: &[u8]| {
        let wave = i2c(
            &[&[0x7C, 0x80, 0x00, 0x12, 0x34], &[0x7C, 0x80, 0x00], &[&[0x7D], answer].concat()],
            true,
        );
        replay(wave.logic2(), "--chip aip16c23 --log")
    };
    // The third byte was never written, so the model has no view on it.
    reading(&[0x12, 0x34, 0x99]).gives(0, &["agree in all of 2 reads"]);
    reading(&[0x12, 0x43, 0x99]).gives(
        0,
        &[
            "differ in 1 of 2 reads",
            "gave 43h, and the model 34h",
            "no dummy byte",
            "(the model answers 34)",
        ],
    );
}

/// An 8080 bus on which the chip lets go of its answer in the very sample in which /RD rises.
fn i8080(cycles: &[(&str, bool, u8)]) -> Wave {
    let lines = ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"];
    let control = [("CS", true), ("WR", true), ("RD", true), ("A0", false)];
    let mut wave = Wave::new(&[&lines.map(|name| (name, false))[..], &control].concat());
    for &(strobe, a0, byte) in cycles {
        wave.wait(US);
        wave.set("A0", a0);
        wave.hold("CS", false, US);
        wave.hold(strobe, false, US);
        (0..8).for_each(|line| wave.set(lines[line], byte >> line & 1 != 0));
        wave.wait(US);
        wave.set(strobe, true);
        if strobe == "WR" {
            wave.wait(US);
        }
        lines.iter().for_each(|line| wave.set(line, false));
        wave.set("CS", true);
    }
    wave
}

#[test]
fn the_status_tells_a_look_alike() {
    // With A0 and the display off, an ST7565R sets D6 and D5, and a UC1701 neither.
    let file = i8080(&[
        ("WR", false, 0xE2),
        ("WR", false, 0x2F),
        ("WR", false, 0xA0),
        ("RD", false, 0x00),
    ])
    .logic2();
    replay(&file, "--chip st7565r")
        .gives(0, &["differ in 1 of 1 read", "the status gave 00h, and the model 60h"]);
    replay(&file, "--chip uc1701").gives(0, &["agree"]);
}
