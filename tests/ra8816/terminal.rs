//! Text that scrolls.

use embedded_graphics::pixelcolor::BinaryColor::Off;
use embedded_graphics::prelude::*;
use lcd_sim::Model;
use lcd_sim::ra8816::{Module, Rom};
use ra8816::{Font, Memory, Rows, Single, Strip};

use crate::expected::{Expected, Look};
use crate::rig::{LARGE, Largest, Rig, assert_shows, glass, render, start, start_with};

fn check_last_lines<M: Memory<Layout = Rows> + Default + 'static>(height: u8, look: Look) {
    let config = glass(64, height).build().unwrap();
    let Rig { chip, mut lcd, .. } = start_with::<M>(Module::new(64, height, Rom::Gb), config);
    lcd.set_terminal_mode(true);
    lcd.set_text_style(look.style());
    let mut lines = Vec::new();
    for text in ["line 1", "2", "", "12345678", "wraps at eight", "6", "", "", "9", "ten", "11"] {
        writeln!(lcd, "{text}").unwrap();
        lines.extend(
            Some(&text[..text.len().min(8)])
                .into_iter()
                .chain(text.get(8..).filter(|rest| !rest.is_empty())),
        );
        render(&mut lcd, &[]);

        let fitting = usize::from(height) / look.height() as usize;
        let mut expected = Expected::new(Size::new(64, height.into()));
        expected.write(&lines[lines.len().saturating_sub(fitting)..].join("\n"), 0, 0, look);
        assert_shows(&chip, &expected.screen());
    }
}

#[test]
fn the_last_lines_show_in_every_font_height_and_ram_mode() {
    let small = Look { font: Font::Small, ..Look::default() };
    check_last_lines::<Largest>(64, Look::default());
    check_last_lines::<Single>(54, Look { inverse: true, ..Look::default() });
    check_last_lines::<Strip>(54, small);
    check_last_lines::<Largest>(32, small);
}

#[test]
fn six_lines_on_four_show_the_last_four_or_else_the_first() {
    for (is_terminal, shown) in
        [(true, "第3行\n第4行\n第5行\n第6行"), (false, "第1行\n第2行\n第3行\n第4行")]
    {
        let Rig { chip, mut lcd, .. } = start();
        lcd.set_terminal_mode(is_terminal);
        (1..=6).for_each(|line| writeln!(lcd, "第{line}行").unwrap());
        lcd.flush().unwrap();
        assert_eq!(chip.text(), shown);
        chip.assert_no_reports();
    }
}

#[test]
fn inverse_text_takes_its_ground_along_and_a_title_stays() {
    let Rig { chip, mut lcd, .. } = start();
    lcd.set_terminal_mode(true);
    assert!(lcd.set_terminal_top(-1).is_err() && lcd.set_terminal_top(64).is_err());
    lcd.set_terminal_top(16).unwrap();
    let inverse = Look { inverse: true, ..Look::default() };
    for (text, look) in [
        ("标题", inverse),
        ("a", inverse),
        ("b", Look::default()),
        ("很长的一行", inverse),
        ("d", Look::default()),
    ] {
        lcd.set_text_style(look.style());
        writeln!(lcd, "{text}").unwrap();
        lcd.flush().unwrap();
    }
    let mut expected = Expected::new(lcd.size());
    expected.write("标题\n\n很长的一行", 0, 0, inverse);
    expected.write("b\n\nd", 0, 16, Look::default());
    assert_shows(&chip, &expected.screen());
}

#[test]
fn cleared_text_does_not_come_back_and_many_empty_lines_keep_the_pitch() {
    let Rig { chip, mut lcd, .. } = start();
    lcd.set_terminal_mode(true);
    lcd.write_text("a\nb\nc\nd\n").unwrap();
    let Ok(()) = lcd.clear(Off);
    lcd.write_text("e").unwrap();
    lcd.flush().unwrap();
    assert_eq!(chip.text(), "e");
    let end = lcd.draw_text(format!("{}f", "\n".repeat(40)).as_str(), Point::zero(), LARGE);
    lcd.flush().unwrap();
    assert_eq!((end, chip.text().as_str()), (Ok(Point::new(8, 48)), "f"));
}
