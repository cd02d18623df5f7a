//! ROM text: its bytes, its layout, and how it shares RAM with the frame.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use ra8816::{Code, Cursor, Error, Font, Rom, Rotation, TextError, TextStyle, Wrap, big5, gb2312};

use crate::recorder::{Lcd, Recorder, glass, started, started_with};

const LARGE: TextStyle = TextStyle::new(Font::Large);
const SMALL: TextStyle = TextStyle::new(Font::Small);

/// What a flush sends, without the waits.
fn flushed(lcd: &mut Lcd, log: &Recorder) -> String {
    log.after(lcd.flush()).replace(" 400us", "")
}

#[test]
fn codes_go_high_byte_first_with_a_wait_after_each_byte() {
    let (mut lcd, log) = started();
    assert_eq!(lcd.draw_text(gb2312!("A中B"), Point::zero(), LARGE), Ok(Point::new(32, 0)));
    assert_eq!(log.take(), "");
    assert_eq!(
        log.after(lcd.flush()),
        "03=03 05=00 06=00 [41] 400us [D6] 400us [D0] 400us [42] 400us"
    );
    assert_eq!(lcd.measure_text(gb2312!("A中B"), LARGE), Ok(Size::new(32, 16)));
    assert_eq!(lcd.measure_text("ab\nabc\rx", SMALL), Ok(Size::new(24, 16)));
}

#[test]
fn a_big5_rom_gets_big5_and_refuses_what_was_converted_for_another() {
    let (mut lcd, log) = started_with(glass(128, 64).rom(Rom::Big5Common).build().unwrap());
    assert!(matches!(lcd.write_text(gb2312!("中")), Err(TextError::Invalid(_))));
    let less_common = Code::full_width(0xC940).unwrap();
    assert_eq!(lcd.write_text(big5!("乂")), Err(TextError::MissingCode(less_common)));
    lcd.write_text(big5!("中")).unwrap();
    assert_eq!(flushed(&mut lcd, &log), "03=03 05=00 06=00 [A4] [A4]");
}

#[cfg(feature = "gb2312")]
#[test]
fn a_missing_character_is_named_before_anything_changes_or_is_substituted() {
    let (mut lcd, log) = started();
    assert_eq!(lcd.write_text("A😀B"), Err(TextError::Missing('😀')));
    assert_eq!(lcd.draw_text("中", Point::new(8, 8), SMALL), Err(TextError::Missing('中')));
    assert_eq!(Error::<()>::from(TextError::Missing('😀')), Error::MissingCharacter('😀'));
    assert_eq!((lcd.text_position(), lcd.text_style()), (Point::zero(), LARGE));
    assert_eq!(flushed(&mut lcd, &log), "");
    lcd.set_text_style(LARGE.substitute(Code::half_width(b'?')));
    lcd.write_text("A😀中").unwrap();
    assert_eq!(flushed(&mut lcd, &log), "03=03 05=00 06=00 [41] [3F] [D6] [D0]");
}

#[test]
fn styles_reach_the_mode_register() {
    for (style, code, expected) in [
        (SMALL, 0x41, "03=01 05=02 06=03 [41]"),
        (SMALL.bold(), 0x0A, "03=09 05=02 06=03 [0A]"),
        (LARGE.inverse(), 0x41, "03=07 05=02 06=03 [41]"),
        (LARGE, 0x80, "03=02 05=02 06=03 [80]"),
        (TextStyle::new(Font::LargeTable2).bold().inverse(), 0xC3, "03=1E 05=02 06=03 [C3]"),
    ] {
        let (mut lcd, log) = started();
        lcd.draw_text(Code::half_width(code), Point::new(16, 3), style).unwrap();
        assert_eq!(flushed(&mut lcd, &log), expected);
    }
}

