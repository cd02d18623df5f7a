use lcd_sim::ra8816::{Font, Module, Rom};

use crate::rig::Rig;

/// Unifont's 0041, and the two halves of its 4E2D.
const A: [u8; 16] = [0, 0, 0, 0, 0x18, 0x24, 0x24, 0x42, 0x42, 0x7E, 0x42, 0x42, 0x42, 0x42, 0, 0];
const ZHONG: [[u8; 16]; 2] = [
    [1, 1, 1, 1, 0x3F, 0x21, 0x21, 0x21, 0x21, 0x21, 0x3F, 0x21, 1, 1, 1, 1],
    [0, 0, 0, 0, 0xF8, 8, 8, 8, 8, 8, 0xF8, 8, 0, 0, 0, 0],
];

fn in_mode(mode: u8) -> Rig {
    let mut rig = Rig::new();
    rig.set(&[(0x03, mode)]);
    rig
}

fn big5(rom: Rom) -> Rig {
    let mut rig = Rig::with(Module::new(128, 64, rom));
    rig.set(&[(0x02, 0x73), (0x03, 0x03)]);
    rig
}

#[test]
fn the_full_width_mode_mixes_ascii_and_two_byte_codes() {
    let mut rig = in_mode(0x03);
    rig.at(0, 3).text(&[0x41, 0xD6, 0xD0, 0x42]);
    let found: Vec<_> = rig.chip.characters().iter().map(|c| (c.x, c.y, c.code, c.font)).collect();
    assert_eq!(
        found,
        [(0, 3, 0x41, Font::Table1), (1, 3, 0xD6D0, Font::FullWidth), (3, 3, 0x42, Font::Table1)]
    );
    assert_eq!([0, 1, 2].map(|x| rig.column(x, 3..19)), [A, ZHONG[0], ZHONG[1]]);
    assert_eq!(rig.at(1, 3).read(32), ZHONG.concat());
    assert_eq!(rig.cursor(), (3, 3));
}

#[test]
fn the_half_width_modes_take_every_byte_as_a_character() {
    let mut rig = in_mode(0x01);
    rig.text(b"F");
    // font8x8's F, whose bit 0 is leftmost, is 7F 46 16 1E 16 06 0F 00.
    assert_eq!(rig.at(0, 0).read(8), [0xFE, 0x62, 0x68, 0x78, 0x68, 0x60, 0xF0, 0x00]);
    rig.set(&[(0x03, 0x12)]);
    rig.at(0, 8).text(&[0xD6, 0xD0]);
    assert_eq!(rig.chip.text(), "F\n\u{FFFD}\u{FFFD}");
    assert_eq!(rig.chip.characters()[1].font, Font::Table2);
    assert_ne!(rig.column(0, 8..24), rig.column(1, 8..24));
}

#[test]
fn bold_thickens_and_inverse_inverts_the_cell() {
    let mut rig = in_mode(0x0A);
    rig.text(b"A");
    rig.set(&[(0x03, 0x06)]);
    rig.text(b"A");
    assert_eq!(rig.column(0, 4..8), [0x1C, 0x36, 0x36, 0x63]);
    assert_eq!(rig.column(1, 0..16), A.map(|row| !row));
    let styles: Vec<_> = rig.chip.characters().iter().map(|c| (c.bold, c.inverse)).collect();
    assert_eq!(styles, [(true, false), (false, true)]);
}

#[test]
fn a_big5_rom_takes_big5() {
    let mut rig = big5(Rom::Big5);
    rig.text(&[0xA4, 0xA4, 0xA4, 0x40, 0xC9, 0x40]);
    assert_eq!(rig.chip.text(), "中一乂");
    rig.set(&[(0x02, 0x7B)]);
    rig.text(&[0xA4, 0xA4]);
    rig.broke("wrong-rom");
    let mut rig = in_mode(0x03);
    rig.set(&[(0x02, 0x73)]);
    rig.text(&[0xD6, 0xD0]);
    rig.broke("wrong-rom");
}

#[test]
fn extensions_are_not_in_the_rom() {
    for (mut rig, codes) in [
        (in_mode(0x03), &[0x8140_u16, 0xB040, 0xA2A1, 0xA2E3, 0xD7FA, 0xAAA1, 0xFFF8][..]),
        (big5(Rom::Big5), &[0x8840, 0xA3E1, 0xC6A1, 0xF9D6, 0xA480]),
        (big5(Rom::Big5Common), &[0xC940]),
    ] {
        for code in codes {
            rig.text(&code.to_be_bytes());
            assert!(rig.broke("missing-character").contains(&format!("{code:04X}h")));
        }
    }
}

