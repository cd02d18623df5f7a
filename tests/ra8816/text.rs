//! ROM text as the chip receives and shows it.

use std::collections::BTreeMap;
use std::fmt;
use std::time::Duration;

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use lcd_sim::ra8816::{self as sim, Module, Ra8816Model};
use lcd_sim::{Model, Screen};
use ra8816::{Code, Cursor, Error, Font, Rom, TextError, TextStyle, Wrap, big5, gb2312};

use crate::expected::{Expected, Look};
use crate::rig::{
    LARGE, Largest, Rig, SMALL, area, assert_shows, glass, start, start_with, wait_ms,
};

fn start_with_rom(fitted: sim::Rom, rom: Rom) -> Rig {
    start_with::<Largest>(Module::new(144, 64, fitted), glass(144, 64).rom(rom).build().unwrap())
}

/// The x, the y and the code of each character.
fn placed(chip: &Ra8816Model) -> Vec<(u8, u8, u16)> {
    chip.assert_no_reports();
    chip.characters()
        .iter()
        .map(|character| (character.x * 8, character.y, character.code))
        .collect()
}

#[test]
fn each_rom_gets_its_own_codes_at_compile_time_and_at_run_time() {
    for (fitted, rom, constant, code) in [
        (sim::Rom::Gb, Rom::Gb2312, gb2312!("A中B"), 0xD6D0),
        (sim::Rom::Big5, Rom::Big5, big5!("A中B"), 0xA4A4),
    ] {
        let Rig { chip, mut lcd, .. } = start_with_rom(fitted, rom);
        assert_eq!(lcd.measure_text("A中B", LARGE), Ok(Size::new(32, 16)));
        assert_eq!(lcd.draw_text(constant, Point::zero(), LARGE), Ok(Point::new(32, 0)));
        lcd.write_text("\nA中B").unwrap();
        lcd.flush().unwrap();
        let line = |y| [(0, y, 0x41), (8, y, code), (24, y, 0x42)];
        assert_eq!(placed(&chip), [line(0), line(16)].concat());
    }
}

#[test]
fn every_character_that_the_driver_accepts_is_in_the_rom() {
    for (fitted, rom, least) in [
        (sim::Rom::Gb, Rom::Gb2312, 7445),
        (sim::Rom::Big5, Rom::Big5, 13_400),
        (sim::Rom::Big5Common, Rom::Big5Common, 5_800),
    ] {
        let Rig { chip, mut lcd, .. } = start_with_rom(fitted, rom);
        let all = ('\u{80}'..='\u{FFFF}')
            .filter(|character| !('\u{E000}'..'\u{E008}').contains(character));
        let accepted: Vec<char> = all.filter(|&character| rom.encode(character).is_ok()).collect();
        assert!(accepted.len() >= least, "{rom:?} has {}", accepted.len());
        for page in accepted.chunks(32) {
            lcd.draw_text(String::from_iter(page).as_str(), Point::zero(), LARGE).unwrap();
            lcd.flush().unwrap();
        }
        chip.assert_no_reports();
        let history = chip.character_history();
        let shown: BTreeMap<_, _> = history.iter().map(|c| (c.code, c.unicode.unwrap())).collect();
        // Each code was asked for by the character that the model shows for it, or by a twin.
        for (&code, &character) in &shown {
            assert_eq!(rom.encode(character).map(Code::value), Ok(code), "{character:?}");
        }
        assert!(accepted.iter().all(|&c| shown.contains_key(&rom.encode(c).unwrap().value())));
    }
}

