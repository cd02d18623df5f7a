//! An air conditioner's menu, with Chinese text from the chip's own font ROM.

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle, RoundedRectangle};
use lcd_sim::ra8816::{Module, Ra8816Model, Rom};
use lcd_sim::{Backlight, Delay, Model, Pin};
use ra8816::bus::{Serial, SerialPins};
use ra8816::{Bias, Config, Exact, Font, Ra8816, Ratio, RomText, TextMemory, TextStyle};
use ra8816::{checked, timing};

use crate::exhibit::{Exhibit, Outcome};
use crate::input::Input;

type Lcd<'a> = Ra8816<'a, Serial<Pin, Pin, Delay>, Exact<18, 64>, RomText<'a, Delay>>;

const GLASS: Config =
    checked!(Config::builder(144, 64).bias(Bias::OneNinth).ratio(Ratio::X5_0).contrast(20).build());
const PLAIN: TextStyle = TextStyle::new(Font::Large);
const WIDTH: u32 = 144;
const MOST_LINES: usize = 3;
const ITEMS: [(char, &str); 3] = [('\u{E000}', "温度"), ('\u{E001}', "湿度"), ('\u{E002}', "定时")];

/// A thermometer, a drop and a clock: user glyphs 0 to 2.
#[rustfmt::skip]
const ICONS: [[u16; 16]; 3] = [
    [0x0000, 0x0300, 0x04B8, 0x0480, 0x04B0, 0x0480, 0x07B8, 0x0780,
     0x0780, 0x0FC0, 0x1BE0, 0x17E0, 0x1FE0, 0x0FC0, 0x0780, 0x0000],
    [0x0000, 0x0100, 0x0100, 0x0380, 0x07C0, 0x07C0, 0x0FE0, 0x1FF0,
     0x3FF8, 0x2FF8, 0x2FF8, 0x37F8, 0x19F0, 0x0FE0, 0x07C0, 0x0000],
    [0x0000, 0x0000, 0x07C0, 0x1830, 0x2108, 0x2108, 0x4104, 0x4104,
     0x41E4, 0x4004, 0x4004, 0x2008, 0x2008, 0x1830, 0x07C0, 0x0000],
];

/// Draws the menu, then clears and draws it again with the next item selected.
pub fn show(input: &Input) -> Outcome {
    let (chip, mut pins) = Ra8816Model::three_wire(Module::new(144, 64, Rom::Gb));
    chip.board().start_trace();

    let lines = SerialPins { cs: [pins.cs], sck: pins.sck, sda: pins.sda };
    let bus = Serial::three_wire(lines, pins.delay.clone(), timing::SERIAL);
    let (mut frame, mut text) = (Exact::new(), TextMemory::new());
    let mut lcd = Ra8816::new(bus, GLASS, &mut frame).with_text(&mut text, pins.delay.clone());
    let caption = break_into_lines(&lcd, input.text.as_deref().unwrap_or("客厅温度  23.5℃"))?;
    lcd.init(&mut pins.rst, &mut pins.delay)?;
    (0..).zip(&ICONS).try_for_each(|(number, icon)| lcd.set_user_glyph(number, icon))?;
    chip.board().take_traffic();

    let mut frame_at = |selected| -> Outcome<_> {
        menu(&mut lcd, &caption, selected)?;
        lcd.flush()?;
        Ok(chip.board().take_traffic())
    };
    Ok(Exhibit {
        title: "RA8816: 144x64 with a GB 2312 ROM on the 3-wire bus (the glyphs are stand-ins)",
        first_frame: frame_at(0)?,
        update_name: "redrawn with the next item selected",
        update: frame_at(1)?,
        terminal: chip.screen().to_string(),
        picture: chip.screen().with_backlight(Backlight::YellowGreen).picture(),
        board: chip.board().clone(),
    })
}

/// The caption, and below it three tiles. A long caption leaves no room for their labels.
fn menu(lcd: &mut Lcd, caption: &[String], selected: i32) -> Outcome<()> {
    let (caption_top, tile_top, icon_top, label_top) = match caption.len() {
        0 | 1 => (1, 22, 25, Some(44)),
        2 => (1, 38, 43, None),
        _ => (0, 48, 48, None),
    };
    lcd.clear(Off)?;
    if caption.len() < MOST_LINES {
        lcd.fill_solid(&Rectangle::new(Point::new(0, tile_top - 3), Size::new(WIDTH, 1)), On)?;
    }
    let caption = caption.join("\n");
    let spare_cells = (WIDTH - lcd.measure_text(caption.as_str(), PLAIN)?.width) as i32 / 8;
    lcd.draw_text(caption.as_str(), Point::new(spare_cells / 2 * 8, caption_top), PLAIN)?;

    // The tile comes first, as drawing erases the text that it touches.
    let tile = Rectangle::with_corners(
        (48 * selected + 2, tile_top).into(),
        (48 * selected + 45, 63).into(),
    );
    RoundedRectangle::with_equal_corners(tile, Size::new_equal(4))
        .into_styled(PrimitiveStyle::with_fill(On))
        .draw(lcd)?;
    for (number, (icon, label)) in (0..).zip(ITEMS) {
        let style = if number == selected { PLAIN.inverse() } else { PLAIN };
        lcd.draw_text(icon, Point::new(48 * number + 16, icon_top), style)?;
        if let Some(y) = label_top {
            lcd.draw_text(label, Point::new(48 * number + 8, y), style)?;
        }
    }
    Ok(())
}

/// The driver would wrap too, but the menu must know the number of lines first.
fn break_into_lines(lcd: &Lcd, text: &str) -> Result<Vec<String>, String> {
    let (mut lines, mut room) = (Vec::<String>::new(), 0);
    for character in text.chars() {
        let size = lcd.measure_text(character, PLAIN).ok().filter(|_| !character.is_control());
        let Size { width, .. } = size.ok_or_else(|| {
            format!("the GB 2312 font ROM lacks {character:?} (U+{:04X})", character as u32)
        })?;
        match lines.last_mut().filter(|_| width <= room) {
            Some(line) => line.push(character),
            None => {
                lines.push(character.into());
                room = WIDTH;
            }
        }
        room -= width;
    }
    if lines.len() > MOST_LINES {
        return Err(format!(
            "the text needs {} lines of 144 pixels, and the menu has room for {MOST_LINES}",
            lines.len()
        ));
    }
    Ok(lines)
}