#[test]
fn a_wide_character_is_never_split_and_new_lines_keep_the_margin() {
    let (mut lcd, log) = started();
    lcd.draw_text(gb2312!("AB中\nC"), Point::new(104, 0), LARGE).unwrap();
    assert_eq!(
        flushed(&mut lcd, &log),
        "03=03 05=0D 06=00 [41] [42] 05=0D 06=10 [D6] [D0] 05=0D 06=20 [43]"
    );
    lcd.draw_text(gb2312!("中DE\nF"), Point::new(120, 48), LARGE.wrap(Wrap::Off)).unwrap();
    assert_eq!(flushed(&mut lcd, &log), "");
}

#[test]
fn bad_positions_and_quarter_turns_are_refused() {
    let (mut lcd, _) = started();
    for (x, y) in [(4, 0), (128, 0), (0, 64), (-8, 0), (0, -1), (i32::MIN, i32::MAX)] {
        assert!(lcd.set_text_position(Point::new(x, y)).is_err());
    }
    assert_eq!(lcd.write_text("\x1B"), Err(TextError::Missing('\x1B')));
    lcd.set_orientation(Rotation::Deg270);
    assert!(matches!(lcd.write_text("A"), Err(TextError::Invalid(_))));
}

#[test]
fn clearing_and_writing_again_sends_only_the_character_that_differs() {
    let (mut lcd, log) = started();
    for (second, expected) in [(56, None), (57, Some("05=07 06=18 [37]")), (57, Some(""))] {
        lcd.clear(BinaryColor::Off).unwrap();
        lcd.set_text_position(Point::new(0, 24)).unwrap();
        write!(lcd, "12:34:{second}").unwrap();
        let sent = flushed(&mut lcd, &log);
        assert!(expected.is_none_or(|expected| sent == expected), "{sent}");
    }
}

#[test]
fn a_flush_does_not_bridge_text_and_drawing_erases_the_bytes_it_touches() {
    let (mut lcd, log) = started();
    lcd.draw_text('A', Point::new(8, 0), SMALL).unwrap();
    flushed(&mut lcd, &log);
    lcd.draw_iter([0, 16].map(|x| Pixel(Point::new(x, 2), BinaryColor::On))).unwrap();
    assert_eq!(flushed(&mut lcd, &log), "03=00 05=00 06=02 [80] 05=02 [80]");
    Pixel(Point::new(9, 7), BinaryColor::Off).draw(&mut lcd).unwrap();
    assert_eq!(flushed(&mut lcd, &log), "05=01 06=07 [00]");
    lcd.clear_text();
    let rows: Vec<_> = (0..7).map(|y| format!("05=01 06=0{y} [00]")).collect();
    assert_eq!(flushed(&mut lcd, &log), rows.join(" "));
}

#[test]
fn a_user_glyph_goes_left_half_first_and_changes_where_it_shows() {
    let (mut lcd, log) = started();
    lcd.write_text("\u{E002}").unwrap();
    assert_eq!(flushed(&mut lcd, &log).matches("18=00").count(), 32);
    lcd.set_user_glyph(2, &core::array::from_fn(|y| 0x0010 + 0x0101 * y as u16)).unwrap();
    let bytes: String = (0..32).map(|byte| format!("18={byte:02X} ")).collect();
    assert_eq!(flushed(&mut lcd, &log), format!("17=02 {bytes}05=00 06=00 [FF] [F2]"));
    assert!(lcd.set_user_glyph(8, &[0; 16]).is_err() && Code::full_width(0x7FFF).is_err());
}

#[test]
fn the_cursor_returns_to_the_text_position_after_graphics() {
    let (mut lcd, log) = started();
    lcd.set_text_position(Point::new(24, 16)).unwrap();
    assert_eq!(
        log.after(lcd.set_cursor(Cursor::Blinking { height: 16 })),
        "04=F5 03=03 05=03 06=10"
    );
    Pixel(Point::zero(), BinaryColor::On).draw(&mut lcd).unwrap();
    assert_eq!(flushed(&mut lcd, &log), "03=00 05=00 06=00 [80] 03=03 05=03 06=10");
    assert_eq!(flushed(&mut lcd, &log), "");
    assert_eq!(log.after(lcd.home_cursor()), "04=F7");
    assert_eq!(log.after(lcd.set_cursor(Cursor::Steady { height: 2 })), "04=11");
    lcd.set_text_style(SMALL);
    log.assert_refused(lcd.set_cursor(Cursor::Steady { height: 9 }));
    log.assert_refused(lcd.set_cursor(Cursor::Steady { height: 0 }));
}

