//! Faults of the recording and of the wires are named as such.

use crate::firmware::{SET_UP, Spi, i2c, one_segment, picture};
use crate::run::replay;
use crate::wave::{US, Wave};

const MHZ: i64 = 1_000_000;

/// A clock of about 2 MHz, whose phases drift against the samples.
fn two_megahertz() -> Wave {
    Spi { half_period: 243, gap: 2 * US, ..Spi::new() }.program().finish()
}

#[test]
fn an_undersampled_recording_is_not_blamed_on_the_firmware() {
    let wave = two_megahertz();
    let without_cs = wave.clone().without("CS");
    for file in [
        wave.sampled(4 * MHZ).logic2().into(),
        without_cs.sr(4),
        wave.sr(3),
        wave.sr(2),
        wave.sr(1),
    ] {
        replay(file, "--chip st7565r")
            .gives(1, &["undersampled", "Record again"])
            .lacks("Errors")
            .lacks("Config");
    }
}

#[test]
fn a_recording_that_is_just_fast_enough_is_played() {
    let run = replay(two_megahertz().sr(5), "--chip st7565r");
    run.gives(0, &["No errors", "Advice", "single sample"]).shows(&picture());
    replay(two_megahertz().sampled(12 * MHZ).logic2(), "--chip st7565r")
        .gives(0, &["grid of 83 ns"])
        .lacks("Advice");
}

#[test]
fn nine_bit_words_are_the_firmwares_fault_at_any_rate() {
    let wave = Spi { bits: 9, ..Spi::new() }
        .reset()
        .commands(&SET_UP[..3])
        .commands(&[0x2F])
        .commands(&[0xAF])
        .finish();
    replay(wave.sr(1), "--chip st7565r")
        .gives(1, &["Errors", "partial-byte"])
        .lacks("undersampled");
}

#[test]
fn timing_is_judged_as_finely_as_the_samples_allow() {
    // The clock must be high and low for 25 ns each.
    let at = |half_period| Spi { half_period, ..Spi::new() }.commands(&[0x55, 0xA2, 0x2F]).finish();
    replay(at(18).sr(500), "--chip st7565r").gives(1, &["spi-timing"]);
    replay(at(18).sr(100), "--chip st7565r").gives(1, &["spi-timing"]);
    replay(at(26).sr(100), "--chip st7565r").gives(0, &["No errors"]);
    replay(at(26).sampled(96 * MHZ).logic2(), "--chip st7565r").gives(0, &["No errors"]);
    // The NT7534 needs 60 ns.
    replay(at(26).sr(100), "--chip nt7534").gives(1, &["NT7534", "spi-timing"]);
}

#[test]
fn data_in_the_row_of_its_clock_edge_is_the_new_level() {
    let mut wave = Spi::new().program().finish();
    let (clock, data) = (1 << wave.bit("SCK"), 1 << wave.bit("MOSI"));
    let mut held = 0;
    for (_, levels) in &mut wave.rows {
        held = if *levels & clock != 0 { *levels & data } else { held };
        *levels = *levels & !data | held;
    }
    replay(wave.logic2(), "--chip st7565r")
        .gives(0, &["No errors"])
        .shows(&picture())
        .lacks("mode");
}

#[test]
fn a_wrong_spi_mode() {
    for mode in [0, 3] {
        replay(Spi::in_mode(mode).program().finish().sr(8), "--chip st7565r")
            .gives(0, &[])
            .lacks("mode");
    }
    let two = Spi::in_mode(2).program().finish();
    replay(two.sr(8), "--chip st7565r").gives(1, &["SPI mode is wrong", "mode 2", "mode 0 or 3"]);

    let one = Spi::in_mode(1).reset().commands(&SET_UP).commands(&SET_UP).finish();
    replay(one.sr(100), "--chip st7565r").gives(1, &["Errors", "SPI mode 1 or 2"]);
    // A real output changes a little after the clock.
    let (mut late, data) = (one.clone(), 1 << one.bit("MOSI"));
    late.rows = one
        .rows
        .windows(2)
        .flat_map(|r| [(r[1].0, r[1].1 & !data | r[0].1 & data), (r[1].0 + 15, r[1].1)])
        .collect();
    replay(late.sr(24), "--chip st7565r").gives(1, &["SPI mode is wrong", "mode 1"]);
}

#[test]
fn swapped_and_inverted_wires() {
    let wave = Spi::new().program().finish();
    let swapped = wave.clone().swapped("SCK", "MOSI").logic2();
    let cure = "--wire sck=MOSI --wire sda=SCK";
    replay(&swapped, "--chip st7565r").gives(1, &["sck and sda are swapped", cure]).lacks("Errors");
    replay(&swapped, &format!("--chip st7565r {cure}")).gives(0, &[]).shows(&picture());
    for (wave, fault) in [
        (wave.clone().swapped("CS", "A0"), "cs and a0 are swapped"),
        (wave.clone().swapped("RES", "A0"), "rst and a0 are swapped"),
        (wave.clone().inverted("A0"), "a0 line is inverted"),
        (wave.inverted("CS"), "chip select is inverted"),
    ] {
        replay(wave.logic2(), "--chip st7565r").gives(1, &[fault]);
    }
    let swapped = one_segment(0x3E, true).swapped("SCL", "SDA");
    replay(swapped.logic2(), "--chip aip16c23").gives(1, &["scl and sda are swapped"]);
}