#[test]
fn fonts_attributes_and_raw_codes_reach_the_chip() {
    let table_2 = TextStyle::new(Font::LargeTable2);
    let wide = Code::full_width(0xB0A1).unwrap();
    for (style, code, font) in [
        (SMALL, Code::half_width(b'\n'), sim::Font::Small),
        (SMALL, Code::half_width(0xFF), sim::Font::Small),
        (LARGE, Code::half_width(b'A'), sim::Font::Table1),
        (LARGE, Code::half_width(0xB0), sim::Font::Table1),
        (table_2, Code::half_width(b'A'), sim::Font::Table2),
        (table_2, Code::half_width(0xB0), sim::Font::Table2),
        (LARGE, wide, sim::Font::FullWidth),
        (table_2, wide, sim::Font::FullWidth),
    ] {
        let Rig { chip, mut lcd, .. } = start();
        for (style, x) in [style, style.bold(), style.inverse()].into_iter().zip([0, 16, 32]) {
            lcd.draw_text(code, Point::new(x, 0), style).unwrap();
        }
        lcd.flush().unwrap();
        let shown = chip.characters().into_iter().map(|c| (c.code, c.font, c.bold, c.inverse));
        let expected = [(false, false), (true, false), (false, true)]
            .map(|(bold, inverse)| (code.value(), font, bold, inverse));
        assert_eq!(shown.collect::<Vec<_>>(), expected);
        chip.assert_no_reports();
    }
}

#[test]
fn text_shows_as_people_type_it_from_the_macros_and_at_run_time() {
    const TYPED: &str = "\u{FEFF}¥5\t2\u{A0}µ\u{200B}A\r\n\u{2212}3\u{2009}m²";
    for (fitted, rom, constant) in [
        (sim::Rom::Gb, Rom::Gb2312, gb2312!(TYPED)),
        (sim::Rom::Big5Common, Rom::Big5Common, big5!(TYPED)),
    ] {
        let Rig { chip, mut lcd, .. } = start_with_rom(fitted, rom);
        lcd.write_text(constant).and_then(|()| write!(lcd, "\n{TYPED}")).unwrap();
        lcd.flush().unwrap();
        assert_eq!(chip.text(), ["￥5 2 μA\n-3 m2"; 2].join("\n"));
        chip.assert_no_reports();
    }
}

struct Unprintable;

impl fmt::Display for Unprintable {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Err(fmt::Error)
    }
}

#[test]
fn a_missing_character_is_named_or_substituted_and_never_a_gap() {
    let Rig { chip, mut lcd, .. } = start();
    let emoji = '😀';
    assert_eq!(lcd.write_text("A😀B"), Err(TextError::Missing(emoji)));
    assert_eq!(write!(lcd, "A{emoji}B"), Err(TextError::Missing(emoji)));
    assert_eq!(fmt::Write::write_str(&mut lcd, "A😀B"), Err(fmt::Error));
    assert!(matches!(write!(lcd, "A{}", Unprintable), Err(TextError::Invalid(_))));
    lcd.flush().unwrap();
    assert_eq!(chip.character_history(), []);

    lcd.set_text_style(LARGE.substitute(Code::half_width(b'?')));
    write!(lcd, "A{emoji}B {:>5.1}℃", 23.46).unwrap();
    fmt::write(&mut lcd, format_args!("\n{emoji}{}", 7)).unwrap();
    lcd.flush().unwrap();
    assert_eq!(chip.text(), "A?B  23.5℃\n?7");
}

#[test]
fn a_wide_character_is_never_split_at_the_end_of_a_line() {
    let Rig { chip, mut lcd, .. } = start();
    lcd.draw_text("AB中C", Point::new(104, 0), LARGE).unwrap();
    lcd.draw_text("AB中C", Point::new(104, 32), LARGE.wrap(Wrap::Off)).unwrap();
    lcd.draw_text("ABCD", Point::new(104, 56), SMALL).unwrap();
    lcd.flush().unwrap();
    assert_eq!(chip.text(), "AB\n中C\nAB\nABC");
    assert_eq!(placed(&chip)[2..4], [(104, 16, 0xD6D0), (120, 16, 0x43)]);
}

#[test]
fn the_eight_user_glyphs_start_blank_and_change_where_they_show() {
    let Rig { chip, mut lcd, .. } = start();
    let mut expected = Expected::new(lcd.size());
    let all: String = ('\u{E000}'..='\u{E007}').collect();
    lcd.write_text(all.as_str()).unwrap();
    expected.write(&all, 0, 0, Look::default());
    for number in 0..8 {
        lcd.flush().unwrap();
        assert_shows(&chip, &expected.screen());
        let rows = std::array::from_fn(|y| 0x8003u16.rotate_right(y as u32) ^ u16::from(number));
        lcd.set_user_glyph(number, &rows).unwrap();
        expected.user_glyphs[usize::from(number)] = rows;
    }
    lcd.flush().unwrap();
    assert_shows(&chip, &expected.screen());
    assert_eq!(
        [0, 1, 2, 3, 4, 5, 6, 7].map(|n| lcd.read_user_glyph(n).unwrap()),
        expected.user_glyphs
    );
}