#[test]
fn a_failed_byte_of_text_on_a_parallel_bus_needs_the_reset_pin() {
    let (mut lcd, log) = started();
    lcd.write_text(gb2312!("中")).unwrap();
    log.fail_after(4);
    assert!(matches!(lcd.flush(), Err(Error::BusNeedsReset(_))));
}

#[test]
fn polling_ends_with_the_busy_flag_or_a_timeout() {
    let (lcd, log) = started();
    let mut lcd = lcd.with_busy_polling();
    lcd.write_text("A").unwrap();
    log.answer(&[0x80, 0x0F]);
    assert_eq!(log.after(lcd.flush()), "03=03 05=00 06=00 [41] 25us 0F? 25us 0F?");
    lcd.write_text("B").unwrap();
    assert_eq!(lcd.flush(), Err(Error::Timeout));
}

#[test]
fn a_longer_wait_for_text_stretches_the_other_waits_on_the_chips_clock() {
    let (mut lcd, mut log) = started_with(glass(128, 64).text_wait_us(1_200).build().unwrap());
    lcd.write_text("A").unwrap();
    assert!(log.after(lcd.flush()).ends_with("[41] 1200us"));
    lcd.hardware_clear(&mut log).unwrap();
    assert!(log.take().starts_with("01=42 150us"));
}

#[test]
fn spaces_tabs_and_invisible_characters_need_no_table() {
    for (text, codes) in [
        ("A\u{A0}B", "[41] [20] [42]"),
        ("\u{FEFF}A\u{200B}\u{AD}\u{E0100}B\u{FE0F}", "[41] [42]"),
        ("A\tB", "[41] [20] [20] [20] [42]"),
        ("\t", "[20] [20] [20] [20]"),
        ("\u{2212}1\u{202F}\u{2013}", "[2D] [31] [20] [2D]"),
        ("\u{3000}“A”，", "[20] [22] [41] [22] [2C]"),
    ] {
        let (mut lcd, log) = started();
        let end = lcd.draw_text(text, Point::new(8, 0), SMALL).unwrap();
        assert_eq!(flushed(&mut lcd, &log), format!("03=01 05=01 06=00 {codes}"));
        let width = 8 * codes.matches('[').count() as u32;
        assert_eq!(lcd.measure_text(text, SMALL), Ok(Size::new(width, 8)));
        assert_eq!(end, Point::new(8 + width as i32, 0));
    }
}

#[test]
fn a_tab_stops_at_the_right_edge() {
    let (mut lcd, log) = started();
    lcd.draw_text(gb2312!("A\t\tB"), Point::new(112, 0), LARGE).unwrap();
    assert_eq!(flushed(&mut lcd, &log), "03=03 05=0E 06=00 [41] [20] 05=0E 06=10 [42]");
}

#[test]
fn the_last_user_glyph_and_the_first_full_width_code_are_taken() {
    assert_eq!(Code::user_glyph(7).map(Code::value), Ok(0xFFF7));
    assert_eq!(Code::full_width(0x8000).map(Code::value), Ok(0x8000));
    assert!(Code::user_glyph(8).is_err());
}

#[test]
fn the_last_half_width_code_is_one_cell_wide() {
    let (lcd, _) = started();
    assert_eq!(
        lcd.measure_text(Code::half_width(0xFF), TextStyle::default()),
        Ok(Size::new(8, 16))
    );
}

#[test]
fn an_attribute_given_twice_stays_on() {
    assert_eq!(LARGE.bold().bold().inverse().inverse(), LARGE.bold().inverse());
}

#[test]
fn an_error_names_its_character() {
    let (mut lcd, _) = started();
    assert!(lcd.write_text("A😀B").unwrap_err().to_string().contains('😀'));
}