#[test]
fn an_i2c_address_that_is_not_the_chips() {
    let at = |address, chip: &str| {
        replay(one_segment(address, true).logic2(), &format!("--chip {chip}"))
    };
    at(0x38, "aip16c23").gives(1, &["goes to 38h", "answers at 3Eh"]);
    at(0x7C, "aip16c23").gives(1, &["goes to 7Ch", "3Eh shifted left"]);
    at(0x1F, "aip16c23").gives(1, &["goes to 1Fh", "3Eh shifted right"]);
    at(0x3E, "ra8860").gives(1, &["goes to 3Eh", "40h", "--chip aip16c23"]);
    at(0x3E, "st7567s --address 3F").gives(1, &["goes to 3Eh", "answers at 3Fh"]);
    let scan: Vec<[u8; 1]> = (8..0x78).map(|address| [address << 1]).collect();
    let transfers: Vec<&[u8]> =
        scan.iter().map(|call| &call[..]).chain([&[0x70, 0x84, 0x03][..]]).collect();
    replay(i2c(&transfers, true).logic2(), "--chip aip16c23")
        .gives(1, &["goes to 38h (0x38), and"]);
    let unanswered = one_segment(0x3E, false).logic2();
    replay(unanswered, "--chip aip16c23").gives(1, &["No chip acknowledges the I2C address 3Eh"]);
}

#[test]
fn a_spike_on_an_i2c_clock_is_left_out() {
    let mut wave = one_segment(0x3E, true);
    let (time, levels) = wave.rows[100..].iter().copied().find(|row| row.1 & 1 != 0).unwrap();
    wave.rows.extend([(time + US, levels & !1), (time + 2 * US, levels)]);
    wave.rows.sort_unstable();
    let run = replay(wave.sr(1), "--chip aip16c23");
    assert_eq!(run.gives(0, &["1 spike"]).marks(), [(1, 0, '#')].into());
}

#[test]
fn traffic_for_another_kind_of_chip() {
    let oled =
        [0xAE, 0xD5, 0x80, 0xA8, 0x3F, 0xD3, 0x00, 0x40, 0x8D, 0x14, 0xA1, 0xC8, 0xDA, 0x12, 0xAF];
    let on_spi = Spi::new().commands(&oled).picture().finish().logic2();
    replay(&on_spi, "--chip st7565r")
        .gives(1, &["another kind of chip", "SSD1306"])
        .lacks("Errors");
    replay(&on_spi, "--chip st7565r --from 254us").gives(0, &[]).shows(&picture());
    let on_i2c = i2c(&[&[&[0x78, 0x00][..], &oled].concat()], true).logic2();
    replay(&on_i2c, "--chip aip16c23").gives(1, &["3Ch", "SSD1306"]);
    replay(&on_i2c, "--chip st7567s").gives(1, &["SSD1306"]);

    let mut tft = Spi::new();
    tft.commands(&[0x11, 0x3A]).send(true, &[5]).commands(&[0x2A]).send(true, &[0, 0, 0, 127]);
    replay(tft.finish().logic2(), "--chip st7565r").gives(1, &["ST7735"]);
    replay(Spi::new().program().finish().logic2(), "--chip ra8860").gives(1, &["--chip st7565r"]);

    let mut noise = fastrand::Rng::with_seed(1);
    let random: Vec<u8> = (0..200).map(|_| noise.u8(..)).collect();
    let random = Spi::new().send(true, &[0]).commands(&random).finish();
    replay(random.logic2(), "--chip st7565r").gives(1, &["does not look like ST7565R traffic"]);
}

#[test]
fn a_character_display() {
    let names = ["D4", "D5", "D6", "D7", "RS", "E"];
    let mut wave = Wave::new(&names.map(|name| (name, false)));
    for nibble in [3, 3, 3, 2, 2, 8, 0, 0xC, 0, 1, 0, 6] {
        wave.wait(50 * US);
        (0..4).for_each(|line| wave.set(names[line], nibble >> line & 1 != 0));
        wave.wait(US);
        wave.hold("E", true, 2 * US);
        wave.set("E", false);
    }
    replay(wave.logic2(), "--chip ra8816").gives(1, &["HD44780"]);
    replay(wave.logic2(), "--chip st7565r").gives(2, &["HD44780"]);
}

#[test]
fn a_bus_without_traffic() {
    let idle = Spi::new().reset().finish();
    replay(idle.logic2(), "--chip st7565r")
        .gives(1, &["no byte reaches the chip", "sck never changes"]);
}