#[test]
fn a_first_byte_waits_until_the_mode_is_left() {
    let mut rig = in_mode(0x03);
    rig.text(&[0xD6]);
    rig.set(&[(0x03, 0x03)]);
    assert!(rig.chip.is_mid_access());
    rig.at(4, 0).text(&[0xD0]);
    rig.broke("split-code");
    rig.text(&[0xD6]);
    rig.set(&[(0x03, 0x00), (0x03, 0x03)]);
    rig.text(b"A");
    assert_eq!(rig.chip.text(), "中A");
}

#[test]
fn a_character_must_fit() {
    let mut rig = in_mode(0x03);
    rig.at(0x0F, 0x00).text(&[0xD6, 0xD0]);
    rig.broke("cut-character");
    assert_eq!((rig.column(0x10, 0..16), rig.cursor()), (vec![0; 16], (0x00, 0x10)));
    rig.at(0x00, 0x31).text(b"A");
    rig.broke("cut-character");
    rig.at(0x00, 0x50).text(b"A");
    rig.broke("icon-text");
    rig.set(&[(0x03, 0x43)]);
    rig.at(0x0F, 0x00).text(&[0xD6, 0xD0]);
    assert_eq!(rig.column(0x20, 0..16), ZHONG[1]);
    rig.at(0x02, 0x38).text(b"A");
    assert_eq!(rig.column(0x02, 0x38..0x48), A);
}

#[test]
fn text_keeps_the_chip_busy_for_400_us() {
    let mut rig = in_mode(0x22);
    rig.data(b"A");
    rig.wait_us(188);
    assert_eq!(rig.get(0x0F), 0x80);
    rig.data(b"B");
    rig.broke("busy");
    rig.wait_us(210);
    assert!(!rig.chip.is_interrupting());
    rig.wait_us(1);
    assert_eq!((rig.get(0x0F), rig.chip.text()), (0x01, "A".to_owned()));
    assert!(rig.chip.is_interrupting());
}

#[test]
fn the_busy_flag_rises_one_clock_late() {
    let mut rig = in_mode(0x02);
    rig.data(b"A");
    rig.wait_us(9);
    assert_eq!(rig.get(0x0F), 0x00);
    rig.wait_us(1);
    assert_eq!(rig.get(0x0F), 0x80);
}

#[test]
fn the_first_byte_of_a_code_draws_nothing_and_so_takes_less_time() {
    for (microseconds, text) in [(50, "中"), (49, "")] {
        let mut rig = in_mode(0x03);
        rig.data(&[0xD6]);
        rig.wait_us(microseconds);
        rig.text(&[0xD0]);
        assert_eq!(rig.chip.text(), text);
        _ = if text.is_empty() { rig.broke("busy") } else { rig.ignored("busy") };
    }
}

#[test]
fn a_user_glyph_is_its_left_half_then_its_right() {
    let mut rig = in_mode(0x03);
    let bytes: [u8; 32] = std::array::from_fn(|n| n as u8 + 1);
    rig.set(&[(0x17, 0x05)]);
    rig.set(&bytes.map(|byte| (0x18, byte)));
    rig.text(&[0xFF, 0xF5]);
    assert_eq!([rig.column(0, 0..16), rig.column(1, 0..16)].concat(), bytes);
    assert_eq!(rig.chip.user_glyph(5), bytes);
    rig.set(&[(0x17, 0x05)]);
    assert_eq!(bytes.map(|_| rig.get(0x18)), bytes);
    rig.set(&[(0x18, 0x00)]);
    rig.broke("glyph-overrun");
}

#[test]
fn a_character_is_gone_once_its_dots_change() {
    let mut rig = in_mode(0x03);
    rig.text(&[0xD6, 0xD0, 0x41, 0x42, 0x43]);
    rig.at(1, 0).text(b"x");
    rig.set(&[(0x03, 0x00)]);
    rig.at(2, 4).data(&[0x18, 0xFF]);
    assert_eq!(rig.chip.text(), "xAC");
    rig.set(&[(0x01, 0x42)]);
    assert_eq!(rig.chip.text(), "");
    let history: String = rig.chip.character_history().iter().filter_map(|c| c.unicode).collect();
    assert_eq!(history, "中ABCx");
}

#[test]
fn the_cursor_underlines_one_cell_and_may_blink() {
    let row = |y| (16..24).map(move |x| (x, y));
    let mut rig = in_mode(0x02);
    rig.at(2, 16).set(&[(0x04, 0x11)]);
    assert_eq!(rig.dots(), row(30).chain(row(31)).collect::<Vec<_>>());
    // H3 does not count with the small font.
    rig.set(&[(0x03, 0x01), (0x04, 0x85)]);
    let mut phases = [(); 2].map(|()| {
        rig.wait_ms(8 * 16);
        rig.dots()
    });
    phases.sort();
    assert_eq!(phases, [vec![], row(23).collect()]);
    rig.set(&[(0x03, 0x00), (0x04, 0x01)]);
    assert_eq!(rig.dots(), []);
}