#[test]
fn the_cursor_follows_the_text_position_and_blinks() {
    let Rig { chip, mut lcd, mut delay, .. } = start();
    let bar = |x, y, height| {
        let mut screen = Screen::new(128, 64);
        let Ok(()) = screen.fill_solid(&area(x, y, 8, height), On);
        screen
    };
    lcd.set_cursor(Cursor::Steady { height: 2 }).unwrap();
    assert_shows(&chip, &bar(0, 14, 2));
    lcd.draw_text("   ", Point::new(16, 20), SMALL).unwrap();
    lcd.flush().unwrap();
    assert_shows(&chip, &bar(40, 26, 2));
    lcd.read_ram(0, 0, &mut [0]).unwrap();
    lcd.set_icon(0, false).unwrap();
    chip.scramble_in_step(4);
    lcd.refresh(&mut delay).unwrap();
    assert_shows(&chip, &bar(40, 26, 2));

    lcd.draw_text("  ", Point::new(112, 48), LARGE).unwrap();
    lcd.flush().unwrap();
    assert_shows(&chip, &bar(120, 62, 2));
    lcd.home_cursor().unwrap();
    lcd.set_cursor(Cursor::Blinking { height: 16 }).unwrap();
    let phases = [(); 2].map(|()| {
        wait_ms(&chip, 8 * 16);
        chip.screen()
    });
    assert!(phases.contains(&bar(0, 0, 16)) && phases.iter().any(Screen::is_blank));
    lcd.set_cursor(Cursor::Off).unwrap();
    assert_shows(&chip, &Screen::new(128, 64));
}

#[test]
fn drawing_erases_whole_bytes_of_text_until_it_is_read_into_the_frame() {
    let Rig { chip, mut lcd, .. } = start();
    let mut lit_after = |reads_back| {
        lcd.draw_text(' ', Point::zero(), SMALL.inverse()).unwrap();
        lcd.draw_text('_', Point::new(8, 0), SMALL).unwrap();
        if reads_back {
            lcd.read_text_into_frame().unwrap();
        }
        let Ok(()) = lcd.draw_iter([0, 8].map(|x| Pixel(Point::new(x, 7), Off)));
        lcd.flush().unwrap();
        (0..16).filter(|&x| chip.screen().pixel(x, 7)).count()
    };
    // The dark ground keeps seven pixels both times, and the underscore only the second time.
    assert_eq!([lit_after(false), lit_after(true)], [7, 14]);
}

#[test]
fn text_goes_with_its_memory() {
    let Rig { chip, mut lcd, delay, .. } = start();
    lcd.write_text("中文").unwrap();
    lcd.flush().unwrap();
    let (mut lcd, memory, _) = lcd.release_text();
    lcd.flush().unwrap();
    assert_shows(&chip, &Screen::new(128, 64));
    lcd.with_text(memory, delay).flush().unwrap();
    assert_eq!(chip.text(), "中文");
}

#[test]
fn polling_a_dead_data_line_times_out_and_the_next_flush_mends_the_text() {
    let Rig { chip, lcd, .. } = start();
    let mut lcd = lcd.with_busy_polling();
    lcd.write_text("中文").unwrap();
    chip.board().set_reads_stuck_high(true);
    let before = chip.board().now();
    assert_eq!(lcd.flush(), Err(Error::Timeout));
    assert!(chip.board().now() - before < Duration::from_millis(3));
    chip.board().set_reads_stuck_high(false);
    lcd.flush().unwrap();
    assert_eq!(placed(&chip), [(0, 0, 0xD6D0), (16, 0, 0xCEC4)]);
}
