//! What the firmware of working products does, and that one fault gives one report.

use lcd_sim::Model;
use lcd_sim::ra8816::{Module, Ra8816Model, Rom};

use crate::rig::{GB_128X64, Rig};
use crate::wires::{ADDRESS, Bus, Parallel, Serial, set};

/// "中文" and "OK" on the second line, with this wait after each byte.
fn write_line<B: Bus>(rig: &mut Rig<B>, microseconds: u64) {
    rig.set(&[(0x03, 0x03)]);
    rig.at(0x00, 0x10);
    for byte in [0xD6, 0xD0, 0xCE, 0xC4, b'O', b'K'] {
        rig.data(&[byte]);
        rig.wait_us(microseconds);
    }
}

fn hasty_product<B: Bus>(wired: (Ra8816Model, B), after_reset_ms: u64, after_text_us: u64) {
    let mut rig = Rig::on(wired);
    rig.pulse_reset(30_000);
    rig.wait_ms(after_reset_ms);
    rig.set_up();
    rig.ignored("reset-wait");
    rig.wait_ms(150);
    write_line(&mut rig, after_text_us);
    rig.ignored("busy");

    let mut patient = Rig::new();
    write_line(&mut patient, 400);
    assert_eq!(rig.chip.text(), "中文OK");
    assert_eq!(rig.chip.screen(), patient.chip.screen());
}

#[test]
fn products_that_wait_less_than_the_datasheet_show_their_text() {
    for (after_reset, after_text) in [(1, 190), (100, 250), (100, 355)] {
        hasty_product(Serial::type_a(GB_128X64), after_reset, after_text);
        hasty_product(Serial::three_wire(GB_128X64), after_reset, after_text);
        hasty_product(Parallel::i8080(Ra8816Model::i8080(GB_128X64)), after_reset, after_text);
        hasty_product(Parallel::m6800(Ra8816Model::m6800_4bit(GB_128X64)), after_reset, after_text);
    }
    hasty_product(Ra8816Model::i2c(GB_128X64, ADDRESS), 1, 190);
}

#[test]
fn a_product_sleeps_at_least_current_and_sets_up_right_after_waking() {
    let mut rig = Rig::new();
    rig.data(&[0x80]);
    rig.set(&[(0x11, 0x08), (0x01, 0x00)]);
    rig.wait_ms(10);
    rig.set(&[(0x01, 0x01), (0x01, 0x02)]);
    rig.set(&[(0x10, 0x2C), (0x11, 0xF8), (0x12, 0x24)]);
    rig.ignored("wake-wait");
    rig.wait_ms(250);
    assert_eq!(rig.dots(), [(0, 0)]);
}

#[test]
fn a_product_clears_the_glass_and_the_buffers_with_code_00_of_table_2() {
    let mut rig = Rig::cold(GB_128X64);
    rig.reset();
    rig.set(&[(0x02, 0x7B), (0x10, 0x2C), (0x12, 0x24), (0x11, 0xF8), (0x01, 0x02), (0x03, 0x52)]);
    assert!(rig.dots().len() > 1000);
    rig.at(0, 0).text(&[0x00; (16 + 2) * 5]);
    assert_eq!((rig.dots(), rig.cursor()), (vec![], (0, 0)));
    assert_eq!(rig.column(0x21, 0..0x50), [0; 0x50]);
    assert_eq!(rig.chip.text().trim(), "");
}

#[test]
fn a_product_reads_the_cursor_register_to_change_one_bit() {
    let mut rig = Rig::on(Serial::type_a(GB_128X64)).init();
    rig.set(&[(0x04, 0x74)]);
    assert_eq!(rig.get(0x04), 0x74);
    assert_eq!(rig.get(0x10), 0x2C);
    rig.ignored("write-only");
}

#[test]
fn a_glass_shows_the_columns_of_its_own_pads() {
    for (width, first) in [(132_u8, 0_u8), (132, 6), (132, 12), (1, 143), (97, 5)] {
        let mut rig = Rig::with(Module::new(width, 64, Rom::Gb).with_first_segment(first));
        rig.set(&[(0x02, 0x8B)]);
        rig.at(first / 8, 0).data(&[0x80 >> (first % 8)]);
        let mirrored = 143 - (first + width - 1);
        rig.at(mirrored / 8, 1).data(&[0x80 >> (mirrored % 8)]);
        assert!(rig.dots().contains(&(0, 0)), "{width} from {first}");
        rig.set(&[(0x11, 0xFB)]);
        assert!(rig.dots().contains(&(u32::from(width) - 1, 62)), "{width} from {first}");
    }
}

#[test]
fn supplies_may_be_stepped_up_while_the_display_is_off() {
    let mut rig = Rig::new();
    rig.set(&[(0x01, 0x00), (0x11, 0x80), (0x11, 0xE0), (0x11, 0xF0), (0x01, 0x02)]);
    rig.ignored("supply");
    rig.set(&[(0x01, 0x00), (0x11, 0xE0), (0x01, 0x02)]);
    rig.broke("supply");
}

#[test]
fn a_lost_setting_is_not_reported_again_by_what_needed_it() {
    let mut rig = Rig::new();
    rig.set(&[(0x01, 0x80), (0x02, 0x7B)]);
    rig.wait_us(50);
    // The chip takes the panel for 16x32 with a Big5 ROM.
    rig.at(0, 0).data(&[0xFF; 16]);
    rig.set(&[(0x0A, 0x0F), (0x0C, 0x20), (0x03, 0x03)]);
    rig.at(1, 0).text(&[0xD6, 0xD0]);
    rig.broke("command-wait");
    rig.set(&[(0x02, 0x73)]);
    rig.at(0, 0).text(&[0xD6, 0xD0]);
    rig.broke("wrong-rom");
}

#[test]
fn a_lost_text_byte_is_not_reported_again_by_the_codes_that_it_shifts() {
    let mut rig = Rig::new();
    rig.set(&[(0x03, 0x03)]);
    rig.data(&[b'A', 0xD6]);
    rig.wait_us(400);
    // Without D6h the chip sees AAB0h, which the ROM lacks, and is left with half a code.
    rig.text(&[0xAA, 0xB0, 0xA1]);
    rig.at(0x0F, 0x10).text(b"BC");
    rig.broke("busy");
    rig.at(0x00, 0x20).text(&[0xAA, 0xB0]);
    rig.broke("missing-character");
}

#[test]
fn a_strobe_that_outlasts_the_reset_is_a_stray_write() {
    fn check<const N: usize>(wired: (Ra8816Model, Parallel<N>)) {
        let mut rig = Rig::on(wired);
        rig.bus.byte(false, Some(0x00));
        rig.chip.board().take_reports();
        set(&mut rig.bus.cs, false);
        rig.wait_us(1);
        set(&mut rig.bus.control[0], false);
        rig.reset();
        assert!(!rig.chip.is_mid_access());
        set(&mut rig.bus.control[0], true);
        assert!(rig.chip.is_mid_access());
        rig.wait_us(1);
        rig.set(&[(0x02, 0x7B), (0x10, 0x2C), (0x12, 0x24), (0x11, 0xF8), (0x03, 0x00)]);
        rig.data(&[0x80]);
        assert_ne!(rig.chip.register(0x02), 0x7B);
        assert!(rig.broke("protocol").contains("before /RST rose"));
        assert!(rig.init().chip.is_showing());
    }
    check(Parallel::i8080(Ra8816Model::i8080(GB_128X64)));
    check(Parallel::i8080(Ra8816Model::i8080_4bit(GB_128X64)));
}
